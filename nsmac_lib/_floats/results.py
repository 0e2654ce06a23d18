"""Turn balls into the kind of number that a point asks for, and warn of what is lost."""

import math
import warnings
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from flint import acb, arb

from .._algebra.foreign import is_sage, is_sympy
from .._algebra.specialization import PoleError
from .._support.progress import track
from .balls import PrecisionError
from .points import Array, Coordinate, Number, Point

BallAt: TypeAlias = Callable[[list[Number]], acb]

_SMALLEST = 2.0**-1038  # a smaller float has fewer than ten digits

_OVERFLOW = "overflow: a value is too large for a float, and is given as inf"
_UNDERFLOW = "underflow: a value is not 0, but is too small for a float to hold ten digits of it"
_ADVICE = "; give an mpmath number of more than 15 digits to get it, or use evaluate"


class Estimate(NamedTuple):
    """Values in floating point, in an array of the point's shape."""

    values: Array
    is_sure: Array  # true where the value is known to have ten digits

    def count_doubtful(self) -> int:
        return int(self.is_sure.size - self.is_sure.sum())


def value_at(point: Point, ball_at: BallAt, estimate: Estimate | None = None) -> Any:
    """Return a scalar or an array, from ``ball_at`` wherever there is no sure estimate.

    ``ball_at`` may raise ``PoleError``, which in an array becomes nan. Each kind of loss draws
    one ``RuntimeWarning``, which names the line that called the caller.
    """
    losses: set[str] = set()
    if point.shape:
        result = _array(point, ball_at, estimate, losses)
    else:
        result = _scalar(point, point.at(()), ball_at, losses)
    for loss in sorted(losses):
        warnings.warn(loss, RuntimeWarning, stacklevel=3)
    return result


def _array(point: Point, ball_at: BallAt, estimate: Estimate | None, losses: set[str]) -> Array:
    import numpy

    if estimate is None:
        kind = complex if point.is_complex else float
        values = numpy.empty(point.shape, kind if point.finest is None else object)
        estimate = Estimate(values, numpy.zeros(point.shape, bool))
    values = estimate.values
    if not estimate.is_sure.all():
        doubtful = numpy.argwhere(~estimate.is_sure).tolist()
        for index in map(tuple, track(doubtful, "points")):
            try:
                values[index] = _scalar(point, point.at(index), ball_at, losses)
            except PoleError:
                values[index] = math.nan
    return point.layout.restored(values)


def _scalar(point: Point, coordinates: list[Coordinate], ball_at: BallAt, losses: set[str]) -> Any:
    numbers = [value for value in coordinates if isinstance(value, Number)]
    if len(numbers) < len(coordinates):
        if math.inf in coordinates:
            losses.add("an infinity stands for no number, so the value there is given as nan")
        return math.nan
    try:
        result = ball_at(numbers)
    except PrecisionError as error:
        losses.add(f"no digit of a value is known, so it is given as nan: {error}")
        return math.nan
    parts = [result.real, result.imag] if point.is_complex else [result.real]
    # Beside the other part, one whose sign is unknown is negligible.
    parts = [arb(0) if part.contains(0) else part.mid() for part in parts]
    if point.finest is None:
        return _double(parts, losses)
    return _like(point.finest, parts, point.bits)


def _double(parts: list[arb], losses: set[str]) -> float | complex:
    floats = [float(part) for part in parts]
    largest = max(map(abs, floats))
    if largest == math.inf:
        losses.add(_OVERFLOW + _ADVICE)
    if largest < _SMALLEST and not all(part.is_zero() for part in parts):
        losses.add(_UNDERFLOW + _ADVICE)
    return floats[0] if len(floats) == 1 else complex(*floats)


def _like(model: Any, parts: list[arb], bits: int) -> Any:
    """Make a real or complex number in the library that ``model`` comes from."""
    pairs = [tuple(map(int, part.man_exp())) for part in parts]
    if is_sage(model):
        field = model.parent()
        reals = [field(mantissa) << exponent for mantissa, exponent in pairs]
        return reals[0] if len(reals) == 1 else field.complex_field()(*reals)
    import mpmath

    context = getattr(model, "context", mpmath.mp)
    with context.workprec(bits):
        reals = [context.mpf(pair) for pair in pairs]
        if not is_sympy(model):
            return reals[0] if len(reals) == 1 else context.mpc(*reals)
    import sympy

    reals = [sympy.Float(real, precision=bits) for real in reals]
    return reals[0] if len(reals) == 1 else reals[0] + sympy.I * reals[1]
