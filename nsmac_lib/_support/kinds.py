"""Names for the kinds of argument that the public functions take."""

from collections.abc import Iterable
from typing import SupportsComplex, SupportsFloat, TypeAlias

# Python's, NumPy's, FLINT's, SymPy's and SageMath's numbers share no base class, only ``float``.
Real: TypeAlias = SupportsFloat

# A number of any type whose value is whole.
Integer: TypeAlias = SupportsFloat

# A composition or a permutation: a sequence or an array, or text such as "0, 2, 1".
Integers: TypeAlias = Iterable[Integer] | str

# A number, or a rational function of parameters: ours, SymPy's, SageMath's, or text such as "1/2".
Scalar: TypeAlias = SupportsFloat | str

# A number, real or complex; text such as "1/2"; or an array or a list of numbers.
Coordinate: TypeAlias = Scalar | SupportsComplex | Iterable[SupportsFloat | SupportsComplex]
