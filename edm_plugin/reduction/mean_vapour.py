"""What the choice of a mean vapour pressure does to a distance."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..geodesy.atmosphere.air import Air
from ..geodesy.atmosphere.path import LEAST_RISE, PathModel, Ray
from ..geodesy.atmosphere.vapour import VapourModel, mean_vapour_pressures
from ..geodesy.units import MM, PPM
from ..language import tr
from ..survey.notes import Notes
from ..survey.weather import pressure_units
from ..tables.table import Table
from .settings import ReductionSettings

OUTPUTS = ("mean_vapour_pressure", "vapour_spread")


def mean_vapour(
    table: Table,
    ends: tuple[Air, Air],
    refractivity: Callable[[Air], Floats],
    ray: Ray,
    settings: ReductionSettings,
    notes: Notes,
) -> tuple[Floats, dict[str, Floats]]:
    """The shift of N against an evenly changing vapour pressure, and the columns `OUTPUTS`.

    Without weather at both ends the shift is 0, and the columns are NaN.
    """
    middle = Air(*((a + b) / 2 for a, b in zip(*ends)))
    if not middle.measured.any():
        return np.zeros(len(table)), {c: np.full(len(table), np.nan) for c in OUTPUTS}
    means = mean_vapour_pressures(*ends, settings.formulas.psychrometry)

    def with_vapour(vapour: Floats) -> Floats:
        return refractivity(middle._replace(vapour_pressure=vapour))

    bent = settings.path_model in (PathModel.EXPONENTIAL, PathModel.PARABOLIC)
    if bent and settings.vapour_model != VapourModel.VAPOUR_PRESSURE:
        notes.doubt(
            middle.measured & (np.abs(ray.rise) > LEAST_RISE),
            tr("On a steep line, VAPOUR_MODEL partly repeats the path model. Use PATH_MODEL 3."),
        )
    chosen, every = means[settings.vapour_model], np.array(list(means.values()))
    spread = np.abs(with_vapour(every.max(axis=0)) - with_vapour(every.min(axis=0)))
    values = (chosen / pressure_units(table, settings.units), spread * PPM * ray.length / MM)
    shift = np.nan_to_num(with_vapour(chosen) - refractivity(middle))
    return shift, dict(zip(OUTPUTS, values))
