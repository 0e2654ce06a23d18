"""Read a title's TeX with latex2mathml, and cut it into pieces between which a line may end.

latex2mathml passes on whatever it does not know, and spells some things otherwise than MathJax.
So its tree is checked and respelled before it is converted.
"""

import re
from html import unescape
from xml.etree.ElementTree import Element, SubElement

from latex2mathml.converter import convert_to_element
from latex2mathml.symbols_parser import convert_symbol

from ._typst_math import typst

_LINE_LENGTH = 70  # in symbols
_ARGUMENTS = {
    **dict.fromkeys(["mfrac", "mroot", "msub", "msup", "munder", "mover"], 2),
    **dict.fromkeys(["msubsup", "munderover"], 3),
}
_ENVIRONMENTS = r"[pbBvV]?matrix|smallmatrix|array|cases|split|align\*"
_LENGTH = r"-?\d*\.?\d+(em|pt|mm|cm|in)"
_NEGATIVE_SPACES = {
    "negativethinmathspace": "-0.167em",
    "negativemediummathspace": "-0.222em",
    "negativethickmathspace": "-0.278em",
}
_UNSET_ATTRIBUTES = (
    "mathcolor",
    "mathbackground",
    "mathsize",
    "linebreak",
    "rowlines",
    "columnlines",
)
_OPENING = ("(", "[", "{", "⟨")
_CLOSING = (")", "]", "}", "⟩")
_SIGNS = ("+", "−", "=")


def pieces(tex: str) -> list[str]:
    """Give the Typst of a formula, term by term. Refuse what would not be set as TeX sets it."""
    source, displayed = re.subn(r"^\\displaystyle\b", "", tex)
    if not source.strip():
        return []
    try:
        terms = _terms(_read(source))
        for term in terms:
            _fold_fractions(term)
        written = [typst(term) for term in terms]
    except ValueError as error:
        raise ValueError(f"the formula {tex} cannot be typeset: {error}") from None
    return [f"display({term})" for term in written] if displayed else written


def _read(tex: str) -> Element:
    tex = re.sub(r"(\\begin|\\end)\{aligned\}", r"\1{split}", tex)
    tex = re.sub(rf"\\\\\[{_LENGTH}\]", r"\\\\", tex)  # extra space between lines is dropped
    _check_source(tex)
    try:
        (row,) = convert_to_element(tex)
    except Exception as error:  # the converter's errors have no base class of their own
        raise ValueError(f"it is not well formed ({type(error).__name__})") from None
    for node in list(row.iter()):
        if node.get("minsize") and (code := convert_symbol(node.text or "")):  # as in \big\langle
            node.text = chr(int(code, 16))
        _check_element(node)
        _respell(node)
    for node in list(row.iter()):
        _stretch_brackets(node)
    return row


def _check_source(tex: str) -> None:
    """Find the slips that latex2mathml would pass over."""
    for name in re.findall(r"\\begin\{(.*?)\}", tex):
        if not re.fullmatch(_ENVIRONMENTS, name):
            raise ValueError(f"the environment {name} is not supported")
    unescaped = re.sub(r"\\.", "", tex)
    if unescaped.count("{") != unescaped.count("}"):
        raise ValueError("its braces do not match")
    for mark in "$%#":
        if mark in unescaped:
            raise ValueError(rf"leave out {mark}, or write \{mark} for the sign itself")


def _check_element(node: Element) -> None:
    text = node.text or ""
    if command := re.search(r"\\[A-Za-z]+", text):
        raise ValueError(f"{command.group()} is not supported")
    if node.tag == "mi" and text in ("&", "}"):
        raise ValueError(f"{text} is out of place")
    if len(node) != _ARGUMENTS.get(node.tag, len(node)):
        raise ValueError("a fraction, a root or a script lacks a part")
    width = node.get("width", "0em")
    if node.tag == "mspace" and width not in _NEGATIVE_SPACES and not re.fullmatch(_LENGTH, width):
        raise ValueError(f"a space must be in em, pt, mm, cm or in, not {width}")
    if text == "&#x029F8;":
        raise ValueError(r"\not is not supported there; use a sign such as \ne")
    if any(node.get(name, "none") != "none" for name in _UNSET_ATTRIBUTES):
        raise ValueError("colours, sizes, rules and line breaks are not supported")


def _respell(node: Element) -> None:
    """Write an element as `typst` expects it."""
    if node.text:
        node.text = unescape(node.text)
    match node.tag:
        case "mn":  # 2ex is taken for a length, but its letters are variables
            node.text = re.sub("[a-z]", r" \g<0>", node.text or "")
        case "mtext":
            node.text = re.sub(r"\\(\W|_)", r"\1", node.text or "")
        case "mspace" if node.get("width") in _NEGATIVE_SPACES:
            node.set("width", _NEGATIVE_SPACES[node.attrib["width"]])
        case "mstyle" if node.get("displaystyle") == "false":
            node.set("data-inline", "true")
        case "mstyle" if node.get("scriptlevel") == "1" and node.find("mtable") is not None:
            node[0].set("data-mjx-smallmatrix", "true")
        case "munder" | "mover" | "munderover":
            node.set("data-limits", "true")
        case "mi" if node.text and re.fullmatch("[Α-Ω]", node.text):
            node.attrib.setdefault("mathvariant", "normal")


def _stretch_brackets(row: Element) -> None:
    r"""Mark the brackets of \left and \right, and group those of a matrix or a binomial."""
    if len(row) and row[0].get("form") == "prefix":
        _mark_as_bracketed(row)
        return
    for k in reversed(range(1, len(row) - 1)):
        group = row[k - 1 : k + 2]
        if len(group) < 3:
            continue
        before, inside, after = group
        is_tall = inside.tag == "mtable" or inside.get("linethickness") == "0"
        if is_tall and before.tag == after.tag == "mo" and before.text in (*_OPENING, "|", "‖"):
            bracketed = _row(group)
            _mark_as_bracketed(bracketed)
            row[k - 1 : k + 2] = [bracketed]


def _mark_as_bracketed(row: Element) -> None:
    row.set("data-mjx-texclass", "INNER")
    row[0].set("data-mjx-texclass", "OPEN")


def _row(children: list[Element]) -> Element:
    row = Element("mrow")
    row.extend(children)
    return row


def _length(node: Element) -> int:
    return len("".join(node.itertext()))


def _terms(row: Element) -> list[Element]:
    """Cut a row after each sign that is outside brackets, and inside them if it grows too long."""
    if row.get("data-mjx-texclass"):
        return [row]
    terms = [_row([])]
    depth = 0
    for child in row:
        term = terms[-1]
        term.append(child)
        first = next(child.itertext(), "")  # a closing bracket may carry an exponent
        if child.tag == "mo" and first in _OPENING:
            depth += 1
        elif first in _CLOSING:
            depth -= 1
        is_binary = child.text in _SIGNS and len(term) > 1 and term[-2].text not in _OPENING
        if is_binary and (depth <= 0 or _length(term) > _LINE_LENGTH / 2):
            term.append(_row([]))  # so that the sign is spaced as it is between two terms
            terms.append(_row([]))
    return terms


def _fold_fractions(term: Element) -> None:
    """Set a long numerator or denominator on several lines."""
    for fraction in list(term.iter("mfrac")):
        for k, part in enumerate(fraction):
            if part.tag == "mrow" and _length(part) > _LINE_LENGTH:
                fraction[k] = _on_lines(_terms(part))


def _on_lines(terms: list[Element]) -> Element:
    table = Element("mtable", displaystyle="true")
    line = SubElement(SubElement(table, "mtr"), "mtd")
    for term in terms:
        if len(line) and _length(line) + _length(term) > _LINE_LENGTH:
            line = SubElement(SubElement(table, "mtr"), "mtd")
        line.append(term)
    return table
