"""The table of transits, read as directions in the frame that turns with the Earth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Ints, factorise, first_given
from ..errors import InputError
from ..geodesy.units import ARC_SECOND, DEGREE, AngleUnit
from ..language import tr
from ..survey.rows import Rows
from ..tables.table import Table

REQUIRED = ("station", "right_ascension", "declination", "sidereal_time")
COLUMNS = (*REQUIRED, "set", "enabled", "altitude_offset", "pole_x", "pole_y")
LARGEST_POLE = 1.0  # ″; anything larger is likely in milliseconds of arc
LARGEST_OFFSET = 3600.0  # ″


class Transits(NamedTuple):
    """One element per row."""

    stars: Floats  # (n, 3) unit vectors; x to Greenwich, z to the conventional pole
    offsets: Floats  # of the thread, above the set's altitude
    sets: Ints  # numbered from 0, without gaps
    aberration: float  # at the equator; 0 where the stars' places include it

    def at(self, rows: Array) -> Transits:
        sets = np.unique(self.sets[rows], return_inverse=True)[1]
        return Transits(self.stars[rows], self.offsets[rows], sets, self.aberration)


def read_transits(rows: Rows, pole: tuple[float, float], aberration: float) -> Transits:
    """`pole` is in arc seconds, for the rows that give none."""
    table = rows.table
    table.require(*REQUIRED)
    if not rows.enabled.any():
        raise InputError(tr("{table} has no enabled rows.").format(table=table.name))
    empty = tr("the cell is empty. Fill it, or disable the row.")
    for column in REQUIRED:
        table.refuse(table.texts(column) == "", column, empty)
    declination = table.angles("declination", AngleUnit.DEGREES)
    refuse_outside(table, "declination", declination / DEGREE, (-90, 90), "°")
    # A night's sidereal time may be counted on beyond 24 h.
    longitude = _hours(table, "right_ascension", 24) - _hours(table, "sidereal_time", 48)
    x, y = (
        _arc_seconds(table, column, default, LARGEST_POLE)
        for column, default in zip(("pole_x", "pole_y"), pole)
    )
    stars = _to_conventional_pole(unit_vectors(longitude, declination), x, y)
    offsets = _arc_seconds(table, "altitude_offset", 0.0, LARGEST_OFFSET)
    return Transits(stars, offsets, factorise(table.texts("set"))[1], aberration)


def unit_vectors(longitude: Floats, latitude: Floats) -> Floats:
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])


def refuse_outside(
    table: Table, column: str, values: Floats, limits: tuple[float, float], unit: str
) -> None:
    problem = tr("“{value}” is not between {low} and {high} {unit}. Check it and its unit.").format(
        value="{value}", low=f"{limits[0]:g}", high=f"{limits[1]:g}", unit=unit
    )
    table.refuse((values < limits[0]) | (values > limits[1]), column, problem)


def _hours(table: Table, column: str, most: float) -> Floats:
    in_degrees = np.array(["°" in text or "º" in text for text in table.texts(column)], dtype=bool)
    table.refuse(in_degrees, column, tr("“{value}” is in degrees. Write hours, like 20:37:08.25."))
    angles = table.angles(column, AngleUnit.DEGREES)
    refuse_outside(table, column, angles / DEGREE, (0, most), "h")
    return 15 * angles


def _arc_seconds(table: Table, column: str, default: float, most: float) -> Floats:
    values = first_given(table.numbers(column), default)
    refuse_outside(table, column, values, (-most, most), "″")
    return values * ARC_SECOND


def _to_conventional_pole(stars: Floats, x: Floats, y: Floats) -> Floats:
    """The axis of rotation lies x towards Greenwich and y towards 90° west of that pole."""
    a, b, c = stars.T
    return np.column_stack([a + x * c, b - y * c, c - x * a + y * b])
