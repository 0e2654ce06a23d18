"""Keys and atoms: the limits of f in which q and t are gone (Proposition 14B of the book)."""

import reprlib

from .._algebra.polynomial import Polynomial
from .._parts import size
from .._parts.size import LIMIT, SMALLER_PARTS, check_size
from .._routes import demazure
from .._support import read
from .._support.kinds import Integers
from ..compositions import Composition
from .shifting import lowered, raised

_HARMLESS = 7  # log10 of a size that never needs a warning about memory


def key(mu: Integers, *, limit: float = LIMIT) -> Polynomial:
    """Return the key polynomial: the limit of `f_μ` as q and t tend to infinity.

    >>> key((0, 1, 1))
    x2*x3 + x1*x3 + x1*x2
    """
    return _polynomial("key", read.composition(mu, negative=True), limit)


def atom(mu: Integers, *, limit: float = LIMIT) -> Polynomial:
    """Return the Demazure atom: the paper's `E_μ` at `q = t = 0`.

    >>> atom((0, 2, 1))
    x2**2*x3 + x1*x2*x3
    """
    return _polynomial("atom", read.composition(mu, negative=True), limit)


def _polynomial(name: str, mu: Composition, limit: float) -> Polynomial:
    check_orbit(name, [mu], limit)
    shift = min(mu)
    return raised(demazure.polynomial(lowered(mu, shift), atom=name == "atom"), shift)


def check_orbit(name: str, orbit: list[Composition], limit: float) -> None:
    """Guard the keys or the atoms of some rearrangements of one partition.

    They share a rough bound, which mostly settles the matter for all of them at once. That saves
    a seventh of the time of an expansion.
    """
    shift = min(orbit[0])
    rough = demazure.rough_log_size(lowered(orbit[0], shift))
    log_limit = size.read_limit(limit)
    if rough <= min(log_limit, _HARMLESS):
        return
    advice = f"{SMALLER_PARTS}, or parts that are nearer to decreasing order"
    for mu in orbit:
        if rough <= log_limit:
            estimate = rough
        else:
            estimate = demazure.log_size(lowered(mu, shift), atom=name == "atom")
        check_size(f"the {name} of {reprlib.repr(mu)}", estimate, limit, advice)
