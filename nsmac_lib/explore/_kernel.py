"""The widget through which a notebook's kernel serves an explorer. It has no controls."""

from functools import partial
from typing import Any

from anywidget import AnyWidget
from traitlets import Bool, Unicode

from . import _requests
from ._page import asset
from ._view import Build


class KernelLink(AnyWidget):
    """Serves the explorer above it if it ``follows`` one, and otherwise shows its ``html``."""

    _esm = asset("kernel.js")
    html = Unicode().tag(sync=True)
    follows = Bool().tag(sync=True)

    def __init__(self, build: Build, html: str, *, follows: bool) -> None:
        super().__init__(html=html, follows=follows)
        self._build = partial(build)  # views are cached by this, and a user's may have no hash
        self.on_msg(self._answer)

    def _answer(self, _: object, message: dict[str, Any], buffers: object) -> None:
        ticket = message["ticket"]
        self.send({"ticket": ticket})  # so that a slow frame is not taken for a busy kernel
        try:
            reply = _requests.frame(self._build, **message["request"])
        except (Exception, KeyboardInterrupt) as error:  # a user's own explorer may raise anything
            reply = {"error": f"Python stopped, with {error!r}."}
        self.send({"ticket": ticket, "reply": reply})
