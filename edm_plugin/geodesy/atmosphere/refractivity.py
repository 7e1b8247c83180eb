"""Refractivity N = 10⁶(n − 1); for light, the group value.

p is the pressure and e the vapour pressure in hPa, t the temperature in °C and T in kelvins, and
λ the wavelength in µm.
"""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...arrays import Floats, Mask
from ..units import MMHG, ZERO_CELSIUS
from . import ciddor, humidity
from .air import Air


def iag_1999(air: Air, wavelength: Floats) -> Floats:
    """N = (273.15/1013.25)·N_g·p/T − 11.27·e/T, with N_g = 287.6155 + 4.88660/λ² + 0.06800/λ⁴.

    Source: IAG 1999, the closed formula.
    """
    standard = _dispersion(wavelength, 287.6155, 4.88660, 0.06800)
    dry = standard * ZERO_CELSIUS / 1013.25 * air.pressure
    return (dry - 11.27 * air.vapour_pressure) / air.kelvin


def barrell_sears(air: Air, wavelength: Floats) -> Floats:
    """N = (N_g·p/760 − 0.055·e) / (1 + 0.003661·t), with p and e converted to mmHg.

    N_g = 287.604 + 3·1.6288/λ² + 5·0.0136/λ⁴. Source: Deichl and Fischer, (3.4) and (3.5).
    """
    standard = _dispersion(wavelength, 287.604, 3 * 1.6288, 5 * 0.0136)
    at_zero = standard * air.pressure / 1013.25 - 0.055 * air.vapour_pressure / MMHG
    return at_zero / (1 + 0.003661 * air.temperature)


def edlen(air: Air, wavelength: Floats) -> Floats:
    """N = (273.16/1013.25)·N_g·p/T − 11.27·e/T, with T = t + 273.16.

    N_g = 287.569 + 3·1.6206/λ² + 5·0.0139/λ⁴. Source: Scherrer 1982, (6) and (7). His example
    has n = 1.0002349:

    >>> round(edlen(Air(900.0, 30.0, 25.0), 0.835), 1)
    234.9
    """
    standard = _dispersion(wavelength, 287.569, 3 * 1.6206, 5 * 0.0139)
    dry = standard * 273.16 / 1013.25 * air.pressure
    return (dry - 11.27 * air.vapour_pressure) / (273.16 + air.temperature)


def rueger_2002(air: Air) -> Floats:
    """N = 77.6890·(p − e)/T + 71.2952·e/T + 375463·e/T², for microwaves.

    Source: Rüeger 2002, the "best average" coefficients.
    """
    e, t = air.vapour_pressure, air.kelvin
    return (77.6890 * (air.pressure - e) + (71.2952 + 375463 / t) * e) / t


def essen_froome(air: Air) -> Floats:
    """N = 103.49·(p − e)/T + 86.26·(1 + 5748/T)·e/T for microwaves, with p and e in mmHg.

    Source: Deichl and Fischer, (3.1). At St. Anton on 13 October 1960 they have 278.46:

    >>> round(essen_froome(Air(663.7 * MMHG, 0.8, 4.24 * MMHG)), 1)
    278.5
    """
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
    "IAG 1999 and Rüeger 2002",
    "Ciddor–Hill and Rüeger 2002",
    "Barrell–Sears and Essen–Froome",
    "Edlén and Essen–Froome",
)
