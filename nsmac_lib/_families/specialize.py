"""Give q and t their values: early if that is safe, since it is much faster, or else at the end."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import TypeVar

from flint import fmpq

from .._algebra import rational
from .._algebra.polynomial import Polynomial
from .._algebra.rational import RationalFunction
from .._floats.divisors import zero_hooks
from .._floats.points import Number
from .._parts import bounds, moves
from .._parts.hooks import Hooks
from .._parts.rings import Line, Rationals, Ring
from .._support import read
from .._support.kinds import Scalar
from ..compositions import Composition

_Answer = TypeVar("_Answer", Polynomial, RationalFunction)


def specialized(
    compute: Callable[[Ring], _Answer | None],
    mu: Composition,
    q: Scalar | None,
    t: Scalar | None,
    denominator: Callable[[Composition], Hooks] = moves.denominator,
) -> _Answer:
    """Compute in the cheapest ring that serves.

    An engine may divide by things that its answer does not contain, such as t. If one of them
    is zero in some ring, ``compute`` returns None, and the next ring has a symbol in its place.
    """
    for ring in _cheap_rings(mu, q, t, denominator):
        answer = compute(ring)
        if answer is not None:
            return _at_expressions(answer, q, t)
    return substituted(compute, q, t)


def substituted(
    compute: Callable[[Ring], _Answer | None], q: Scalar | None, t: Scalar | None
) -> _Answer:
    """Compute with symbols, and put the values in afterwards."""
    _number(q, "q")  # a bad value is reported before the work, and not after it
    _number(t, "t")
    answer = compute(Ring())
    assert answer is not None  # no divisor vanishes while q and t are symbols
    return answer.subs(q=_unless_itself(q, "q"), t=_unless_itself(t, "t"))


def _unless_itself(value: Scalar | None, name: str) -> Scalar | None:
    """Return None for a parameter that is given as its own symbol."""
    return None if rational.value_of(name, value) == rational.value_of(name, None) else value


def _at_expressions(answer: _Answer, q: Scalar | None, t: Scalar | None) -> _Answer:
    """Put in the values that are not numbers.

    The numbers are in already, so with q = 2 and t = q the new q stays a symbol, as it must.
    """
    given = {"q": q, "t": t}
    symbolic = [name for name, value in given.items() if _number(value, name) is None]
    return answer.subs({name: _unless_itself(given[name], name) for name in symbolic})


def _cheap_rings(
    mu: Composition, q: Scalar | None, t: Scalar | None, denominator: Callable[[Composition], Hooks]
) -> Iterator[Ring]:
    """Yield the rings with numbers in them that are worth trying, the cheapest first."""
    q_number = _number(q, "q")
    t_number = _number(t, "t")
    if q_number is None or t_number is None:
        if q_number is not None:
            yield Line(q=q_number)
        if t_number is not None:
            yield Line(t=t_number)
        return
    if not bounds.is_countable(mu):  # too many hooks to list, so no line can be trusted
        yield Rationals(q_number, t_number)
        return
    if zero_hooks(denominator(mu), _rounded(q_number, q), _rounded(t_number, t)):
        return  # it may still cancel, which only lowest terms can show
    yield Rationals(q_number, t_number)
    # The answer is continuous at this point, so any line through it will do.
    if t_number == 0:
        yield Line(q=q_number, finally_at=t_number)
    else:
        yield Line(t=t_number, finally_at=q_number)


def _number(value: Scalar | None, name: str) -> Fraction | None:
    """Return a parameter's value if it is a number, and None if it is symbolic."""
    if value is None:
        return None
    given = rational.scalar(value, name)
    return None if given.parameters else given.as_fraction()


def _rounded(number: Fraction, given: Scalar | None) -> Number:
    return Number(fmpq(*number.as_integer_ratio()), fmpq(0), read.rounding(given))
