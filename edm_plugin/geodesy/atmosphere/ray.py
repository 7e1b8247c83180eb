"""A ray whose curvature differs at its two ends (K. Killian, ÖZfV 60 (2), 1972)."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, first_given

LIGHT_REFRACTION, MICROWAVE_REFRACTION = 0.13, 0.25  # the usual coefficients
LARGEST_REFRACTION = 20.0  # close over hot or frozen ground it reaches about ±15


def coefficient_at_station(station: Floats, target: Floats) -> Floats:
    """The constant coefficient of refraction that bends a zenith angle as this ray does.

    k = 2·k̄·k₁ / (k₁ + k₂), with the mean k̄ = k₁·k₂·ln(k₁/k₂) / (k₁ − k₂) of a logarithmic spiral
    that has k₁ at the station and k₂ at the target. No spiral joins curvatures of opposite sign or
    of zero; there the curvature changes evenly, and k = (2·k₁ + k₂) / 3. NaN is "not given".

    Source: Killian 1972, (8). His 30 km between radii of 8R and 9R bend by 114″, which he
    shares as 60″ and 54″:

    >>> k = coefficient_at_station(np.array([1 / 8, 1 / 9]), np.array([1 / 9, 1 / 8]))
    >>> bent = np.degrees(k * 30 / (2 * 6378)) * 3600
    >>> bent.round().tolist()
    [60.0, 54.0]
    """
    near = first_given(station, target)
    differs = np.flatnonzero(np.abs(target - station) > 0)
    one, other = station[differs], target[differs]
    spiral = one * other > 0
    growth = np.where(spiral, one / np.where(spiral, other, 1.0) - 1, 1.0)
    mean = one * np.log1p(growth) / growth
    shared = 2 * mean * one / np.where(spiral, one + other, 1.0)
    near[differs] = np.where(spiral, shared, (2 * one + other) / 3)
    return near
