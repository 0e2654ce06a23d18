"""f^rho_mu at one point, by carrying a number for each state from left to right (Chapter 18)."""

from collections.abc import Iterator, Sequence
from math import log10, prod

from flint import acb, arb, fmpq, fmpz

from .._floats import balls
from .._floats.points import Number
from .._parts import transfer
from .._parts.hooks import Hook
from .._parts.leading import at_zero, lifted
from .._parts.transfer import Layer, Place, Value
from .._support.progress import track
from ..compositions import Composition


def log_size(mu: Composition, shift: int, bits: int) -> float:
    """Estimate the work in balls of this precision."""
    log_cost = log10(1 + bits**2 // 10**6)
    return max(transfer.log_size(mu, log_cost), log10(1 + abs(shift)))


def log_size_exact(mu: Composition, shift: int, numbers: Sequence[Number]) -> float:
    """Estimate the work in exact numbers, which grow by the length of a weight at each turn."""
    *x, q, t = map(Number.height, numbers)
    weight_words = 1 + (max(mu) * q + len(mu) * t + sum(x)) // 64
    log_cost = log10(1 + sum(mu) * weight_words**2 // 1000)
    return max(transfer.log_size(mu, log_cost), log10(1 + abs(shift) * sum(x)))


def degree(mu: Composition, shift: int) -> int:
    """Bound the degree of the value, as a fraction in all its arguments."""
    return sum(part * (part + 2 * len(mu)) + abs(shift) for part in mu)


def enough_bits(q: Number, t: Number) -> int:
    """Return the precision at which ``vanishing_hook`` tells the hooks from 0."""
    return 128 + 2 * (q.height() + t.height())


def vanishing_hook(mu: Composition, q: Number, t: Number) -> Hook | None:
    """Find a divisor that is 0, or so near it that rounding a float may be the only reason."""
    with balls.precision(enough_bits(q, t)):
        q_ball = balls.ball(q)
        t_ball = balls.ball(t)
        q_slack = 2 * arb(fmpq(*q.rounding.as_integer_ratio()))
        t_slack = 2 * arb(fmpq(*t.rounding.as_integer_ratio()))
        if abs(q_ball) < 1 - q_slack and abs(t_ball) < 1 - t_slack:
            return None
        for hook in transfer.hooks(mu):
            monomial = q_ball**hook.q_power * t_ball**hook.t_power
            slack = hook.q_power * q_slack + hook.t_power * t_slack
            if not abs(1 - monomial) > slack * abs(monomial):
                return hook
    return None


def _layers(mu: Composition, rho: Composition) -> Iterator[Layer]:
    return track(transfer.layers(mu, rho), "turns", len(mu) + sum(mu))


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
    mu: Composition, shift: int, rho: Composition, numbers: Sequence[Number], bits: int
) -> acb:
    """Return the same to a relative error below ``2**-bits``."""
    return balls.accurate(
        lambda values: _value(mu, shift, rho, values), numbers, bits, degree(mu, shift)
    )
