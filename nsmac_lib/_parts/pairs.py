"""Apply an operator such as T_i, which mixes only the variables x = x_i and y = x_(i+1).

Such an operator changes neither the other exponents nor the degree in x and y. The monomials
that agree in these form a *chain*, such as x**3, x**2 y, x y**2, y**3, and each chain is treated
by itself. It is handed to the operator as *mirror pairs* (low, high), from the outside in:
``low`` is the coefficient of x**l y**k and ``high`` that of x**k y**l, where l <= k. The middle
monomial, if there is one, is its own mirror image.
"""

from collections.abc import Callable, Iterator
from typing import TypeAlias

from .._algebra.polynomial import Exponents
from .rings import Element

Numerators: TypeAlias = dict[Exponents, Element]
Pair: TypeAlias = tuple[Element, Element]
Operator: TypeAlias = Callable[[list[Pair]], Iterator[Pair]]  # yields the image of each pair
_Chain: TypeAlias = dict[int, Element]  # the exponent of x, and the coefficient


def swapped(entries: Exponents, i: int) -> Exponents:
    """Swap entries i and i + 1, counted from 1."""
    return (*entries[: i - 1], entries[i], entries[i - 1], *entries[i + 1 :])


def sorting_swaps(entries: Exponents) -> list[int]:
    """List the fewest swaps of neighbours that sort the entries. Backwards, they build them."""
    swaps = []
    row = list(entries)
    for start in range(1, len(row)):
        i = start
        while i > 0 and row[i - 1] > row[i]:
            row[i - 1], row[i] = row[i], row[i - 1]
            swaps.append(i)
            i -= 1
    return swaps


def apply(operator: Operator, i: int, h: Numerators) -> Numerators:
    """Apply an operator to x_i and x_(i+1)."""
    chains: dict[tuple[Exponents, int, Exponents], _Chain] = {}
    for nu, c in h.items():
        before = nu[: i - 1]
        after = nu[i + 1 :]
        degree = nu[i - 1] + nu[i]
        chains.setdefault((before, degree, after), {})[nu[i - 1]] = c

    result = {}
    for (before, degree, after), chain in chains.items():
        outermost = max(max(chain), degree - min(chain))
        larger_exponents = range(outermost, (degree - 1) // 2, -1)
        mirror_pairs = [(chain.get(degree - k, 0), chain.get(k, 0)) for k in larger_exponents]
        for k, (low, high) in zip(larger_exponents, operator(mirror_pairs), strict=True):
            if low:
                result[before + (degree - k, k) + after] = low
            if high and 2 * k != degree:  # the middle monomial is stored once
                result[before + (k, degree - k) + after] = high
    return result


def add_multiple(g: Numerators, factor: Element, h: Numerators) -> Numerators:
    """Return g + factor * h."""
    total = dict(g)
    for nu, c in h.items():
        total[nu] = total.get(nu, 0) + factor * c
    return total
