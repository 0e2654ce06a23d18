"""Find the frame that stands for an explorer in print, and say which it is."""

from html import escape
from typing import Any


def still(stored: dict[str, Any]) -> tuple[str, str]:
    """Return the HTML of the frame that an explorer opens at, and that of its settings."""
    case = stored["cases"][0]
    fields = zip(stored["fields"], case["texts"], strict=True)
    settings = [_setting(field, text) for field, text in fields if text]
    for (name, options), position in zip(case["sliders"], case["start"], strict=True):
        if _ends_in_a_letter(name):  # "configuration 5" would mean nothing without the slider
            settings.append(_setting(name, options[position]))
    names = case["frames"]["-".join(map(str, case["start"]))]
    return "".join(stored["figures"][name] for name in names), ", ".join(settings)


def _ends_in_a_letter(name: str) -> bool:
    return len(name.split()[-1]) == 1


def _setting(name: str, value: str) -> str:
    """Write "t = 1/2" as one formula, and "species (2, 1, 0)" as a word and a formula."""
    words = name.split()
    if _ends_in_a_letter(name):
        value = f"{words.pop()} = {value}"
    return " ".join([*words, rf'<span class="math">\({escape(value)}\)</span>'])
