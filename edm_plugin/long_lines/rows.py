"""What both methods ask of the rows: which are switched on, and which side each measures."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Ints, Mask, Numbering
from ..kinds import LABELS
from ..numerics import groups
from ..tables.table import Table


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


def read_sides(table: Table) -> Sides:
    table.require("station", "target")
    points = Numbering()
    start, end = (points.of(table.texts(column)) for column in ("station", "target"))
    number = groups.numbered(np.minimum(start, end), np.maximum(start, end))
    first = np.unique(number, return_index=True)[1]
    return Sides(number, first, start != start[first[number]])


def switched_on(table: Table, label: str) -> Mask:
    """The enabled rows whose column `disable` does not name this kind of value."""
    enabled = table.switches("enabled", True)
    off = table.words("disable", tuple(dict.fromkeys(LABELS))).get(label)
    return enabled if off is None else enabled & ~off
