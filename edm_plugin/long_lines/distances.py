"""Which distance each side is combined in, and which rows can take part."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment.reading.values import eccentric_rows
from ..arrays import Floats, Mask, first_given
from ..language import tr
from ..numerics import groups
from ..tables.table import Table
from .notes import Remarks
from .rows import Sides
from .settings import HEIGHTS, REDUCED

RAW = ("measured_distance", "travel_time")


class Distances(NamedTuple):
    """In the user's length unit."""

    by_column: dict[str, Floats]
    leading: Floats  # in the column that most rows of the side have; NaN if a row is not used
    heights: dict[str, Floats]  # for each side that is combined in slope distances


def read_distances(table: Table, sides: Sides, on: Mask, notes: Remarks) -> Distances:
    given = {c: np.where(on, table.numbers(c), np.nan) for c in (*REDUCED, "slope_distance", *RAW)}
    for column, values in given.items():
        problem = tr("a distance of {value} is impossible. If none was measured, leave it empty.")
        table.refuse(values <= 0, column, problem)
    measured = ~np.isnan(first_given(*given.values()))
    _check_ends(table, measured)
    side, size = sides.number, len(sides.first)
    counts = np.array([groups.total(side, ~np.isnan(given[c]), size) for c in REDUCED])
    leading = np.choose(counts.argmax(axis=0)[side], [given[column] for column in REDUCED])
    slope = np.where(counts.sum(axis=0)[side] > 0, np.nan, given["slope_distance"])
    slope, heights = _like_slopes(table, sides, slope)
    leading = np.where(np.isnan(slope), leading, slope)
    notes.fail(on & ~measured, tr("the row holds no distance."))
    notes.fail(
        on & np.isnan(leading),
        tr("the distance is not reduced like the side's others. Run “Reduce distances” first."),
    )
    return Distances({**{c: given[c] for c in REDUCED}, "slope_distance": slope}, leading, heights)


def _check_ends(table: Table, measured: Mask) -> None:
    for column in ("station", "target"):
        problem = tr("the point is not named. Give its id, or disable the row.")
        table.refuse(measured & (table.texts(column) == ""), column, problem)
    problem = tr("both ends of the line are the same point, “{value}”. Correct one of the ids.")
    table.refuse(measured & (table.texts("station") == table.texts("target")), "target", problem)


def _like_slopes(table: Table, sides: Sides, slope: Floats) -> tuple[Floats, dict[str, Floats]]:
    """Slope distances compare only between the same heights over the centres."""
    usable = ~np.isnan(slope) & ~eccentric_rows(table)
    for column in ("station_elevation", "target_elevation"):
        usable &= np.isnan(table.numbers(column))
    first = groups.first(sides.number, usable, len(sides.first))
    heights = {}
    ends = sides.in_order(*(np.nan_to_num(table.numbers(column)) for column in HEIGHTS))
    for column, values in zip(HEIGHTS, ends):
        heights[column] = np.where(first < 0, np.nan, values[first])
        usable &= values == heights[column][sides.number]
    return np.where(usable, slope, np.nan), heights if usable.any() else {}
