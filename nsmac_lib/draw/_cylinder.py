"""The cylinder, cut open along its seam and laid flat: one column, or all of them."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from .._algebra.polynomial import variables
from .._support import read
from .._support.kinds import Integer, Integers
from ..columns import Column
from ..cylinder import Configuration
from ._canvas import Canvas, Rectangle
from ._figures import Drawing
from ._grid import STUB, draw_exit, draw_grid, draw_row_variables, draw_sides
from ._paths import Lane, Stack, draw_paths
from ._style import ACCENT, MARK_ALPHA, PATH_WIDTH, SCALE_ALPHA, SMALL, TINT_ALPHA, hue

_MANY_COLUMNS = 5  # from here on, the faces are drawn smaller
_COLUMN_NUMBERS = -0.75  # their height
_EXIT_STUB = 0.34  # the length of a path that leaves an empty cylinder
_REACH = 0.13  # how far the cover of a path reaches on each side of it


def column(column: Column, turns: Integers | None = None, shade: Iterable[Integer] = ()) -> Drawing:
    """Draw a column of the cylinder. ``turns`` gives each colour's extra windings.

    The right edges of the rows in ``shade`` are marked.
    """
    read.require(column, Column, "column")
    n = len(column.left)
    canvas = Canvas(low=(-0.65, -0.6), high=(1.65, n + 0.8), unit=38)
    for marked in shade:
        row = read.integer(marked, "a shaded row")
        canvas.box(left=1.04, bottom=row - 1, width=0.52, height=1, color=ACCENT, alpha=MARK_ALPHA)
    draw_grid(canvas, 1, n, glued=True)
    windings = [0] * n if turns is None else read.integers(turns, "turns", n)
    draw_paths(canvas, _cut_open(column, windings), glued=True)
    draw_sides(canvas, 1, column.left, column.right)
    return canvas.finish(f"A glued column with left edge {column.left} and right {column.right}.")


def boundary(mu: Integers, rho: Integers | None = None) -> Drawing:
    """Draw the empty cylinder, with only the places where paths enter and leave."""
    parts = read.composition(mu)
    n = len(parts)
    entering = read.permutation(rho, n)
    width = max(parts) + 1
    canvas = _numbered_columns(width, n)
    draw_grid(canvas, width, n, glued=True)
    for colour, j in enumerate(parts, 1):
        # The paths that end in one column share its width equally.
        rank = parts[:colour].count(j)
        x = j + (rank - 0.5) / parts.count(j)
        canvas.line([(x, n), (x, n + _EXIT_STUB)], hue(colour), width=PATH_WIDTH)
        draw_exit(canvas, x, n, colour)
    draw_sides(canvas, width, entering, [0] * n)
    draw_row_variables(canvas, variables(n))
    return canvas.finish(
        f"An empty cylinder: colours {entering} enter, and end in columns {parts}."
    )


def cylinder(
    xi: Configuration,
    x: Sequence[object] | None = None,
    *,
    turns: Mapping[tuple[int, int], Integer] | None = None,
    numbered: bool = False,
    shade: Iterable[Integers] = (),
) -> Drawing:
    """Draw a configuration. ``turns[colour, j]`` adds windings in column j.

    ``numbered`` labels every vertical edge, and ``shade`` lists faces as (column, row).
    """
    read.require(xi, Configuration, "xi")
    if turns is not None:
        read.require(turns, Mapping, "turns")
    n = len(xi.rho)
    width = len(xi.edges)
    extra = {
        read.integers(place, "a key of turns", 2): read.integer(count, "a number of turns")
        for place, count in (turns or {}).items()
    }
    canvas = _numbered_columns(width, n)
    for face in shade:
        j, row = read.integers(face, "a shaded face", 2)
        canvas.box(j, row - 1, 1, 1, ACCENT, TINT_ALPHA)
    draw_grid(canvas, width, n, glued=True)
    for j, glued_column in enumerate(xi.columns):
        windings = [extra.get((colour, j), 0) for colour in range(1, n + 1)]
        draw_paths(canvas, _cut_open(glued_column, windings), j, glued=True)
    if numbered:
        for j in range(1, width):
            for row, colour in enumerate(xi.edges[j]):
                canvas.badge((j, row + 0.5), colour, diameter=10)
    draw_sides(canvas, width, xi.rho, [0] * n)
    draw_row_variables(canvas, variables(n) if x is None else read.ordered(x, "x"))
    return canvas.finish(f"Paths on a cylinder, edge by edge: {paths_in_words(xi)}.")


def paths_in_words(xi: Configuration) -> str:
    """Say which rows each path takes."""
    return "; ".join(
        f"colour {colour} in rows {', '.join(map(str, rows))}" for colour, rows in xi.rows.items()
    )


def cover_of_step(xi: Configuration, colour: int, j: int) -> list[Rectangle]:
    """List rectangles that cover a path as it crosses column j, in :func:`cylinder`."""
    n = len(xi.rho)
    rows = xi.rows[colour]
    enters = rows[j] - 0.5
    leaves = rows[j + 1] - 0.5
    if enters == leaves:
        return [Rectangle(j, enters - _REACH, j + 1, enters + _REACH)]

    lanes = _cut_open(xi.columns[j], [0] * n).lanes(j)
    x = lanes[Lane(colour, rank=0)]
    turning_in = Rectangle(j, enters - _REACH, x + _REACH, enters + _REACH)
    turning_out = Rectangle(x - _REACH, leaves - _REACH, j + 1, leaves + _REACH)

    def climbing(low: float, high: float) -> Rectangle:
        return Rectangle(x - _REACH, low + _REACH, x + _REACH, high - _REACH)

    if enters < leaves:
        return [turning_in, turning_out, climbing(enters, leaves)]
    to_seam = climbing(enters, n + STUB + _REACH)
    from_seam = climbing(-STUB - _REACH, leaves)
    return [turning_in, turning_out, to_seam, from_seam]


def lanes_of_paths(xi: Configuration) -> dict[int, list[float]]:
    """For each colour, list the x at which it climbs in each column of :func:`cylinder`.

    A path that keeps to its row is given a lane all the same, in the widest gap.
    """
    lanes: dict[int, list[float]] = {colour: [] for colour in xi.rho}
    for j, glued_column in enumerate(xi.columns):
        drawn = _cut_open(glued_column, [0] * len(xi.rho)).lanes(j)
        taken = [j, *drawn.values(), j + 1]
        for colour in filter(None, glued_column.left):
            x = drawn.get(Lane(colour, rank=0))
            if x is None:
                x = _middle_of_widest_gap(taken)
                taken.append(x)
            lanes[colour].append(round(x, 2))
    return lanes


def _middle_of_widest_gap(taken: Iterable[float]) -> float:
    """Of gaps that are equally wide, take the first."""
    gaps = list(pairwise(sorted(taken)))
    widths = [right - left for left, right in gaps]
    left, right = gaps[widths.index(max(widths))]
    return (left + right) / 2


def _cut_open(column: Column, windings: Sequence[int]) -> Stack:
    """Cut a column at the seam. A path crosses it to reach a lower row, and once a winding."""
    enters = column.a
    leaves = column.b
    crossings = []
    for colour, extra in enumerate(windings, 1):
        goes_lower = colour in leaves and enters[colour] > leaves[colour]
        crossings.append(extra + 1 if goes_lower else extra)
    return Stack(tuple(crossings), column.left, column.right)


def _numbered_columns(width: int, n: int) -> Canvas:
    """Start the picture of a whole cylinder, with the number of each column under it."""
    unit = 34 if width < _MANY_COLUMNS else 29
    canvas = Canvas(low=(-1.35, -0.95), high=(width + 0.5, n + 0.85), unit=unit)
    canvas.text((-0.05, _COLUMN_NUMBERS), "column", SMALL, anchor="end", alpha=SCALE_ALPHA)
    for j in range(width):
        canvas.numeral((j + 0.5, _COLUMN_NUMBERS), j)
    return canvas
