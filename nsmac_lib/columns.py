"""Sections 4.6 to 4.8: towers, the components of a column operator, and rotation.

A column lies between two slices, whose labels are listed from the bottom row to the top. So
are the row variables ``x``, which default to `x_1, …, x_n`. The twists ``v`` go by colour: give
a list of all n, or a dictionary ``{colour: twist}`` with every colour that enters.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import product
from math import prod
from operator import mul

from ._algebra.rational import RationalFunction, t
from ._support import read
from ._support.kinds import Integer, Integers, Scalar
from .weights import L, Variable, Weight, _above, _one, _read_variables

__all__ = ["Column", "admissible", "is_admissible", "tower"]

# The labels on the n vertical edges at one side of a column.
Slice = tuple[int, ...]

Twists = Sequence[Scalar] | Mapping[int, Scalar]


def _read_slices(left: Integers, right: Integers) -> tuple[Slice, Slice]:
    """Read the two sides of a column."""
    left = read.colours(left, "left")
    return left, read.colours(right, "right", len(left))


def _read_twists(v: Twists, left: Slice) -> dict[int, RationalFunction]:
    """Read the twists of a column with this slice on its left, as ``{colour: twist}``."""
    n = len(left)
    if isinstance(v, str | bytes):  # a loop would take each character for a twist
        raise TypeError(f"v must be a list or a dictionary of twists, not the text {v!r}")
    if isinstance(v, Mapping):
        given = {read.index(p, "each key of v", 1, n): value for p, value in v.items()}
    elif len(read.ordered(v, "v")) == n:
        given = dict(enumerate(v, 1))
    else:
        raise ValueError(f"v must give one twist for each of {n} colours")
    twists = {p: RationalFunction(value) for p, value in given.items()}
    for p in range(1, n + 1):
        if p in left and p not in twists:
            raise ValueError(f"colour {p} enters, but v gives it no twist")
        if p not in left and twists.get(p):
            raise ValueError(f"colour {p} does not enter, so Theorem 4.13 needs v{p} = 0")
    return twists


def tower(
    bottom: Integers,
    left: Integers,
    top: Integers,
    right: Integers,
    x: Sequence[Variable] | None = None,
) -> Weight:
    """Multiply the weights of n faces stacked one on another (Section 4.6).

    >>> tower((0, 1, 0, 0, 0), (0, 2, 1, 5, 3), (1, 1, 1, 0, 0), (2, 0, 0, 0, 5))
    (1 - t)**2*x1*x5
    """
    bottom = read.composition(bottom, "bottom")
    n = len(bottom)
    x = _read_variables(x, n)
    left, right = read.colours(left, "left", n), read.colours(right, "right", n)
    top = read.integers(top, "top", n)

    weight = _one(x[0])
    below = bottom
    for value, i, j in zip(x, left, right, strict=True):
        above = _above(below, i, j)
        if min(above) < 0:
            return 0 * weight
        weight *= L(value, below, i, above, j)
        below = above
    return weight if below == top else 0 * weight


def is_admissible(left: Integers, right: Integers) -> bool:
    """Test that no colour repeats on a side, and that all on the right entered (Definition 4.9)."""
    left, right = _read_slices(left, right)
    return all(1 >= left.count(k) >= right.count(k) for k in {*left, *right} - {0})


@dataclass(frozen=True, init=False)
class Column:
    """An admissible pair of slices, with the statistics of Section 4.7.

    >>> column = Column((0, 2, 1, 5, 3), (2, 0, 0, 0, 5))
    >>> column.P, column.Q, column.b
    ((1, 3), (2, 5), {2: 1, 5: 5})
    """

    left: Slice
    right: Slice

    def __init__(self, left: Integers, right: Integers) -> None:
        left, right = _read_slices(left, right)
        vars(self).update(left=left, right=right)
        if not is_admissible(left, right):
            raise ValueError(
                f"{left} and {right} are not admissible: a colour may appear once "
                "on each side, and on the right only if it is on the left"
            )

    @cached_property
    def P(self) -> tuple[int, ...]:
        """The colours that leave through the top (Definition 4.10)."""
        return tuple(sorted(set(self.left) - {0, *self.right}))

    @cached_property
    def Q(self) -> tuple[int, ...]:
        """The colours that leave on the right (Definition 4.10)."""
        return tuple(sorted(set(self.right) - {0}))

    @property
    def a(self) -> dict[int, int]:
        """The row in which each colour enters (Definition 4.11)."""
        return {p: self.left.index(p) + 1 for p in sorted(self.P + self.Q)}

    @property
    def b(self) -> dict[int, int]:
        """The row in which each colour of Q leaves (Definition 4.11)."""
        return {p: self.right.index(p) + 1 for p in self.Q}

    def _exits_below(self, p: int) -> list[int]:
        return [row for colour, row in self.b.items() if colour < p]

    def f(self, p: Integer) -> int:
        """Count the smaller colours that leave on the right."""
        return len(self._exits_below(read.integer(p, "p")))

    def g(self, p: Integer) -> int:
        """Count the smaller colours that leave on the right, above the row where p enters."""
        p = read.integer(p, "p")
        if p not in self.a:
            raise ValueError(f"colour {p} does not enter this column")
        return sum(self.a[p] < row for row in self._exits_below(p))

    def h(self, p: Integer) -> int:
        """Count the smaller colours that leave while p climbs, cyclically, from `a_p` to `b_p`."""
        p = read.integer(p, "p")
        if p not in self.Q:
            raise ValueError(f"colour {p} does not leave this column on the right")
        a, b, n = self.a[p], self.b[p], len(self.left)
        return sum(0 < (row - a) % n < (b - a) % n for row in self._exits_below(p))

    def component(self, v: Twists, x: Sequence[Variable] | None = None) -> Weight:
        """Return ``<left| Lambda_v(e_P) |right>`` by the product formula of Theorem 4.13.

        Each colour that enters gives one factor: its share, summed over its windings.

        >>> from nsmac_lib import q
        >>> Column((1, 0), (0, 1)).component([q, 0])
        (1 - t)/((1 - q)*(1 - q*t))*x2
        """
        v = _read_twists(v, self.left)
        x = _read_variables(x, len(self.left))
        a, b = self.a, self.b
        if any(a[p] in self._exits_below(p) for p in a):
            return RationalFunction(0) * x[0]
        weight = t ** sum(self.g(p) for p in self.P)
        for p in a:
            weight /= 1 - v[p] * t ** self.f(p)
        for p in self.Q:
            if a[p] != b[p]:
                weight *= v[p] ** int(a[p] > b[p]) * t ** self.h(p) * (1 - t)
                weight /= 1 - v[p] * t ** (self.f(p) + 1)
        return reduce(mul, (x[row - 1] for row in b.values()), weight * _one(x[0]))

    def rotate(self) -> Column:
        """Move the top row to the bottom."""
        return Column(self.left[-1:] + self.left[:-1], self.right[-1:] + self.right[:-1])

    def kappa(self, v: Twists) -> RationalFunction:
        """Return the ratio of this column's component to its rotation's (Proposition 4.14).

        >>> from nsmac_lib import q
        >>> Column((1, 2), (2, 1)).kappa({1: q, 2: q**2})
        q
        """
        v = _read_twists(v, self.left)
        a, b, n = self.a, self.b, len(self.left)
        exponent = sum((b[k] == n) - (a[p] == n) for p in self.P for k in self.Q if p > k)
        return prod((v[p] ** ((a[p] == n) - (b[p] == n)) for p in self.Q), start=t**exponent)


def admissible(n: Integer) -> Iterator[Column]:
    """Yield every admissible column with ``n`` rows."""
    n = read.index(n, "n", 1)
    slices = [side for side in product(range(n + 1), repeat=n) if is_admissible(side, side)]
    return (Column(left, right) for left in slices for right in slices if set(right) <= {0, *left})
