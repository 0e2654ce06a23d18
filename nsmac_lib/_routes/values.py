"""f^rho_mu at one point, by carrying a number for each state from left to right (Chapter 18)."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import gcd, log10, prod

from flint import acb, fmpq, fmpz

from .._floats import balls
from .._floats.points import DOUBLE, Number
from .._parts import stretches, tables, transfer
from .._parts.hooks import Hook
from .._parts.leading import at_zero, lifted
from .._parts.tables import Layer
from .._parts.transfer import Place, Value
from .._support.progress import track
from ..compositions import Composition

_PRIME = 10**9 + 7  # no power of 2 below the 500,000,003rd is 1 or -1 modulo this


def log_size(mu: Composition, bits: int) -> float:
    """Estimate the work in balls of this precision."""
    log_products = stretches.log_sum([stretches.log_arrows(mu), stretches.log_weighing(mu)])
    return stretches.log_sum([stretches.log_listing(mu), log_products + balls.log_cost(2 * bits)])


def log_size_exact(mu: Composition, numbers: Sequence[Number]) -> float:
    """Estimate the work in exact numbers, which grow by the length of a weight at each turn."""
    *x, q, t = map(_growth, numbers)
    turns = max(1, sum(mu))
    twists = sum(part * (part + 1) // 2 for part in mu)  # the powers of q in all the turns
    log_bits = log10(1 + twists * q + turns * (len(mu) * t + sum(x) + 1))
    log_words = max(0, log_bits - log10(64))
    log_weight_words = max(0, log_words - log10(turns))
    # An arrow multiplies a sum by a weight. At t = 0 it also takes a gcd, as the last step does.
    log_product = log_words + 0.85 * min(log_weight_words, 3) - 2.4
    log_gcd = 1.3 * log_words - 0.3
    log_arrow = log_product if numbers[-1].real else max(log_product, log_gcd - 0.5)
    log_widest = max(each.log_states for each in stretches.stretches(mu))
    log_held = log_widest + log_words + log10(3)
    log_adding = stretches.log_arrows(mu) + log_arrow
    log_weighing = log10(2 * turns) + 1.3 * log_weight_words
    return stretches.log_sum([log_size(mu, DOUBLE), log_adding, log_weighing, log_gcd, log_held])


def log_size_of_monomial(degree: int, x: Sequence[Number]) -> float:
    """Estimate the work of an exact monomial, in which no exponent is beyond ``degree``."""
    return 1.2 * log10(1 + degree * sum(map(_growth, x)) // 64)


def _growth(number: Number) -> int:
    """Bound the bits that a product gains with each such factor: none for 0, 1 and -1."""
    parts = (number.real, number.imag)
    return sum(int(max(abs(part.p), part.q) - 1).bit_length() for part in parts)


def degree(mu: Composition, shift: int) -> int:
    """Bound the degree of the value, as a fraction in all its arguments."""
    return sum(part * (part + 2 * len(mu)) + abs(shift) for part in mu)


def _layers(mu: Composition, rho: Composition) -> Iterator[Layer]:
    return track(tables.layers(mu, rho), "turns", len(mu) + sum(mu))


def _plain(mu: Composition, rho: Composition, place: Place) -> Value:
    """Add up the configurations in any arithmetic."""
    place = lifted(place)
    sums = [1]
    for layer in _layers(mu, rho):
        sums = transfer.forwards(layer.table, transfer.weights(layer, place), sums)
    return at_zero(sums[0])


def _in_integers(mu: Composition, rho: Composition, place: Place) -> fmpq:
    """Take a common denominator out of each turn. That spares a gcd for each arrow."""
    sums = [fmpz(1)]
    denominator = fmpz(1)
    for layer in _layers(mu, rho):
        weights = [fmpq(weight) for weight in transfer.weights(layer, place)]
        common = fmpz(1)
        for weight in weights:
            common = common.lcm(weight.q)
        sums = transfer.forwards(layer.table, [(weight * common).p for weight in weights], sums)
        denominator *= common
    return fmpq(sums[0], denominator)


def _value(mu: Composition, shift: int, rho: Composition, values: Sequence[Value]) -> Value:
    *x, q, t = values
    is_rational = all(isinstance(value, fmpq) for value in values)
    add_up = _in_integers if is_rational and t != 0 else _plain
    return add_up(mu, rho, Place(x, q, t)) * transfer.power(prod(x), shift)


def exact(mu: Composition, shift: int, rho: Composition, numbers: Sequence[Number]) -> fmpq:
    """Return (x1 ... xn)**shift times f^rho_mu. The numbers are x1, ..., xn, q and t."""
    return fmpq(_value(mu, shift, rho, [number.real for number in numbers]))


def ball(
    mu: Composition,
    shift: int,
    rho: Composition,
    numbers: Sequence[Number],
    bits: int,
    log_limit: float,
) -> acb:
    """Return the same to a relative error below ``2**-bits``, unless it cancels too far."""

    def value(values: list[Value]) -> Value:
        if not isinstance(values[0], balls.Ball) and log_size_exact(mu, numbers) > log_limit:
            raise balls.PrecisionError("the terms cancel, and exact numbers would pass the limit")
        return _value(mu, shift, rho, values)

    return balls.accurate(value, numbers, bits, degree(mu, shift))


def probe(n: int, hook: Hook, q: Number, t: Number) -> list[Number]:
    """Return a point for ``has_pole``, given a hook that vanishes at real q and t."""
    common = gcd(*hook)
    size_of_q = fmpq(2) ** (hook.t_power // common) * (1 + _PRIME)
    size_of_t = fmpq(2) ** -(hook.q_power // common)
    signed_q = size_of_q if q.real > 0 else -size_of_q
    signed_t = size_of_t if t.real > 0 else -size_of_t
    x = range(3, 2 * n + 3, 2)  # a residue may vanish where a ratio of two is a power of t
    coordinates = [*map(fmpq, x), signed_q, signed_t]
    return [Number(each, fmpq(0), Fraction(0)) for each in coordinates]


def has_pole(mu: Composition, rho: Composition, at_probe: Sequence[Number]) -> bool:
    """Try to prove, without the polynomial, that the factor which vanishes does not cancel.

    That factor is 1 - m or 1 + m, for a monomial m that is no power. At the probe the prime
    divides it, and no other factor of a hook. So the prime can divide the denominator of the
    value only if that factor is left in the denominator of some coefficient.
    """
    return exact(mu, 0, rho, at_probe).q % _PRIME == 0
