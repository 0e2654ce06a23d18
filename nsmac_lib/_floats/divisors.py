"""Find the divisors that vanish at a point: exactly, or within the rounding of a float."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeAlias

from flint import arb, fmpq

from .._algebra.monomials import Exponents
from .._algebra.poles import is_within_rounding
from . import balls
from .horner import Horner, Powers
from .points import DOUBLE, Number

Divisor: TypeAlias = Sequence[tuple[Exponents, int]]  # the terms of a polynomial


class Zero(NamedTuple):
    divisor: Divisor
    is_rounded: bool  # if not, it is exactly 0


def zeros(divisors: Iterable[Divisor], numbers: Sequence[Number]) -> list[Zero]:
    """Test polynomials at a point, which may be complex."""
    roundings = dict(enumerate(number.rounding for number in numbers))
    finest = max((rounding.denominator for rounding in roundings.values()), default=1)
    found = []
    with balls.precision(finest.bit_length() + 2 * DOUBLE):
        values = dict(enumerate(map(balls.ball, numbers)))
        for divisor in divisors:
            if is_within_rounding(divisor, values, roundings):
                found.append(Zero(divisor, is_rounded=True))
            elif _may_be_zero(divisor, values) and _is_zero(divisor, numbers):
                found.append(Zero(divisor, is_rounded=False))
    return found


def _may_be_zero(divisor: Divisor, values: dict[int, balls.Ball]) -> bool:
    total: Any = arb(0)
    for exponents, c in divisor:
        term: Any = c
        for place, k in enumerate(exponents):
            if k:
                term = term * values[place] ** k
        total += term
    return total.contains(0)


def _is_zero(divisor: Divisor, numbers: Sequence[Number]) -> bool:
    plan = Horner(exponents for exponents, _ in divisor)
    integers = [c for _, c in divisor]
    value = balls.accurate(lambda at: plan(integers, Powers(at)), numbers, DOUBLE, plan.degree)
    return value.is_zero()


def zero_hooks(hooks: Iterable[Exponents], q: Number, t: Number) -> list[Exponents]:
    """List the exponents (a, b), both positive, for which 1 - q**a * t**b vanishes."""
    if not (q.real or q.imag) or not (t.real or t.imag) or (_is_inside(q) and _is_inside(t)):
        return []  # the usual case, in which no hook need be listed
    binomials = ([(hook, -1), ((0, 0), 1)] for hook in hooks)
    found = [zero.divisor for zero in zeros(binomials, [q, t])]
    return [hook for (hook, _), _ in found]


def _is_inside(number: Number) -> bool:
    """Test for a number that no rounding can take out of the unit disc."""
    margin = 1 - fmpq(*number.rounding.as_integer_ratio())
    return number.real**2 + number.imag**2 < margin**2
