"""Parse text by ``polynomial.lark``. Only this file imports lark."""

import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files

from flint import fmpz
from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from ..._algebra.printing import GREEK
from ..budget import Budget
from .formula import Bracket, Factor, Monomial, Numeral, Product, Sum, Symbol
from .names import is_run_together
from .source import Refusal, Source, is_wide

_PLAIN = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "+-01234567890123456789")
_MONOMIAL = re.compile(r"(\d*)[* ]?(q?)[*^{]*(\d*)\}?[* ]?(t?)[*^{]*(\d*)\}?")
_LINE_BREAK = re.compile(r"\n|\\\\")
_NEW_FORMULA = re.compile(r"(?:\$|\\[\])]|\\end\{[a-z*]++\})\s*+(?:\$|\\[\[(]|\\begin)")
_IN_CALL = re.compile(r"(?<![\\\w])([A-Za-z_]\w*+)[(\[][^()\[\]]*+$")
_IN_EXPONENT = re.compile(r"(?:\^|\*\*)\s*(?:[({]\s*[-+]?\s*\d*|[-+]?)\s*$")
_ONE_NAME = "'=' may stand only once, after a name: give the right-hand side alone"
_NOT_LAST = ("SIGN", "TIMES", "SLASH", "CARET", "OVER", "OPEN", "LEFT_SIDE")
_NOT_FIRST = ("TIMES", "SLASH", "CARET", "OVER", "CLOSE", "STOP", "COMMA")
# Left sides, without their braces: one that holds a variable, and one that may be arithmetic
_EQUATION = re.compile(r"(?:[qt]|\^?-?[0-9]++)*+x(?:\^-?[0-9]++)?[_(\[]?[0-9]")
_PERHAPS_EQUATION = re.compile(r"[qt]{2,}\b|[qt]\^|[qt]\([^,;]*[-+]|[^\W\d]x_[0-9]|[-0-9]")


def _start(token: Token) -> int:
    return token.start_pos or 0


def _end(token: Token) -> int:
    return _start(token) + len(token)


def _spelled_out(token: Token) -> str:
    r"""Give the name that α, \alpha, \[Alpha], 𝛼 or \mathit{alpha} stands for."""
    if token.type != "LETTER":
        return re.sub(r"\\mathit|[\\{}]", "", token)
    letter = token.rstrip("0123456789")
    index = token[len(letter) :]
    letter = unicodedata.normalize("NFKC", letter)
    if len(letter) == 1 and letter.isascii():
        return letter + index
    if len(letter) == 1:
        description = unicodedata.name(letter, "unassigned").lower().replace("lamda", "lambda")
        name = description.split()[-1]
    else:
        description = letter[2:-1].lower()
        name = description.removeprefix("capital")
    if name not in GREEK:
        raise Refusal(_start(token), f"'{token}' is not a letter that can name a parameter")
    return (name.title() if "capital" in description else name) + index


@lru_cache(maxsize=4096)
def _monomial(text: str) -> Monomial:
    digits, q, q_power, t, t_power = _MONOMIAL.findall(text)[0]
    return Monomial(digits or "1", int(q_power or len(q)), int(t_power or len(t)))


def _as_sum(factor: Factor) -> Sum:
    """Regard a part of a fraction as a sum."""
    if isinstance(factor.base, Bracket) and factor.base.below is None:
        return factor.base.above
    return Sum(Product([factor]), factor.end)


@v_args(inline=True)
class _Records(Transformer[Token, Sum]):
    """Make a record of each rule, as soon as the parser has found it."""

    def formula(self, *parts: Token | Sum) -> Sum:
        return next(part for part in parts if isinstance(part, Sum))

    def lone_fraction(self, *parts: Token | Factor) -> Sum:
        return _as_sum(next(part for part in parts if isinstance(part, Factor)))

    # Sums

    def first_term(self, term: Product | Monomial) -> Sum:
        return Sum(term, term.factors[-1].end if isinstance(term, Product) else 0)

    def next_term(self, total: Sum, sign: Token, term: Product | Monomial) -> Sum:
        total.terms.append(term._replace(negative=not term.negative) if sign == "-" else term)
        total.end = term.factors[-1].end if isinstance(term, Product) else _end(sign)
        return total

    def term(self, factors: list[Factor]) -> Product:
        return Product(factors)

    def monomial(self, token: Token) -> Monomial:
        return _monomial(token.value)

    def signed(self, sign: Token, x: Product | Monomial | Factor) -> Product | Monomial | Factor:
        return x._replace(negative=not x.negative) if sign == "-" else x

    # Products

    def first_factor(self, factor: Factor) -> list[Factor]:
        return [factor]

    def beside(self, factors: list[Factor], factor: Factor) -> list[Factor]:
        factors.append(factor._replace(joint=""))
        return factors

    def times(self, factors: list[Factor], _: Token, factor: Factor) -> list[Factor]:
        factors.append(factor)
        return factors

    def divided(self, factors: list[Factor], _: Token, factor: Factor) -> list[Factor]:
        factors.append(factor._replace(joint="/"))
        return factors

    # Powers

    def exponent(self, *tokens: Token) -> tuple[int, int]:
        """Return the exponent, and the place where it ends."""
        written = "".join(token for token in tokens if token.type in ("SIGN", "INTEGER"))
        return int(fmpz(written.lstrip("+"))), _end(tokens[-1])

    def raised(self, token: Token) -> tuple[int, int]:
        return int(fmpz(token.translate(_PLAIN).lstrip("+"))), _end(token)

    def power(self, factor: Factor, exponent: tuple[int, int]) -> Factor:
        k, end = exponent
        return Factor(factor.base, factor.start, end, k)

    def power_then_index(self, name: Factor, exponent: tuple[int, int], index: Token) -> Factor:
        k, _ = exponent
        return self.indexed(name, index)._replace(exponent=k)

    # Numbers and names

    def number(self, token: Token) -> Factor:
        return Factor(Numeral(token.value), _start(token), _end(token))

    def word(self, token: Token) -> Factor:
        return Factor(Symbol(token.value, whole=False), _start(token), _end(token))

    def whole_name(self, token: Token) -> Factor:
        name = _spelled_out(token)
        # π stays the constant, and the letters in {qx}_{1} may still be a product.
        whole = token.type == "ITALIC" or (token.type != "BRACED" and name not in ("pi", "E", "I"))
        return Factor(Symbol(name, whole), _start(token), _end(token))

    def indexed(self, name: Factor, index: Token) -> Factor:
        assert isinstance(name.base, Symbol)
        if name.base.name[-1].isdigit():
            raise Refusal(_start(index), f"{name.base.name} has an index already")
        digits = re.sub(r"\D", "", index.translate(_PLAIN))
        # v_1 is a name as it stands, which SymPy and str(p) keep apart from v1.
        bare = index.startswith("_") and not index.endswith("}")
        spelling = name.base.name + ("_" if bare else "") + digits
        return Factor(Symbol(spelling, name.base.whole, not bare), name.start, _end(index))

    def subscript_of(self, opening: Token, name: Factor, *rest: Token) -> Factor:
        _, index, closing = rest
        return Factor(self.indexed(name, index).base, _start(opening), _end(closing))

    # Brackets and fractions

    def bracket(self, opening: Token, inside: Sum, closing: Token) -> Factor:
        inside.end = _end(closing)
        return Factor(Bracket(inside), _start(opening), _end(closing))

    def over(self, above: Sum, over: Token, below: Sum) -> Factor:
        return Factor(Bracket(above, below), _start(over), max(_end(over), below.end))

    def enclosed(self, opening: Token, fraction: Factor, closing: Token) -> Factor:
        return Factor(fraction.base, _start(opening), _end(closing))

    def frac(self, command: Token, above: Factor, below: Factor) -> Factor:
        return Factor(Bracket(_as_sum(above), _as_sum(below)), _start(command), below.end)


@cache
def _parser() -> Lark:
    grammar = files(__package__).joinpath("polynomial.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", transformer=_Records())


def _check_layout(gap: str, before: Token, token: Token, expects_part: bool) -> None:
    """Refuse layout between two words, where skipping it would change the meaning."""
    if "{}" in gap and (expects_part or before.type == "CARET"):
        raise Refusal(_end(before), "an exponent or a part of a fraction is empty")
    if token != "-" or before.type == "LEFT_SIDE":
        return
    if before == "-" and _LINE_BREAK.search(gap):
        raise Refusal(
            _start(token),
            "a minus sign on each side of a line break is ambiguous: "
            "it may be one sign repeated, 'a - b', or two, 'a - (-b)'",
        )
    if before.type != "SIGN" and _NEW_FORMULA.search(gap):
        raise Refusal(_start(token), "a second formula begins here, and only one can be read")


def _doubt_wide_space(gap: str, before: Token, token: Token, source: Source) -> None:
    """Warn of a wide space at which one formula could end and another begin."""
    if before.type.startswith(_NOT_LAST) or token.type.startswith(_NOT_FIRST) or token == "+":
        return
    if token == "-":
        is_spaced_alike = source.text.startswith(gap, _end(token))
        if is_spaced_alike or not is_wide(gap):
            return
        reading = "a difference"
    elif is_wide(gap) or (gap == "  " and not source.is_tex):
        reading = "a product"
    else:
        return
    source.doubt(
        _start(token),
        f"a wide space, '&' or tab may part two formulas, but its two sides are read as {reading}: "
        "close the gap, or read each formula by itself",
    )


def _check_left_side(token: Token, source: Source) -> None:
    """A left side is dropped, so it must be a name, and not half of an equation."""
    indexed = re.sub("(?<![₀-₉])(?=[₀-₉])", "_", token)
    left = re.sub(r"[{}\s]|\\(?:left|right|math[a-z]+)", "", unicodedata.normalize("NFKC", indexed))
    if _EQUATION.match(left):
        raise Refusal(_end(token) - 1, _ONE_NAME)
    if _PERHAPS_EQUATION.match(left):
        source.doubt(_start(token), "the left side is dropped as a name, but looks like a formula")


def _cause(text: str, at: int, before: Token | None, unclosed: bool) -> str:
    """Say why the grammar cannot go on at a place."""
    found = re.match(r"\\[A-Za-z]{1,30}|\*\*|\$\.\d|.|", text[at : at + 32], re.DOTALL)
    word = found[0] if found else ""
    if word in ("^", "**") or _IN_EXPONENT.search(text[max(0, at - 40) : at]):
        return "an exponent must be a single integer, and follow what it raises"
    if word in (")", "]", "}") and before and before.type in ("SIGN", "TIMES", "SLASH"):
        return "a term is missing after an operator"
    if word in (")", "]", "}") or (not word and unclosed):
        return "the brackets do not match, or hold nothing"
    if not word:
        return "the text ends too soon"
    if word.startswith("$."):
        return f"'{word}' may be a decimal or one of Magma's unnamed variables: name them x1, x2"
    if word == "_":
        return "an index must be a single integer, and follow a name"
    if word == "=":
        return _ONE_NAME
    if before and before.type in ("STOP", "COMMA"):
        return f"'{before}' is out of place: it ends the polynomial, but more follows"
    call = _IN_CALL.search(text[max(0, at - 80) : at])
    if call and not is_run_together(call[1]):
        return f"{word!r} is out of place: {call[1]} looks like a function, which cannot be read"
    if word[1:].isalpha():
        return f"'{word}' is out of place, or is no part of a rational function"
    return f"{word!r} is out of place"


def formula(source: Source, budget: Budget) -> Sum:
    """Parse a whole text. The parser keeps its own stack, so no depth can exhaust Python's."""
    text = source.text
    parser = _parser().parse_interactive(text)
    before = None
    depth = 0
    try:
        for token in parser.iter_parse():  # each token is parsed after this loop has seen it
            if before is not None and token.start_pos != before.end_pos:
                gap = text[before.end_pos : token.start_pos]
                if gap != " ":
                    expected = parser.choices()  # type: ignore[no-untyped-call]
                    expects_part = "DIGIT" in expected
                    _check_layout(gap, before, token, expects_part)
                    if not expects_part:
                        _doubt_wide_space(gap, before, token, source)
            if token.type.startswith("OPEN"):
                depth += 1
                budget.at_most("nested brackets", depth)
            elif token.type.startswith("CLOSE") and depth:
                depth -= 1
            elif token.type == "SUBSCRIPT_OF":
                depth += 1
            elif token.type == "LEFT_SIDE":
                _check_left_side(token, source)
            before = token
        return parser.feed_token(Token("$END", "", start_pos=len(text)))
    except UnexpectedInput as error:
        at = error.pos_in_stream or 0
        if before and before.type in ("STOP", "COMMA") and depth:
            at = _start(before)
            before = None
        raise Refusal(at, _cause(text, at, before, unclosed=depth > 0)) from None
