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
    """The pressure carried down to sea level through the ICAO standard atmosphere."""
    return pressure / (1 - 2.25577e-5 * np.clip(height, -5000, 11000)) ** 5.25588
