"""Statistics of many groups at once. A group is a number from 0 to below `size`."""

from __future__ import annotations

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


def size_of(group: Ints) -> int:
    return int(group.max(initial=-1)) + 1


def total(group: Ints, values: Array, size: int) -> Floats:
    return np.bincount(group, values, size).astype(float)


def ratio(above: Floats, below: Floats) -> Floats:
    """NaN where `below` is not positive."""
    return above / np.where(below > 0, below, np.nan)


def mean(group: Ints, values: Floats, size: int) -> Floats:
    """Of the values that are given; NaN without any."""
    given = ~np.isnan(values)
    return ratio(total(group, np.where(given, values, 0), size), total(group, given, size))


def median(group: Ints, values: Floats, size: int) -> Floats:
    """Of the values that are given; NaN without any."""
    given = ~np.isnan(values)
    group, values = group[given], values[given]
    by_value = np.argsort(values)
    ordered = np.append(values[by_value[np.argsort(group[by_value], kind="stable")]], np.nan)
    count = np.bincount(group, minlength=size)
    start = np.cumsum(count) - count
    middle = (ordered[start + (count - 1) // 2] + ordered[start + count // 2]) / 2
    return np.where(count > 0, middle, np.nan)


def circular_median(group: Ints, angles: Floats, size: int) -> Floats:
    centre = np.arctan2(total(group, np.sin(angles), size), total(group, np.cos(angles), size))
    return np.asarray(centre + median(group, wrap(angles - centre[group]), size))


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
