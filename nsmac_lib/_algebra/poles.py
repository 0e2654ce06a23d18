"""The one test for a float at a pole. docs/floats.md has the roundings."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from flint import fmpq

from .monomials import Exponents

WITHIN_ROUNDING = ", to within the rounding of a float"

Terms: TypeAlias = Iterable[tuple[Exponents, int]]


def is_within_rounding(
    factor: Terms, values: Mapping[int, Any], roundings: Mapping[int, Fraction]
) -> bool:
    """Test whether the rounding of one float z can account for all of a factor's value F.

    That is so if |F| < |z dF/dz| * rounding. The values are exact numbers or balls, by their
    place among the exponents. If some places have none, F is still a polynomial in those, and
    is measured by its largest coefficient.

    >>> one_less_qt = [((0, 0), 1), ((1, 1), -1)]
    >>> is_within_rounding(one_less_qt, {0: fmpq(3), 1: fmpq(333, 1000)}, {1: Fraction(1, 500)})
    True
    """
    floats = [place for place, rounding in roundings.items() if rounding]
    if not floats:
        return False
    here: dict[Exponents, Any] = defaultdict(int)
    slopes: dict[tuple[int, Exponents], Any] = defaultdict(int)
    for exponents, term in factor:
        for place, value in values.items():
            if exponents[place]:
                term = term * value ** exponents[place]
        rest = tuple([k for place, k in enumerate(exponents) if place not in values])
        here[rest] += term
        for place in floats:
            if exponents[place]:
                slopes[place, rest] += exponents[place] * term
    for (place, _), slope in slopes.items():
        slack = abs(slope) * fmpq(*roundings[place].as_integer_ratio())
        if all(abs(coefficient) < slack for coefficient in here.values()):
            return True
    return False
