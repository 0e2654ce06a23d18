"""Have Typst set pictures with their titles, in fonts that come with it and with matplotlib."""

import json
import re
import warnings
from base64 import b64decode, b64encode
from collections.abc import Sequence
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias
from xml.etree.ElementTree import fromstring

import matplotlib
import typst
from fontTools import subset
from fontTools.ttLib import TTFont

from . import _tex
from ._labels import TeX, runs

Format: TypeAlias = Literal["svg", "pdf", "png"]

_DOTS_PER_INCH = 300
_SHEET = Path(__file__).with_name("_sheet.typ")
_FONT_FOLDER = Path(matplotlib.get_data_path(), "fonts", "ttf")
_FACES = {  # each with its declaration in CSS, and a pattern for the pictures that use it
    "DejaVuSans.ttf": ("", "<text"),
    "DejaVuSans-Bold.ttf": ("font-weight:bold", r'font-weight(="|: )(bold|[6-9]00)'),
    "DejaVuSans-Oblique.ttf": ("font-style:oblique", r'font-style(="|: )(italic|oblique)'),
}
_PLACED_PICTURE = (
    r'<image (?P<before>[^>]*)xlink:href="data:image/svg\+xml;base64,(?P<svg>[^"]*)"'
    r"(?P<after>[^>]*)/>"
)


class Panel(NamedTuple):
    """A picture whose SVG stands alone, with its description and its title."""

    svg: str
    alt: str
    title: str


def typeset(panels: Sequence[Panel], caption: str, format: Format) -> bytes:
    """Make the content of a file."""
    drawings = [panel._asdict() | {"title": _parts(panel.title)} for panel in panels]
    sheet = json.dumps({"drawings": drawings, "caption": _parts(caption)})
    lettering = "".join(_lettering(panel.svg) for panel in panels)
    _warn_of_missing_letters(lettering + caption + "".join(panel.title for panel in panels))
    try:
        content = typst.compile(
            _SHEET.read_bytes(),
            format=format,
            ppi=_DOTS_PER_INCH,
            font_paths=_fonts(),
            ignore_system_fonts=True,
            sys_inputs={"sheet": sheet},
        )
    except typst.TypstError as error:
        raise ValueError(f"the figure cannot be typeset: {error.message}") from None
    assert isinstance(content, bytes)  # there is one page
    if format == "svg":
        svg = re.sub(_PLACED_PICTURE, _unpacked, content.decode())
        return with_fonts(svg).encode()
    return content


def with_fonts(svg: str) -> str:
    """Put in an SVG the letters that its text needs."""
    rules = ""
    for file, (declaration, use) in _FACES.items():
        if re.search(use, svg):
            source = f"url(data:font/ttf;base64,{_subset(file, _lettering(svg))})"
            rules += f'@font-face{{font-family:"DejaVu Sans";src:{source};{declaration}}}'
    body, end, rest = svg.rpartition("</svg>")
    return f"{body}<style>{rules}</style>{end}{rest}" if rules else svg


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[_FONT_FOLDER])


def _parts(label: str) -> list[dict[str, str]]:
    """Cut a label into words, spaces and terms, none of which a line's end may cut again."""
    parts = []
    for run in runs(label):
        if isinstance(run, TeX):
            parts += [{"math": piece} for piece in _tex.pieces(run.source)]
        else:
            words = re.findall(r"\S+| ", re.sub(r"\s+", " ", run))
            parts += [{"text": word} for word in words]
    return parts


def _unpacked(image: re.Match[str]) -> str:
    """Replace an image by the SVG inside it, which an editor would otherwise turn into pixels."""
    svg = b64decode(image["svg"]).decode()
    # An inner <svg> takes its size from the image, and only a group can be moved.
    place = image["before"] + image["after"]
    size = " ".join(re.findall(r'\b(?:width|height)="[^"]*"', place))
    move = "".join(re.findall(r' ?transform="[^"]*"', place))
    sized = re.sub(r'width="[^"]*" height="[^"]*"', size, svg, count=1)
    return f"<g {move}>{sized}</g>"


def _lettering(svg: str) -> str:
    return "".join("".join(text.itertext()) for text in fromstring(svg).findall(".//{*}text"))


def _subset(file: str, letters: str) -> str:
    """Give a font in base 64, with only these letters."""
    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=["kern"]))
    subsetter.options.drop_tables += ["FFTM", "MATH"]
    subsetter.populate(text=letters)
    buffer = BytesIO()
    with TTFont(_FONT_FOLDER / file, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.save(buffer)
    return b64encode(buffer.getvalue()).decode()


@cache
def _known_letters() -> set[str]:
    letters: set[str] = set()
    for file in ("DejaVuSans.ttf", "STIXGeneral.ttf"):
        with TTFont(_FONT_FOLDER / file) as font:
            letters.update(map(chr, font.getBestCmap()))
    return letters


def _warn_of_missing_letters(text: str) -> None:
    missing = set("".join(text.split())) - _known_letters()
    if missing:
        listed = " ".join(sorted(missing))
        warnings.warn(f"the fonts of a saved figure lack {listed}", stacklevel=1)
