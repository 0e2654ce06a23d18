"""A monomial as one integer, whose digits are its exponents, with x1 in the lowest digit.

Multiplying by x_(i+1)/x_i is then one addition, where a tuple would have to be rebuilt.
"""

from collections.abc import Iterable, Iterator, Sequence
from struct import iter_unpack
from typing import Any, TypeAlias

from .._algebra.polynomial import Exponents

# An integer, or one of FLINT's polynomials in the parameters.
Coefficient: TypeAlias = Any

# The coefficient of each packed monomial.
Packed = dict[int, Coefficient]

_PRINTED_AS = {3: b"o", 4: b"x"}  # digits of so many bits are octal or hexadecimal
_DIGIT_VALUES = bytes.maketrans(b"0123456789abcdef", bytes(range(16)))


class Packing:
    """The monomials in n variables whose exponents lie between 0 and ``top``.

    >>> packing = Packing(3, top=7)
    >>> oct(packing.pack((5, 0, 2)))
    '0o205'
    >>> list(packing.unpack([0o205]))
    [(5, 0, 2)]
    """

    def __init__(self, n: int, top: int) -> None:
        self.n = n
        # Narrow digits keep the integers short, and spread them evenly over a dictionary.
        self.bits = max(3, top.bit_length())
        self.mask = (1 << self.bits) - 1

    def place(self, i: int) -> int:
        """Return the bit at which the exponent of x_i starts."""
        return self.bits * (i - 1)

    def pack(self, nu: Iterable[int]) -> int:
        return sum(exponent << self.place(i) for i, exponent in enumerate(nu, 1))

    def unpack(self, monomials: Sequence[int]) -> Iterator[Exponents]:
        if self.bits in _PRINTED_AS:
            return self._unpack_by_printing(monomials)
        mask = self.mask
        places = map(self.place, range(1, self.n + 1))
        columns = [[(monomial >> place) & mask for monomial in monomials] for place in places]
        return zip(*columns, strict=True)

    def _unpack_by_printing(self, monomials: Sequence[int]) -> Iterator[Exponents]:
        """Separate all the digits in one call, which takes a sixth off the time of a key."""
        one_monomial = b"%0" + str(self.n).encode() + _PRINTED_AS[self.bits]
        printed = (one_monomial * len(monomials)) % tuple(reversed(monomials))
        digits = printed[::-1].translate(_DIGIT_VALUES)  # printing puts the lowest digit last
        return iter_unpack(f"{self.n}B", digits)

    def terms(self, h: Packed) -> dict[Exponents, Coefficient]:
        """Unpack the terms that are not zero."""
        monomials = [monomial for monomial, c in h.items() if c]
        coefficients = [h[monomial] for monomial in monomials]
        return dict(zip(self.unpack(monomials), coefficients, strict=True))
