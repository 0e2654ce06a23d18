"""Draw the map's graph: a linked box for each statement, after all those that it uses."""

from collections.abc import Mapping
from functools import cache
from textwrap import wrap
from types import SimpleNamespace
from typing import NamedTuple

from grandalf.graphs import Edge, Vertex, graph_core
from grandalf.layouts import SugiyamaLayout
from paper_map import Statement

from nsmac_lib.draw import Drawing
from nsmac_lib.draw._canvas import Canvas, Spot
from nsmac_lib.draw._style import ACCENT, INK

Uses = Mapping[str, list[str]]
WIDTH = 84  # of a box
HEIGHT = 40
MARGIN = 2
LINE = 9  # the height of a line of text


class Arrow(NamedTuple):
    used: str
    user: str


class Layout(NamedTuple):
    centres: dict[str, Spot]  # of each statement's box
    routes: list[list[Spot]]  # of each arrow


def arrows(uses: Uses) -> list[Arrow]:
    """List the arrows, without those that others imply."""

    @cache
    def ancestors(number: str) -> set[str]:
        return set(uses[number]).union(*map(ancestors, uses[number]))

    return [
        Arrow(used, user)
        for user in uses
        for used in uses[user]
        if not any(used in ancestors(other) for other in uses[user])
    ]


def _route(layers: SugiyamaLayout, edge: Edge, depth: int) -> list[Spot]:
    """Follow an arrow. A long one has a place kept for it in each layer that it passes."""
    user, used = edge.v
    kept = [place.view.xy for place in layers.ctrls.get(edge, {}).values() if place not in edge.v]
    x, y = used.view.xy
    route = [(x, y - depth / 2)]
    for x, y in sorted(kept, key=_height, reverse=True):
        route += [(x, y + depth / 2), (x, y - depth / 2)]
    x, y = user.view.xy
    return [*route, (x, y + depth / 2 + MARGIN)]


def _height(point: Spot) -> float:
    _, y = point
    return y


def layout(graph: list[Arrow], across: bool) -> Layout:
    """Arrange the boxes in layers, so that the arrows run down or across."""
    breadth, depth = (HEIGHT, WIDTH) if across else (WIDTH, HEIGHT)
    vertices = {number: Vertex(number) for arrow in graph for number in arrow}
    for vertex in vertices.values():
        vertex.view = SimpleNamespace(w=breadth, h=depth)
    edges = [Edge(vertices[arrow.user], vertices[arrow.used]) for arrow in graph]
    # Graph would pass the edges through a set, and the picture would change from run to run.
    layers = SugiyamaLayout(graph_core(vertices.values(), edges))
    layers.xspace = 7
    layers.yspace = 26 if across else 20
    layers.dw = 2  # the breadth of a place kept for an arrow
    layers.init_all()
    layers.draw(10)

    def turned(point: Spot) -> Spot:
        x, y = point
        return (-y, -x) if across else point

    centres = {number: turned(vertex.view.xy) for number, vertex in vertices.items()}
    routes = [[turned(point) for point in _route(layers, edge, depth)] for edge in edges]
    return Layout(centres, routes)


def _canvas_for(placed: Layout) -> Canvas:
    points = list(placed.centres.values())
    for route in placed.routes:
        points += route[1:-1]
    xs, ys = zip(*points, strict=True)
    low = (min(xs) - WIDTH / 2 - MARGIN, min(ys) - HEIGHT / 2 - MARGIN)
    high = (max(xs) + WIDTH / 2 + MARGIN, max(ys) + HEIGHT / 2 + MARGIN)
    return Canvas(low, high, 1)


def _draw_arrow(canvas: Canvas, route: list[Spot]) -> None:
    (x, y), (tip_x, tip_y) = route[-2:]
    canvas.line(route, width=0.7, alpha=0.6)
    canvas.arrowhead((tip_x, tip_y), (tip_x - x, tip_y - y), INK)


def _draw_box(canvas: Canvas, statement: Statement, centre: Spot) -> None:
    """Draw a statement's number and title, as one link to it."""
    x, y = centre
    start = len(canvas.elements)
    canvas.box(x - WIDTH / 2, y - HEIGHT / 2, WIDTH, HEIGHT, ACCENT, 0.2)
    lines = wrap(statement.title, 20)
    top = y + LINE / 2 * len(lines)
    canvas.text((x, top), f"{statement.kind} {statement.number} ", 8, weight="bold")
    for k, line in enumerate(lines, 1):
        canvas.text((x, top - LINE * k), f"{line} ", 7.5)
    page = statement.chapter.removesuffix(".ipynb")
    canvas.group(start, "a", href=f"{page}.html#{statement.label}")


def picture(statements: Mapping[str, Statement], uses: Uses, across: bool = False) -> Drawing:
    graph = arrows(uses)
    placed = layout(graph, across)
    canvas = _canvas_for(placed)
    for route in placed.routes:
        _draw_arrow(canvas, route)
    listed = "; ".join(f"{arrow.used} to {arrow.user}" for arrow in graph)
    drawing = canvas.finish(f"A graph with arrows from {listed}.")
    boxes = Canvas.over(drawing)
    for number, centre in placed.centres.items():
        _draw_box(boxes, statements[number], centre)
    return boxes.onto(drawing)
