"""Bounds on the size of f_mu, from which the engines make their estimates.

Size is counted in machine words. Logarithms, all to base 10, keep a bound quick for any input.
"""

from math import comb, log10
from typing import NamedTuple

from ..compositions import Composition
from .moves import count_moves, squares_with_a_choice
from .rings import Ring

OVERHEAD = 50  # words of bookkeeping for each monomial


class Bounds(NamedTuple):
    log_monomials: float
    log_fillings: float
    coefficient_words: int
    log_words: float  # of the whole polynomial
    moves: int


def is_countable(mu: Composition) -> bool:
    """Test whether the squares of mu can be visited in a fraction of a second."""
    return sum(mu) <= 10**5


def numerator_words(q_degree: int, t_degree: int, ring: Ring) -> int:
    """Bound the length of one numerator: a symbol adds terms, and a number adds digits."""
    terms = 1
    bits = 0
    for degree, value in [(q_degree, ring.q_value), (t_degree, ring.t_value)]:
        if value is None:
            terms *= degree + 1
        else:
            height = max(abs(value.numerator), value.denominator)
            bits += degree * (height - 1).bit_length()
    return terms * (1 + bits // 64)


def log_monomials(mu: Composition) -> float:
    """Bound the number of compositions with the same sum as mu, and no larger part."""
    n = len(mu)
    largest = max(mu)
    boxes = min(sum(mu), n * largest - sum(mu))  # the complement in the rectangle has as many
    if (n + 30) * boxes > 10**6:  # too long to count exactly
        return min(n - 1, boxes) * log10(max(boxes, n) + 1)
    # Inclusion and exclusion, over the k parts that are too large.
    count = sum(
        (-1) ** k * comb(n, k) * comb(boxes - k * (largest + 1) + n - 1, n - 1)
        for k in range(boxes // (largest + 1) + 1)
    )
    return log10(count)


def log_passes(moves: int, rho: Composition = ()) -> float:
    """Allow for work that passes over its polynomial many times: a hundred passes count as one.

    There is a pass for each move, and about one for each row by which rho displaces a colour.
    """
    displacement = sum(abs(colour - row) for row, colour in enumerate(rho, 1))
    return max(0, log10(moves + displacement + 1) - 2)


def of_f(mu: Composition, ring: Ring) -> Bounds:
    n = len(mu)
    monomials = log_monomials(mu)
    if is_countable(mu):
        squares = squares_with_a_choice(mu)
        fillings = sum([log10(square.choices) for square in squares])
        monomials = min(monomials, fillings)
        q_degree = sum([square.hook.q_power for square in squares])
        t_degree = sum([square.hook.t_power for square in squares])
        moves = count_moves(mu)
    else:
        boxes = sum(mu)
        fillings = min(boxes, 10**9) * log10(n)
        q_degree = boxes * max(mu) // 2
        t_degree = boxes * n
        # At most one swap for each unit by which one part exceeds another.
        moves = boxes + sum((2 * k + 1 - n) * part for k, part in enumerate(sorted(mu)))
    words = numerator_words(q_degree, t_degree, ring)
    return Bounds(monomials, fillings, words, monomials + log10(words + n + OVERHEAD), moves)
