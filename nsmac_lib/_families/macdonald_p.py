"""Macdonald's symmetric polynomials P (Theorem 14E of the book)."""

import reprlib

from .._algebra.polynomial import Exponents, Polynomial, collect, from_nonzero_terms
from .._algebra.rational import RationalFunction
from .._parts import size
from .._parts.rings import Ring
from .._parts.size import LIMIT, SMALLER_PARTS, check_size
from .._routes import symmetric as engine
from .._support import read
from .._support.kinds import Integer, Integers, Scalar
from .._support.progress import track
from .._support.search import rearrangements
from ..compositions import Composition
from .specialize import specialized


def symmetric(
    partition: Integers,
    n: Integer,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
    limit: float = LIMIT,
) -> Polynomial:
    """Return Macdonald's P in ``n`` variables, which is zero if there are more parts than that.

    >>> symmetric((2,), 2)
    x2**2 + x1**2 + (1 + q)*(1 - t)/(1 - q*t)*x1*x2
    """
    n = read.index(n, "n", 1)
    coefficients = _coefficients(_read_partition(partition), n, q, t, limit, whole=True)
    terms: dict[Exponents, RationalFunction] = {}
    for mu, c in track(coefficients.items(), "monomials"):
        terms |= dict.fromkeys(rearrangements(_padded(mu, n)), c)
    return from_nonzero_terms(n, terms)


def symmetric_coefficients(
    partition: Integers,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
    limit: float = LIMIT,
) -> dict[Exponents, RationalFunction]:
    """Return Macdonald's P in the monomial basis, as ``{partition: coefficient}``.

    The partitions have no zero parts, and at most ``n`` others if ``n`` is given.

    >>> symmetric_coefficients((2,))
    {(2,): 1, (1, 1): (1 + q)*(1 - t)/(1 - q*t)}
    """
    parts = _read_partition(partition)
    n = max(1, sum(parts)) if n is None else read.index(n, "n", 1)
    return _coefficients(parts, n, q, t, limit, whole=False)


def _read_partition(partition: Integers) -> Composition:
    parts = read.integers(partition, "partition")
    if list(parts) != sorted(parts, reverse=True) or min(parts, default=0) < 0:
        raise ValueError(f"a partition is weakly decreasing and not negative, unlike {parts}")
    return parts


def _coefficients(
    parts: Composition, n: int, q: Scalar | None, t: Scalar | None, limit: float, whole: bool
) -> dict[Exponents, RationalFunction]:
    """Return P in the monomial basis, guarding the size of all its monomials if ``whole``."""
    # Adding 1 to all n parts multiplies P by x1 ... xn, so the engine is given the rest.
    shift = parts[n - 1] if len(parts) >= n else 0
    shape = tuple(part - shift for part in parts if part > shift)
    rows = max(1, min(n, sum(shape)))  # no partition of the answer is longer
    advice = f"take fewer variables n; give q and t as numbers; {SMALLER_PARTS}"
    if whole:
        advice = f"ask symmetric_coefficients for one term of each kind; {advice}"

    def compute(ring: Ring) -> Polynomial | None:
        """Return the terms with decreasing exponents, as a polynomial that can be specialized."""
        size.read_limit(limit)  # a bad limit is an error even if there is nothing to guard
        if any(parts[n:]):
            return from_nonzero_terms(rows, {})
        check_size(
            f"the polynomial P of {reprlib.repr(parts)}",
            engine.log_size(shape, n, ring, whole),
            limit,
            advice,
        )
        found = engine.coefficients(shape, n, ring)
        if found is None:
            return None
        return collect(rows, [(_padded(mu, rows), c) for mu, c in found.items()])

    terms = specialized(compute, shape, q, t, denominator=engine.denominator).terms()
    if shift:
        return {tuple(part + shift for part in _padded(mu, n)): c for mu, c in terms.items()}
    return {tuple(part for part in mu if part): c for mu, c in terms.items()}


def _padded(mu: Composition, length: int) -> Composition:
    return mu + (0,) * (length - len(mu))
