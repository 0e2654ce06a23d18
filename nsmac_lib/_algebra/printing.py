"""Printing in factored form. LaTeX and Unicode are derived from the plain text."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from math import gcd, inf, prod
from typing import NamedTuple

from flint import fmpz, fmpz_mpoly, fmpz_poly
from flint.utils.flint_exceptions import DomainError

from .monomials import Exponents

GREEK = (  # noqa: SIM905
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
).split()
_CAPITALS = "Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega"
GREEK_NAME = "|".join([*GREEK, _CAPITALS])
# In text, these words are not parameters, and a word made only of these pieces is their product.
CONSTANTS = {
    *("E", "I", "Pi", "pi", "oo", "zoo", "nan", "NaN", "inf", "Infinity", "infinity"),
    *("ComplexInfinity", "Indeterminate", "undefined"),
}
RUN_TOGETHER = r"[qt]|x_{0,2}[0-9]++"
_NAME = re.compile(r"\\frac|([A-Za-z_]\w*)")
_LETTER_AND_INDEX = re.compile(rf"({GREEK_NAME}|[A-Za-z])(\d*|_\d)")
_EXPONENT = re.compile(r"\*\*(-?\d+)")
_INDEX = re.compile(r"(?<=[A-Za-z])_?(\d+)")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_LINE_WIDTH = 230  # in characters of LaTeX
# FLINT factors 1 - q**360 in a tenth of a second, 1 - q**720 in one, and 1 - q**2520 in over 20.
_FACTORED_DEGREE = 400
_DIVIDED_DEGREE = 20_000  # a trial division may fill in every power up to the degree
_CYCLOTOMIC_ORDER = 200
_FEW_TERMS = 32
_MOST_MONOMIALS = 10**6  # the search for repeated factors treats a polynomial as dense


# Sums of monomials


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}**{exponent}"


def monomial(names: Iterable[str], exponents: Iterable[int]) -> str:
    """Write a product of powers. The monomial 1 is the empty text."""
    powers = zip(names, exponents, strict=True)
    return "*".join(_power(name, exponent) for name, exponent in powers if exponent)


def signed_sum(terms: Sequence[str]) -> str:
    """Add up terms, of which the negative ones begin with a minus sign."""
    if not terms:
        return "0"
    first, *others = terms
    signed = (f" - {term[1:]}" if term[0] == "-" else f" + {term}" for term in others)
    return first + "".join(signed)


def _ascending(p: fmpz_mpoly) -> list[tuple[Exponents, fmpz]]:
    """List the terms by increasing degree."""
    # FLINT's integers print at any length, and Python's stop at 4,300 digits.
    terms = {tuple(map(int, exponents)): c for exponents, c in p.terms()}
    return [(exponents, terms[exponents]) for exponents in sorted(terms, key=sum)]


def _multiple(number: str, of: str) -> str:
    """Write a number times a monomial."""
    if not of:
        return number
    if number == "1":
        return of
    if number == "-1":
        return f"-{of}"
    return f"{number}*{of}"


def expanded(p: fmpz_mpoly) -> str:
    """Write ``p`` as a sum of monomials, the lowest first."""
    names = p.context().names()
    terms = [_multiple(str(c), monomial(names, exponents)) for exponents, c in _ascending(p)]
    return signed_sum(terms)


# Factoring


class Power(NamedTuple):
    factor: fmpz_mpoly
    exponent: int


class Factorization(NamedTuple):
    """An integer times powers of polynomials, each of which has a positive lowest term."""

    number: fmpz
    powers: list[Power]


def _exact_quotient(p: fmpz_mpoly, divisor: fmpz_mpoly) -> fmpz_mpoly | None:
    try:
        return p / divisor
    except DomainError:
        return None


def _divided_out(p: fmpz_mpoly, factor: fmpz_mpoly) -> tuple[fmpz_mpoly, int]:
    """Divide as often as possible. Return what is left, and the number of times."""
    exponent = 0
    while (quotient := _exact_quotient(p, factor)) is not None:
        p = quotient
        exponent += 1
    return p, exponent


def _in_one_variable(coefficients: dict[int, fmpz]) -> fmpz_poly:
    return fmpz_poly([coefficients.get(k, 0) for k in range(max(coefficients, default=0) + 1)])


def _binomial_multiple(factor: fmpz_mpoly) -> fmpz_mpoly:
    """Find the least 1 - u**d, with u a monomial, that a factor divides, or return the factor."""
    leading = [int(exponent) for exponent in factor.monomial(0)]
    degree = gcd(*leading)
    if len(factor) > degree + 1 or degree > _FACTORED_DEGREE:
        return factor
    u = factor.context().term(exp_vec=tuple(exponent // degree for exponent in leading))
    in_u = {int(sum(exponents) // u.total_degree()): c for exponents, c in factor.terms()}
    d = int(_in_one_variable(in_u).is_cyclotomic())
    if d and _exact_quotient(1 - u**d, factor) is not None:
        return 1 - u**d
    return factor


def _binomial_divisor(p: fmpz_mpoly) -> fmpz_mpoly | None:
    """Look for a divisor made of the lowest term and one other, which leaves the fewest terms.

    A product of binomials shows its least one in its two lowest terms. If ``p`` is short, any
    other term is tried too.
    """
    last = len(p) - 1
    best = None
    fewest = inf
    for other in range(last) if last < _FEW_TERMS else [last - 1]:
        pair = {p.monomial(k): p.coefficient(k) for k in (other, last)}
        signs = {exponents: c // abs(c) for exponents, c in pair.items()}  # for (1 - u)**2
        for binomial in map(p.context().from_dict, (pair, signs)):
            divisor = binomial / binomial.term_content()
            is_safe = p.total_degree() <= _DIVIDED_DEGREE * divisor.total_degree()
            if not is_safe or (quotient := _exact_quotient(p, divisor)) is None:
                continue
            if len(quotient) < fewest:
                best = divisor
                fewest = len(quotient)
    return best


def _likely_cyclotomics(p: fmpz_mpoly) -> Iterator[fmpz_mpoly]:
    """Give the small cyclotomics in one parameter that divide ``p`` when the others are 2."""
    ring = p.context()
    for k, name in enumerate(ring.names()):
        line = p.subs({other: 2 for other in ring.names() if other != name})
        in_one = _in_one_variable({int(exponents[k]): c for exponents, c in line.terms()})
        for cyclotomic in map(fmpz_poly.cyclotomic, range(1, _CYCLOTOMIC_ORDER)):
            if (in_one % cyclotomic).is_zero():
                powers = (c * ring.gen(k) ** i for i, c in enumerate(cyclotomic.coeffs()))
                yield sum(powers, ring.constant(0))


def _is_high(p: fmpz_mpoly) -> bool:
    return max(p.degrees()) > _FACTORED_DEGREE


def _pieces(p: fmpz_mpoly) -> list[fmpz_mpoly]:
    """List the irreducible factors, but leave whole a part of high degree that resists division."""
    parts = []
    while _is_high(p) and (binomial := _binomial_divisor(p)) is not None:
        p /= binomial
        if binomial not in parts:
            parts.append(binomial)
    monomials = prod(degree + 1 for degree in p.degrees())
    if _is_high(p) and max(p.degrees()) <= _DIVIDED_DEGREE and monomials <= _MOST_MONOMIALS:
        for cyclotomic in _likely_cyclotomics(p):
            p, exponent = _divided_out(p, cyclotomic)
            if exponent:
                parts.append(cyclotomic)
        _, powers = p.factor_squarefree()
        parts += [part for part, _ in powers]
    else:
        parts.append(p)
    pieces = []
    for part in parts:
        if _is_high(part):
            pieces.append(part / part.term_content())
        else:
            _, powers = part.factor()
            pieces += [irreducible for irreducible, _ in powers]
    return pieces


def _candidates(p: fmpz_mpoly) -> list[fmpz_mpoly]:
    """List the divisors to try: the largest binomials first, each before its own factor."""
    pieces = _pieces(p)
    binomials = [_binomial_multiple(piece) for piece in pieces]
    candidates = []
    for k in sorted(range(len(binomials)), key=lambda k: -binomials[k].total_degree()):
        candidates += [binomials[k], pieces[k]]
    return candidates


def _with_positive_lowest_term(p: fmpz_mpoly) -> fmpz_mpoly:
    _, lowest = _ascending(p)[0]
    return p if lowest > 0 else -p


def _simplicity(power: Power) -> tuple[int, int, str]:
    return len(power.factor), power.factor.total_degree(), expanded(power.factor)


def factors(p: fmpz_mpoly) -> Factorization:
    """Factor ``p``, but keep binomials such as 1 - q**2*t**2 whole.

    Past degree 400 only the factors that are quick to find are split off.
    """
    if p.is_constant():
        return Factorization(p.leading_coefficient(), [])
    ring = p.context()
    common = p.term_content().monomial(0)
    powers = [Power(ring.gen(k), int(exponent)) for k, exponent in enumerate(common) if exponent]
    p = p / ring.term(exp_vec=common)
    for factor in map(_with_positive_lowest_term, _candidates(p)):
        p, exponent = _divided_out(p, factor)
        if exponent:
            powers.append(Power(factor, exponent))
    if not p.is_constant():  # a binomial has taken some of a piece that was left whole
        rest = _with_positive_lowest_term(p / p.term_content())
        powers.append(Power(rest, 1))
        p = p / rest
    return Factorization(p.leading_coefficient(), sorted(powers, key=_simplicity))


# Fractions


class Product(NamedTuple):
    """A polynomial as it is printed: a sign, and the text of each factor."""

    negative: bool
    factors: list[str]


def product(p: fmpz_mpoly) -> Product:
    """Factor ``p`` and write its factors, with brackets round the sums."""
    number, powers = factors(p)
    written = [] if abs(number) == 1 else [str(abs(number))]
    for factor, exponent in powers:
        base = expanded(factor) if len(factor) == 1 else f"({expanded(factor)})"
        written.append(_power(base, exponent))
    return Product(number < 0, written)


def _bare(written: Sequence[str]) -> str:
    """Multiply factors that stand alone, so that a single sum needs no brackets."""
    if len(written) == 1 and written[0].endswith(")"):
        return written[0][1:-1]
    return "*".join(written) or "1"


def _fraction(above: Sequence[str], below: Sequence[str], tex: bool) -> str:
    if tex:
        return rf"\frac{{{_bare(above)}}}{{{_bare(below)}}}"
    numerator = "*".join(above) or "1"
    denominator = "*".join(below)
    if len(below) > 1:
        return f"{numerator}/({denominator})"
    return f"{numerator}/{denominator}"


def term(top: Product, bottom: Product, times: str = "", tex: bool = False) -> str:
    """Write ``top/bottom``, followed by the monomial ``times``."""
    negative = top.negative != bottom.negative
    written = [_fraction(top.factors, bottom.factors, tex)] if bottom.factors else top.factors
    if times:
        text = "*".join([*written, times])
    elif bottom.factors or negative:
        text = "*".join(written) or "1"
    else:
        text = _bare(written)
    if tex:
        text = _latex(text)
    return f"-{text}" if negative else text


def fraction(top: fmpz_mpoly, bottom: fmpz_mpoly, tex: bool = False) -> str:
    """Write ``top/bottom``, with both parts factored."""
    return term(product(top), product(bottom), tex=tex)


def warn_of_unreadable(parameters: Iterable[str]) -> None:
    """Warn of a name, such as ``qt``, that means something else in plain text."""
    for name in parameters:
        misread = re.fullmatch(rf"(?:{RUN_TOGETHER})++|_+(?:\d\w*)?", name)
        if name not in ("q", "t") and (misread or name in CONSTANTS):
            warnings.warn(
                f"the name of the parameter {name} cannot be read back from this text: "
                "rename it, or store the value with to_json",
                stacklevel=3,  # the caller of str
            )


# LaTeX and Unicode


@lru_cache(maxsize=1024)
def _latex_name(name: str) -> str:
    """Write a name so that TeX sets it, and ``parse`` reads it, as one symbol."""
    match = _LETTER_AND_INDEX.fullmatch(name)
    if not match or name in ("E", "I", "pi"):
        escaped = name.replace("_", r"\_")
        return rf"\mathit{{{escaped}}}"
    letter, index = match.groups()
    if len(letter) > 1:
        letter = rf"\{letter}"
    return f"{letter}_{{{index}}}" if index.isdigit() else letter + index


def _latex(text: str) -> str:
    text = _NAME.sub(lambda match: _latex_name(match[1]) if match[1] else match[0], text)
    text = _EXPONENT.sub(r"^{\1}", text)
    return text.replace("*", " ")


def aligned(terms: Sequence[str]) -> str:
    """Add up terms in LaTeX, on as many lines as they need."""
    lines = list(terms[:1]) or ["0"]
    for term in terms[1:]:
        if len(lines[-1] + term) > _LINE_WIDTH:
            lines.append("{}")  # so that the sign which follows is spaced as a binary one
        lines[-1] = signed_sum([lines[-1], term])
    if len(lines) == 1:
        return lines[0]
    return r"\begin{aligned} & " + r" \\ & ".join(lines) + r" \end{aligned}"


def unicode(value: object) -> str:
    """Write a formula where there is no MathJax: in pictures and explorers."""
    text = _EXPONENT.sub(lambda match: match[1].translate(_RAISED), repr(value))
    text = _INDEX.sub(lambda match: match[1].translate(_LOWERED), text)
    text = text.replace(")*x", ") x")
    text = re.sub(r"(/[^(\s*]+)\*", r"\1 · ", text)  # 1/q*x1 must not read as 1/(q x1)
    return text.replace("*", "").replace("-", "−")
