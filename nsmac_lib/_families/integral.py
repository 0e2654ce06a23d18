"""The integral form: f_mu with its denominators cleared (Corollary 12E of the book)."""

import reprlib
from collections import Counter
from math import log10

from .._algebra.polynomial import Polynomial, from_nonzero_terms
from .._algebra.rational import reduced
from .._parts import bounds
from .._parts.hooks import Hook
from .._parts.moves import denominator
from .._parts.repeats import once_each
from .._parts.rings import Ring
from .._parts.size import LIMIT, check_size
from .._routes import recursion
from .._support import read
from .._support.kinds import Integers
from ..compositions import Composition, _hooks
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
    check_size(f"the integral form of {reprlib.repr(mu)}", _log_size(mu, parts), limit)

    # The recursion's numerators already include the hooks of (12g), so no fraction is formed.
    built = recursion.build(parts, ring)
    assert built is not None  # no divisor vanishes while q and t are symbols
    all_hooks = Counter(Hook(a, b) for a, b, _ in _hooks(mu))
    other_hooks = ring.product(all_hooks - denominator(parts))
    coefficient = once_each(lambda top: reduced(top / built.monomial * other_hooks, ring.one))
    terms = {nu: coefficient(top) for nu, top in built.numerators.items()}
    return raised(from_nonzero_terms(len(mu), terms), shift)


def _log_size(mu: Composition, parts: Composition) -> float:
    """Estimate the recursion, and the product with the hooks of all the squares."""
    squares = sum(mu)
    q_degree = sum(part * (part + 1) // 2 for part in mu)
    t_degree = sum(b for _, b, _ in _hooks(mu)) if bounds.is_countable(mu) else squares * len(mu)
    # The integers in a product of many hooks outgrow a word.
    log_product = log10((q_degree + 1) * (t_degree + 1) * (64 + squares)) - log10(64)
    # Forming the product takes two copies of it, and a monomial fills about a third of one.
    log_copies = max(bounds.of_f(parts, Ring()).log_monomials + log10(0.35), log10(2.5))
    return max(log_product + log_copies, recursion.log_size(parts, (), Ring()))
