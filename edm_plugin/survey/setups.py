"""Set-ups, their heights and faces, found from the order of the rows where a table does not say."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, Floats, Ints, Mask, factorise
from ..feedback import Feedback
from ..geodesy.units import GON
from ..language import tr
from ..numerics import groups
from .observations import ObservationRows


def direction_sets(rows: ObservationRows, station: Ints) -> Ints:
    """Equal numbers for the rows whose directions share an orientation; `station` numbers those."""
    if not rows.table.has("set"):
        return station
    names, place = factorise(rows.table.texts("set"))
    return station * len(names) + place


def find_setups(rows: ObservationRows, feedback: Feedback) -> Ints:
    """A new set-up begins with another station, `setup`, instrument or instrument height."""
    table, instrument_height = rows.table, rows.numbers("instrument_height")
    names, labels = rows.station, table.texts("setup")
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
    sighting = groups.numbered(stay, rows.target)
    targets = groups.total(stay, groups.is_first(sighting), size)
    owner = station[groups.first(stay, everywhere, size)]
    stays = groups.total(owner, np.ones(size), size)
    scattered = ((stays > 1) & (2 * groups.total(owner, targets == 1, size) > stays))[station]
    message = tr(
        "The rows of these stations are scattered, and are taken as one set-up for each instrument "
        "height. If they are more, number them in a column “setup”: {stations}."
    )
    feedback.warn_of(message, stations=dict.fromkeys(names[scattered]))
    setup = groups.numbered(station, np.where(scattered, -1, visit), height, instrument)
    several = (groups.total(station, groups.is_first(setup), size) > 1)[station]
    several &= names != ""
    message = tr(
        "These stations are taken as set up more than once, each time with its own orientation. A "
        "column “setup” can say otherwise: {stations}."
    )
    feedback.warn_of(message, stations=dict.fromkeys(names[several]))
    return setup


def _carried(values: Array, given: Mask, stay: Ints) -> Array:
    """Gaps take the last value given during the stay, else the first."""
    source = groups.latest(stay, given)
    first = groups.first(stay, given, len(stay))[stay]
    return values[np.where(given[source] | (first < 0), source, first)]


def filled_down(
    rows: ObservationRows, column: str, group: Ints, wanted: Mask, feedback: Feedback
) -> Floats:
    """A height in the user's unit. Field sheets give it once, not beside every reading."""
    given = rows.numbers(column)
    earlier = given[groups.latest(group, ~np.isnan(given))]
    filled = wanted & np.isnan(given) & ~np.isnan(earlier)
    message = tr(
        "{table}, rows {rows}: the empty {column} is taken from an earlier reading. Write 0 where "
        "there is none."
    )
    rows.table.warn(filled, message.replace("{column}", column), feedback)
    return np.where(filled, earlier, given)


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
