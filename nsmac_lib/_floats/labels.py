"""Take the labels and masks off arrays, and put them back on the result.

The rule is that the result is laid out as the sum of the arguments would be. No library is known
here by name: its own addition is asked which entries meet.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import reduce
from operator import add
from typing import Any, NamedTuple

import numpy

from .._support import read

_MISFIT = (
    "the labels of these arrays do not match. Give them the same labels, "
    "or pass numpy.asarray(...) of each to pair their entries by position"
)


class Layout(NamedTuple):
    """What the arguments had beside their numbers."""

    zeros: Any  # with the labels of the result, or None
    masks: list[numpy.ndarray]

    def restored(self, values: numpy.ndarray) -> Any:
        if self.masks:
            mask = reduce(numpy.logical_or, self.masks, numpy.zeros(values.shape, bool))
            if self.zeros is None:
                return numpy.ma.array(values, mask=mask)
            values[mask] = math.nan  # which is how labelled arrays mark a gap
        if self.zeros is not None:
            with suppress(ValueError):  # a plain array has added an axis, which has no labels
                return self.zeros + values
        return values


def stripped(given: Sequence[Any]) -> tuple[list[Any], Layout]:
    """Return plain arrays that broadcast by position. A scalar stays a scalar."""
    plain = [_plain(value) for value in given]
    arrays = {k: value for k, value in enumerate(given) if getattr(value, "ndim", 0) > 0}
    masks = [numpy.ma.getmaskarray(each) for each in arrays.values() if numpy.ma.isMA(each)]
    blanks = {k: _blank(each) for k, each in arrays.items() if _has_labels(each)}
    if len(blanks) <= 1:
        return plain, Layout(next(iter(blanks.values()), None), masks)
    try:
        most_axes_first = sorted(blanks.values(), key=lambda blank: -blank.ndim)
        zeros = reduce(add, most_axes_first)
        for k, blank in blanks.items():
            plain[k] = plain[k].ravel()[_sources(blank, zeros)]
    except (ValueError, TypeError, NotImplementedError) as error:
        raise ValueError(_MISFIT) from error
    return plain, Layout(zeros, masks)


def _has_labels(array: Any) -> bool:
    is_bare = type(array) is numpy.ndarray or numpy.ma.isMA(array)
    return hasattr(array, "__array_ufunc__") and not is_bare


def _blank(array: Any) -> Any:
    """Return zeros with the same labels. A product with 0 would keep each nan."""
    return numpy.power(array + 1, 0) - 1  # an array with units refuses the first sum


def _sources(blank: Any, zeros: Any) -> numpy.ndarray:
    """Number the entries of one array, and see where addition puts each of them."""
    placed = zeros + (blank + numpy.arange(math.prod(blank.shape)).reshape(blank.shape))
    sources = numpy.asarray(placed, complex).real
    # A label that one array lacks gives nan, and one that is repeated may multiply the entries.
    if sources.shape != zeros.shape or numpy.asarray(placed - (zeros + sources), complex).any():
        raise ValueError(_MISFIT)
    return sources.astype(int)


def _plain(value: Any) -> Any:
    if not (isinstance(value, list | tuple | range) or hasattr(value, "ndim")):
        return value
    if isinstance(value, list | tuple) and _would_lose(value):
        return numpy.array(_entries(value), object)
    array = numpy.asarray(value)
    if array.ndim == 0:
        return math.nan if numpy.ma.is_masked(value) else array[()]
    return array


def _would_lose(listed: Sequence[Any]) -> bool:
    """Test whether one dtype for a whole list would drop a mask, or a float's own precision."""
    if set(map(type, listed)) <= {int, float, complex}:  # the usual case, and the quickest
        return False
    samples = list(_samples(listed))
    if any(map(numpy.ma.is_masked, samples)):
        return True
    dtypes = [numpy.asarray(sample).dtype for sample in samples]
    if any(dtype.kind not in "biufcO" for dtype in dtypes):
        return False  # it is refused as it stands
    inexact = [dtype for dtype in dtypes if dtype.kind in "fc"]
    if not inexact:
        return False
    common = numpy.result_type(*dtypes)
    return common.kind == "O" or any(_bits(dtype) != _bits(common) for dtype in inexact)


def _bits(dtype: numpy.dtype) -> int:
    return read.precision(dtype.type(0))


def _samples(listed: Any) -> Iterator[Any]:
    """Yield the arrays in a nested list, and one scalar of each type."""
    for kind, sample in dict(zip(map(type, listed), listed, strict=True)).items():
        if isinstance(sample, list | tuple):
            for inner in listed:
                if type(inner) is kind:
                    yield from _samples(inner)
        elif hasattr(sample, "ndim") and not numpy.isscalar(sample):
            yield from (array for array in listed if type(array) is kind)
        else:
            yield sample


def _entries(value: Any) -> Any:
    """Return nested lists of scalars, each of its own type. A masked one is nan."""
    if not isinstance(value, list | tuple):
        value = value if numpy.ma.isMA(value) and value.ndim else _plain(value)
        if getattr(value, "ndim", 0) == 0:
            return value
    return [_entries(entry) for entry in value]
