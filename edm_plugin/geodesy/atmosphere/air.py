"""The state of the air."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Mask
from ..units import ZERO_CELSIUS


class Air(NamedTuple):
    """Pressures in hPa, temperature in °C."""

    pressure: Floats
    temperature: Floats
    vapour_pressure: Floats

    @property
    def kelvin(self) -> Floats:
        return self.temperature + ZERO_CELSIUS

    @property
    def measured(self) -> Mask:
        """Where there are both a pressure and a temperature."""
        return ~np.isnan(self.pressure + self.temperature)


def sea_level_pressure(pressure: Floats, height: Floats) -> Floats:
    """p₀ = p / (1 − 2.25577·10⁻⁵·h)^5.25588: the pressure p at h metres, carried to sea level.

    Source: the ICAO standard atmosphere, which has 898.75 hPa at 1000 m.

    >>> round(float(sea_level_pressure(898.75, 1000.0)), 1)
    1013.3
    """
    return pressure / (1 - 2.25577e-5 * np.clip(height, -5000, 11000)) ** 5.25588
