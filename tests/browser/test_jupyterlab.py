"""The notebooks in a real JupyterLab and Notebook 7, with their default settings."""

import json
import re
import shutil
from unittest.mock import Mock

import nbformat
import pytest
from front_ends import FRONT_ENDS, run_all, wait_for_kernel
from playwright.sync_api import expect
from support import ROOT

import nsmac_lib as ns
from publish.extensions.markdown import rewrite

NOTEBOOKS = sorted(path.name for path in (ROOT / "book").glob("*.ipynb"))
CHAPTER = "05-matrix-product.ipynb"
OPEN_ALONE = """async (path) => {
  await jupyterapp.restored;
  for (const tab of [...jupyterapp.shell.widgets("main")]) tab.dispose();
  const kernelPreference = { shouldStart: false, canStart: false };
  await jupyterapp.commands.execute("docmanager:open", { path, kernelPreference });
}"""
# Jupyter attaches only the cells that are near the screen, so a test brings each one there.
SHOW_CELL_WITH = """async (text) => {
  const panel = jupyterapp.shell.currentWidget;
  await panel.context.ready;
  const cell = panel.content.widgets.find((one) => one.model.sharedModel.source.includes(text));
  await panel.content.scrollToCell(cell, "center");
}"""
HAS_RUN = """() => {
  const cells = jupyterapp.shell.currentWidget.content.widgets.map((cell) => cell.model);
  return cells.filter((cell) => cell.type === "code").at(-1).executionCount > 0;
}"""


@pytest.fixture(scope="module")
def reading_room(browser, jupyter):
    """One window for all the notebooks that are only read, since JupyterLab is slow to load."""
    context = browser.new_context(viewport={"width": 1300, "height": 1000})
    page = context.new_page()
    jupyter.open(page, "citing.md")
    yield page
    context.close()


@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_notebook_reads_well(reading_room, name):
    page = reading_room
    cells = json.loads((ROOT / "book" / name).read_text("utf-8"))["cells"]
    prose = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"]
    page.evaluate(OPEN_ALONE, f"book/{name}")
    rendered = page.locator(".jp-MarkdownCell .jp-RenderedMarkdown")
    expect(rendered).to_have_count(len(prose))
    for heading in re.findall(r'">\n\n\*\*(\w+ \w\.\d+)', "".join(prose)):
        expect(rendered.locator("blockquote", has_text=heading).first).to_be_attached()
    expect(rendered.filter(has_text="$")).to_have_count(0)
    text = "".join(rendered.all_text_contents())
    assert not re.findall(r"\*\*|\\[a-z]{2,}|Undefined control", text)
    assert page.locator("mjx-merror").count() == 0


def test_an_untrusted_notebook_keeps_its_pictures(jupyter, window):
    jupyter.open(window, jupyter.add("untrusted.ipynb", CHAPTER, trusted=False))
    picture = window.locator(".nsmac-figure img").first
    expect(picture).to_be_visible()
    assert picture.evaluate("async (image) => (await image.decode(), image.naturalWidth)") > 100
    window.evaluate(SHOW_CELL_WITH, "explore.cylinder(")
    expect(window.locator(".nsmac-explorer img").first).to_be_visible()
    expect(window.locator(".nsmac-explorer")).not_to_contain_text("pool")
    assert window.locator(".nsmac-explorer[data-state], .nsmac-figure svg").count() == 0


def follow(page, words, front_end):
    """Click a link to another file, and return the window that shows it."""
    link = page.get_by_role("link", name=words, exact=True).first
    expect(link).to_have_attribute("href", re.compile("/files/"))  # Jupyter has now taken it over
    if front_end == "lab":
        link.click()
        return page
    with page.context.expect_page() as opened:
        link.click()
    return opened.value


def expect_equation(page, number):
    expect(page.locator("mjx-container:visible", has_text=f"({number})")).to_be_in_viewport()


def expect_statement(page, name):
    title = page.locator("blockquote strong:visible", has_text=f"{name} (")
    expect(title).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("front_end", FRONT_ENDS)
def test_links_bring_their_targets_into_view(jupyter, window, front_end):
    window.set_viewport_size({"width": 1300, "height": 650})
    jupyter.open(window, "08-rotation.ipynb", front_end)
    expect_statement(follow(window, "Proposition 7B", front_end), "Proposition 7B")
    if front_end == "lab":
        window.get_by_role("tab", name="08-rotation.ipynb").click()
    # In JupyterLab, Chapter 7 is now open behind this one. The equation is inside a statement.
    window.evaluate(SHOW_CELL_WITH, "**Proposition 4.14")
    expect_equation(follow(window, "(4.22)", front_end), "4.22")
    if front_end == "lab":
        window.get_by_role("tab", name="08-rotation.ipynb").click()

    windows = len(window.context.pages)
    window.evaluate(SHOW_CELL_WITH, "**Exercise 4.")
    window.locator("p:visible", has_text="Exercise 4.").get_by_role("link", name="(8b)").click()
    expect_equation(window, "8b")
    assert len(window.context.pages) == windows


@pytest.mark.parametrize("front_end", FRONT_ENDS)
def test_the_pages_around_the_chapters_can_be_read(jupyter, window, front_end):
    entries = {
        "terms.md": "affine Hecke algebra, 2",
        "reference.md": "hecke.T: ",
        "notation.md": "one crossing of the seam",
        "bibliography.md": "[HHL08] ",
    }
    pages = [*entries, "citing.md"]
    links = nbformat.v4.new_markdown_cell(" ".join(f"[{page}]({page})" for page in pages))
    name = jupyter.add(f"links-{front_end}.ipynb", nbformat.v4.new_notebook(cells=[links]))
    jupyter.open(window, name, front_end)
    for page, entry in entries.items():
        text = follow(window, page, front_end).locator(".jp-MarkdownViewer:visible")
        expect(text).to_contain_text(entry)
        expect(text).not_to_contain_text(re.compile("automodule|<!--"))
        if front_end == "lab":
            window.get_by_role("tab", name=name).click()
    citing = follow(window, "citing.md", front_end)
    expect_statement(follow(citing, "Lemma 10B", front_end), "Lemma 10B")


@pytest.mark.parametrize("front_end, trusted", [("lab", True), ("notebook", False)])
def test_no_answer_shows_until_it_is_asked_for(jupyter, window, front_end, trusted):
    notebook = nbformat.read(jupyter.book / "09-normalization.ipynb", as_version=4)
    solutions = [cell for cell in notebook.cells if "solution" in cell.metadata.get("tags", [])]
    notebook.cells.append(nbformat.v4.new_code_cell("6 * 7"))
    window.set_viewport_size({"width": 1300, "height": 2000})
    jupyter.open(window, jupyter.add(f"answers-{front_end}.ipynb", notebook, trusted), front_end)
    folded = window.locator(".jp-CodeCell", has_text="# The solution's code")

    def expect_no_answer_until_asked():
        window.evaluate(SHOW_CELL_WITH, "**Exercise 3.")
        shown = re.compile(r"^\W*The solution's code[\W\d]*The solution's output\s*$")
        expect(folded).to_have_text([shown] * len(solutions), use_inner_text=True)
        folded.first.locator("summary").click()
        expect(folded.first.locator("mjx-container")).to_be_visible()

    wait_for_kernel(window)
    expect_no_answer_until_asked()
    run_all(window)
    window.wait_for_function(HAS_RUN, timeout=120_000)
    expect(window.locator(".jp-OutputArea-output").last).to_have_text("42")  # and it is not folded
    expect_no_answer_until_asked()
    folded.first.locator(".jp-InputPlaceholder .jp-Placeholder-content").click()
    expect(window.locator(".cm-content:visible", has_text="fold_output")).to_have_count(1)


# These three fixtures serve only the two tests of the widget, below.


@pytest.fixture
def home(jupyter):
    (jupyter.book / "alone").mkdir(exist_ok=True)
    shutil.copy(jupyter.book / CHAPTER, jupyter.book / "alone")
    return jupyter.home


@pytest.fixture
def lab(jupyter):
    return lambda name: f"{jupyter.url}lab/tree/book/{name}?reset&token={jupyter.token}"


@pytest.fixture
def page(window):
    return window


def test_run_save_reopen_and_build(lab, home, page):
    page.goto(lab(f"alone/{CHAPTER}"))
    # JupyterLab skips cells while it has no kernel, and its toolbar says "idle" then too.
    expect(page.get_by_role("button", name="(ipykernel) | Idle")).to_be_visible(timeout=60_000)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()
    live = page.locator(".nsmac-live")
    expect(live).to_contain_text("Sum of 1 of 8", timeout=120_000)

    expect(page.locator(".nsmac-explorer")).to_be_hidden()
    expect(live.locator("mjx-container").first).to_be_visible()

    mu = live.locator("input").first
    mu.fill("[0 0 1]")
    mu.press("Enter")
    expect(live).to_contain_text("Sum of 1 of 3", timeout=60_000)
    for k in (2, 3):
        live.locator(".noUi-handle").press("ArrowRight")
        expect(live).to_contain_text(f"Sum of {k} of 3")
    expect(live).to_contain_text("This is f.")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    live.locator("figcaption", has_text="Sum of").get_by_role("button").click()
    expect(live).to_contain_text("Copied")
    assert ns.parse(page.evaluate("navigator.clipboard.readText()"), 3) == ns.f((0, 0, 1))

    for typed, message in [("<b>1</b>", "'<b>1</b>' is not an integer"), ("0,400", "too large")]:
        mu.fill(typed)
        mu.press("Enter")
        expect(live.get_by_role("alert")).to_contain_text(message)
        expect(mu).to_have_accessible_description(re.compile(message))
        expect(live).to_contain_text("Sum of 3 of 3")

    saved = home / "book" / "alone" / CHAPTER
    with page.expect_response(lambda reply: reply.request.method == "PUT" and CHAPTER in reply.url):
        page.locator('.jp-NotebookPanel-toolbar [data-command="docmanager:save"]').first.click()
    assert "widget-view" in saved.read_text("utf-8")
    shutil.copy(saved, home / "book" / "reopened.ipynb")  # under this name it has no kernel
    page.goto(lab("reopened.ipynb"))
    page.get_by_label("next configuration").click(timeout=60_000)
    expect(page.locator(".nsmac-explorer")).to_contain_text("Sum of 2 of 8")
    expect(page.locator(".jp-OutputArea-child:has(.nsmac-explorer) + *")).to_be_hidden()

    source, app = [saved.read_text("utf-8")], Mock()
    app.env.doc2path.return_value = saved
    rewrite(app, saved.stem, source)
    assert "widget-view" not in source[0] and "nsmac-explorer" in source[0]


def test_the_ring_and_the_queue_move_with_and_without_a_kernel(lab, home, page):
    sources = [
        "from nsmac_lib import explore\nexplore.exclusion((2, 1, 0))",
        "explore.queue((2, 1, 0))",
    ]
    notebook = nbformat.read(home / "book" / CHAPTER, as_version=4)
    notebook.cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(notebook, home / "book" / "motion.ipynb")
    page.set_viewport_size({"width": 1300, "height": 1500})
    page.goto(lab("motion.ipynb"))
    expect(page.get_by_role("button", name="(ipykernel) | Idle")).to_be_visible(timeout=60_000)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()

    def play_both(selector):
        ring, queue = page.locator(selector).nth(0), page.locator(selector).nth(1)
        expect(ring.locator(".nsmac-moving .nsmac-clock")).to_contain_text(re.compile("hop [1-9]"))
        queue.get_by_role("button", name="Play").click()
        expect(queue).to_contain_text("Line 2 occupies")
        expect(queue).to_contain_text("The queue is finished.")

    play_both(".nsmac-live")
    with page.expect_response(lambda reply: reply.request.method == "PUT" and "ipynb" in reply.url):
        page.locator('.jp-NotebookPanel-toolbar [data-command="docmanager:save"]').first.click()
    shutil.copy(home / "book" / "motion.ipynb", home / "book" / "motion-reopened.ipynb")
    page.goto(lab("motion-reopened.ipynb"))
    play_both(".nsmac-explorer")
