"""Multiply out a formula, within the budget.

Nearly every term is a bare monomial. Those are collected as exponents, with no arithmetic.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from operator import add
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly_ctx, fmpz

from ..._algebra import rational
from ..._algebra.limits import TooLargeError
from ..._algebra.monomials import Exponents
from ..._algebra.polynomial import Polynomial, Term, collect, terms_of
from ..._algebra.rational import RationalFunction
from ..._algebra.rings import cleared, context
from ..budget import Budget
from ..budgeted import BudgetedArithmetic
from .formula import Factor, Monomial, Numeral, Product, Sum, Symbol, parts
from .names import Names
from .source import Refusal


class _Gathered(NamedTuple):
    """A product: a number, a monomial, and the other factors above and below the line."""

    number: fmpq
    nu: Exponents  # of the variables
    powers: Exponents  # of the parameters
    above: list[Polynomial]
    below: list[Polynomial]


class _Evaluator:
    def __init__(self, n: int, names: Names, budget: Budget) -> None:
        ring = context(names.parameters)
        self._n = n
        self._names = names
        self._budget = budget
        self._ring = fmpq_mpoly_ctx.get(ring.names(), "lex")
        self._arithmetic = BudgetedArithmetic(n, ring, budget)
        # The exponents of a term are listed with the variables first, and then the parameters.
        self._slot = {name: n + k for k, name in enumerate(ring.names())}
        self._slot |= {name: i - 1 for name, i in names.variables.items()}
        self._known: dict[tuple[Monomial, ...], Polynomial] = {}
        self.values: dict[Sum, Polynomial] = {}

    def evaluate(self, total: Sum) -> None:
        """Find the value of a sum. This uses up the values of those within it."""
        self._budget.characters_read = max(self._budget.characters_read, total.end)
        plain = tuple(term for term in total.terms if isinstance(term, Monomial))
        if len(plain) < len(total.terms):
            self.values[total] = self._sum(total)
            return
        if plain not in self._known:  # a factor such as 1 - q*t recurs in most coefficients
            self._known[plain] = self._sum(total)
        self.values[total] = self._known[plain]

    def _sum(self, total: Sum) -> Polynomial:
        monomials: dict[Exponents, dict[Exponents, fmpq]] = defaultdict(lambda: defaultdict(fmpq))
        terms: list[Term] = []
        for term in total.terms:
            self._budget.spend(self._n + self._ring.nvars())
            product = self._monomial(term) if isinstance(term, Monomial) else self._product(term)
            if isinstance(term, Product) and (product.above or product.below):
                terms += terms_of(self._quotient(product, term.factors[0].start)).items()
            else:
                monomials[product.nu][product.powers] += product.number
        terms += [(nu, self._coefficient(c)) for nu, c in monomials.items()]
        return self._arithmetic.sum(terms)

    def _monomial(self, term: Monomial) -> _Gathered:
        number = fmpq(fmpz(term.digits))
        powers = (term.q, term.t) + (0,) * (self._ring.nvars() - 2)
        return _Gathered(-number if term.negative else number, (0,) * self._n, powers, [], [])

    def _product(self, term: Product) -> _Gathered:
        number = fmpq(-1 if term.negative else 1)
        exponents = [0] * (self._n + self._ring.nvars())
        above: list[Polynomial] = []
        below: list[Polynomial] = []
        for factor in term.factors:
            self._budget.at_most("the exponent of a variable", factor.exponent)
            k = -factor.exponent if factor.joint == "/" else factor.exponent
            if factor.negative:
                number = -number
            if isinstance(factor.base, Symbol):
                *others, last = self._names.factors[factor.base]  # in qt^2 only t is raised
                for name in others:
                    exponents[self._slot[name]] += 1
                exponents[self._slot[last]] += k
            elif isinstance(factor.base, Numeral) and k == 1:
                number *= self._number(factor.base)
                self._budget.spend(number.height_bits() // 8)
            else:
                sides = (above, below) if k >= 0 else (below, above)
                for side, part in zip(sides, self._parts(factor), strict=False):
                    side.append(self._arithmetic.power(part, abs(k)))
        nu = tuple(exponents[: self._n])
        return _Gathered(number, nu, tuple(exponents[self._n :]), above, below)

    def _parts(self, factor: Factor) -> list[Polynomial]:
        """Give the value of a number or a bracket, or the two parts of a fraction."""
        if isinstance(factor.base, Numeral):
            c = self._coefficient({(0,) * self._ring.nvars(): self._number(factor.base)})
            return [collect(self._n, [((0,) * self._n, c)])]
        values = [self.values.pop(part) for part in parts(factor)]
        if not all(values[1:]):
            raise Refusal(factor.start, "division by zero", ZeroDivisionError)
        return values

    def _quotient(self, product: _Gathered, at: int) -> Polynomial:
        c = self._coefficient({product.powers: product.number})
        monomial = collect(self._n, [(product.nu, c)])
        try:
            return self._arithmetic.quotient([monomial, *product.above], product.below)
        except TooLargeError:
            raise
        except (ValueError, ZeroDivisionError) as error:
            raise Refusal(at, str(error), type(error)) from None

    def _number(self, number: Numeral) -> fmpq:
        """Read a decimal exactly. Mathematica's mark of precision, as in 0.5`20, is dropped."""
        if number.digits.isdigit():
            return fmpq(fmpz(number.digits))
        plain = re.sub(r"`[`0-9.]*", "", number.digits).replace("*^", "e").lower()
        mantissa, _, exponent = plain.partition("e")
        whole, _, decimals = mantissa.partition(".")
        k = int(fmpz(exponent.lstrip("+") or 0)) - len(decimals)
        self._budget.spend(min(abs(k), 10**18) * 4)
        return fmpz(whole + decimals) * fmpq(10) ** k

    def _coefficient(self, terms: Mapping[Exponents, fmpq]) -> RationalFunction:
        """Add up monomials in the parameters, whose exponents may be negative."""
        shift = tuple(-min(0, *column) for column in zip(*terms, strict=True))
        self._budget.at_most("the exponent of a parameter", max(*map(max, terms), *shift))
        if any(shift):
            terms = {tuple(map(add, powers, shift)): c for powers, c in terms.items()}
        pair = [self._ring.from_dict(dict(terms)), self._ring.from_dict({shift: 1})]
        return rational.quotient(*cleared(pair))


def value(sums: Sequence[Sum], n: int, names: Names, budget: Budget) -> Polynomial:
    """Evaluate a formula, whose sums are listed from the inside out."""
    evaluator = _Evaluator(n, names, budget)
    for total in sums:
        evaluator.evaluate(total)
    return evaluator.values[sums[-1]]
