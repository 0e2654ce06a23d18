"""Write a polynomial in the f_mu (Chapter 12 of the book), one orbit at a time.

The plain way is to subtract the f_mu of the leading term, again and again. Its cost is in adding
fractions, and two things avoid most of that.

*Delayed sums.* What is subtracted from an orbit waits, as numerators over a few denominators,
until that orbit is the highest.

*A second basis.* For a partition let F_lambda = f_lambda, and let T_i**-1 move a larger part to
the right. By (12c), x^eta is the only monomial of F_eta in its own orbit. So the terms of the
highest orbit are the coefficients of its F_eta, which all have the same denominator. They are
subtracted at once, and then written in the f_mu by the swap (12e). For the square of
f_(0,1,2,3) this is more than seven times faster.
"""

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache
from typing import TypeVar

from flint import fmpz_mpoly

from .._algebra.polynomial import Exponents, Polynomial, rank, terms_of
from .._algebra.rational import RationalFunction, context, q, quotient, t, top_and_bottom, within
from .._parts import sums
from .._parts.moves import denominator, swap_at
from .._parts.orbits import Expansion, highest_first, partition_of, way_from
from .._parts.pairs import sorting_swaps, swapped
from .._parts.rings import Ring
from .._parts.sums import Fractions
from .._support.progress import track
from . import recursion

_Vector = TypeVar("_Vector")

# What is still to be expanded: for each orbit, the summands of its part.
_Waiting = defaultdict[Exponents, list[Fractions]]


def in_f(p: Polynomial, guard: Callable[[Exponents], None]) -> Expansion:
    """Expand p. ``guard`` is shown each leading composition before any work is done on it."""
    waiting: _Waiting = defaultdict(list)
    for term in sums.each_term(terms_of(p), context(p.parameters)):
        _put_aside(term, waiting)

    result: Expansion = {}
    taken_singly: Counter[Exponents] = Counter()
    for shape in track(highest_first(waiting), "expanding"):
        orbit = sums.cancelled(sums.total(waiting.pop(shape)))
        if not orbit.tops:
            continue
        leading = max(orbit.tops, key=rank)
        guard(leading)
        if _is_worth_a_try(len(orbit.tops), taken_singly[shape]):
            taken_singly[shape] += 1
            result[leading] = quotient(orbit.tops[leading], orbit.bottom)
            _put_aside(orbit, waiting)
            _put_aside(_multiple_of_f(-result[leading], leading), waiting)
        else:
            coefficients = _in_second_basis(orbit)
            result |= _second_basis_in_f(shape, coefficients)
            _put_aside(_second_basis_in_monomials(shape, coefficients).negated(), waiting)
            del waiting[shape]  # this would only cancel the orbit
    return result


def _is_worth_a_try(terms: int, tries: int) -> bool:
    """Decide whether to subtract a single f_mu, the plain way.

    A large orbit often holds only a few f_mu, so a few are tried before paying for all of it.
    That makes the expansion of f_(0,1,2,3,4) itself more than ten times faster.
    """
    return terms > 24 + 12 * tries


def _put_aside(summand: Fractions, waiting: _Waiting) -> None:
    """Split a summand into orbits, and leave each part to wait for its turn."""
    parts: dict[Exponents, dict[Exponents, fmpz_mpoly]] = defaultdict(dict)
    for nu, top in summand.tops.items():
        parts[partition_of(nu)][nu] = top
    for shape, tops in parts.items():
        waiting[shape].append(Fractions(tops, summand.bottom))


def _f(mu: Exponents) -> Fractions:
    """Return f_mu over its denominator (12g). Parts may be negative."""
    ring = Ring()
    shift = min(mu)
    lowered = tuple(part - shift for part in mu)
    built = recursion.build(lowered, ring)
    assert built is not None  # no divisor vanishes while q and t are symbols
    tops = {
        tuple(exponent + shift for exponent in nu): top / built.monomial
        for nu, top in built.numerators.items()
    }
    return Fractions(tops, ring.product(denominator(lowered)))


def _multiple_of_f(c: RationalFunction, mu: Exponents) -> Fractions:
    """Return c * f_mu, in the ring of c, which may have more parameters than q and t."""
    c_top, c_bottom = top_and_bottom(c)
    ring = c_top.context()
    f = _f(mu)
    tops = {nu: c_top * top.project_to_context(ring) for nu, top in f.tops.items()}
    return Fractions(tops, c_bottom * f.bottom.project_to_context(ring))


def _in_second_basis(orbit: Fractions) -> Fractions:
    """Return the coefficients of the t**k F_eta, where k swaps lead to eta.

    These multiples are built with t T_i**-1, which unlike T_i**-1 does not divide by t.
    """
    t_in_ring, _ = top_and_bottom(within(t, orbit.bottom.context()))
    swaps = {eta: len(sorting_swaps(eta[::-1])) for eta in orbit.tops}
    most = max(swaps.values())
    tops = {eta: top * t_in_ring ** (most - swaps[eta]) for eta, top in orbit.tops.items()}
    return Fractions(tops, orbit.bottom * t_in_ring**most)


def _second_basis_in_monomials(shape: Exponents, coefficients: Fractions) -> Fractions:
    """Add up the t**k F_eta with these coefficients."""
    ring = coefficients.bottom.context()
    f = _f(shape)
    known = {shape: f.tops}
    tops: dict[Exponents, fmpz_mpoly] = defaultdict(lambda: ring.constant(0))
    for eta, coefficient in coefficients.tops.items():
        element = _reach(eta, known, lambda i, h: recursion.t_T_inverse(i, h, Ring()))
        for nu, top in element.items():
            tops[nu] += coefficient * top.project_to_context(ring)
    return Fractions(tops, coefficients.bottom * f.bottom.project_to_context(ring))


def _second_basis_in_f(shape: Exponents, coefficients: Fractions) -> Expansion:
    """Write the combination of the t**k F_eta with these coefficients in the f_mu."""
    ring = coefficients.bottom.context()
    known = {shape: {shape: RationalFunction(1)}}
    # For each f_mu, its coefficient in each t**k F_eta.
    columns: dict[Exponents, Expansion] = defaultdict(dict)
    for eta in coefficients.tops:
        for mu, c in _reach(eta, known, _t_T_inverse_on_f).items():
            columns[mu][eta] = c

    result = {}
    for mu, column in columns.items():
        weights = sums.total(sums.each_term(column, ring))
        products = [coefficients.tops[eta] * weight for eta, weight in weights.tops.items()]
        top = sum(products, ring.constant(0))
        if top:
            result[mu] = quotient(top, coefficients.bottom * weights.bottom)
    return result


def _reach(
    eta: Exponents, known: dict[Exponents, _Vector], operator: Callable[[int, _Vector], _Vector]
) -> _Vector:
    """Build the element for eta from a ``known`` one, and remember those on the way."""
    here, swaps = way_from(known, eta)
    for i in swaps:
        there = swapped(here, i)
        known[there] = operator(i, known[here])
        here = there
    return known[eta]


def _t_T_inverse_on_f(i: int, vector: Expansion) -> Expansion:
    """Apply t T_i**-1 to a combination of the f_mu."""
    result: Expansion = defaultdict(RationalFunction)
    for mu, value in vector.items():
        other = swapped(mu, i)
        if mu == other:  # Lemma 12C
            result[mu] += value
        elif mu > other:  # the swap (12e)
            swap = swap_at(mu, i)
            tc = _t_times_c(swap.q_power, swap.t_power)
            result[mu] += value * -tc
            result[other] += value * t
        else:  # the swap that leads to mu, and then the quadratic relation
            swap = swap_at(other, i)
            tc = _t_times_c(swap.q_power, swap.t_power)
            result[mu] += value * (1 - t + tc)
            result[other] += value * ((1 + tc) * (t - tc) / t)
    return result


@cache  # a few values recur all through an orbit, which saves up to a quarter of the time
def _t_times_c(q_power: int, t_power: int) -> RationalFunction:
    """Return t times the constant c of (12e)."""
    u = q**q_power * t**t_power
    return u * (1 - t) / (1 - u)
