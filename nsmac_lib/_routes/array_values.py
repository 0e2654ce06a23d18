"""f^rho_mu at many points at once, in doubles, with a bound on the error at each.

Each state carries two rows: the sum of the weights, and the sum of their absolute values. If
every configuration's weight has a relative error below r, the first row is wrong by at most r
times the second. A point where that is too much is left to the balls.
"""

from math import log10, prod

import numpy

from .._floats import arrays
from .._floats.doubles import COMPLEX_UNIT, REAL_UNIT, TOLERANCE
from .._floats.points import Array, Point
from .._floats.results import Estimate
from .._parts import stretches, tables, transfer
from .._parts.tables import Layer
from .._parts.transfer import Place
from .._support.progress import track
from ..compositions import Composition

# No absolute value is taken to be less than this. What an underflow loses is then less than
# one rounding of the second row, as long as the point is mild.
_FLOOR = 1e-140
_MILD = 30  # the digits that x, or a power of t, may gain or lose

_LONGEST_BLOCK = 4096  # points at a time
_ROOM = 10**7  # for the states times the points of a block


def _block_length(mu: Composition) -> int:
    log_arrows = max(stretch.log_arrows for stretch in stretches.stretches(mu))
    return min(_LONGEST_BLOCK, 1 + int(_ROOM * 0.1**log_arrows))


def log_size(mu: Composition, points: int) -> float:
    """Estimate the work. In NumPy an arrow costs as much as 4 balls, plus 1 for 100 points."""
    blocks = 1 + points // _block_length(mu)
    log_products = stretches.log_sum([stretches.log_arrows(mu), stretches.log_weighing(mu) - 0.5])
    log_adding = log_products + log10(4 * blocks + points / 100)
    return stretches.log_sum([stretches.log_listing(mu) + log10(blocks), log_adding])


def estimate(mu: Composition, shift: int, rho: Composition, point: Point) -> Estimate | None:
    """Evaluate at a point that lists x, q and t, unless doubles cannot serve."""
    if not arrays.fits_doubles(point):
        return None
    unit = COMPLEX_UNIT if point.is_complex else REAL_UNIT
    rounding = max(map(arrays.rounding_of, point.coordinates[-2:]))
    length = _block_length(mu)
    values = numpy.empty(prod(point.shape), complex if point.is_complex else float)
    is_sure = numpy.empty(values.size, bool)
    with numpy.errstate(all="ignore"):
        doubles = [arrays.as_doubles(value) for value in point.coordinates]
        flat = [numpy.broadcast_to(array, point.shape).ravel() for array in doubles]
        for start in track(range(0, values.size, length), "blocks of points"):
            block = slice(start, start + length)
            *x, q, t = (array[block].astype(values.dtype) for array in flat)
            values[block], is_sure[block] = _block(mu, shift, rho, Place(x, q, t), unit, rounding)
    return Estimate(values.reshape(point.shape), is_sure.reshape(point.shape))


def _block(
    mu: Composition, shift: int, rho: Composition, place: Place, unit: float, rounding: float
) -> Estimate:
    ones = numpy.ones_like(place.q)
    sums = [numpy.stack([ones, ones])]
    exponent = numpy.zeros(ones.size, int)  # the true sums are 2**exponent times these
    roundings = numpy.full(ones.size, 2.0 * len(mu) * (abs(shift) + 1))
    for layer in tables.layers(mu, rho):
        weights = [_with_size(ones * weight) for weight in transfer.weights(layer, place)]
        after = numpy.array(transfer.forwards(layer.table, weights, sums))
        _, gained = numpy.frexp(after[:, 1].real.max(axis=0))
        after *= numpy.ldexp(1.0, -gained)
        after[:, 1] += _FLOOR
        sums = list(after)
        exponent += gained
        roundings += _roundings(layer, place, rounding)
    total, size = sums[0]
    value = total * transfer.power(prod(place.x), shift) * numpy.ldexp(1.0, exponent)
    is_accurate = roundings * unit * size.real < TOLERANCE * abs(total)
    is_in_range = (abs(value) > _FLOOR**2) & numpy.isfinite(value)
    return Estimate(value, is_accurate & is_in_range & _is_mild(mu, shift, place))


def _with_size(weight: Array) -> Array:
    return numpy.stack([weight, abs(weight) + _FLOOR])


def _roundings(layer: Layer, place: Place, rounding: float) -> Array | int:
    """Bound the relative error that a turn adds, in roundings. It is nan near a pole."""
    turn, table = layer
    in_products = 2 * turn.q_power + 5 * len(place.x) + 12
    if table.choices == 1:
        return in_products
    monomial = transfer.monomial(turn.hook, place.q, place.t)
    # A difference magnifies the error of its terms by their size over its own.
    magnified = 2 * sum(turn.hook) * abs(monomial) / abs(1 - monomial)
    in_differences = 2 * magnified + abs(place.t) / abs(1 - place.t)
    return numpy.where(magnified * rounding < 1, in_products + in_differences, numpy.nan)


def _is_mild(mu: Composition, shift: int, place: Place) -> Array:
    """Test that no factor of a weight is large enough to bring back what an underflow has lost."""
    x = numpy.log10(numpy.abs(place.x))
    is_mild = x.max(axis=0) < _MILD
    is_mild &= len(mu) * abs(numpy.log10(abs(place.t))) < _MILD
    is_mild &= max(*mu, 1) * numpy.log10(abs(place.q)) < 2 * _MILD
    if shift:
        is_mild &= abs(shift) * abs(x).sum(axis=0) < 4 * _MILD
    return is_mild
