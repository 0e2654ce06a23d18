"""The explorers in JupyterLab and Notebook 7, with a real kernel."""

import re
from unittest.mock import Mock

import nbformat
import pytest
from front_ends import FRONT_ENDS, run_all, save, wait_for_kernel
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect
from test_explorer_fields import send
from test_explorers import drag, pictures

import nsmac_lib as ns
from publish.extensions.markdown import rewrite

KERNEL = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"
# Without subshells, as in other front ends, a running cell holds up every request.
ON_THE_MAIN_SHELL = f"() => {{ {KERNEL}.commsOverSubshells = 'disabled'; }}"


def notebook_of(*sources):
    first = new_code_cell("from nsmac_lib import draw, explore")
    return new_notebook(cells=[first, *map(new_code_cell, sources)])


def live(window, number=0):
    """Wait until an explorer is in view and has its kernel."""
    explorer = window.locator(".nsmac-explorer").nth(number)
    explorer.scroll_into_view_if_needed(timeout=120_000)
    expect(explorer.locator("> small")).to_have_attribute("hidden", "")
    return explorer


@pytest.mark.parametrize("front_end", FRONT_ENDS)
def test_stored_then_run_then_saved_and_reopened(jupyter, window, front_end):
    elsewhere = []
    window.context.on("request", lambda request: elsewhere.append(request.url))
    name = jupyter.add(f"run-{front_end}.ipynb", "index.ipynb")
    jupyter.open(window, name, front_end)
    explorer = window.locator(".nsmac-explorer")
    explorer.get_by_role("button", name="Show more").click(timeout=120_000)
    explorer.get_by_label("next configuration").click()
    expect(explorer).to_contain_text("Sum of 2 of 8")
    expect(explorer.locator("mfrac").first).to_be_visible()
    send(explorer.get_by_label("μ"), "0, 0, 1")
    expect(explorer.get_by_role("alert")).to_contain_text("Run All Cells")

    run_all(window)
    expect(explorer).to_contain_text("Sum of 1 of 8")
    live(window).get_by_role("button", name="Show more").click()
    mu = explorer.get_by_label("μ")
    mu.fill("")
    mu.press_sequentially("0, 0, 1")  # each of these keys is also a command of the notebook
    mu.press("Enter")
    expect(explorer).to_contain_text("Sum of 1 of 3")
    for how, rise in [("mouse", 50), ("keyboard", -50)]:
        before = pictures(explorer)
        drag(window, explorer.locator(".nsmac-handle"), rise, how)
        expect(explorer.locator("svg").first).not_to_have_attribute("aria-label", before[0])
    expect(explorer.locator(".nsmac-handle")).to_be_focused()
    explorer.get_by_label("configuration", exact=True).fill("2")
    expect(explorer).to_contain_text("This is f.")
    expect(explorer.locator(".math:not(:has(math))")).to_have_count(0)
    window.context.grant_permissions(["clipboard-read", "clipboard-write"])
    explorer.locator("figcaption", has_text="Sum of").get_by_role("button").click()
    expect(explorer).to_contain_text("Copied")
    assert ns.parse(window.evaluate("navigator.clipboard.readText()"), 3) == ns.f((0, 0, 1))
    send(mu, "<b>1</b>")
    expect(mu).to_have_accessible_description(re.compile("'<b>1</b>' is not an integer"))

    save(window)
    saved = jupyter.book / name
    jupyter.open(window, jupyter.add(f"reopened-{front_end}.ipynb", name), front_end)
    explorer.get_by_label("next configuration").click(timeout=120_000)
    expect(explorer).to_contain_text("Sum of 2 of 8")
    wait_for_kernel(window)
    expect(window.locator(".jp-OutputArea-child:has(.nsmac-explorer) + *")).to_be_hidden()
    assert all(url.startswith((jupyter.url, "blob:", "data:")) for url in elsewhere)

    def for_the_site(path):
        source, app = [path.read_text("utf-8")], Mock()
        app.env.doc2path.return_value = path
        rewrite(app, path.stem, source)
        cells = nbformat.reads(source[0], as_version=4).cells
        return [
            (cell.source, [output.data for output in cell.get("outputs", [])]) for cell in cells
        ]

    assert "widget-view" in saved.read_text("utf-8")
    assert for_the_site(saved) == for_the_site(jupyter.book / "index.ipynb")


def test_explorers_keep_apart_and_move(jupyter, window):
    own = "explore.View({'k': [1, 2]}, lambda k: [draw.figure(caption=draw.tex(f'{n}^{k}'))])"
    sources = [
        "display(explore.cylinder((0, 1)), explore.cylinder((0, 1)))",
        f"explore.Explorer('mine', ['n'], lambda n: {own}, [['a']]).widget",
        "explore.exclusion((1, 0))",
        "explore.queue((1, 0))",
    ]
    jupyter.open(window, jupyter.add("several.ipynb", notebook_of(*sources)))
    run_all(window)
    send(live(window, 0).get_by_label("μ"), "0, 0, 1")
    send(live(window, 1).get_by_label("μ"), "0, 2")
    expect(live(window, 1)).to_contain_text("Sum of 1 of 4")
    expect(live(window, 0)).to_contain_text("Sum of 1 of 3")

    mine = live(window, 2)
    send(mine.locator('[name="mu"]'), r"\alpha")
    expect(mine.locator("msup")).to_have_text("α1")
    mine.get_by_label("next k").click()
    expect(mine.locator("msup")).to_have_text("α2")

    ring = live(window, 3)
    send(ring.locator('[name="mu"]'), "2, 1, 0")
    expect(ring.locator("svg").first).to_have_accessible_name(re.compile("3 sites"))
    expect(ring.locator(".nsmac-moving .nsmac-clock")).to_contain_text(re.compile("hop [1-9]"))
    queue = live(window, 4)
    send(queue.locator('[name="mu"]'), "2, 1, 0")
    expect(queue.locator("output").first).to_have_text("5 of 5")
    queue.get_by_role("button", name="Step forward").dblclick()
    expect(queue).to_contain_text("gets a new 2")
    queue.get_by_role("button", name="Play").click()
    expect(queue).to_contain_text("The queue is finished.")
    expect(window.locator(".nsmac-explorer")).to_have_count(5)


def test_a_busy_or_restarted_kernel_is_reported_and_troubles_no_other(jupyter, window):
    other = window.context.new_page()
    for page, name in [(other, "calm.ipynb"), (window, "busy.ipynb")]:
        jupyter.open(page, jupyter.add(name, notebook_of("explore.cylinder((0, 1))")), "notebook")
        wait_for_kernel(page)
        page.evaluate(ON_THE_MAIN_SHELL)
        run_all(page)
    explorer = live(window)
    window.evaluate(f"() => {{ {KERNEL}.requestExecute({{ code: 'while True: pass' }}); }}")
    send(explorer.get_by_label("μ"), "0, 0, 1")
    expect(explorer.get_by_role("alert")).to_contain_text("The kernel does not answer")
    send(live(other).get_by_label("μ"), "0, 2")
    expect(live(other)).to_contain_text("Sum of 1 of 4")

    window.evaluate(f"() => {KERNEL}.interrupt()")
    expect(explorer).to_contain_text("Sum of 1 of 3")

    window.evaluate(f"() => {KERNEL}.restart()")
    send(explorer.get_by_label("μ"), "0, 2")
    expect(explorer.get_by_role("alert")).to_contain_text("restarted")
    explorer.get_by_label("example").select_option(index=0)
    expect(explorer).to_contain_text("Sum of 1 of 2")
