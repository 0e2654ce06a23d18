"""Read a point whose coordinates are scalars or arrays, of any library and any precision."""

import cmath
import math
import numbers
import reprlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from itertools import zip_longest
from typing import Any, NamedTuple, TypeAlias

from flint import fmpq

from .._algebra.foreign import is_sympy
from .._algebra.rational import RationalFunction
from .._support import read

Array: TypeAlias = Any  # NumPy's, which is imported only once an array is met
Index: TypeAlias = tuple[int, ...]

DOUBLE = 53  # bits
_DOUBLE_ROUNDING = read.rounding(1.0)


class Number(NamedTuple):
    """The exact number that a scalar stands for."""

    real: fmpq
    imag: fmpq
    rounding: Fraction  # its relative error, which is 0 unless it was given as a float

    def height(self) -> int:
        """Measure the number's length, in bits."""
        return int(self.real.height_bits() + self.imag.height_bits())


# An infinity or a nan stands for no number, so it stays a float.
Coordinate: TypeAlias = Number | float


class Point(NamedTuple):
    """Some coordinates, and the kind of result that they ask for."""

    coordinates: list[Coordinate | Array]  # each array keeps its own shape and dtype
    shape: Index  # that of all the arrays broadcast together, or () if there is none
    is_complex: bool
    bits: int  # the greatest precision of a float of mpmath, SymPy or SageMath; at least 53
    finest: Any  # the float that has this precision, if it is above 53
    layout: Any  # the labels and masks of the arrays, as a ``labels.Layout``; or None

    def at(self, index: Index) -> list[Coordinate]:
        """Return the coordinates at one place in ``shape``."""
        return [self._entry(value, index) for value in self.coordinates]

    def _entry(self, value: Coordinate | Array, index: Index) -> Coordinate:
        if isinstance(value, Number | float):
            return value
        places = zip(index[-value.ndim :], value.shape, strict=True)
        entry = value[tuple(i % length for i, length in places)]  # a length of 1 is broadcast
        return _coordinate(entry, "an entry of an array", self.bits)


def read_point(values: Mapping[str, Any], unused: Iterable[Any] = ()) -> Point:
    """Read named values, in order. Those that are ``unused`` add only to the shape and precision.

    >>> point = read_point({"x1": [1, 2, 3], "q": 0.1}, unused=[[[0], [0]]])
    >>> point.shape, [number.real for number in point.at((1, 2))]
    ((2, 3), [3, 1/10])
    """
    everything = [*values.values(), *unused]
    layout = None
    if any(isinstance(each, list | tuple | range) or hasattr(each, "ndim") for each in everything):
        from . import labels  # it needs NumPy

        everything, layout = labels.stripped(everything)
    given = dict(zip(values, everything, strict=False))
    for name, value in zip_longest(values, everything, fillvalue="a value"):
        _require_numbers(value, name)
    floats = [part for value in everything for part in _foreign_floats(value)]
    finest = max(floats, key=read.precision, default=0.0)
    bits = max(read.precision(finest), DOUBLE)
    coordinates = [
        value if is_array(value) else _coordinate(value, name, bits)
        for name, value in given.items()
    ]
    return Point(
        coordinates=coordinates,
        shape=_shape([value for value in everything if is_array(value)]),
        is_complex=any(map(_is_complex, coordinates)),
        bits=bits,
        finest=finest if bits > DOUBLE else None,
        layout=layout,
    )


def is_array(value: object) -> bool:
    """Test for an array with at least one axis."""
    return getattr(value, "ndim", 0) > 0


def _require_numbers(value: Any, name: str) -> None:
    if is_array(value) and value.dtype.kind not in "biufcO":
        raise TypeError(f"{name} must be an array of numbers, not of {value.dtype}")


def _shape(arrays: list[Array]) -> Index:
    if not arrays:
        return ()
    import numpy

    return numpy.broadcast_shapes(*(array.shape for array in arrays))


def _foreign_floats(value: Any) -> list[Any]:
    """List the real floats in a value whose precision is not fixed by Python or NumPy."""
    if is_array(value):
        entries = value.flat if value.dtype.kind == "O" else ()
        return [part for entry in entries for part in _foreign_floats(entry)]
    if isinstance(value, int | float | complex) or hasattr(value, "dtype"):
        return []
    return [part for part in _parts(value) if read.is_float(part)]


def _parts(value: Any) -> tuple[Any, Any]:
    """Split a complex number of any library. Anything else is its own real part."""
    if isinstance(value, numbers.Real):
        return value, 0
    if is_sympy(value) and value.is_number:
        return value.as_real_imag()
    if isinstance(value, numbers.Complex):
        scalar: Any = value
        if callable(scalar.real):  # SageMath
            return scalar.real(), scalar.imag()
        return scalar.real, scalar.imag
    return value, 0


def _is_complex(value: Coordinate | Array) -> bool:
    if isinstance(value, Number):
        return value.imag != 0
    if isinstance(value, float):
        return False
    if value.dtype.kind == "O":
        entries = (_coordinate(entry, "an entry of an array", DOUBLE) for entry in value.flat)
        return any(map(_is_complex, entries))
    return value.dtype.kind == "c"


def _coordinate(value: Any, name: str, bits: int) -> Coordinate:
    """Read a scalar. A constant such as SymPy's sqrt(2) is taken to twice ``bits``."""
    if type(value) is int:  # the two usual kinds are spared the questions below
        return Number(fmpq(value), fmpq(0), Fraction(0))
    if isinstance(value, float) and math.isfinite(value):
        return Number(fmpq(*Decimal(str(value)).as_integer_ratio()), fmpq(0), _DOUBLE_ROUNDING)
    if is_sympy(value) and value.is_number and not value.is_finite:
        return math.nan if cmath.isnan(complex(value)) else math.inf
    if isinstance(value, RationalFunction) and value.parameters:
        raise TypeError(f"{name} must be a number or an array, not {reprlib.repr(value)}")
    parts = [_rational_or_float(part, bits) for part in _parts(value)]
    for part in parts:
        if read.is_float(part) and not read.printed(part).is_finite():
            return abs(float(part))
    try:
        real, imag = (read.number(part, name) for part in parts)
    except TypeError:
        return _coordinate(_as_complex(value, name), name, bits)
    rounding = max(map(read.rounding, parts))
    return Number(fmpq(*real.as_integer_ratio()), fmpq(*imag.as_integer_ratio()), rounding)


def _rational_or_float(part: Any, bits: int) -> Any:
    if is_sympy(part) and part.is_number and not part.is_Number:
        return part.evalf(math.ceil(2 * bits * math.log10(2)))
    return part


def _as_complex(value: Any, name: str) -> complex:
    """Read what is left, such as a ``bool`` or text, as Python does."""
    is_ball = hasattr(value, "mid") and hasattr(value, "rad")
    if is_ball and not _is_one_double(value):
        raise TypeError(
            f"{name} is a ball, whose radius and further digits would be lost: "
            "give float(...) or complex(...) of it, or an mpmath number for more digits"
        )
    with suppress(TypeError, ValueError):
        return complex(value)
    raise TypeError(f"{name} must be a number or an array, not {reprlib.repr(value)}")


def _is_one_double(ball: Any) -> bool:
    double = complex(ball)
    return bool(ball.rad() == 0 and ball == (double if double.imag else double.real))
