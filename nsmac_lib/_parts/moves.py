"""The raises and swaps that build a composition, and the hooks that they bring (Chapter 12).

Nothing here involves a polynomial. Both f and the Jack polynomials follow these moves.
"""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..compositions import Composition, _hooks
from .hooks import Hook, Hooks
from .pairs import swapped


class Raise(NamedTuple):
    """Bring the last part of ``start`` to the front, and add 1 to it."""

    start: Composition


class Swap(NamedTuple):
    """Swap part i with the smaller part i + 1. Its u, in (12e), is q**q_power * t**t_power.

    By Lemma 16C, the swap changes the hook of one square from 1 - u t to 1 - u. The old hook
    was in the denominator (12g) only if that square had more than one choice.
    """

    i: int
    q_power: int
    t_power: int
    had_a_choice: bool


def swap_at(mu: Composition, i: int) -> Swap:
    """Describe the swap of part i, which must be larger than part i + 1."""
    high = mu[i - 1]
    low = mu[i]
    before = mu[: i - 1]
    after = mu[i + 1 :]
    ranked_between = [part for part in before if low < part <= high]
    ranked_between += [part for part in after if low <= part < high]
    had_a_choice = any(part <= low for part in before) or any(part < low for part in after)
    return Swap(i, high - low, len(ranked_between) + 1, had_a_choice)


def is_monomial(mu: Composition) -> bool:
    """Test whether mu is (1, ..., 1, 0, ..., 0). Only raises build it, and they give x^mu."""
    ones = mu.count(1)
    return mu == (1,) * ones + (0,) * (len(mu) - ones)


def moves(mu: Composition) -> Iterator[Raise | Swap]:
    """Yield moves that lead from (0, ..., 0) to mu.

    They are found backwards, as in the proof of Theorem 12B.
    """
    places: list[int | None] = []  # the place of each swap, and None for each raise
    while any(mu):
        if mu[0] > 0:
            places.append(None)
            mu = (*mu[1:], mu[0] - 1)
        else:
            leading_zeros = next(k for k, part in enumerate(mu) if part > 0)
            places.append(leading_zeros)
            mu = swapped(mu, leading_zeros)
    for i in reversed(places):
        if i is None:
            yield Raise(mu)
            mu = (mu[-1] + 1, *mu[:-1])
        else:
            yield swap_at(mu, i)
            mu = swapped(mu, i)


class Choice(NamedTuple):
    """A square with more than one choice, in the sense of (12f)."""

    hook: Hook
    choices: int


@lru_cache(maxsize=1)  # one request asks several times
def squares_with_a_choice(mu: Composition) -> list[Choice]:
    return [Choice(Hook(a, b), choices) for a, b, choices in _hooks(mu) if choices > 1]


def count_moves(mu: Composition) -> int:
    """Count the moves that build mu: one for each choice of each square (Proposition 12D)."""
    return sum(mu) + sum([square.choices - 1 for square in squares_with_a_choice(mu)])


def denominator(mu: Composition) -> Hooks:
    """Return the common denominator (12g) of f_mu, which serves every f^rho_mu too."""
    if is_monomial(mu):
        return Counter()
    return Counter([square.hook for square in squares_with_a_choice(mu)])
