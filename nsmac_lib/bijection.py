"""Section 5.6: the rows that path i visits are the entries of column i."""

from ._support import read
from .cylinder import Configuration
from .fillings import Filling

__all__ = ["to_configuration", "to_filling"]


def to_filling(xi: Configuration) -> Filling:
    """Record each path as a column.

    >>> to_filling(Configuration([(1, 2), (2, 0)]))
    Filling(columns=((1,), (2, 1)))
    """
    read.require(xi, Configuration, "xi")
    return Filling(xi.rows.values())


def to_configuration(sigma: Filling) -> Configuration:
    """Draw each column as a path. An attacking filling raises ``ValueError``."""
    read.require(sigma, Filling, "sigma")
    return Configuration.from_rows(dict(enumerate(sigma.columns, 1)))
