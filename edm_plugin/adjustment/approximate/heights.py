"""Heights from everything that gives a height difference."""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Floats, Ints, first_given
from ...feedback import Feedback
from ...geodesy.ellipsoid import MEAN_RADIUS
from ...kinds import Kind
from ..network import Network
from .differences import Links, solve
from .figure import level_lengths, of_kinds
from .ground import Ground
from .groups import line_keys, look_up, medians

TOLERANCE = 0.05  # m
TOLERANCE_OF_SIGHT = 3e-4  # of its length
STEEPEST = 1e-3  # sine of a zenith angle that still gives a height from a level length


def relative_heights(
    network: Network, ground: Ground, places: Array, heights: Floats, feedback: Feedback
) -> tuple[Floats, Ints]:
    """The heights and the part of each point. Part 0 is tied to the known heights.

    The other parts have a zero of their own.
    """
    levelled = of_kinds(network.observations, Kind.HEIGHT_DIFFERENCE, Kind.D_HEIGHT)
    by_level = (levelled.station, levelled.target, levelled.value, np.zeros(len(levelled)))
    by_zenith = _trigonometric(network, ground, places, heights)
    start, end, rise, length = (np.concatenate(column) for column in zip(by_level, by_zenith))
    known, offset = np.isfinite(heights), np.nan_to_num(heights)
    node = np.where(known, 0, np.arange(1, len(heights) + 1))
    rise = rise - offset[end] + offset[start]
    rows = np.flatnonzero(np.isfinite(rise) & (node[start] != node[end]))
    tolerance = TOLERANCE + TOLERANCE_OF_SIGHT * length[rows]
    links = Links(node[start[rows]], node[end[rows]], rise[rows], tolerance, tolerance**-2)
    values, part, *_ = solve(links, len(heights) + 1, feedback)
    return values[node] + offset, part[node]


def _trigonometric(
    network: Network, ground: Ground, places: Array, heights: Floats
) -> tuple[Ints, Ints, Floats, Floats]:
    observations, settings, count = network.observations, network.settings, len(heights)
    zeniths = of_kinds(observations, Kind.ZENITH, Kind.ZENITH_BY_SLOPE)
    station, target = zeniths.station, zeniths.target
    if not len(zeniths):
        return station, target, zeniths.value, zeniths.value
    slopes = of_kinds(observations, Kind.SLOPE_DISTANCE)
    lines, sine = line_keys(station, target, count), np.sin(zeniths.value)
    slope = first_given(
        zeniths.paired_value, look_up(medians(slopes.row, slopes.value), zeniths.row)
    )
    if np.isnan(slope).any():
        measured = look_up(
            medians(*level_lengths(observations, ground, heights, level=False)), lines
        )
        level = first_given(measured, np.abs(places[target] - places[station]))
        any_slope = medians(line_keys(slopes.station, slopes.target, count), slopes.value)
        slope = first_given(
            slope, level / np.where(sine > STEEPEST, sine, np.nan), look_up(any_slope, lines)
        )
    one_less_k = 1 - first_given(zeniths.refraction, settings.refraction)
    drop = 0.0 if settings.flat_earth else one_less_k * (slope * sine) ** 2 / (2 * MEAN_RADIUS)
    rise = slope * np.cos(zeniths.value) + drop + zeniths.instrument_height - zeniths.target_height
    return station, target, rise, slope
