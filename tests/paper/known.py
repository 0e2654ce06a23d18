"""Values that the library did not compute: the paper's drawn examples, and SageMath's f."""

import json
from functools import cache

import sympy
from support import DATA

from nsmac_lib import Polynomial, parameter, q, t
from nsmac_lib.data import sage

DRAWN = json.loads((DATA / "drawn_examples.json").read_text())
CONFIGURATIONS = [name for name in DRAWN if "mu" in DRAWN[name]]

# Sage's E is the paper's f with q and t inverted.
_SAGE = sage("nonsymmetric")
F = {mu: _SAGE[mu].subs(q=1 / q, t=1 / t) for mu in [(0, 2), (2, 1), (0, 2, 1), (1, 0, 1)]}


@cache
def read(text):
    return Polynomial.from_sympy(sympy.sympify(text), 5)


SPIN = parameter("s")


def spin(x, bottom, left, top, right):
    """The face weights of Borodin and Wheeler's monograph. The paper's are the case s = 0."""
    s = SPIN
    if right == 0:
        return (1 - s * (s if left else x) * t ** sum(bottom)) / (1 - s * x)
    own, larger = t ** bottom[right - 1], t ** sum(bottom[right:])
    if left == right:
        return (x - s * own) * larger / (1 - s * x)
    return (x if left < right else s) * (1 - own) * larger / (1 - s * x)
