"""A speed-up: work on each distinct numerator once.

About half the coefficients of f_mu repeat. Without this, the paper's example takes two fifths
longer. FLINT's polynomials cannot be hashed, which is why ``functools.cache`` will not do.
"""

from collections.abc import Callable, Hashable
from typing import TypeVar

from flint import fmpz_mpoly

_Result = TypeVar("_Result")


def _fingerprint(p: fmpz_mpoly) -> Hashable:
    """Return something that is quick to find, and is the same for equal nonzero polynomials."""
    return len(p), int(p.coefficient(len(p) // 2))


def once_each(function: Callable[[fmpz_mpoly], _Result]) -> Callable[[fmpz_mpoly], _Result]:
    """Make a function of nonzero polynomials remember its results."""
    seen: dict[Hashable, list[tuple[fmpz_mpoly, _Result]]] = {}

    def remembering(p: fmpz_mpoly) -> _Result:
        similar = seen.setdefault(_fingerprint(p), [])
        for other, result in similar:
            if other == p:
                return result
        result = function(p)
        similar.append((p, result))
        return result

    return remembering
