"""Compute with FLINT's balls, at a precision that rises until the result has enough digits.

A ball is a midpoint and a radius, and is sure to hold the true value. Its exponent is unbounded,
so it neither overflows nor underflows.
"""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from math import log10
from typing import Any, TypeAlias

from flint import acb, arb, ctx, fmpq

from .gaussian import Gaussian
from .points import Number

Ball: TypeAlias = arb | acb

# A function that uses only +, -, * and /, so that it takes balls and exact numbers alike.
Arithmetic: TypeAlias = Callable[[list[Any]], Any]

_SPARE_BITS = 8  # beyond those asked for, so that the last one is nearly always right
_RISES = (1, 2, 8, 64)  # the precisions to try, as multiples of the first
_LARGEST_EXACT = 10**8  # bits

_LOCK = threading.RLock()  # FLINT has one precision for all threads


class PrecisionError(ArithmeticError):
    """A value cancels too far for balls, and its exact form is too long to compute."""


@contextmanager
def precision(bits: int) -> Iterator[None]:
    """Set the precision of arithmetic on balls."""
    with _LOCK, ctx.workprec(bits):
        yield


def log_cost(bits: int) -> float:
    """Return log10 of the time of a product at this precision, where one of short balls takes 1."""
    return 1.6 * log10(1 + bits // 1000)


def ball(number: Number | Gaussian) -> Ball:
    """Enclose a number, at the current precision."""
    if number.imag:
        return acb(arb(number.real), arb(number.imag))
    return arb(number.real)


def accurate(function: Arithmetic, numbers: Sequence[Number], bits: int, degree: int) -> acb:
    """Return ``function(numbers)`` to a relative error below ``2**-bits``. A true 0 is exact.

    No precision can show that a value is 0, so the last try is in exact numbers. The function's
    ``degree`` tells what that would cost, and if it is too much this raises ``PrecisionError``.
    A divisor that is exactly 0 raises ``ZeroDivisionError``.

    >>> tenth = Number(fmpq(1, 10), fmpq(0), rounding=0)
    >>> accurate(lambda x: 10 * x[0] - 1, [tenth], bits=53, degree=1).is_zero()
    True
    """
    first = 2 * bits + _SPARE_BITS
    exact_size = degree * max(map(Number.height, numbers), default=0)
    for rise in _RISES:
        if rise > 2 and exact_size < rise * first:
            break  # exact numbers are the shorter
        with precision(rise * first):
            result = acb(function([ball(number) for number in numbers]))
        if result.is_finite() and result.rel_accuracy_bits() >= bits + _SPARE_BITS:
            return result
    if exact_size > _LARGEST_EXACT:
        raise PrecisionError(f"the terms cancel to more than {_RISES[-1] * first} bits")
    exact = function([_exact(number) for number in numbers])
    with precision(first):
        return acb(ball(exact) if isinstance(exact, Gaussian) else exact)


def _exact(number: Number) -> fmpq | Gaussian:
    return Gaussian(number.real, number.imag) if number.imag else number.real
