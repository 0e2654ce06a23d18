"""The fast route to f: the recursion of Knop and Sahi (Theorem 12B of the book).

Two moves lead from f_(0,...,0) = 1 to any f_mu. In plain form, which runs as a test:

>>> from nsmac_lib import q, t, variables
>>> from nsmac_lib.hecke import T_inverse, omega
>>> def plain(mu):
...     x1 = variables(len(mu))[0]
...     h = x1**0
...     for move in moves(mu):
...         if isinstance(move, Raise):
...             h = x1 * omega(h) / q ** move.start[-1]
...         else:
...             u = q**move.q_power * t**move.t_power
...             h = T_inverse(move.i, h) + u * (1 - t) / (t * (1 - u)) * h
...     return h
>>> all(plain(mu) == f(mu, (1, 2, 3), Ring()) for mu in [(0, 2, 1), (3, 0, 1), (2, 3, 0)])
True

That is slow, because it adds fractions. So here every polynomial on the way is kept as

    numerators / (its common denominator (12g) * a monomial in q and t),

and only the numerators and the monomial are stored. A raise leaves the denominator as it is.
A swap gives it the factor 1 - u, in place of 1 - u t if that was there (Lemma 16C). These
factors are called hooks. Fractions are formed once, at the end.
"""

from collections.abc import Iterator
from math import log10
from typing import NamedTuple

from .._algebra.polynomial import Polynomial, from_nonzero_terms
from .._parts import bounds, pairs
from .._parts.moves import Raise, count_moves, denominator, is_monomial, moves
from .._parts.pairs import Numerators, Operator, Pair, sorting_swaps
from .._parts.rings import Element, Ring
from .._support.progress import track
from ..compositions import Composition


class Scaled(NamedTuple):
    """The polynomial ``numerators / (denominator(mu) * monomial)``."""

    numerators: Numerators
    monomial: Element


def log_size(mu: Composition, rho: Composition, ring: Ring) -> float:
    """Estimate the work, as log10 of machine words."""
    found = bounds.of_f(mu, ring)
    if ring.q_value == 0 and not is_monomial(mu) and list(rho) == sorted(rho):
        # ``_build_at_q_zero`` starts from the increasing monomial, and makes two passes a swap.
        swaps, log_terms = bounds.spread(mu[::-1], enough=found.log_monomials)
        found = found._replace(
            log_monomials=min(found.log_monomials, log_terms),
            numerator=bounds.numerator(0, swaps, ring),
            moves=2 * swaps,
        )
        # The hooks are still listed and multiplied.
        return max(bounds.log_work(found), log10(1 + sum(mu) * bounds.OVERHEAD))
    return bounds.log_work(found, rho)


def f(mu: Composition, rho: Composition, ring: Ring) -> Polynomial | None:
    """Return f^rho_mu, or None if a move would divide by zero in this ring.

    The smallest part of mu is 0, and rho lists the colours that enter, from the bottom row up.
    """
    hooks = denominator(mu)
    if ring.q == 0 and hooks:  # with no hooks, mu is (1, ..., 1, 0, ..., 0), and needs no q
        built: Scaled | None = _build_at_q_zero(mu, ring)
    else:
        built = build(mu, ring)
    if built is None:
        return None
    numerators = built.numerators
    # By Proposition 1.1, t T_i**-1 swaps the colours that enter rows i and i + 1.
    for i in track(sorting_swaps(rho)[::-1], "permuting"):
        numerators = t_T_inverse(i, numerators, ring)
    return from_nonzero_terms(len(mu), ring.lowest_terms(numerators, hooks, built.monomial))


def build(mu: Composition, ring: Ring) -> Scaled | None:
    """Make the moves that lead to f_mu. Return None if one would divide by zero in this ring."""
    if is_monomial(mu):  # each of its raises would copy all the parts
        return Scaled({mu: ring.one}, ring.one)
    numerators = {(0,) * len(mu): ring.one}
    monomial = ring.one
    for move in track(moves(mu), "recursion", count_moves(mu)):
        if isinstance(move, Raise):
            # (12d) applies x1 omega, and divides by q to the power of the last part.
            numerators = _shift(numerators, ring.q)
            monomial *= ring.q ** move.start[-1]
        else:
            # The operator is t (1 - u) times that of (12e). Its 1 - u joins the denominator,
            # and 1 - u t, if it was there, leaves by dividing the numerators. Corollary 12E
            # says that this division is exact.
            u = ring.monomial(move.q_power, move.t_power)
            if move.had_a_choice and u * ring.t == 1:
                return None
            operator = swap_operator(ring.t, u, divide=move.had_a_choice)
            numerators = pairs.apply(operator, move.i, numerators)
            monomial *= ring.t
        if monomial == 0:
            return None
    return Scaled(numerators, monomial)


def _shift(h: Numerators, q: Element) -> Numerators:
    """Return x1 * h(x2, ..., xn, q x1)."""
    powers = {k: q**k for k in {nu[-1] for nu in h}}
    shifted = {}
    for nu, c in h.items():
        last = nu[-1]
        shifted[(last + 1, *nu[:-1])] = c * powers[last] if last else c
    return shifted


def swap_operator(t: Element, u: Element, divide: bool = False) -> Operator:
    """Return (1 - u) t T_i**-1 + u (1 - t), divided by 1 - u t if ``divide`` is set.

    Write x and y for x_i and x_(i+1). ``pairs`` hands over the terms two at a time, as
    low * x**l y**k + high * x**k y**l with l <= k, the most unequal exponents first. That is
    ``low`` times a symmetric polynomial, plus gap * x**k y**l, where gap = high - low.

    The operator multiplies the symmetric part by 1 - u t. By (12c), t T_i**-1 turns the rest into
    t * gap on x**l y**k, less (1 - t) * gap on every monomial further in. So, with ``outer`` for
    (1 - t) times the sum of the gaps further out,

        the new low  = low (1 - u t) + (1 - u) (t gap - outer),
        the new high = low (1 - u t) - (1 - u) outer + u (1 - t) gap.
    """
    hook = 1 - u * t

    def operator(chain: list[Pair]) -> Iterator[Pair]:
        outer = 0
        for low, high in chain:
            symmetric = low * hook if low and not divide else low
            # Multiplying by u is far faster than by 1 - u, so the brackets are opened.
            if high == low:
                both = _plus(symmetric, u * outer - outer) if outer else symmetric
                yield both, both
                continue
            gap = _minus(high, low)
            if divide:
                gap = gap / hook
            mirror = _minus(t * gap, outer)
            next_outer = gap - mirror  # which is outer + (1 - t) * gap
            new_low = _plus(symmetric, mirror - u * mirror)
            new_high = _plus(symmetric, _minus(u * next_outer, outer))
            yield new_low, new_high
            outer = next_outer

    return operator


# Many terms are 0, and even adding 0 copies a long polynomial. Skipping that saves a fifth.
def _plus(a: Element, b: Element) -> Element:
    return a + b if a else b


def _minus(a: Element, b: Element) -> Element:
    return a - b if b else a


def t_T_inverse(i: int, h: Numerators, ring: Ring) -> Numerators:
    """Apply t T_i**-1, which is the operator of a swap with u = 0."""
    return pairs.apply(swap_operator(ring.t, u=0), i, h)


def _build_at_q_zero(mu: Composition, ring: Ring) -> Scaled:
    """Use Proposition 14A, since a raise would divide by q.

    At q = 0, f_mu is x^mu if mu is increasing, and T_i moves a larger part to the left.
    """
    h = {tuple(sorted(mu)): ring.one}
    for i in track(sorting_swaps(mu)[::-1], "recursion"):
        h = pairs.add_multiple(t_T_inverse(i, h, ring), ring.t - 1, h)  # T_i, by (2b)
    return Scaled(h, ring.one)
