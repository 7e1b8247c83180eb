"""The angles and lengths of the observations, as the coefficient of refraction needs them."""

from __future__ import annotations

import numpy as np

from ..adjustment.settings import AdjustmentSettings
from ..arrays import Floats, Mask, first_given, wrap
from ..feedback import Feedback
from ..geodesy.units import NANOSECOND_AND_BACK
from ..kinds import Kind
from ..language import tr
from ..reduction.reduce import DISTANCES
from ..reduction.settings import ReductionSettings
from ..reduction.sightlines import Measures, locate
from ..survey.instruments import Instruments
from ..survey.precision import read_sd
from ..survey.stations import Stations
from ..tables.table import Table
from .bending import Sights
from .rows import switched_on

STEEPEST = 0.01  # the sine of a zenith angle; a plumb sight is not bent


class Lengths:
    """The distance columns in metres."""

    def __init__(self, table: Table, metres: float) -> None:
        on = switched_on(table, "distance")
        self.by_column: dict[str, Floats] = {}
        problem = tr("a distance of {value} is impossible. If none was measured, leave it empty.")
        for column in DISTANCES:
            factor = NANOSECOND_AND_BACK if column == "travel_time" else metres
            self.by_column[column] = np.where(on, table.numbers(column) * factor, np.nan)
            table.refuse(self.by_column[column] <= 0, column, problem)

    def first(self, *columns: str) -> Floats:
        return first_given(*(self.by_column[column] for column in columns))


def read_sights(
    table: Table,
    points: Stations,
    lengths: Lengths,
    eccentric: Mask,
    devices: Instruments,
    settings: ReductionSettings,
    precision: AdjustmentSettings,
    feedback: Feedback,
) -> Sights:
    """Of an eccentric row's distances, only the slope distance belongs to its angle."""
    enabled, zenith = table.switches("enabled", True), _zeniths(table, settings)
    positions = np.vstack([points.positions, [np.nan, np.nan]])
    start, end = (positions[points.index(table.texts(c))] for c in ("station", "target"))
    rough = first_given(lengths.first(*DISTANCES), np.hypot(*(end - start).T))
    sloping = ~np.isnan(lengths.first(*DISTANCES[:4]))
    measures = Measures(enabled, np.where(enabled & (rough > 0), rough, np.nan), sloping)
    lines = locate(table, points, measures, settings, feedback)
    course = lines.course
    zenith = np.where(lines.onto_itself | lines.without_target, np.nan, zenith + lines.start.tilt)

    mark, above = lengths.first("mark_distance"), lines.end.above_mark
    step = lines.start.above_mark - above
    by_marks = np.sqrt(np.maximum(mark**2 - (step * np.sin(zenith)) ** 2, 0))
    by_marks += above * mark * np.sin(zenith) ** 2 / course.radius - step * np.cos(zenith)
    grid = first_given(lengths.first("grid_distance"), course.grid_length)
    arc = first_given(lengths.first("ellipsoid_distance"), grid / course.scale)
    by_marks, level, arc = (
        np.where(eccentric | (values <= 0), np.nan, values)
        for values in (by_marks, lengths.first("horizontal_distance"), arc)
    )
    sd = read_sd(table, Kind.ZENITH, zenith, ~np.isnan(zenith), devices, precision, feedback)
    slope = first_given(lengths.first("slope_distance"), by_marks)
    return Sights(lines, zenith, np.where(np.isnan(zenith), np.nan, sd), slope, level, arc)


def _zeniths(table: Table, settings: ReductionSettings) -> Floats:
    reading = table.angles("zenith", settings.units.angle)
    reading = np.where(switched_on(table, "zenith"), reading, np.nan)
    problem = tr("{value} is negative. Give the angle from the zenith, not from the horizon.")
    table.refuse(reading < 0, "zenith", problem)
    problem = tr("{value} is more than a full circle. Check the value and the angle unit.")
    table.refuse(reading > 2 * np.pi + 1e-9, "zenith", problem)
    return np.where(np.abs(np.sin(reading)) < STEEPEST, np.nan, np.abs(wrap(reading)))
