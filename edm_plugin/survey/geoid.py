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
) -> Floats:
    """A copy, filled in for the `wanted` points that have `positions`, in the CRS's unit."""
    undulations = undulations.copy()
    if geoid is not None:
        lacking = wanted & np.isnan(undulations) & np.isfinite(positions[:, 0])
        undulations[lacking] = geoid(positions[lacking])
        uncovered = lacking & np.isnan(undulations)
        if uncovered.any():
            raise InputError(
                tr(
                    "The geoid raster has no value at these points: {points}. Choose a raster "
                    "that covers them, or give them a geoid_undulation."
                ).format(points=listing(ids[uncovered], 30))
            )
    return undulations
