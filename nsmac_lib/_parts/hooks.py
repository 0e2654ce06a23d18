"""Denominators that are products of binomials 1 - q**a * t**b, and how to cancel them.

Such a binomial is called a *hook*, because a and b come from the leg and the arm of a square.
"""

from collections import Counter
from functools import lru_cache
from math import gcd
from typing import NamedTuple, TypeAlias

from flint import fmpz_mpoly, fmpz_poly
from flint.utils.flint_exceptions import DomainError

from .._algebra.rational import QT


class Hook(NamedTuple):
    """The binomial 1 - q**q_power * t**t_power."""

    q_power: int
    t_power: int


Hooks: TypeAlias = Counter[Hook]  # a product of hooks: how often each occurs


class _Irreducible(NamedTuple):
    """The cyclotomic polynomial of this order, in q**q_power * t**t_power."""

    order: int
    q_power: int
    t_power: int


def _irreducible_factors(hook: Hook) -> list[_Irreducible]:
    """Factor 1 - m**k, where the monomial m is not a power: one factor for each divisor of k."""
    k = gcd(hook.q_power, hook.t_power)
    divisors = [d for d in range(1, k + 1) if k % d == 0]
    return [_Irreducible(d, hook.q_power // k, hook.t_power // k) for d in divisors]


@lru_cache(maxsize=1024)
def _expanded(factor: _Irreducible) -> fmpz_mpoly:
    """Multiply out a factor, with the sign that makes its constant term 1."""
    coefficients = fmpz_poly.cyclotomic(factor.order).coeffs()
    sign = coefficients[0]
    return QT.from_dict(
        {(factor.q_power * k, factor.t_power * k): sign * c for k, c in enumerate(coefficients)}
    )


class TrialDivision:
    """Bring many fractions with one denominator to lowest terms, without a gcd.

    The denominator's factors are known, so each is simply tried on the numerator.
    """

    def __init__(self, hooks: Hooks) -> None:
        counts = Counter(
            factor for hook in hooks.elements() for factor in _irreducible_factors(hook)
        )
        # Factors with a long arm and a short leg cancel most often, and shorten the
        # numerator for the later trials. Taking them first saves a tenth of the time of f.
        order = sorted(counts, key=lambda factor: (factor.q_power / factor.t_power, -factor.order))
        self._factors = [(_expanded(factor), counts[factor]) for factor in order]
        self._products: dict[tuple[int, ...], fmpz_mpoly] = {}

    def cancel(self, top: fmpz_mpoly) -> tuple[fmpz_mpoly, fmpz_mpoly]:
        """Return what is left of the numerator, and of the denominator."""
        powers_left = []
        for factor, power in self._factors:
            try:
                while power:
                    top = top / factor
                    power -= 1
            except DomainError:  # FLINT's way to say that it does not divide, and its quickest
                pass
            powers_left.append(power)
        return top, self._product(tuple(powers_left))

    def _product(self, powers: tuple[int, ...]) -> fmpz_mpoly:
        """Multiply the factors to these powers. Many fractions are left with the same ones."""
        if powers not in self._products:
            product = QT.constant(1)
            for (factor, _), power in zip(self._factors, powers, strict=True):
                if power:
                    product *= factor**power
            self._products[powers] = product
        return self._products[powers]
