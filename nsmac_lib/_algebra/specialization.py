"""Put values into a fraction of FLINT's polynomials, and name the factor to blame at a pole."""

from collections.abc import Mapping, Sequence
from decimal import Context
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from flint import fmpq, fmpq_mpoly, fmpz_mpoly, fmpz_mpoly_ctx

from . import printing
from .poles import WITHIN_ROUNDING, is_within_rounding
from .rings import cleared, context, generator, plain_terms


class PoleError(ZeroDivisionError):
    """A denominator vanishes at the values that were asked for."""


class Value(NamedTuple):
    """What is put for one parameter: the fraction ``top/bottom``."""

    top: fmpz_mpoly
    bottom: fmpz_mpoly
    number: fmpq | None  # the same fraction, if it is a constant
    rounding: Fraction  # its relative error, which is 0 unless it was given as a float


Substitution: TypeAlias = Mapping[str, Value]


def specialize(top: fmpz_mpoly, bottom: fmpz_mpoly, point: Substitution) -> list[fmpz_mpoly]:
    """Return a numerator and a denominator of ``top/bottom`` at a point, not yet cancelled."""
    new_top, new_bottom = _images([top, bottom], point)
    if new_bottom.is_zero():
        _refuse_pole(bottom, point)
    elif _may_be_near_zero(bottom, point):
        _refuse_near_pole(bottom, point)
    return [new_top, new_bottom]


def _images(polynomials: Sequence[fmpz_mpoly], point: Substitution) -> list[fmpz_mpoly]:
    """Substitute in each polynomial, and scale all by one factor that clears denominators."""
    numbers = _numbers(point)
    if len(numbers) == len(point):
        return cleared([_at_numbers(p, numbers) for p in polynomials])
    return _at_fractions(polynomials, point)


def _numbers(point: Substitution) -> dict[str, fmpq]:
    return {name: value.number for name, value in point.items() if value.number is not None}


def _at_numbers(p: fmpz_mpoly, numbers: dict[str, fmpq]) -> fmpq_mpoly:
    return fmpq_mpoly(p).subs(numbers)  # type: ignore[arg-type]


def _at_fractions(polynomials: Sequence[fmpz_mpoly], point: Substitution) -> list[fmpz_mpoly]:
    """Substitute fractions, where FLINT can substitute only polynomials.

    Let a parameter have degree at most d, and the value u/w. After scaling by w**d, its k-th
    power becomes u**k * w**(d - k), which is a monomial in two polynomials.
    """
    names = polynomials[0].context().names()
    new_names = [name for value in point.values() for name in value.top.context().names()]
    ring = context([*names, *new_names])
    tops = []
    bottoms = []
    for name in names:
        if name in point:
            tops.append(point[name].top.project_to_context(ring))
            bottoms.append(point[name].bottom.project_to_context(ring))
        else:
            tops.append(generator(ring, name))
            bottoms.append(ring.constant(1))
    return [p.compose(*tops, *bottoms, ctx=ring) for p in _homogenized(polynomials)]


def _homogenized(polynomials: Sequence[fmpz_mpoly]) -> list[fmpz_mpoly]:
    """Replace each k-th power by u**k * w**(d - k), in a ring with all the u and then all the w."""
    degrees = [max(each) for each in zip(*(p.degrees() for p in polynomials), strict=True)]
    doubled = fmpz_mpoly_ctx.get(("u", 2 * len(degrees)), "lex")
    results = []
    for p in polynomials:
        terms = {}
        for exponents, c in p.terms():
            complement = [d - k for d, k in zip(degrees, exponents, strict=True)]
            terms[*exponents, *complement] = c
        results.append(doubled.from_dict(terms))
    return results


def _vanishes(p: fmpz_mpoly, point: Substitution) -> bool:
    (image,) = _images([p], point)
    return image.is_zero()


def _height(p: fmpq_mpoly) -> fmpq:
    return max(map(abs, p.coeffs()), default=fmpq(0))


def _roundings(point: Substitution) -> dict[str, fmpq]:
    floats = {name: value.rounding for name, value in point.items() if value.rounding}
    return {name: fmpq(*rounding.as_integer_ratio()) for name, rounding in floats.items()}


def _may_be_near_zero(p: fmpz_mpoly, point: Substitution) -> bool:
    """Spare factoring: if a factor is near 0, a step of many roundings changes p out of scale."""
    numbers = _numbers(point)
    for name, rounding in _roundings(point).items():
        here = _at_numbers(p, numbers)
        moved = _at_numbers(p, numbers | {name: numbers[name] * (1 + 64 * rounding)})
        if 2 * _height(moved - here) >= _height(here):
            return True
    return False


def _refuse_pole(bottom: fmpz_mpoly, point: Substitution) -> None:
    """Raise ``PoleError`` for the first factor that vanishes."""
    for factor, _ in printing.factors(bottom).powers:
        if _vanishes(factor, point):
            shown = {name: _exactly(value) for name, value in point.items()}
            raise PoleError(_pole_message(factor, shown))


def _refuse_near_pole(bottom: fmpz_mpoly, point: Substitution) -> None:
    """Raise ``PoleError`` for the first factor that vanishes but for rounding, if there is one."""
    place = bottom.context().variable_to_index
    numbers = {place(name): number for name, number in _numbers(point).items()}
    roundings = {place(name): value.rounding for name, value in point.items()}
    for factor, _ in printing.factors(bottom).powers:
        if is_within_rounding(plain_terms(factor).items(), numbers, roundings):
            shown = {name: _as_given(value) for name, value in point.items()}
            raise PoleError(_pole_message(factor, shown) + WITHIN_ROUNDING)


def _exactly(value: Value) -> str:
    return printing.fraction(value.top, value.bottom)


def _as_given(value: Value) -> str:
    if value.rounding and value.number is not None:
        decimal = Context(prec=17).divide(int(value.number.p), int(value.number.q))
        return f"{decimal:g}"
    return _exactly(value)


def _pole_message(factor: fmpz_mpoly, shown: Mapping[str, str]) -> str:
    where = ", ".join(f"{name} = {value}" for name, value in shown.items())
    return f"pole at {where}: the factor {printing.expanded(factor)} of the denominator vanishes"
