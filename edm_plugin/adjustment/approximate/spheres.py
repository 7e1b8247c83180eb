"""Points in space from slope distances alone.

Three spheres meet twice, and so do a sphere and a plumb line. Several versions of the figure
are therefore carried along until later distances tell them apart.
"""

from __future__ import annotations

import heapq
from collections import Counter

import numpy as np

from ...arrays import Floats, Mask
from ...feedback import Feedback
from ...kinds import IS_SLANTED
from ...numerics.groups import Lists, line_keys, median_at
from ..network import Observations
from .figure import raised
from .intersections import DECISIVE, FLOOR, OF_A_LENGTH, WORST

VERSIONS = 32
MOST_SPHERES = 12  # for one point
MOST_SEEDS = 20
APART = 0.5  # m between two places that are not the same solution


class Spheres:
    """Coordinates are (points, 3) in a plane that is true to scale, and are changed in place."""

    def __init__(self, observations: Observations, hints: Floats, feedback: Feedback) -> None:
        slopes, count = observations.of(IS_SLANTED), len(hints)
        keys = line_keys(slopes.station, slopes.target, count)
        typical = np.flatnonzero(slopes.value == median_at(keys, slopes.value, keys))
        slopes = slopes.take(typical[np.unique(keys[typical], return_index=True)[1]])
        near, lift = np.append(slopes.station, slopes.target), raised(slopes)
        columns = [np.append(slopes.target, slopes.station), np.tile(slopes.value, 2)]
        self._spheres = Lists(near, count, [*columns, np.append(lift, -lift)])
        self._degree = np.bincount(near, minlength=count)
        self._hints, self._feedback = hints, feedback
        self.guessed = np.zeros(count, dtype=bool)

    def place(self, coordinates: Floats, *, free: bool) -> None:
        """With `free`, a figure that has fewer than three placed points is set down anyhow."""
        self.guessed |= self._construct(coordinates, self._hints)
        tried = np.zeros(len(coordinates), dtype=bool)
        for _ in range(MOST_SEEDS):
            waiting = np.isnan(coordinates[:, [0, 2]]).all(axis=1) & ~tried & (self._degree > 2)
            if not waiting.any():
                return
            point = int(np.argmax(self._degree * waiting))
            local = self._triangle(point)
            unsure = self._construct(local, np.full_like(local, np.nan), mirrored=True)
            tried |= np.isfinite(local[:, 0])
            tried[point] = True
            self._attach(local, unsure, coordinates, free)

    def _triangle(self, point: int) -> Floats:
        """A local frame that holds the largest triangle at a point."""
        local = np.full(self._hints.shape, np.nan)
        sides = {far: length for far, length, _ in self._spheres[point][:MOST_SPHERES]}
        largest = 0.0
        for second, base in sides.items():
            for third, length, _ in self._spheres[second]:
                if third in sides and base > 0:
                    along = (sides[third] ** 2 - length**2 + base**2) / (2 * base)
                    across = max(sides[third] ** 2 - along**2, 0) ** 0.5
                    if base * across > largest:
                        largest, corners = base * across, [point, second, third]
                        shape = [(0, 0, 0), (base, 0, 0), (along, across, 0)]
        if largest:
            local[corners] = shape
        return local

    def _attach(self, local: Floats, unsure: Mask, coordinates: Floats, free: bool) -> None:
        held = np.isfinite(local[:, 0])
        common = held & np.isfinite(coordinates).all(axis=1)
        new = held & ~common
        if held.sum() < 4 or (common.sum() < 3 and not (free and common.sum() < 2)):
            return
        hinted = held & np.isfinite(self._hints).all(axis=1)
        if common.sum() > 2:
            options = [_fitted(local * (1, 1, side), common, coordinates) for side in (1, -1)]
            gaps = [np.abs(option - coordinates)[common].max() for option in options]
            if abs(gaps[0] - gaps[1]) < APART:
                unsure = held
                gaps = [np.abs(option - self._hints)[hinted].sum() for option in options]
        elif hinted.sum() > 2:
            options = [_fitted(local * (1, 1, side), hinted, self._hints) for side in (1, -1)]
            gaps = [np.abs(option - self._hints)[hinted].sum() for option in options]
        else:
            options, gaps = [local], [0.0]
        best = options[int(np.argmin(gaps))]
        if common.sum() == 1:
            best = best + (coordinates - best)[common]
        coordinates[new] = np.where(np.isnan(coordinates), best, coordinates)[new]
        self.guessed |= unsure & new

    def _construct(self, coordinates: Floats, hints: Floats, *, mirrored: bool = False) -> Mask:
        """Place what the complete points reach; returns those whose side is a guess."""
        order = self._order(coordinates)
        versions, costs, away = coordinates[None], np.zeros(1), np.zeros(1)
        unsure = np.zeros(len(coordinates), dtype=bool)
        for number, (point, spheres) in enumerate(order):
            self._feedback.check()
            far, radii, lifts = (np.array(column) for column in zip(*spheres))
            centres = versions[:, far] + lifts[:, None] * (0, 0, 1)
            places = _meeting_points(centres, radii, coordinates[point])
            gaps = np.linalg.norm(places[:, :, None] - centres[:, None], axis=3) - radii
            cost = np.minimum((gaps / (FLOOR + OF_A_LENGTH * radii)) ** 2, WORST).sum(axis=2)
            same = np.linalg.norm(places[:, 0] - places[:, 1], axis=1) < APART
            cost[same | (mirrored and number == 0), 1] = np.inf
            unsure[far], unsure[point] = False, abs(cost[0, 0] - cost[0, 1]) < DECISIVE
            total = (costs[:, None] + cost).ravel()
            hinted = (away[:, None] + np.nansum(np.abs(places - hints[point]), axis=2)).ravel()
            behind = np.floor((total - total.min()) / DECISIVE)
            kept = np.lexsort((hinted, behind))[:VERSIONS]
            kept = kept[behind[kept] <= 2 * WORST]
            versions, costs, away = versions[kept // 2], total[kept], hinted[kept]
            versions[:, point] = places.reshape(-1, 3)[kept]
        rivals = versions[costs < costs[0] + DECISIVE]
        coordinates[:] = versions[0]
        return np.asarray(unsure | (np.abs(rivals - versions[0]) > APART).any(axis=(0, 2)))

    def _order(self, coordinates: Floats) -> list[tuple[int, list[tuple[int, float, float]]]]:
        """The points that can be reached, the best tied first, each with its spheres."""
        complete = np.isfinite(coordinates.sum(axis=1))
        # A known position leaves only the height to find; a known height is the plane's matter.
        needed = np.where(np.isnan(coordinates[:, 0]), 3, 1)
        wanted = np.isnan(coordinates[:, 2])
        support: Counter[int] = Counter()
        queue, order = [(-np.inf, point) for point in np.flatnonzero(complete).tolist()], []
        while queue:
            rank, point = heapq.heappop(queue)
            if np.isfinite(rank):
                if complete[point]:
                    continue
                spheres = [sphere for sphere in self._spheres[point] if complete[sphere[0]]]
                order.append((point, spheres[:MOST_SPHERES]))
                complete[point] = True
            for far, _, _ in self._spheres[point]:
                support[far] += 1
                if wanted[far] and not complete[far] and support[far] >= needed[far]:
                    heapq.heappush(queue, (needed[far] - support[far], far))
        return order


def _meeting_points(centres: Floats, radii: Floats, given: Floats) -> Floats:
    """(versions, 2, 3): the upper and the lower place, from centres (versions, spheres, 3)."""
    sides = np.array([1.0, -1.0])[:, None]
    if np.isfinite(given[0]):
        rises = np.sqrt(np.maximum(radii**2 - ((centres - given)[..., :2] ** 2).sum(axis=2), 0))
        steepest = np.argmax(rises[0] / radii)
        foot = np.where(np.isnan(given), centres[:, steepest], given)
        return np.asarray(foot[:, None] + rises[:, steepest, None, None] * sides * (0, 0, 1))
    middle = centres.mean(axis=1, keepdims=True)
    axes = np.linalg.svd(centres - middle, full_matrices=False)[2]
    axes[:, 2] *= np.where(axes[:, 2, 2:] < 0, -1, 1)
    local = (centres - middle) @ axes.transpose(0, 2, 1)
    power = (local**2).sum(axis=2) - radii**2
    foot = np.linalg.pinv(local[..., :2]) @ (power - power.mean(axis=1, keepdims=True))[..., None]
    foot = foot.transpose(0, 2, 1) / 2
    rise = np.sqrt(np.maximum(-power.mean(axis=1) - (foot**2).sum(axis=(1, 2)), 1e-4))
    places = middle + foot @ axes[:, :2] + rise[:, None, None] * sides * axes[:, 2:]
    for _ in range(2):
        lines = places[:, :, None] - centres[:, None]
        lengths = np.maximum(np.linalg.norm(lines, axis=3, keepdims=True), 1e-9)
        inverse = np.linalg.pinv(lines / lengths, 1e-3)
        places = places + (inverse @ (radii[:, None] - lengths))[..., 0]
    return np.asarray(places)


def _fitted(local: Floats, chosen: Mask, target: Floats) -> Floats:
    """Turned and shifted so that the chosen points fit best."""
    here, there = local[chosen].mean(axis=0), target[chosen].mean(axis=0)
    left, _, right = np.linalg.svd((local[chosen] - here).T @ (target[chosen] - there))
    left[:, 2] *= np.sign(np.linalg.det(left @ right))
    return np.asarray((local - here) @ left @ right + there)
