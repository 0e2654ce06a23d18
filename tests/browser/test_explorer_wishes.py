"""An explorer keeps what the reader asked for, and a link to it arrives."""

import re

from playwright.sync_api import expect
from test_explorer_fields import hold_runtime, send
from test_explorers import centre, drag

import nsmac_lib as ns

CYLINDER = "book/05-matrix-product.html"
# Note each picture that is ever in view in the explorer, from the page's first moment.
WATCH = """
window.seen = new Set();
new MutationObserver(() => {
  for (const picture of document.querySelectorAll(".nsmac-frame :is(img, svg)"))
    if (picture.checkVisibility({ visibilityProperty: true }))
      seen.add(picture.ariaLabel ?? picture.alt);
}).observe(document, { subtree: true, childList: true });
"""


def test_random_draws_the_typed_shape_and_q_and_t_stay(visit, site):
    page = visit(site + CYLINDER, permissions=["clipboard-read", "clipboard-write"])
    held = hold_runtime(page)
    explorer = page.locator("#explorer-cylinder")
    mu, q = explorer.get_by_label("μ"), explorer.locator('[name="at-q"]')
    random = explorer.get_by_role("button", name="Random")

    with page.expect_request("**/files.json"):
        q.fill("0.9")
    send(mu, "0, 1, 0, 1, 2")
    expect(explorer.locator(".nsmac-slider").first).to_have_attribute("inert", "")
    random.click()  # while Python loads
    held[0].continue_()
    expect(explorer.locator("output")).to_contain_text("of 90")

    mu.fill("0, 2, 2")
    random.click()  # without Show
    expect(explorer.locator("output")).to_contain_text("of 16")
    expect(q).to_have_value("0.9")
    expect(random).to_be_focused()

    explorer.get_by_role("button", name="Copy link").click()
    expect(explorer.get_by_text("Copied")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    assert link == page.url and "mu=0%2C+2%2C+2" in link and "at-q=0.9" in link


def test_a_new_shape_keeps_the_sliders_for_q_and_t(visit, site):
    explorer = visit(f"{site}book/02-hecke-operators.html").locator("#explorer-polynomial")
    explorer.get_by_label("next q").click()
    explorer.get_by_label("previous t").click()
    for shape in [(3, 0, 1), (0, 0, 1)]:  # one is stored, and one is not
        send(explorer.get_by_label("μ"), str(shape))
        terms = len(ns.f(shape))
        expect(explorer).to_contain_text(f"At q = 3/4, t = 1/4, {terms} of {terms}")


def test_an_edited_cell_shows_the_case_in_its_code(visit, site):
    page = visit(site + CYLINDER)
    cell = page.locator(".cell", has=page.locator(".nsmac-explorer"))
    cell.get_by_label("next configuration").click()
    cell.get_by_text("Show the code").click()
    cell.locator(".nsmac-edit").click()
    cell.locator(".nsmac-editor").fill("explore.cylinder((0, 0, 1))")
    cell.locator(".nsmac-run").click()
    expect(cell).to_contain_text("Sum of 1 of 3")
    assert "cylinder.mu" not in page.url


def test_a_link_arrives_on_a_slow_processor(visit, site):
    page = visit("about:blank")
    page.add_init_script(WATCH)
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 6})
    link = f"{site}{CYLINDER}?cylinder.mu=0,3&cylinder.at=4#explorer-cylinder"
    page.goto(link, timeout=300_000)
    page.evaluate("async () => { await MathJax.startup.promise; }")
    explorer = page.locator("#explorer-cylinder")
    expect(explorer).to_contain_text("Sum of 5 of 8")
    expect(explorer.locator("svg").first).to_be_in_viewport(ratio=0.9)
    seen = page.evaluate("[...seen]")
    assert seen and not [picture for picture in seen if "colour 3" in picture]


def test_a_busy_page_does_not_blame_a_script_that_has_arrived(visit, site):
    page = visit("about:blank")
    page.clock.install()
    held = []
    page.route("**/live/runtime.js*", lambda route: held.append(route))
    with page.expect_request("**/live/runtime.js*"):
        page.goto(f"{site}{CYLINDER}?cylinder.mu=0,2,2&cylinder.at=2&cylinder.at-t=1/3")
    page.clock.fast_forward(60_000)  # as when one long task holds up every timer
    held[0].continue_()
    explorer = page.locator("#explorer-cylinder")
    expect(explorer).to_contain_text("Sum of 3 of 16")
    expect(explorer.locator('[name="at-t"]')).to_have_value("1/3")


def test_a_position_out_of_range_is_reported(visit, site):
    explorer = visit(f"{site}{CYLINDER}?cylinder.mu=0,2,1&cylinder.at=8").locator(".nsmac-explorer")
    expect(explorer).to_contain_text("Sum of 1 of 8")
    expect(explorer.get_by_role("alert")).to_contain_text("a position that this case lacks")


def test_a_phone_shows_that_a_weight_scrolls(visit, site):
    page = visit(f"{site}{CYLINDER}?cylinder.mu=0,4,4,1,5", width=390, has_touch=True)
    explorer = page.locator("#explorer-cylinder")
    send(explorer.get_by_label("number"), "3646")
    expect(explorer.locator("output")).to_have_text("3,646 of 699,840")
    expect(explorer.locator("figcaption", has_text="Weight")).to_have_class(re.compile("scrolls"))


def test_a_finger_scrolls_over_the_tube_and_its_product_stays_in_view(visit, site):
    page = visit(f"{site}book/08-rotation.html", width=390, has_touch=True)
    explorer = page.locator("#explorer-rotation")
    tube = explorer.locator("path[data-turns]")
    _, y = centre(tube)
    product = explorer.locator("figcaption", has_text="divided by").bounding_box()
    assert abs(product["y"] - y) < 300
    tube.tap()
    before = page.evaluate("scrollY")
    drag(page, tube, 40, "touch")
    page.wait_for_function("before => scrollY > before", arg=before)
    expect(explorer.get_by_label("turns", exact=True)).to_have_value("1")  # from the tap


def test_the_landing_page_shows_the_rest_when_asked(visit, site):
    explorer = visit(f"{site}book/index.html").locator("#explorer-cylinder")
    expect(explorer.locator("figure:visible")).to_have_count(1)
    expect(explorer.get_by_text("Weight")).to_be_visible()
    expect(explorer.get_by_label("μ")).to_be_hidden()
    explorer.get_by_role("button", name="Show more").click()
    expect(explorer.get_by_label("μ")).to_be_visible()
    expect(explorer.get_by_text("Sum of 1 of 8")).to_be_visible()
