"""Diagrams and fillings. The square (i, j) has its bottom left corner at that point."""

from collections.abc import Mapping

from .._support import read
from .._support.kinds import Integers
from ..fillings import Filling, Square, extended_diagram
from ._canvas import Canvas, Rectangle
from ._figures import Drawing
from ._style import ACCENT, INK, LARGE, MARK_ALPHA, OUTLINE, TINY

_BASEMENT_ALPHA = 0.12


def diagram(
    shape: Integers | Filling,
    marks: Mapping[tuple[int, int], str] | Mapping[Square, str] | None = None,
) -> Drawing:
    """Draw a composition or a filling. ``marks`` tints squares and puts a letter in each.

    The basement is grey, and each column stands on the colour of its path.
    """
    if marks is not None:
        read.require(marks, Mapping, "marks")
    if isinstance(shape, Filling):
        sigma = shape
        mu = sigma.mu
        alt = f"A filling with columns {sigma.columns}"
    else:
        sigma = None
        mu = read.composition(shape)
        alt = f"The diagram of {mu}"
    marks = {Square(*read.integers(at, "a square", 2)): mark for at, mark in (marks or {}).items()}
    inside = extended_diagram(mu)
    squares = [Square(i, j) for i, j in [*inside, *marks]]
    height = max(square.row for square in squares) + 1

    canvas = Canvas(low=(0.3, -0.9), high=(len(mu) + 1.1, height + 0.1), unit=24)
    for square in sorted(set(squares)):
        _draw_square(canvas, square, square in inside, sigma, marks.get(square))
    for i in range(1, len(mu) + 1):
        canvas.badge((i + 0.5, -0.45), i)
    for j in range(height):
        canvas.numeral((0.65, j + 0.5), j)
    marked = "".join(f"; {mark} at {tuple(square)}" for square, mark in marks.items())
    return canvas.finish(f"{alt}{marked}.")


def unit_square(square: Square) -> Rectangle:
    """Say where a square lies in :func:`diagram`."""
    i, j = square
    return Rectangle(i, j, i + 1, j + 1)


def _draw_square(
    canvas: Canvas, square: Square, inside: bool, sigma: Filling | None, mark: str | None
) -> None:
    """Draw one square. If it is outside the diagram it is dotted, and its entry is infinite."""
    i, j = square
    place = unit_square(square)
    if mark:
        canvas.fill(place.corners(), ACCENT, MARK_ALPHA)
    elif j == 0:
        canvas.fill(place.corners(), INK, _BASEMENT_ALPHA)
    canvas.line(place.border(), width=OUTLINE, dashes=None if inside else "1 2")
    if sigma is not None:
        entry = sigma[i, j] if inside else "∞"
        canvas.text((i + 0.5, j + 0.46), entry, LARGE)
        if mark:  # the entry has the middle, so the mark goes in a corner
            canvas.text((i + 0.2, j + 0.8), mark, TINY)
    elif mark:
        canvas.text((i + 0.5, j + 0.5), mark, LARGE)
