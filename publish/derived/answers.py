"""Keep a solution's cell from giving its answer away.

Jupyter shows the first line of folded code, and opens the output of any cell that it runs.
So the cell gets a first line that says nothing, and a second that folds its output.
"""

import ast

from nbformat import NotebookNode

from nsmac_lib._support.folding import folded, unfolded

OPENING = "# The solution's code\nns.checks.fold_output()\n"


def show(cell: NotebookNode) -> None:
    """Take away what :func:`hide` adds."""
    if OPENING in cell.source:
        cell.source = cell.source.replace(OPENING, "").lstrip("\n")
    for output in cell.outputs:
        if "data" in output:
            output["data"] = unfolded(output["data"])


def hide(cell: NotebookNode) -> None:
    """Give a solution's cell its opening, and the outputs that it would then have if it ran."""
    show(cell)
    if "solution" not in cell.metadata.get("tags", []):
        return
    statements = ast.parse(cell.source).body
    defines = statements and isinstance(statements[0], ast.FunctionDef | ast.ClassDef)
    gap = "\n\n" if defines else "\n"  # as the formatter wants it
    cell.source = OPENING + gap + cell.source
    for output in cell.outputs:
        if "data" in output:
            output["data"] = folded(output["data"])
