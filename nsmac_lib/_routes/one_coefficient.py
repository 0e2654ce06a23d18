"""One coefficient of f^rho_mu, from only the part of the lattice that can give its monomial.

A state of ``lattice`` gains the exponents that are still wanted, and is dropped as soon as the
rest of the cylinder cannot supply them. How much is left shows only as the steps are listed,
so this engine counts its size as it goes.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from math import log10
from typing import NamedTuple

from .._algebra.polynomial import Exponents
from .._algebra.rational import RationalFunction
from .._parts import bounds
from .._parts.rings import Ring
from .._parts.steps import Rows, Turn, entering_rows, steps
from ..compositions import Composition
from . import lattice

_WORDS_PER_STEP = 4500  # at least; with this, the default limit is met within a second


class _State(NamedTuple):
    rows: Rows
    wanted: Exponents


def _can_supply(wanted: Exponents, slices: Sequence[int]) -> bool:
    """Test whether slices with these numbers of paths can give x^wanted (Gale and Ryser).

    A slice gives each row at most one step, so it gives any k rows at most k.
    """
    if min(wanted) < 0:
        return False
    largest_totals = accumulate(sorted(wanted, reverse=True))
    return all(
        total <= sum(min(k, paths) for paths in slices) for k, total in enumerate(largest_totals, 1)
    )


def coefficient(
    mu: Composition, nu: Exponents, rho: Composition, ring: Ring, guard: Callable[[float], None]
) -> RationalFunction | None:
    """Return the coefficient of x^nu, or None as ``lattice.f`` does.

    ``guard`` is told log10 of the size so far, again and again, and may raise an error.
    """
    n = len(mu)
    numerator = bounds.of_f(mu, ring).numerator
    guard(log10((sum(mu) + n) * (n + max(mu)) * 60 + numerator.words))
    words_per_step = _WORDS_PER_STEP + 150 * n + max(numerator.words // 20, numerator.time)
    steps_listed = 0

    @cache
    def slices_after(turn: Turn) -> list[int]:
        """Count the paths that have still to cross the next slice, and each later one."""
        larger_colours = sum(part > turn.column for part in mu[turn.colour :])
        later = [sum(part > column for part in mu) for column in range(turn.column + 1, max(mu))]
        return [larger_colours, *later]

    @cache
    def is_possible(wanted: Exponents, turn: Turn) -> bool:
        return _can_supply(wanted, slices_after(turn))

    def follow(state: _State, turn: Turn) -> Iterator[lattice.Arrow]:
        nonlocal steps_listed
        options = list(steps(state.rows, turn, n))
        steps_listed += len(options)
        guard(log10(steps_listed * words_per_step))
        for step in options:
            wanted = list(state.wanted)
            if step.exit_row is not None:
                wanted[step.exit_row - 1] -= 1
            target = _State(step.rows, tuple(wanted))
            if is_possible(target.wanted, turn):
                yield target, step.exit_row, step.share

    layers = lattice.list_layers(mu, [_State(entering_rows(rho), nu)], follow)
    totals = lattice.add_up(mu, layers, ring, variables={})
    if totals is None:
        return None
    return sum(totals.values(), RationalFunction(0))
