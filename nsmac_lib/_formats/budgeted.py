"""Sums, products, powers and quotients that are priced before they are done.

A reader of text does its arithmetic here, so that it refuses an enormous result in place of
computing it. ``budget`` has the prices.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import add, sub

from flint import fmpz, fmpz_mpoly, fmpz_mpoly_ctx

from .._algebra.monomials import Exponents
from .._algebra.polynomial import Polynomial, Term, collect, constant, divide, terms_of
from .._algebra.rational import RationalFunction, quotient, reduced, top_and_bottom
from .budget import STEP, Budget


class BudgetedArithmetic:
    """The arithmetic of polynomials in n variables, paid for from one budget.

    Every coefficient must be written in ``ring``, since a price compares degrees place by place.
    """

    def __init__(self, n: int, ring: fmpz_mpoly_ctx, budget: Budget) -> None:
        self._n = n
        self._ring = ring
        self._budget = budget

    def sum(self, terms: Iterable[Term]) -> Polynomial:
        """Add up terms."""
        total: dict[Exponents, RationalFunction] = {}
        for nu, c in terms:
            self._budget.at_most("the exponent of a variable", max(max(nu), -min(nu)))
            total[nu] = self._plus(total[nu], c) if nu in total else c
        return collect(self._n, total.items())

    def product(self, factors: Sequence[Polynomial]) -> Polynomial:
        """Multiply one or more polynomials."""
        sums = [p for p in factors if len(p) > 1]
        if len(sums) > 1:
            factors = [self._product_in_flint(sums), *(p for p in factors if len(p) <= 1)]
        result, *others = factors
        for factor in others:
            self._budget.spend(STEP * len(result) * len(factor))
            result = self.sum(
                (tuple(map(add, mu, nu)), self._times(c, d))
                for mu, c in terms_of(result).items()
                for nu, d in terms_of(factor).items()
            )
        return result

    def power(self, p: Polynomial, k: int) -> Polynomial:
        """Raise to a power k ≥ 0, by repeated squaring."""
        if k == 0:
            one = self._ring.constant(1)
            return constant(self._n, reduced(one, one))
        result = p
        for bit in f"{k:b}"[1:]:
            result = self.product([result, result, p] if bit == "1" else [result, result])
        return result

    def quotient(self, above: Sequence[Polynomial], below: Sequence[Polynomial]) -> Polynomial:
        """Divide one product by another, exactly. ``below`` may be empty."""
        top = self.product(above)
        if not below:
            return top
        return divide(top, self.product(below), self._times, self._plus)

    def _product_in_flint(self, sums: Sequence[Polynomial]) -> Polynomial:
        """Multiply with the variables and parameters in one ring, with no Python step for a pair.

        Each sum is first made a true polynomial, by a shift of its exponents and a denominator.
        """
        n = self._n
        joint_ring = fmpz_mpoly_ctx.get(("y", n + self._ring.nvars()), "lex")
        top = joint_ring.constant(1)
        bottom = self._ring.constant(1)
        shift = (0,) * n
        for p in sums:
            least = tuple(map(min, zip(*terms_of(p), strict=True)))
            denominator = self._common_denominator(p)
            terms = {}
            for nu, c in terms_of(p).items():
                c_top, c_bottom = top_and_bottom(c)
                self._budget.pay_for_product(c_top, denominator)
                self._budget.spend(len(c_top) * (STEP // 4 + 10 * n))
                for powers, number in (c_top * (denominator / c_bottom)).terms():
                    terms[(*map(sub, nu, least), *powers)] = number
            factor = joint_ring.from_dict(terms)
            self._budget.pay_for_product(top, factor)
            self._budget.pay_for_product(bottom, denominator)
            top *= factor
            bottom *= denominator
            shift = tuple(map(add, shift, least))
        self._budget.spend(len(top) * (STEP // 2 + 10 * n))
        numerators: dict[Exponents, dict[Exponents, fmpz]] = defaultdict(dict)
        for exponents, number in top.terms():
            nu = tuple(map(add, map(int, exponents[:n]), shift))
            numerators[nu][exponents[n:]] = number
        coefficients = {nu: self._ring.from_dict(terms) for nu, terms in numerators.items()}
        for numerator in coefficients.values():
            self._budget.pay_for_gcd(numerator, bottom)
        return self.sum((nu, self._checked(quotient(c, bottom))) for nu, c in coefficients.items())

    def _common_denominator(self, p: Polynomial) -> fmpz_mpoly:
        common = self._ring.constant(1)
        for _, bottom in map(top_and_bottom, terms_of(p).values()):
            self._budget.pay_for_gcd(common, bottom)
            common *= bottom / common.gcd(bottom)
        return common

    def _checked(self, c: RationalFunction) -> RationalFunction:
        top, bottom = top_and_bottom(c)
        self._budget.at_most("the exponent of a parameter", max(*top.degrees(), *bottom.degrees()))
        return c

    def _plus(self, c: RationalFunction, d: RationalFunction) -> RationalFunction:
        """Add coefficients: pay to bring them over one denominator, and then to cancel."""
        c_top, c_bottom = top_and_bottom(c)
        d_top, d_bottom = top_and_bottom(d)
        for a, b in [(c_top, d_bottom), (d_top, c_bottom), (c_bottom, d_bottom)]:
            self._budget.pay_for_product(a, b)
            self._budget.pay_for_gcd(a, b)
        self._budget.pay_for_gcd(c_top + d_top, c_bottom)
        return self._checked(c + d)

    def _times(self, c: RationalFunction, d: RationalFunction) -> RationalFunction:
        """Multiply coefficients: pay for their monomial, to cancel crosswise, and to multiply."""
        c_top, c_bottom = top_and_bottom(c)
        d_top, d_bottom = top_and_bottom(d)
        self._budget.spend(STEP + 3 * self._n)
        self._budget.pay_for_gcd(c_top, d_bottom)
        self._budget.pay_for_gcd(d_top, c_bottom)
        self._budget.pay_for_product(c_top, d_top)
        self._budget.pay_for_product(c_bottom, d_bottom)
        return self._checked(c * d)
