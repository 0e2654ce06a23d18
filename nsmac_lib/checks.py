"""What a chapter uses to test a claim and to lay out formulas."""

import inspect
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from ._algebra.polynomial import Polynomial, is_constant
from ._algebra.rational import RationalFunction
from ._support import read
from ._support.folding import Bundle, folded
from .rows import Vector

__all__ = ["Counterexample", "fold_output", "refute", "table", "verify"]

# A function of a case, with any number of arguments, that returns both sides of a claim.
Sides = Callable[..., tuple[object, object]]


class Counterexample(AssertionError):
    """The two sides of a claim differ, at ``case``, where they are ``left`` and ``right``."""

    case: str
    left: Any
    right: Any


@dataclass(frozen=True, repr=False)
class _Markdown:
    """Text that a notebook typesets."""

    text: str

    def __repr__(self) -> str:
        return self.text

    def _repr_markdown_(self) -> str:
        return self.text


def _cell(value: object) -> str:
    """Write one entry of a table."""
    if isinstance(value, list):
        return ", ".join(map(_cell, value)) or "none"
    if isinstance(value, dict):
        return _cell([f"{key}: {_cell(item)}" for key, item in value.items()])
    if isinstance(value, Fraction):
        value = RationalFunction(value)
    if hasattr(value, "_repr_latex_"):
        return str(value._repr_latex_())
    return str(value).replace("|", r"\|")


def table(header: Sequence[str], rows: Iterable[Iterable[object]]) -> _Markdown:
    """Lay out rows under a header, with polynomials and SymPy expressions typeset."""
    lines = [read.ordered(header, "the header"), [":--"] * len(header)]
    for row in read.ordered(rows, "the rows"):
        lines.append([_cell(value) for value in read.ordered(row, "a row")])
    if any(len(line) != len(header) for line in lines):
        raise ValueError(f"every row needs {len(header)} entries, one for each heading")
    return _Markdown("\n".join(f"| {' | '.join(line)} |" for line in lines))


def _leaves(value: object) -> Iterator[object]:
    """Yield the single values inside a side, however deeply it nests them."""
    if isinstance(value, Vector):
        value = value.terms()
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple | set):
        for item in value:
            yield from _leaves(item)
    else:
        yield value


def _symbols(value: object) -> Iterator[str]:
    """Name what is symbolic in a value, without indices."""
    if isinstance(value, Polynomial) and not is_constant(value):
        yield "x"
    names = getattr(value, "parameters", None) or map(str, getattr(value, "free_symbols", ()))
    for name in names:
        yield name.rstrip("0123456789")


@dataclass
class _Coverage:
    """What the cases of a check have shown so far."""

    cases: int = 0
    nonzero: int = 0
    yes_or_no: bool = True  # every side so far has held truth values and nothing else
    symbols: set[str] = field(default_factory=set)

    def add(self, side: object) -> None:
        """Count a case whose two sides are both equal to ``side``."""
        leaves = list(_leaves(side))
        self.cases += 1
        if any(leaves):
            self.nonzero += 1
        if not leaves or not all(isinstance(leaf, bool) for leaf in leaves):
            self.yes_or_no = False
        for leaf in leaves:
            self.symbols.update(_symbols(leaf))

    def describe(self, over: str) -> str:
        """Say how many cases there were, and how much they tested."""
        count = "1 case" if self.cases == 1 else f"{self.cases:,} cases"
        if self.yes_or_no:
            return f"{count} ({over}), with the answer yes in {self.nonzero:,} of them"
        how = "exactly"
        if self.symbols:
            how += f" in {', '.join(sorted(self.symbols))}"
        if self.nonzero < self.cases:
            how = f"{self.nonzero:,} of them nonzero, {how}"
        return f"{count} ({over}), {how}"


def _arguments(case: Any, names: Sequence[str]) -> tuple[object, ...]:
    """Unpack a case, unless the function takes it whole."""
    if len(names) == 1:
        return (case,)
    return tuple(read.ordered(case, "a case"))


def _counterexample(claim: str, case: str, left: object, right: object) -> Counterexample:
    failure = Counterexample(f"{claim} fails at {case}: {left!r} ≠ {right!r}")
    failure.case = case
    failure.left = left
    failure.right = right
    return failure


def verify(claim: str, sides: Sides, cases: Iterable[object], over: str) -> _Markdown:
    """Check that ``sides`` returns two equal values in every case, and report the coverage.

    A case is unpacked if ``sides`` needs several arguments. ``over`` describes the cases.
    The report finds for itself which symbols occurred, and how many cases were 0 = 0 or,
    for a question with a yes-or-no answer, how often it was yes.

    :raises Counterexample: at the first case whose sides differ.
    :raises ValueError: if there are no cases.

    >>> from nsmac_lib import t
    >>> def sides(k):
    ...     return sum(t**i for i in range(k)), (1 - t**k) / (1 - t)
    >>> verify("A sum", sides, [1, 2, 3], over="k ≤ 3")
    **✓ A sum**: both sides agree in 3 cases (k ≤ 3), exactly in t.
    """
    parameters = inspect.signature(sides).parameters.values()
    names = [parameter.name for parameter in parameters if parameter.default is parameter.empty]
    coverage = _Coverage()
    for case in cases:
        arguments = _arguments(case, names)
        pair = sides(*arguments)
        if type(pair) is not tuple or len(pair) != 2:
            raise TypeError(f"{claim}: the function must return both sides, as a pair")
        left, right = pair
        if left != right:
            named = zip(names, arguments, strict=True)
            where = ", ".join(f"{name} = {value}" for name, value in named)
            raise _counterexample(claim, where, left, right)
        coverage.add(left)
    if not coverage.cases:
        raise ValueError(f"{claim}: there are no cases, so nothing was checked")
    return _Markdown(f"**✓ {claim}**: both sides agree in {coverage.describe(over)}.")


def refute(claim: str, sides: Sides, cases: Iterable[object]) -> _Markdown:
    """Show where :func:`verify` first fails, and raise ``AssertionError`` if it never does."""
    try:
        verify(claim, sides, cases, over="")
    except Counterexample as failure:
        both = table(["side", "value"], [("left", failure.left), ("right", failure.right)])
        return _Markdown(f"**✗ {claim}**: first fails at {failure.case}.\n\n{both}")
    raise AssertionError(f"{claim} was expected to fail, but held in every case")


def fold_output() -> None:
    """Keep what the rest of this cell displays folded, until the reader opens it.

    A solution's cell starts with this, so that running a whole notebook gives no answer away.
    Printed text and widgets are not folded. Outside a notebook nothing happens.
    """
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if shell is None or "format" in vars(shell.display_formatter):
        return  # no notebook, or the cell is folded already
    formatter = shell.display_formatter
    usual_format = formatter.format

    def format_folded(*arguments: Any, **options: Any) -> tuple[Bundle, Bundle]:
        bundle, metadata = usual_format(*arguments, **options)
        return folded(bundle), metadata

    def restore(result: object) -> None:
        del formatter.format
        shell.events.unregister("post_run_cell", restore)

    formatter.format = format_folded
    shell.events.register("post_run_cell", restore)
