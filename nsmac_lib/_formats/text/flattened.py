"""Warn of powers that a PDF has set down on the line: (1 − qt)−1 and x21 for (1 − qt)⁻¹ and x₁².

Such a text is also good arithmetic. So it is doubted only where no printer would have written it.
"""

import re
from collections.abc import Iterator

from .names import Names
from .source import Doubt, Source

_KEEPS_ITS_POWERS = re.compile(r"[*^\\⁰¹²³⁴⁵⁶⁷⁸⁹]")
# The first two choices pass over (t-1), where a power would need no brackets, and 1e-3.
_TIGHT_MINUS = re.compile(r"\(\w++-[0-9]++\)|[0-9.][eE]-|(?:[^\W\d][0-9]*+|\))(?P<power>-[0-9]++)")
_BEFORE_A_FACTOR = re.compile(r" ?(?:[^\W\d]|\()")
_TWO_DIGITS = re.compile(r"x(?!1[01](?![0-9]))[0-9]{2,}")
_TIGHT_PRODUCT = re.compile(r"[0-9qt)]x[0-9]")


def doubts(source: Source, names: Names, n_is_given: bool) -> Iterator[Doubt]:
    """Give the places that may be powers, in a text that has no other way to write one."""
    text = source.text
    if _KEEPS_ITS_POWERS.search(text):
        return
    is_typeset = "−" in source.typed
    # A typesetter puts spaces round the sign between two terms, and none in an exponent.
    spaces_its_signs = " - " in text or (is_typeset and " + " in text)
    for match in _TIGHT_MINUS.finditer(text):
        power = match["power"]
        is_needless_one = power == "-1" and _BEFORE_A_FACTOR.match(text, match.end())
        if power and (spaces_its_signs or is_needless_one):
            cause = f"{power} is read as a subtraction: if it is a power, write ^({power})"
            yield Doubt(match.start("power"), cause)
    indices = set(names.variables.values())
    skips_variables = not n_is_given and len(indices) < max(indices, default=0)
    if skips_variables and (is_typeset or _TIGHT_PRODUCT.search(text)):
        for match in _TWO_DIGITS.finditer(text):
            advice = "if one digit is a power, write it with ^, and if not, pass n"
            yield Doubt(match.start(), f"{match[0]} is read as one variable: {advice}")
