"""Names for the array types used throughout, and the few operations on them that NumPy lacks."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]
Texts = NDArray[np.object_]
Array = NDArray[Any]


def first_given(*choices: Floats | float) -> Floats:
    """Element by element, the first choice that is not NaN."""
    result = np.asarray(choices[0], dtype=float)
    for choice in choices[1:]:
        result = np.where(np.isnan(result), choice, result)
    return result


def or_zero(values: Floats) -> Floats:
    """0 where a value is not given. Unlike np.nan_to_num, it makes one pass."""
    return np.where(np.isnan(values), 0.0, values)


def all_nan(count: int) -> Floats:
    """A read-only column of NaN that takes no memory."""
    return np.broadcast_to(np.nan, count)


def wrap(angle: Floats) -> Floats:
    """An angle in radians, brought into -π to π."""
    return angle - 2 * np.pi * np.rint(angle / (2 * np.pi))


class Numbering(dict[Any, int]):
    """Numbers values in order of first appearance, with one look-up for each."""

    def __init__(self, first: Iterable[Any] = ()) -> None:
        super().__init__(zip(first, itertools.count()))

    def __missing__(self, value: Any) -> int:
        self[value] = len(self)
        return self[value]

    def of(self, values: Array) -> Ints:
        return np.fromiter(map(self.__getitem__, values.tolist()), np.intp, len(values))


def factorise(values: Array) -> tuple[list[Any], Ints]:
    """The distinct values in order of first appearance, and each element's place among them."""
    numbering = Numbering()
    place = numbering.of(values)
    return list(numbering), place


def padded(values: Array, count: int, filler: float) -> Array:
    """`values` with more rows, up to `count`."""
    more = np.full((count - len(values), *values.shape[1:]), filler, dtype=values.dtype)
    return np.concatenate([values, more])


def repeated(value: object, count: int) -> Texts:
    """An object array that holds `value` in every element."""
    result = np.empty(count, dtype=object)
    result.fill(value)
    return result
