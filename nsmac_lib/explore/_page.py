"""An explorer as HTML: its front end, the frames that were drawn ahead, and a still."""

import re
from html import escape
from importlib.resources import files

from ._store import in_lines
from ._view import View

_STYLES = ["page.css", "layout.css", "play.css", "clipboard.css"]
_SCRIPTS = [
    "controls.js",
    "sliders.js",
    "messages.js",
    "fields.js",
    "stored.js",
    "clipboard.js",
    "formulas.js",
    "handles.js",
    "routes.js",
    "drag.js",
    "turn.js",
    "stage.js",
    "address.js",
    "saving.js",
    "beats.js",
    "ring.js",
    "walk.js",
    "play.js",
    "wishes.js",
    "page.js",
]
_DOCUMENTATION = r"(?s)/\*\*.*?\*/"
_IMPORTS_EXPORTS_AND_INDENTS = r"(?m)^import .*|^export |^\s+"
_LARGEST_STILL = 90_000  # characters; it repeats a frame, on one line
_ASLEEP = "This explorer needs its script. In a notebook, choose Run All Cells from the Run menu."


def fragment(heading: str, first: View, stored: dict[str, object]) -> str:
    """Write the explorer. Where scripts do not run, the frame that ``first`` starts at remains."""
    still = "\n".join(part._repr_html_() for part in first._figures(first._start()))
    if len(still) > _LARGEST_STILL:
        still = ""
    # Inside a script element, HTML would take these for an end tag or a comment.
    data = in_lines(stored).replace("</", r"<\/").replace("<!", r"\u003c!")
    lines = [
        f'<div class="nsmac-explorer" role="group" aria-label="{escape(heading)}">',
        f"<style>{''.join(map(asset, _STYLES))}</style>",
        f"<strong>{escape(heading)}</strong>",
        f'<script type="application/json">{data}</script>',
        f'<div class="nsmac-frame">{still}<small>{_ASLEEP}</small></div>',
        # It is no module, so that it knows its own place, and runs as soon as it is in the page.
        f'<script>(() => {{\n"use strict";\n{_script()}}})();</script>',
        "</div>",
    ]
    return "\n".join(lines)


def _script() -> str:
    """Join the modules into one script, since a notebook cannot fetch files."""
    source = "".join(asset(name) for name in _SCRIPTS)
    source = re.sub(_DOCUMENTATION, "", source)
    return re.sub(_IMPORTS_EXPORTS_AND_INDENTS, "", source)


def asset(name: str) -> str:
    """Read a script or a style."""
    return (files(__package__) / "web" / name).read_text("utf-8")
