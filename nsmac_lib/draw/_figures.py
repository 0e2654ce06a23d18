"""A finished picture, and several of them under a caption."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from html import escape
from os import PathLike
from urllib.parse import unquote

from ._labels import html, label

_IN_A_URL = str.maketrans({mark: f"%{ord(mark):02X}" for mark in "%#'&\n"})
_STORED_IMAGE = r"<img alt=[^>]* src='data:image/svg\+xml;charset=utf-8,(?P<svg>[^']*)'>"
_ROW_STYLE = "display:flex;flex-wrap:wrap;justify-content:center;gap:.8em 1.6em"


def inlined(page: str) -> str:
    """Put back the SVG of each picture that a notebook stores as an image."""
    return re.sub(_STORED_IMAGE, lambda image: unquote(image["svg"]), page)


@dataclass(frozen=True, repr=False)
class Drawing:
    """One picture: its SVG, a description for those who cannot see it, and a title."""

    svg: str
    alt: str
    title: str = ""

    def titled(self, *parts: object) -> Drawing:
        """Return a copy with a line of text and formulas under it."""
        return replace(self, title=label(*parts))

    def save(self, path: str | PathLike[str]) -> None:
        """Write the picture and its title to a file, as :meth:`Figure.save` does."""
        Figure((self,), "").save(path)

    def __repr__(self) -> str:
        return self.alt

    def _image(self) -> str:
        """Write the picture as an image whose address holds the SVG."""
        return (
            f'<img alt="{escape(self.alt)}" style="max-width:100%;background:white" '
            f"src='data:image/svg+xml;charset=utf-8,{self.svg.translate(_IN_A_URL)}'>"
        )

    def _html(self, inline: bool) -> str:
        """Inline SVG follows a page's theme, but only an image survives a sanitizer."""
        picture = self.svg if inline else self._image()
        title = f"<div>{html(self.title)}</div>" if self.title else ""
        return f'<div style="max-width:100%;text-align:center">{picture}{title}</div>'

    def _repr_html_(self) -> str:
        return self._html(inline=False)


@dataclass(frozen=True, repr=False)
class Figure:
    """Drawings in a row that wraps on a narrow screen, with a caption if it has one."""

    drawings: tuple[Drawing, ...]
    caption: str

    def save(self, path: str | PathLike[str]) -> None:
        """Write the drawings, their titles and the caption to an SVG, PDF or PNG file.

        The name's suffix chooses the format, and a name without one gets SVG. Any other suffix,
        and TeX that cannot be typeset, raise ``ValueError``. A failure leaves an old file whole.
        """
        from ._export import save  # the page has no Typst, so nothing else may need it

        save(self.drawings, self.caption, path)

    def __repr__(self) -> str:
        return self.caption or " ".join(drawing.alt for drawing in self.drawings)

    def _html(self, inline: bool) -> str:
        row = ""
        if self.drawings:
            pictures = "".join(drawing._html(inline) for drawing in self.drawings)
            row = f'<div style="{_ROW_STYLE}">{pictures}</div>'
        caption = ""
        if self.caption:
            caption = f'<figcaption style="text-align:center">{html(self.caption)}</figcaption>'
        return f'<figure class="nsmac-figure" style="margin:.5em 0">{row}{caption}</figure>'

    def _repr_html_(self) -> str:
        return self._html(inline=False)


def figure(*drawings: Drawing, caption: object = "") -> Figure:
    """Set drawings side by side. A caption is a text, a formula, or a list of them."""
    for drawing in drawings:
        if not isinstance(drawing, Drawing):
            raise TypeError(f"a figure is made of drawings, not of {type(drawing).__name__}")
    parts = caption if isinstance(caption, list | tuple) else [caption]
    return Figure(drawings, label(*parts))
