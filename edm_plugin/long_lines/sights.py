"""The angles and lengths of the observations, as the coefficient of refraction needs them."""

from __future__ import annotations

import numpy as np

from ..arrays import first_given
from ..feedback import Feedback
from ..kinds import Kind
from ..reduction.settings import ReductionSettings
from ..reduction.sightlines import locate
from ..survey.observations import DISTANCES, ObservationRows
from ..survey.precision import Weighting
from ..survey.stations import Stations
from .from_zeniths import Sights

STEEPEST = 0.01  # the sine of a zenith angle; a plumb sight is not bent


def read_sights(
    rows: ObservationRows,
    points: Stations,
    weighting: Weighting,
    settings: ReductionSettings,
    feedback: Feedback,
) -> Sights:
    """Of an eccentric row's distances, only the slope distance belongs to its angle."""
    rows.check(*DISTANCES, "zenith")
    positions = np.vstack([points.positions, [np.nan, np.nan]])
    start, end = (positions[points.index(ids)] for ids in (rows.station, rows.target))
    rough = first_given(rows.measured(*DISTANCES), np.hypot(*(end - start).T))
    rough = np.where(rows.enabled & (rough > 0), rough, np.nan)
    lines = locate(rows, points, rough, settings, feedback)
    line = lines.line
    useless = lines.onto_itself | lines.without_target | (np.sin(rows.zenith) < STEEPEST)
    zenith = np.where(useless, np.nan, rows.zenith + lines.start.tilt)

    mark, above = rows.measured("mark_distance"), lines.end.above_mark
    step = lines.start.above_mark - above
    by_marks = np.sqrt(np.maximum(mark**2 - (step * np.sin(zenith)) ** 2, 0))
    by_marks += above * mark * np.sin(zenith) ** 2 / line.radius - step * np.cos(zenith)
    grid = first_given(rows.measured("grid_distance"), line.grid_length)
    arc = first_given(rows.measured("ellipsoid_distance"), grid / line.scale)
    by_marks, level, arc = (
        np.where(rows.eccentric | (values <= 0), np.nan, values)
        for values in (by_marks, rows.measured("horizontal_distance"), arc)
    )
    sd = weighting.sd(Kind.ZENITH, zenith, ~np.isnan(zenith))
    slope = first_given(rows.measured("slope_distance"), by_marks)
    return Sights(lines, zenith, np.where(np.isnan(zenith), np.nan, sd), slope, level, arc)
