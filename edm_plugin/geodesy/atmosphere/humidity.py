"""Vapour pressure from a hygrometer or a psychrometer. Pressures are hPa, temperatures °C."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ..units import MMHG, ZERO_CELSIUS

LN10 = float(np.log(10))


def giacomo(temperature: Floats) -> Floats:
    """E = exp(A·T² + B·T + C + D/T) Pa, the saturation pressure over water at T kelvins, in hPa.

    Source: Ciddor 1996, after Giacomo and Davis.
    """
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
        """Magnus–Tetens: E = E₀·10^(7.5·t / (t + 237.3)), at the temperature t.

        This holds over water, to which relative humidity refers even in frost.
        Source: Scherrer 1982, (29); Deichl and Fischer, (3.3).
        """
        if self.over_water is not None:
            return self.over_water(temperature)
        return self.saturation_at_zero * np.exp(LN10 * 7.5 * temperature / (temperature + 237.3))

    def from_wet_bulb(self, pressure: Floats, dry: Floats, wet: Floats) -> Floats:
        """Sprung's e = E(t′) − C·p·(t − t′), for the pressure p, dry bulb t and wet bulb t′.

        A frozen bulb has its own constant C, and E = E₀·10^(9.5·t′ / (t′ + 265.5)). A wet bulb
        above the dry one stands for saturated air. Source: Scherrer 1982, (27) to (30), example:

        >>> round(float(SCHERRER.from_wet_bulb(900.0, 30.0, 23.5)))
        25
        """
        wet = np.minimum(wet, dry)
        over_ice = self.saturation_at_zero * np.exp(LN10 * 9.5 * wet / (wet + 265.5))
        frozen = over_ice - self.frozen_constant * pressure * (dry - wet)
        liquid = self.from_unfrozen_bulb(pressure, dry, wet)
        return np.where(wet < self.frozen_below, frozen, liquid)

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
