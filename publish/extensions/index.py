"""Write the index, and mark the places to which it points.

Terms come from ``book/terms.toml``, and symbols from the table on the notation page.
A place is a chapter and some words in it. If the words are gone, the build fails.
"""

import re
import tomllib
from collections.abc import Callable, Iterator
from functools import cache
from hashlib import sha1
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.typing import ExtensionMetadata

from ..paths import BOOK
from .labels import add_label

MARK = "<!-- index -->"
NOT_INDEXED = {"cell", "dropdown", "lead"}  # outputs, folded boxes and a chapter's opening note
SYMBOL_ROW = re.compile(
    r"(?m)^\| (?P<names>(?P<first>\$.*?\$).*?) \| (?P<meaning>.*?) \| (?P<pages>[\d, ]+) \|"
)
INTRODUCES = re.compile(r"(?i)\b(let|write|put) $")
EXPLAINS = re.compile(r" (is|be|for) the ")
log = logging.getLogger(__name__)


class Place(NamedTuple):
    page: str  # a chapter's number, or a page's name
    words: str  # between dollars, they are a formula

    @property
    def label(self) -> str:
        return f"index-{self.page}-{sha1(self.words.encode()).hexdigest()[:6]}"

    def link(self) -> str:
        return f"[{self.page}](#{self.label})"


Entry = list[Place] | str  # the places of a term, or the term to see instead


# Reading the entries


def _place(term: str, text: str) -> Place:
    """Read a page and then words. With no words, look for the term up to its comma or bracket."""
    page, _, words = text.partition(" ")
    return Place(page, words or re.split(r",| \(", term)[0])


@cache
def terms() -> dict[str, Entry]:
    """Give each term its places, or the term to see instead."""
    entries: dict[str, Entry] = {}
    for term, where in tomllib.loads((BOOK / "terms.toml").read_text("utf-8")).items():
        if isinstance(where, str):
            entries[term] = where
        else:
            entries[term] = [_place(term, text) for text in where]
    return entries


@cache
def symbols() -> dict[str, list[Place]]:
    """Place each line of the notation table where its chapters bring in its first symbol."""
    _, _, table = (BOOK / "notation.md").read_text("utf-8").partition("## Symbols")
    entries = {}
    for row in SYMBOL_ROW.finditer(table):
        places = [Place(page, row["first"]) for page in row["pages"].split(", ")]
        entries[f"{row['names']}: {row['meaning']}"] = places
    return entries


def symbol_places() -> Iterator[tuple[Place, str]]:
    """For the search, seek every symbol of a line in each of its chapters, and give the line."""
    for entry, places in symbols().items():
        names, _, _ = entry.partition(": ")
        for name in re.findall(r"(?:^|, )(\$.*?\$)", names):
            for place in places:
                yield Place(place.page, name), entry


# Writing the index


def _sort_key(term: str) -> str:
    spaced = re.sub("[-–]", " ", term.lower())
    return re.sub(r"[^a-z ]", "", spaced)


def _initial(term: str) -> str:
    return _sort_key(term)[0].upper()


def _line(name: str, entry: Entry, link: Callable[[Place], str]) -> str:
    if isinstance(entry, list):
        return f"- {name}, {', '.join(map(link, entry))}"
    if not isinstance(terms().get(entry), list):
        log.warning("the index sends %r to %r, which has no place", name, entry)
    return f"- {name}, *see* {entry}"


def listing(link: Callable[[Place], str]) -> str:
    """Write the index in Markdown, with ``link`` to write each place."""
    lines = ["## Terms"]
    for letter, group in groupby(sorted(terms(), key=_sort_key), _initial):
        lines += ["", f"**{letter}**", ""]
        lines += [_line(term, terms()[term], link) for term in group]
    lines += ["", "## Symbols", ""]
    lines += [_line(name, entry, link) for name, entry in symbols().items()]
    return "\n".join(lines)


def write_index(app: Sphinx, docname: str, source: list[str]) -> None:
    """What follows the mark is for Jupyter, where a link leads only to the chapter."""
    head, mark, _ = source[0].partition(MARK)
    if mark:
        source[0] = head + listing(Place.link) + "\n"


# Marking the places


def _bare(tex: str) -> str:
    """Put spaces round each macro and character, and drop what changes only spacing or size."""
    marks = re.findall(r"\\[A-Za-z]+|\\.|[^\s${}]", re.sub(r"\\[lr]vert", "|", tex))
    return " " + "".join(f"{mark} " for mark in marks if mark not in (r"\,", r"\big"))


def _holds_formula(node: nodes.Node, tex: str) -> bool:
    formulas = node.findall(lambda part: isinstance(part, nodes.math | nodes.math_block))
    return any(_bare(tex) in _bare(formula.astext()) for formula in formulas)


def _holds(node: nodes.Node, words: str) -> bool:
    if words.startswith("$"):
        return _holds_formula(node, words)
    text = node.astext().replace("’", "'")
    return bool(re.search(rf"(?i)(?<!\w){re.escape(words)}", text))


def _definition(symbol: str, block: nodes.Element) -> nodes.Node | None:
    """Find a display with the symbol on its left side, or words that bring the symbol in."""
    alone = rf"{re.escape(_bare(symbol))}(\( [^()]*\) )?"  # perhaps with its arguments
    if isinstance(block, nodes.math_block):
        left_side = rf"(^|quad|\\\\|&){alone}(& )?="
        tex = _bare(block.astext().replace(r"\begin{aligned}", "&"))
        return block if re.search(left_side, tex) else None
    texts = ["", *(child.astext() for child in block.children), ""]
    for before, child, after in zip(texts, block.children, texts[2:], strict=False):
        is_symbol = isinstance(child, nodes.math) and re.match(
            f"{alone}($|=)", _bare(child.astext())
        )
        if is_symbol and (INTRODUCES.search(before) or EXPLAINS.match(after)):
            return child
    return None


def _find(words: str, blocks: list[nodes.Element]) -> nodes.Node | None:
    """Return the node that a mark should precede. A definition beats a mention."""
    for block in blocks:
        if words.startswith("$") and (definition := _definition(words, block)) is not None:
            return definition
        for italics in block.findall(nodes.emphasis):
            if _holds(italics, words):
                return italics
    first = next((block for block in blocks if _holds(block, words)), None)
    if isinstance(first, nodes.paragraph):
        return next((child for child in first if _holds(child, words)), first[0])
    return first


def _classes_around(node: nodes.Element) -> Iterator[str]:
    while node is not None:
        yield from node["classes"]
        node = node.parent


def _running_text(doctree: nodes.document) -> list[nodes.Element]:
    """List the paragraphs and formulas to which the index may point."""
    blocks = doctree.findall(lambda node: isinstance(node, nodes.paragraph | nodes.math_block))
    return [block for block in blocks if NOT_INDEXED.isdisjoint(_classes_around(block))]


def _listed() -> set[Place]:
    entries = [*terms().values(), *symbols().values()]
    return {place for entry in entries if isinstance(entry, list) for place in entry}


def _places_in(docname: str) -> list[Place]:
    page = re.sub(r"^0?(\d+)-.*", r"\1", Path(docname).name)
    places = _listed() | {place for place, _ in symbol_places()}
    return sorted(place for place in places if place.page == page)


def mark_places(app: Sphinx, doctree: nodes.document) -> None:
    docname = app.env.docname
    blocks = _running_text(doctree)
    for place in _places_in(docname):
        node = _find(place.words, blocks)
        if node is None:
            if place in _listed():  # the later symbols of a line need not be in all its chapters
                log.warning("the index finds no %r", place.words, location=docname)
            continue
        # Two runs of text with the same words are equal, so `index` might find the wrong one.
        position = next(k for k, child in enumerate(node.parent) if child is node)
        node.parent.insert(position, nodes.target(ids=[place.label]))
        add_label(app, place.label, place.page)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("source-read", write_index)
    app.connect("doctree-read", mark_places, priority=600)
    return {"parallel_read_safe": True}
