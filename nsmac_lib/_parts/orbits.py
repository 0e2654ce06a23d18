"""The rearrangements of a partition, which form its *orbit*.

Each basis of Chapter 14 is triangular: the element for mu has its monomials in the orbit of mu
and in lower ones. So a polynomial is expanded one orbit at a time, from the highest down.
"""

from collections.abc import Container, Iterator, Mapping

from .._algebra.polynomial import Exponents
from .._algebra.rational import RationalFunction
from .pairs import swapped

# The coefficient of each element of a basis.
Expansion = dict[Exponents, RationalFunction]


def partition_of(nu: Exponents) -> Exponents:
    """Return the decreasing rearrangement of nu, which names its orbit."""
    return tuple(sorted(nu, reverse=True))


def highest_first(waiting: Mapping[Exponents, object]) -> Iterator[Exponents]:
    """Yield the highest partition that is waiting, until the caller has removed them all.

    The caller may add partitions, but removes only the one that it was given.
    """
    ascending: list[Exponents] = []
    while waiting:
        if len(ascending) != len(waiting):  # some have been added
            ascending = sorted(waiting)
        yield ascending.pop()


def way_from(known: Container[Exponents], eta: Exponents) -> tuple[Exponents, list[int]]:
    """Find a ``known`` composition, and swaps that lead from it to eta.

    Each swap moves a larger part to the right. The partition of eta must be among the known.

    >>> way_from({(2, 1, 0)}, (1, 0, 2))
    ((2, 1, 0), [1, 2])
    """
    undone = []
    while eta not in known:
        first_ascent = next(i for i in range(1, len(eta)) if eta[i - 1] < eta[i])
        undone.append(first_ascent)
        eta = swapped(eta, first_ascent)
    return eta, undone[::-1]
