"""A frame on the screen: how much room it takes, its folds, and copying its formulas."""

import pytest
from playwright.sync_api import expect
from support import ROOT

import nsmac_lib as ns

LAPTOP = {"width": 1366, "height": 650}
HEADER = 50  # pixels, which the theme keeps at the top
WITH_EXPLORERS = sorted(
    path.stem
    for path in (ROOT / "book").glob("*.ipynb")
    if "nsmac-explorer" in path.read_text("utf-8")
)
TYPESET = "async () => { await MathJax.startup.promise; }"
LOWEST_PICTURE = """(root) => {
  const pictures = [...root.querySelectorAll("svg")].filter((svg) => svg.checkVisibility());
  const bottom = Math.max(...pictures.map((svg) => svg.getBoundingClientRect().bottom));
  return bottom - root.getBoundingClientRect().top;
}"""


def in_full(page):
    page.get_by_role("button", name="Show more").click()
    return page.locator("#explorer-cylinder")


@pytest.mark.parametrize("name", WITH_EXPLORERS)
def test_controls_and_pictures_fit_a_laptop(visit, site, name):
    page = visit(f"{site}book/{name}.html")
    page.set_viewport_size(LAPTOP)
    if name == "index":
        in_full(page)
    for explorer in page.locator(".nsmac-explorer").all():
        for case in range(explorer.locator("option:enabled").count()):
            explorer.get_by_label("example").select_option(index=case)
            page.evaluate(TYPESET)
            assert 0 < explorer.evaluate(LOWEST_PICTURE) <= LAPTOP["height"] - HEADER, case
            assert explorer.locator(".math:not([data-copy], [data-copy] *)").count() == 0
            formulas = explorer.locator("[data-copy]").count()
            assert explorer.locator(".nsmac-copy").count() == formulas


def test_the_landing_pages_sum_stays_in_view_with_its_slider(visit, site):
    page = visit(f"{site}book/index.html")
    page.set_viewport_size(LAPTOP)
    explorer = in_full(page)
    for number in range(2, 9):
        explorer.get_by_label("next configuration").click()
        page.evaluate(TYPESET)
        expect(explorer.get_by_text(f"Sum of {number} of 8")).to_be_visible()
        assert explorer.bounding_box()["height"] <= LAPTOP["height"] - HEADER
    expect(explorer.get_by_text("This is f.")).to_be_visible()


def test_a_phone_folds_the_factors_to_keep_the_sum_in_view(visit, site):
    page = visit(f"{site}book/index.html", width=390, has_touch=True)
    explorer = in_full(page)
    slider = explorer.get_by_label("configuration", exact=True)
    slider.fill("7")
    page.evaluate(TYPESET)
    verdict = explorer.get_by_text("This is f.").bounding_box()
    assert verdict["y"] + verdict["height"] - slider.bounding_box()["y"] <= 650 - HEADER
    expect(explorer.locator('[data-name="Ω"]')).to_be_hidden()
    explorer.get_by_text("Its factors").tap()
    explorer.get_by_label("previous configuration").tap()
    expect(explorer.locator('[data-name="Ω"]')).to_be_visible()


def test_each_formula_is_copied_by_itself_and_folds_stay_open(visit, site):
    page = visit(f"{site}book/index.html", permissions=["clipboard-read", "clipboard-write"])
    explorer = in_full(page)

    def copied(place):
        place.get_by_role("button", name="Copy LaTeX").press("Enter")
        expect(place.get_by_role("status")).to_have_text("Copied")
        return ns.parse(page.evaluate("navigator.clipboard.readText()"), 3)

    weights = [xi.weight() for xi in ns.cylinder.configurations((0, 2, 1))]
    fold = explorer.locator("details", has_text="The polynomial f")
    expect(fold.locator("figure")).to_be_hidden()
    fold.locator("summary").press("Enter")
    explorer.get_by_label("next configuration").click()
    assert copied(fold) == ns.f((0, 2, 1))
    assert copied(explorer.locator("figcaption", has_text="Weight")) == weights[1]
    assert copied(explorer.locator("figcaption", has_text="Sum of")) == weights[0] + weights[1]
    assert copied(explorer.locator('[data-name="Ω"]')) == ns.compositions.Omega((0, 2, 1))


def test_a_closed_clipboard_leaves_the_latex_selected(visit, site):
    page = visit(f"{site}book/index.html")
    page.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })")
    page.get_by_role("button", name="Copy LaTeX").first.click()
    box = page.get_by_role("textbox", name="LaTeX")
    expect(box).to_be_focused()
    selected = box.evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)")
    assert ns.parse(selected, 3) == next(ns.cylinder.configurations((0, 2, 1))).weight()
