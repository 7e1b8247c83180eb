"""Rounds, found from the order of the rows where a table does not say."""

from __future__ import annotations

import numpy as np

from ..arrays import Ints, Mask
from ..numerics import groups


def find_rounds(circle: Ints, sight: Ints, second: Mask) -> Ints:
    """The rounds within each `circle`, the directions that the table gives one orientation.

    A round begins where a target comes up again in the same face. It counts only if it repeats
    two targets and half of its own: one bad sighting must not turn the new points after it.
    """
    order = np.argsort(circle, kind="stable")
    circle, sight = circle[order], sight[order]
    pointing = 2 * sight + second[order]
    opens = np.diff(circle, prepend=-1) != 0
    begins, previous = opens.tolist(), -1
    seen: set[int] = set()
    for row, key in enumerate(pointing.tolist()):
        if begins[row] or (key in seen and key != previous):
            begins[row], seen = True, set()
        seen.add(key)
        previous = key
    trial = np.cumsum(begins, dtype=np.intp) - 1
    size = groups.size_of(trial)
    same = groups.numbered(circle, pointing)
    again = trial[groups.first(same, np.ones(len(same), dtype=bool), len(same))[same]] < trial
    target = groups.numbered(trial, sight)
    once = groups.is_first(target)
    repeats = groups.total(trial, once & (groups.total(target, again, len(same)) > 0)[target], size)
    real = (repeats >= 2) & (2 * repeats >= groups.total(trial, once, size))
    result = np.empty_like(order)
    result[order] = np.cumsum(opens | (np.array(begins, dtype=bool) & real[trial])) - 1
    return groups.numbered(result)
