"""The front door of f and E: read the input, guard the size, and choose an engine and a ring."""

import reprlib
from functools import partial

from .._algebra import rational
from .._algebra.limits import TooLargeError
from .._algebra.polynomial import Polynomial
from .._algebra.rational import RationalFunction
from .._parts import size
from .._parts.rings import Ring
from .._parts.size import LIMIT, check_size
from .._parts.steps import entering_rows
from .._routes import eigen, fillings, inverted, lattice, one_coefficient, recursion
from .._support import read
from .._support.kinds import Integers, Scalar
from ..compositions import Composition
from ..hecke import reverse
from .shifting import lowered, raised
from .specialize import specialized, substituted

# Each engine has the functions f(mu, rho, ring) and log_size(mu, rho, ring).
_ENGINES = {"recursion": recursion, "lattice": lattice, "fillings": fillings, "eigen": eigen}
_SYMBOLIC_ONLY = ("fillings", "eigen")


def _read_method(method: str) -> str:
    known = ("auto", *_ENGINES)
    if method not in known:
        raise ValueError(f"unknown method {method!r}: choose from {known}")
    return "recursion" if method == "auto" else method


def _by_method(mu: Composition, method: str) -> str:
    return f"the polynomial of shape {reprlib.repr(mu)} by method '{method}'"


def _cheaper(method: str, ring: Ring) -> str:
    cheaper = []
    if method != "recursion":
        cheaper.append("use method='recursion'")
    if ring.q_value is None or ring.t_value is None:
        cheaper.append("give q and t as numbers that avoid the zeros of the denominator")
    cheaper += ["ask coefficient(mu, nu) for single terms", "take fewer or smaller parts"]
    return "; ".join(cheaper)


def f(
    mu: Integers,
    rho: Integers | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
    method: str = "auto",
    limit: float = LIMIT,
) -> Polynomial:
    """Return the nonsymmetric Macdonald polynomial `f_μ`, or `f^ρ_μ`, exactly.

    :param mu: integers, as a sequence, an array or text. Negative parts give a Laurent
        polynomial.
    :param rho: a permutation of 1, ..., n: the colours entering from the bottom row up.
    :param q: a number or a rational function; symbolic by default.
    :param t: likewise. A float stands for the decimal that it prints as.
    :param method: ``"recursion"``, which ``"auto"`` chooses; ``"lattice"`` (Theorem 4.2);
        ``"fillings"`` (Proposition 5.8); or ``"eigen"`` (Proposition 2.3).
    :param limit: the largest estimated size to attempt, in machine words.
    :raises PoleError: if a coefficient, in lowest terms, is not finite at q and t.
    :raises TooLargeError: if the estimate exceeds ``limit``.

    >>> f((0, 1))
    x2 + q*(1 - t)/(1 - q*t)*x1
    >>> f("0, 1", q=2, t=0.25)
    x2 + 3*x1
    >>> f((0, 2, 1), method="lattice") == f((0, 2, 1), method="eigen")
    True
    """
    parts = read.composition(mu, negative=True)
    order = read.permutation(rho, len(parts))
    method = _read_method(method)
    engine = _ENGINES[method]
    # The paper's routes are there as checks, so they shift the parts only if they must.
    shift = min(parts) if method == "recursion" else min(0, *parts)
    parts = lowered(parts, shift)

    def compute(ring: Ring) -> Polynomial | None:
        log_size = engine.log_size(parts, order, ring)
        check_size(_by_method(parts, method), log_size, limit, _cheaper(method, ring))
        return engine.f(parts, order, ring)

    if method in _SYMBOLIC_ONLY:
        return raised(substituted(compute, q, t), shift)
    return raised(specialized(compute, parts, q, t), shift)


def E(
    mu: Integers,
    *,
    convention: str = "paper",
    basement: Integers | None = None,
    q: Scalar | None = None,
    t: Scalar | None = None,
    method: str = "auto",
    limit: float = LIMIT,
) -> Polynomial:
    """Return `E_μ`, in the paper's convention or in that of Haglund, Haiman and Loehr.

    ``convention="hhl"`` is what SageMath calls ``E``, and only it takes a ``basement``
    (Sage's ``pi``). The other arguments are those of :func:`f`.

    >>> E((1, 0))
    q*(1 - t)/(1 - q*t)*x2 + x1
    >>> E((0, 1), convention="hhl")
    x2 + (1 - t)/(1 - q*t)*x1
    """
    parts = read.composition(mu, negative=True)
    if convention not in ("paper", "hhl"):
        raise ValueError(f"unknown convention {convention!r}: choose 'paper' or 'hhl'")
    if convention == "paper":
        if basement is not None:
            raise ValueError("a basement needs convention='hhl'; the paper's form is f(mu, rho)")
        return reverse(f(parts[::-1], q=q, t=t, method=method, limit=limit))
    pi = read.permutation(basement, len(parts), "basement")
    rho = entering_rows(pi)  # the inverse of pi
    shift = min(parts)
    parts = lowered(parts, shift)
    if method in ("auto", "recursion"):
        compute = partial(_by_inverted_recursion, parts, rho, limit)
    else:
        compute = partial(_through_f, parts, rho, method, limit)
    return raised(specialized(compute, parts, q, t), shift)


def _by_inverted_recursion(
    mu: Composition, rho: Composition, limit: float, ring: Ring
) -> Polynomial | None:
    log_size = inverted.log_size(mu, rho, ring)
    check_size(_by_method(mu, "recursion"), log_size, limit, _cheaper("recursion", ring))
    return inverted.S(mu, rho, ring)


def _through_f(
    mu: Composition, rho: Composition, method: str, limit: float, ring: Ring
) -> Polynomial | None:
    """Use Theorem 13C, unless this ring has a value that cannot be inverted, or only one value."""
    values = [ring.q_value, ring.t_value]
    if 0 in values or values.count(None) == 1:
        return None
    q = rational.value_of("q", ring.q_value)
    t = rational.value_of("t", ring.t_value)
    at_inverses = f(mu, rho, q=1 / q, t=1 / t, method=method, limit=limit)
    return at_inverses * t ** inverted.leading_power(mu, rho)


def coefficient(
    mu: Integers,
    nu: Integers,
    rho: Integers | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
    limit: float = LIMIT,
) -> RationalFunction:
    """Return the coefficient of `x^ν` in `f^ρ_μ`, without computing the others.

    Only the part of the lattice that can still reach `x^ν` is visited. If that part
    exceeds ``limit`` and the whole polynomial does not, the recursion takes over. The
    other arguments are those of :func:`f`.

    >>> coefficient((0, 2, 1), (2, 0, 1))
    q**2*t*(1 - t)/(1 - q**2*t**2)
    """
    parts = read.composition(mu, negative=True)
    order = read.permutation(rho, len(parts))
    what = f"this coefficient for mu = {reprlib.repr(parts)}"
    shift = min(parts)
    wanted = lowered(read.integers(nu, "nu", len(parts)), shift)
    parts = lowered(parts, shift)

    def compute(ring: Ring) -> RationalFunction | None:
        log_limit = size.read_limit(limit)
        if sum(wanted) != sum(parts) or min(wanted) < 0 or max(wanted) > max(parts):
            return RationalFunction(0)
        try:
            return one_coefficient.coefficient(
                parts, wanted, order, ring, partial(guard, log_limit)
            )
        except TooLargeError:
            if recursion.log_size(parts, order, ring) > log_limit:
                raise
        whole = recursion.f(parts, order, ring)
        return None if whole is None else whole.coefficient(wanted)

    def guard(log_limit: float, log_size: float) -> None:
        if log_size > log_limit:
            cheaper = "give q and t as numbers, or ask for a monomial nearer to x^mu"
            check_size(what, log_size, limit, cheaper, at_least=True)

    return specialized(compute, parts, q, t)
