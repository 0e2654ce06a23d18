"""Join each picture to the caption under it, and link every mention of a figure.

A notebook gives the caption as a paragraph that opens with **Figure 7.2.**, after the cell.
"""

import re

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.typing import ExtensionMetadata

from .labels import add_label
from .parts import opening, wrap

log = logging.getLogger(__name__)

# The paper's figures are numbered 1, 2, 3, with no chapter in front. M is the map.
NAME = re.compile(r"(Figure\s(?:\d+|M)\.\d+)")


def _label(name: str) -> str:
    return nodes.make_id(name)  # such as figure-7-2


def _join(app: Sphinx, caption: nodes.paragraph, name: str) -> None:
    cell = caption.previous_sibling()
    if not isinstance(cell, nodes.container) or "cell" not in cell["classes"]:
        log.warning("the caption of %s follows no cell", name, location=caption)
        return
    caption["classes"].append("figure-caption")
    wrap([cell, caption], "numbered-figure")["ids"] = [_label(name)]
    add_label(app, _label(name), name)


def _link(app: Sphinx, name: str) -> addnodes.pending_xref:
    """Sphinx resolves this when it has read every page, and warns if there is no such figure."""
    return addnodes.pending_xref(
        name,
        nodes.inline(name, name),
        refdoc=app.env.docname,
        refdomain="std",
        reftype="ref",
        reftarget=_label(name),
        refexplicit=True,
        refwarn=True,
    )


def _link_mentions(app: Sphinx, text: nodes.Text) -> None:
    parts = NAME.split(text.astext())
    if len(parts) == 1:
        return
    linked = []
    for part in parts:
        if NAME.fullmatch(part):
            linked.append(_link(app, part.replace(" ", "\N{NO-BREAK SPACE}")))
        else:
            linked.append(nodes.Text(part))
    text.parent.replace(text, linked)


def mark_figures(app: Sphinx, doctree: nodes.document) -> None:
    for paragraph in list(doctree.findall(nodes.paragraph)):
        if named := NAME.match(opening(paragraph)):
            _join(app, paragraph, named.group())
    for text in list(doctree.findall(nodes.Text)):
        if isinstance(text.parent, nodes.paragraph | nodes.emphasis):
            _link_mentions(app, text)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.add_js_file("live/lettering.js", loading_method="defer")
    app.connect("doctree-read", mark_figures, priority=100)
    return {"parallel_read_safe": True}
