"""The front door of ``value`` and ``sample``, which run the lattice on numbers."""

import reprlib
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property
from random import Random
from typing import Any

from flint import acb

from .._algebra import rational
from .._algebra.foreign import is_sympy
from .._algebra.limits import TooLargeError
from .._algebra.rational import PoleError
from .._floats.points import Number, Point, read_point
from .._floats.results import value_at
from .._formats.numeric import PolynomialFunction
from .._parts.size import LIMIT, check_size
from .._routes import sampler, values
from .._support import read
from .._support.kinds import Coordinate, Integer, Integers, Scalar
from .._support.progress import track
from ..compositions import Composition
from ..cylinder import Configuration
from .macdonald import f
from .shifting import lowered

_FEWER_ROWS = "take fewer rows, fewer parts above the smallest, or smaller parts"


def value(
    mu: Integers,
    x: Iterable[Coordinate] | str,
    rho: Integers | None = None,
    *,
    q: Coordinate,
    t: Coordinate,
    limit: float = LIMIT,
) -> Any:
    """Return `f^ρ_μ` at a point, by a transfer matrix that forms no polynomial.

    Exact arguments give a ``Fraction``. If any is a float, a complex number or an array, the
    result is as from :meth:`Polynomial.to_function`: ten correct digits, or a warning. Arrays
    broadcast, and ``x`` has one entry for each variable. The other arguments are those of
    :func:`f`.

    Where a weight divides by zero, only the polynomial can tell whether the pole cancels, so it
    is computed. That is where some `1 - q^a t^b` of the denominator vanishes, or where a part
    is negative and a variable is 0. If the polynomial exceeds ``limit``, the point counts as
    a pole.

    :raises PoleError: at a pole. In an array, a pole gives nan.

    >>> value((0, 1), (1, 2), q="1/2", t="1/3")
    Fraction(12, 5)
    >>> value((0, 1), (1, [2, 3]), q=0.5, t=0)
    array([2.5, 3.5])
    """
    parts = read.composition(mu, negative=True)
    request = _Request(parts, read.permutation(rho, len(parts)), limit)
    point = _read_point(x, q, t, len(parts))
    numbers = [each for each in point.coordinates if isinstance(each, Number)]
    is_scalar = len(numbers) == len(point.coordinates)
    if is_scalar and not any(number.rounding or number.imag for number in numbers):
        return request.exact(numbers)
    log_size = values.log_size(request.lowest, request.shift, point.bits)
    check_size(f"the value of {reprlib.repr(parts)}", log_size, limit, _FEWER_ROWS)
    estimate = None
    if point.shape:
        from .._routes import array_values  # it needs NumPy

        estimate = array_values.estimate(request.lowest, request.shift, request.rho, point)
    return value_at(point, lambda numbers: request.ball(numbers, point.bits), estimate)


def sample(
    mu: Integers,
    x: Iterable[Scalar] | str | None = None,
    rho: Integers | None = None,
    *,
    q: Scalar,
    t: Scalar,
    size: Integer = 1,
    seed: Integer | None = None,
    limit: float = LIMIT,
) -> list[Configuration]:
    """Draw ``size`` independent configurations, exactly in proportion to their weights.

    ``x`` is all 1 by default, and an integer ``seed`` repeats a draw. Any positive x will do, with
    `0 < q, t < 1`. The other arguments are those of :func:`f`.

    :raises ValueError: if some weight is negative, or all are 0.
    :raises PoleError: if some weight divides by zero.

    >>> sample((0, 2), x=(0, 1), q=0.5, t=0.5)[0].rows
    {1: (1,), 2: (2, 2, 2)}
    """
    parts = read.composition(mu)
    order = read.permutation(rho, len(parts))
    point = _read_point([1] * len(parts) if x is None else x, q, t, len(parts))
    numbers = [each for each in point.coordinates if isinstance(each, Number) and not each.imag]
    if len(numbers) < len(point.coordinates):
        raise ValueError("to draw a sample, q, t and each x must be one finite real number")
    size = read.index(size, "size", 0)
    random = Random(None if seed is None else read.integer(seed, "seed"))
    advice = f"{_FEWER_ROWS}; or take a smaller size"
    check_size(f"the sample of {reprlib.repr(parts)}", sampler.log_size(parts, size), limit, advice)
    *_, q_number, t_number = numbers
    divisor = _zero_hook(parts, q_number, t_number)
    if divisor:
        raise PoleError(f"the weights are not defined at this point: {divisor}")

    source = sampler.Sampler(parts, order, numbers, values.enough_bits(q_number, t_number))
    usual = "Positive x, with 0 < q, t < 1, always give probabilities"
    if source.has_negative_weight():
        raise ValueError(f"some configuration has a negative weight at this point. {usual}")
    if source.has_no_weight():
        raise ValueError(f"every configuration has weight 0 at this point. {usual}")
    return [source.draw(random) for _ in track(range(size), "samples")]


def _read_point(x: Iterable[Coordinate] | str, q: Coordinate, t: Coordinate, n: int) -> Point:
    if isinstance(x, str) or not isinstance(x, Iterable):
        x = read.integers(x, "x")
    given = {f"x{i}": each for i, each in enumerate(read.ordered(x, "x"), 1)}
    if len(given) != n:
        raise ValueError(f"x must have {n} entries, one for each part of mu, not {len(given)}")
    given |= {"q": q, "t": t}
    return read_point({name: _unwritten(each, name) for name, each in given.items()})


def _unwritten(given: Any, name: str) -> Coordinate:
    """Read text, or a formula without symbols, as :func:`f` does."""
    is_formula = is_sympy(given) and not getattr(given, "is_number", False)
    if isinstance(given, str | bool) or is_formula:
        return rational.scalar(given, name)
    return given


def _zero_hook(mu: Composition, q: Number, t: Number) -> str | None:
    """Name a hook that vanishes, if there is one."""
    hook = values.vanishing_hook(mu, q, t)
    if hook is None:
        return None
    return f"the divisor 1 - {rational.q**hook.q_power * rational.t**hook.t_power} vanishes"


class _Request:
    """One polynomial, whose values come from the lattice wherever its weights are finite."""

    def __init__(self, mu: Composition, rho: Composition, limit: float) -> None:
        self.mu = mu
        self.rho = rho
        self.limit = limit
        self.shift = min(mu)
        self.lowest = lowered(mu, self.shift)

    def exact(self, numbers: list[Number]) -> Fraction:
        log_size = values.log_size_exact(self.lowest, self.shift, numbers)
        check_size(
            f"the exact value of {reprlib.repr(self.mu)}",
            log_size,
            self.limit,
            f"give floats; {_FEWER_ROWS}",
        )
        divisor = self._zero_divisor(numbers)
        if divisor is None:
            return read.number(values.exact(self.lowest, self.shift, self.rho, numbers), "f")
        *x, q, t = (number.real for number in numbers)
        try:
            return f(self.mu, self.rho, q=q, t=t, limit=self.limit).evaluate(x)
        except TooLargeError as error:
            raise self._undecided(divisor) from error

    def ball(self, numbers: list[Number], bits: int) -> acb:
        divisor = self._zero_divisor(numbers)
        if divisor is None:
            return values.ball(self.lowest, self.shift, self.rho, numbers, bits)
        *x, q, t = numbers
        try:
            names, function = self._expanded
        except TooLargeError as error:
            raise self._undecided(divisor) from error
        parameters = {"q": q, "t": t}
        return function.ball_at([*(parameters[name] for name in names), *x], bits)

    @cached_property
    def _expanded(self) -> tuple[tuple[str, ...], PolynomialFunction]:
        p = f(self.mu, self.rho, limit=self.limit)
        return p.parameters, PolynomialFunction(p)

    def _zero_divisor(self, numbers: list[Number]) -> str | None:
        *x, q, t = numbers
        for i, number in enumerate(x, 1):
            if self.shift < 0 and not (number.real or number.imag):
                return f"x{i} is 0, and a part is negative"
        return _zero_hook(self.lowest, q, t)

    def _undecided(self, divisor: str) -> PoleError:
        return PoleError(
            f"{divisor}, so this may be a pole. Only the polynomial of shape "
            f"{reprlib.repr(self.mu)} can tell, and it is too large for the limit"
        )
