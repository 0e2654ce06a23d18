"""Sections 3.1 to 3.3: the weights of a vertex and of a face, and how they fit together.

R and L take their edges in the paper's order: bottom, left, top, right. A single edge
has a label: a colour, or 0 for no path. The bottom and top of a face hold any number
of paths, listed colour by colour.

An argument ``L`` replaces the paper's face weights by a function of your own, with the arguments
of :func:`L`. It is asked about every face that conserves each colour, even one that the paper
forbids, and about no other. It gets tuples for the bottom and top, and an exact x.
"""

import inspect
import reprlib
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NamedTuple, cast

from ._algebra.polynomial import InexactError, Polynomial, variables
from ._algebra.rational import PoleError, RationalFunction, is_scalar, parameter, scalar, t
from ._support import read
from ._support.kinds import Integer, Integers, Real, Scalar

__all__ = ["L", "R", "Term", "yang_baxter_terms"]

# The bottom or top edge of a face: how many paths of each colour it holds.
Occupation = tuple[int, ...]

# What a row carries: a variable such as x1, a parameter or a number.
Variable = Polynomial | Real

# A weight is a polynomial if a variable such as x1 went into it.
Weight = Polynomial | RationalFunction

# A function like L. It may count on x being a Weight, and may return a plain number.
FaceWeights = Callable[[Variable, Occupation, int, Occupation, int], Variable]
_Faces = Callable[[Variable, Occupation, int, Occupation, int], Weight]  # once it has been read


def R(z: Scalar, bottom: Integer, left: Integer, top: Integer, right: Integer) -> RationalFunction:
    """Return the weight `R_z` of the vertex with these four edges.

    >>> from nsmac_lib import parameter
    >>> R(parameter("z"), 1, 2, 2, 1)
    z*(1 - t)/(1 - t*z)
    """
    z = RationalFunction(z)
    bottom, left, top, right = map(read.label, (bottom, left, top, right))
    if bottom == left == top == right:
        return RationalFunction(1)
    if (top, right) == (bottom, left):
        return (t if bottom > left else 1) * (1 - z) / (1 - t * z)
    if (top, right) == (left, bottom):
        return (1 if bottom > left else z) * (1 - t) / (1 - t * z)
    return RationalFunction(0)


def _above(bottom: Occupation, left: int, right: int) -> Occupation:
    """Return the top edge that conserves every colour. It may have a negative entry."""
    return tuple(m + (c == left) - (c == right) for c, m in enumerate(bottom, 1))


def L(x: Variable, bottom: Integers, left: Integer, top: Integers, right: Integer) -> Weight:
    """Return the weight `L_x` of the face with these four edges.

    ``x`` is a variable, a parameter or a number.

    >>> from nsmac_lib import parameter
    >>> L(parameter("x"), (1, 1, 1), 1, (2, 0, 1), 2)
    t*x*(1 - t)
    """
    bottom = read.composition(bottom, "bottom")
    top = read.top(top, len(bottom))
    left, right = read.label(left, len(bottom)), read.label(right, len(bottom))
    if top != _above(bottom, left, right) or left > right >= 1:
        return RationalFunction(0)
    if right == 0:
        return RationalFunction(1)
    passing = x * t ** sum(bottom[right:])
    return passing if left == right else passing * (1 - t ** bottom[right - 1])


def _one(x: Variable) -> Weight:
    """Return 1, as a polynomial if x is one. With this factor a constant weight is one too."""
    return RationalFunction(1) * x**0  # type: ignore[operator]  # every number has powers


def _read_variables(x: Sequence[Variable] | None, n: int) -> Sequence[Variable]:
    """Read one variable for each of n rows."""
    if x is None:
        return variables(n)
    if isinstance(x, str | bytes):  # a loop would take each character for a variable
        raise TypeError(f"x must be a list of variables, not the text {x!r}")
    if len(read.ordered(x, "x")) != n:
        raise ValueError(f"x must give one variable for each of {n} rows, not {len(x)}")
    return x


def _require_function(given: Any, name: str, *arguments: str) -> None:
    """Refuse what cannot be called with these arguments."""
    wanted = f"{name} must be a function {name}({', '.join(arguments)})"
    if not callable(given):
        raise TypeError(f"{wanted}, not {reprlib.repr(given)}")
    try:
        inspect.signature(given).bind(*arguments)
    except TypeError as error:
        raise TypeError(f"{wanted}: {error}") from None
    except ValueError:
        pass  # a compiled function may not tell its signature


def _exact(value: Variable, name: str) -> Weight:
    """Read a variable or a weight, so that even 1/value is exact."""
    return value if isinstance(value, Polynomial) else scalar(value, name)


def _read_faces(given: FaceWeights | None) -> _Faces:
    """Read the argument L. The result names the face at which a user's function goes wrong."""
    if given is None or given is L:
        return L
    _require_function(given, "L", "x", "bottom", "left", "top", "right")

    def face(x: Variable, bottom: Occupation, left: int, top: Occupation, right: int) -> Weight:
        x = _exact(x, "x")
        call = f"L(x, {bottom}, {left}, {top}, {right})"
        try:
            weight = given(x, bottom, left, top, right)
        except InexactError as error:
            raise InexactError(
                f"{call} is not a polynomial in x = {x!r}. If a weight divides by x, give "
                "parameters for x, such as parameter('y'), in place of variables"
            ) from error
        except ZeroDivisionError as error:
            raise PoleError(f"{call} has a pole at x = {x!r}") from error
        except Exception as error:
            error.add_note(f"This came from {call}, at x = {x!r}.")
            raise
        if not (isinstance(weight, Polynomial) or is_scalar(weight)):
            raise TypeError(
                f"{call} must return a number, a rational function or a polynomial, "
                f"not {reprlib.repr(weight)}"
            )
        return _exact(weight, call)

    return face


class Term(NamedTuple):
    """One nonzero term in Proposition 3.4: the two inner edges, and the product of weights."""

    k1: int
    k2: int
    weight: RationalFunction


def yang_baxter_terms(
    bottom: Integers,
    i1: Integer,
    i2: Integer,
    j1: Integer,
    j2: Integer,
    L: FaceWeights | None = None,
) -> tuple[list[Term], list[Term]]:
    """List the terms on each side of Proposition 3.4, in parameters named x and y.

    The top edge is the one that conserves every colour. ``L`` replaces the face weights, and
    the vertex stays :func:`R`.
    """
    face = _read_faces(L)
    bottom = read.composition(bottom, "bottom")
    i1, i2, j1, j2 = (read.label(edge, len(bottom)) for edge in (i1, i2, j1, j2))
    x, y = parameter("x"), parameter("y")
    top = _above(_above(bottom, i1, j1), i2, j2)
    left, right = [], []
    for k1, k2 in product(range(len(bottom) + 1), repeat=2):
        middle = _above(bottom, k1, j1)
        if min(top + middle) >= 0:
            faces = face(x, bottom, k1, middle, j1) * face(y, middle, k2, top, j2)
            left.append(Term(k1, k2, R(y / x, i2, i1, k2, k1) * cast(RationalFunction, faces)))
        middle = _above(bottom, i2, k2)
        if min(top + middle) >= 0:
            faces = face(y, bottom, i2, middle, k2) * face(x, middle, i1, top, k1)
            right.append(Term(k1, k2, cast(RationalFunction, faces) * R(y / x, k2, k1, j2, j1)))
    return [term for term in left if term.weight], [term for term in right if term.weight]
