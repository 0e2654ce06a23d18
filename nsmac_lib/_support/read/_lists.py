"""Read lists: of integers, such as compositions and permutations, or of anything in order."""

import reprlib
from collections.abc import Iterable, Mapping, MappingView, Set
from typing import Any, TypeVar

from ..kinds import Integers
from ._numbers import integer
from ._text import typed_integers

_Listing = TypeVar("_Listing")


def ordered(values: _Listing, name: str) -> _Listing:
    """Pass on a list whose order matters, unless it is a set, a dictionary or a table.

    A loop would take a set in an arbitrary order, and the others by their keys.
    """
    if type(values) in (tuple, list):  # the usual case, and much the quickest to test
        return values
    if isinstance(values, Set | Mapping) and not isinstance(values, MappingView):
        raise TypeError(
            f"{name} must be given in order, as a list or a tuple, not as a {type(values).__name__}"
        )
    if hasattr(values, "columns"):
        raise TypeError(
            f"{name} must be given as a list or a tuple, not as a {type(values).__name__}: "
            "for one entry from each column, pass [table[c] for c in table.columns]"
        )
    return values


def _listed(values: Any, name: str) -> Iterable[object]:
    """Return the entries of what should be a flat list of integers."""
    if isinstance(values, str):
        return typed_integers(values, name)
    if hasattr(values, "cycle_tuples") and hasattr(values, "tuple"):
        return values.tuple()  # an element of SageMath's symmetric group iterates over cycles
    unordered = isinstance(values, Set | Mapping | bytes | bytearray)
    # SageMath's vectors have no __iter__.
    iterable = isinstance(values, Iterable) or hasattr(values, "dense_coefficient_list")
    if unordered or not iterable or getattr(values, "ndim", 1) != 1:
        raise TypeError(
            f"{name} must be a flat, ordered list of integers such as (0, 2, 1), "
            f"not {reprlib.repr(values)}"
        )
    return values


def integers(values: Integers, name: str, length: int | None = None) -> tuple[int, ...]:
    """Read an ordered list of integers, from a sequence, an array or text."""
    if type(values) is tuple and set(map(type, values)) <= {int}:
        result = values
    else:
        result = tuple(integer(value, f"each entry of {name}") for value in _listed(values, name))
    if length is not None and len(result) != length:
        raise ValueError(f"{name} must have {length} entries, not {len(result)}")
    return result


def composition(values: Integers, name: str = "mu", negative: bool = False) -> tuple[int, ...]:
    """Read a composition, whose parts may be negative only if ``negative`` is set."""
    parts = integers(values, name)
    if not parts:
        raise ValueError(f"{name} is empty: it needs at least one entry")
    if not negative and min(parts) < 0:
        raise ValueError(f"{name} must have no negative entry here, but has {min(parts)}")
    return parts


def permutation(values: Integers | None, n: int, name: str = "rho") -> tuple[int, ...]:
    """Read a permutation of 1, ..., n; ``None`` is the identity."""
    identity = tuple(range(1, n + 1))
    entries = identity if values is None else integers(values, name)
    if tuple(sorted(entries)) == identity:
        return entries
    problem = f"{name} = {reprlib.repr(entries)} is not a permutation of 1, ..., {n}"
    if len(entries) != n:
        raise ValueError(f"{problem}: it has {len(entries)} entries")
    if sorted(entries) == list(range(n)):
        raise ValueError(f"{problem}: it seems to be counted from 0, so add 1 to each entry")
    raise ValueError(f"{problem}: {min(set(identity) - set(entries))} is missing")
