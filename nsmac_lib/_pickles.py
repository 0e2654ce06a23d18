"""Keep the module names that stored pickles use, wherever the code lives."""

import sys

from . import _families
from ._algebra import limits, polynomial, rational
from ._algebra.limits import TooLargeError
from ._algebra.rational import _unpickle_v1
from ._families import macdonald
from ._formats import parsing
from ._support import sweep

# A stored pickle imports these modules.
sys.modules["nsmac_lib._algebra.parsing"] = parsing
sys.modules["nsmac_lib._families.relatives"] = _families
sys.modules["nsmac_lib._macdonald"] = macdonald
sys.modules["nsmac_lib._polynomial"] = polynomial
sys.modules["nsmac_lib._rational"] = rational
sys.modules["nsmac_lib._routes.size"] = limits
sys.modules["nsmac_lib._sweep"] = sweep

# New pickles use those names too, so there is only one format to keep.
polynomial.Polynomial.__module__ = "nsmac_lib._polynomial"
rational.PoleError.__module__ = "nsmac_lib._rational"
_unpickle_v1.__module__ = "nsmac_lib._rational"
parsing.parse.__module__ = "nsmac_lib._algebra.parsing"
sweep.Outcome.__module__ = "nsmac_lib._sweep"
TooLargeError.__module__ = "nsmac_lib._routes.size"
