"""Typing into an explorer: when Python loads, and where the wait and the errors are shown."""

import re

from playwright.sync_api import expect
from support import BUILT
from test_access import AXE, prepared

LANDING = "book/index.html"
RUNTIME = "**/_static/runtime/files.json"


def send(field, text):
    field.fill(text)
    field.press("Enter")


def hold_runtime(page):
    """Keep Python from arriving. The list gains each request that is held."""
    held = []
    page.context.route(RUNTIME, lambda route: held.append(route))
    return held


def expect_error_beside(explorer, field, words):
    alert = explorer.get_by_role("alert")
    expect(alert).to_contain_text(words)
    expect(explorer.locator("[aria-invalid=true]")).to_have_count(1)
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(field).to_have_accessible_description(re.compile(words))
    expect(alert).to_be_in_viewport()
    box = field.bounding_box()
    assert 0 <= alert.bounding_box()["y"] - (box["y"] + box["height"]) < box["height"]


def test_touching_a_field_starts_python_and_reading_does_not(visit, site):
    page, asked = visit("about:blank"), []
    page.context.on("request", lambda request: asked.append(request.url))
    hold_runtime(page)
    page.goto(site + LANDING)
    explorer = page.locator("#explorer-cylinder")
    explorer.get_by_role("button", name="Show more").click()
    explorer.get_by_label("next configuration").click()
    explorer.locator('[data-key="3,1"]').press("ArrowUp")
    page.wait_for_load_state("networkidle")
    assert not [url for url in asked if re.search("runtime|worker", url)]

    with page.expect_request(RUNTIME):
        explorer.get_by_label("μ").click()
    send(explorer.get_by_label("μ"), "0, 1, 1")
    expect(explorer.locator("progress")).to_be_visible()
    send(explorer.get_by_label("μ"), "0,2,1")
    assert explorer.get_attribute("data-state") == "ready"
    expect(explorer).to_contain_text("Sum of 1 of 8")
    expect(explorer.locator("progress")).to_have_count(0)


def test_an_error_stands_beside_the_field_that_caused_it(visit, site):
    page = prepared(visit, site + LANDING)
    explorer = page.locator("#explorer-cylinder")
    explorer.get_by_role("button", name="Show more").click()
    mu, rho, q, t = (explorer.locator(f'[name="{k}"]') for k in ("mu", "rho", "at-q", "at-t"))
    for width in (1366, 390):
        page.set_viewport_size({"width": width, "height": 650})
        send(mu, "0, x")
        expect_error_beside(explorer, mu, "is not an integer")
        rho.fill("1, 1, 2")
        send(mu, "0, 2, 1")  # the fault is not in the field that was sent
        expect_error_beside(explorer, rho, "ρ")
        send(rho, "")
        t.fill("half")
        send(q, "1/2")
        expect_error_beside(explorer, t, "t must be a short number")
    assert page.evaluate(AXE, "light") == page.evaluate(AXE, "dark") == []

    send(rho, "3, 1, 2")
    expect(explorer).to_have_attribute("data-state", "ready")
    send(mu, "0, 1, 0, 1, 2")  # the old ρ is too short for it, and is dropped
    expect(explorer).to_contain_text("1 of 90")
    expect(rho).to_have_value("")
    expect(explorer.locator("[aria-describedby], [aria-invalid]")).to_have_count(0)
    number = explorer.get_by_label("number")
    send(number, "91")
    expect_error_beside(explorer, number, "from 1 to 90")


def test_a_shared_link_says_that_it_is_loading(visit, site):
    page = visit("about:blank")
    held = hold_runtime(page)
    with page.expect_request(RUNTIME):
        page.goto(f"{site}{LANDING}?cylinder.mu=0,2,2&cylinder.at=2#explorer-cylinder")
    explorer = page.locator("#explorer-cylinder")
    expect(explorer.get_by_text("Loading the linked case")).to_be_in_viewport()
    expect(explorer.get_by_label("μ")).to_have_value("0,2,2")
    assert explorer.locator("svg, img").count() == 0
    held[0].continue_()
    expect(explorer).to_contain_text("Sum of 3 of 16")


def test_a_link_from_a_folder_says_why_it_cannot_be_shown(visit):
    page = visit(f"{(BUILT / LANDING).as_uri()}?cylinder.mu=0,2,2")
    explorer = page.locator("#explorer-cylinder")
    expect(explorer.get_by_role("alert")).to_contain_text("Only the stored examples work")
    assert explorer.locator("svg, img").count() == 0
    explorer.get_by_label("example").select_option(index=0)
    explorer.locator('[data-key="3,1"]').press("ArrowUp")
    expect(explorer).to_contain_text("Sum of 3 of 8")
