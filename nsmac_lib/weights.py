"""Sections 3.1 to 3.3: the weights of a vertex and of a face, and how they fit together.

R and L take their edges in the paper's order: bottom, left, top, right. A single edge
has a label: a colour, or 0 for no path. The bottom and top of a face hold any number
of paths, listed colour by colour.
"""

from itertools import product
from typing import NamedTuple, cast

from ._algebra.polynomial import Polynomial
from ._algebra.rational import RationalFunction, parameter, t
from ._support import read
from ._support.kinds import Integer, Integers, Real, Scalar

__all__ = ["L", "R", "Term", "yang_baxter_terms"]

# The bottom or top edge of a face: how many paths of each colour it holds.
Occupation = tuple[int, ...]

# What a row carries: a variable such as x1, a parameter or a number.
Variable = Polynomial | Real

# A weight is a polynomial if a variable such as x1 went into it.
Weight = Polynomial | RationalFunction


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


class Term(NamedTuple):
    """One nonzero term in Proposition 3.4: the two inner edges, and the product of weights."""

    k1: int
    k2: int
    weight: RationalFunction


def yang_baxter_terms(
    bottom: Integers, i1: Integer, i2: Integer, j1: Integer, j2: Integer
) -> tuple[list[Term], list[Term]]:
    """List the terms on each side of Proposition 3.4, in parameters named x and y.

    The top edge is the one that conserves every colour.
    """
    bottom = read.composition(bottom, "bottom")
    i1, i2, j1, j2 = (read.label(edge, len(bottom)) for edge in (i1, i2, j1, j2))
    x, y = parameter("x"), parameter("y")
    top = _above(_above(bottom, i1, j1), i2, j2)
    left, right = [], []
    for k1, k2 in product(range(len(bottom) + 1), repeat=2):
        middle = _above(bottom, k1, j1)
        if min(top + middle) >= 0:
            faces = L(x, bottom, k1, middle, j1) * L(y, middle, k2, top, j2)
            left.append(Term(k1, k2, R(y / x, i2, i1, k2, k1) * cast(RationalFunction, faces)))
        middle = _above(bottom, i2, k2)
        if min(top + middle) >= 0:
            faces = L(y, bottom, i2, middle, k2) * L(x, middle, i1, top, k1)
            right.append(Term(k1, k2, cast(RationalFunction, faces) * R(y / x, k2, k1, j2, j1)))
    return [term for term in left if term.weight], [term for term in right if term.weight]
