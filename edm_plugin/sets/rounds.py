"""Set-ups, faces and rounds, found from the order of the rows where a table does not say."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, Floats, Ints, Mask
from ..feedback import Feedback
from ..geodesy.units import GON
from ..language import listing, tr
from ..numerics import groups
from ..tables.table import Table


def find_setups(table: Table, instrument_height: Floats, feedback: Feedback) -> Ints:
    """A new set-up begins with another station, `setup`, instrument or instrument height."""
    names, labels = table.texts("station"), table.texts("setup")
    station = groups.numbered(names, labels)
    visit = np.cumsum(np.diff(station, prepend=station[:1]) != 0)
    visit[labels != ""] = -1
    stay = groups.numbered(station, visit)
    height = _carried(instrument_height, ~np.isnan(instrument_height), stay)
    height[labels != ""] = 0
    instrument = table.texts("instrument")
    instrument = _carried(instrument, instrument != "", stay)
    # A table sorted by something else returns to a station for one target at a time.
    size, everywhere = groups.size_of(stay), np.ones(len(table), dtype=bool)
    sighting = groups.numbered(stay, table.texts("target"))
    targets = groups.total(stay, groups.occurrence(sighting) == 0, size)
    owner = station[groups.first(stay, everywhere, size)]
    stays = groups.total(owner, np.ones(size), size)
    scattered = ((stays > 1) & (2 * groups.total(owner, targets == 1, size) > stays))[station]
    if scattered.any():
        feedback.warn(
            tr(
                "The rows of these stations are scattered, and are taken as one set-up for each "
                "instrument height. If they are more, number them in a column “setup”: {stations}."
            ).format(stations=listing(dict.fromkeys(names[scattered])))
        )
    setup = groups.numbered(station, np.where(scattered, -1, visit), height, instrument)
    several = (groups.total(station, groups.occurrence(setup) == 0, size) > 1)[station]
    several &= names != ""
    if several.any():
        feedback.warn(
            tr(
                "These stations are taken as set up more than once, each time with its own "
                "orientation. A column “setup” can say otherwise: {stations}."
            ).format(stations=listing(dict.fromkeys(names[several])))
        )
    return setup


def _carried(values: Array, given: Mask, stay: Ints) -> Array:
    """Gaps take the last value given during the stay, else the first."""
    source = groups.latest(stay, given)
    first = groups.first(stay, given, len(stay))[stay]
    return values[np.where(given[source] | (first < 0), source, first)]


def find_faces(sight: Ints, direction: Floats, stated: Floats) -> Mask:
    """Face II. Unless stated, the face changes where a direction jumps by half a circle."""
    second = stated == 2
    if not (np.isnan(stated) & ~np.isnan(direction)).any():
        return np.asarray(second)
    rows = np.flatnonzero(~np.isnan(direction))
    before: dict[int, tuple[float, bool]] = {}
    for row, key, value, face in zip(
        rows.tolist(), sight[rows].tolist(), direction[rows].tolist(), stated[rows].tolist()
    ):
        turned = face == 2
        if math.isnan(face) and key in before:
            jump = abs(math.remainder(value - before[key][0], math.tau))
            if min(jump, math.pi - jump) < GON:
                second[row] = turned = before[key][1] != (jump > GON)
        before[key] = value, turned
    return np.asarray(second)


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
    once = groups.occurrence(target) == 0
    repeats = groups.total(trial, once & (groups.total(target, again, len(same)) > 0)[target], size)
    real = (repeats >= 2) & (2 * repeats >= groups.total(trial, once, size))
    result = np.empty_like(order)
    result[order] = np.cumsum(opens | (np.array(begins, dtype=bool) & real[trial])) - 1
    return groups.numbered(result)
