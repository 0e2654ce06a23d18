"""Derive what Jupyter needs, and run notebooks in place, storing only what every run repeats."""

import argparse
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from .derived import derive
from .derived.pages import write_pages
from .extensions.markdown import WIDGET

KERNEL = {"display_name": "Python 3", "language": "python", "name": "python3"}


def refresh(path: Path, run: bool = True) -> None:
    """Save one notebook with all that is derived from it, and with new outputs if it is run."""
    notebook = nbformat.read(path, as_version=4)
    derive(notebook, path.name)
    if run:
        _run(notebook, path.parent)
    nbformat.write(notebook, path)


def _run(notebook: nbformat.NotebookNode, folder: Path) -> None:
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(folder)}},
    )
    client.execute()
    notebook.metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = [output for output in cell.outputs if not _is_bare_widget(output)]


def _is_bare_widget(output: nbformat.NotebookNode) -> bool:
    """A widget dies with its kernel. An explorer's HTML takes over."""
    return list(output.get("data", {})) == [WIDGET]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--no-run", action="store_true", help="keep the stored outputs")
    parser.add_argument("notebooks", nargs="*", type=Path)
    arguments = parser.parse_args()
    write_pages()
    for path in arguments.notebooks:
        print(path, flush=True)
        refresh(path, run=not arguments.no_run)


if __name__ == "__main__":
    main()
