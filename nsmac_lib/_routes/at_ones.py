"""f^rho_mu at x = q = 1, for many rho at once: the weights of the exclusion process.

All the rho share one lattice, with a first state for each. Here mu is decreasing, so by
Lemma 15B colours with equal parts may trade rows. Sorting their rows merges many states.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from .._algebra.rational import RationalFunction
from .._parts.rings import Line
from .._parts.steps import Rows, Turn, entering_rows, steps
from ..compositions import Composition
from . import lattice


def values(mu: Composition, rhos: Sequence[Composition]) -> list[RationalFunction]:
    """Return the value for each rho, as a function of t."""

    def follow(rows: Rows, turn: Turn) -> Iterator[lattice.Arrow]:
        first = mu.index(mu[turn.colour - 1])  # where the colours with this part begin
        end = turn.smaller + 1  # and where those that have had their turn end
        for step in steps(rows, turn, len(mu)):
            after = step.rows
            if not turn.ends:
                after = (*after[:first], *sorted(after[first:end]), *after[end:])
            yield after, step.exit_row, step.share

    starts = [entering_rows(rho) for rho in rhos]
    layers = lattice.list_layers(mu, starts, follow)
    totals = lattice.add_up(mu, layers, Line(q=Fraction(1)), variables={})
    assert totals is not None  # t is a symbol
    return [totals.get((start, 0), RationalFunction(0)) for start in starts]
