"""Set a frame's formulas in MathML, since a notebook keeps its own typesetter out of reach."""

import re
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element

_FORMULA = re.compile(r'(?s)<span class="math"[^>]*>(\\\(.*?\\\))</span>')


def mathml_of(page: str) -> dict[str, str]:
    """Map the text of each ``.math`` element to its MathML. TeX that is not read is left out."""
    texts = map(unescape, _FORMULA.findall(page))
    return {text: markup for text in texts if (markup := _converted(text))}


@lru_cache(maxsize=4096)  # the frames of a case share most of their terms
def _converted(text: str) -> str:
    try:
        math = convert_to_element(text.removeprefix(r"\(").removesuffix(r"\)"))
    except Exception:  # the converter's errors have no base class of their own
        return ""
    math.attrib.clear()
    for node in math.iter():
        # The converter leaves entities in its text, and TeX may hold a reader's markup.
        node.text = node.text and unescape(node.text)
        node.attrib.pop("href", None)
        node.attrib.pop("style", None)
    return tostring(math, encoding="unicode", method="html")
