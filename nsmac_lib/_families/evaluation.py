"""Choose the way to a value of f: by the lattice, or by the polynomial after all."""

import reprlib
from fractions import Fraction
from functools import cached_property
from math import inf, log10, prod
from typing import Any

from flint import acb

from .._algebra import rational
from .._algebra.limits import TooLargeError
from .._algebra.monomials import Exponents
from .._algebra.poles import WITHIN_ROUNDING
from .._algebra.polynomial import Polynomial, terms_of
from .._algebra.rational import PoleError
from .._floats import balls
from .._floats.divisors import zero_hooks
from .._floats.points import Number, Point
from .._floats.results import BallAt, Estimate
from .._formats.numeric import PolynomialFunction
from .._parts import transfer
from .._parts.bounds import is_countable
from .._parts.hooks import Hook
from .._parts.size import check_size, read_limit
from .._routes import values
from .._support import read
from ..compositions import Composition
from .macdonald import f
from .shifting import lowered

FEWER_ROWS = "take fewer rows, fewer parts above the smallest, or smaller parts"

_LOG_QUICK = 5  # work that is over too soon to be worth a choice
_LOG_MARGIN = 0.5  # the polynomial must also be evaluated
_LOG_ENDLESS = 300  # a limit must fit in a float
_LOG_PROBE = 7.5  # the most work that is spent to spare the polynomial: a few seconds
_PROBES = 3  # hooks to try at one point. At q = t = 1 all of them vanish


def vanishing(hook: Exponents) -> str:
    a, b = hook
    return f"the divisor 1 - {rational.q**a * rational.t**b} vanishes"


class Request:
    """One polynomial, at one point or at an array of them."""

    def __init__(self, mu: Composition, rho: Composition, point: Point, limit: float) -> None:
        self._mu = mu
        self._rho = rho
        self._point = point
        self._limit = limit
        self._log_limit = read_limit(limit)
        self._shift = min(mu)
        self._lowest = lowered(mu, self._shift)
        self._proved: dict[tuple[Number, ...], bool] = {}  # by probe: whether it shows a pole
        self._deciding: _Function | None = None

    def exact(self, numbers: list[Number]) -> Fraction:
        *x, q, t = numbers
        advice = f"give floats; {FEWER_ROWS}"
        log_monomial = values.log_size_of_monomial(max(map(abs, self._mu)), x)
        self._check("the exact value", log_monomial, advice)
        log_size = values.log_size_exact(self._lowest, numbers)
        p = self._cheaper_than(log_size)
        if p is None:
            self._check("the exact value", log_size, advice)
            divisor = self._zero_divisor(numbers)
            if divisor is None:
                return read.number(values.exact(self._lowest, self._shift, self._rho, numbers), "f")
            p = self._to_decide(divisor)
        return p.evaluate([each.real for each in x], q.real, t.real)

    def in_floats(self) -> tuple[BallAt, Estimate | None]:
        """Return the way to one value, and for an array those that doubles can give."""
        point = self._point
        # A power is quick, but balls lose a bit for each bit of its exponent.
        self._check("the value", log10(1 + abs(self._shift)) / 3)
        points = prod(point.shape)
        self._check("the value", log10(1 + points * (len(self._mu) + 6)))  # to hold the arrays
        log_one = values.log_size(self._lowest, point.bits)
        # Both ways take longer with more points, so a large array says little about which is best.
        p = self._cheaper_than(log_one + log10(min(max(1, points), 100)))
        if p is not None:
            return self._by_polynomial(p)
        estimate = None
        if point.shape:
            from .._routes import array_values  # it needs NumPy

            self._check("the value", array_values.log_size(self._lowest, points))
            estimate = array_values.estimate(self._lowest, self._shift, self._rho, point)
        self._check("the value", log_one + self._log_left(estimate))
        return self._by_lattice, estimate

    def _by_polynomial(self, p: Polynomial) -> tuple[BallAt, Estimate | None]:
        log_terms = log10(1 + len(terms_of(p)))
        self._check("the value", log_terms + log10(1 + prod(self._point.shape) / 30))
        function = _Function(p)
        estimate = function.estimate(self._point)
        log_one = log_terms + log10(5) + balls.log_cost(2 * self._point.bits)
        self._check("the value", log_one + self._log_left(estimate))
        return function.ball_at(self._point.bits), estimate

    def _log_left(self, estimate: Estimate | None) -> float:
        """Count the points that are left to the balls."""
        left = prod(self._point.shape) if estimate is None else estimate.count_doubtful()
        return log10(left) if left else -inf

    def _check(self, what: str, log_size: float, advice: str = FEWER_ROWS) -> None:
        if self._point.shape:
            advice += "; or take fewer points"
        check_size(f"{what} of {reprlib.repr(self._mu)}", log_size, self._limit, advice)

    def _by_lattice(self, numbers: list[Number]) -> acb:
        bits = self._point.bits
        divisor = self._zero_divisor(numbers)
        if divisor is None:
            return values.ball(self._lowest, self._shift, self._rho, numbers, bits, self._log_limit)
        if self._deciding is None:
            self._deciding = _Function(self._to_decide(divisor))
        return self._deciding.ball_at(bits)(numbers)

    # The polynomial

    @cached_property
    def _parameters(self) -> dict[str, Fraction]:
        """Those of q and t that can go in at once: real scalars, which make no hook vanish."""
        *_, q, t = self._point.coordinates
        if not (isinstance(q, Number) and isinstance(t, Number)) or q.imag or t.imag:
            return {}
        if not is_countable(self._lowest) or self._zero_hooks(q, t):
            return {}
        return {"q": read.number(q.real, "q"), "t": read.number(t.real, "t")}

    def _polynomial(self, limit: float) -> Polynomial:
        q = self._parameters.get("q")
        t = self._parameters.get("t")
        return f(self._mu, self._rho, q=q, t=t, limit=limit)

    def _cheaper_than(self, log_size: float) -> Polynomial | None:
        """Return the polynomial, if it is much less work than this, and within the limit."""
        if log_size < min(_LOG_QUICK, self._log_limit):
            return None
        log_budget = min(log_size - _LOG_MARGIN, self._log_limit, _LOG_ENDLESS)
        try:
            return self._polynomial(10**log_budget)
        except TooLargeError:
            return None

    def _to_decide(self, divisor: str) -> Polynomial:
        try:
            return self._polynomial(self._limit)
        except TooLargeError as error:
            raise PoleError(
                f"{divisor}, so this may be a pole. Only the polynomial of shape "
                f"{reprlib.repr(self._mu)} can tell, and it is too large for the limit"
            ) from error

    # Where a weight divides by zero

    def _zero_hooks(self, q: Number, t: Number) -> list[Exponents]:
        return zero_hooks(transfer.hooks(self._lowest), q, t)

    def _zero_divisor(self, numbers: list[Number]) -> str | None:
        """Name a divisor that vanishes, if any does. Refuse a pole that is quickly proved."""
        *x, q, t = numbers
        hooks = sorted(set(self._zero_hooks(q, t)), reverse=True)  # a long hook seldom cancels
        for hook in hooks[:_PROBES]:
            if self._is_surely_a_pole(Hook(*hook), q, t):
                rounded = WITHIN_ROUNDING if q.rounding or t.rounding else ""
                raise PoleError(f"pole: {vanishing(hook)}{rounded}")
        if hooks:
            return vanishing(hooks[-1])
        for i, number in enumerate(x, 1):
            if self._shift < 0 and not (number.real or number.imag):
                return f"x{i} is 0, and a part is negative"
        return None

    def _is_surely_a_pole(self, hook: Hook, q: Number, t: Number) -> bool:
        if q.imag or t.imag or not _is_fine(hook, q, t):
            return False
        probe = tuple(values.probe(len(self._mu), hook, q, t))
        if probe not in self._proved:
            is_quick = values.log_size_exact(self._lowest, probe) < min(_LOG_PROBE, self._log_limit)
            self._proved[probe] = is_quick and values.has_pole(self._lowest, self._rho, probe)
        return self._proved[probe]


def _is_fine(hook: Hook, q: Number, t: Number) -> bool:
    """Test that rounding is too small to hide which factor of a hook vanishes."""
    return hook.q_power * q.rounding + hook.t_power * t.rounding < Fraction(1, 100)


class _Function:
    """A polynomial as a function of x, q and t, in that order, whichever of them occur."""

    def __init__(self, p: Polynomial) -> None:
        self._names = p.parameters
        self._function = PolynomialFunction(p)

    def _reordered(self, coordinates: list[Any]) -> list[Any]:
        *x, q, t = coordinates
        parameters = {"q": q, "t": t}
        return [*(parameters[name] for name in self._names), *x]

    def ball_at(self, bits: int) -> BallAt:
        return lambda numbers: self._function.ball_at(self._reordered(numbers), bits)

    def estimate(self, point: Point) -> Estimate | None:
        reordered = point._replace(coordinates=self._reordered(point.coordinates))
        return self._function.estimate(reordered)
