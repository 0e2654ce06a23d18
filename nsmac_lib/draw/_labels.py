"""Text with formulas in it, which a page typesets and a terminal shows in Unicode."""

import re
import warnings
from html import escape, unescape
from typing import NamedTuple, TypeGuard

from .._algebra import printing
from .._algebra.polynomial import Polynomial, printed_terms
from .._algebra.rational import RationalFunction

_TYPESET = r'(?s)<span class="math">\\\((.*?)\\\)</span>'
_LINE_BREAKS = r"\\begin\{aligned\} &|\\\\ & \{\}|\\end\{aligned\}"  # of `printing.aligned`
_LONGEST_IN_FULL = 50_000  # characters of LaTeX, which fill about ten pages


class TeX(NamedTuple):
    """A formula among the words of a label."""

    source: str


class Formula(NamedTuple):
    """The element that shows a formula, perhaps cut short, and the LaTeX of all of it."""

    html: str
    latex: str


class Label(str):
    """Plain text that also knows its HTML, and the LaTeX of each formula in it."""

    html: str
    formulas: tuple[Formula, ...]


def _is_formula(value: object) -> TypeGuard[Polynomial | RationalFunction]:
    return hasattr(value, "parameters")


def words(value: object) -> str:
    """Write a formula in Unicode, and anything else as it prints."""
    return printing.unicode(value) if _is_formula(value) else str(value)


def html(text: str) -> str:
    """Write a label or plain text as HTML."""
    return text.html if isinstance(text, Label) else escape(text)


def formulas(text: str) -> tuple[Formula, ...]:
    """List the formulas in a label. Plain text has none."""
    return text.formulas if isinstance(text, Label) else ()


def marked(text: str, markup: str, inside: tuple[Formula, ...] = ()) -> Label:
    """Make a label from its plain text, its HTML and the formulas inside it."""
    result = Label(text)
    result.html = markup
    result.formulas = inside
    return result


def label(*values: object, between: str = " ") -> Label:
    """Join texts, formulas and other labels into one."""
    parts = [_as_label(value) for value in values]
    text = between.join(parts)
    markup = escape(between).join(part.html for part in parts)
    inside = tuple(formula for part in parts for formula in part.formulas)
    return marked(text, markup, inside)


def tex(source: str) -> Label:
    r"""Mark a formula in TeX, so that a title or a caption typesets it. Other text stays text.

    >>> from nsmac_lib import draw
    >>> picture = draw.ring((2, 1, 0)).titled("at", draw.tex(r"t = \tfrac12"))
    >>> print(picture.title)
    at t = \tfrac12
    """
    if not isinstance(source, str):
        raise TypeError(f"a formula in TeX must be a string, not {type(source).__name__}")
    markup = _span(source)
    return marked(source, markup, (Formula(markup, source),))


def runs(text: str) -> list[str | TeX]:
    """List the plain texts and the formulas of a label in order, with each formula in full."""
    markup = html(text)
    for formula in formulas(text):
        # What `tex` marks is whole already, and a label stored by release 2 has no `Formula`.
        if not isinstance(formula, Formula) or formula.html == _span(formula.latex):
            continue
        if len(formula.latex) > _LONGEST_IN_FULL:
            message = "a formula is too long to save in full, and is set as a notebook shows it"
            warnings.warn(message, stacklevel=1)
            continue
        on_one_line = re.sub(_LINE_BREAKS, "", formula.latex)
        markup = markup.replace(formula.html, _span(rf"\displaystyle {on_one_line}"), 1)

    result: list[str | TeX] = []
    for position, piece in enumerate(re.split(_TYPESET, markup)):
        plain = unescape(re.sub("<[^>]*>", "", piece))
        result.append(TeX(plain) if position % 2 == 1 else plain)
    return result


def _span(source: str) -> str:
    return rf'<span class="math">\({escape(source)}\)</span>'


def _as_label(value: object) -> Label:
    if isinstance(value, Label):
        return value
    text = words(value)
    if not _is_formula(value):
        return marked(text, escape(text))
    spans = " ".join(_span(rf"\displaystyle {piece}") for piece in _pieces(value))
    markup = f"<span>{spans}</span>"
    return marked(text, markup, (Formula(markup, value.latex(full=True)),))


def _pieces(formula: Polynomial | RationalFunction) -> list[str]:
    """Cut a formula's LaTeX before each term, so that a long sum can wrap."""
    if not isinstance(formula, Polynomial) or not formula:
        return [formula.latex()]
    first, *rest = printed_terms(formula, tex=True, full=False)
    # After an empty group, LaTeX spaces a sign as it does between two terms.
    return [first, *("{}" + printing.signed_sum(["", term]) for term in rest)]
