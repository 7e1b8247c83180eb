"""Finds what the observations do not determine, where another program says "singular matrix"."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask
from ...numerics.solver.cholesky import NotPositiveDefinite
from ..datum.defect import Freedom
from ..equations.unknowns import Extra
from ..network import Estimate
from .problem import Problem

MOVES = 1e-6  # of a random motion of size 1; what is determined keeps less than 1e-9 of it


class Undetermined(NamedTuple):
    position: Mask
    height: Mask
    extra: Extra | None

    def __bool__(self) -> bool:
        return bool(self.position.any() or self.height.any() or self.extra)


def find_undetermined(problem: Problem, estimate: Estimate) -> Undetermined:
    """Some of what is not determined; ask again after leaving it out, until nothing is found."""
    unknowns = problem.unknowns
    skeleton = problem.model.skeleton(estimate, unknowns)
    normal = (skeleton.T @ skeleton).tocsr()
    # A lone point that swings could pass for the datum's rotation, so those go first.
    moving = _loose_alone(problem, normal)
    if not moving.any():
        motion = _unresisted_motion(problem, skeleton, normal)
        sizes = np.sqrt(normal.diagonal())
        for extra, column in reversed(unknowns.extras()):
            if abs(motion[column]) * sizes[column] > MOVES or not sizes[column]:
                nothing = np.zeros(len(moving), dtype=bool)
                return Undetermined(nothing, nothing, extra)
        for freedom in problem.datum.freedoms:
            motion[freedom.columns] = _against_largest_body(problem, freedom, motion)
        moving = np.abs(unknowns.by_point(motion)) > MOVES
    return Undetermined(moving[:, 0] | moving[:, 1], moving[:, 2], None)


def _loose_alone(problem: Problem, normal: sparse.csr_matrix) -> Mask:
    """(points, 3): coordinates that could move even if every other point were fixed."""
    columns = problem.unknowns.of_points
    row, column = np.repeat(columns, 3, axis=1).ravel(), np.tile(columns, 3).ravel()
    present = (row >= 0) & (column >= 0)
    blocks = np.zeros(len(row))
    if present.any():
        blocks[present] = np.asarray(normal[row[present], column[present]]).ravel()
    blocks = blocks.reshape(-1, 3, 3) + np.eye(3) * (columns < 0)[:, None]
    sizes, directions = np.linalg.eigh(blocks)
    loose = (np.abs(directions) * (sizes < 1e-13)[:, None]).max(axis=2) > MOVES
    for freedom in problem.datum.freedoms:
        # With two or three points, a swing of one of them is the datum's own motion.
        if len(freedom.points) <= 3:
            loose[freedom.points] = False
    return np.asarray(loose)


def _unresisted_motion(
    problem: Problem, skeleton: sparse.csr_matrix, normal: sparse.csr_matrix
) -> Floats:
    """What is left of a random motion after everything that an observation resists is taken out.

    A small ridge makes the factorisation possible. Repeating the solution takes out the weakly
    determined motions too, which the ridge hides at first.
    """
    diagonal = np.maximum(normal.diagonal(), 1.0)
    for ridge in 10.0 ** np.arange(-15, 0):
        try:
            factor = problem.factorise(
                skeleton, sparse.identity(skeleton.shape[0], format="csr"), ridge
            )
            break
        except NotPositiveDefinite:
            continue
    motion = np.random.default_rng(0).normal(size=len(diagonal)) / np.sqrt(diagonal)
    holds = problem.holds(normal.diagonal())
    for _ in range(40):
        change = factor.solve(skeleton.T @ (skeleton @ motion) + holds * motion)
        motion -= change
        if np.abs(change * np.sqrt(diagonal)).max() < MOVES / 1000:
            break
    return np.asarray(motion)


def _against_largest_body(problem: Problem, freedom: Freedom, motion: Floats) -> Floats:
    """In a free part, the motion as seen from the largest group of points that stays rigid."""
    own = motion[freedom.columns]
    if np.abs(own).max() <= MOVES:
        return own
    observations = problem.model.observations
    point = np.nonzero(problem.unknowns.of_points >= 0)[0][freedom.columns]
    lines = np.flatnonzero(np.isin(observations.station, freedom.points))
    best = own
    for line in np.random.default_rng(0).permutation(lines)[:40]:
        station = observations.station[line]
        neighbours = np.unique(observations.target[lines[observations.station[lines] == station]])
        for seed in ([station, observations.target[line]], [station, *neighbours[:3]]):
            rows = np.isin(point, seed)
            amounts = np.linalg.lstsq(freedom.motions[rows], own[rows], rcond=None)[0]
            relative = own - freedom.motions @ amounts
            if _moving_points(point, relative) < _moving_points(point, best):
                best = relative
    return np.asarray(best)


def _moving_points(point: Ints, motion: Floats) -> int:
    return len(np.unique(point[np.abs(motion) > MOVES]))
