"""Sort the names in a text into variables and parameters."""

import re
from collections.abc import Iterable, Iterator

from ..._algebra.printing import CONSTANTS, GREEK_NAME, RUN_TOGETHER
from ..budget import Budget
from .formula import Sum, Symbol
from .source import Doubt, Refusal

_VARIABLE = re.compile(r"x_{0,2}([0-9]+)")
_ONE_LETTER = re.compile(rf"(?:{GREEK_NAME}|[A-Za-z])(?:_*[0-9]+)?")
# q or t with a power as Singular writes it, around at most one other letter: q2t, ut, qalpha
_WITH_Q_OR_T = re.compile(rf"(?:[qt][0-9]*+)*+(?:{_ONE_LETTER.pattern})?(?:[qt][0-9]*+)*+")
_PROSE = re.compile(
    "(?i)terms|lower|higher|etc|[lc]?dots|plus|minus|times|equals"
    "|is|the|by|from|then|thus|hence|we|see"
)


def is_one_letter(name: str) -> bool:
    """Test for a Latin or Greek letter, with or without an index."""
    return bool(_ONE_LETTER.fullmatch(name))


class Names:
    """The meaning of each symbol in a formula. The variables are counted from ``start``."""

    def __init__(self, sums: Iterable[Sum], start: int, budget: Budget) -> None:
        self._start = start
        self._budget = budget
        self._first_place: dict[Symbol, int] = {}
        self.variables: dict[str, int] = {}
        self.parameters: set[str] = set()
        self.factors: dict[Symbol, list[str]] = {}
        for total in sums:
            for factor in total.factors():
                if isinstance(factor.base, Symbol) and factor.base not in self.factors:
                    self._add(factor.base, factor.start)
        self._require_one_spelling()

    def _add(self, symbol: Symbol, at: int) -> None:
        name = symbol.name
        if name in CONSTANTS and not symbol.whole:
            raise Refusal(at, f"{name} is a constant, and only rational functions can be read")
        self._first_place[symbol] = at
        if symbol.whole or not is_run_together(name):
            self.factors[symbol] = [name]
        else:
            self.factors[symbol] = re.findall(RUN_TOGETHER, name)
        for part in self.factors[symbol]:
            self._sort(part, symbol.whole, at)

    def _sort(self, name: str, whole: bool, at: int) -> None:
        if name in self.variables:
            return
        variable = _VARIABLE.fullmatch(name)
        if not variable or (whole and "__" in name):  # x__1 is x1 only in Maple's plain text
            self.parameters.add(name)
            self._budget.at_most("parameters", len(self.parameters))
            return
        self._budget.at_most("variables", float(variable[1]))
        self.variables[name] = int(float(variable[1])) + 1 - self._start
        if self.variables[name] == 0:
            raise Refusal(
                at,
                "the text counts its variables from x0, as SageMath does, and here they count "
                "from x1: pass start=0 to shift them",
            )

    def _require_one_spelling(self) -> None:
        """Refuse v_1 beside v_{1}: TeX makes them one parameter, and plain text two."""
        for symbol, at in self._first_place.items():
            if symbol.indexed and symbol.name in self.parameters:
                letters = symbol.name.rstrip("0123456789")
                other = f"{letters}_{symbol.name[len(letters) :]}"
                if other in self.parameters:
                    raise Refusal(
                        at,
                        f"the index is ambiguous: this may be {other}, as elsewhere in the text, "
                        f"or another parameter {symbol.name}. Write both alike",
                    )

    def doubts(self, is_tex: bool) -> Iterator[Doubt]:
        """Give the place of each name that is read as documented, but may not be what was meant."""
        for symbol, at in self._first_place.items():
            name = symbol.name
            if name not in self.parameters:
                if re.search("qq|tt", name):
                    yield Doubt(at, f"{name} is read as a product, not as the name of a parameter")
            elif self._start == 0 and not self.variables and name[-1].isdigit():
                yield Doubt(at, f"{name} is read as a parameter: only x0, x1, ... are variables")
            elif not symbol.whole and _PROSE.fullmatch(name):
                yield Doubt(at, f"{name} is read as a parameter, but looks like prose")
            elif self._looks_like_a_product(symbol, is_tex):
                advice = "if it is a product or a power, write it with * or ^"
                cause = f"{name} is read as one parameter, but looks like a product: {advice}"
                yield Doubt(at, cause)

    def _looks_like_a_product(self, symbol: Symbol, is_tex: bool) -> bool:
        name = symbol.name
        if re.fullmatch("[qt](?:[2-9]|[1-9][0-9]+)", name):
            # Singular writes q^2 as q2, and never writes q1.
            return not symbol.indexed and f"{name[0]}1" not in self.parameters
        if symbol.whole or is_one_letter(name):
            return False
        return is_tex or bool(re.search("^x_|x_*+[0-9]", name) or _WITH_Q_OR_T.fullmatch(name))


def is_run_together(name: str) -> bool:
    """Test for a word made only of q, t and variables, such as qt or x1x2."""
    return bool(re.fullmatch(f"(?:{RUN_TOGETHER})++", name))
