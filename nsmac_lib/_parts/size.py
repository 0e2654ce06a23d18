"""Refuse a request that is too large, before any work is done.

A size is log10 of a number of machine words, or of microseconds if those are more. docs/limits.md
says how each engine is guarded.
"""

import os
import warnings
from math import inf, log10

from .._algebra.foreign import is_number
from .._algebra.limits import TooLargeError

LIMIT = 3 * 10**8
SMALLER_PARTS = "take fewer or smaller parts"


def read_limit(limit: float) -> float:
    """Return log10 of a limit."""
    if (limit == inf) is True:  # SageMath's and SymPy's infinities too, but no array
        return inf
    if isinstance(limit, bool) or not (is_number(limit) or hasattr(limit, "as_fraction")):
        raise TypeError(f"limit must be a number (math.inf for none), not {limit!r}")
    if limit <= 0 or limit != limit:
        raise ValueError(f"limit must be positive, not {limit}")
    return log10(limit)


def _scientific(logarithm: float) -> str:
    return f"{10 ** (logarithm % 1):.1f}e{int(logarithm // 1)}"


def check_size(
    what: str, log_size: float, limit: float, cheaper: str = SMALLER_PARTS, at_least: bool = False
) -> None:
    """Refuse work whose size exceeds the limit. ``cheaper`` is advice for the message."""
    if log_size > read_limit(limit):
        size = f"at least {_scientific(log_size)}" if at_least else _scientific(log_size)
        raise TooLargeError(
            f"{what} is too large: its estimated size is {size} words, "
            f"and the limit is {_scientific(log10(limit))}. To try anyway, pass a larger "
            f"limit=..., or limit=math.inf. Cheaper options: {cheaper}."
        )
    # Binder and JupyterHub publish their limit, and end the kernel without a word if it is passed.
    memory = os.environ.get("MEM_LIMIT", "")
    if memory.isdecimal() and int(memory) > 0 and log10(int(memory) / 8) < log_size:
        warnings.warn(
            f"{what} may need most of this server's {int(memory) / 2**30:.1f} GB of memory. "
            f"Cheaper options: {cheaper}.",
            stacklevel=2,
        )
