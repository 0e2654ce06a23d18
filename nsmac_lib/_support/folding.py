"""Put a notebook's output in a closed ``details`` element, and take it out again."""

from typing import Any

Bundle = dict[str, Any]  # the forms of one output, by their MIME types

HTML = "text/html"
MARKDOWN = "text/markdown"
START = "<details><summary>The solution's output</summary>\n\n"
END = "\n\n</details>"


def _as_markdown(bundle: Bundle) -> str:
    """Write an output that has neither HTML nor Markdown of its own."""
    return bundle.get("text/latex") or f"```\n{bundle.get('text/plain', '')}\n```"


def folded(bundle: Bundle) -> Bundle:
    """Fold the form that a notebook prefers. An empty bundle has displayed itself already."""
    if not bundle:
        return bundle
    kind = HTML if HTML in bundle else MARKDOWN
    content = bundle.get(kind) or _as_markdown(bundle)
    return {**bundle, kind: START + content + END}


def unfolded(bundle: Bundle) -> Bundle:
    """Undo :func:`folded`. Any other bundle stays as it is."""
    kind = HTML if HTML in bundle else MARKDOWN
    if not bundle.get(kind, "").startswith(START):
        return bundle
    content = bundle[kind].removeprefix(START).removesuffix(END)
    if content == _as_markdown(bundle):
        return {other: form for other, form in bundle.items() if other != kind}
    return {**bundle, kind: content}
