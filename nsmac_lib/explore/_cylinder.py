"""The explorer of Section 4: the weights of the configurations add up to f."""

from functools import cache, cached_property
from math import prod
from typing import cast

from .. import draw
from .._algebra.polynomial import Polynomial
from .._algebra.rational import RationalFunction
from .._families.macdonald import f
from ..bijection import to_filling
from ..columns import Column
from ..compositions import Omega
from ..cylinder import Configuration
from ._explorer import Explorer
from ._factored import factored_weight
from ._grips import draggable_cylinder
from ._handles import Factor, product_of
from ._kind import Case, Kind
from ._layout import fitted, folded, folded_on_a_phone, is_long, with_caption_beside
from ._listing import Listing
from ._view import FEW, Frame, View, note

_MOST_COLUMNS_BESIDE = 9  # with more, the flat picture needs the whole width
_FEW_SQUARES = 3  # so many leave room for the weight beside the pictures, and for its factors
_FEW_ROWS = 4
_FACE_PIXELS = 24


def cylinder(*cases: Case, brief: bool = False) -> Explorer:
    """Step through the configurations of each case, adding up their weights.

    A ``brief`` explorer opens with the picture and its weight, and has a button for the rest.
    """
    explorer = _KIND.showing(cases)
    explorer._brief = bool(brief)
    return explorer


class _Weights:
    """The weights in a listing, and their sums, each worked out when it is first needed."""

    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self._sums = [Polynomial(listing.n, {})]

        @cache  # many configurations share a column
        def component(j: int, column: Column) -> Polynomial:
            # With the row variables left free, a component is a polynomial.
            return cast(Polynomial, column.component(listing.twists(j)))

        self._component = component

    @cached_property
    def omega(self) -> RationalFunction:
        """The factor that all the weights share."""
        return Omega(self._listing.mu)

    @cached_property
    def target(self) -> Polynomial:
        """What the weights add up to."""
        return f(self._listing.mu, self._listing.rho)

    def components(self, xi: Configuration) -> list[Polynomial]:
        """List the factor of each column."""
        return [self._component(j, column) for j, column in enumerate(xi.columns)]

    def weight(self, xi: Configuration) -> Polynomial:
        """Multiply the columns' factors and Omega."""
        return cast(Polynomial, prod(self.components(xi), start=self.omega))

    def sum_up_to(self, last: int) -> Polynomial:
        """Add the weights of the configurations numbered 1 to ``last``."""
        for number in range(len(self._sums), last + 1):
            xi = self._listing.configuration(number)
            self._sums.append(self._sums[-1] + self.weight(xi))
        return self._sums[last]


def _view(mu: str, rho: str) -> View:
    listing = Listing(mu, rho)
    weights = _Weights(listing)
    has_sum = listing.has_short_weights and listing.numbers.are_few
    sum_in_view = has_sum and not is_long(weights.target)
    is_small = sum(listing.mu) <= _FEW_SQUARES
    share = 0.65 if sum_in_view and listing.n <= _FEW_ROWS else 0.9

    def frame(number: int) -> Frame:
        xi = listing.configuration(number)
        flat = fitted(draggable_cylinder(listing, xi, number), share, _FACE_PIXELS)
        tube = fitted(draw.tube(xi), share)
        beside = len(xi.edges) <= _MOST_COLUMNS_BESIDE
        pictures = [flat, tube] if beside else [flat]
        if listing.has_short_weights:
            weighed = draw.figure(*pictures, caption=["Weight", weights.weight(xi)])
            parts = [with_caption_beside(weighed) if is_small else weighed, factors(xi)]
        else:
            weight = note(factored_weight(to_filling(xi)))
            parts = [draw.figure(*pictures), folded("Weight", weight)]
        if not beside:
            parts.append(folded("The cylinder, rolled up", draw.figure(tube)))
        return [*parts, *running_sum(number)]

    def factors(xi: Configuration) -> draw.Figure:
        columns = [Factor(f"column {j}", value) for j, value in enumerate(weights.components(xi))]
        product = product_of([Factor("Ω", weights.omega), *columns])
        fold = folded_on_a_phone if is_small else folded
        return fold("Its factors", product)

    def running_sum(number: int) -> Frame:
        if not has_sum:
            return [_no_sum(listing)]
        total = weights.sum_up_to(number)
        so_far = note(f"Sum of {number} of {listing.count}:", total)
        return [
            folded("The running sum", so_far, when=not sum_in_view),
            note(_progress(total, weights.target)),
            folded("The polynomial f", note(weights.target)),
        ]

    return View({"configuration": listing.numbers}, frame)


def _no_sum(listing: Listing) -> draw.Figure:
    """Say why there is no running sum."""
    if listing.numbers.are_few:
        return note("The running sum is left out: these weights are too long to add up.")
    return note(f"The running sum is left out: it is kept for at most {FEW:,} configurations.")


def _progress(total: Polynomial, target: Polynomial) -> str:
    """Say how much of f a sum has reached."""
    complete = [nu for nu, value in target.terms().items() if total.coefficient(nu) == value]
    verdict = "This is f." if total == target else "Not yet f."
    return f"Coefficients complete: {len(complete)} of {len(target)}. {verdict}"


_KIND = Kind("the cylinder", ["μ", "ρ"], _view)
