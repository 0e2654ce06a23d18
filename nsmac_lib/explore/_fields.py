"""Read what is typed into an explorer's fields."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction

from .._support import read
from ..compositions import Composition

_NUMBER = re.compile(r"-?(\d+|\d*\.\d+|\d+/0*[1-9]\d*)")
_LONGEST_NUMBER = 20  # characters; exact sums slow down with the digits of q and t


class FieldError(ValueError):
    """An error that belongs beside the field with a given label."""

    def __init__(self, message: str, field: str = "") -> None:
        super().__init__(message)
        self.field = field


def field_of(error: Exception) -> str:
    """Name the field that caused an error. With no name, it goes by the field that was sent."""
    return error.field if isinstance(error, FieldError) else ""


@contextmanager
def _reading(field: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise FieldError(str(error), field) from None


def small_composition(text: str, name: str, *, entries: int, largest: int) -> Composition:
    """Read a composition, and refuse one that is too large to draw."""
    with _reading(name):
        parts = read.composition(text, name)
    if len(parts) > entries or max(parts) > largest:
        advice = f"use at most {entries} entries, none above {largest}"
        raise FieldError(f"{name} is too large to draw: {advice}", name)
    return parts


def bottom_edge(text: str) -> Composition:
    """Read the bottom edge of a face."""
    return small_composition(text, "the bottom edge", entries=5, largest=4)


def permutation(text: str, n: int) -> tuple[int, ...]:
    """Read rho. A blank field means the identity."""
    with _reading("ρ"):
        return read.permutation(text.strip() or None, n, "ρ")


def number(text: str, name: str) -> Fraction:
    """Read a value of q or t."""
    typed = text.strip()
    if len(typed) > _LONGEST_NUMBER or not _NUMBER.fullmatch(typed):
        raise FieldError(f"{name} must be a short number, such as 0.9 or 1/3", name)
    return Fraction(typed)
