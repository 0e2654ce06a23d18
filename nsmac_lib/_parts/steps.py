"""Theorem 4.13, one colour at a time.

A column's component is a product of one share for each colour p. That share depends only on
where p enters, and on where p and the smaller colours leave. So a column can be crossed in
several small *turns*, the smallest colour first. Between two turns we need to remember only
the row of each colour: its new row if it has had its turn, and its old row if not.

This module lists the turns, and the steps that a colour can take in one. It adds nothing up.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from ..compositions import Composition, gamma
from .hooks import Hook

Rows: TypeAlias = tuple[int, ...]  # of the colours that are still on the cylinder, smallest first


class Turn(NamedTuple):
    """The turn of one colour in one column. Its twist there is q**q_power * t**t_power."""

    colour: int
    column: int
    smaller: int  # how many smaller colours leave on the right: the count f(p) of (4.23)
    q_power: int  # 0 if the path ends in this column
    t_power: int

    @property
    def ends(self) -> bool:
        return self.q_power == 0

    @property
    def winding(self) -> Hook:
        """The denominator 1 - v t**f, from summing the windings. Omega is there to cancel it."""
        return Hook(self.q_power, self.t_power + self.smaller)

    @property
    def hook(self) -> Hook:
        """The further denominator 1 - v t**(f + 1), if the path changes row."""
        return Hook(self.q_power, self.t_power + self.smaller + 1)


class Share(NamedTuple):
    """A step's factor q**q_power * t**t_power, times (1 - t) / hook if it changes row."""

    q_power: int
    t_power: int
    changes_row: bool


class Step(NamedTuple):
    """One way to take a turn."""

    rows: Rows  # afterwards
    exit_row: int | None  # whose variable the step gives; None if the path ends
    share: Share


def entering_rows(rho: Composition) -> Rows:
    """Return the row in which each colour enters, which is the inverse of rho."""
    return tuple(sorted(range(1, len(rho) + 1), key=lambda row: rho[row - 1]))


def turns(mu: Composition) -> Iterator[Turn]:
    """Yield the turns from left to right, and within a column from the smallest colour up."""
    for column in range(max(mu) + 1):
        smaller = 0
        for colour, part in enumerate(mu, 1):
            if part >= column:
                yield Turn(colour, column, smaller, part - column, gamma(mu, colour, column))
            if part > column:
                smaller += 1


def exits(rows: Rows, place: int, n: int) -> Iterator[tuple[int, int]]:
    """Yield each row by which ``rows[place]`` may leave, and how many smaller colours it passes."""
    smaller = rows[:place]
    a = rows[place]
    larger = rows[place + 1 :]
    passed = 0
    for b in [*range(a, n + 1), *range(1, a)]:  # upwards from its own row, and over the seam
        if b in smaller:  # that edge is taken
            if b != a:
                passed += 1
        elif b not in larger:  # or else the face is forbidden
            yield b, passed


def passed_at_end(rows: Rows, place: int) -> int:
    """Count the smaller colours that a path passes on its way out at the top."""
    return sum(row > rows[place] for row in rows[:place])


def steps(rows: Rows, turn: Turn, n: int) -> Iterator[Step]:
    """Yield the steps that are open to a colour, with their shares by Lemma 7A."""
    smaller = rows[: turn.smaller]
    a = rows[turn.smaller]
    larger = rows[turn.smaller + 1 :]
    if turn.ends:
        g = passed_at_end(rows, turn.smaller)
        yield Step(smaller + larger, None, Share(0, g, changes_row=False))
        return
    for b, h in exits(rows, turn.smaller, n):
        if b < a:  # crossing the seam gives the twist too
            share = Share(turn.q_power, turn.t_power + h, changes_row=True)
        else:
            share = Share(0, h, changes_row=b != a)
        yield Step((*smaller, b, *larger), b, share)
