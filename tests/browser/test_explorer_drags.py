"""What the landing page invites: dragging a path, by mouse, by finger and by keyboard."""

import pytest
from playwright.sync_api import expect
from test_explorers import HANDS, centre, drag, pictures

from nsmac_lib.cylinder import configurations
from nsmac_lib.draw._cylinder import paths_in_words

# The colour and slice of a grip, the way that it is dragged, and where paths 2 and 3 end up.
FIRST_DRAGS = [
    ("2,1", +1, (2, 2, 1), (3, 3)),  # path 3 gives way
    ("2,1", -1, (2, 2, 1), (3, 3)),  # through the seam, and past the closed row 3
    ("2,2", +1, (2, 1, 2), (3, 3)),
    ("2,2", -1, (2, 1, 3), (3, 2)),
    ("3,1", +1, (2, 1, 1), (3, 3)),
    ("3,1", -1, (2, 2, 2), (3, 1)),
]


def landing_page(visit, site, how="mouse"):
    by_finger = how == "touch"
    page = visit(f"{site}book/index.html", width=390 if by_finger else 1366, has_touch=by_finger)
    return page, page.locator("#explorer-cylinder")


def row_height(explorer):
    return explorer.locator("svg").first.evaluate("svg => svg.dataset.unit * svg.getScreenCTM().d")


def shows(explorer, second, third):
    rows = {1: (1,), 2: second, 3: third}
    (xi,) = (xi for xi in configurations((0, 2, 1)) if xi.rows == rows)
    return paths_in_words(xi) in pictures(explorer)[0]


def go_to(explorer, number):
    explorer.get_by_label("configuration", exact=True).fill(str(number - 1))


@HANDS
def test_no_first_drag_is_refused(visit, site, how):
    page, explorer = landing_page(visit, site, how)
    assert explorer.locator("[data-rows]").count() == len(FIRST_DRAGS) / 2
    for key, way, second, third in FIRST_DRAGS:
        grip = explorer.locator(f'[data-key="{key}"]')
        drag(page, grip, way * row_height(explorer), how)
        assert shows(explorer, second, third), (key, way)
        expect(explorer.get_by_role("alert")).to_be_empty()
        if how == "keyboard":
            expect(grip).to_be_focused()
        go_to(explorer, 1)


def test_a_path_follows_its_handle_and_the_open_rows_light_up(visit, site):
    page, explorer = landing_page(visit, site)
    grip, row = explorer.locator('[data-key="2,1"]'), row_height(explorer)
    x, y = centre(grip)
    page.mouse.move(x, y)
    page.mouse.down()
    assert centre(explorer.locator(".nsmac-open")) == pytest.approx((x, y - row), abs=2)
    assert centre(explorer.locator(".nsmac-closed")) == pytest.approx((x, y - 2 * row), abs=2)

    passes = """(path, [x, y]) => {
      const point = new DOMPoint(x, y).matrixTransform(path.getScreenCTM().inverse());
      return path.isPointInStroke(point);
    }"""
    for rise in (0.2, 0.7, 1.9):
        hand = [x, y - rise * row]
        page.mouse.move(*hand)
        assert centre(grip) == pytest.approx(hand, abs=2)
        assert explorer.locator(".nsmac-held").evaluate(passes, hand)
    expect(explorer).to_contain_text("Row 3 is closed. Path 2 goes to row 2, and path 3 gives way.")

    page.mouse.move(x, y)
    page.mouse.up()
    assert shows(explorer, (2, 1, 1), (3, 2))
    expect(explorer.locator(".nsmac-held")).to_have_count(0)


@pytest.mark.parametrize("how", ["mouse", "touch"])
def test_a_drag_that_stops_short_of_a_closed_row_says_why(visit, site, how):
    page, explorer = landing_page(visit, site, how)
    drag(page, explorer.locator('[data-key="2,1"]'), 2 * row_height(explorer), how)
    assert shows(explorer, (2, 2, 1), (3, 3))
    remark = explorer.locator(".nsmac-remark")
    expect(remark).to_contain_text("Row 3 is closed to path 2 here: path 3 enters from the left")
    expect(remark).to_contain_text("So path 2 went to row 2.")
    go_to(explorer, 1)
    expect(remark).to_have_count(0)


def test_the_handles_are_on_a_laptops_first_screen(visit, site):
    page, explorer = landing_page(visit, site)
    page.set_viewport_size({"width": 1366, "height": 650})
    for grip in explorer.locator("[data-rows]").all():
        assert centre(grip)[1] < 640


def test_the_keyboard_sees_the_open_rows(visit, site):
    page, explorer = landing_page(visit, site)
    explorer.get_by_label("next configuration").focus()
    page.keyboard.press("Tab")
    expect(explorer.locator('[data-key="2,1"]')).to_be_focused()
    expect(explorer.locator(".nsmac-open")).to_have_count(1)
    expect(explorer).to_contain_text("Use ↑ and ↓ to move path 2")
    page.keyboard.press("ArrowUp")
    expect(explorer.locator(".nsmac-changed small")).to_have_text(["column 0", "column 1"])


@pytest.mark.parametrize("how", ["mouse", "touch"])
def test_a_drag_with_no_open_row_near_it_is_explained(visit, site, how):
    page, explorer = landing_page(visit, site, how)
    go_to(explorer, 8)
    drag(page, explorer.locator('[data-key="2,1"]'), row_height(explorer), how)
    alert = explorer.locator(".nsmac-frame").get_by_role("alert")
    expect(alert).to_contain_text("Row 3 is closed to path 2 here: path 3 enters from the left")
    expect(alert).to_be_in_viewport(ratio=1)
    assert shows(explorer, (2, 2, 2), (3, 3))
    drag(page, explorer.locator('[data-key="2,1"]'), -row_height(explorer), how)
    expect(explorer.get_by_role("alert")).to_be_empty()
    assert shows(explorer, (2, 1, 2), (3, 3))
