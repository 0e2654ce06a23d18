"""What ``parse`` and ``from_json`` accept from a source that is not trusted.

A short text such as (1 + q + t)**100000 can stand for an enormous object. So each operation
is priced before it is done, in rough machine words, and reading the text earns the budget.
"""

from math import prod

from flint import fmpz_mpoly

from .._algebra.limits import TooLargeError

MOST = {
    "characters": 10**9,
    "nested brackets": 100,
    "variables": 10**4,
    "parameters": 100,
    "the exponent of a variable": 10**12,
    "the exponent of a parameter": 10**6,
}
STEP = 400  # the price of one operation in Python, however small its operands

_EARNED_AT_START = 5 * 10**7  # about half a second
_EARNED_PER_CHARACTER = 3000
_HIGHEST_PRICE = 10**9
_ADVICE = "If you trust its source, pass trusted=True."


def _words(p: fmpz_mpoly) -> int:
    """Count the machine words in the largest coefficient."""
    largest = max(map(abs, p.coeffs()), default=0)
    return 1 + largest.bit_length() // 64


class Budget:
    """The limits on one reading. The reader keeps ``characters_read`` up to date."""

    def __init__(self, trusted: bool) -> None:
        self.characters_read = 0
        self._trusted = trusted
        self._spent = 0.0

    def at_most(self, what: str, found: float) -> None:
        """Refuse a size that is past its entry in ``MOST``."""
        if abs(found) > MOST[what] and not self._trusted:
            raise TooLargeError(
                f"the input is past the limit of {MOST[what]:,} for {what}. {_ADVICE}"
            )

    def spend(self, words: float) -> None:
        """Pay a price, or refuse if it is more than is left."""
        self._spent += words
        earned = _EARNED_AT_START + _EARNED_PER_CHARACTER * self.characters_read
        if (self._spent > earned or words > _HIGHEST_PRICE) and not self._trusted:
            raise TooLargeError(f"the input is too large to multiply out for its length. {_ADVICE}")

    def pay_for_product(self, a: fmpz_mpoly, b: fmpz_mpoly) -> None:
        """The work goes with the pairs of terms, or if they are dense, with the monomials."""
        degrees = [int(in_a + in_b) for in_a, in_b in zip(a.degrees(), b.degrees(), strict=True)]
        monomials = prod(degree + 1 for degree in degrees)
        terms = min(len(a) * len(b), 20 * monomials)
        words_per_term = len(degrees) + _words(a) + _words(b)
        self.spend(STEP + terms * words_per_term**1.3)

    def pay_for_gcd(self, a: fmpz_mpoly, b: fmpz_mpoly) -> None:
        """Cancelling can fill in every power of a shared parameter, as in (1 - q**9)/(1 - q)."""
        if len(a) > 1 and len(b) > 1:
            degrees = zip(a.degrees(), b.degrees(), strict=True)
            shared = [int(max(pair)) for pair in degrees if min(pair) > 0]
            terms = 30 * (len(a) + len(b) + prod(shared)) * (1 + len(shared))
            terms += min(len(a), len(b)) * max(shared, default=0) ** 2 // 50
        else:
            terms = len(a) + len(b)
        self.spend(STEP + terms * (_words(a) + _words(b)) ** 1.5)
