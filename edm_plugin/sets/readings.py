"""A table's readings in metres and radians, and which of them belong together."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, Mask, first_given
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy.units import NANOSECOND_AND_BACK, Units
from ..language import listing, tr
from ..numerics import groups
from ..reduction import centring
from ..survey import weather
from ..tables.table import Table
from .rounds import find_faces, find_setups

DISTANCES = (
    "slope_distance", "measured_distance", "travel_time", "horizontal_distance", "mark_distance",
    "ellipsoid_distance", "grid_distance",
)  # fmt: skip
"""The first that a row has is tested; all are averaged over the same rows."""

CONDITIONS = (
    *(column for column in weather.COLUMNS if column != "pressure_unit"),
    "applied_ppm", "fallback_ppm", "refraction", "target_refraction",
)  # fmt: skip
"""Averaged with the distances, whose corrections are linear in them."""

_CONSTANTS = ("additive_constant", "applied_constant", "scale_ppm")
_MARKS = ("station_elevation", "target_elevation", *centring.COLUMNS)
_NOT_AVERAGED = (
    "azimuth", "angle", "height_difference", "d_east", "d_north", "d_height", "observed_east",
    "observed_north", "observed_height", "disable",
)  # fmt: skip
_FACES = {"1": 1, "2": 2, "I": 1, "II": 2, "L": 1, "R": 2}

COLUMNS = (
    "station", "target", "setup", "set", "face", "enabled", "instrument", "direction", "zenith",
    *DISTANCES, "instrument_height", "target_height", "sd_direction", "sd_zenith", "sd_distance",
    *_CONSTANTS, *CONDITIONS,
)  # fmt: skip


class Readings:
    """A value for each row of the table; angles are turned to face I.

    A `sight` is a set-up and a target, and has one direction. A `line` is a row of the result:
    a sight's readings with the same heights and constants. Rows that are not `active` are copied.
    """

    def __init__(self, table: Table, units: Units, feedback: Feedback) -> None:
        table.require("station", "target")
        if not any(map(table.has, ("direction", "zenith", *DISTANCES))):
            raise InputError(
                tr(
                    "{table} has nothing to average. Name a column direction, zenith or "
                    "slope_distance, or choose it in the field parameters."
                ).format(table=table.name)
            )
        self.enabled = table.switches("enabled", True)
        self.table = table = table.excusing(~self.enabled)
        self.units = units
        self.station, self.target = table.texts("station"), table.texts("target")
        self.active = self.enabled & (self.station != "") & (self.target != "")
        self.heights = {c: table.numbers(c) for c in ("instrument_height", "target_height")}
        self.setup = find_setups(table, self.heights["instrument_height"], feedback)
        self.instrument = groups.numbered(table.texts("instrument"))
        self._alone = np.where(self.active, -1, np.arange(len(table)))
        self.sight = groups.numbered(self.setup, self.target, self._alone)
        self.circle = groups.numbered(self.setup, table.texts("set"))
        feedback.check()
        self._read_angles()
        self._read_distances()
        feedback.check()
        self._fill_heights(feedback)
        self.line = self._find_lines()

    def disabled(self, kind: str) -> Mask:
        """The rows whose column `disable` names this kind."""
        return np.array([kind in text.lower() for text in self.table.texts("disable")], dtype=bool)

    def _read_angles(self) -> None:
        table, angles = self.table, []
        for column in ("direction", "zenith"):
            angles.append(np.where(self.active, table.angles(column, self.units.angle), np.nan))
            table.refuse(
                np.abs(angles[-1]) > 2 * np.pi + 1e-9,
                column,
                tr("{value} is more than a full circle. Check the value and the angle unit."),
            )
        direction, zenith = angles
        table.refuse(
            zenith < 0,
            "zenith",
            tr("{value} is negative. Give the angle from the zenith, not from the horizon."),
        )
        stated = np.where(np.isnan(zenith), table.choices("face", _FACES), 1 + (zenith > np.pi))
        self.second = find_faces(groups.numbered(self.circle, self.sight), direction, stated)
        self.direction = np.where(
            self.disabled("direction"), np.nan, direction - np.pi * self.second
        )
        self.zenith = np.where(self.second, 2 * np.pi - zenith, zenith)

    def _read_distances(self) -> None:
        self.distances = {c: self.table.numbers(c) for c in DISTANCES if self.table.has(c)}
        self.distance = np.full(len(self.table), np.nan)
        for column, values in self.distances.items():
            self.table.refuse(
                self.active & ((values <= 0) | (values > 1e8)),
                column,
                tr("a distance of {value} is impossible. If none was measured, leave it empty."),
            )
            unit = NANOSECOND_AND_BACK if column == "travel_time" else self.units.length.metres
            self.distance = first_given(self.distance, np.where(self.active, values, np.nan) * unit)

    def _fill_heights(self, feedback: Feedback) -> None:
        """Field sheets give a height once, not beside every reading."""
        for column, group in (("instrument_height", self.setup), ("target_height", self.sight)):
            given = self.heights[column]
            filled = given[groups.latest(group, ~np.isnan(given))]
            rows = self.active & np.isnan(given) & ~np.isnan(filled)
            self.heights[column] = np.where(rows, filled, given)
            if rows.any():
                feedback.warn(
                    tr(
                        "{table}, rows {rows}: the empty {column} is taken from an earlier "
                        "reading. Write 0 where there is none."
                    ).format(
                        table=self.table.name,
                        rows=listing(self.table.row_numbers[rows]),
                        column=column,
                    )
                )

    def _find_lines(self) -> Ints:
        table, apart = self.table, self._alone.copy()
        for column in filter(table.has, _NOT_AVERAGED):
            rows = np.flatnonzero(table.texts(column) != "")
            apart[rows] = rows
        marks = (table.texts(column) for column in _MARKS if table.has(column))
        aim = groups.numbered(self.sight, apart, *self.heights.values(), *marks)
        constants: list[Floats] = [table.numbers(column) for column in _CONSTANTS]
        recipe = groups.numbered(
            np.isnan(table.numbers("applied_ppm")),
            table.texts("pressure_unit"),
            *constants,
            *map(np.isnan, self.distances.values()),
        )
        # A reading without a distance joins the first that has one.
        measured = ~np.isnan(self.distance)
        leader = groups.first(aim, measured, len(aim))[aim]
        return groups.numbered(
            aim, np.where(measured, recipe, np.where(leader < 0, -1, recipe[leader]))
        )
