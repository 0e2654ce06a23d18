"""Read one number, whether it is Python's, NumPy's, FLINT's, SymPy's or SageMath's."""

import math
import numbers
import reprlib
from collections.abc import Callable
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import Any, NamedTuple, SupportsInt

from flint import fmpq, fmpz

_DOUBLE_PRECISION = 53
_LONGEST = 10**6  # the largest power of ten that is written out


def _attribute(value: SupportsInt | Callable[[], SupportsInt]) -> int:
    """Read an attribute that is a number in Python, but a method in SageMath."""
    return int(value() if callable(value) else value)


@numbers.Rational.register
class _Coprime(NamedTuple):
    """``Fraction`` copies a ``Rational`` as it is. Its own gcd takes seconds on a million bits."""

    numerator: int
    denominator: int


def number(value: Any, name: str) -> Fraction:
    """Read an exact number. A float means the decimal that it prints as."""
    if isinstance(value, bool):
        raise TypeError(f"{name} must be a number, not {value}")
    if isinstance(value, fmpq):
        coprime: Any = _Coprime(int(value.p), int(value.q))
        return Fraction(coprime)
    if isinstance(value, numbers.Rational | fmpz):
        return Fraction(_attribute(value.numerator), _attribute(value.denominator))
    if is_float(value) or isinstance(value, Decimal):
        decimal = printed(value)
        if not decimal.is_finite():
            raise ValueError(f"{name} must be finite, not {value}")
        if decimal and abs(decimal.adjusted()) > _LONGEST:
            raise ValueError(f"{name} = {value} has too many digits to be held exactly")
        return Fraction(decimal)
    if hasattr(value, "as_fraction"):
        return Fraction(value.as_fraction())
    raise TypeError(
        f"{name} must be an int, a Fraction, a SymPy rational or a float, not {reprlib.repr(value)}"
    )


def is_float(value: object) -> bool:
    """Test for a real floating-point number, of any library and any precision."""
    return isinstance(value, numbers.Real) and not isinstance(value, numbers.Rational)


def precision(value: Any) -> int:
    """Return the number of significant bits in a float."""
    if hasattr(value, "dtype"):
        import numpy

        return numpy.finfo(value.dtype).nmant + 1
    return _stated_precision(value) or _DOUBLE_PRECISION


def _stated_precision(value: Any) -> int | None:
    """Return the precision of a float whose library lets the user choose it."""
    if _is_mpmath(value):  # it may have been made while the precision was higher
        *_, length = value._mpf_  # noqa: SLF001
        return max(value.context.prec, length)
    for attribute in ("_prec", "prec", "precision"):  # SymPy, SageMath, gmpy2
        if hasattr(value, attribute):
            return _attribute(getattr(value, attribute))
    return None


def _is_mpmath(value: object) -> bool:
    return hasattr(value, "_mpf_") and hasattr(value, "context")


def printed(value: Any) -> Decimal:
    """Return the decimal that a float prints as, at its own precision."""
    if _is_mpmath(value):
        digits = max(1, round(precision(value) * math.log10(2)) - 1)  # as mpmath counts them
        return Decimal(value.context.nstr(value, digits))
    try:
        return Decimal(str(value))
    except InvalidOperation:
        raise ValueError(f"{value} does not print as a decimal") from None


def binary(value: Any) -> Fraction | float:
    """Return the value that a float has in memory. An infinity or a nan stays a float."""
    if not printed(value).is_finite():
        return float(value)
    if hasattr(value, "_mpf_"):  # mpmath and SymPy
        sign, mantissa, exponent, _ = value._mpf_  # noqa: SLF001
        return (-1) ** sign * int(mantissa) * Fraction(2) ** int(exponent)
    return Fraction(*map(int, value.as_integer_ratio()))


def rounding(value: object) -> Fraction:
    """Bound the relative error of a float, once it is printed. An exact value has none."""
    if not is_float(value):
        return Fraction(0)
    bits = precision(value)
    trusted_bits = 8 * bits // 9  # arithmetic may have spoiled the last few
    if _stated_precision(value):  # printing drops up to two digits, however few there are
        trusted_bits = min(trusted_bits, max(bits - 6, bits // 2))
    return Fraction(1, 2**trusted_bits)


def integer(value: object, name: str) -> int:
    """Read a whole number of any numeric type."""
    if type(value) is int:
        return value
    try:
        exact = number(value, name)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {reprlib.repr(value)}") from None
    if exact.denominator != 1:
        raise ValueError(f"{name} must be an integer, not {value}")
    return exact.numerator


def index(value: object, name: str, first: int, last: float = math.inf) -> int:
    """Read an integer between ``first`` and ``last``."""
    result = value if type(value) is int else integer(value, name)  # spare the usual case a call
    if not first <= result <= last:
        bounds = f"at least {first}" if last == math.inf else f"between {first} and {last}"
        raise ValueError(f"{name} must be {bounds}, not {result}")
    return result
