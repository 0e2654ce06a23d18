"""Nonsymmetric Jack polynomials: the limit of f with one parameter (Chapter 14 of the book)."""

import reprlib

from .._algebra.polynomial import Polynomial, map_coefficients
from .._algebra.rational import substituter
from .._parts.size import LIMIT, check_size
from .._routes import jack as engine
from .._support import read
from .._support.kinds import Integers, Scalar
from .shifting import lowered, raised


def jack(mu: Integers, *, alpha: Scalar | None = None, limit: float = LIMIT) -> Polynomial:
    """Return the nonsymmetric Jack polynomial: `f_μ` at `q = t^α`, as t tends to 1.

    >>> jack((0, 1))
    x2 + 1/(1 + alpha)*x1
    """
    at_alpha = substituter({"alpha": alpha})
    mu = read.composition(mu, negative=True)
    shift = min(mu)
    parts = lowered(mu, shift)
    check_size(f"the Jack polynomial of {reprlib.repr(mu)}", engine.log_size(parts), limit)
    result = raised(engine.jack(parts), shift)
    return result if alpha is None else map_coefficients(result, at_alpha)
