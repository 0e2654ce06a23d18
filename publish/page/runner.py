"""What the page's worker asks of Python: a frame of an explorer, or the outputs of a cell."""

import importlib
import json
import sys
from collections.abc import Callable
from functools import cache
from typing import Any

from nsmac_lib.explore import _requests
from nsmac_lib.explore._kind import Kind

from .notebook import Notebook, Reply
from .outputs import Echo

# The packages that the page can still download, each with its group in `files.json`.
ON_DEMAND = {"sympy": "sympy", "mpmath": "sympy", "markdown_it": "markdown"}


class _Demand:
    """The last finder of modules. It notes a download that is needed, whoever catches the error."""

    def __init__(self) -> None:
        self.group: str | None = None

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name in ON_DEMAND:
            self.group = ON_DEMAND[name]
            raise ModuleNotFoundError(f"{name} has not been downloaded yet", name=name)


_demand = _Demand()


def prepare() -> None:
    """Take note of new packages. The worker calls this after it has installed a group."""
    importlib.invalidate_caches()
    if _demand not in sys.meta_path:
        sys.meta_path.append(_demand)


def frame(title: str, **request: Any) -> Reply:
    """Draw a frame of the explorer that has this title."""
    if title not in Kind.named:
        raise ValueError("Python was restarted: run this explorer's cell again.")
    return _requests.frame(Kind.named[title], **request)


@cache
def _notebook() -> Notebook:
    return Notebook(vars(sys.modules["__main__"]))  # where pickle looks for a cell's classes


def cell(source: str, number: int, seen: bool) -> Reply:
    """Run the next cell. It is not ``seen`` if it only comes before the reader's."""
    return _notebook().run(source, number, seen)


TASKS: dict[str, Callable[..., Reply]] = {"frame": frame, "cell": cell}


def answer(request: str, echo: Echo | None = None) -> str:
    """Serve one request. Everything in it is data, except the source of a cell.

    ``echo`` hears what a cell prints while it runs, since it may be stopped before it replies.
    """
    task, arguments = json.loads(request)
    _demand.group = None
    _notebook().screen.printed.listen(echo)
    try:
        reply = TASKS[task](**arguments)
    except (ValueError, TypeError, ZeroDivisionError, ModuleNotFoundError) as error:
        reply = {"error": str(error)}
    if _demand.group:
        reply["needs"] = _demand.group
    return json.dumps(reply)
