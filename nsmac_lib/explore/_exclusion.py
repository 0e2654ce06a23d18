"""The explorer of the exclusion process: a run, whose averages settle on the stationary law."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import ceil

from .. import asep, draw
from .._support.kinds import Integers
from ..compositions import Composition
from ..draw._labels import label
from ..draw._running import Shot, averages, running_ring
from . import _fields
from ._explorer import Explorer
from ._kind import Kind
from ._layout import folded
from ._run import Reading, greatest_rotation, readings
from ._view import Frame, View, note

_T_VALUES = [Fraction(text) for text in ("0", "1/4", "1/2", "3/4", "1", "2", "4")]
_SEED = 15

# The first hops are shown one by one. Then each shot skips further ahead than the last.
_ONE_BY_ONE = 40
_HOPS = 40_000
_SKIPS = 40
_GROWTH = (_HOPS / _ONE_BY_ONE) ** (1 / _SKIPS)
_SHOWN = {
    *range(1, _ONE_BY_ONE + 1),
    *(ceil(_ONE_BY_ONE * _GROWTH**k) for k in range(1, _SKIPS)),
    _HOPS,
}

# Seconds on the screen
_OPENING = 0.4
_FIRST_HOP = 1.2
_QUICKENING = 0.9  # from one hop to the next
_QUICKEST_HOP = 0.25
_SKIP = 0.4


def exclusion(*rings: Integers) -> Explorer:
    """Run the process on each ring, and compare its time averages with the stationary law."""
    return _KIND.showing(rings)


def _view(text: str) -> View:
    species = _fields.small_composition(text, "the ring", entries=5, largest=9)
    law = {
        state: probability
        for state, probability in asep.stationary(species).items()
        if state == greatest_rotation(state)
    }
    # One scale serves every t.
    highest = max(float(probability.subs(t=t)) for probability in law.values() for t in _T_VALUES)

    def frame(t: Fraction) -> Frame:
        exact = {_name(state): probability.subs(t=t) for state, probability in law.items()}
        shots = _shots(readings(species, float(t), _SEED, _SHOWN), list(law))
        marks = {name: float(probability) for name, probability in exact.items()}
        pictures = running_ring(species, shots), averages(marks, shots[-1], highest)
        fractions = [draw.tex(f"p_{{{name}}} = {value.latex()}") for name, value in exact.items()]
        listed = label(*fractions, between=", ")
        return [
            draw.figure(*pictures),
            folded("The exact probabilities, as fractions", note(f"At t = {t}:", listed)),
        ]

    return View({"t": _T_VALUES}, frame, start=[_T_VALUES.index(Fraction(1, 2))])


def _name(state: Composition) -> str:
    return "".join(map(str, state))


def _shots(run: Sequence[Reading], rows: Sequence[Composition]) -> list[Shot]:
    """Prepare a run for the screen, where ``rows`` are the states that have bars."""
    durations = [_OPENING, *(_seconds(before, after, run[-1]) for before, after in pairwise(run))]
    return [
        Shot(
            seconds=round(seconds, 2),
            hops=reading.hops,
            time=round(reading.time, 2),
            places=reading.places,
            state=_name(reading.state),
            row=rows.index(greatest_rotation(reading.state)),
            averages=[round(reading.averages.get(state, 0), 4) for state in rows],
        )
        for reading, seconds in zip(run, durations, strict=True)
    ]


def _seconds(before: Reading, after: Reading, end: Reading) -> float:
    """Choose how long to take from one reading to the next. A long wait takes longer to watch."""
    if after.hops > _ONE_BY_ONE:
        return _SKIP
    usual = max(_QUICKEST_HOP, _FIRST_HOP * _QUICKENING**before.hops)
    mean_wait = end.time / end.hops
    return usual * (2 + (after.time - before.time) / mean_wait) / 3


_KIND = Kind("the exclusion process", ["species"], _view)
