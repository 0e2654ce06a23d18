"""The lattice at a point, where a state holds one number and no polynomial (Chapter 18).

This gives weights to the arrows of ``tables``, and carries sums along them. The functions use
only + - * and /, so they serve for exact numbers, balls and arrays alike.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from ..compositions import Composition
from .hooks import Hook
from .steps import turns
from .tables import Layer, Table

Value: TypeAlias = Any  # a number in the arithmetic at hand


class Place(NamedTuple):
    """A value for each variable and parameter."""

    x: Sequence[Value]
    q: Value
    t: Value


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
        return [t_powers[kind.passed] for kind in table.kinds]
    if table.choices > 1:
        upwards = (1 - t) / (1 - monomial(turn.hook, q, t))
        over_the_seam = upwards * power(q, turn.q_power) * power(t, turn.t_power)
    result = []
    for exit_row, passed, changes_row, crosses_seam in table.kinds:
        assert exit_row is not None
        weight = x[exit_row - 1] * t_powers[passed]
        if changes_row:
            weight = weight * (over_the_seam if crosses_seam else upwards)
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
