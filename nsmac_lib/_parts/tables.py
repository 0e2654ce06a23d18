"""Each turn of ``steps`` as a sparse matrix, from the states before it to those after it.

Chapter 18 calls a state a placement, and an arrow between two states a move. Where the entries
stand does not depend on the twist, so a wide cylinder uses a few tables over and over.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple, TypeVar

from ..compositions import Composition
from .steps import Rows, Turn, entering_rows, exits, passed_at_end, turns

_Value = TypeVar("_Value")


class Kind(NamedTuple):
    """All that the weight of a step depends on, within one turn."""

    exit_row: int | None  # None if the path ends
    passed: int  # smaller colours, each of which gives a factor t
    changes_row: bool
    crosses_seam: bool


class Table(NamedTuple):
    """The arrows of a turn, numbered state by state. Kinds and states are given by index."""

    kinds: list[Kind]
    choices: int  # the arrows out of each state. With more than one, the turn divides by its hook
    kind_of_arrow: list[int]
    target_of_arrow: list[int]
    states_after: tuple[Rows, ...]

    def arrows(self, values: Sequence[_Value]) -> Iterator[tuple[_Value, int, int]]:
        """Yield for each arrow the value of the state that it leaves, its kind and its target."""
        copies = [values] * self.choices
        repeated = chain.from_iterable(zip(*copies, strict=True))  # a, a, b, b, ...
        return zip(repeated, self.kind_of_arrow, self.target_of_arrow, strict=True)


class Layer(NamedTuple):
    turn: Turn
    table: Table


def layers(mu: Composition, rho: Composition) -> Iterator[Layer]:
    """Yield the turns from left to right, each with its table."""
    states: tuple[Rows, ...] = (entering_rows(rho),)
    tables: dict[tuple[tuple[Rows, ...], int], Table] = {}
    for turn in turns(mu):
        if turn.ends:
            tables.clear()  # with one colour fewer, none of them can return
            table = _table(states, turn, len(mu))
        else:
            key = (states, turn.smaller)
            if key not in tables:
                tables[key] = _table(states, turn, len(mu))
            table = tables[key]
        yield Layer(turn, table)
        states = table.states_after


def _table(states: tuple[Rows, ...], turn: Turn, n: int) -> Table:
    """List the arrows of a turn.

    A colour's steps depend on which rows the smaller and the larger colours hold, but not on who
    holds which. Finding them once for each such view halves the time of seven distinct parts.
    """
    kinds: dict[Kind, int] = {}
    seen: dict[tuple[frozenset[int], int, frozenset[int]], list[tuple[int, Rows]]] = {}
    kind_of_arrow = []
    targets = []
    for rows in states:
        smaller = rows[: turn.smaller]
        larger = rows[turn.smaller + 1 :]
        view = (frozenset(smaller), rows[turn.smaller], frozenset(larger))
        if view not in seen:
            seen[view] = []
            for step in _kinds(rows, turn, n):
                new_row: Rows = () if step.exit_row is None else (step.exit_row,)
                seen[view].append((kinds.setdefault(step, len(kinds)), new_row))
        for kind, new_row in seen[view]:
            kind_of_arrow.append(kind)
            targets.append(smaller + new_row + larger)
    states_after = tuple(sorted(set(targets)))  # in order, so that equal sets are equal keys
    index = {rows: k for k, rows in enumerate(states_after)}
    target_of_arrow = [index[rows] for rows in targets]
    choices = len(targets) // len(states)
    return Table(list(kinds), choices, kind_of_arrow, target_of_arrow, states_after)


def _kinds(rows: Rows, turn: Turn, n: int) -> Iterator[Kind]:
    """Yield the steps that are open to a colour, in the order of ``steps``."""
    if turn.ends:
        yield Kind(None, passed_at_end(rows, turn.smaller), changes_row=False, crosses_seam=False)
        return
    entry = rows[turn.smaller]
    for row, passed in exits(rows, turn.smaller, n):
        yield Kind(row, passed, changes_row=row != entry, crosses_seam=row < entry)
