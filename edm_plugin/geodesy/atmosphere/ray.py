"""A ray whose curvature differs at its two ends (K. Killian, ÖZfV 60 (2), 1972)."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, first_given

LIGHT_REFRACTION, MICROWAVE_REFRACTION = 0.13, 0.25  # the usual coefficients
LARGEST_REFRACTION = 20.0  # close over hot or frozen ground it reaches about ±15


def coefficient_at_station(station: Floats, target: Floats) -> Floats:
    """The constant coefficient of refraction that bends a zenith angle as this ray does.

    The ray is a logarithmic spiral, with the total bending of Killian's (8). As he does, it is
    shared between the ends in proportion to their curvatures. No spiral joins curvatures of
    opposite sign or of zero; there the curvature changes evenly. NaN stands for "not given".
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
