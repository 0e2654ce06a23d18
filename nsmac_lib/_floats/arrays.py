"""Evaluate a formula on arrays in double precision, with a bound on the error at each point.

A sum that meets at most k roundings is wrong by at most k units of rounding times the same sum
of absolute values. A product is wrong by at most what it gains when each factor grows by its own
error. Both hold unless a step overflows or underflows, which the processor reports.
"""

import math
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, TypeAlias

import numpy
from flint import fmpq

from .._algebra.specialization import PoleError
from .._support import read
from . import balls
from .decimals import widened
from .doubles import COMPLEX_UNIT, MARGIN, REAL_UNIT, TOLERANCE, Coefficients, by_balls
from .formula import Formula
from .horner import Powers
from .points import Array, Index, Number, Point
from .results import Estimate

_BLOCK = 2**14  # points at a time, so that the work stays in the processor's cache
_FEW = 16  # points, which balls do as soon as NumPy does
_Estimator: TypeAlias = Callable[[list[Array]], Estimate]


def estimate(formula: Formula, point: Point) -> Estimate | None:
    """Evaluate at a point that lists the parameters and then x, unless doubles cannot serve."""
    if not fits_doubles(point) or not _reports_underflow():
        return None
    unit = COMPLEX_UNIT if point.is_complex else REAL_UNIT
    parameters = point.coordinates[: len(formula.names)]
    values = numpy.empty(point.shape, complex if point.is_complex else float)
    is_sure = numpy.empty(point.shape, bool)
    numbers = [value for value in parameters if isinstance(value, Number)]
    if len(numbers) == len(parameters):
        try:
            coefficients = by_balls(formula, numbers, unit)
        except PoleError:
            values.fill(math.nan)
            is_sure.fill(True)
            return Estimate(values, is_sure)
        except balls.PrecisionError:
            return None
        estimator = partial(_total, formula, coefficients)
        coordinates = point.coordinates[len(parameters) :]
    else:
        estimator = partial(_whole, formula, unit, max(map(rounding_of, parameters)))
        coordinates = point.coordinates
    with numpy.errstate(all="ignore", over="raise", under="raise"):
        doubles = [as_doubles(value) for value in coordinates]
        for block, parts in _blocks(doubles, point.shape):
            values[block], is_sure[block] = _in_range(estimator, parts)
    return Estimate(values, is_sure)


# Into doubles


def fits_doubles(point: Point) -> bool:
    has_objects = any(getattr(value, "dtype", None) == "O" for value in point.coordinates)
    return not has_objects and point.finest is None


def as_doubles(value: Number | float | Array) -> Array:
    """Round each number that a coordinate stands for. One that is out of range becomes nan."""
    if isinstance(value, Number):
        if value.imag:
            return numpy.complex128(complex(_double(value.real), _double(value.imag)))
        return numpy.float64(_double(value.real))
    if isinstance(value, float):
        return numpy.float64(math.nan)
    double = complex if value.dtype.kind == "c" else float
    if value.dtype.kind in "biu" or value.dtype == double:
        return value.astype(double, copy=False)
    if value.dtype.kind == "c":
        return as_doubles(value.real) + 1j * as_doubles(value.imag)
    if value.itemsize < 8:
        return widened(value)
    with numpy.errstate(all="ignore"):
        rounded = value.astype(float)
    return numpy.where((abs(rounded) >= sys.float_info.min) | (value == 0), rounded, math.nan)


def _double(number: fmpq) -> float:
    try:
        rounded = int(number.p) / int(number.q)
    except OverflowError:
        return math.nan
    return rounded if not number or abs(rounded) >= sys.float_info.min else math.nan


def rounding_of(value: Number | float | Array) -> float:
    if isinstance(value, Number):
        return float(value.rounding)
    return float(read.rounding(numpy.asarray(value).real.dtype.type(0)))


def _blocks(doubles: list[Array], shape: Index) -> Iterator[tuple[Any, list[Array]]]:
    """Cut along the longest axis. An array that is broadcast along it is left whole."""
    axis = shape.index(max(shape)) - len(shape)
    step = max(1, _BLOCK * shape[axis] // max(1, math.prod(shape)))
    is_cut = [value.ndim >= -axis and value.shape[axis] > 1 for value in doubles]
    if not all(cut or value.ndim == 0 for value, cut in zip(doubles, is_cut, strict=True)):
        step *= 16  # the work on such an array is repeated for each block
    for start in range(0, shape[axis], step):
        block = (..., slice(start, start + step), *[slice(None)] * (-axis - 1))
        yield block, [v[block] if cut else v for v, cut in zip(doubles, is_cut, strict=True)]


# Overflow and underflow


@cache
def _reports_underflow() -> bool:
    """Test the processor. WebAssembly, for one, reports nothing."""
    try:
        with numpy.errstate(under="raise"):
            numpy.square(numpy.full(2, 1e-200))
    except FloatingPointError:
        return True
    return False


def _in_range(estimator: _Estimator, doubles: list[Array]) -> Estimate:
    """Estimate, and if a step leaves the range of floats, try the milder points on their own."""
    try:
        return estimator(doubles)
    except FloatingPointError:
        spread = numpy.broadcast_arrays(*doubles)
    flat = [array.ravel() for array in spread]
    values = numpy.zeros(flat[0].size, numpy.result_type(*flat))
    is_sure = numpy.zeros(values.size, bool)
    if values.size > _FEW:
        with numpy.errstate(all="ignore"):
            extremity = sum(abs(numpy.frexp(abs(array))[1]) for array in flat)
        for half in numpy.array_split(numpy.argsort(extremity), 2):
            part = _in_range(estimator, [array[half] for array in flat])
            values = values.astype(numpy.result_type(values, part.values), copy=False)
            values[half], is_sure[half] = part
    return Estimate(values.reshape(spread[0].shape), is_sure.reshape(spread[0].shape))


def _size(value: Array) -> Array:
    """Return the absolute value. A subnormal float, which is far from its decimal, underflows."""
    return abs(value) * (1 + 2 * REAL_UNIT)


# The bounds


def _by_doubles(
    formula: Formula, parameters: list[Array], unit: float, rounding: float
) -> Coefficients:
    """Find the coefficients at arrays. An error is nan wherever a pole may be near."""
    powers = Powers(parameters)
    sizes = Powers([_size(value) for value in parameters])
    factors = []
    worst = []  # each factor's absolute value, moved by its error so that a coefficient grows
    for factor in formula.factors:
        integers = [float(c) if c.bit_length() < 1000 else math.nan for c in factor.integers]
        value = factor.plan(integers, powers)
        size = factor.plan([abs(c) for c in integers], sizes)
        relative = (factor.plan.roundings + MARGIN) * unit
        factors.append(value)
        if factor.is_divisor:
            least = abs(value) - relative * size
            is_clear = least > factor.plan.degree * rounding * size
            worst.append(numpy.where(is_clear, least, math.nan))
        else:
            worst.append(abs(value) + relative * size)
    constants = [_double(c) for c in formula.constants]
    values = formula.multiplied(constants, factors)
    growth = 1 + (formula.plan.roundings + MARGIN) * unit
    largest = formula.multiplied([growth * abs(c) for c in constants], worst)
    return Coefficients(values, [top - abs(c) for top, c in zip(largest, values, strict=True)])


def _total(formula: Formula, coefficients: Coefficients, x: list[Array]) -> Estimate:
    value = formula.total(coefficients.values, x)
    error = formula.total(coefficients.errors, [_size(each) for each in x])
    is_sure = (error <= TOLERANCE * abs(value)) & numpy.isfinite(value)
    for each in x:
        is_finite = numpy.isfinite(each)
        if not is_finite.all():  # the value may not show it, as in 1/x
            is_sure = is_sure & is_finite
    return Estimate(value, is_sure)


def _whole(formula: Formula, unit: float, rounding: float, doubles: list[Array]) -> Estimate:
    count = len(formula.names)
    return _total(formula, _by_doubles(formula, doubles[:count], unit, rounding), doubles[count:])
