"""Many fractions over one denominator, so that adding them needs no gcd."""

from collections.abc import Mapping
from functools import reduce
from typing import NamedTuple

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from .._algebra.polynomial import Exponents
from .._algebra.rational import RationalFunction, top_and_bottom, within


class Fractions(NamedTuple):
    """A polynomial, as a numerator for each monomial, and their common denominator."""

    tops: dict[Exponents, fmpz_mpoly]
    bottom: fmpz_mpoly

    def negated(self) -> "Fractions":
        return Fractions(self.tops, -self.bottom)


def each_term(terms: Mapping[Exponents, RationalFunction], ring: fmpz_mpoly_ctx) -> list[Fractions]:
    """Write each term over its own denominator, in a ring that has all the parameters."""
    summands = []
    for nu, c in terms.items():
        top, bottom = top_and_bottom(within(c, ring))
        summands.append(Fractions({nu: top}, bottom))
    return summands


def total(summands: list[Fractions]) -> Fractions:
    """Add up over the least common denominator, and drop the terms that cancel."""
    longest_first = sorted([summand.bottom for summand in summands], key=len, reverse=True)
    common = reduce(_least_common_multiple, longest_first)
    tops: dict[Exponents, fmpz_mpoly] = {}
    for summand in summands:
        scale = common / summand.bottom
        for nu, top in summand.tops.items():
            if nu in tops:
                tops[nu] += top * scale
            else:
                tops[nu] = top * scale
    return Fractions({nu: top for nu, top in tops.items() if top}, common)


def _least_common_multiple(a: fmpz_mpoly, b: fmpz_mpoly) -> fmpz_mpoly:
    if (a % b).is_zero():  # the usual case, and a division is cheaper than a gcd
        return a
    return a * (b / a.gcd(b))


def cancelled(p: Fractions) -> Fractions:
    """Remove the factor that the denominator shares with all the numerators.

    Without this, denominators pile up from orbit to orbit, and an expansion in the f_mu can take
    four times as long.
    """
    shared = p.bottom
    for top in p.tops.values():
        shared = shared.gcd(top)
    return Fractions({nu: top / shared for nu, top in p.tops.items()}, p.bottom / shared)
