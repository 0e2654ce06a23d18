"""Refuse a product that fits the grammar but has two readings, or warn if one is much the likelier.

Nearly all the doubt lies between two factors that stand side by side, with no operator.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from .formula import Bracket, Factor, Monomial, Numeral, Product, Sum, Symbol, parts
from .names import Names, is_one_letter, is_run_together
from .source import ON_ONE_LINE, Refusal, Source, is_wide

# Words that are no factor, even with a space after them
_FUNCTION_OR_PROSE = re.compile(
    "(?i)sqrt|exp|log|ln|abs|(?:sin|cos|tan)h?|binomial|factorial|sum|and|or|for|if|mod|where|with"
)
_USUALLY_FUNCTIONS = {"f", "g", "O", "Gamma", "zeta"}
# Brackets with no arithmetic in them; and what only a label holds: 2.14, 4a, A1, HHL08, iii
_BRACKETED = re.compile(r"[(\[] ?([0-9]++-[0-9]++|[\w.]++) ?(?:\\right)?[)\]]")
_LABEL = re.compile(
    r"[0-9]++(?:\.[0-9]++)?[a-p]?|[A-Z][A-Za-z]*+[0-9]++[a-z]?|(?!xi$)[ivx]{2,}|[IVX]{2,}"
)
_NEW_LINE_IN_TEX = re.compile(r"\\\\|\$|\\[\])]|\\end")
_DISPLAY = re.compile(r"\s*+(?:\$|\\[\[(]|\\begin)")


def _is_integer(total: Sum) -> bool:
    term = total.terms[0]
    if len(total.terms) > 1 or term.negative:
        return False
    if isinstance(term, Monomial):
        return term.q == term.t == 0
    factor = term.factors[0]
    if len(term.factors) > 1 or factor.exponent != 1:
        return False
    return isinstance(factor.base, Numeral) and factor.base.digits.isdigit()


class _Checker:
    def __init__(self, source: Source, names: Names) -> None:
        self._source = source
        self._text = source.text
        self._is_tex = source.is_tex
        self._is_display = bool(_DISPLAY.match(source.text))
        self._names = names
        self._with_variables: set[Sum] = set()

    def check(self, total: Sum, outermost: bool) -> None:
        """Check a sum, once those within it have been checked."""
        if any(map(self._has_variables, total.factors())):
            self._with_variables.add(total)
        for term in total.terms:
            if isinstance(term, Product):
                self._check_product(term.factors, outermost)

    def _check_product(self, factors: Sequence[Factor], outermost: bool) -> None:
        for factor in factors:
            self._check_alone(factor)
        for left, right in pairwise(factors):
            if right.joint:
                continue
            gap = self._text[left.end : right.start]
            if outermost:
                self._check_line_break(left, gap, right)
                self._check_label(left, gap, right, last=right is factors[-1])
                self._doubt_prose(left, right, last=right is factors[-1])
            self._check_numbers(left, right)
            self._check_function(left, gap, right)
            if left.joint == "/":
                self._check_divisor(left, gap, right)

    def _shown(self, factor: Factor) -> str:
        if factor.end - factor.start <= 40:
            return self._text[factor.start : factor.end]
        head = self._text[factor.start : factor.start + 18]
        return f"{head} … {self._text[factor.end - 18 : factor.end]}"

    def _has_variables(self, factor: Factor) -> bool:
        if isinstance(factor.base, Symbol):
            return any(name in self._names.variables for name in self._names.factors[factor.base])
        return any(part in self._with_variables for part in parts(factor))

    def _check_alone(self, factor: Factor) -> None:
        """Refuse 1/qt, and the q-integer [3]."""
        base = factor.base
        if isinstance(base, Symbol) and factor.joint == "/" and len(self._names.factors[base]) > 1:
            first, *others = self._names.factors[base]
            rest = " ".join(others[:9]) + ("" if factor.exponent == 1 else f"^{factor.exponent}")
            raise self._two_divisors(factor.start, first, rest)
        if (
            isinstance(base, Bracket)
            and self._text[factor.start] == "["
            and _is_integer(base.above)
        ):
            cause = "may be a number in brackets, or else an index or a q-integer"
            raise Refusal(factor.start, f"'{self._shown(factor)}' is ambiguous: it {cause}")

    def _check_line_break(self, left: Factor, gap: str, right: Factor) -> None:
        # Within a TeX display the end of a line is a space, and Mathematica marks one with ">".
        plain_break = "\n" in gap and ">" not in gap and not self._is_display
        if plain_break or _NEW_LINE_IN_TEX.search(gap):
            a, b = self._shown(left), self._shown(right)
            raise Refusal(
                right.start,
                f"a break with no operator is ambiguous: it may be the product '{a}*{b}', or one "
                f"polynomial may end with '{a}' and another begin with '{b}'. Or {ON_ONE_LINE}",
            )

    def _possible_label(self, factor: Factor) -> str:
        """Give the word in a bracket that arithmetic does not need, or else the empty text."""
        match = _BRACKETED.fullmatch(self._shown(factor))
        if not match or is_run_together(match[1].lstrip("0123456789")):
            return ""
        return match[1]

    def _check_label(self, left: Factor, gap: str, right: Factor, last: bool) -> None:
        """Refuse what is plainly a label at the end of a term, and warn of what may be one."""
        if last and (word := self._possible_label(right)):
            label = right
            is_plain = bool(gap and _LABEL.fullmatch(word)) or is_wide(gap)
        elif gap and (word := self._possible_label(left)):
            label = left
            is_plain = bool(re.fullmatch(r"[1-9][0-9]*\.[0-9]+", word))
        else:
            return
        product = f"'{self._shown(left)}*{self._shown(right)}'"
        doubt = "it may be a label or the number of an equation, to be left out"
        if is_plain:
            cause = f"is ambiguous: {doubt}, or a factor, as in {product}"
            raise Refusal(label.start, f"'{self._shown(label)}' {cause}")
        if gap or not word[0].isdigit():
            cause = f"is read as a factor, as in {product}, but {doubt}"
            self._source.doubt(label.start, f"'{self._shown(label)}' {cause}")

    def _is_word(self, factor: Factor) -> bool:
        base = factor.base
        if not isinstance(base, Symbol) or base.whole or factor.exponent != 1:
            return False
        return base.name.isalpha() and not (is_one_letter(base.name) or is_run_together(base.name))

    def _doubt_prose(self, left: Factor, right: Factor, last: bool) -> None:
        """Printers put a parameter before the variables. A word after them is likely prose."""
        if self._is_word(right) and (self._has_variables(left) or (last and self._is_word(left))):
            cause = f"{self._shown(right)} is read as a parameter, but looks like prose"
            self._source.doubt(right.start, cause)

    def _check_numbers(self, left: Factor, right: Factor) -> None:
        r"""Refuse x 2, and the mixed number 2\frac12."""
        if isinstance(right.base, Numeral):
            raise Refusal(right.start, "an operator is missing before a number")
        is_fraction = len(parts(right)) == 2 and all(map(_is_integer, parts(right)))
        if is_fraction and isinstance(left.base, Numeral) and left.exponent == 1:
            a, b = self._shown(left), self._shown(right)
            raise Refusal(right.start, f"a mixed number is ambiguous: '{a} + {b}' or '{a}*{b}'")

    def _check_function(self, left: Factor, gap: str, right: Factor) -> None:
        if isinstance(left.base, Symbol) and self._may_be_applied(left.base, left, gap, right):
            a, b = self._shown(left), self._shown(right)
            raise Refusal(
                left.start,
                f"{a} looks like a function, and only rational functions can be read: this may be "
                f"its value at '{b}', or the product '{a}*{b}'. If it is a parameter, write * "
                "after it",
            )

    def _may_be_applied(self, symbol: Symbol, left: Factor, gap: str, right: Factor) -> bool:
        if not symbol.whole and _FUNCTION_OR_PROSE.fullmatch(symbol.name):
            return True
        if not isinstance(right.base, Bracket) or right.base.below or left.exponent != 1:
            return False
        if gap not in ("", r"\left"):
            return False
        if is_run_together(symbol.name):
            return self._text[right.start] == "(" and _is_integer(right.base.above)  # as in q(2)
        if self._text[right.start] == "{":
            return self._text.startswith(r"{\left(", right.start)  # as SymPy writes a function
        if len(right.base.above.terms) == 1 or symbol.name in _USUALLY_FUNCTIONS:
            return True
        # Before a sum, a letter in typeset text is a factor: a(1 - t). In a program it is a call.
        typeset = self._is_tex or symbol.whole or symbol.indexed
        return not (gap or (typeset and is_one_letter(symbol.name)))

    def _check_divisor(self, left: Factor, gap: str, right: Factor) -> None:
        """After a/b, read a further factor only where it cannot well be part of the divisor."""
        ends_coefficient = self._has_variables(right) and not self._has_variables(left)
        if isinstance(left.base, Bracket):
            plain = ends_coefficient or (bool(gap) and isinstance(right.base, Symbol))
        else:
            # SymPy writes 1/(2 x) as "1 / 2 x". So the slash must bind closer than the space.
            set_apart = bool(gap) and not self._text[left.start - 1].isspace()
            plain = set_apart and (ends_coefficient or isinstance(left.base, Numeral))
        if not plain:
            raise self._two_divisors(right.start, self._shown(left), self._shown(right))

    def _two_divisors(self, at: int, a: str, b: str) -> Refusal:
        return Refusal(at, f"a divisor is ambiguous: write '/({a} {b})' or '/{a} * {b}'")


def require_one_reading(sums: Sequence[Sum], source: Source, names: Names) -> None:
    """Check the sums of a formula, listed from the inside out."""
    checker = _Checker(source, names)
    for total in sums:
        checker.check(total, outermost=total is sums[-1])
