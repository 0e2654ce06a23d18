"""The ring and the queue in motion. The page's clock is the test's, so nothing here is timed."""

import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from support import ROOT
from test_access import AXE, prepared

RING = "15-exclusion-process"
QUEUE = "17-queues"
BOTH = pytest.mark.parametrize("name", [RING, QUEUE])

# Hold back the browser's animation frames, and hand them out on request, at 20 to a second.
CLOCK = """() => {
  const waiting = new Map();
  let [number, now] = [0, 0];
  window.requestAnimationFrame = (call) => waiting.set(++number, call) && number;
  window.cancelAnimationFrame = (request) => waiting.delete(request);
  window.tick = () => {
    const calls = [...waiting.values()];
    waiting.clear();
    now += 50;
    for (const call of calls) call(now);
  };
  window.isRunning = () => [...waiting.values()].some((call) => /tick/.test(call));
}"""
WATCH = """(root, seconds) => Array.from({ length: 20 * seconds }, () => {
  tick();
  const all = (selector) => [...root.querySelectorAll(selector)];
  return {
    places: all(".nsmac-moving .nsmac-particle").map((p) => p.getAttribute("transform")).join(),
    clock: all(".nsmac-moving .nsmac-clock text").map((text) => text.textContent),
    crosses: all(".nsmac-moving .nsmac-passed[opacity='1']").length,
    step: root.querySelector("[type=range]").value,
  };
})"""


class Watched:
    """An explorer in view, on a clock that runs only while it is watched."""

    def __init__(self, page):
        self.page = page
        self.root = page.locator(".nsmac-explorer")
        self.frame = self.root.locator(".nsmac-frame")
        self.button = self.root.locator(".nsmac-play")
        self.forward = self.root.get_by_role("button", name="Step forward")
        page.evaluate(CLOCK)
        self.root.evaluate("root => root.scrollIntoView({ behavior: 'instant' })")

    def expect_running(self, running=True):
        self.page.wait_for_function("wanted => isRunning() === wanted", arg=running, polling=50)

    def watch(self, seconds):
        self.expect_running()
        return self.root.evaluate(WATCH, seconds)

    def play(self):
        if self.button.inner_text() != "Pause":
            self.button.click()


@pytest.fixture
def watched(visit, site):
    return lambda name, query="", **options: Watched(
        visit(f"{site}book/{name}.html{query}", **options)
    )


def different(moments, key):
    return list(dict.fromkeys(moment[key] for moment in moments))


def test_the_ring_runs_to_its_end_without_python(watched):
    ring = watched(RING)
    moments = ring.watch(40)
    clocks = [moment["clock"] for moment in moments if moment["clock"]]
    times = [float(time.removeprefix("time ").replace(",", "")) for time, _, _ in clocks]
    assert times == sorted(times) and times[0] < 1 and times[-1] > 10_000
    assert {f"hop {k}" for k in range(20)} < {hop for _, hop, _ in clocks}
    assert (clocks[0][2], clocks[-1][2]) == ("hop by hop", "skipping ahead")
    assert len(different(moments[:100], "places")) > 24  # so some are between the sites

    ring.expect_running(False)
    expect(ring.root.get_by_text("The run has ended.")).to_be_visible()
    expect(ring.frame.get_by_text("end of the run")).to_be_visible()
    ring.root.get_by_role("button", name="Play again").click()
    assert ring.watch(40)[0]["clock"][1] == "hop 0"
    ring.root.get_by_label("next t").click()  # the run has ended again
    assert ring.watch(1)[0]["clock"][1] == "hop 0"
    loaded = ring.page.evaluate("performance.getEntriesByType('resource').map((r) => r.name)")
    assert not [name for name in loaded if "/runtime/" in name]


def test_a_new_t_starts_a_new_run_unless_it_is_paused(watched):
    ring = watched(RING)
    assert ring.watch(5)[-1]["clock"][1] != "hop 0"
    ring.root.get_by_label("next t").click()
    expect(ring.frame).to_contain_text("At t = 3/4")
    assert ring.watch(1)[0]["clock"][1] == "hop 0"
    ring.button.click()
    ring.root.get_by_label("next t").click()
    expect(ring.frame.get_by_text("end of the run")).to_be_visible()
    ring.expect_running(False)


def test_the_queue_is_served_step_by_step(watched):
    queue = watched(QUEUE)
    finished = queue.frame.locator("svg").get_attribute("aria-label")
    queue.expect_running(False)
    queue.play()
    expect(queue.root.locator("output:not([aria-live=off])")).to_have_count(0)
    moments = queue.watch(40)
    assert different(moments, "step") == [str(step) for step in range(10)]
    walk = [moment for moment in moments if moment["step"] == "3"]
    assert len(different(walk, "places")) > 20
    assert different(walk, "crosses") == [0, 1]
    expect(queue.button).to_have_text("Play again")
    assert queue.frame.locator("svg").get_attribute("aria-label") == finished


def test_a_shared_step_is_still_and_a_hand_on_the_slider_pauses(watched):
    queue = watched(QUEUE, "?queue.mu=3,3,2,1,0&queue.at=1-1-0")
    expect(queue.frame).to_contain_text("gets a new 3")
    queue.play()
    expect(queue.frame).to_contain_text("Line 2 occupies")
    queue.root.get_by_label("next draw").click()
    queue.expect_running()
    queue.root.get_by_label("previous stage").click()
    expect(queue.frame).to_contain_text("gets a new 3")
    expect(queue.button).to_have_text("Play")
    queue.expect_running(False)


@BOTH
def test_nothing_runs_when_paused_or_out_of_view(watched, name):
    explorer = watched(name, width=390, has_touch=True)
    explorer.play()
    explorer.watch(5)
    explorer.button.tap()
    expect(explorer.button).to_have_text("Play")
    explorer.expect_running(False)
    explorer.button.press("Space")
    explorer.expect_running()
    assert explorer.page.evaluate("document.documentElement.scrollWidth") <= 390
    explorer.page.evaluate("scrollTo({ top: document.body.scrollHeight, behavior: 'instant' })")
    explorer.expect_running(False)
    explorer.frame.evaluate("frame => frame.scrollIntoView({ behavior: 'instant' })")
    explorer.expect_running()


@BOTH
def test_reduced_motion_waits_to_be_asked_and_then_steps(watched, name):
    explorer = watched(name, reduced_motion="reduce")
    expect(explorer.button).to_have_text("Play")
    expect(explorer.frame.locator(".nsmac-moving")).to_have_count(0)
    explorer.button.press("Enter")
    places = [moment["places"] for moment in explorer.watch(10)]
    changes = sum(old != new for old, new in pairwise(places))
    assert 2 <= changes <= 20


def test_the_ring_is_stepped_by_keyboard_to_its_end(watched):
    ring = watched(RING, reduced_motion="reduce")
    report = ring.root.locator(".nsmac-player small")
    ring.forward.press("Enter")
    expect(report).to_have_text("At the start the ring reads 3210.")
    ring.forward.press("Enter")
    expect(report).to_have_text(re.compile("After hop 1 the ring reads (2310|3120|3201|0213)"))
    expect(ring.frame.get_by_text("hop 1", exact=True)).to_be_visible()
    ring.expect_running(False)
    for _ in range(79):
        ring.page.keyboard.press("Space")
    expect(report).to_have_text("The run has ended.")


@pytest.mark.parametrize("motion, glides", [("no-preference", True), ("reduce", False)])
def test_a_step_forward_serves_one_particle(watched, motion, glides):
    queue = watched(QUEUE, reduced_motion=motion)
    queue.forward.dblclick()
    for _ in range(2):
        queue.forward.press("Enter")
    expect(queue.frame).to_contain_text("The 3 on site 2 passes 1 free site")
    moments = queue.root.evaluate(WATCH, 10)
    assert different(moments, "step") == ["3"]
    assert (len(different(moments, "places")) > 20) == glides
    queue.expect_running(False)


def test_both_move_from_a_folder(visit):
    for name in (RING, QUEUE):
        explorer = Watched(visit((ROOT / f"_build/html/book/{name}.html").as_uri()))
        explorer.play()
        assert len(different(explorer.watch(6), "places")) > 10


@pytest.mark.parametrize("name, case", [(RING, "4, 3, 2, 1, 0"), (QUEUE, "2, 2, 1, 0, 0")])
def test_a_typed_case_moves(watched, name, case):
    explorer = watched(name)
    field = explorer.root.locator("input[name=mu]")
    field.fill(case)
    field.press("Enter")
    expect(explorer.frame.locator("svg").first).to_have_accessible_name(re.compile("5 sites"))
    explorer.play()
    moments = []
    for _ in range(5):
        moments += explorer.watch(2)
    assert len(different(moments, "places")) > 10


def test_saving_gives_the_picture_on_screen_and_printing_the_end_of_the_run(watched):
    ring = watched(RING)
    ring.watch(2)
    ring.button.click()
    with ring.page.expect_download() as download:
        ring.root.get_by_role("button", name="Save SVG").click()
    words = list(ElementTree.parse(download.value.path()).getroot().itertext())
    assert "hop by hop" in words and "end of the run" not in words
    expect(ring.frame.get_by_text("end of the run")).to_be_hidden()
    ring.page.emulate_media(media="print")
    expect(ring.frame.get_by_text("end of the run")).to_be_visible()
    expect(ring.frame.get_by_text("hop by hop")).to_be_hidden()


@BOTH
def test_a_playing_explorer_fits_a_laptop_and_passes_axe(visit, site, name):
    page = prepared(visit, f"{site}book/{name}.html")
    page.set_viewport_size({"width": 1366, "height": 650})
    explorer = Watched(page)
    explorer.play()
    explorer.watch(5)
    assert explorer.root.bounding_box()["height"] < 650 - 64  # the site's header
    assert page.evaluate(AXE, "light") == page.evaluate(AXE, "dark") == []
