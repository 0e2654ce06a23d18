"""Directed graphs whose arrows point down."""

from collections.abc import Iterable, Mapping

from .._support import read
from ._canvas import Canvas, Spot
from ._figures import Drawing
from ._style import ACCENT, INK, OUTLINE, SMALL, TINT_ALPHA

_SIDE_MARGIN = 0.55  # from the middle of an outermost box, as a share of its width
_TIP = 0.04  # from an arrowhead to the box that it points at
# A label starts from this share of the way down its arrow, and is moved aside and up.
_ALONG = 0.6
_ASIDE = 0.14
_RAISED = 0.17


def graph(
    nodes: Mapping[str, Spot], arrows: Iterable[tuple[str, str, str]], size: Spot = (1, 0.5)
) -> Drawing:
    """Draw boxes of one ``size`` at given points, and ``(upper, lower, label)`` arrows."""
    read.require(nodes, Mapping, "nodes")
    xs, ys = zip(*nodes.values(), strict=True)
    width, height = size
    margin = width * _SIDE_MARGIN
    canvas = Canvas((min(xs) - margin, min(ys) - height), (max(xs) + margin, max(ys) + height))
    listed = []
    for upper, lower, label in arrows:
        _draw_arrow(canvas, nodes[upper], nodes[lower], height)
        said = f"{upper} to {lower}"
        if label:
            _draw_label(canvas, nodes[upper], nodes[lower], label)
            said += f" ({label})"
        listed.append(said)
    for name, (x, y) in nodes.items():
        canvas.box(x - width / 2, y - height / 2, width, height, ACCENT, TINT_ALPHA)
        canvas.text((x, y), name)
    return canvas.finish(f"A graph with arrows from {'; '.join(listed)}.")


def _draw_arrow(canvas: Canvas, upper: Spot, lower: Spot, height: float) -> None:
    """Join the bottom of one box to the top of another, given their middles and height."""
    upper_x, upper_y = upper
    lower_x, lower_y = lower
    start_y = upper_y - height / 2
    end_y = lower_y + height / 2
    canvas.line([(upper_x, start_y), (lower_x, end_y)], width=OUTLINE, alpha=0.55)
    direction = (lower_x - upper_x, lower_y - upper_y + height)
    canvas.arrowhead((lower_x, end_y + _TIP), direction, INK)


def _draw_label(canvas: Canvas, upper: Spot, lower: Spot, label: str) -> None:
    """Write beside an arrow, on the side towards which it leans."""
    upper_x, upper_y = upper
    lower_x, lower_y = lower
    x = (1 - _ALONG) * upper_x + _ALONG * lower_x
    y = (1 - _ALONG) * upper_y + _ALONG * lower_y + _RAISED
    if lower_x < upper_x:
        canvas.text((x - _ASIDE, y), label, SMALL, anchor="end")
    else:
        canvas.text((x + _ASIDE, y), label, SMALL, anchor="start")
