"""The coefficient of refraction from the weather at both ends: Deichl and Fischer, section 7.4."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Mask, first_given
from ..geodesy.atmosphere.path import LEAST_RISE, Ray
from ..geodesy.units import PPM
from ..language import tr
from ..reduction.settings import ReductionSettings
from ..survey.weather import read_weather
from ..tables.table import Table
from .notes import Remarks

VISIBLE = 0.55  # µm


def from_weather(
    table: Table,
    rows: Mask,
    ray: Ray,
    wavelength: Floats,
    settings: ReductionSettings,
    notes: Remarks,
) -> Floats:
    """k = −R·Δn/Δh, with the index that the reduction uses."""
    for column in ("pressure", "temperature", "target_pressure", "target_temperature"):
        rows = rows & ~np.isnan(table.numbers(column))
    steep = np.abs(ray.rise) > LEAST_RISE
    notes.assume(rows & ~steep, tr("The weather gives k only over a known rise of over 200 m."))
    rows = rows & steep
    notes.assume(
        rows & ~ray.microwave & np.isnan(wavelength),
        tr("No wavelength is known; 0.55 µm is assumed."),
    )
    wavelength = np.where(ray.microwave, np.nan, first_given(wavelength, VISIBLE))
    start, end = (
        settings.formulas.refractivity(air, ray.microwave, wavelength)
        for air in read_weather(table, rows, ray, settings, notes)
    )
    return -ray.radius * (end - start) * PPM / np.where(rows & ~notes.unusable, ray.rise, np.nan)
