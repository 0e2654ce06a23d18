"""Answer the front end when it asks for a frame, in a notebook's kernel or in the site's page."""

from collections.abc import Sequence
from functools import lru_cache

from ._fields import field_of
from ._mathml import mathml_of
from ._view import Build, Positions, View, portable


@lru_cache(maxsize=8)  # a view keeps its running sums
def _view(build: Build, *texts: str) -> View:
    return build(*texts)


def _read_positions(given: Sequence[int | str], view: View) -> Positions:
    """Read the sliders' positions. Any that an edited address has spoiled give the first frame."""
    texts = [str(position) for position in given]
    sizes = view._sizes()
    if len(texts) != len(sizes):
        return view._start()
    for text, size in zip(texts, sizes, strict=True):
        if not text.isdecimal() or len(text) > len(str(size)) or int(text) >= size:
            return view._start()
    return [int(text) for text in texts]


def frame(
    build: Build,
    texts: Sequence[str],
    positions: Sequence[int | str],
    random: Sequence[str] | None = None,
) -> dict[str, object]:
    """Draw one frame of an explorer. ``random`` holds q and t, to ask for a random one.

    Bad input gets a ``refusal``, with the label of the ``field`` that caused it.
    """
    try:
        view = _view(build, *texts)
        chosen = _read_positions(positions, view)
        if random:
            chosen = view._at_random(chosen, *random)
        html = "".join(view._parts(chosen))
    except (ValueError, TypeError, ZeroDivisionError) as error:
        return {"refusal": str(error), "field": field_of(error)}
    return {
        "sliders": view._described(),
        "positions": portable(chosen),
        "html": html,
        "mathml": mathml_of(html),
    }
