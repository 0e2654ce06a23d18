"""Martin's multiline queues, which draw exactly from the stationary law (Chapter 17 of the book).

Line s occupies a uniformly random set of sites, one for each particle of species s or higher.
The particles of the line above come down to it in turn, highest species first. One whose own
site is free stays. Any other moves left, and passes k free sites with probability proportional
to t**k, as in (17a). The sites that are still free get new particles, of species s.

Species are numbered 0, 1, ..., and sites from 0. ``counts[s]`` is the number of species s.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache, partial
from math import log10
from random import Random

Occupy = Callable[[int, int], list[int]]  # picks m of n sites
Passed = Callable[[int], int]  # picks how many of m free sites a moving particle passes
Order = Callable[[Iterable[int]], Iterable[int]]  # lines up the particles of one species
# The sites of one species, in the order in which they were taken, each with the site above from
# which its particle came. A new particle came from nowhere.
Sites = dict[int, int | None]
Line = dict[int, Sites]  # highest species first


def lines(
    counts: Sequence[int], occupy: Occupy, passed: Passed, order: Order = iter
) -> Iterator[Line]:
    """Build a queue from the top down, leaving each choice to ``occupy`` and ``passed``.

    Equal particles that move may go in any ``order``, by Lemma 17E.
    """
    above: Line = {}
    for new_species in reversed(range(1, len(counts))):
        free = sorted(occupy(sum(counts), sum(counts[new_species:])))
        line = {species: _come_down(order(sites), free, passed) for species, sites in above.items()}
        line[new_species] = dict.fromkeys(free)
        yield line
        above = line


def _come_down(starts: Iterable[int], free: list[int], passed: Passed) -> Sites:
    """Let the particles of one species take sites out of ``free``, which is sorted.

    Those that can stay go first.
    """
    taken: Sites = {}
    moving = []
    for site in starts:
        k = bisect_left(free, site)
        if k < len(free) and free[k] == site:
            taken[free.pop(k)] = site
        else:
            moving.append(site)
    for site in moving:
        nearest = bisect_left(free, site) - 1
        k = (nearest - passed(len(free))) % len(free)
        taken[free.pop(k)] = site
    return taken


def random_lines(
    counts: Sequence[int], t: Fraction, random: Random
) -> Callable[[], Iterator[Line]]:
    """Make a function that builds a new random queue at each call, for t <= 1."""

    def occupy(n: int, m: int) -> list[int]:
        return random.sample(range(n), m)

    return partial(lines, counts, occupy, chances(t, random))


def chances(t: Fraction, random: Random) -> Passed:
    """Make a function that draws k < m with probability proportional to t**k, for t <= 1.

    If m is a power of 2, the binary digits of such a k are independent: digit i is 1 with odds
    t**(2**i). For any other m, draw below the next power of 2 until k < m.
    """
    if t == 0:
        return lambda m: 0
    bounds = cache(partial(_digit_bounds, t))

    def digit_is_one(i: int) -> bool:
        """Compare the probability with a uniform number, to as many bits as it takes."""
        bits = 32
        uniform = random.getrandbits(32)
        while True:
            low, high = bounds(i, bits)
            if not low <= uniform < high:
                return uniform < low
            bits += 32
            uniform = (uniform << 32) + random.getrandbits(32)

    def passed(m: int) -> int:
        digits = range((m - 1).bit_length())
        while True:
            k = sum([1 << i for i in digits if digit_is_one(i)])
            if k < m:
                return k

    return passed


def _digit_bounds(t: Fraction, i: int, bits: int) -> tuple[int, int]:
    """Enclose 2**bits * u / (1 + u) between two integers, where u = t**(2**i).

    The exact u can be enormous, so it is squared in fixed point, rounding outwards.
    """
    one = 1 << (bits + i + 4)  # each squaring loses a bit
    low = t.numerator * one // t.denominator
    high = low + 1
    for _ in range(i):
        low = low * low // one
        high = _divide_up(high * high, one)
    return (low << bits) // (one + low), _divide_up(high << bits, one + high)


def _divide_up(a: int, b: int) -> int:
    return (a + b - 1) // b


def log_size(counts: Sequence[int], samples: int) -> float:
    """Return log10 of the work of drawing some queues."""
    n = sum(counts)
    # Taking a site out of a list shifts the rest, which shows only on a long ring.
    per_particle = 10 + n // 10**4
    return log10(max(samples, 1) * (n + 10) * len(counts) * per_particle)
