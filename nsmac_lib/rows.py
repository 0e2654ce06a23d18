"""Sections 3.4 to 4.1: states, row operators, and the linear form summed from raw faces.

A state lists, for each of the columns 0, ..., N, how many paths of each colour it holds.
An argument ``L`` replaces the face weights, as :mod:`nsmac_lib.weights` describes.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from math import prod
from typing import NamedTuple, overload

from . import compositions
from ._algebra import printing
from ._algebra.polynomial import Polynomial, terms_of
from ._algebra.rational import RationalFunction, scalar, top_and_bottom
from ._support import read
from ._support.kinds import Integer, Integers
from ._support.search import sequences
from .compositions import Composition, Twist
from .weights import (
    FaceWeights,
    Occupation,
    Variable,
    Weight,
    _above,
    _exact,
    _Faces,
    _one,
    _read_faces,
    _read_variables,
    _require_function,
)

__all__ = ["C", "Vector", "composition_state", "ket", "linear_form", "matrix_element"]

State = tuple[Occupation, ...]


class Vector:
    """A linear combination of states; start from :func:`ket`.

    Vectors add, subtract and scale, and ``vector[state]`` is a coefficient. ``terms`` holds
    pairs of a state and its coefficient, or maps the one to the other.
    """

    def __init__(self, terms: Iterable[tuple[State, Weight]] | Mapping[State, Weight]) -> None:
        total: dict[State, Weight] = {}
        for state, c in terms.items() if isinstance(terms, Mapping) else terms:
            total[state] = total[state] + c if state in total else c
        self._terms = {state: total[state] for state in sorted(total) if total[state]}

    def terms(self) -> dict[State, Weight]:
        """Return a new ``{state: coefficient}``."""
        return dict(self._terms)

    def __getitem__(self, state: Iterable[Integers]) -> Weight:
        return self._terms.get(read.state(state), RationalFunction(0))

    def __bool__(self) -> bool:
        return bool(self._terms)

    def __add__(self, other: Vector) -> Vector:
        return Vector([*self._terms.items(), *_read_vector(other)._terms.items()])

    def __sub__(self, other: Vector) -> Vector:
        return self + -1 * _read_vector(other)

    def __rmul__(self, factor: Variable) -> Vector:
        return Vector((state, factor * c) for state, c in self._terms.items())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Vector) and self._terms == other._terms

    def __repr__(self) -> str:
        terms = [f"({c})*|{', '.join(map(str, state))}>" for state, c in self._terms.items()]
        return printing.signed_sum(terms)

    def _repr_latex_(self) -> str:
        terms = []
        for state, c in self._terms.items():
            ours = c if isinstance(c, Weight) else Polynomial.from_sympy(c)
            factor = "" if c == 1 else rf"\big[{ours.latex()}\big]\,"
            terms.append(rf"{factor}\lvert {', '.join(map(str, state))} \rangle")
        return rf"$\displaystyle {printing.signed_sum(terms)}$"


def _read_vector(value: object) -> Vector:
    if not isinstance(value, Vector):
        raise TypeError(
            f"expected a Vector, not {type(value).__name__}: wrap a state in ket(...), "
            "and scale it as c * ket(...)"
        )
    return value


def ket(state: Iterable[Integers]) -> Vector:
    """Return the basis vector of a state."""
    return Vector([(read.state(state), RationalFunction(1))])


def composition_state(mu: Integers) -> State:
    """Return the state with one path of each colour i, in column `μ_i` (Section 3.5).

    >>> composition_state((2, 0))
    ((0, 1), (0, 0), (1, 0))
    """
    mu = read.composition(mu)
    return tuple(tuple(int(part == j) for part in mu) for j in range(max(mu) + 1))


class _Row(NamedTuple):
    """The first few faces of a row: their bottom edges, the label on their right, their weight."""

    bottom: State
    right: int
    weight: Weight


def _rows_under(i: Integer, x: Variable, top: State, L: _Faces) -> list[_Row]:
    """List the rows that colour i enters and none leaves, built face by face from the left."""
    n = len(top[0])
    rows = [_Row((), read.index(i, "i", 1, n), RationalFunction(1))]
    for column, above in enumerate(top, 1):
        labels = range(n + 1) if column < len(top) else [0]
        longer = []
        for row, right in product(rows, labels):
            below = _above(above, right, row.right)
            if min(below) < 0:
                continue
            face = L(x, below, row.right, above, right)
            if face:
                longer.append(_Row((*row.bottom, below), right, row.weight * face))
        rows = longer
    return rows


def _apply_row(i: Integer, x: Variable, vector: Vector, L: _Faces) -> Vector:
    return Vector(
        (row.bottom, c * row.weight)
        for top, c in vector.terms().items()
        for row in _rows_under(i, x, top, L)
    )


def C(i: Integer, x: Variable, vector: Vector, L: FaceWeights | None = None) -> Vector:
    """Apply the row operator `C_i(x)`, which takes the top of a row to its bottom.

    >>> from nsmac_lib import parameter
    >>> C(1, parameter("x"), ket([(0,), (1,)]))
    (x)*|(0,), (0,)>
    """
    return _apply_row(i, x, _read_vector(vector), _read_faces(L))


def _element(
    bottom: Iterable[Integers],
    rho: Sequence[int],
    x: Sequence[Variable],
    top: Iterable[Integers],
    L: _Faces,
) -> Weight:
    vector = ket(top)
    for i, value in reversed(list(zip(rho, x, strict=True))):
        vector = _apply_row(i, value, vector, L)
    return prod(map(_one, x), start=vector[bottom])


def matrix_element(
    bottom: Iterable[Integers],
    rho: Integers,
    x: Sequence[Variable],
    top: Iterable[Integers],
    L: FaceWeights | None = None,
) -> Weight:
    """Return ``<bottom| C_rho1(x[0]) ... C_rhok(x[k-1]) |top>``."""
    x = read.ordered(x, "x")
    rho = read.integers(rho, "rho", len(x))
    return _element(bottom, rho, x, top, _read_faces(L))


def _order_in_q(c: RationalFunction) -> int:
    """Return the lowest power of q in the series of a nonzero c."""
    # q is the first generator of every ring.
    above, below = (p.term_content().degrees()[0] for p in top_and_bottom(c))
    return int(above - below)


def _without_pole(weight: Weight, name: str) -> Weight:
    """Refuse a negative power of q, which would bring the dropped windings back into the series."""
    coefficients = terms_of(weight).values() if isinstance(weight, Polynomial) else [weight]
    if any(_order_in_q(c) < 0 for c in coefficients if c):
        raise ValueError(
            f"{name} is {weight!r}, which has a pole at q = 0, "
            "so the sum over windings cannot be cut off at a power of q"
        )
    return weight


class _Site(NamedTuple):
    """A colour i and a column j, their nonzero twist, and the lowest power of q in it."""

    i: int
    j: int
    twist: RationalFunction
    cost: int


def _sites(mu: Composition, twist: Twist) -> list[_Site]:
    """List the places where a path may wind. With a user's twists that can be any of them."""
    _require_function(twist, "twist", "mu", "i", "j")
    sites = []
    for i, j in product(range(1, len(mu) + 1), range(max(mu) + 1)):
        call = f"twist({mu}, {i}, {j})"
        v = scalar(twist(mu, i, j), call)
        if not v:
            continue
        cost = _order_in_q(v)
        if cost < 1:
            raise ValueError(
                f"{call} is {v!r}, but a twist must vanish at q = 0, or infinitely many windings "
                "would add to one power of q. For a free twist v, give q*v"
            )
        sites.append(_Site(i, j, v, cost))
    return sites


@overload
def linear_form(
    mu: Integers,
    order: Integer,
    rho: Integers | None = None,
    L: FaceWeights | None = None,
    twist: Twist | None = None,
    x: None = None,
) -> Polynomial: ...
@overload
def linear_form(
    mu: Integers,
    order: Integer,
    rho: Integers | None = None,
    L: FaceWeights | None = None,
    twist: Twist | None = None,
    x: Sequence[Variable] | None = None,
) -> Weight: ...
def linear_form(
    mu: Integers,
    order: Integer,
    rho: Integers | None = None,
    L: FaceWeights | None = None,
    twist: Twist | None = None,
    x: Sequence[Variable] | None = None,
) -> Weight:
    """Sum `⟨C_{ρ_1}(x_1) ⋯ C_{ρ_n}(x_n)⟩_μ` over windings, up to ``q**order`` (Definition 4.1).

    No closed formula is used. ``twist(mu, i, j)`` may replace the twists of Theorem 4.2, in the
    columns 0, ..., max(μ). ``x`` gives the row variables from the bottom up: use parameters if a
    weight of ``L`` is not a polynomial in x.

    The result is a series in q, with any q in x or in the weights expanded too. So every twist
    must vanish at q = 0, and no variable or weight may have a pole there.

    >>> linear_form((1,), order=3)
    (1 + q)*(1 + q**2)*x1
    """
    mu = read.composition(mu)
    order = read.index(order, "order", 0)
    n = len(mu)
    rho = read.permutation(rho, n)
    face = _read_faces(L)
    sites = _sites(mu, compositions.twist if twist is None else twist)
    values = [_without_pole(_exact(value, "x"), "an entry of x") for value in _read_variables(x, n)]
    exits = composition_state(mu)

    def regular_face(
        x: Variable, bottom: Occupation, left: int, top: Occupation, right: int
    ) -> Weight:
        return _without_pole(face(x, bottom, left, top, right), "a weight of L")

    def affordable(windings: list[int]) -> range:
        """Return how often a path may wind at the next site, after these at the earlier ones."""
        spent = sum(m * site.cost for m, site in zip(windings, sites, strict=False))
        return range((order - spent) // sites[len(windings)].cost + 1)

    total: Weight = RationalFunction(0)
    for windings in sequences(len(sites), affordable):
        bottom = [[0] * n for _ in exits]
        top = [list(column) for column in exits]
        weight = RationalFunction(1)
        for site, m in zip(sites, windings, strict=True):
            bottom[site.j][site.i - 1] += m
            top[site.j][site.i - 1] += m
            weight *= site.twist**m
        total += weight * _element(bottom, rho, values, top, face if L is None else regular_face)
    return total.series(order)
