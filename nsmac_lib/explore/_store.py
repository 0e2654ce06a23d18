"""The frames that are drawn ahead, so that an explorer works where there is no Python.

The budget is in bytes and not in seconds, since nbval needs the same output on every machine.
"""

import json
from collections.abc import Iterator, Sequence
from hashlib import sha256
from itertools import product
from math import prod

from ._mathml import mathml_of
from ._view import FEW, Positions, View, portable

BUDGET = 1_100_000  # bytes; a notebook adds a fifth, in backslashes
_SAMPLE = 8  # frames, after which the size of their whole case is estimated


class Store:
    """Frames share figures and formulas, which are kept once.

    A figure is named by its hash, so that a change to one leaves the others' lines alone.
    """

    def __init__(self, views: Sequence[View], budget: int) -> None:
        self.frames: list[dict[str, list[str]]] = [{} for _ in views]
        self.figures: dict[str, str] = {}
        self.mathml: dict[str, str] = {}
        self._views = views
        self._room = budget
        self._draw(0, views[0]._start(), at_any_cost=True)
        for case, view in enumerate(views):
            self._draw(case, view._start())
        for case in range(len(views)):
            self._draw_the_rest(case)

    def _draw_the_rest(self, case: int) -> None:
        """Draw a case's frames in order, unless it becomes clear that they will not all fit."""
        sizes = self._views[case]._sizes()
        count = prod(sizes)
        if count > FEW:
            return
        room = self._room
        for drawn, positions in enumerate(product(*map(range, sizes)), 1):
            self._draw(case, positions)
            estimate = (room - self._room) * count / drawn
            # The first frames cost most, since they have least to share.
            if drawn >= _SAMPLE and estimate > 2 * room:
                return

    def _draw(self, case: int, positions: Positions, *, at_any_cost: bool = False) -> None:
        """Keep one frame if it fits. The first that does not fit closes the store."""
        key = "-".join(map(str, positions))
        if key in self.frames[case] or not (self._room > 0 or at_any_cost):
            return
        parts = self._views[case]._parts(positions)
        names = [sha256(part.encode()).hexdigest()[:12] for part in parts]
        figures = _new(dict(zip(names, parts, strict=True)), self.figures)
        mathml = _new(mathml_of("".join(figures.values())), self.mathml)
        self._room -= len(_as_json([key, names, figures, mathml]).encode())
        if self._room >= 0 or at_any_cost:
            self.frames[case][key] = names
            self.figures |= figures
            self.mathml |= mathml

    def cases(self, texts: Sequence[Sequence[str]]) -> Iterator[dict[str, object]]:
        """Describe each case as ``web/stored.js`` reads it."""
        for typed, view, frames in zip(texts, self._views, self.frames, strict=True):
            start = portable(view._start())
            yield {"texts": typed, "sliders": view._described(), "start": start, "frames": frames}


def _new(found: dict[str, str], known: dict[str, str]) -> dict[str, str]:
    return {key: value for key, value in found.items() if key not in known}


def _as_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def in_lines(value: object) -> str:
    """Write JSON with a line for each frame, figure and formula, so that a diff can be read."""
    if isinstance(value, dict):
        lines = [f"{_as_json(key)}: {in_lines(item)}" for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + "\n}"
    if isinstance(value, list):
        return "[" + ", ".join(map(in_lines, value)) + "]"
    return _as_json(value)
