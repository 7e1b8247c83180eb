"""Refractivity of moist air for light, after Ciddor (1996) and Ciddor and Hill (1999)."""

from __future__ import annotations

from ...arrays import Floats
from ..units import ZERO_CELSIUS
from .air import Air

CARBON_DIOXIDE = 420.0  # ppm; 100 ppm more add 0.015 to N
_DRY = ((238.0185, 5792105.0), (57.362, 167917.0))  # (k0, k1) and (k2, k3), in µm⁻²
_VAPOUR = (295.235, 2.6422, -0.032380, 0.004028)


def group_refractivity(air: Air, wavelength: Floats, co2: float = CARBON_DIOXIDE) -> Floats:
    """N = (ρ_a/ρ_as)·N_as + (ρ_w/ρ_ws)·N_ws, for a wavelength in µm and `co2` in ppm.

    N_as is the group refractivity of dry air at 15 °C and 1013.25 hPa, and N_ws that of pure
    water vapour at 20 °C and 13.33 hPa. Each is weighted by its gas's density ρ over the density
    in that standard state. Source: Ciddor 1996; Ciddor and Hill 1999.
    """
    square = wavelength**-2.0
    dry = sum(strength * (pole + square) / (pole - square) ** 2 for pole, strength in _DRY)
    vapour = sum((2 * power + 1) * w * square**power for power, w in enumerate(_VAPOUR))
    pascals = 100 * air.pressure
    enhancement = 1.00062 + 3.14e-8 * pascals + 5.6e-7 * air.temperature**2
    moist = enhancement * air.vapour_pressure / air.pressure
    density = _molar_density(pascals, air.temperature, moist)
    dry_part = (1 - moist) * dry * (1 + 0.534e-6 * (co2 - 450)) / _molar_density(101325, 15, 0)
    vapour_part = moist * 1.022 * vapour / _molar_density(1333, 20, 1)
    return (dry_part + vapour_part) * density / 100


def _molar_density(
    pascals: Floats | float, t: Floats | float, moist: Floats | float
) -> Floats | float:
    """p/(ZT), with the compressibility Z of Davis (1992). Molar masses cancel in the ratios."""
    ratio = pascals / (t + ZERO_CELSIUS)
    first = (
        1.58123e-6
        - 2.9331e-8 * t
        + 1.1043e-10 * t**2
        + (5.707e-6 - 2.051e-8 * t) * moist
        + (1.9898e-4 - 2.376e-6 * t) * moist**2
    )
    return ratio / (1 - ratio * first + ratio**2 * (1.83e-11 - 0.765e-8 * moist**2))
