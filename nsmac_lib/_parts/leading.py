"""Arithmetic at t = 0, where a step may divide by t although no whole configuration does.

The weight of a configuration has no negative power of t (Proposition 5.8). So of all the ways
to reach a state, only those with the lowest power can matter, and we keep that one term.
"""

from __future__ import annotations

from dataclasses import dataclass

from .transfer import Place, Value


@dataclass(frozen=True)
class Leading:
    """The term ``coefficient * t**order``, of a series whose higher terms are forgotten.

    >>> t = Leading(1, 1)
    >>> (1 - t) * (3 / t + 5)
    Leading(order=-1, coefficient=3.0)
    """

    order: int
    coefficient: Value

    def __add__(self, other: Leading | int) -> Leading:
        if isinstance(other, int):
            if other == 0:  # the start of a sum
                return self
            other = Leading(0, self.coefficient * 0 + other)  # so that no int is divided by an int
        if self.order == other.order:
            return Leading(self.order, self.coefficient + other.coefficient)
        return self if self.order < other.order else other

    def __mul__(self, other: Leading | int) -> Leading:
        if isinstance(other, int):
            return Leading(self.order, self.coefficient * other)
        return Leading(self.order + other.order, self.coefficient * other.coefficient)

    __radd__ = __add__
    __rmul__ = __mul__

    def __abs__(self) -> Leading:
        return Leading(self.order, abs(self.coefficient))

    def __rsub__(self, other: int) -> Leading:
        return self * -1 + other

    def __truediv__(self, other: Leading) -> Leading:
        return Leading(self.order - other.order, self.coefficient / other.coefficient)

    def __rtruediv__(self, other: int) -> Leading:
        return Leading(-self.order, other / self.coefficient)


def lifted(place: Place) -> Place:
    """Pass to leading terms if t is 0, and otherwise change nothing."""
    if place.t == 0:
        x = [Leading(0, value) for value in place.x]
        return Place(x, Leading(0, place.q), Leading(1, place.t + 1))
    return place


def at_zero(value: Value) -> Value:
    """Undo ``lifted``, by letting t go to 0."""
    if not isinstance(value, Leading):
        return value
    assert value.order >= 0
    return value.coefficient * 0 if value.order else value.coefficient
