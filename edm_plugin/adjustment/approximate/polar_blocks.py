"""The polar blocks of a figure, found for all points at once.

Sets that know the same line are turned to one another and form a bundle. The rays of a bundle
that have lengths are vectors, and the points that they connect form a rigid block.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array, Floats, Ints, Mask
from ...feedback import Feedback
from ...numerics.differences import Links, NodeValues, cancellable, solve, spreader
from ...numerics.groups import Lists, complex_total, line_keys, pairs_within, present
from .figure import NORTH, Figure, Rays

ANGLE_TOLERANCE = 1e-3  # rad
PLACE_TOLERANCE = 0.05  # m
UNCONFIRMED = 1e-6  # weight of a vector that no other set has seen; its target's id may be wrong
SETS_PER_TARGET = 8  # how many others each set is compared with
SPREADING_ROUNDS = 25


class PolarBlocks:
    def __init__(self, figure: Figure, feedback: Feedback) -> None:
        rays, count = figure.rays, figure.point_count
        self._feedback = feedback
        (turns, self.bundle, _, turn_misfits), confirmed = _orient_sets(figure, feedback)
        self.bearing: Floats = rays.reading + turns[rays.set]  # of each ray, within its bundle

        polar = np.flatnonzero(np.isfinite(rays.length))
        bundle, length = self.bundle[rays.set[polar]], rays.length[polar]
        keys = np.tile(bundle, 2) * count + np.append(rays.station[polar], rays.target[polar])
        nodes, ends = np.unique(keys, return_inverse=True)
        start, end = np.split(ends, 2)
        vector = length * np.exp(1j * self.bearing[polar])
        weight = np.where(confirmed[polar], 1.0, UNCONFIRMED)
        feedback.check()
        links = Links(start, end, vector, PLACE_TOLERANCE + ANGLE_TOLERANCE * length, weight)
        places, block, trust, misfits = solve(links, len(nodes), feedback)
        self.misfits = turn_misfits + misfits

        self.sizes = np.bincount(block)
        self.bundle_of = np.zeros(len(self.sizes), dtype=np.intp)
        self.bundle_of[block] = nodes // count
        self.members = Lists(block, len(self.sizes), [nodes % count, places])
        self.at_point = Lists(nodes % count, count, [block])
        columns = [rays.set[polar], rays.station[polar], rays.target[polar], vector]
        self._vectors = Lists(block[start], len(self.sizes), [*columns, trust, confirmed[polar]])

    def fitted_to(self, block: int, places: Array, held: Mask, odd: Mask, turn: complex) -> Array:
        """Spread the gaps at the held points over a block, letting each set turn as it needs.

        An `odd` point is held far from where the others put it, and pulls only if it is confirmed.
        """
        points = self.members.arrays(block)[0]
        sets, station, target, vector, trust, confirmed = self._vectors.arrays(block)
        start, end = np.searchsorted(points, station), np.searchsorted(points, target)
        sets, vector = np.unique(sets, return_inverse=True)[1], vector * turn
        weight = trust * np.where(confirmed | ~(odd[start] | odd[end]), 1.0, UNCONFIRMED)
        links = Links(start, end, vector, ANGLE_TOLERANCE * np.abs(vector), weight)
        return cancellable(
            lambda: _spread_gaps(links, sets, places, held), len(places), self._feedback
        )


def _spread_gaps(links: Links, sets: Ints, places: Array, held: Mask) -> Array:
    start, end, vector, tolerance, weight = links
    moves = spreader(start, end, weight / np.maximum(np.abs(vector), 1), held)
    for _ in range(SPREADING_ROUNDS):
        step = moves(vector - places[end] + places[start])
        places = places + step
        if (np.abs(step[end] - step[start]) < tolerance).all():
            break
        seen = complex_total(
            sets, weight * (places[end] - places[start]) * vector.conj(), len(sets)
        )
        vector = vector * np.exp(1j * np.angle(seen[sets]))
    return places


def _orient_sets(figure: Figure, feedback: Feedback) -> tuple[NodeValues, Mask]:
    """Each set's turn and bundle, and the rays that another set bears out."""
    rays = figure.rays
    first, second = pairs_within(line_keys(rays.station, rays.target, figure.point_count), 2)
    apart = rays.set[first] != rays.set[second]
    first, second = first[apart], second[apart]
    opposed = rays.station[first] != rays.station[second]
    turn = rays.reading[first] - rays.reading[second] + np.pi * opposed
    along = (rays.set[first], rays.set[second], turn, np.nan_to_num(rays.length[first], nan=100))
    single = np.isfinite(rays.length) & (rays.set != NORTH)
    single[first[opposed]] = single[second[opposed]] = False
    feedback.check()
    across, witnesses = _between_targets(rays, np.flatnonzero(single), figure.set_count)
    start, end, turn, length = (np.concatenate(column) for column in zip(along, across))
    tolerance = ANGLE_TOLERANCE + PLACE_TOLERANCE / length
    links = Links(start, end, turn, tolerance, tolerance**-2)
    feedback.check()
    turns = solve(links, figure.set_count, feedback, circular=True)
    good_along, good_across = np.split(turns.trust > 0.1, [len(first)])
    mutual = good_along & opposed
    confirmed = present(len(rays.set), first[mutual], second[mutual], witnesses[:, good_across])
    return turns, confirmed | (rays.set == NORTH)


def _between_targets(rays: Rays, chosen: Ints, set_count: int) -> tuple[tuple[Array, ...], Ints]:
    """The turns between sets that share two points equally far apart, and the rays involved."""
    own = np.unique(rays.set[chosen], return_index=True)[1]
    ray = np.append(chosen, np.full(len(own), -1))
    sets = np.append(rays.set[chosen], rays.set[chosen[own]])
    point = np.append(rays.target[chosen], rays.station[chosen[own]])
    place = np.where(ray < 0, 0, rays.length[ray] * np.exp(1j * rays.reading[ray]))
    order = np.argsort(sets, kind="stable")
    here, there = (order[side] for side in pairs_within(point[order], SETS_PER_TARGET))
    one, other = pairs_within(sets[here] * set_count + sets[there], 2)
    ends = np.array([here[one], here[other], there[one], there[other]])
    line, same_line = place[ends[1]] - place[ends[0]], place[ends[3]] - place[ends[2]]
    length = np.abs(line)
    agree = np.abs(length - np.abs(same_line)) < 2 * PLACE_TOLERANCE + ANGLE_TOLERANCE * length
    agree &= length > 10 * PLACE_TOLERANCE
    columns = (sets[ends[0]], sets[ends[2]], np.angle(line * same_line.conj()), length)
    return tuple(column[agree] for column in columns), ray[ends[:, agree]]
