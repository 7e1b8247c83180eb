"""What the observations say about positions, reduced to rays and level lengths."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats, Ints, Mask, first_given, wrap
from ...kinds import IS_SLANTED, Kind
from ..network import Observations
from ..settings import North
from .ground import Ground
from .groups import line_keys, look_up, medians

NORTH = 0  # the set of the azimuths and vectors
SHORTEST = 1e-3  # m

Readings = tuple[Ints, Ints, Ints, Floats]  # set, station, target and reading


class Rays(NamedTuple):
    """One reading for each set and line. An angle is a set of two rays."""

    set: Ints
    station: Ints
    target: Ints
    reading: Floats
    length: Floats  # NaN where the line has none


class Sides(NamedTuple):
    """One level length for each line."""

    start: Ints
    end: Ints
    length: Floats


class Figure(NamedTuple):
    point_count: int
    set_count: int
    rays: Rays
    sides: Sides
    # The rays that are half a circle off if the faces were read in the order I, II, II, I.
    reversible: Mask


def of_kinds(observations: Observations, *kinds: Kind) -> Observations:
    return observations.take(np.flatnonzero(observations.used & np.isin(observations.kind, kinds)))


def read_figure(
    observations: Observations, ground: Ground, heights: Floats, north: North, *, level: bool
) -> Figure:
    """With `level`, a slope distance of unknown inclination counts as level."""
    count = len(heights)
    vectors = _vectors(observations, ground, count)
    keys, lengths = level_lengths(observations, ground, heights, level=level)
    table = medians(
        np.append(keys, line_keys(vectors[0], vectors[1], count)),
        np.maximum(np.append(lengths, np.abs(vectors[2])), SHORTEST),
    )
    turn = ground.grid_north if north == North.GRID else 0.0
    directions, reversible = _one_per_target(of_kinds(observations, Kind.DIRECTION), count)
    sets, station, target, reading = _rays(observations, directions, vectors, turn)
    rays = Rays(sets, station, target, reading, look_up(table, line_keys(station, target, count)))
    sides = Sides(table[0] // count, table[0] % count, table[1])
    reversible = np.append(reversible, np.zeros(len(sets) - len(reversible), dtype=bool))
    return Figure(count, int(sets.max(initial=0)) + 1, rays, sides, reversible)


def level_lengths(
    observations: Observations, ground: Ground, heights: Floats, *, level: bool
) -> tuple[Ints, Floats]:
    """The line and the level length of each distance; NaN if it cannot be laid flat."""
    count = len(heights)
    flat = (Kind.HORIZONTAL_DISTANCE, Kind.ELLIPSOID_DISTANCE, Kind.GRID_DISTANCE)
    distances = of_kinds(
        observations, *flat, Kind.SLOPE_BY_ZENITH, Kind.SLOPE_DISTANCE, Kind.MARK_DISTANCE
    )
    kind, lengths = distances.kind, distances.value.copy()
    lengths[kind == Kind.GRID_DISTANCE] /= ground.grid_scale
    lengths *= np.where(kind == Kind.SLOPE_BY_ZENITH, np.sin(distances.paired_value), 1.0)
    slanted = IS_SLANTED[kind]
    if slanted.any():
        slopes = distances.take(slanted)
        laid = _laid_flat(slopes, of_kinds(observations, Kind.ZENITH), heights)
        lengths[slanted] = first_given(laid, slopes.value) if level else laid
    return line_keys(distances.station, distances.target, count), lengths


def raised(slopes: Observations) -> Floats:
    """How much more a slope distance rises than the line between its marks."""
    return (slopes.target_height - slopes.instrument_height) * (slopes.kind == Kind.SLOPE_DISTANCE)


def _laid_flat(slopes: Observations, zeniths: Observations, heights: Floats) -> Floats:
    """By the zenith angle of the same row, else by that of the same line, else by the heights."""
    count, sines = len(heights), np.abs(np.sin(zeniths.value))
    sine = look_up(medians(zeniths.row, sines), slopes.row)
    if np.isnan(sine).any():
        table = medians(line_keys(zeniths.station, zeniths.target, count), sines)
        sine = first_given(sine, look_up(table, line_keys(slopes.station, slopes.target, count)))
    rise = heights[slopes.target] - heights[slopes.station] + raised(slopes)
    return first_given(slopes.value * sine, np.sqrt(np.maximum(slopes.value**2 - rise**2, 0)))


def _vectors(observations: Observations, ground: Ground, count: int) -> tuple[Ints, Ints, Array]:
    tables = []
    for kind in (Kind.D_EAST, Kind.D_NORTH):
        part = of_kinds(observations, kind)
        forward = np.where(part.station < part.target, part.value, -part.value)
        tables.append(medians(line_keys(part.station, part.target, count), forward))
    keys, east = tables[0]
    vectors = ground.vectors(np.column_stack([east, look_up(tables[1], keys)]))
    whole = np.isfinite(vectors)
    return keys[whole] // count, keys[whole] % count, vectors[whole]


def _rays(
    observations: Observations,
    directions: Readings,
    vectors: tuple[Ints, Ints, Array],
    north: float,
) -> Readings:
    angles, azimuths = of_kinds(observations, Kind.ANGLE), of_kinds(observations, Kind.AZIMUTH)
    own = directions[0].max(initial=NORTH) + 1 + np.arange(len(angles))
    start, end, vector = vectors
    parts = [
        directions,
        (own, angles.station, angles.backsight, np.zeros(len(own))),
        (own, angles.station, angles.target, angles.value),
        (np.full(len(azimuths), NORTH), azimuths.station, azimuths.target, azimuths.value + north),
        (np.full(len(start), NORTH), start, end, np.angle(vector)),
    ]
    sets, station, target, reading = (np.concatenate(column) for column in zip(*parts))
    return sets, station, target, reading


def _one_per_target(directions: Observations, count: int) -> tuple[Readings, Mask]:
    """The median of repeated readings, in the face that is stated, or else in the first one's."""
    directions = directions.take(np.argsort(directions.face == 0, kind="stable"))
    keys = directions.orientation * count + directions.target
    _, first, member = np.unique(keys, return_index=True, return_inverse=True)
    reading, reversible = directions.value[first], np.zeros(len(first), dtype=bool)
    if len(first) < len(keys):
        offsets = directions.value - reading[member]
        opposed = (np.cos(offsets) < 0) & (directions.face[first] == 0)[member]
        paired = np.unique(member[opposed & (np.arange(len(keys)) == first[member] + 1)])
        paired = paired[np.lexsort((first[paired], directions.orientation[first[paired]]))]
        reversible[paired[1::2]] = True
        offsets = np.where(directions.face == 0, wrap(2 * offsets) / 2, wrap(offsets))
        reading = reading + medians(member, offsets)[1]
    sets = directions.orientation[first] + 1
    return (sets, directions.station[first], directions.target[first], reading), reversible
