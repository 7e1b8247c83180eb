"""Vapour pressure from a hygrometer or a psychrometer. Pressures are hPa, temperatures °C."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ..units import MMHG, ZERO_CELSIUS

LN10 = float(np.log(10))


def giacomo(temperature: Floats) -> Floats:
    """Saturation pressure over water (Giacomo 1982 and Davis 1992, as Ciddor uses it)."""
    t = temperature + ZERO_CELSIUS
    return np.exp(1.2378847e-5 * t**2 - 1.9121316e-2 * t + 33.93711047 - 6.3431645e3 / t) / 100


@dataclass(frozen=True)
class Psychrometry:
    """The constants of Magnus–Tetens and Sprung. The defaults are Scherrer's (27) to (30)."""

    saturation_at_zero: float = 10**0.7857
    wet_constant: float = 0.000662
    frozen_constant: float = 0.000583
    frozen_below: float = 0.0
    over_water: Callable[[Floats], Floats] | None = None  # instead of Magnus–Tetens

    def saturation(self, temperature: Floats) -> Floats:
        """Over water, to which relative humidity refers even in frost."""
        if self.over_water is not None:
            return self.over_water(temperature)
        return self.saturation_at_zero * np.exp(LN10 * 7.5 * temperature / (temperature + 237.3))

    def from_wet_bulb(self, pressure: Floats, dry: Floats, wet: Floats) -> Floats:
        """Sprung's formula. A wet bulb above the dry one stands for saturated air."""
        wet = np.minimum(wet, dry)
        frozen = wet < self.frozen_below
        over_ice = self.saturation_at_zero * np.exp(LN10 * 9.5 * wet / (wet + 265.5))
        constant = np.where(frozen, self.frozen_constant, self.wet_constant)
        return np.where(frozen, over_ice, self.saturation(wet)) - constant * pressure * (dry - wet)

    def from_unfrozen_bulb(self, pressure: Floats, dry: Floats, wet: Floats) -> Floats:
        """Sprung's formula over water at any temperature, so with no step where ice forms."""
        return self.saturation(wet) - self.wet_constant * pressure * (dry - wet)

    def wet_bulb(self, pressure: Floats, dry: Floats, vapour: Floats) -> Floats:
        """The inverse of `from_unfrozen_bulb`, by Newton's method."""
        wet = dry
        for _ in range(50):
            value = self.from_unfrozen_bulb(pressure, dry, wet)
            slope = (self.from_unfrozen_bulb(pressure, dry, wet + 1e-4) - value) / 1e-4
            step = np.clip((vapour - value) / slope, -20, 20)
            wet = wet + step
            if not (np.abs(step) > 1e-7).any():
                break
        return wet


SCHERRER = Psychrometry()
CIDDOR = Psychrometry(over_water=giacomo)
# (3.2), (3.3) and the first remark after them
DEICHL_FISCHER = Psychrometry(10**0.6609 * MMHG, 0.5 / 755, 0.43 / 755, frozen_below=-5.0)
