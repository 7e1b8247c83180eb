"""A priori standard deviations: from the row, else from its instrument, else from the settings."""

from __future__ import annotations

import numpy as np

from ..adjustment.settings import AdjustmentSettings
from ..arrays import Floats, Mask, first_given
from ..feedback import Feedback
from ..geodesy.units import MGON, MM, PPM
from ..kinds import IS_ANGULAR, IS_COORDINATE, IS_DISTANCE, IS_ZENITH, Kind
from ..language import tr
from ..tables.table import Table
from .instruments import Instruments


def read_sd(
    table: Table,
    kind: Kind,
    values: Floats,
    used: Mask,
    instruments: Instruments,
    settings: AdjustmentSettings,
    feedback: Feedback,
) -> Floats:
    """For every row of the table, in metres or radians. Only the `used` rows are checked."""
    column = "sd_distance" if IS_DISTANCE[kind] else f"sd_{kind.column}"
    own = table.numbers(column) * (settings.units.angle.small if IS_ANGULAR[kind] else MM)
    table.refuse(
        used & (own <= 0),
        column,
        tr(
            "the standard deviation {value} is zero or negative. Give a positive value, or leave "
            "the cell empty for the default."
        ),
    )
    table.refuse(
        used & ((own < 1e-13) | (own > 1e7)),
        column,
        tr("the standard deviation {value} is beyond reason. Check the value and its unit."),
    )
    if IS_COORDINATE[kind]:
        problem = tr("an observed coordinate needs a standard deviation. Give it in mm.")
        table.refuse(used & np.isnan(own), column, problem)
        return own
    if kind == Kind.HEIGHT_DIFFERENCE:
        return first_given(own, _levelling(table, used & np.isnan(own), settings, feedback))
    sd = first_given(own, _default(kind, values, instruments, settings))
    table.refuse(
        used & ~(sd > 0),
        "instrument",
        tr("the instrument “{value}” has a standard deviation of zero. Give it a positive one."),
    )
    return sd


def _default(
    kind: Kind, values: Floats, instruments: Instruments, settings: AdjustmentSettings
) -> Floats:
    if IS_DISTANCE[kind]:
        general = settings.sd_distance * MM + settings.sd_ppm * PPM * values
        return first_given(instruments.sd_distance(values), general)
    if not IS_ANGULAR[kind]:
        return np.full(len(values), settings.sd_vector * MM)
    column = "sd_zenith" if IS_ZENITH[kind] else "sd_direction"
    chosen = getattr(settings, column)
    sd = first_given(
        instruments.per_row(column), MGON if chosen is None else chosen * settings.units.angle.small
    )
    return sd * np.sqrt(2) if kind == Kind.ANGLE else sd


def _levelling(
    table: Table, used: Mask, settings: AdjustmentSettings, feedback: Feedback
) -> Floats:
    lengths = table.numbers("levelling_length") * settings.units.length.metres
    table.refuse(
        used & (lengths <= 0),
        "levelling_length",
        tr("a length of {value} gives no standard deviation. Give the length that was levelled."),
    )
    missing = np.count_nonzero(used & np.isnan(lengths))
    if missing:
        feedback.warn(
            tr(
                "Height differences with neither a levelling_length nor a standard deviation "
                "are weighted as 1 km: {count}."
            ).format(count=missing)
        )
    if np.count_nonzero(used) > missing and not (lengths[used] > 15).any():
        feedback.warn(
            tr(
                "No levelling_length exceeds 15 m. If they are kilometres, convert them: the "
                "column has the unit of all other distances."
            )
        )
    return settings.sd_levelling * MM * np.sqrt(np.abs(first_given(lengths, 1000.0)) / 1000)
