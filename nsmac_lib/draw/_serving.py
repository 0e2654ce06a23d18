"""One step in building a queue, with the walk that ``explore/web/walk.js`` plays."""

from collections.abc import Sequence
from itertools import chain
from math import dist
from typing import NamedTuple

from . import _queues
from ._canvas import Canvas, Spot
from ._figures import Drawing
from ._queues import Path
from ._svg import as_json

_SPEED = 2.5  # sites in a second
_HESITATION = 0.5  # seconds, at a free site that is passed
_CROSS = 0.11  # half the width of the mark that is left there


class Sheet(NamedTuple):
    """The size of the finished queue. Each step leaves room for it, so that nothing shifts."""

    n: int
    lines: int
    walkers: int  # the particles that start above line 1


class Move(NamedTuple):
    """The newest move: which path made it, from 0, and the free sites that it passed, in order."""

    path: int
    passed: Sequence[int]


class Leg(NamedTuple):
    """A straight piece of a walk, to a point of the SVG. Crossing the seam takes no time."""

    seconds: float
    x: float
    y: float
    passed: int  # how many free sites are behind the walker, or above it


def serving(
    sheet: Sheet, paths: Sequence[Path], line: int, free: Sequence[int], move: Move | None
) -> Drawing:
    """Draw a queue that has been built down to a line, whose ``free`` sites have no label yet."""
    canvas = _queues.empty_lines(sheet.n, sheet.lines)
    earlier = list(paths)
    if move:
        species, sites = paths[move.path]
        earlier[move.path] = Path(species, sites[:-1])
        _queues.draw_free(canvas, line, sites[-1:])  # it shows until the walker arrives
    _queues.draw_free(canvas, line, free)
    _queues.draw_paths(canvas, sheet.n, sheet.lines, earlier, sheet.walkers)

    if move:
        _draw_move(canvas, sheet, line, paths[move.path], move)
    else:
        canvas.add("g", data_walk="[]")
    if line == 1 and not free and not move:
        canvas.add("g", class_="nsmac-finished")
    return canvas.finish(_queues.described(sheet.n, paths, free))


def _draw_move(canvas: Canvas, sheet: Sheet, line: int, path: Path, move: Move) -> None:
    """Draw the route, the particle at each end, and a cross at each free site that is passed."""
    source, target = path.sites[-2:]
    depth = _queues.depth_of(move.path, sheet.walkers)
    pieces = _queues.route(sheet.n, line + 1, source, target, depth)
    start, first_corner, *_, end = chain.from_iterable(pieces)
    _, sideways = first_corner
    _, on_the_line = end

    first = len(canvas.elements)
    _queues.draw_route(canvas, sheet.lines, path.species, pieces)
    _queues.draw_particle(canvas, sheet.lines, path.species, start)
    for site in move.passed:
        _draw_cross(canvas, (site, on_the_line))
    walker = len(canvas.elements)
    _queues.draw_particle(canvas, sheet.lines, path.species, end)
    canvas.group(walker, class_="nsmac-particle")
    legs = _legs(canvas, pieces, [(site, sideways) for site in move.passed])
    canvas.group(first, class_="nsmac-still", data_walk=as_json(legs))


def _draw_cross(canvas: Canvas, at: Spot) -> None:
    x, y = at
    first = len(canvas.elements)
    rising = [(x - _CROSS, y - _CROSS), (x + _CROSS, y + _CROSS)]
    falling = [(x - _CROSS, y + _CROSS), (x + _CROSS, y - _CROSS)]
    canvas.lines([rising, falling], width=1.3)
    canvas.group(first, class_="nsmac-passed")


def _legs(canvas: Canvas, pieces: list[list[Spot]], halts: Sequence[Spot]) -> list[Leg]:
    """Cut a route into legs, with a wait at each of the ``halts`` on its way to the left."""
    legs: list[Leg] = []
    passed = 0
    for here, *corners in pieces:
        legs.append(Leg(0, *canvas.place(here), passed))
        for corner in corners:
            from_x, _ = here
            to_x, _ = corner
            on_the_way = [(x, y) for x, y in halts if to_x < x < from_x]
            for point in [*sorted(on_the_way, reverse=True), corner]:
                if point != here:
                    seconds = round(dist(here, point) / _SPEED, 2)
                    legs.append(Leg(seconds, *canvas.place(point), passed))
                if point != corner:
                    passed += 1
                    legs.append(Leg(_HESITATION, *canvas.place(point), passed))
                here = point
    return legs
