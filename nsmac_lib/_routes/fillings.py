"""Proposition 5.8: the sum over non-attacking fillings.

Fillings with the same descents and ascents have the same denominator. So they are put in
groups, and within a group only powers of q and t are added. Both parameters stay symbolic,
since single terms have poles that the sum has not.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from math import log10, prod
from typing import TypeAlias

from .._algebra.polynomial import Exponents, Polynomial, from_nonzero_terms
from .._algebra.rational import QT
from .._parts import bounds
from .._parts.hooks import Hook
from .._parts.moves import squares_with_a_choice
from .._parts.pairs import Numerators
from .._parts.rings import Ring
from .._support.progress import track
from ..compositions import Composition
from ..fillings import Filling, Square, arm, diagram, leg, non_attacking

_Powers: TypeAlias = tuple[int, ...]  # of q and of t
_Group: TypeAlias = dict[Exponents, Counter[_Powers]]  # how often each occurs with each monomial


def log_size(mu: Composition, rho: Composition, ring: Ring) -> float:
    """Estimate the work, as log10 of machine words: the answer, or else all the fillings."""
    n = len(mu)
    found = bounds.of_f(mu, ring)
    # Each group multiplies out its own hooks, and on few rows a group has few fillings.
    per_filling = n * sum(mu) + n * n + found.numerator.words // (5 * n)
    return max(found.log_words, found.log_fillings + log10(per_filling))


def f(mu: Composition, rho: Composition, ring: Ring) -> Polynomial:
    hooks = {s: Hook(leg(mu, s) + 1, arm(mu, s) + 1) for s in diagram(mu)}
    count = prod(square.choices for square in squares_with_a_choice(mu))
    groups: dict[frozenset[Square], _Group] = defaultdict(lambda: defaultdict(Counter))
    for sigma in track(non_attacking(mu, rho), "fillings", count):
        ascents = sigma.ascents()
        unequal = frozenset(ascents + sigma.descents())
        groups[unequal][sigma.content()][_powers(sigma, ascents, hooks)] += 1

    used = frozenset[Square]().union(*groups)
    numerators: Numerators = defaultdict(int)
    for unequal, group in track(groups.items(), "summing"):
        other_hooks = ring.product(Counter(hooks[s] for s in used - unequal))
        common = other_hooks * (1 - ring.t) ** len(unequal)
        for nu, powers in group.items():
            numerators[nu] += common * QT.from_dict(dict(powers))
    denominator = Counter(hooks[s] for s in used)
    return from_nonzero_terms(len(mu), ring.lowest_terms(numerators, denominator, ring.one))


def _powers(sigma: Filling, ascents: list[Square], hooks: Mapping[Square, Hook]) -> _Powers:
    """Return the powers of q and t in the weight (5.8). By Corollary 10C, neither is negative."""
    q_power = sum(hooks[s].q_power for s in ascents)
    t_power = sum(hooks[s].t_power - 1 for s in ascents) + sigma.Delta()
    return q_power, t_power
