"""Which side each row measures, forward or back."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Ints, Mask, Numbering
from ..numerics import groups
from .observations import ObservationRows


class Sides(NamedTuple):
    number: Ints  # the same for both directions, in order of first appearance
    first: Ints  # each side's first row
    back: Mask  # the row runs against its side's first one

    def in_order(self, at_station: Array, at_target: Array) -> tuple[Array, Array]:
        """The values at the side's start and end, whichever way a row runs."""
        return (
            np.where(self.back, at_target, at_station),
            np.where(self.back, at_station, at_target),
        )


def read_sides(rows: ObservationRows) -> Sides:
    rows.table.require("station", "target")
    points = Numbering()
    start, end = points.of(rows.station), points.of(rows.target)
    number = groups.numbered(groups.line_keys(start, end, len(points)))
    first = np.unique(number, return_index=True)[1]
    return Sides(number, first, start != start[first[number]])
