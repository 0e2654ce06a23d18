"""Run cells one after another in a namespace, as a notebook's kernel does."""

import ast
import builtins
import linecache
import re
from contextlib import redirect_stderr, redirect_stdout

from .outputs import Screen

Reply = dict[str, object]  # it goes to the page as JSON


def _is_silenced(source: str, last: ast.stmt) -> bool:
    """Tell whether a semicolon follows the last statement."""
    line = source.encode().splitlines()[(last.end_lineno or 0) - 1]  # ast counts bytes
    return bool(re.match(rb"\s*;", line[last.end_col_offset :]))


class Notebook:
    """A namespace and a screen. The page decides which cells it runs; see ``runtime.js``."""

    def __init__(self, names: dict[str, object]) -> None:
        self.names = names
        self.screen = Screen()  # one for all cells, since a cell may keep `display` or `sys.stdout`
        names["display"] = self.screen.display

    def run(self, source: str, number: int, seen: bool) -> Reply:
        """Run a cell. If it fails, what it has done so far stands, and ``trouble`` says why."""
        self.screen.clear(seen)
        try:
            with redirect_stdout(self.screen.printed), redirect_stderr(self.screen.printed):
                self._execute(source, f"<cell {number}>")
        except BaseException as error:
            if isinstance(error, ModuleNotFoundError) and error.name:
                trouble = f"Cell {number} above stopped early, since the page lacks {error.name}."
                self.screen.flush()
                return {"outputs": self.screen.outputs, "missing": error.name, "trouble": trouble}
            self.screen.report(error)
            trouble = f"Cell {number} above stopped early, with {type(error).__name__}."
            return {"outputs": self.screen.outputs, "failed": True, "trouble": trouble}
        self.screen.flush()
        return {"outputs": self.screen.outputs}

    def _execute(self, source: str, name: str) -> None:
        lines = source.splitlines(keepends=True)
        linecache.cache[name] = (len(source), None, lines, name)  # for tracebacks
        module = ast.parse(source, name)
        last = module.body[-1] if module.body else None
        if not isinstance(last, ast.Expr) or _is_silenced(source, last):
            exec(compile(module, name, "exec"), self.names)
            return
        module.body.pop()
        exec(compile(module, name, "exec"), self.names)
        value = eval(compile(ast.Expression(last.value), name, "eval"), self.names)
        if value is not None:
            vars(builtins)["_"] = value  # there, so that a variable of that name hides it
            self.screen.display(value)
