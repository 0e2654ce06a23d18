"""Write a polynomial in atoms or in keys (Chapter 14 of the book), one orbit at a time.

The only monomial of the atom A_eta in its own orbit is x^eta. So the terms of the highest orbit
are already the coefficients of its atoms. Subtracting those atoms leaves only lower orbits.

Each atom of an orbit is a product of operators pi_i - 1, applied to the decreasing monomial.
That monomial is also a key, and the operators act on keys by a simple rule. So the same products
write the atoms in keys.
"""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable
from functools import cache, partial

from .._algebra.polynomial import Exponents, Polynomial, terms_of
from .._algebra.rational import RationalFunction, context, quotient, top_and_bottom
from .._parts import sums
from .._parts.orbits import Expansion, highest_first, partition_of, way_from
from .._parts.packing import Coefficient, Packed, Packing
from .._support.progress import track
from .demazure import pi_minus_one

Terms = dict[Exponents, Coefficient]

# pi_i - 1, on a combination of monomials or on one of keys.
Operator = Callable[[Packing, int, Packed], Packed]


def expand(p: Polynomial, atom: bool, guard: Callable[[list[Exponents]], None]) -> Expansion:
    """Expand a nonzero polynomial with no negative exponents, in atoms or else in keys.

    ``guard`` is shown the compositions of each orbit before any work is done on them.
    """
    terms, restore_denominator = _without_denominator(p)
    packing = Packing(p.n, max(map(max, terms)))
    waiting: dict[Exponents, Terms] = defaultdict(dict)
    for nu, c in terms.items():
        waiting[partition_of(nu)][nu] = c

    found: Terms = {}
    for shape in track(highest_first(waiting), "expanding"):
        atoms = {eta: c for eta, c in waiting[shape].items() if c}
        if atoms:
            guard(list(atoms))
            found |= atoms if atom else _add_up(packing, shape, atoms, _pi_minus_one_on_keys)
            for nu, c in _add_up(packing, shape, atoms, pi_minus_one).items():
                orbit = waiting[partition_of(nu)]
                orbit[nu] = orbit.get(nu, 0) - c
        del waiting[shape]
    return {mu: restore_denominator(c) for mu, c in found.items()}


def _without_denominator(p: Polynomial) -> tuple[Terms, Callable[[Coefficient], RationalFunction]]:
    """Return the numerators over a common denominator, and a function that divides by it.

    Integer coefficients become Python's integers, which makes the expansion three times faster.
    """
    integers = {}
    for nu, c in terms_of(p).items():
        top, bottom = top_and_bottom(c)
        if not (bottom.is_one() and top.is_constant()):
            tops, common = sums.total(sums.each_term(terms_of(p), context(p.parameters)))
            return tops, partial(quotient, bottom=common)
        integers[nu] = int(top.coefficient(0))
    return integers, cache(RationalFunction)


def _pi_minus_one_on_keys(packing: Packing, i: int, h: Packed) -> Packed:
    """Apply pi_i - 1 to a combination of keys, each given by its packed composition mu.

    pi_i takes the key of mu to that of s_i mu if mu_i > mu_(i+1), and fixes it otherwise.
    """
    mask = packing.mask
    left = packing.place(i)
    right = packing.place(i + 1)
    one_box_right = (1 << right) - (1 << left)
    result = {}
    for mu, c in h.items():
        gap = (mu >> left & mask) - (mu >> right & mask)
        if c and gap > 0:
            result[mu] = -c
            result[mu + gap * one_box_right] = c
    return result


def _add_up(packing: Packing, shape: Exponents, atoms: Terms, operator: Operator) -> Terms:
    """Write a combination of the atoms of one orbit in monomials, or in keys.

    A long shape that is within a few squares of a rectangle has atoms with few monomials in
    common, so nothing is gained by adding them early.
    """
    n = len(shape)
    squares_from_rectangle = min(sum(shape) - n * min(shape), n * max(shape) - sum(shape))
    method = _one_by_one if squares_from_rectangle**2 <= n else _by_horners_rule
    return packing.terms(method(packing, shape, atoms, operator))


def _one_by_one(packing: Packing, shape: Exponents, atoms: Terms, operator: Operator) -> Packed:
    """Add up the atoms, building each from an earlier one.

    For x1 + ... + xn this applies n operators, where Horner's rule would apply n**2 / 2.
    """
    known = {shape: {packing.pack(shape): 1}}
    total: Packed = {}
    for eta in sorted(atoms, reverse=True):
        start, swaps = way_from(known, eta)
        h = known[start]
        for i in track(swaps, "Demazure operators"):
            h = operator(packing, i, h)
        known[eta] = h
        for monomial, c in h.items():
            total[monomial] = total.get(monomial, 0) + atoms[eta] * c
    return total


def _by_horners_rule(
    packing: Packing, shape: Exponents, atoms: Terms, operator: Operator
) -> Packed:
    """Add up the atoms without building any of them.

    To reach eta from the partition, each part in turn moves left past some larger ones. Two atoms
    are added as soon as the moves that remain for them agree. For the key of (0, 1, ..., 6)
    this is three times faster than building them.
    """
    start = packing.pack(shape)
    by_moves_left = {_moves(eta): {start: c} for eta, c in atoms.items()}
    for position in range(len(shape)):  # from 0, of the part whose turn it is
        merged: dict[Exponents, Packed] = {}
        for moves, h in track(by_moves_left.items(), "Demazure operators"):
            distance, later = moves[0], moves[1:]
            for i in range(position, position - distance, -1):
                h = operator(packing, i, h)
            if later in merged:
                total = merged[later]
                for monomial, c in h.items():
                    total[monomial] = total.get(monomial, 0) + c
            else:
                merged[later] = h
        by_moves_left = merged
    return by_moves_left[()]


def _moves(eta: Exponents) -> Exponents:
    """For each part, from the largest down, count the larger parts to its right.

    >>> _moves((0, 2, 1))
    (0, 0, 2)
    """
    to_the_right: list[int] = []  # sorted
    counts = []
    for part in reversed(eta):
        not_larger = bisect_right(to_the_right, part)
        counts.append((part, len(to_the_right) - not_larger))
        to_the_right.insert(not_larger, part)
    return tuple([count for _, count in sorted(counts, reverse=True)])
