"""Bound the size of the ``tables`` of a cylinder, without listing any state.

A turn has at most as many states as there are placements of its colours, and at most as many as
the choices so far can lead to. Logarithms are to base 10.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from math import lgamma, log, log10
from typing import NamedTuple

from ..compositions import Composition

_HOPELESS = 30  # log of a number of states beyond which it is idle to count on
_STATE = 12  # words for the state at the end of an arrow, beside its rows
_VIEW = 12  # words for its kind, which states share if they have many colours
_LOG_TURN = 2  # finding a turn's weights takes as long as about a hundred arrows


class Stretch(NamedTuple):
    """Neighbouring turns, in each of which a colour has the same number of choices."""

    turns: int
    tables: int  # that are listed for them
    colours: int
    choices: int
    log_states: float  # before any one of the turns

    @property
    def log_arrows(self) -> float:
        return self.log_states + log10(self.choices)


@lru_cache(maxsize=1)  # one request asks several times
def stretches(mu: Composition) -> list[Stretch]:
    found = []
    for stretch in _stretches(mu):
        found.append(stretch)
        if stretch.log_states > _HOPELESS:
            break
    return found


def _stretches(mu: Composition) -> Iterator[Stretch]:
    n = len(mu)
    colours = n
    log_states = 0.0

    def after(choices: int) -> float:
        log_placements = (lgamma(n + 1) - lgamma(n - colours + 1)) / log(10)
        return min(log_placements, log_states + log10(choices))

    for previous, column in pairwise([-1, *sorted(set(mu))]):
        choices = n - colours + 1
        turns = (column - previous - 1) * colours  # in the columns between, where no path ends
        while turns and after(choices) > log_states:
            yield Stretch(1, 1, colours, choices, log_states)
            log_states = after(choices)
            turns -= 1
        if turns:
            # The set of states settles, and tables return, once each colour can reach each row.
            tables = min(turns, colours * (n // choices))
            yield Stretch(turns, tables, colours, choices, log_states)
        for part in mu:
            if part > column:
                choices = n - colours + 1
                yield Stretch(1, 1, colours, choices, log_states)
                log_states = after(choices)
            elif part == column:
                yield Stretch(1, 1, colours, 1, log_states)
                colours -= 1
                log_states = after(1)


def log_sum(logarithms: Iterable[float]) -> float:
    terms = list(logarithms)
    largest = max(terms)
    return largest + log10(sum(10 ** (term - largest) for term in terms))


@lru_cache(maxsize=1)
def log_listing(mu: Composition) -> float:
    """Estimate the work of listing the tables, in machine words."""
    sizes = []
    for each in stretches(mu):
        words = _STATE + each.colours + _VIEW // each.colours
        sizes.append(log10(each.tables * words) + each.log_arrows)
    return log_sum(sizes)


@lru_cache(maxsize=1)
def log_arrows(mu: Composition) -> float:
    """Count the arrows of all the turns."""
    return log_sum(log10(each.turns) + each.log_arrows for each in stretches(mu))


def log_states(mu: Composition) -> float:
    """Count the states of all the turns."""
    return log_sum(log10(each.turns) + each.log_states for each in stretches(mu))


def log_weighing(mu: Composition) -> float:
    """Estimate the work of finding the weights of all the turns, as a number of arrows."""
    return log10(len(mu) + sum(mu)) + _LOG_TURN
