"""Heights from zenith angles, on a sphere and along a ray of constant curvature.

Lengths are metres and angles radians. An infinite radius gives a flat Earth without refraction.
"""

from __future__ import annotations

from typing import Union

import numpy as np

from ..arrays import Floats

Number = Union[Floats, float]


def refraction_angle(level: Floats, refraction: Number, radius: Number) -> Floats:
    """δ = k·L / (2R), by which a ray leaves the instrument above its chord.

    k is the coefficient of refraction, L the horizontal distance and R the Earth's radius.
    Source: Scherrer 1982, (18).
    """
    return refraction * level / (2 * radius)


def mean_zenith(zenith: Floats, level: Floats, refraction: Number, radius: Number) -> Floats:
    """zₘ = z + δ − L / (2R), the chord's zenith angle halfway along the line.

    z is the measured angle, δ the refraction angle, and L / R the angle at the Earth's centre.
    Source: Scherrer 1982, (18), which counts from the horizon. His example 1, in gon:

    >>> gon = np.pi / 200
    >>> round(100 - mean_zenith((100 - 3.1247) * gon, 2509.4, 0.13, 6_378_000.0) / gon, 4)
    3.1356
    """
    return zenith + refraction_angle(level, refraction, radius) - level / (2 * radius)


def rise_from_slope(slope: Floats, zenith: Floats, refraction: Number, radius: Number) -> Floats:
    """Δh = s·cos zₘ, from instrument to target; s is the slope distance.

    To first order this is the textbooks' s·cos z + (1 − k)·L² / (2R).

    >>> round(float(rise_from_slope(1000.0, np.pi / 2, 0.13, 6_378_000.0)), 4)
    0.0682
    """
    return slope * np.cos(mean_zenith(zenith, slope * np.sin(zenith), refraction, radius))
