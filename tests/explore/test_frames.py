"""How a frame sets its formulas, what it offers to copy, and what it folds."""

import pytest
from bs4 import BeautifulSoup
from test_explore import MAKERS, stored_in

import nsmac_lib as ns
from nsmac_lib import draw, explore
from nsmac_lib.explore._view import View, note


def first_frame(explorer):
    view = explorer._views[0]
    return BeautifulSoup("".join(view._parts(view._start())), "html.parser")


def showing(*parts):
    return explore.Explorer("a test", ["a"], lambda _: View({}, lambda: [note(*parts)]), [["1"]])


def test_a_formula_that_is_cut_short_is_copied_whole():
    long = ns.f((0, 1, 2, 4))
    (formula,) = first_frame(showing(long)).select("[data-copy]")
    assert len(formula.select(".math")) < len(long)
    assert ns.parse(formula["data-copy"], 4) == long


def test_equal_formulas_are_each_copied():
    found = first_frame(showing(ns.q, ns.t, ns.q, draw.tex('a<"b"'))).select("[data-copy]")
    assert [formula["data-copy"] for formula in found] == ["q", "t", "q", 'a<"b"']


@pytest.mark.parametrize("name", MAKERS)
def test_every_formula_can_be_copied_and_read_without_mathjax(name):
    make, _ = MAKERS[name]
    frame = first_frame(make())
    assert frame.select(".math") == frame.select(".math[data-copy], [data-copy] > .math")
    mathml = stored_in(make().html())["mathml"]
    assert all(mathml[formula.text].startswith("<math>") for formula in frame.select(".math"))


def test_mathml_has_the_formula_s_parts_and_none_of_a_reader_s_markup():
    parts = [ns.q**2 / (1 - ns.t), draw.tex(r"\text{<img src=x>} \href{x}{y}"), draw.tex("x^")]
    fraction, hostile = stored_in(showing(*parts).html())["mathml"].values()
    top, bottom = BeautifulSoup(fraction, "html.parser").mfrac.children
    assert (top.msup.text, bottom.text) == ("q2", "1−t")
    assert "&lt;img" in hostile and not BeautifulSoup(hostile, "html.parser").select("img, [href]")


@pytest.mark.parametrize(
    "mu, folds",
    [
        ((0, 2, 1), ["The polynomial f"]),
        ((0, 1, 0, 1, 2), ["Its factors", "The running sum", "The polynomial f"]),
        ((0, 10, 20, 30), ["Weight", "The cylinder, rolled up"]),
    ],
)
def test_what_is_long_is_folded(mu, folds):
    frame = first_frame(explore.cylinder(mu))
    assert [summary.text for summary in frame.select("details:not([open]) > summary")] == folds
