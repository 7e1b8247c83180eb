"""A rough adjustment of some points of a frame, with the others held."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Array, Floats, Ints, padded, wrap
from ...numerics.differences import factorised
from ...numerics.groups import complex_total
from .frame import Frame
from .intersections import FLOOR, NEAREST, OF_A_LENGTH, TOLERANCE

MOST_POINTS = 8000  # in one step, which takes under a second


class Patch:
    """The rays and sides that tie some points to each other and to the rest of a frame."""

    def __init__(self, frame: Frame, points: list[int]) -> None:
        self.points, self.count = points, len(points)
        index = {point: number for number, point in enumerate(points)}
        rays: list[tuple[complex, ...]] = []
        sides: list[tuple[complex, ...]] = []
        ties = frame.ties
        for near, point in enumerate(points):
            for rows, found in ((ties.rays, rays), (ties.sides, sides)):
                found += [
                    (near, index.setdefault(far, len(index)), *rest)
                    for far, *rest in rows[point]
                    if index.get(far, -1) > near or (far not in index and far in frame.places)
                ]
        self.places = np.array([frame.places.get(point, 0j) for point in index])
        ray_table = np.array(rays, dtype=complex).reshape(-1, 5)
        side_table = np.array(sides if frame.scaled else [], dtype=float).reshape(-1, 3)
        ends = np.concatenate([ray_table[:, :2].real, side_table[:, :2]]).astype(np.intp)
        self._near, self._far = ends.T
        self._heading, self._length = ray_table[:, 4], side_table[:, 2]
        bundles, self._bundle = np.unique(ray_table[:, 3].real.astype(np.intp), return_inverse=True)
        turns = [frame.turn(bundle) for bundle in bundles.tolist()]
        self.turns = np.array([np.nan if turn is None else turn for turn in turns], dtype=complex)

    def linearise(self, places: Array, turns: Array) -> tuple[Floats, sparse.csr_matrix]:
        """Misfits in tolerances. The columns are north and east by point, then the bundles."""
        line = places[self._near] - places[self._far]
        line[np.abs(line) < NEAREST] = NEAREST
        sight, side = np.split(line, [len(self._heading)])
        seen = sight / self._heading
        free = np.isnan(turns)
        turns = np.where(free, complex_total(self._bundle, seen, len(turns)), turns)
        angles = wrap(np.angle(seen) - np.angle(turns)[self._bundle])
        of_angles = TOLERANCE + FLOOR / np.abs(sight)
        weight = 1 / np.append(of_angles, FLOOR + OF_A_LENGTH * self._length)
        gradient = np.append(1j / sight.conj(), side / np.abs(side)) * weight
        turning = np.flatnonzero(free[self._bundle])
        rows: list[Ints] = [turning]
        columns = [2 * self.count + (np.cumsum(free) - 1)[self._bundle[turning]]]
        values = [-weight[turning]]
        for end, sign in ((self._near, 1), (self._far, -1)):
            moving = np.flatnonzero(end < self.count)
            rows += [moving, moving]
            columns += [2 * end[moving], 2 * end[moving] + 1]
            values += [sign * gradient[moving].real, sign * gradient[moving].imag]
        design = sparse.csr_matrix(
            (np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))),
            shape=(len(line), 2 * self.count + free.sum()),
        )
        return np.append(angles, np.abs(side) - self._length) * weight, design

    def stepped(
        self, places: Array, normal: sparse.spmatrix, gradient: Floats, damping: float
    ) -> Array:
        """The places after the Levenberg–Marquardt step −(N + damping·diag N)⁻¹·gradient."""
        step = factorised(normal + sparse.diags(normal.diagonal() * damping + 1e-12))(-gradient)
        return places + padded(step[: 2 * self.count].view(complex), len(places), 0)


def adjust_roughly(frame: Frame, points: list[int], *, mend: bool = False) -> None:
    """A Gauss–Newton step in which blunders have little weight.

    To `mend` a misfit, steps with gentler weights come first and find out where it belongs.
    """
    patch = Patch(frame, points[-MOST_POINTS:])
    places = patch.places
    for power in (0.25, 0.5, 0.5, 1, 1, 2) if mend else (2,):
        frame.ties.feedback.check()
        misfits, design = patch.linearise(places, patch.turns)
        weighted = design.T @ sparse.diags((1 + misfits**2) ** -power)
        places = patch.stepped(places, weighted @ design, weighted @ misfits, 1e-12)
    if _cost(patch, places) < _cost(patch, patch.places):
        frame.places.update(zip(patch.points, places.tolist()))


def _cost(patch: Patch, places: Array) -> float:
    return float(np.log1p(patch.linearise(places, patch.turns)[0] ** 2).sum())
