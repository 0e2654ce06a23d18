"""Save pictures in a file that needs no web page around it."""

import os
import re
import shutil
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Protocol
from uuid import uuid4
from xml.etree.ElementTree import ParseError, fromstring

from ._typeset import Format, Panel, typeset, with_fonts

_FORMATS: dict[str, Format] = {".svg": "svg", ".pdf": "pdf", ".png": "png", "": "svg"}
_XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'


class Titled(Protocol):
    """What is read of a `Drawing`, whose module imports this one."""

    @property
    def svg(self) -> str: ...
    @property
    def alt(self) -> str: ...
    @property
    def title(self) -> str: ...


def save(drawings: Sequence[Titled], caption: str, path: str | PathLike[str]) -> None:
    """Write pictures and their caption, in the format that the file's name ends with."""
    file = Path(path)
    format = _FORMATS.get(file.suffix.lower())
    if format is None:
        raise ValueError(f"cannot save as {file.suffix}: the name must end in .svg, .pdf or .png")
    panels = [Panel(_standing_alone(each.svg), each.alt, each.title) for each in drawings]
    if format == "svg" and len(panels) == 1 and not caption and not panels[0].title:
        content = with_fonts(panels[0].svg).encode()
    else:
        content = typeset(panels, caption, format)
    _write_whole(file, content)


def _standing_alone(svg: str) -> str:
    """Give a picture what a page would give it: a size, in points, and a colour for its ink."""
    try:
        box = fromstring(svg).get("viewBox")
    except ParseError as error:
        raise ValueError(f"the drawing is not well-formed SVG: {error}") from None
    opening = re.search(r"<svg\b(?P<attributes>[^>]*)>", svg)
    if not box or not opening:  # a user's own SVG, which is left as it is
        return svg
    *_, width, height = box.replace(",", " ").split()
    kept = re.sub(r'\s(width|height|xmlns:xlink)="[^"]*"', "", opening["attributes"])
    kept = re.sub(r' style="[^"]*max-width[^"]*"', "", kept)
    body = svg[opening.end() :]
    body = re.sub(r"(<(?:use|image)\b[^>]*) href=", r"\1 xlink:href=", body)  # for SVG 1.1
    body = re.sub(r"(<text [^>]*) opacity=", r"\1 fill-opacity=", body)  # keeps it text in a PDF
    whole = f'<svg width="{width}pt" height="{height}pt" {_XLINK}{kept}>{body}'
    return whole.replace('"currentColor"', '"black"').replace(": currentColor", ": black")


def _write_whole(file: Path, content: bytes) -> None:
    """Write beside the file and then rename, so that a failure leaves the old one as it was."""
    if file.exists() and not (file.is_file() and os.access(file, os.W_OK)):
        file.write_bytes(content)  # a pipe takes it; a folder or a locked file raises the error
        return
    target = file.resolve()  # a link stays a link
    draft = target.with_name(f".{uuid4().hex}.tmp")
    try:
        draft.write_bytes(content)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        error.filename = str(file)
        raise
    finally:
        draft.unlink(missing_ok=True)
