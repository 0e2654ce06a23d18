"""The integral form: f_mu with its denominators cleared (Corollary 12E of the book)."""

import reprlib
from collections import Counter
from math import log10

from .._algebra.polynomial import Polynomial, from_nonzero_terms
from .._algebra.rational import reduced
from .._parts.hooks import Hook
from .._parts.moves import denominator
from .._parts.repeats import once_each
from .._parts.rings import Ring
from .._parts.size import LIMIT, check_size
from .._routes import recursion
from .._support import read
from .._support.kinds import Integers
from ..compositions import _hooks
from .shifting import lowered, raised


def integral_form(mu: Integers, *, limit: float = LIMIT) -> Polynomial:
    """Return `f_μ` times `1 - q^{l+1} t^{a+1}` for every square, of leg l and arm `a`.

    >>> integral_form((0, 1))
    (1 - q*t)*x2 + q*(1 - t)*x1
    """
    mu = read.composition(mu)
    shift = min(mu)
    parts = lowered(mu, shift)
    ring = Ring()
    # The product has degree at most |mu| max(mu) in q, and |mu| n in t.
    log_product = log10(1 + sum(mu) ** 2 * max(mu) * len(mu))
    check_size(
        f"the integral form of {reprlib.repr(mu)}",
        max(log_product, recursion.log_size(parts, (), ring)),
        limit,
    )

    # The recursion's numerators already include the hooks of (12g), so no fraction is formed.
    built = recursion.build(parts, ring)
    assert built is not None  # no divisor vanishes while q and t are symbols
    all_hooks = Counter(Hook(a, b) for a, b, _ in _hooks(mu))
    other_hooks = ring.product(all_hooks - denominator(parts))
    coefficient = once_each(lambda top: reduced(top / built.monomial * other_hooks, ring.one))
    terms = {nu: coefficient(top) for nu, top in built.numerators.items()}
    return raised(from_nonzero_terms(len(mu), terms), shift)
