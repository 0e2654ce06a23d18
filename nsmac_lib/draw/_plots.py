"""From matplotlib to small SVG that is the same on every machine."""

import io
import re
from collections.abc import Callable
from math import ceil
from typing import Literal

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from ._figures import Drawing
from ._style import ACCENT, INK
from ._svg import POINTS_PER_INCH, ViewBox, document

_INCHES = (4.8, 3)
_AXES = (0.2, 0.17, 0.77, 0.79)  # left, bottom, width and height, as shares of the sheet
_MARGIN_STEP = 6  # points: so coarse that all versions of FreeType should agree on a margin
_NEARLY_BLACK = "#010101"  # stands for the theme's ink, which matplotlib cannot name
_SETTINGS = {
    "svg.fonttype": "none",
    "svg.hashsalt": "nsmac",
    "font.size": 10,
    "text.color": _NEARLY_BLACK,
    "axes.edgecolor": _NEARLY_BLACK,
    "axes.labelcolor": _NEARLY_BLACK,
    "xtick.color": _NEARLY_BLACK,
    "ytick.color": _NEARLY_BLACK,
}

# A typical letter, as shares of the type's size
_LETTER_WIDTH = 0.58
_LETTER_HEIGHT = 0.97
_LETTER_DESCENT = 0.21

_STYLES_NAMES_AND_FONTS = r'(?s)<style.*?</style>|(?<=<g) id="[^"]*"|font-family: [^;"]*;?'
_ROTATION_BY_ZERO = r' transform="rotate\(-0 [^"]*"'
_LONG_DECIMAL_IN_A_TAG = r"\d+\.\d{3,}(?=[^<>]*>)"
_GROUP_OF_ONE = r"<g>(<(?:path [^>]*/>|text [^>]*>[^<]*</text>))</g>"


class _Renderer(RendererSVG):
    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: bool | Literal["TeX"]
    ) -> tuple[float, float, float]:
        """Estimate the size of plain text, which FreeType's versions measure differently."""
        if ismath:
            return super().get_text_width_height_descent(s, prop, ismath)
        size = prop.get_size_in_points()
        return _LETTER_WIDTH * size * len(s), _LETTER_HEIGHT * size, _LETTER_DESCENT * size


def _rounded(decimal: re.Match[str]) -> str:
    return f"{round(float(decimal.group()), 2):g}"


def _compact(svg: str) -> str:
    """Take the elements out of matplotlib's file, without what a page does not need."""
    _, _, body = svg.partition("</metadata>")
    body, _, _ = body.rpartition("</svg>")
    body = body.replace("xlink:href", "href")
    body = re.sub(_STYLES_NAMES_AND_FONTS, "", body)
    body = re.sub(_ROTATION_BY_ZERO, "", body)
    body = re.sub(_LONG_DECIMAL_IN_A_TAG, _rounded, body)
    body = re.sub(r"\s+", " ", body).replace("> <", "><")
    body = body.replace(_NEARLY_BLACK, INK)
    return re.sub(_GROUP_OF_ONE, r"\1", body).strip()


def _margin(overhang: float) -> int:
    """Give the room to add on a side where something sticks out by so many points."""
    return _MARGIN_STEP * ceil((overhang + 1) / _MARGIN_STEP) if overhang > 0 else 0


def _view(sheet: Figure, width: float, height: float) -> ViewBox:
    """Show the sheet, and any title, label or legend that reaches beyond it."""
    inches = sheet.get_tightbbox(RendererSVG(width, height, io.StringIO()))
    x_min, y_min, x_max, y_max = POINTS_PER_INCH * inches.extents
    left = _margin(-x_min)
    right = _margin(x_max - width)
    top = _margin(y_max - height)
    bottom = _margin(-y_min)
    return ViewBox(-left, -top, left + width + right, top + height + bottom)


def plot(paint: Callable[[Axes], object], alt: str) -> Drawing:
    """Let ``paint`` draw on fresh axes, whatever matplotlib's settings are."""
    buffer = io.StringIO()
    with matplotlib.style.context(["default", _SETTINGS]):
        sheet = Figure(_INCHES, dpi=POINTS_PER_INCH)
        FigureCanvasSVG(sheet)  # attaches itself to the sheet
        axes = sheet.add_axes(_AXES, facecolor="none")
        axes.set_prop_cycle(color=[ACCENT, _NEARLY_BLACK])
        axes.spines[["top", "right"]].set_visible(False)
        paint(axes)
        sheet.patch.set_visible(False)
        width, height = map(float, POINTS_PER_INCH * sheet.get_size_inches())
        renderer = _Renderer(width, height, buffer, metadata={"Date": None})
        sheet.draw(renderer)
        renderer.finalize()
        view = _view(sheet, width, height)
    return document(_compact(buffer.getvalue()), view, alt)
