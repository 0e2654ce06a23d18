"""The two spellings of a link to a statement or an equation.

An author writes ``07-columns.ipynb#eq-4-22``. Jupyter finds a place reliably only by the id of
its cell, as in ``07-columns.ipynb#cell-id=eq-4-22``. A link within a notebook must leave out
the file, or Notebook 7 opens a second copy.
"""

import re

LABEL = r"(?:paper|book|eq)-[\w-]+"
LINK = re.compile(rf"\]\((?P<file>[\w-]+\.ipynb)?#(?:cell-id=)?(?P<label>{LABEL})\)")


def to_cells(text: str, name: str) -> str:
    """Respell the links in the text of the file with this name."""

    def respelled(link: re.Match[str]) -> str:
        file = "" if link["file"] in (None, name) else link["file"]
        return f"]({file}#cell-id={link['label']})"

    return LINK.sub(respelled, text)
