"""What a text says, before any arithmetic. ``start`` and ``end`` are places in the text."""

from __future__ import annotations

from typing import Literal, NamedTuple


class Numeral(NamedTuple):
    digits: str


class Symbol(NamedTuple):
    """A name as it was written, with its index if it has one."""

    name: str
    whole: bool  # it is surely one name, as \alpha is and qt is not
    indexed: bool = False  # it has an index that is set apart, as in v_{1} or v[1]


class Bracket(NamedTuple):
    """A sum in brackets, or a fraction of two sums."""

    above: Sum
    below: Sum | None = None


class Factor(NamedTuple):
    base: Numeral | Symbol | Bracket
    start: int
    end: int
    exponent: int = 1
    joint: Literal["", "*", "/"] = "*"  # what stands between it and the factor before
    negative: bool = False


class Product(NamedTuple):
    factors: list[Factor]
    negative: bool = False


class Monomial(NamedTuple):
    """The commonest term: an integer times powers of q and t."""

    digits: str
    q: int
    t: int
    negative: bool = False


class Sum:
    """A list of terms. It is equal only to itself, so that it can be a key."""

    __slots__ = ("terms", "end")

    def __init__(self, term: Product | Monomial, end: int) -> None:
        self.terms = [term]
        self.end = end

    def factors(self) -> list[Factor]:
        return [f for term in self.terms if isinstance(term, Product) for f in term.factors]


def parts(factor: Factor) -> list[Sum]:
    """List the sums that a factor is made of."""
    if isinstance(factor.base, Bracket):
        return [part for part in factor.base if part is not None]
    return []


def inside_out(formula: Sum) -> list[Sum]:
    """List the sums from left to right, each after those within it. A loop then needs no stack."""
    found = []
    waiting = [formula]
    while waiting:
        outer = waiting.pop()
        found.append(outer)
        waiting += [part for factor in outer.factors() for part in parts(factor)]
    return found[::-1]
