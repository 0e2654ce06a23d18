"""nbval passes a cell that it does not compare. These tests leave no such cell."""

import ast
import re
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output
from support import ROOT

from publish.extensions.markdown import WIDGET
from publish.refresh import refresh

NOTEBOOKS = sorted((ROOT / "book").glob("*.ipynb"))
COMPARED = {"text/plain", "text/latex", "text/markdown", "text/html", "image/svg+xml"}


def problems(notebook):
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    if [cell.execution_count for cell in code] != list(range(1, len(code) + 1)):
        yield "unrun or out of order"
    for cell in code:
        marks = cell.source + " ".join(cell.metadata.get("tags", []))
        if re.search(r"nbval[-_]|pytest_validate|raises-exception|skip-execution", marks, re.I):
            yield "marker"
        try:
            ast.parse(cell.source)
        except SyntaxError:
            yield "magic"
        if re.search(r"get_ipython|sys\.path|from sys import", cell.source):
            yield "magic"
        # A bare widget can change while its text stays put. An explorer stores every frame.
        if re.search(r"ipywidgets|\.widget\b", cell.source):
            yield "uncompared"
        for output in cell.outputs:
            if output.output_type == "error" or output.get("name") == "stderr":
                yield "stderr"
            data = output.get("data", {})
            elsewhere = re.search(
                r"<img(?![^>]* src='data:)|<iframe|!\[", "".join(map(str, data.values()))
            )
            if set(data) - COMPARED or elsewhere or data.get("text/plain", "").startswith("<"):
                yield "uncompared"


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_nbval_guards_every_cell(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert list(problems(notebook)) == []


def cell(source="1", count=1, tags=(), outputs=()):
    return new_code_cell(
        source, execution_count=count, metadata={"tags": list(tags)}, outputs=list(outputs)
    )


def showing(data):
    return cell(outputs=[new_output("display_data", data)])


@pytest.mark.parametrize(
    "cells, problem",
    [
        ([cell(count=None)], "unrun or out of order"),
        ([cell(count=2), cell(count=1)], "unrun or out of order"),
        ([cell("# NBVAL_SKIP\n1")], "marker"),
        ([cell("# NBVAL_IGNORE_OUTPUT\n1")], "marker"),
        ([cell(tags=["nbval-ignore-output"])], "marker"),
        ([cell(tags=["raises-exception"])], "marker"),
        ([cell("%%unknown\n1")], "magic"),
        ([cell("x = 1\n!ls")], "magic"),
        ([cell("import sys; sys.path.append('..')")], "magic"),
        ([cell(outputs=[new_output("stream", name="stderr", text="warning")])], "stderr"),
        ([showing({"image/png": "AAAA", "text/plain": "a plot"})], "uncompared"),
        ([showing({"text/plain": "<Figure size 640x480 with 1 Axes>"})], "uncompared"),
        ([showing({WIDGET: {"model_id": "0"}, "text/plain": "IntSlider()"})], "uncompared"),
        ([showing({"text/html": '<img src="plot.png">'})], "uncompared"),
    ],
)
def test_the_guard_rejects(cells, problem):
    assert list(problems(new_notebook(cells=cells))) == [problem]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_needs_only_plain_markdown_and_the_library(path):
    cells = nbformat.read(path, as_version=4).cells
    assert not re.search(
        r":::|\{\w+\}`", "".join(c.source for c in cells if c.cell_type == "markdown")
    )
    code = "\n".join(cell.source for cell in cells if cell.cell_type == "code")
    if path.stem != "map":
        assert "pip install" in code.partition("\n")[0]
        imported = set(re.findall(r"(?m)^(?:from|import) (\w+)", code))
        assert imported - sys.stdlib_module_names <= {"nsmac_lib", "sympy"}
        assert not re.search(r"\bopen\(|\bPath\(", code)


def test_nothing_loosens_nbval():
    settings = (ROOT / "Makefile").read_text() + (ROOT / "pyproject.toml").read_text()
    assert "--nbval " in settings
    assert not re.search("sanitize|nbval-lax", settings)


@pytest.mark.slow
@pytest.mark.parametrize(
    "source, changed",
    [
        ("draw.figure(draw.chart(lambda axes: axes.plot([0, 2, 1]), ''), caption='')", "[0, 2, 0]"),
        # Only the second case changes, so the first frame and the title stay the same.
        ("explore.face((1,), [0, 2, 1])", "[0, 2, 0]"),
    ],
)
def test_nbval_notices_a_changed_picture(tmp_path, source, changed):
    path = tmp_path / "picture.ipynb"
    code = f"from nsmac_lib import draw, explore\n{source}"
    nbformat.write(new_notebook(cells=[new_code_cell(code), new_code_cell(code)]), path)
    refresh(path)
    stored = path.read_bytes()
    refresh(path)
    assert path.read_bytes() == stored

    notebook = nbformat.read(path, as_version=4)
    notebook.cells[1].source = code.replace("[0, 2, 1]", changed)
    nbformat.write(notebook, path)
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "--tb=no", path]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "1 failed, 1 passed" in result.stdout
