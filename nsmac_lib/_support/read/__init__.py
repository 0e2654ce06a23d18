"""The one place that reads what a user typed.

A reader takes a value in any form that a user may give, and returns it in the one form that
the library computes with. Otherwise it raises an error, in which ``name`` says what was wrong.
"""

from ..kinds import Integers
from ._lattice import colours, label, square, state, top
from ._lists import composition, integers, ordered, permutation
from ._numbers import binary, index, integer, is_float, number, precision, printed, rounding
from ._objects import require
from ._text import text

__all__ = [
    "Integers",
    "binary",
    "colours",
    "composition",
    "index",
    "integer",
    "integers",
    "is_float",
    "label",
    "number",
    "ordered",
    "permutation",
    "precision",
    "printed",
    "require",
    "rounding",
    "square",
    "state",
    "text",
    "top",
]
