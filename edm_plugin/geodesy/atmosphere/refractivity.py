"""Refractivity N = 10⁶(n − 1): the group value for light, with wavelengths in µm."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...arrays import Floats, Mask
from ...language import tr_later
from ..units import MMHG, ZERO_CELSIUS
from . import ciddor, humidity
from .air import Air


def iag_1999(air: Air, wavelength: Floats) -> Floats:
    """The closed formula of the IAG's resolution of 1999."""
    standard = _dispersion(wavelength, 287.6155, 4.88660, 0.06800)
    dry = standard * ZERO_CELSIUS / 1013.25 * air.pressure
    return (dry - 11.27 * air.vapour_pressure) / air.kelvin


def barrell_sears(air: Air, wavelength: Floats) -> Floats:
    """Deichl and Fischer (3.4) and (3.5)."""
    standard = _dispersion(wavelength, 287.604, 3 * 1.6288, 5 * 0.0136)
    at_zero = standard * air.pressure / 1013.25 - 0.055 * air.vapour_pressure / MMHG
    return at_zero / (1 + 0.003661 * air.temperature)


def edlen(air: Air, wavelength: Floats) -> Floats:
    """Scherrer (6) and (7), which count kelvins from −273.16 °C."""
    standard = _dispersion(wavelength, 287.569, 3 * 1.6206, 5 * 0.0139)
    dry = standard * 273.16 / 1013.25 * air.pressure
    return (dry - 11.27 * air.vapour_pressure) / (273.16 + air.temperature)


def rueger_2002(air: Air) -> Floats:
    """Microwaves, with Rüeger's "best average" coefficients."""
    e, t = air.vapour_pressure, air.kelvin
    return (77.6890 * (air.pressure - e) + (71.2952 + 375463 / t) * e) / t


def essen_froome(air: Air) -> Floats:
    """Microwaves: Deichl and Fischer (3.1)."""
    e, t = air.vapour_pressure, air.kelvin
    return (103.49 * (air.pressure - e) + 86.26 * (1 + 5748 / t) * e) / (t * MMHG)


def _dispersion(wavelength: Floats, a: float, b: float, c: float) -> Floats:
    square = 1 / wavelength**2
    return a + (b + c * square) * square


class Formulas(IntEnum):
    """A formula for light, one for microwaves, and the conventions for humidity."""

    IAG_1999 = 0
    CIDDOR_HILL = 1
    BARRELL_SEARS = 2
    EDLEN = 3

    @property
    def psychrometry(self) -> humidity.Psychrometry:
        sets = (humidity.SCHERRER, humidity.CIDDOR, humidity.DEICHL_FISCHER, humidity.SCHERRER)
        return sets[self]

    def refractivity(self, air: Air, microwave: Mask, wavelength: Floats) -> Floats:
        light = (iag_1999, ciddor.group_refractivity, barrell_sears, edlen)[self](air, wavelength)
        if not microwave.any():
            return light
        radio = (rueger_2002, rueger_2002, essen_froome, essen_froome)[self](air)
        return np.where(microwave, radio, light)


FORMULA_NAMES = (
    tr_later("IAG 1999 and Rüeger 2002"),
    tr_later("Ciddor–Hill and Rüeger 2002"),
    tr_later("Barrell–Sears and Essen–Froome"),
    tr_later("Edlén and Essen–Froome"),
)
