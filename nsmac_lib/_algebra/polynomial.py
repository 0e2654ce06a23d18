"""The exact polynomial type: a dictionary from exponents to nonzero coefficients."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from heapq import heapify, heappop, heappush
from itertools import islice
from math import inf, prod
from operator import add, mul, neg, sub
from typing import TypeAlias, TypeVar, cast, overload

from .._support import read
from .._support.kinds import Integer, Integers, Real, Scalar
from . import printing, seam
from .foreign import (
    FloatFunction,
    SageElement,
    SymPyExpression,
    is_number,
    is_sage,
    is_sympy,
    is_sympy_poly,
)
from .monomials import Exponents as Exponents
from .monomials import leading_first
from .monomials import rank as rank
from .rational import (
    PoleError,
    RationalFunction,
    Replacements,
    scalar,
    substituter,
    top_and_bottom,
    values_by_name,
)
from .sharing import once_per_object

Term: TypeAlias = tuple[Exponents, RationalFunction]
Operation: TypeAlias = Callable[[RationalFunction, RationalFunction], RationalFunction]

_Key = TypeVar("_Key", bound=Integers)

# What fits on a screen.
_PRINTED_TERMS = 12
_PRINTED_CHARACTERS = 900


class InexactError(ValueError):
    """One polynomial does not divide another."""


class Polynomial:
    """An immutable Laurent polynomial in `x_1, …, x_n` over `ℚ(q, t)`.

    Build one from :func:`variables`, with :func:`parse`, or from a dictionary of terms. Calling
    it substitutes for the variables. ``str`` writes every term, and ``repr`` the first few.

    >>> from nsmac_lib import q, t
    >>> x1, x2 = variables(2)
    >>> p = x2**2 + x1 * x2 / (1 - q * t)
    >>> p(x2, q * x1)
    q**2*x1**2 + q/(1 - q*t)*x1*x2

    In arithmetic or a comparison with SymPy or SageMath, a name says what a symbol is. The
    variables are ``x1`` or ``x_1`` and so on, and ``z_0``, ``z_1``, ... in an infinite ring, as
    in SageMath's keys. Any other is a parameter.
    """

    __slots__ = ("_n", "_terms")
    _n: int
    _terms: dict[Exponents, RationalFunction]
    _op_priority = 21.0  # SymPy leaves mixed arithmetic to the higher priority
    is_Poly = False  # SymPy's Poly asks this of whatever it is compared with

    # The ways in

    def __init__(self, n: Integer, terms: Mapping[_Key, Scalar]) -> None:
        self._n = read.index(n, "n", 1)
        if not hasattr(terms, "items"):
            raise TypeError(
                f"terms must be a dictionary {{exponents: coefficient}}, not {type(terms).__name__}"
            )
        exact = (
            (read.integers(nu, "exponents", self._n), RationalFunction(c))
            for nu, c in terms.items()
        )
        self._terms = collect(self._n, exact)._terms

    @staticmethod
    def from_sympy(expression: SymPyExpression, n: Integer | None = None) -> Polynomial:
        """Read a SymPy expression or ``Poly`` in ``x1``, ``x2``, … or in ``x[1]``, ``x[2]``, …

        Any other symbol is a parameter. By default n is the largest index that occurs.
        """
        if _is_coefficient(expression):
            return constant(1 if n is None else read.index(n, "n", 1), expression)
        if not is_sympy(expression) and not is_sympy_poly(expression):
            raise TypeError(f"expected a SymPy expression, not {type(expression).__name__}")
        return _formats().from_sympy(expression, n)

    @staticmethod
    def from_sage(g: SageElement, n: Integer | None = None) -> Polynomial:
        """Read a SageMath polynomial. If its ring counts from ``x0``, every index goes up by 1.

        In a ring with no indexed x, the generators other than q and t become ``x1``, ``x2``, …
        Those of its base ring stay parameters. By default n counts the ring's variables, or in
        an infinite or symbolic ring it is the largest index that occurs.
        """
        return _formats().from_sage(g, n)

    @staticmethod
    def from_json(source: str | bytes, *, trusted: bool = False) -> Polynomial:
        """Read what :meth:`to_json` wrote, as text or as bytes in UTF-8 or UTF-16.

        ``trusted`` lifts the limits on size, as for :func:`parse`.
        """
        return _formats().from_json(source, trusted)

    # Its parts

    @property
    def n(self) -> int:
        """The number of variables."""
        return self._n

    @property
    def parameters(self) -> tuple[str, ...]:
        """The names of the parameters that occur in the coefficients."""
        return tuple(sorted({name for c in self._terms.values() for name in c.parameters}))

    def terms(self) -> dict[Exponents, RationalFunction]:
        """Return a new ``{exponents: coefficient}``, in lowest terms, leading monomial first."""
        return {nu: self._terms[nu] for nu in leading_first(self._terms)}

    def coefficient(self, nu: Integers) -> RationalFunction:
        """Return the coefficient of `x^ν`."""
        return self._terms.get(read.integers(nu, "nu", self._n), RationalFunction(0))

    def degree(self) -> float:
        """Return the total degree in the variables, which for 0 is ``-math.inf``."""
        return max(map(sum, self._terms), default=-inf)

    def __len__(self) -> int:
        return len(self._terms)

    # Arithmetic

    def _operand(self, other: object) -> Polynomial | None:
        """Read the other side of an operation, or return ``None`` if it is of no known kind."""
        if isinstance(other, Polynomial):
            if other._n != self._n:
                raise ValueError(f"cannot mix polynomials in {self._n} and {other._n} variables")
            return other
        if _is_coefficient(other):
            return constant(self._n, cast(Real, other))
        if is_sympy(other) or is_sage(other):
            return as_polynomial(other, self._n)
        return None

    def __add__(self, other: Polynomial | Real) -> Polynomial:
        p = self._operand(other)
        if p is None:
            return NotImplemented
        return collect(self._n, p._terms.items(), start=self._terms)

    __radd__ = __add__

    def __sub__(self, other: Polynomial | Real) -> Polynomial:
        p = self._operand(other)
        if p is None:
            return NotImplemented
        return self + -p

    def __rsub__(self, other: Polynomial | Real) -> Polynomial:
        return (-self).__add__(other)

    def __mul__(self, other: Polynomial | Real) -> Polynomial:
        p = self._operand(other)
        if p is None:
            return NotImplemented
        products = (
            (tuple(map(add, mu, nu)), c * d)
            for mu, c in self._terms.items()
            for nu, d in p._terms.items()
        )
        return collect(self._n, products)

    __rmul__ = __mul__

    def __truediv__(self, other: Polynomial | Real) -> Polynomial:
        p = self._operand(other)
        if p is None:
            return NotImplemented
        return divide(self, p)

    def __rtruediv__(self, other: Polynomial | Real) -> Polynomial:
        p = self._operand(other)
        if p is None:
            return NotImplemented
        return divide(p, self)

    def __pos__(self) -> Polynomial:
        return self

    def __neg__(self) -> Polynomial:
        return map_coefficients(self, neg)

    def __pow__(self, exponent: Integer) -> Polynomial:
        k = read.integer(exponent, "an exponent")
        if len(self) == 1:
            ((nu, c),) = self._terms.items()
            return collect(self._n, [(tuple(k * part for part in nu), c**k)])
        if k < 0:
            return 1 / self  # only a monomial has an inverse, so this raises the fitting error
        return prod([self] * k, start=constant(self._n, 1))

    # Equality

    def __eq__(self, other: object) -> bool:
        if _is_coefficient(other):
            return is_constant(self) and constant_term(self) == other
        try:
            p = self._operand(other)
        except ValueError:
            return False
        if p is None:
            return NotImplemented
        return self._terms == p._terms

    def __hash__(self) -> int:
        if is_constant(self):
            return hash(constant_term(self))
        return hash(frozenset(self._terms.items()))

    # Substitution

    @overload
    def __call__(self, *x: Scalar) -> RationalFunction: ...
    @overload
    def __call__(self, x1: Polynomial, /, *x: Polynomial | Scalar) -> Polynomial: ...
    @overload
    def __call__(self, *x: Polynomial | Scalar) -> Polynomial | RationalFunction: ...
    def __call__(self, *x: Polynomial | Scalar) -> Polynomial | RationalFunction:
        """Substitute for x1, ..., xn. The result is a polynomial if any of the values is."""
        values = self._read_variables(x)
        terms = [_monomial_at(nu, values) * c for nu, c in self._terms.items()]
        zero = 0 * sum(values, RationalFunction(0))  # of the kind that the result must have
        if isinstance(zero, RationalFunction):
            return sum(terms, zero)
        # Adding the polynomials one by one would copy the growing sum each time.
        return collect(zero._n, (term for p in terms for term in (zero + p)._terms.items()))

    def _read_variables(self, x: tuple[Polynomial | Scalar, ...]) -> list[_Element]:
        """Read a value for each variable, and refuse a pole."""
        if len(x) != self._n:
            raise ValueError(f"expected a value for each of {self._n} variables, not {len(x)}")
        values = [value if isinstance(value, Polynomial) else scalar(value, "x") for value in x]
        for i, value in enumerate(values):
            if not value and any(nu[i] < 0 for nu in self._terms):
                raise PoleError(f"pole at x{i + 1} = 0: it has a negative exponent")
        return values

    def subs(self, *pairs: Replacements, **values: Scalar | None) -> Polynomial:
        """Substitute for parameters, all at once: ``p.subs(q=2)`` or ``p.subs({q: 2})``.

        A name other than q and t that does not occur draws a warning.
        """
        given = values_by_name(pairs, values, lambda: self.parameters)
        if all(value is None for value in given.values()):
            return self
        return map_coefficients(self, substituter(given))

    def evaluate(
        self,
        x: Iterable[Scalar] | str,
        q: Scalar | None = None,
        t: Scalar | None = None,
        **others: Scalar | None,
    ) -> Fraction:
        """Return the exact value at a point. Every parameter that occurs needs a value."""
        if isinstance(x, str) or not isinstance(x, Iterable):
            x = read.integers(x, "x")
        values = tuple(read.ordered(x, "x"))
        if any(isinstance(value, Polynomial) for value in values):
            raise TypeError(
                "evaluate takes numbers for x. To substitute polynomials, call the polynomial "
                "itself, as in p(x2, x1), and give q and t to p.subs"
            )
        specialized = self.subs(q=q, t=t, **others)
        return specialized(*values).as_fraction()

    def series(self, order: Integer) -> Polynomial:
        """Expand every coefficient in powers of q, up to and including ``q**order``."""
        return map_coefficients(self, lambda c: c.series(order))

    # The ways out

    def __repr__(self) -> str:
        return printing.signed_sum(printed_terms(self, tex=False, full=False))

    def __str__(self) -> str:
        printing.warn_of_unreadable(self.parameters)
        return printing.signed_sum(printed_terms(self, tex=False, full=True))

    def latex(self, full: bool = False) -> str:
        """Write as LaTeX, without delimiters. A long polynomial is cut short, unless ``full``."""
        return printing.aligned(printed_terms(self, tex=True, full=full))

    def to_sympy(self) -> SymPyExpression:
        """Convert to a SymPy expression in the symbols ``q``, ``t``, ``x1``, ``x2``, …"""
        return _formats().to_sympy(self)

    def to_sage(self) -> SageElement:
        """Convert to a SageMath polynomial in ``x1``, ``x2``, … over `ℚ(q, t, …)`."""
        return _formats().to_sage(self)

    def to_json(self) -> str:
        """Write every term exactly, in a versioned form that other languages can read."""
        return _formats().to_json(self)

    def to_function(self) -> FloatFunction:
        """Return a function of floats, complex numbers or NumPy arrays.

        Its values have ten correct digits, or it gives a ``RuntimeWarning``. A float stands for
        the decimal that it prints as, and one of mpmath, SymPy or SageMath with more than 53 bits
        gets a result like itself. Arrays broadcast. At a pole, by the rule of :meth:`evaluate`,
        it raises ``PoleError``, or in an array gives ``nan``. The function can be pickled.

        >>> from nsmac_lib import f
        >>> f((0, 1)).to_function()(1, 2j, q=2, t=0.25)
        (3+2j)
        """
        return _formats().to_function(self)

    # What SymPy, SageMath, Jupyter and pickle look for

    def _latex(self, printer: object = None) -> str:
        return self.latex(full=True)

    _latex_ = _latex
    _sympy_ = to_sympy

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.latex()}$"

    def __reduce__(self) -> tuple[type[Polynomial], tuple[object, ...]]:
        return Polynomial, (self._n, self._terms)


_Element: TypeAlias = Polynomial | RationalFunction


def _formats() -> seam.Formats[RationalFunction, Polynomial]:
    return seam.formats


def _is_coefficient(value: object) -> bool:
    return isinstance(value, RationalFunction) or is_number(value)


def _monomial_at(nu: Exponents, values: list[_Element]) -> _Element | int:
    return prod(value**k for value, k in zip(values, nu, strict=True) if k)


# Building polynomials


def from_nonzero_terms(n: int, terms: dict[Exponents, RationalFunction]) -> Polynomial:
    """Wrap terms that are known to be nonzero."""
    result = object.__new__(Polynomial)
    result._n = n
    result._terms = terms
    return result


def collect(
    n: int, terms: Iterable[Term], start: Mapping[Exponents, RationalFunction] | None = None
) -> Polynomial:
    """Add up terms that need no validation."""
    total = dict(start or {})
    for nu, c in terms:
        total[nu] = total[nu] + c if nu in total else c
    return from_nonzero_terms(n, {nu: c for nu, c in total.items() if c})


def constant(n: int, value: Scalar) -> Polynomial:
    """Regard a coefficient as a polynomial in n variables."""
    return collect(n, [((0,) * n, RationalFunction(value))])


def variable(i: Integer, n: int) -> Polynomial:
    """Return x_i as a polynomial in n variables."""
    i = read.index(i, "the index of a variable", 1, n)
    nu = (0,) * (i - 1) + (1,) + (0,) * (n - i)
    return from_nonzero_terms(n, {nu: RationalFunction(1)})


def variables(n: Integer) -> tuple[Polynomial, ...]:
    """Return `x_1, …, x_n` as polynomials in n variables.

    >>> x1, x2 = variables(2)
    >>> (x1 - x2) ** 2
    x2**2 + x1**2 - 2*x1*x2
    """
    n = read.index(n, "n", 1)
    return tuple(variable(i, n) for i in range(1, n + 1))


def as_polynomial(h: object, n: Integer | None) -> Polynomial:
    """Read a polynomial of ours, of SageMath's or of SymPy's, or a constant, in n variables."""
    if isinstance(h, Polynomial):
        if n is not None and read.integer(n, "n") != h.n:
            raise ValueError(f"n = {n}, but the polynomial has {h.n} variables")
        return h
    if is_sage(h) and not is_number(h):
        return _formats().operand_from_sage(h, n)
    if n is None:
        raise TypeError("give n, the number of variables: only a Polynomial knows its own")
    return Polynomial.from_sympy(h, n)


# Reading and changing the terms


def terms_of(p: Polynomial) -> Mapping[Exponents, RationalFunction]:
    """Return the terms in any order, without the sorting and copying of ``p.terms()``."""
    return p._terms


def is_constant(p: Polynomial) -> bool:
    """Test that no variable occurs."""
    return not any(map(any, p._terms))


def constant_term(p: Polynomial) -> RationalFunction:
    return p.coefficient((0,) * p.n)


def map_coefficients(
    p: Polynomial, function: Callable[[RationalFunction], RationalFunction]
) -> Polynomial:
    """Replace each coefficient c by function(c)."""
    image_of = once_per_object(function)
    # The fixed order makes a pole's message the same whichever route built the polynomial.
    images = {nu: image_of(p._terms[nu]) for nu in leading_first(p._terms)}
    return from_nonzero_terms(p.n, {nu: images[nu] for nu in p._terms if images[nu]})


def relabel(p: Polynomial, move: Callable[[Exponents], Iterable[int]]) -> Polynomial:
    """Replace each monomial x^nu by x^move(nu)."""
    return collect(p.n, ((tuple(move(nu)), c) for nu, c in p._terms.items()))


# Division


def divide(
    a: Polynomial, b: Polynomial, times: Operation = mul, plus: Operation = add
) -> Polynomial:
    """Divide exactly, by long division from the lowest monomial up.

    ``times`` and ``plus`` act on coefficients, so that a caller can count their cost.
    """
    if not b:
        raise ZeroDivisionError("division by zero")
    (lowest, lowest_coefficient), *higher_terms = sorted(b._terms.items())
    inverse = lowest_coefficient**-1
    bounds = _bounds_of_quotient(a, b)
    quotient = []
    remainder = dict(a._terms)
    waiting = list(remainder)  # the monomials of the remainder, as a heap
    heapify(waiting)
    while waiting:
        mu = heappop(waiting)
        c = remainder.pop(mu)
        if not c:
            continue
        # The next term of the quotient, c x^nu, cancels the lowest term of the remainder.
        nu = tuple(map(sub, mu, lowest))
        c = times(c, inverse)
        if not all(low <= k <= high for k, (low, high) in zip(nu, bounds, strict=True)):
            raise InexactError(f"cannot divide by {b!r}: the quotient is not a polynomial")
        quotient.append((nu, c))
        for higher, d in higher_terms:
            monomial = tuple(map(add, nu, higher))
            change = times(-c, d)
            if monomial in remainder:
                remainder[monomial] = plus(remainder[monomial], change)
            else:
                remainder[monomial] = change
                heappush(waiting, monomial)
    return collect(a.n, quotient)


def _bounds_of_quotient(a: Polynomial, b: Polynomial) -> list[tuple[int, int]]:
    """Give each variable's least and greatest exponent in a/b, if that is a polynomial.

    In a product the least exponents add up, and so do the greatest. Without these bounds, a
    division that is not exact would run on as a power series.
    """
    in_a = zip(*a._terms, strict=True)
    in_b = zip(*b._terms, strict=True)
    return [
        (min(above) - min(below), max(above) - max(below))
        for above, below in zip(in_a, in_b, strict=False)  # a may have no terms
    ]


# Printing


def printed_terms(p: Polynomial, tex: bool, full: bool) -> list[str]:
    """Write every term, or as many as fit a screen: the same ones in text and in LaTeX."""
    names = [f"x{i}" for i in range(1, p.n + 1)]
    factored = once_per_object(printing.product)
    printed: list[str] = []
    length = 0
    for nu in islice(leading_first(p._terms), None if full else _PRINTED_TERMS):
        top, bottom = map(factored, top_and_bottom(p._terms[nu]))
        monomial = printing.monomial(names, nu)
        text = printing.term(top, bottom, monomial)
        length += len(text)
        if printed and length > _PRINTED_CHARACTERS and not full:
            break
        printed.append(printing.term(top, bottom, monomial, tex=True) if tex else text)
    if len(printed) < len(p):
        ending = rf"\cdots \quad ({len(p)} \text{{ terms}})" if tex else f"... ({len(p)} terms)"
        printed.append(ending)
    return printed
