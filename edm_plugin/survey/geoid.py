"""Geoid undulations: a point's own, else the geoid's at its position."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array, Floats, Mask
from ..errors import InputError
from ..language import listing, tr


def with_geoid(
    undulations: Floats,
    geoid: Callable[[Floats], Floats] | None,
    positions: Floats,
    wanted: Mask,
    ids: Array,
    problem: str = "",
) -> Floats:
    """A copy, filled in for the `wanted` points that have `positions`, in the CRS's unit.

    `problem`, with the field {points} for the `ids`, replaces the usual message about gaps.
    """
    undulations = undulations.copy()
    if geoid is not None:
        lacking = wanted & np.isnan(undulations) & np.isfinite(positions[:, 0])
        undulations[lacking] = geoid(positions[lacking])
        uncovered = dict.fromkeys(ids[lacking & np.isnan(undulations)].tolist())
        if uncovered:
            problem = problem or tr(
                "The geoid raster has no value at these points: {points}. Choose a raster that "
                "covers them, or give them a geoid_undulation."
            )
            raise InputError(problem.replace("{points}", listing(uncovered, 30)))
    return undulations
