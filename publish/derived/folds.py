"""Fold the code that the site hides, apart from the checks, which a notebook's reader came for."""

import ast

from nbformat import NotebookNode

ALWAYS_FOLDED = {"hide-cell", "remove-cell", "remove-input"}
CHECKS = {"verify", "refute"}


def _tags(cell: NotebookNode) -> set[str]:
    return set(cell.metadata.get("tags", []))


def _names(tree: ast.AST) -> set[str]:
    return {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}


def _part_of_a_check(cells: list[NotebookNode]) -> set[str]:
    """Give the ids of the cells that hold a check, or a function on which a later one rests."""
    ids = set()
    needed: set[str] = set()
    for cell in reversed(cells):
        for statement in reversed(ast.parse(cell.source).body):
            is_needed = isinstance(statement, ast.FunctionDef) and statement.name in needed
            if is_needed or _names(statement) & CHECKS:
                ids.add(cell.id)
                needed |= _names(statement)
    return ids


def fold(cells: list[NotebookNode]) -> None:
    code = [cell for cell in cells if cell.cell_type == "code"]
    checks = _part_of_a_check([cell for cell in code if not _tags(cell) & ALWAYS_FOLDED])
    for cell in code:
        # Jupyter saves here whatever was last folded by hand.
        cell.metadata.pop("jupyter", None)
        cell.metadata.pop("collapsed", None)
        if _tags(cell) & ALWAYS_FOLDED or ("hide-input" in _tags(cell) and cell.id not in checks):
            cell.metadata["jupyter"] = {"source_hidden": True}
