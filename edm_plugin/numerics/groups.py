"""Statistics of many groups at once. A group is a number from 0 to below `size`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array, Floats, Ints, Mask, factorise, wrap


def numbered(*keys: Array) -> Ints:
    """Equal numbers for rows that agree in all keys, in order of first appearance."""
    joint = np.zeros(len(keys[0]), dtype=np.intp)
    for key in keys:
        if key.dtype == object:
            place = factorise(key)[1]
        else:
            filled = np.where(np.isnan(key), np.inf, key) if key.dtype.kind == "f" else key
            if (filled == filled[:1]).all():
                continue
            place = np.unique(filled, return_inverse=True)[1]
        joint = np.unique(joint * len(key) + place, return_inverse=True)[1]
    return np.argsort(np.argsort(np.unique(joint, return_index=True)[1]))[joint]


def line_keys(start: Ints, end: Ints, count: int) -> Ints:
    """One number for each line, whichever way it runs."""
    return np.asarray(np.minimum(start, end) * count + np.maximum(start, end))


def size_of(group: Ints) -> int:
    return int(group.max(initial=-1)) + 1


def total(group: Ints, values: Array, size: int) -> Floats:
    return np.bincount(group, values, size).astype(float)


def complex_total(group: Ints, values: Array, size: int) -> Array:
    return total(group, values.real, size) + 1j * total(group, values.imag, size)


def ratio(above: Floats, below: Floats) -> Floats:
    """NaN where `below` is not positive."""
    return above / np.where(below > 0, below, np.nan)


def mean(group: Ints, values: Floats, size: int) -> Floats:
    """Of the values that are given; NaN without any."""
    given = ~np.isnan(values)
    return ratio(total(group, np.where(given, values, 0), size), total(group, given, size))


def median(group: Ints, values: Floats, size: int, *, lower: bool = False) -> Floats:
    """Of the values that are given; NaN without any. The `lower` median is one of the values."""
    found, below, above = middles(group, values)
    result = np.full(size, np.nan)
    result[found] = below if lower else (below + above) / 2
    return result


def circular_median(group: Ints, angles: Floats, size: int, *, lower: bool = False) -> Floats:
    """The median of angles in radians, taken about their mean direction."""
    centre = np.arctan2(total(group, np.sin(angles), size), total(group, np.cos(angles), size))
    return np.asarray(centre + median(group, wrap(angles - centre[group]), size, lower=lower))


def median_at(keys: Ints, values: Floats, wanted: Ints) -> Floats:
    """The lower median of each wanted key's values; NaN without any. Keys need not be dense."""
    found, below, _ = middles(keys, values)
    return look_up(found, below, wanted)


def middles(keys: Ints, values: Floats) -> tuple[Ints, Floats, Floats]:
    """The keys that have a value, in order, and the lower and the upper median of each."""
    given = ~np.isnan(values)
    # Complex numbers sort by their real part first, and faster than a sort by two keys.
    pairs = np.column_stack([keys[given], values[given]]).astype(float).view(complex).ravel()
    pairs.sort(kind="stable")
    start = np.flatnonzero(np.diff(pairs.real, prepend=-1))
    count = np.diff(start, append=len(pairs))
    below, above = pairs[start + (count - 1) // 2], pairs[start + count // 2]
    return below.real.astype(np.intp), below.imag, above.imag


def look_up(keys: Ints, values: Floats, wanted: Ints) -> Floats:
    """The values of some of the ascending `keys`; NaN for one that is not there."""
    place = np.searchsorted(keys, wanted)
    return np.where(np.append(keys, -1)[place] == wanted, np.append(values, 0.0)[place], np.nan)


def present(size: int, *groups: Ints) -> Mask:
    """The groups that occur in any of the arrays, in which -1 stands for none."""
    marked = np.zeros(size + 1, dtype=bool)
    for group in groups:
        marked[group] = True
    return marked[:-1]


def is_first(keys: Ints) -> Mask:
    """The rows whose key no earlier row has."""
    return present(len(keys), np.unique(keys, return_index=True)[1])


def split(group: Ints, rows: Ints) -> list[Ints]:
    """The given rows, in one array for each group."""
    rows = rows[np.argsort(group[rows], kind="stable")]
    return np.split(rows, np.flatnonzero(np.diff(group[rows])) + 1)


def first(group: Ints, among: Mask, size: int) -> Ints:
    """Each group's first row among the marked ones; -1 without any."""
    rows = np.flatnonzero(among)
    found, place = np.unique(group[rows], return_index=True)
    result = np.full(size, -1, dtype=np.intp)
    result[found] = rows[place]
    return result


def latest(group: Ints, among: Mask) -> Ints:
    """For each row, its group's last marked row up to itself; the row itself without any."""
    order = np.argsort(group, kind="stable")
    source = order[np.maximum.accumulate(np.where(among[order], np.arange(len(group)), 0))]
    result = np.empty_like(order)
    result[order] = np.where(among[source] & (group[source] == group[order]), source, order)
    return result


def occurrence(group: Ints) -> Ints:
    """How many earlier rows each row's group has."""
    order = np.argsort(group, kind="stable")
    count = np.bincount(group)
    result = np.empty_like(order)
    result[order] = np.arange(len(group)) - (np.cumsum(count) - count)[group[order]]
    return result


def pairs_within(keys: Ints, reach: int) -> tuple[Ints, Ints]:
    """Each element with the next few of the same key, so that large groups stay cheap."""
    order = np.argsort(keys, kind="stable")
    ordered, first, second = keys[order], [], []
    for step in range(1, reach + 1):
        same = np.flatnonzero(ordered[step:] == ordered[:-step])
        first.append(order[same])
        second.append(order[same + step])
    return np.concatenate(first), np.concatenate(second)


class Lists:
    """The rows of some columns by group, as plain tuples for loops over single points."""

    def __init__(self, groups: Ints, count: int, columns: Sequence[Array]) -> None:
        order = np.argsort(groups, kind="stable")
        self._bounds = np.searchsorted(groups[order], np.arange(count + 1)).tolist()
        self._columns = [column[order] for column in columns]
        self._rows: dict[int, list[Any]] = {}

    def __getitem__(self, group: int) -> list[Any]:
        rows = self._rows.get(group)
        if rows is None:
            rows = self._rows[group] = list(zip(*(part.tolist() for part in self.arrays(group))))
        return rows

    def arrays(self, group: int) -> list[Array]:
        start, stop = self._bounds[group : group + 2]
        return [column[start:stop] for column in self._columns]
