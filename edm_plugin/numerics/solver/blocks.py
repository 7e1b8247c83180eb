"""Moving blocks between dense fronts. Their indices ascend, mostly in a few long runs."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints

SLICE_COST = 600  # entries that fancy indexing moves in the time it takes to set up one slice


def add_lower(target: Floats, rows: Ints, columns: Ints, block: Floats) -> None:
    """target[rows, columns] += block, where only what is not above block's diagonal matters."""
    runs = _runs(rows, block.size)
    if runs is None:
        target.ravel()[(rows * target.shape[1])[:, None] + columns] += block
        return
    width = len(columns)
    for index, (start, stop, place) in enumerate(runs):
        for first, last, column in runs[: index + 1]:
            if first < width:
                last = min(last, width)
                part = target[place : place + stop - start, column : column + last - first]
                part += block[start:stop, first:last]


def gather(source: Floats, places: Ints, target: Floats) -> None:
    """target[:] = source[places, places]."""
    runs = _runs(places, target.size // 2)
    if runs is None:
        target[:] = source.take(places, axis=0).take(places, axis=1)
        return
    for start, stop, place in runs:
        strip = source[place : place + stop - start]
        for first, last, column in runs:
            target[start:stop, first:last] = strip[:, column : column + last - first]


def _runs(places: Ints, entries: int) -> list[tuple[int, int, int]] | None:
    """Start, stop and first place of each run; None where slices would not pay."""
    if entries < 12 * SLICE_COST:
        return None
    starts = [0, *(np.flatnonzero(places[1:] - places[:-1] - 1) + 1).tolist()]
    if len(starts) ** 2 * SLICE_COST > 2 * entries:
        return None
    return list(zip(starts, [*starts[1:], len(places)], places[starts].tolist()))
