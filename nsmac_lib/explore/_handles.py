"""What a reader can take hold of in a picture.

A handle carries the outcome of each thing that can be done with it: the sliders' new
positions, or the reason why not. So the page's script needs no mathematics.
"""

from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple, TypeAlias, TypedDict

from ..draw import Drawing, Figure, figure
from ..draw._canvas import Canvas, Rectangle, Spot
from ..draw._labels import Formula, label, marked
from ..draw._svg import Attribute, as_json, element
from ..fillings import Square

_KNOB_RADIUS = 9  # in points
_GRIP_RADIUS = 7

# The sliders' positions, as ``_view.portable`` writes them.
Destination: TypeAlias = Sequence[int | str]


class Crossing(NamedTuple):
    """A colour crosses slice j in a row."""

    colour: int
    j: int
    row: int


class Drop(NamedTuple):
    """What comes of dropping a path in a row."""

    go: Destination
    crossings: Sequence[Crossing]  # each that moves, in its new row


class Actions(TypedDict, total=False):
    """What a handle does, under the names that the scripts in ``web/`` read."""

    go: Destination  # where a click leads
    rows: Sequence[Drop | str | None]  # for each row, a drop or a refusal; None for its own
    turns: Sequence[Destination]  # where turning the cylinder by 0, 1, ... rows leads
    link: Square  # everything with the same link lights up together


class Knob(NamedTuple):
    """A round handle."""

    at: Spot
    key: str  # the same in every frame, so that the keyboard's focus can stay
    name: str  # what a screen reader says
    actions: Actions


class Area(NamedTuple):
    """A handle that is made of rectangles. Its other fields are those of a knob."""

    rectangles: Sequence[Rectangle]
    key: str
    name: str
    actions: Actions


class Factor(NamedTuple):
    """One factor of a product, which may light up with the handles of a square."""

    name: str
    value: object
    link: Square | None = None


def with_knobs(drawing: Drawing, knobs: Iterable[Knob]) -> Drawing:
    """Lay round handles over a drawing."""
    canvas = Canvas.over(drawing)
    for knob in knobs:
        x, y = canvas.place(knob.at)
        canvas.add("circle", cx=x, cy=y, r=_KNOB_RADIUS, **_attributes(knob))
    return canvas.onto(drawing)


def with_grips(drawing: Drawing, grips: Iterable[Knob]) -> Drawing:
    """Lay round handles that answer within half a unit of their centres, as a finger needs."""
    canvas = Canvas.over(drawing)
    for grip in grips:
        x, y = canvas.place(grip.at)
        reach = element("circle", cx=x, cy=y, r=canvas.unit / 2)
        knob = element("circle", cx=x, cy=y, r=_GRIP_RADIUS)
        canvas.add("g", reach + knob, **_attributes(grip))
    return canvas.onto(drawing)


def with_areas(drawing: Drawing, areas: Iterable[Area]) -> Drawing:
    """Lay handles of other shapes over a drawing."""
    canvas = Canvas.over(drawing)
    for area in areas:
        borders = [rectangle.border() for rectangle in area.rectangles]
        canvas.add("path", d=canvas.outline(*borders), **_attributes(area))
    return canvas.onto(drawing)


def product_of(factors: Iterable[Factor]) -> Figure:
    """Set out a product, with each factor in a box under its name."""
    texts = []
    boxes = []
    inside: list[Formula] = []
    for factor in factors:
        value = label(factor.value)
        content = f"<small>{escape(factor.name)}</small> {value.html}"
        link = None if factor.link is None else as_json(factor.link)
        box = element("span", content, class_="nsmac-factor", data_name=factor.name, data_link=link)
        texts.append(f"{factor.name}: {value}")
        boxes.append(box)
        inside += value.formulas
    return figure(caption=marked("; ".join(texts), " × ".join(boxes), tuple(inside)))


def _attributes(handle: Knob | Area) -> dict[str, Attribute]:
    attributes: dict[str, Attribute] = {
        "class_": "nsmac-handle",
        "display": "none",  # until a page's style shows that it can be used
        "tabindex": 0,
        "role": "button",
        "aria_label": handle.name,
        "data_key": handle.key,
    }
    for action, outcome in handle.actions.items():
        attributes[f"data_{action}"] = as_json(outcome)
    return attributes
