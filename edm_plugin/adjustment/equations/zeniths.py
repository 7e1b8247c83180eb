"""Zenith angles, bent by refraction."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, first_given
from ..network import Observations
from .terms import Context, Equations, Term, between_ends, by_coordinate


def zenith(observations: Observations, context: Context) -> Equations:
    station, target = observations.station, observations.target
    sight = context.surface.sight(
        station, target, observations.instrument_height, observations.target_height
    )
    east, north, up = sight.vector.T
    level = np.hypot(east, north)
    half_curvature = context.surface.curvature(station, target) / 2
    half_ray_curvature = coefficient(observations, context) * half_curvature
    squared = level**2 + up**2
    outward = (up / squared - half_ray_curvature) / level
    gradient = np.column_stack([east * outward, north * outward, -level / squared])
    measure = sight.measure(np.arctan2(level, up) - half_ray_curvature * level, gradient)
    angles, terms = between_ends(observations, measure)
    return Equations(angles, [*terms, _by_refraction(observations, level * half_curvature)])


def zenith_by_slope(observations: Observations, context: Context) -> Equations:
    """From the triangle of the Earth's centre, instrument and target, with its known side."""
    station, target, slope = observations.station, observations.target, observations.paired_value
    curvature = context.surface.curvature(station, target)
    low = context.surface.heights[station] + observations.instrument_height
    high = context.surface.heights[target] + observations.target_height
    near, far = 1 + curvature * low, 1 + curvature * high
    cosine = ((high - low) * (near + far) - curvature * slope**2) / (2 * near * slope)
    cosine = np.clip(cosine, -1 + 1e-9, 1 - 1e-9)
    level = slope * np.sqrt(1 - cosine**2)
    half_angle = slope * np.sin(observations.value) * curvature / 2
    terms = [
        by_coordinate(station, 2, (1 + curvature * slope * cosine / near) / level),
        by_coordinate(target, 2, -far / near / level),
        _by_refraction(observations, half_angle),
    ]
    return Equations(np.arccos(cosine) - coefficient(observations, context) * half_angle, terms)


def coefficient(observations: Observations, context: Context) -> Floats:
    return first_given(observations.refraction, context.estimate.refraction)


def _by_refraction(observations: Observations, half_angle: Floats) -> Term:
    return Term("refraction", np.where(np.isnan(observations.refraction), 0, -1), -half_angle)
