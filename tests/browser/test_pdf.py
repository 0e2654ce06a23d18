"""The printed book, as `make pdf` wrote it."""

import ctypes
import re

import paper_map
import pypdfium2 as pdfium
import pytest
from support import BUILT, ROOT

from publish.pdf.formulas import convert

MM = 72 / 25.4
MARGIN = 27 * MM  # above and below the text


@pytest.fixture(scope="module")
def book():
    return pdfium.PdfDocument(ROOT / "_build" / "book.pdf")


@pytest.fixture(scope="module")
def texts(book):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in book]


def destinations(book, page):
    position, link = ctypes.c_int(0), pdfium.raw.FPDF_LINK()
    while pdfium.raw.FPDFLink_Enumerate(page, position, link):
        if place := pdfium.raw.FPDFLink_GetDest(book, link):
            yield pdfium.raw.FPDFDest_GetDestPageIndex(book, place)


def test_it_holds_the_whole_book(texts):
    whole = " ".join(texts)
    for s in paper_map.read().values():
        assert f"{s.kind} {s.number} (" in whole
    html = "".join(path.read_text("utf-8") for path in BUILT.glob("book/*.html"))
    numbers = re.findall(r'id="figure-(\w+)-(\d+)"', html)
    assert len(numbers) > 80
    for chapter, number in numbers:
        assert f"Figure {chapter.upper()}.{number}. " in whole
    assert whole.count("Solution on page") == html.count('class="solution"') > 60


def test_bookmarks_and_page_numbers(book, texts):
    marks = {mark.get_title(): mark.get_dest().get_index() for mark in book.get_toc()}
    start = marks["8 Turning the cylinder"]
    assert texts[start].startswith("Chapter 8 Turning the cylinder")
    assert f"Turning the cylinder {start + 1}" in " ".join(texts[1:4])
    assert all(text.endswith(str(k)) for k, text in enumerate(texts[1:], 2))
    assert marks["17 The queues inside the cylinder"] < marks["Solutions"] < marks["Index"]


def test_the_index_and_the_solutions_point_to_the_right_pages(book, texts):
    (index,) = (k for k, text in enumerate(texts) if re.search(r"zigzag, \d+", text))
    place = int(re.findall(r"zigzag, (\d+)", texts[index])[0]) - 1
    assert "zigzag" in texts[place]
    assert place in destinations(book, book[index])
    for k, text in enumerate(texts):
        for number, page in re.findall(r"Exercise \d+\.(\d) \(page (\d+)\)", text):
            assert f"Exercise {number}." in texts[int(page) - 1]
            assert k in destinations(book, book[int(page) - 1])


def test_nothing_overflows_and_nothing_is_a_bitmap(book):
    for number, page in enumerate(book, 1):
        text, (width, height) = page.get_textpage(), page.get_size()
        for left, bottom, right, top in map(text.get_rect, range(text.count_rects())):
            assert 26 * MM < left < right < width - 26 * MM, number
            assert 12 * MM < bottom < top < height - 12 * MM, number
        assert not list(page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE])), number


def ink(page):
    """List the bottom and the top of everything between the running head and the page number."""
    height = page.get_height()
    spans = [item.get_bounds()[1::2] for item in page.get_objects(max_depth=1)]
    return sorted(span for span in spans if MARGIN - MM < sum(span) / 2 < height - MARGIN + MM)


def largest_gap(page):
    """Measure the tallest blank strip, as a share of the page's text."""
    reached, gaps = MARGIN, []
    for bottom, top in ink(page):
        gaps.append(bottom - reached)
        reached = max(reached, top)
    return max(gaps) / (page.get_height() - 2 * MARGIN)


def test_no_page_stops_short_in_the_middle_of_a_chapter(book):
    starts = {mark.get_dest().get_index() for mark in book.get_toc() if mark.level <= 1}
    inner = [k for k in range(min(starts), len(book) - 1) if k + 1 not in starts]
    assert len(inner) > 150
    assert [k + 1 for k in inner if largest_gap(book[k]) > 0.2] == []
    assert any(largest_gap(book[k - 1]) > 0.5 for k in starts)  # where a chapter ends


def test_no_heading_is_stranded(book):
    sections = [mark for mark in book.get_toc() if mark.level == 2]
    assert len(sections) > 100
    for mark in sections:
        place = mark.get_dest()
        _, (_, top, *_) = place.get_view()
        page = book[place.get_index()]
        under = [span for span in ink(page) if top - 25 * MM < span[1] < top - 7 * MM]
        assert under, mark.get_title()


def test_nothing_asks_for_a_screen(book, texts):
    marks = {mark.get_title(): mark.get_dest().get_index() for mark in book.get_toc()}
    for number, text in enumerate(texts[: marks["Library reference"]], 1):
        assert not re.search(r"(?i)\b(drag|click|slider|button)|Try it\.", text), number


def test_the_site_offers_it(visit, site):
    page = visit(f"{site}book/index.html")
    address = page.get_by_role("link", name="The book as a PDF").first.evaluate("a => a.href")
    assert page.request.get(address).body() == (ROOT / "_build" / "book.pdf").read_bytes()


def test_formulas():
    mathjax = BUILT / "_static" / "mathjax"
    tex = r"\frac{1-t}{x_i^2}"
    assert convert([tex], mathjax) == {tex: r"frac(1 \− t, attach(x, b: i, t: 2))"}
    for unknown in (r"\nosuchmacro", r"\boxed{2}"):
        with pytest.raises(ValueError, match="cannot set"):
            convert([unknown], mathjax)


def test_a_formula_is_cut_only_outside_brackets():
    tex = r"(1 - t)^2 + f(-x)"
    converted = convert([tex], BUILT / "_static" / "mathjax")[tex]
    assert re.findall(r'class\("normal", med (\S+) med\)', converted) == [r"\−"]


def test_a_labelled_arrow_stretches_and_an_upright_name_is_no_operator():
    arrow, name = r"a \xrightarrow{T} b", r"\mathrm{Id} + B"
    converted = convert([arrow, name], BUILT / "_static" / "mathjax")
    assert "stretch(→)" in converted[arrow]
    assert converted[name].startswith('class("normal"')
