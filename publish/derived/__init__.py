"""What a notebook's front end needs and the site does not, derived from what an author writes."""

from nbformat import NotebookNode

from . import answers, folds, links, targets


def derive(notebook: NotebookNode, name: str) -> None:
    """Bring the notebook in the file ``name`` up to date. It is not run, and no other is read."""
    notebook.cells = targets.split(notebook.cells)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = links.to_cells(cell.source, name)
        elif cell.cell_type == "code":
            answers.hide(cell)
    folds.fold(notebook.cells)


def undo(notebook: NotebookNode) -> None:
    """Give a notebook the whole statements and the bare answers that the site shows."""
    notebook.cells = targets.joined(notebook.cells)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            answers.show(cell)
