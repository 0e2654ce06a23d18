"""What an explorer shows of one case: some sliders, and a frame for each way to set them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import TypeAlias

from ..draw import Figure, figure
from ..draw._labels import formulas

Frame: TypeAlias = list[Figure]

# For each slider, the place of the chosen option, counted from 0.
Positions: TypeAlias = Sequence[int]

FEW = 2000  # so many frames may be drawn ahead, and so many weights added up
_EXACT_IN_JAVASCRIPT = 2**53


@dataclass(frozen=True)
class Numbered:
    """The options 1 to ``count`` of a slider, which may be too many to list, or even for ``len``.

    ``random`` takes the typed q and t, and draws a position.
    """

    count: int
    random: Callable[[str, str], int]

    def __getitem__(self, position: int) -> int:
        return range(1, self.count + 1)[position]

    @property
    def are_few(self) -> bool:
        """Whether it is quick to visit them all."""
        return self.count <= FEW


def portable(positions: Positions) -> list[int | str]:
    """Prepare positions for JSON. One that JavaScript would round goes as its digits."""
    return [k if k < _EXACT_IN_JAVASCRIPT else str(k) for k in positions]


@dataclass(frozen=True)
class View:
    """One case. ``sliders`` maps a label to its options, and ``frame`` takes one of each.

    ``start`` gives the first position of each slider, counted from 0.
    """

    sliders: Mapping[str, Sequence[object] | Numbered]
    frame: Callable[..., Sequence[Figure]]
    start: Positions = ()

    def _start(self) -> Positions:
        return self.start or [0] * len(self.sliders)

    def _sizes(self) -> list[int]:
        """Count the options of each slider."""
        return [
            options.count if isinstance(options, Numbered) else len(options)
            for options in self.sliders.values()
        ]

    def _at_random(self, positions: Positions, q: str, t: str) -> Positions:
        """Move each numbered slider to a random place, and leave the others."""
        return [
            options.random(q, t) if isinstance(options, Numbered) else position
            for options, position in zip(self.sliders.values(), positions, strict=True)
        ]

    def _figures(self, positions: Positions) -> Sequence[Figure]:
        """Draw the frame at these positions."""
        sliders = zip(self.sliders.values(), positions, strict=True)
        chosen = [options[position] for options, position in sliders]
        return self.frame(*chosen)

    def _parts(self, positions: Positions) -> list[str]:
        """Write each figure of a frame as HTML."""
        return [_with_latex(part) for part in self._figures(positions)]

    def _described(self) -> list[list[object]]:
        """Describe the sliders for the front end."""
        return [[name, _listed(options)] for name, options in self.sliders.items()]


# Takes the text of each field.
Build: TypeAlias = Callable[..., View]


def _listed(options: Sequence[object] | Numbered) -> list[str] | str:
    """List a slider's options, or only count them if they are numbered."""
    return str(options.count) if isinstance(options, Numbered) else list(map(str, options))


def _with_latex(part: Figure) -> str:
    """Write a figure, with the LaTeX of each formula on that formula, for a reader to copy."""
    markup = part._html(inline=True)
    for text in [*(drawing.title for drawing in part.drawings), part.caption]:
        for formula in formulas(text):
            copyable = formula.html.replace(">", f' data-copy="{escape(formula.latex)}">', 1)
            markup = markup.replace(formula.html, copyable, 1)
    return markup


def note(*parts: object) -> Figure:
    """Make a line of text and formulas, with no picture."""
    return figure(caption=parts)
