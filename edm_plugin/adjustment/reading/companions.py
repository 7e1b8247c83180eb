"""A slope distance and a zenith angle of one row, where only one of the two can be adjusted."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Floats, Mask, first_given
from ...feedback import Feedback
from ...geodesy.atmosphere.ray import coefficient_at_station
from ...geodesy.ellipsoid import MEAN_RADIUS
from ...kinds import Kind
from ...language import tr
from ...survey.instruments import Instruments
from ...survey.precision import read_sd
from ...tables.table import Table
from ..settings import AdjustmentSettings, Dimension
from .values import Values


def read_refraction(table: Table) -> Floats:
    return coefficient_at_station(table.numbers("refraction"), table.numbers("target_refraction"))


def pair_slopes_and_zeniths(
    values: Values, dimension: Dimension, usable: Mask, settings: AdjustmentSettings
) -> dict[Kind, Floats]:
    """Where only one of the two can be adjusted, the other completes it."""
    slope, zenith = values[Kind.SLOPE_DISTANCE], values[Kind.ZENITH]
    if dimension == Dimension.PLANE:
        both = ~np.isnan(slope + zenith) & usable & (values.on(Kind.ZENITH) | ~values.enabled)
        values.move(Kind.SLOPE_DISTANCE, Kind.SLOPE_BY_ZENITH, both)
        return {Kind.SLOPE_BY_ZENITH: np.minimum(zenith, 2 * np.pi - zenith)}
    if dimension == Dimension.HEIGHTS:
        level = values[Kind.HORIZONTAL_DISTANCE]
        one_less_k = 1 - first_given(read_refraction(values.table), settings.refraction)
        halfway = np.minimum(zenith, 2 * np.pi - zenith)
        halfway -= one_less_k * level / (2 * MEAN_RADIUS) * (not settings.flat_earth)
        slope = first_given(
            np.where(usable, slope, np.nan), level / np.maximum(np.sin(halfway), 1e-9)
        )
        slope[values.enabled & ~values.on(Kind.SLOPE_DISTANCE)] = np.nan
        values.move(Kind.ZENITH, Kind.ZENITH_BY_SLOPE, ~np.isnan(slope + zenith))
        return {Kind.ZENITH_BY_SLOPE: slope}
    return {}


def sd_with_companion(
    kind: Kind,
    own: dict[str, Array],
    table: Table,
    instruments: Instruments,
    settings: AdjustmentSettings,
    feedback: Feedback,
) -> Floats:
    """The standard deviation, with what the paired value's own error adds to it."""
    value, paired_value, used = own["observed"], own["paired_value"], own["used"]
    by_zenith = kind == Kind.SLOPE_BY_ZENITH
    other = Kind.ZENITH if by_zenith else Kind.SLOPE_DISTANCE
    sd = read_sd(table, other, paired_value, used, instruments, settings, feedback)
    zenith = paired_value if by_zenith else value
    problem = tr("a sight along the plumb line fits only a spatial adjustment. Disable the row.")
    table.refuse(used & (np.abs(np.sin(zenith)) < 1e-4), "zenith", problem)
    with np.errstate(divide="ignore", invalid="ignore"):
        lever = (value if by_zenith else 1 / paired_value) / np.tan(zenith)
    return np.asarray(np.hypot(own["sd"], lever * sd))
