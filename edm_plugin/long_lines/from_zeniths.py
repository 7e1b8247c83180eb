"""The coefficient of refraction from zenith angles, on the sphere that fits each line.

As in the adjustment, a ray leaves k·L/(2R) above its chord, where L is the chord's part in the
station's horizon.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, first_given
from ..numerics import groups
from ..reduction.sightlines import Sightlines

ROUNDS = 5  # each gains about three digits


class Coefficient(NamedTuple):
    value: Floats
    sd: Floats


class Sights(NamedTuple):
    """Metres and radians for each row; NaN where not given."""

    lines: Sightlines
    zenith: Floats  # in the first face, from the ellipsoid's normal
    sd_zenith: Floats
    slope: Floats  # from instrument to target
    level: Floats  # the chord at the marks' mean height
    arc: Floats  # between the marks, on the ellipsoid

    @property
    def lean(self) -> Floats:
        """What the lean of the two plumb lines adds to the angle at the Earth's centre."""
        start, end = self.lines.start, self.lines.end
        shift = end.above_mark * end.tilt - start.above_mark * start.tilt
        return shift / self.lines.line.radius

    def central_angle(self, mean_height: Floats) -> Floats:
        """Between the marks, for rows without a slope distance."""
        radius = self.lines.line.radius
        return first_given(
            2 * np.arcsin(self.level / 2 / (radius + mean_height)), self.arc / radius
        )

    def chord(self, angle: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """The zenith angle and L of the chord between two heights that are `angle` apart."""
        line = self.lines.line
        level = (line.radius + high) * np.sin(angle)
        up = high - low - 2 * (line.radius + high) * np.sin(angle / 2) ** 2
        # The Earth's curvature counts as it is a third of the way along.
        return np.arctan2(level, up) + angle * line.radius_change / (12 * line.radius), level


def one_way(sights: Sights, sd_rise: Floats, sd_length: Floats) -> Coefficient:
    """k = (ζ − z)·2R / L, from each angle and the heights of its ends.

    z is the measured zenith angle and ζ that of the chord between the heights, in radians. L is
    the chord's level part and R the Earth's radius, in metres.
    """
    start, end, radius = sights.lines.start, sights.lines.end, sights.lines.line.radius
    low, high = start.ray_height, end.ray_height
    squared = (sights.slope**2 - (high - low) ** 2) / (4 * (radius + low) * (radius + high))
    by_slope = 2 * np.arcsin(np.sqrt(np.where(squared > 0, squared, np.nan)))
    otherwise = sights.central_angle((start.height + end.height) / 2) + sights.lean
    sloping = ~np.isnan(sights.slope)
    zenith, level = sights.chord(np.where(sloping, by_slope, otherwise), low, high)
    shift = np.hypot(sd_rise, sd_length * np.cos(zenith) / np.where(sloping, 1, np.sin(zenith)))
    by_geometry = groups.ratio(shift * np.where(sloping, 1, np.sin(zenith) ** 2), level)
    half_angle = level / (2 * radius)
    value = groups.ratio(zenith - sights.zenith, half_angle)
    sd = groups.ratio(np.hypot(sights.sd_zenith, by_geometry), half_angle)
    return Coefficient(value, np.where(np.isnan(value), np.nan, sd))


def reciprocal(sights: Sights, pair: Ints, back: Mask, middle: Floats) -> Coefficient:
    """From the angles at both ends of each `pair`, with its height difference as an unknown.

    It solves `one_way`'s equation for both directions at once. For a level line of length L this
    is k = 1 − (z₁ + z₂ − π)·R / L, with the zenith angles z in radians and the Earth's radius R.
    `middle` is the rough height of each row's line. Every row of a pair gets the pair's result.
    """
    start, end, radius = sights.lines.start, sights.lines.end, sights.lines.line.radius
    size, sign = groups.size_of(pair), np.where(back, -1.0, 1.0)
    weight = np.where(np.isnan(sights.zenith), 0.0, sights.sd_zenith**-2)
    totals = [groups.total(pair, weight * way, size) for way in (~back, back)]

    def shared(values: Floats) -> Floats:
        return groups.mean(pair, values, size)[pair]

    def both_ways(values: Floats) -> Floats:
        """Half the sum of the weighted means of the two directions."""
        terms = np.where(weight > 0, weight * values, 0)
        sums = (groups.total(pair, np.where(way, terms, 0), size) for way in (~back, back))
        forward, backward = map(groups.ratio, sums, totals)
        return ((forward + backward) / 2)[pair]

    middle = shared(middle)
    k, rise, half_angle = np.zeros((3, len(pair)))
    for round_ in range(ROUNDS):
        low = middle - rise / 2 + start.above_mark
        straight = sights.zenith + k * half_angle
        along, up = sights.slope * np.sin(straight), sights.slope * np.cos(straight)
        by_slope = np.arctan2(along, radius + low + up) - sights.lean
        angle = first_given(shared(by_slope), shared(sights.central_angle(middle))) + sights.lean
        if not round_:
            climb = angle * (radius + middle) / np.tan(sights.zenith)
            rise = sign * both_ways(sign * (climb + start.above_mark - end.above_mark))
            low = middle - rise / 2 + start.above_mark
        zenith, level = sights.chord(angle, low, middle + rise / 2 + end.above_mark)
        half_angle = level / (2 * radius)
        # In metres of height, a wrong height difference cancels between the two directions.
        lever = level / np.sin(zenith) ** 2
        k = groups.ratio(both_ways((zenith - sights.zenith) * lever), both_ways(half_angle * lever))
        rise = rise + sign * both_ways(sign * (zenith - sights.zenith - k * half_angle) * lever)
    variance = groups.ratio(totals[0] + totals[1], totals[0] * totals[1])[pair]
    return Coefficient(k, groups.ratio(np.sqrt(variance) / 2, both_ways(half_angle)))
