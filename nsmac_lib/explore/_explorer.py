"""The explorer, which has one front end for a page and for a notebook."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from . import _page
from ._store import BUDGET, Store
from ._view import Build, View

if TYPE_CHECKING:
    from ipywidgets import VBox

_WIDGET = "application/vnd.jupyter.widget-view+json"


class Explorer:
    """A picture with sliders, for any case that ``build`` accepts.

    ``build`` gets one text for each of ``fields``, and returns a :class:`View` or raises
    ``ValueError``. The frames of the ``cases`` are drawn ahead, as far as about a megabyte
    allows. Python draws any other frame when the reader asks for it.
    """

    _brief = False  # whether it opens with only its first figure and its sliders

    def __init__(
        self, title: str, fields: Sequence[str], build: Build, cases: Sequence[Sequence[str]]
    ) -> None:
        if len(cases) == 0 or any(len(case) != len(fields) for case in cases):
            raise ValueError(f"an explorer needs cases, each with a value for {', '.join(fields)}")
        self._title = title
        self._fields = fields
        self._build = build
        self._cases = cases
        self._views: list[View] = [build(*case) for case in cases]

    def __repr__(self) -> str:
        return f"Explorer: {self._title}"

    def html(self) -> str:
        """Return a self-contained page fragment that needs no kernel."""
        return self._fragment(BUDGET)

    def _fragment(self, budget: int) -> str:
        store = Store(self._views, budget)
        stored: dict[str, object] = {
            "title": self._title,
            "fields": list(self._fields),
            "brief": self._brief,
            "cases": list(store.cases([list(case) for case in self._cases])),
            "figures": store.figures,
            "mathml": store.mathml,
        }
        return _page.fragment(repr(self), self._views[0], stored)

    def _served_by_the_kernel(self, *, follows: bool) -> VBox:
        # The site's page has neither of these.
        from ipywidgets import VBox

        from ._kernel import KernelLink

        return VBox([KernelLink(self._build, self._fragment(budget=0), follows=follows)])

    @cached_property
    def widget(self) -> VBox:
        """The explorer as an ipywidgets box, whose frames the kernel draws."""
        return self._served_by_the_kernel(follows=False)

    def _repr_mimebundle_(self, **_: object) -> dict[str, object]:
        widget = self.widget._repr_mimebundle_()[_WIDGET]
        return {"text/plain": repr(self), "text/html": self.html(), _WIDGET: widget}

    def _ipython_display_(self) -> None:
        """Show the explorer as HTML, which outlives the kernel, and then its link to the kernel."""
        from IPython.display import display

        page = {"text/plain": repr(self), "text/html": self.html()}
        link = self._served_by_the_kernel(follows=True)._repr_mimebundle_()[_WIDGET]
        display(page, {_WIDGET: link}, raw=True)  # type: ignore[no-untyped-call]
