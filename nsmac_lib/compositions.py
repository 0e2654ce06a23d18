"""Compositions, their two orders, and the statistics that every later section uses.

A composition is a tuple of integers. The index ``i`` counts its parts from 1, and
``j`` counts the columns of the lattice from 0.
"""

from collections.abc import Callable, Iterator
from itertools import accumulate, permutations, product
from math import prod

from ._algebra.rational import RationalFunction, q, t
from ._support import read
from ._support.kinds import Integer, Integers, Scalar

__all__ = [
    "Omega",
    "alpha",
    "dominates",
    "eta",
    "eta_tilde",
    "gamma",
    "precedes",
    "twist",
    "up_to",
    "with_permutations",
]

Composition = tuple[int, ...]

# A function like :func:`twist`.
Twist = Callable[[Composition, int, int], Scalar]


def _read_part(mu: Integers, i: Integer) -> tuple[Composition, int]:
    """Read a composition, whose parts may be negative, and the index of one part."""
    mu = read.integers(mu, "mu")
    return mu, read.index(i, "i", 1, len(mu))


def up_to(n: Integer, part: Integer) -> Iterator[Composition]:
    """Yield every composition with at most ``n`` parts, none larger than ``part``.

    >>> list(up_to(n=2, part=1))
    [(0,), (1,), (0, 0), (0, 1), (1, 0), (1, 1)]
    """
    n = read.index(n, "n", 1)
    part = read.index(part, "part", 0)
    return (mu for length in range(1, n + 1) for mu in product(range(part + 1), repeat=length))


def with_permutations(n: Integer, part: Integer) -> Iterator[tuple[Composition, Composition]]:
    """Yield ``(mu, rho)`` for each μ of :func:`up_to` and each permutation ρ."""
    for mu in up_to(n, part):
        for rho in permutations(range(1, len(mu) + 1)):
            yield mu, rho


def dominates(mu: Integers, nu: Integers) -> bool:
    """Test `ν < μ` in dominance: they differ, and no partial sum of ν is the larger.

    This is Definition 2.1, read with weak inequalities.

    >>> dominates((2, 0, 1), (1, 1, 1))
    True
    """
    mu = read.integers(mu, "mu")
    nu = read.integers(nu, "nu", len(mu))
    return mu != nu and all(a >= b for a, b in zip(accumulate(mu), accumulate(nu), strict=True))


def precedes(nu: Integers, mu: Integers) -> bool:
    """Test `ν ≺ μ`: compare the sorted parts first, then the compositions (Definition 2.1).

    >>> precedes((1, 1), (0, 2)), precedes((0, 2), (2, 0))
    (True, True)
    """
    mu = read.integers(mu, "mu")
    nu = read.integers(nu, "nu", len(mu))
    mu_plus, nu_plus = sorted(mu, reverse=True), sorted(nu, reverse=True)
    return dominates(mu, nu) if mu_plus == nu_plus else dominates(mu_plus, nu_plus)


def _around(mu: Composition, i: int) -> tuple[Composition, int, Composition]:
    """Split mu into the parts before part i, that part, and the parts after it."""
    return mu[: i - 1], mu[i - 1], mu[i:]


def eta(mu: Integers, i: Integer) -> int:
    """Return minus the number of parts that outrank part i; ties go to the right.

    This is the exponent in the eigenvalues of Proposition 2.3.

    >>> [eta((0, 4, 4, 1, 5), i) for i in range(1, 6)]
    [-4, -2, -1, -3, 0]
    """
    mu, i = _read_part(mu, i)
    before, part, after = _around(mu, i)
    return -sum(k > part for k in before) - sum(k >= part for k in after)


def eta_tilde(mu: Integers, i: Integer) -> int:
    """Return the same count as :func:`eta`, with ties going to the left (Definition 2.1)."""
    mu, i = _read_part(mu, i)
    before, part, after = _around(mu, i)
    return -sum(k >= part for k in before) - sum(k > part for k in after)


def gamma(mu: Integers, i: Integer, j: Integer) -> int:
    """Return the exponent of t in the twist of colour i in column j (Theorem 4.2).

    >>> gamma((0, 4, 4, 1, 5), 3, 0), gamma((2, 1), 2, 0)
    (1, -1)
    """
    mu, i = _read_part(mu, i)
    j = read.integer(j, "j")
    before, part, after = _around(mu, i)
    return -sum(k > part for k in before) + sum(j <= k < part for k in after)


def alpha(mu: Integers, i: Integer, j: Integer) -> int:
    """Return the exponent of t in the factor (i, j) of :func:`Omega` (Theorem 4.2).

    >>> alpha((0, 4, 4, 1, 5), 3, 0)
    2
    """
    mu, i = _read_part(mu, i)
    j = read.integer(j, "j")
    before, part, after = _around(mu, i)
    return before.count(part) + sum(j < k < part for k in (*before, *after)) + after.count(j)


def twist(mu: Integers, i: Integer, j: Integer) -> RationalFunction:
    """Return `v_{i,j}`, the weight of one winding of colour i in column j (Theorem 4.2).

    >>> twist((0, 4, 4, 1, 5), 3, 0), twist((0, 4, 4, 1, 5), 3, 4)
    (q**4*t, 0)
    """
    mu, i = _read_part(mu, i)
    j = read.index(j, "j", 0)
    part = mu[i - 1]
    return q ** (part - j) * t ** gamma(mu, i, j) if part > j else RationalFunction(0)


def Omega(mu: Integers) -> RationalFunction:
    """Return the normalization of Theorem 4.2.

    >>> Omega((0, 2, 1))
    (1 - q)*(1 - q*t)*(1 - q**2*t)
    """
    mu = read.composition(mu)
    factors = (factor for j in range(max(mu)) for factor in _factors_of_Omega(mu, j))
    return prod(factors, start=RationalFunction(1))


def _factors_of_Omega(mu: Composition, j: int) -> list[RationalFunction]:
    """List the factors of :func:`Omega` that belong to column j."""
    return [1 - q ** (part - j) * t ** alpha(mu, i, j) for i, part in enumerate(mu, 1) if part > j]


def _hooks(mu: Composition) -> Iterator[tuple[int, int, int]]:
    """Yield ``(leg + 1, arm + 1, choices)`` for each square of the diagram.

    ``choices`` counts the rows open to a path at that step. With one choice the path
    goes straight on, and 1 - q**(leg + 1) * t**(arm + 1) stays out of every denominator.
    """
    # How many columns on each side of the current one reach each height.
    left = [0] * (max(mu) + 2)
    right = [0] * (max(mu) + 1)
    for part in mu:
        for j in range(part + 1):
            right[j] += 1
    for part in mu:
        for j in range(part + 1):
            right[j] -= 1
        for j in range(1, part + 1):
            blocking = left[j] + right[j - 1]
            arm = blocking - left[part + 1] - right[part]
            yield part - j + 1, arm + 1, len(mu) - blocking
            left[j] += 1
