"""Adjust the frame that the theme puts round each page."""

import os
import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.util.typing import ExtensionMetadata

from .notices import NOTICES

Context = dict[str, Any]  # the variables of a page's template

WITH_PDF = "NSMAC_PDF"  # set by `make book`, which goes on to write the file
SPHINX_SEARCH = re.compile(
    r'<script src="[^"]*(searchtools|language_data|searchindex)\.js"></script>'
)
MISLABELLED = [
    ('<summary aria-label="Toggle hidden content">', "<summary>"),
    ('<div role="list" class="citation-list">', '<div class="citation-list">'),
    ('( title="Search") aria-label="Search"', r"\1"),
    (r'(<i class="theme-switch [^>]*?) +title="[^"]*"', r"\1"),
]


def set_options(app: Sphinx, config: Config) -> None:
    options = config.html_theme_options
    options["home_page_in_toc"] = False  # the title above the contents leads there
    options["navbar_persistent"] = []  # or a second search box and menu button appear


def _offer_pdf(context: Context, url: str) -> None:
    """Put the typeset book in place of the theme's button, which prints one page."""
    header = context.get("header_buttons", [])
    for group in header:
        if "buttons" in group:
            kept = [button for button in group["buttons"] if button.get("text") != ".pdf"]
            group["buttons"] = kept
    ours = {
        "type": "link",
        "url": url,
        "icon": "fas fa-file-pdf",
        "tooltip": "The book as a PDF",
        "label": "pdf",
    }
    header.insert(0, ours)


def add_links(
    app: Sphinx, page: str, template: str, context: Context, doctree: nodes.document | None
) -> None:
    """Link to the PDF, if there will be one, to the page on citing, and to the notices."""
    path_to = context["pathto"]
    links = {}
    if os.environ.get(WITH_PDF):
        pdf = path_to("book.pdf", resource=True)
        _offer_pdf(context, pdf)
        links["The book as a PDF"] = pdf
    links["How to cite"] = path_to("book/citing")
    links["Licence notices"] = path_to(NOTICES, resource=True)
    anchors = [f'<a href="{url}">{text}</a>' for text, url in links.items()]
    context["theme_extra_footer"] = " · ".join(anchors)


def drop_thebe(
    app: Sphinx, page: str, template: str, context: Context, doctree: nodes.document | None
) -> None:
    """Jupyter Book always loads Thebe, which is unused here and declares one name twice."""
    context["script_files"][:] = [
        script
        for script in context["script_files"]
        if "thebe" not in f"{script.filename} {script.attributes.get('body')}".lower()
    ]


def mend_pages(app: Sphinx, error: Exception | None) -> None:
    """Correct what the theme tells a screen reader, and drop the search that ours replaces."""
    for path in Path(app.outdir).rglob("*.html"):
        html = SPHINX_SEARCH.sub("", path.read_text("utf-8"))
        for wrong, right in MISLABELLED:
            html = re.sub(wrong, right, html)
        path.write_text(html, "utf-8")


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("config-inited", set_options, priority=100)
    app.connect("html-page-context", drop_thebe)
    app.connect("html-page-context", add_links, priority=900)
    app.connect("build-finished", mend_pages)
    return {"parallel_read_safe": True}
