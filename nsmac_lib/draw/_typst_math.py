"""From MathML to Typst, for saved figures and for the printed book.

MathML has a dozen elements and no macros, so little is left to convert. It is read as MathJax
writes it, and an unknown element is an error.
"""

import json
from xml.etree.ElementTree import Element

_VARIANTS = {
    "italic": "italic({})",
    "normal": "upright({})",
    "bold": "bold(upright({}))",
    "bold-italic": "bold({})",
    "script": "cal({})",
    "double-struck": "bb({})",
    "fraktur": "frak({})",
    "sans-serif": "sans(upright({}))",
    "monospace": "mono({})",
}
_ACCENTS = {
    "mover": {
        "~": "tilde",
        "^": "hat",
        "¯": "macron",
        "ˇ": "caron",
        "˘": "breve",
        "˙": "dot",
        "¨": "dot.double",
        "→": "arrow",
        "―": "overline",
        "⏞": "overbrace",
    },
    "munder": {"―": "underline", "⏟": "underbrace"},
}
_CLASSES = {"OPEN": "opening", "CLOSE": "closing", "REL": "relation"}
_SCRIPTS = {  # where Typst attaches each one: at the bottom or at the top
    "msub": ["b"],
    "msup": ["t"],
    "msubsup": ["b", "t"],
    "munder": ["b"],
    "mover": ["t"],
    "munderover": ["b", "t"],
}
_RESPACED = {  # Typst would space these otherwise than TeX does
    "|": 'class("normal", \\|)',
    "/": 'class("normal", \\/)',
    "#": 'class("normal", \\#)',
    "⋯": 'class("normal", thin ⋯ thin)',
    "…": 'class("normal", \\. thin \\. thin \\.) thin',
}
_NEW_LINE = " \\ "


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _symbols(text: str) -> str:
    if text in _RESPACED:
        return _RESPACED[text]
    return " ".join(symbol if symbol.isalnum() else f"\\{symbol}" for symbol in text)


def _words(text: str) -> str:
    """Set a text as one ordinary symbol. Between empty gaps, Typst adds no space to it."""
    words = _quoted(text.replace("\N{NO-BREAK SPACE}", " "))
    return f'class("normal", #h(0pt){words}#h(0pt))'


def _in_face(variant: str | None, body: str) -> str:
    if variant is None:
        return body
    if variant not in _VARIANTS:
        raise ValueError(f"Typst cannot set the face {variant}")
    return _VARIANTS[variant].format(body)


def _token(node: Element) -> str:
    """Set a letter, a number, an operator or some words."""
    text = node.text or ""
    variant = node.get("mathvariant")
    if node.tag == "mtext":
        return _in_face(variant, _words(text)) if text.strip() else "space"
    if node.get("data-mjx-auto-op") == "false":  # an upright name, such as Id
        return _words(text)
    if len(text) > 1 and text.isalpha() and not variant:  # a name such as max
        return f"op({_quoted(text)}, limits: #{json.dumps(node.tag == 'mo')})"
    body = text if node.tag == "mn" else _symbols(text)
    if node.get("minsize"):
        return f"stretch({body}, size: #{node.get('minsize')})"
    if node.get("fence") == "true" and text == "|":  # of \left, \middle or \right
        return "mid(\\|)"
    return _in_face(variant, body) if text.isalnum() else body


def _is_displayed(node: Element) -> bool:
    return node.get("displaystyle") == "true"


def _row(node: Element) -> str:
    """Set the parts of a node side by side."""
    if len(node) == 3 and node[1].get("linethickness") == "0":  # with its two brackets
        return f"binom({', '.join(map(typst, node[1]))})"
    body = " ".join(typst(child) for child in node) or '""'
    kind = node.get("data-mjx-texclass")
    if kind == "INNER" and node[0].get("data-mjx-texclass") == "OPEN":  # \left and \right
        return f"lr({body})"
    if kind in _CLASSES:
        return f'class("{_CLASSES[kind]}", {body})'
    if node.get("data-inline"):
        return f"inline({body})"
    return f"display({body})" if _is_displayed(node) else body


def _aligned_line(row: Element) -> str:
    """Cells come in pairs that meet at a relation, with a gap before each further pair."""
    line = ""
    for position, cell in enumerate(row):
        if position % 2 == 1:
            line += " & "
        elif position > 0:
            line += " & quad "
        line += _row(cell)
    return line


def _line(node: Element) -> str:
    """Set a formula that a line's end may cut at a sign, but not at one inside brackets."""
    parts = []
    depth = 0
    before = "("
    for child in node:
        text = "".join(child.itertext()).strip()
        is_binary = text in ("+", "−") and before not in "(,=[{⟨"
        parts.append(
            f'class("normal", med {typst(child)} med)' if depth and is_binary else typst(child)
        )
        depth = max(0, depth + text.count("(") - text.count(")"))
        before = text or before
    return " ".join(parts)


def _whole_formula(node: Element) -> str:
    """Where a formula is nothing but aligned lines, let Typst align them."""
    if len(node) == 1 and node[0].tag == "mtable" and _is_displayed(node[0]):
        return _NEW_LINE.join(_aligned_line(row) for row in node[0])
    return _line(node)


def _table(node: Element) -> str:
    rows = [[_row(cell) for cell in row] for row in node]
    if _is_displayed(node):  # aligned or gathered
        lines = [" & ".join(f"display({cell})" for cell in row) for row in rows]
        return f"mat(delim: #none, row-gap: #.55em, {'; '.join(lines)})"
    if node.get("data-mjx-smallmatrix") or node.get("rowspacing") == "0.1em":  # under a sum
        return _NEW_LINE.join(row[0] for row in rows)
    align, *_ = node.get("columnalign", "center").split()
    lines = [", ".join(row) for row in rows]
    return f"mat(delim: #none, align: #{align}, column-gap: #1em, {'; '.join(lines)})"


def _with_scripts(node: Element) -> str:
    """Set a base with an accent, or with what stands above and below it."""
    base, *scripts = node
    body = typst(base)
    accent = _ACCENTS.get(node.tag, {}).get(scripts[0].text or "")
    if accent and scripts[0].tag == "mo":
        return f"{accent}({body})"
    if body == _symbols("→"):
        body = "stretch(→)"
    elif node.get("data-limits"):
        body = f"limits({body})"
    placed = zip(_SCRIPTS[node.tag], scripts, strict=True)
    arguments = [f"{place}: {typst(script)}" for place, script in placed]
    return f"attach({body}, {', '.join(arguments)})"


def typst(node: Element) -> str:
    """Set an element of MathML."""
    match node.tag:
        case "mi" | "mo" | "mn" | "mtext":
            return _token(node)
        case "math":
            return _whole_formula(node)
        case "mrow" | "mstyle" | "mpadded":
            return _row(node)
        case "mspace":
            return f"#h({node.get('width', '0em')})"
        case "mfrac" if "linethickness" not in node.attrib:
            return f"frac({', '.join(map(typst, node))})"
        case "msqrt":
            return f"sqrt({_row(node)})"
        case "mroot":
            radicand, degree = map(typst, node)
            return f"root({degree}, {radicand})"
        case "mtable":
            return _table(node)
        case tag if tag in _SCRIPTS:
            return _with_scripts(node)
    raise ValueError(f"Typst cannot set <{node.tag}> {''.join(node.itertext()).strip()}")
