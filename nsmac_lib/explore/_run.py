"""A run of the exclusion process of Chapter 15, in continuous time. Sites count from 0.

As in ``asep``, a state is what the chapter calls an arrangement.
"""

from bisect import bisect
from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cache
from itertools import accumulate
from random import Random
from typing import NamedTuple

from ..asep import _swapped
from ..compositions import Composition


class Hop(NamedTuple):
    """After a wait, the site ``left`` swaps with the next one, and ``state`` results."""

    wait: float
    left: int
    state: Composition


class Reading(NamedTuple):
    """A run, just after one of its hops.

    ``places`` has a number for each particle: its first site, plus its hops to the right, less
    its hops to the left. ``averages`` has the share of the time spent in each state, averaged
    over its rotations, and is keyed by the greatest of them.
    """

    hops: int
    time: float
    state: Composition
    places: tuple[int, ...]
    averages: dict[Composition, float]


def rotations(state: Composition) -> set[Composition]:
    """Turn the ring in every way."""
    return {state[k:] + state[:k] for k in range(len(state))}


def greatest_rotation(state: Composition) -> Composition:
    """Choose the rotation that stands for all the others, which are just as likely."""
    return max(rotations(state))


def _rate(left: int, right: int, t: float) -> float:
    """Give the rate at which two neighbours swap."""
    if left == right:
        return 0
    return 1 if left > right else t


def hops(state: Composition, t: float, random: Random) -> Iterator[Hop]:
    """Run the process for ever, from a state with at least two species.

    The wait is exponential, at the sum of the rates, and each swap is as likely as its rate.
    """
    n = len(state)

    @cache
    def running_rates(sites: Composition) -> list[float]:
        return list(accumulate(_rate(sites[left], sites[(left + 1) % n], t) for left in range(n)))

    while True:
        rates = running_rates(state)
        wait = random.expovariate(rates[-1])
        left = bisect(rates, random.random() * rates[-1], hi=n - 1)  # as choices does, but sooner
        state = _after_hop(state, left)
        yield Hop(wait, left, state)


@cache
def _after_hop(sites: tuple[int, ...], left: int) -> tuple[int, ...]:
    return _swapped(sites, left, (left + 1) % len(sites))


def readings(start: Composition, t: float, seed: int, at: Collection[int]) -> list[Reading]:
    """Read one run at its start, and after each number of hops in ``at``."""
    n = len(start)
    state = start
    particles = tuple(range(n))  # which one is on each site
    places = list(range(n))
    if len(set(start)) == 1:  # nothing can hop, so all the time is spent here
        return [Reading(0, 0, start, tuple(places), {start: 1})]

    spent: dict[Composition, float] = defaultdict(float)
    found = [Reading(0, 0, start, tuple(places), {})]
    for count, hop in zip(range(1, max(at) + 1), hops(start, t, Random(seed)), strict=False):
        spent[state] += hop.wait
        state = hop.state
        places[particles[hop.left]] += 1
        places[particles[(hop.left + 1) % n]] -= 1
        particles = _after_hop(particles, hop.left)
        if count in at:
            found.append(Reading(count, sum(spent.values()), state, tuple(places), _shares(spent)))
    return found


def _shares(spent: dict[Composition, float]) -> dict[Composition, float]:
    """Turn the time spent in each state into its share of the whole, averaged over rotations."""
    whole = sum(spent.values())
    shares: dict[Composition, float] = defaultdict(float)
    for state, time in spent.items():
        shares[greatest_rotation(state)] += time / whole / len(rotations(state))
    return dict(shares)
