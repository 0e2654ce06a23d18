"""A polynomial, laid out for evaluation. Coefficients are factored, so 1 - t cancels only once."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from flint import fmpq, fmpz_mpoly

from .._algebra import printing, rational
from .._algebra.poles import WITHIN_ROUNDING
from .._algebra.polynomial import Polynomial, terms_of
from .._algebra.rings import plain_terms
from .._algebra.specialization import PoleError
from . import divisors
from .horner import Horner, Power, Powers
from .points import Number


class Factor(NamedTuple):
    """A polynomial in the parameters, above or below the bar of some coefficient."""

    text: str
    is_divisor: bool
    integers: list[int]  # one for each monomial of the plan
    plan: Horner

    @property
    def terms(self) -> divisors.Divisor:
        return tuple(zip(self.plan.monomials, self.integers, strict=True))


class Formula:
    """The distinct factors; each distinct coefficient, as a product of them; and the terms."""

    def __init__(self, p: Polynomial) -> None:
        self.names = p.parameters
        self.factors: list[Factor] = []
        self.constants: list[fmpq] = []  # one for each distinct coefficient
        self.products: list[list[Power]] = []  # likewise; the bases are places in `factors`
        self.plan = Horner(terms_of(p))
        self._places: dict[tuple[str, bool], int] = {}
        distinct = {id(c): c for c in terms_of(p).values()}
        for c in distinct.values():
            self._add_coefficient(*rational.top_and_bottom(c))
        places = {identity: place for place, identity in enumerate(distinct)}
        self._coefficient_of_term = [places[id(c)] for c in terms_of(p).values()]
        self.degree = self.plan.degree + sum(factor.plan.degree for factor in self.factors)

    def _add_coefficient(self, top: fmpz_mpoly, bottom: fmpz_mpoly) -> None:
        above = printing.factors(top)
        below = printing.factors(bottom)
        product = [Power(self._place(f, is_divisor=False), k) for f, k in above.powers]
        product += [Power(self._place(f, is_divisor=True), -k) for f, k in below.powers]
        self.constants.append(fmpq(above.number, below.number))
        self.products.append(product)

    def _place(self, factor: fmpz_mpoly, is_divisor: bool) -> int:
        """Find a factor in the list, where it is added if it is new."""
        text = printing.expanded(factor)
        if (text, is_divisor) not in self._places:
            ring = rational.context(self.names)
            terms = plain_terms(factor.project_to_context(ring))
            places = [ring.variable_to_index(name) for name in self.names]
            plan = Horner(tuple(exponents[i] for i in places) for exponents in terms)
            self._places[text, is_divisor] = len(self.factors)
            self.factors.append(Factor(text, is_divisor, list(terms.values()), plan))
        return self._places[text, is_divisor]

    def multiplied(self, constants: Sequence[Any], factors: Sequence[Any]) -> list[Any]:
        """Return the distinct coefficients, given the values of the constants and the factors."""
        powers = Powers(factors)
        coefficients = []
        for c, product in zip(constants, self.products, strict=True):
            for power in product:
                c = c * powers[power]
            coefficients.append(c)
        return coefficients

    def coefficients(self, parameters: list[Any]) -> list[Any]:
        """Return the distinct coefficients, at balls or at exact numbers."""
        powers = Powers(parameters)
        factors = [factor.plan(factor.integers, powers) for factor in self.factors]
        return self.multiplied(self.constants, factors)

    def total(self, coefficients: Sequence[Any], x: Sequence[Any]) -> Any:
        """Add up the terms, given the distinct coefficients."""
        return self.plan([coefficients[k] for k in self._coefficient_of_term], Powers(x))

    def refuse_pole(self, parameters: Sequence[Number]) -> None:
        """Apply the rule for poles that ``subs`` has, at complex points too."""
        texts = {factor.terms: factor.text for factor in self.factors if factor.is_divisor}
        for zero in divisors.zeros(texts, parameters):
            message = f"pole: the factor {texts[zero.divisor]} of a denominator vanishes"
            raise PoleError(message + WITHIN_ROUNDING if zero.is_rounded else message)
