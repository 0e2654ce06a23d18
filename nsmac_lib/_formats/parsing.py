"""Read a polynomial from text, without evaluating any code.

The grammar is ``text/polynomial.lark``, and ``text`` has a file for each step.
"""

import warnings
from itertools import chain, islice

from .._algebra.polynomial import Polynomial, constant_term, is_constant
from .._algebra.rational import RationalFunction
from .._support import read
from .._support.kinds import Integer
from .budget import Budget
from .text import ambiguity, evaluation, flattened
from .text.formula import inside_out
from .text.names import Names
from .text.source import Refusal, Source

_MOST_WARNINGS = 5


def _number_of_variables(n: Integer | None, names: Names, budget: Budget) -> int:
    largest = max(names.variables.values(), default=1)
    n = read.index(largest if n is None else n, "n", 1)
    if largest > n:
        raise ValueError(f"n = {n}, but there are {largest} variables")
    budget.at_most("variables", n)
    return n


def _read(text: str, n: Integer | None, start: int, trusted: bool) -> Polynomial:
    from .text import grammar  # so that lark is loaded only when there is text to read

    budget = Budget(trusted)
    budget.at_most("characters", len(text))
    source = Source(text)
    try:
        source.require_whole_and_flat()
        sums = inside_out(grammar.formula(source, budget))
        names = Names(sums, start, budget)
        ambiguity.require_one_reading(sums, source, names)
        p = evaluation.value(sums, _number_of_variables(n, names, budget), names, budget)
    except Refusal as refusal:
        raise refusal.kind(f"{refusal.cause} ({source.place(refusal.at)})") from None
    powers = flattened.doubts(source, names, n_is_given=n is not None)
    doubts = chain(source.doubts, names.doubts(source.is_tex), powers)
    for at, doubt in islice(doubts, _MOST_WARNINGS):
        warnings.warn(f"{doubt} ({source.place(at)})", stacklevel=3)
    return p


def parse(
    text: str | bytes, n: Integer | None = None, *, start: Integer = 1, trusted: bool = False
) -> Polynomial:
    r"""Read a polynomial as TeX, SymPy, SageMath, Maple, Mathematica or Singular writes it.

    The variables are ``x1``, ``x_1``, ``x[1]`` and so on. A word made of q, t and variables,
    such as ``qt``, is their product. Any other name is a parameter, with a warning if it looks
    like a product. A decimal is exact. A left side and a final stop are skipped. No code is
    evaluated.

    Text outside the grammar, or with two readings, raises ``ValueError`` with the place. So
    does a label such as ``(A1)``. A wide space, ``&`` or tab between factors, prose, and a power
    that a PDF may have flattened are read as they stand, with a warning.

    :param n: the number of variables; by default, the largest index in the text.
    :param start: 0 if the text counts its variables from ``x0``.
    :param trusted: lift the limits on size, which the reference page lists.

    >>> parse("x[2] + q (1 − t)/(1 − q t) x_1²;")
    q*(1 - t)/(1 - q*t)*x1**2 + x2
    >>> parse(r"E_{10} = x_1 + \frac{1-t}{1-qt}\, x_2 .")
    (1 - t)/(1 - q*t)*x2 + x1
    """
    start = read.index(start, "start", 0, 1)
    return _read(read.text(text, "the text"), n, start, trusted)


def read_coefficient(text: str, trusted: bool = False) -> RationalFunction:
    """Read text in which no variable occurs."""
    p = _read(text, None, 1, trusted)
    if not is_constant(p):
        raise ValueError("x1, x2, ... are variables, so they cannot be part of a coefficient")
    return constant_term(p)
