"""The user's text, and the way back from a place in what is parsed to a line and a column."""

import re
from typing import NamedTuple

# Each of these is replaced by one character, so no place moves.
_TYPOGRAPHY = str.maketrans("−–—‐‑（）\r\u2028\u2029\x85", "-----()\n\n\n\n")
# Maple and Mathematica continue a line with a backslash, even in the middle of a number.
_UNSEEN = re.compile(r"(?<!\\)\\\r?\n(?:\s*+> *)?|\r(?=\n)|[\ufeff\u200b\u2060\u00ad]")
_CUT = re.compile(r"\.\.\.|…|⋯|\\[cl]?dots|<<\d++>>")
_TEX = re.compile(r"\\[A-Za-z,;!]|[_^]\{")
# A bar of dashes stands where no minus sign would: alone, or next to an operator at an edge.
_BAR = re.compile(r"---|─|(?<=\n) *+-++ *+(?:[-+*]|\n)|[-+*] ++-++ *+(?=\n *+\S)")
_LINE_OF_DIGITS = re.compile(r"(?m)^( *+)\d[\d ]*+\n(?=(.*))")
_INDENT = re.compile(r"(?<!\s)[^\S\n]*+\n[\s>]*+")
# What parts two cells or two formulas: &, a tab, a quad, or several smaller spaces
_WIDE = re.compile(
    r"[&\t\u2001-\u2003\u3000]|\\q?quad|\\hspace\*?\{(?!-)|\s{3}|(?:(?:\\[,;: ]|[~\xa0])\s?){2}"
)

ON_ONE_LINE = (
    "the text has exponents or fractions on lines of their own: "
    "print it on one line, with str in SymPy, lprint in Maple or InputForm in Mathematica"
)


def is_wide(gap: str) -> bool:
    """Test for a wide space within a line. The indent of a new line is none."""
    return "\\\\" not in gap and bool(_WIDE.search(_INDENT.sub(" ", gap)))


class Refusal(Exception):
    """A fault at a place in ``Source.text``. The user gets it as an error of the given kind."""

    def __init__(self, at: int, cause: str, kind: type[Exception] = ValueError) -> None:
        super().__init__(cause)
        self.at = at
        self.cause = cause
        self.kind = kind


class Doubt(NamedTuple):
    """A place that is read, but perhaps not as it was meant. The user gets a warning."""

    at: int
    cause: str


class Source:
    """``text`` is what was typed, with its continued lines joined and no invisible marks."""

    def __init__(self, typed: str) -> None:
        self.typed = typed
        self.doubts: list[Doubt] = []
        self.text = _UNSEEN.sub("", typed).translate(_TYPOGRAPHY)
        self.is_tex = bool(_TEX.search(self.text))

    def doubt(self, at: int, cause: str) -> None:
        self.doubts.append(Doubt(at, cause))

    def place(self, at: int) -> str:
        """Give the line and column, in what was typed, of a place in ``text``."""
        for unseen in _UNSEEN.finditer(self.typed):
            if unseen.start() > at:
                break
            at += len(unseen[0])
        line = self.typed.count("\n", 0, at) + 1
        column = at - self.typed.rfind("\n", 0, at)
        near = self.typed[max(0, at - 20) : at + 20].strip()
        return f"line {line}, column {column}, near {near!r}"

    def require_whole_and_flat(self) -> None:
        """Refuse an abridged text, and one in two dimensions, whose lines might parse as a sum."""
        if not self.text.strip():
            raise ValueError("the text is empty")
        if cut := _CUT.search(self.text):
            raise Refusal(
                cut.start(),
                "the text was cut short with '...', so terms are missing: "
                "write it with str(p) or p.latex(full=True), not with repr(p)",
            )
        if self.is_tex:
            return
        if bar := _BAR.search(self.text):
            raise Refusal(bar.start(), ON_ONE_LINE)
        for digits in _LINE_OF_DIGITS.finditer(self.text):
            column = len(digits[1])
            beneath = digits[2][max(0, column - 1) : column + 1]
            if re.fullmatch(r"[\w)\]] ?", beneath):  # a base, and the blank under its exponent
                raise Refusal(digits.end(1), ON_ONE_LINE)
