"""The coefficient of refraction from the weather at both ends."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, first_given
from ..geodesy.atmosphere.path import LEAST_RISE, Ray
from ..geodesy.atmosphere.refractivity import Formulas
from ..geodesy.units import PPM
from ..language import tr
from ..survey.notes import Notes
from ..survey.rows import Rows
from ..survey.weather import has_weather, read_weather

VISIBLE = 0.55  # µm


def from_weather(
    rows: Rows, ray: Ray, wavelength: Floats, formulas: Formulas, notes: Notes
) -> Floats:
    """k = −R·Δn/Δh, where the refractive index changes by Δn over the rise Δh.

    Δh and the Earth's radius R are metres. Source: Deichl and Fischer, section 7.4.
    """
    wanted = rows.enabled & np.logical_and(*has_weather(rows))
    steep = np.abs(ray.rise) > LEAST_RISE
    notes.assume(wanted & ~steep, tr("The weather gives k only over a known rise of over 200 m."))
    wanted &= steep
    notes.assume(
        wanted & ~ray.microwave & np.isnan(wavelength),
        tr("No wavelength is known; 0.55 µm is assumed."),
    )
    wavelength = np.where(ray.microwave, np.nan, first_given(wavelength, VISIBLE))
    start, end = (
        formulas.refractivity(air, ray.microwave, wavelength)
        for air in read_weather(rows, wanted, ray, formulas, notes)
    )
    return -ray.radius * (end - start) * PPM / np.where(wanted & ~notes.failed, ray.rise, np.nan)
