"""Show a value in the page as a notebook would."""

import io
import traceback
from collections.abc import Callable
from functools import cache
from html import escape
from pprint import pformat
from typing import TYPE_CHECKING

from nsmac_lib import Polynomial
from nsmac_lib.draw._figures import inlined
from nsmac_lib.explore import Explorer
from nsmac_lib.explore._kind import Kind

if TYPE_CHECKING:
    from markdown_it import MarkdownIt

Output = dict[str, str]  # the "html" to show, and its source under the name of its kind
Echo = Callable[[str], object]

_ECHOED = 20_000  # characters; an endless loop would otherwise flood the page


@cache
def markdown_parser() -> "MarkdownIt":
    """Import the parser late, since the page downloads it only when a cell needs it."""
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    def formula(tex: str, options: object) -> str:
        return rf"\({escape(tex)}\)"

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    return parser.use(dollarmath_plugin, renderer=formula)


def _from_markdown(text: str) -> str:
    """Give a table the classes that the site's own have."""
    html = markdown_parser().render(text)
    html = html.replace(
        "<table>", '<div class="pst-scrollable-table-container"><table class="table">'
    )
    return html.replace("</table>", "</table></div>")


def _from_latex(tex: str) -> str:
    return rf'<div class="math">\[{escape(tex.strip("$"))}\]</div>'


RICHEST_FIRST = {"html": inlined, "markdown": _from_markdown, "latex": _from_latex}


def _text(text: str, kind: str) -> Output:
    return {"html": f'<pre class="output {kind}">{escape(text)}</pre>', kind: text}


def _copyable(html: str, value: object) -> str:
    """Give the copy button every term of a polynomial, however few of them are shown."""
    if not isinstance(value, Polynomial):
        return html
    return html.replace(">", f' data-copy="{escape(value.latex(full=True))}">', 1)


def _shown(value: object) -> Output:
    """Choose a value's richest form, and keep its source beside it."""
    if isinstance(value, Explorer):
        html = value.html()
        return {"html": inlined(html), "text/html": html}
    if not isinstance(value, type):  # a class has the methods, but only for its instances
        for kind, to_html in RICHEST_FIRST.items():
            method = getattr(value, f"_repr_{kind}_", None)
            source = method() if method else None
            if source:
                return {"html": _copyable(to_html(source), value), f"text/{kind}": source}
    return _text(pformat(value, sort_dicts=False), "text/plain")


class _Printed(io.StringIO):
    """Standard output, whose first few pages are also echoed as they are written."""

    _echo: Echo | None = None
    _room = 0

    def listen(self, echo: Echo | None) -> None:
        self._echo = echo
        self._room = _ECHOED

    def write(self, text: str) -> int:
        if self._echo and text and self._room > 0:
            self._echo(text[: self._room])
            self._room -= len(text)
            if self._room <= 0:
                self._echo("\n… The rest will show if the cell finishes.")
        return super().write(text)


class Screen:
    """What a cell has printed and displayed, in order."""

    def __init__(self) -> None:
        self.outputs: list[Output] = []
        self.printed = _Printed()
        self.seen = True

    def clear(self, seen: bool) -> None:
        """Make room for the next cell."""
        self.flush()
        self.outputs = []
        self.seen = seen

    def flush(self) -> None:
        """Make an output of what has been printed since the last one."""
        text = self.printed.getvalue()
        if text:
            self.outputs.append(_text(text, "stream"))
            self.printed.seek(0)
            self.printed.truncate()

    def display(self, *values: object) -> None:
        self.flush()
        for value in values:
            if isinstance(value, Explorer):
                Kind.named[value._title] = value._build  # so that the page can ask it for frames
                if not self.seen:
                    continue  # to show it is to draw every stored frame
            self.outputs.append(_shown(value))

    def report(self, error: BaseException) -> None:
        """Show a traceback, from the first line that is the reader's."""
        self.flush()
        report = traceback.TracebackException.from_exception(error)
        while report.stack and not report.stack[0].filename.startswith("<cell"):
            del report.stack[0]
        self.outputs.append(_text("".join(report.format()), "traceback"))
