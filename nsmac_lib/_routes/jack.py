"""Jack polynomials, by the recursion of Knop and Sahi over the polynomials in alpha.

Put q = t**alpha and let t tend to 1, as in Chapter 14. A hook 1 - q**a * t**b, divided by
1 - t, becomes a * alpha + b, and T_i becomes s_i. So a raise only shifts the variables, and a
swap is s_i + 1/d, where d is what 1 - u becomes. As in ``recursion``, only numerators are kept.
"""

from collections.abc import Iterator
from math import prod

from flint import fmpz_mpoly

from .._algebra import rational
from .._algebra.polynomial import Polynomial, from_nonzero_terms
from .._parts import bounds, pairs
from .._parts.moves import Raise, count_moves, denominator, is_monomial, moves
from .._parts.pairs import Numerators, Operator, Pair
from .._parts.repeats import once_each
from .._parts.rings import Ring
from .._support.progress import track
from ..compositions import Composition

_RING = rational.context(["alpha"])
_ONE = _RING.constant(1)
_ALPHA = _RING.gen(_RING.variable_to_index("alpha"))


def log_size(mu: Composition) -> float:
    """Estimate the work, as log10 of machine words."""
    found = bounds.of_f(mu, Ring())
    # Each hook adds 1 to the degree of a numerator, and some digits.
    hooks = denominator(mu).total() if bounds.is_countable(mu) else min(sum(mu), found.moves)
    words = hooks * (1 + hooks * (len(mu) + max(mu)).bit_length() // 64)
    numerator = bounds.Numerator(words // 2, hooks // 12 + words // 100)
    return bounds.log_work(found._replace(numerator=numerator))


def jack(mu: Composition) -> Polynomial:
    if is_monomial(mu):
        return from_nonzero_terms(len(mu), {mu: rational.RationalFunction(1)})
    numerators: Numerators = {(0,) * len(mu): _ONE}
    for move in track(moves(mu), "recursion", count_moves(mu)):
        if isinstance(move, Raise):
            numerators = {(nu[-1] + 1, *nu[:-1]): c for nu, c in numerators.items()}
        else:
            d = move.q_power * _ALPHA + move.t_power
            numerators = pairs.apply(_swap_operator(d, move.had_a_choice), move.i, numerators)
    bottom = prod((a * _ALPHA + b for a, b in denominator(mu).elements()), start=_ONE)
    lowest_terms = once_each(lambda top: rational.quotient(top, bottom))
    return from_nonzero_terms(len(mu), {nu: lowest_terms(top) for nu, top in numerators.items()})


def _swap_operator(d: fmpz_mpoly, divide: bool) -> Operator:
    """Return d s_i + 1, divided by the old hook d + 1 if ``divide`` is set."""
    hook = d + 1

    def operator(chain: list[Pair]) -> Iterator[Pair]:
        for low, high in chain:
            symmetric = low if divide else low * hook
            if high == low:
                yield symmetric, symmetric
                continue
            gap = (high - low) / hook if divide else high - low
            yield symmetric + d * gap, symmetric + gap

    return operator
