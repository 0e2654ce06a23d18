"""The lattice at a point, where a state holds one number and no polynomial (Chapter 18).

The chapter calls a state a placement, and an arrow between two states a move.

Each turn of ``steps`` is a sparse matrix from the states before it to those after it. Where its
entries stand does not depend on the twist, so a wide cylinder uses a few tables over and over.
The functions here use only + - * and /, so they serve for exact numbers, balls and arrays alike.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from math import lgamma, log, log10
from typing import Any, NamedTuple, TypeAlias

from ..compositions import Composition
from .hooks import Hook
from .steps import Rows, Share, Turn, entering_rows, steps, turns

Value: TypeAlias = Any  # a number in the arithmetic at hand

# The exit row of a step, and its share if the twist were q. Steps of one kind weigh the same.
Kind: TypeAlias = tuple[int | None, Share]


class Table(NamedTuple):
    """The arrows of a turn, numbered state by state. Kinds and states are given by index."""

    kinds: list[Kind]
    choices: int  # the arrows out of each state. With more than one, the turn divides by its hook
    kind_of_arrow: list[int]
    target_of_arrow: list[int]
    states_after: tuple[Rows, ...]

    def arrows(self, values: Sequence[Value]) -> Iterator[tuple[Value, int, int]]:
        """Yield for each arrow the value of the state that it leaves, its kind and its target."""
        copies = [values] * self.choices
        repeated = chain.from_iterable(zip(*copies, strict=True))  # a, a, b, b, ...
        return zip(repeated, self.kind_of_arrow, self.target_of_arrow, strict=True)


class Layer(NamedTuple):
    turn: Turn
    table: Table


class Place(NamedTuple):
    """A value for each variable and parameter."""

    x: Sequence[Value]
    q: Value
    t: Value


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
                tables[key] = _table(states, turn._replace(q_power=1, t_power=0), len(mu))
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
            seen[view] = [
                (kinds.setdefault((row, share), len(kinds)), () if row is None else (row,))
                for _, row, share in steps(rows, turn, n)
            ]
        for kind, new_row in seen[view]:
            kind_of_arrow.append(kind)
            targets.append(smaller + new_row + larger)
    states_after = tuple(sorted(set(targets)))  # in order, so that equal sets are equal keys
    index = {rows: k for k, rows in enumerate(states_after)}
    target_of_arrow = [index[rows] for rows in targets]
    choices = len(targets) // len(states)
    return Table(list(kinds), choices, kind_of_arrow, target_of_arrow, states_after)


def power(base: Value, exponent: int) -> Value:
    """Raise to a power by squaring. The result meets fewer than ``abs(exponent) + 1`` roundings."""
    if exponent < 0:
        return 1 / power(base, -exponent)
    if exponent == 0:
        return 1
    if exponent == 1:
        return base
    half = power(base, exponent // 2)
    return half * half * base if exponent % 2 else half * half


def monomial(hook: Hook, q: Value, t: Value) -> Value:
    """Return what the hook subtracts from 1."""
    return power(q, hook.q_power) * power(t, hook.t_power)


def hooks(mu: Composition) -> Iterator[Hook]:
    """Yield the hooks that divide some weight. No row is free until the first path has ended."""
    is_full = True
    for turn in turns(mu):
        if turn.ends:
            is_full = False
        elif not is_full:
            yield turn.hook


def weights(layer: Layer, place: Place) -> list[Value]:
    """Return the weight of each kind of step, with its variable."""
    turn, table = layer
    x, q, t = place
    t_powers: list[Value] = [1]
    for _ in range(turn.smaller):
        t_powers.append(t_powers[-1] * t)
    if turn.ends:
        return [t_powers[share.t_power] for _, share in table.kinds]
    if table.choices > 1:
        upwards = (1 - t) / (1 - monomial(turn.hook, q, t))
        over_the_seam = upwards * power(q, turn.q_power) * power(t, turn.t_power)
    result = []
    for exit_row, share in table.kinds:
        assert exit_row is not None
        weight = x[exit_row - 1] * t_powers[share.t_power]
        if share.changes_row:
            weight = weight * (over_the_seam if share.q_power else upwards)
        result.append(weight)
    return result


def forwards(table: Table, weight: Sequence[Value], before: Sequence[Value]) -> list[Value]:
    """Given the total weight of the ways to reach each state, return the same a turn later."""
    after: list[Value] = [0] * len(table.states_after)
    for total, kind, target in table.arrows(before):
        after[target] += weight[kind] * total
    return after


def backwards(table: Table, weight: Sequence[Value], after: Sequence[Value]) -> list[Value]:
    """Given the total weight of the ways on from each state, return the same a turn earlier."""
    before: list[Value] = [0] * (len(table.kind_of_arrow) // table.choices)
    for source, kind, target in table.arrows(range(len(before))):
        before[source] += weight[kind] * after[target]
    return before


class Stretch(NamedTuple):
    """Neighbouring columns that the same colours cross."""

    columns: int
    colours: int
    log_arrows: float  # log10 of a bound on the arrows of one turn


def stretches(mu: Composition) -> Iterator[Stretch]:
    """Bound the arrows in two ways: by the placements of the colours, and by the choices so far."""
    n = len(mu)
    colours = n
    ending = Counter(mu)
    log_choices = 0.0
    for first, last in pairwise([0, *sorted(ending)]):
        if last > first:
            log_open_rows = log10(n - colours + 1)
            log_placements = (lgamma(n + 1) - lgamma(n - colours + 1)) / log(10)
            log_choices += min(last - first, 10**6) * colours * log_open_rows
            yield Stretch(last - first, colours, min(log_placements + log_open_rows, log_choices))
        colours -= ending[last]


def log_size(mu: Composition, log_cost: float) -> float:
    """Estimate the work, as log10 of machine words, given that of the arithmetic on one arrow."""
    n = len(mu)
    sizes = [log10(n * n)]
    for columns, colours, log_arrows in stretches(mu):
        listing = log10(n * colours) + log_arrows
        # Finding a turn's weights takes as long as about a hundred arrows.
        adding = log10(columns * colours) + max(log_arrows, 2) + log_cost
        sizes += [listing, adding]
    largest = max(sizes)
    return largest + log10(sum(10 ** (size - largest) for size in sizes))
