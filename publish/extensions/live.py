"""Make the pages live: inline pictures, the scripts of ``publish/page``, and the runtime."""

import base64
import hashlib
import json
import re
import shutil
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.typing import ExtensionMetadata

from nsmac_lib.draw._figures import inlined

from ..paths import PUBLISH, ROOT, RUNTIME

PAGE = PUBLISH / "page"
WEB = ROOT / "nsmac_lib" / "explore" / "web"
WORKER = PAGE / "worker.js"  # it goes with the runtime, to be checked like the rest
EDITOR = PAGE / "editor.js"  # the runtime has it already, in one bundle with CodeMirror
# The page downloads the runtime a group at a time. A pattern matches the start of a file's name.
GROUPS = {
    "core": "worker|pyodide|python_|lark|latex2mathml",
    "sympy": "sympy|mpmath",
    "markdown": "markdown|md",
    "editor": "editor",
}


def inline_pictures(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for raw in doctree.findall(nodes.raw):
        raw[:] = [nodes.Text(inlined(raw.astext()))]


def add_scripts(app: Sphinx) -> None:
    """Copy the scripts before any page is written, since a page gives their checksums."""
    if app.builder.format != "html":
        return
    folder = Path(app.outdir) / "_static" / "live"
    folder.mkdir(parents=True, exist_ok=True)
    files = [*sorted(set(PAGE.glob("*.js")) - {WORKER, EDITOR}), *sorted(WEB.glob("clipboard.*"))]
    for path in files:
        shutil.copy(path, folder)
    app.set_html_assets_policy("always")  # figures have formulas that Sphinx does not see
    # Sphinx versions only the scripts that a page names. Those that they import take this.
    version = hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:8]
    attributes = {"data-runtime": json.dumps(RUNTIME.is_dir()), "data-version": version}
    app.add_css_file("live/clipboard.css")
    app.add_js_file("live/boot.js", priority=500, loading_method=None, **attributes)
    app.add_js_file("live/scrolling.js", loading_method="defer")


def _pack_our_python(target: Path) -> None:
    """Put the library and the runner in one archive, which the worker unpacks."""
    library = sorted((ROOT / "nsmac_lib").rglob("*"))
    runner = [PUBLISH / "__init__.py", *sorted(PAGE.glob("*.py"))]
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        for path in library + runner:
            if path.is_file() and path.suffix != ".pyc":
                archive.write(path, path.relative_to(ROOT))


def _entry(path: Path) -> dict[str, object]:
    """Give a file's size and hash, by which the page knows that it has arrived intact."""
    content = path.read_bytes()
    digest = base64.b64encode(hashlib.sha256(content).digest()).decode()
    return {"size": len(content), "integrity": f"sha256-{digest}"}


def _group(folder: Path, pattern: str) -> dict[str, dict[str, object]]:
    paths = sorted(folder.iterdir())
    return {path.name: _entry(path) for path in paths if re.match(pattern, path.name)}


def copy_runtime(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html" or not RUNTIME.is_dir():
        return
    folder = Path(app.outdir) / "_static" / "runtime"
    notices = shutil.ignore_patterns("licences")  # they go into one file
    shutil.copytree(RUNTIME, folder, ignore=notices, dirs_exist_ok=True)
    shutil.copy(WORKER, folder)
    _pack_our_python(folder / "python_library.zip")
    groups = {group: _group(folder, pattern) for group, pattern in GROUPS.items()}
    (folder / "files.json").write_text(json.dumps(groups))


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("builder-inited", add_scripts)
    app.connect("doctree-resolved", inline_pictures)
    app.connect("build-finished", copy_runtime)
    return {"parallel_read_safe": True}
