"""The explorer that shows a multiline queue of Chapter 17 as it is built, stage by stage."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from random import Random

from .. import draw
from .._algebra.rational import t
from .._routes import queues
from .._support.kinds import Integers
from ..asep import _census
from ..draw._queues import Path
from ..draw._serving import Move, Sheet, serving
from . import _fields
from ._explorer import Explorer
from ._kind import Kind
from ._layout import fitted
from ._view import Frame, View

_HALF = Fraction(1, 2)
_T_VALUES = [Fraction(0), _HALF, Fraction(1)]
_SHARE_OF_SCREEN = 0.8  # less than all, for there are three sliders
_SEEDS = range(1, 4)


def queue(*rings: Integers) -> Explorer:
    """Build a multiline queue particle by particle. Its labels rank each ring's species from 0."""
    return _KIND.showing(rings)


class _Queue:
    """The part of a queue on n sites that has been shown so far. Sites count from 1."""

    def __init__(self, counts: Sequence[int], species: Sequence[int]) -> None:
        self.n = sum(counts)
        self.species = species  # the species that each label stands for
        self.sheet = Sheet(self.n, lines=len(species) - 1, walkers=sum(counts[2:]))
        self.paths: list[Path] = []
        self.line = len(species)  # the lowest so far
        self.free: list[int] = []  # its occupied sites that have no label yet

    def frame(self, *caption: object, move: Move | None = None) -> Frame:
        picture = serving(self.sheet, self.paths, self.line, self.free, move)
        return [draw.figure(fitted(picture, _SHARE_OF_SCREEN), caption=caption)]

    def occupy(self, sites: Sequence[int]) -> Frame:
        """Start the next line down."""
        self.line -= 1
        self.free = sorted(sites)
        return self.frame(
            f"Line {self.line} occupies {len(sites)} of the {self.n} sites, at random."
        )

    def serve(self, k: int, target: int) -> Frame:
        """Show path number k as it comes down to a site."""
        label, sites = self.paths[k]
        source = sites[-1]
        met = sorted(self.free, key=lambda site: (source - site) % self.n)
        passes = met.index(target)
        if source == target:
            caption: list[object] = [f"The {label} on site {source} stays."]
        else:
            passed = "1 free site" if passes == 1 else f"{passes or 'no'} free sites"
            probability = t**passes / sum(t**choice for choice in range(len(met)))
            caption = [
                f"The {label} on site {source} passes {passed}, with probability",
                probability,
            ]
        self.paths[k] = Path(label, [*sites, target])
        self.free.remove(target)
        return self.frame(*caption, move=Move(k, met[:passes]))

    def label_the_rest(self) -> Frame:
        """Start a path at each site that is still free."""
        self.paths += [Path(self.line, [site]) for site in self.free]
        self.free = []
        said = f"Each site that is still free gets a new {self.line}."
        return self.frame(said, self.result()) if self.line == 1 else self.frame(said)

    def result(self) -> str:
        """Read the lowest line, where an empty site has the label 0."""
        on_site = {path.sites[-1]: path.species for path in self.paths}
        labels = tuple(on_site.get(site, 0) for site in range(1, self.n + 1))
        species = tuple(self.species[label] for label in labels)
        if species == labels:
            return f"The result is {labels}."
        return f"The result is {labels}, which stands for {species}."


def _drawn(counts: list[int], rate: Fraction, seed: int) -> Iterator[queues.Line]:
    """Draw a queue, in which equal particles move in the order of their sites, as in the book."""
    random = Random(seed)
    n = sum(counts)
    sizes = [sum(counts[line:]) for line in reversed(range(1, len(counts)))]
    # These are chosen first, so that a change of t changes only the moves.
    occupied = {size: random.sample(range(n), size) for size in sizes}

    def passed(free: int) -> int:
        return random.choices(range(free), weights=[rate**k for k in range(free)])[0]

    return queues.lines(counts, lambda _, size: occupied[size], passed, order=sorted)


def _stages(species: list[int], counts: list[int], rate: Fraction, seed: int) -> Iterator[Frame]:
    """Show one draw: each line is occupied, its moves are made, and what is left is labelled."""
    shown = _Queue(counts, species)
    for line in _drawn(counts, rate, seed):
        # The engine counts sites from 0.
        path_on = {path.sites[-1] - 1: k for k, path in enumerate(shown.paths)}
        sources = {site: source for sites in line.values() for site, source in sites.items()}
        yield shown.occupy([site + 1 for site in sources])
        for site, source in sources.items():
            if source is not None:
                yield shown.serve(path_on[source], site + 1)
        yield shown.label_the_rest()


def _view(text: str) -> View:
    ring = _fields.small_composition(text, "the ring", entries=14, largest=9)
    species, counts = _census(ring)
    if len(species) < 2:
        raise ValueError("a queue needs at least two different species")

    @cache
    def frames(rate: Fraction, seed: int) -> list[Frame]:
        return list(_stages(species, counts, rate, seed))

    def frame(stage: int, rate: Fraction, seed: int) -> Frame:
        return frames(rate, seed)[stage - 1]

    stages = len(frames(_HALF, _SEEDS[0]))  # every draw takes as many
    sliders = {"stage": range(1, stages + 1), "t": _T_VALUES, "draw": _SEEDS}
    # It opens finished, since that is all that print or a page without scripts shows.
    return View(sliders, frame, start=(stages - 1, _T_VALUES.index(_HALF), 0))


_KIND = Kind("the queue", ["species"], _view)
