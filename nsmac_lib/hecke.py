"""Section 2: the Hecke operators, the Cherednik–Dunkl operators and their eigenvalues.

The plain operators belong to f, and those with a tilde to E. Each acts on a
``Polynomial``, on one of SageMath's, or on a SymPy expression when ``n`` gives the number of
variables. A symbol is a variable or a parameter by its name, as in arithmetic.

If the polynomial has values for q or t, give the operator the same ones:

>>> from nsmac_lib import f
>>> p = f((0, 1), q=3, t=2)
>>> Y(2, p, q=3, t=2) == eigenvalue(2, (0, 1), q=3, t=2) * p
True
"""

from ._algebra.polynomial import Polynomial, as_polynomial, collect, relabel, terms_of, variable
from ._algebra.rational import RationalFunction, value_of
from ._support import read
from ._support.kinds import Integer, Integers, Real, Scalar
from .compositions import _read_part, eta, eta_tilde

__all__ = [
    "T",
    "T_inverse",
    "T_tilde",
    "T_tilde_inverse",
    "Y",
    "Y_tilde",
    "divided_difference",
    "eigenvalue",
    "eigenvalue_tilde",
    "omega",
    "omega_tilde",
    "reverse",
    "s",
]

# A polynomial of ours, or else a constant or an expression of SymPy's or SageMath's.
Operand = Polynomial | Real


def _read_generator(i: Integer, h: Operand, n: Integer | None) -> tuple[int, Polynomial]:
    """Read a polynomial, and the index of a generator that acts on it."""
    h = as_polynomial(h, n)
    return read.index(i, "i", 1, h.n - 1), h


def _read_parameters(
    q: Scalar | None, t: Scalar | None
) -> tuple[RationalFunction, RationalFunction]:
    """Read the values of q and t, where ``None`` stands for the symbol itself."""
    return value_of("q", q), value_of("t", t)


def s(i: Integer, h: Operand, n: Integer | None = None) -> Polynomial:
    """Exchange `x_i` and `x_{i+1}`."""
    i, h = _read_generator(i, h, n)
    return relabel(h, lambda nu: (*nu[: i - 1], nu[i], nu[i - 1], *nu[i + 1 :]))


def reverse(h: Operand, n: Integer | None = None) -> Polynomial:
    """Return `h(x_n, …, x_1)`."""
    h = as_polynomial(h, n)
    return relabel(h, reversed)


def divided_difference(i: Integer, h: Operand, n: Integer | None = None) -> Polynomial:
    """Return `(h - s_i h) / (x_i - x_{i+1})`, which is again a polynomial."""
    i, h = _read_generator(i, h, n)
    terms = []
    for nu, c in terms_of(h).items():
        a, b = nu[i - 1], nu[i]
        for k in range(min(a, b), max(a, b)):
            exponents = (*nu[: i - 1], k, a + b - 1 - k, *nu[i + 1 :])
            terms.append((exponents, c if a > b else -c))
    return collect(h.n, terms)


def T(
    i: Integer,
    h: Operand,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
) -> Polynomial:
    """Apply `T_i = t - (x_i - t x_{i+1}) / (x_i - x_{i+1}) · (1 - s_i)`.

    >>> from nsmac_lib import variables
    >>> x1, x2 = variables(2)
    >>> T(1, x2), T(1, x1 * x2)
    (x1, t*x1*x2)
    """
    i, h = _read_generator(i, h, n)
    q, t = _read_parameters(q, t)
    return h * t - divided_difference(i, h) * (variable(i, h.n) - variable(i + 1, h.n) * t)


def T_inverse(
    i: Integer,
    h: Operand,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
) -> Polynomial:
    """Apply the inverse of :func:`T`, which is `(T_i + 1 - t) / t`."""
    i, h = _read_generator(i, h, n)
    q, t = _read_parameters(q, t)
    return (T(i, h, t=t) + h * (1 - t)) / t


def omega(
    h: Operand, n: Integer | None = None, *, q: Scalar | None = None, t: Scalar | None = None
) -> Polynomial:
    """Return `h(x_2, …, x_n, q x_1)`."""
    h = as_polynomial(h, n)
    q, t = _read_parameters(q, t)
    return collect(h.n, ((nu[-1:] + nu[:-1], c * q ** nu[-1]) for nu, c in terms_of(h).items()))


def Y(
    i: Integer,
    h: Operand,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
) -> Polynomial:
    """Apply `Y_i = T_{i-1} ⋯ T_1 ω T_{n-1}^{-1} ⋯ T_i^{-1}`, rightmost factor first.

    >>> from nsmac_lib import variables
    >>> x1, x2 = variables(2)
    >>> Y(1, x1)
    q*x1
    """
    h = as_polynomial(h, n)
    i = read.index(i, "i", 1, h.n)
    q, t = _read_parameters(q, t)
    for k in range(i, h.n):
        h = T_inverse(k, h, t=t)
    h = omega(h, q=q)
    for k in range(1, i):
        h = T(k, h, t=t)
    return h


def eigenvalue(
    i: Integer, mu: Integers, *, q: Scalar | None = None, t: Scalar | None = None
) -> RationalFunction:
    """Return `y_i(μ)`, the eigenvalue of :func:`Y` on `f_μ` (Proposition 2.3).

    >>> [eigenvalue(i, (0, 2, 1)) for i in (1, 2, 3)]
    [1/t**2, q**2*t, q*t]
    """
    mu, i = _read_part(mu, i)
    q, t = _read_parameters(q, t)
    return t ** (eta(mu, i) + i - 1) * q ** mu[i - 1]


def T_tilde(
    i: Integer,
    h: Operand,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
) -> Polynomial:
    """Apply `t - (t x_i - x_{i+1}) / (x_i - x_{i+1}) · (1 - s_i)`."""
    i, h = _read_generator(i, h, n)
    q, t = _read_parameters(q, t)
    return h * t - divided_difference(i, h) * (variable(i, h.n) * t - variable(i + 1, h.n))


def T_tilde_inverse(
    i: Integer,
    h: Operand,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
) -> Polynomial:
    """Apply the inverse of :func:`T_tilde`."""
    i, h = _read_generator(i, h, n)
    q, t = _read_parameters(q, t)
    return (T_tilde(i, h, t=t) + h * (1 - t)) / t


def omega_tilde(
    h: Operand, n: Integer | None = None, *, q: Scalar | None = None, t: Scalar | None = None
) -> Polynomial:
    """Return `h(q x_n, x_1, …, x_{n-1})`."""
    h = as_polynomial(h, n)
    q, t = _read_parameters(q, t)
    return collect(h.n, ((nu[1:] + nu[:1], c * q ** nu[0]) for nu, c in terms_of(h).items()))


def Y_tilde(
    i: Integer,
    h: Operand,
    n: Integer | None = None,
    *,
    q: Scalar | None = None,
    t: Scalar | None = None,
) -> Polynomial:
    """Apply `T_i ⋯ T_{n-1} ω T_1^{-1} ⋯ T_{i-1}^{-1}`, every factor with a tilde."""
    h = as_polynomial(h, n)
    i = read.index(i, "i", 1, h.n)
    q, t = _read_parameters(q, t)
    for k in reversed(range(1, i)):
        h = T_tilde_inverse(k, h, t=t)
    h = omega_tilde(h, q=q)
    for k in reversed(range(i, h.n)):
        h = T_tilde(k, h, t=t)
    return h


def eigenvalue_tilde(
    i: Integer, mu: Integers, *, q: Scalar | None = None, t: Scalar | None = None
) -> RationalFunction:
    """Return the eigenvalue of :func:`Y_tilde` on `E_μ` (Definition 2.1)."""
    mu, i = _read_part(mu, i)
    q, t = _read_parameters(q, t)
    return t ** (eta_tilde(mu, i) + len(mu) - i) * q ** mu[i - 1]
