"""Heights that no table gives, but that the scale of the distances depends on: 16 ppm in 100 m."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, first_given
from ...feedback import Feedback
from ...geodesy.ellipsoid import MEAN_RADIUS
from ...kinds import Kind
from ..network import Network
from ..settings import Dimension
from .differences import Links, solve
from .figure import of_kinds


def lacks_any_height(network: Network) -> bool:
    """Whether heights are adjusted though neither a station nor an observation gives one."""
    observations, height = network.observations, network.unknown()[1]
    observed = observations.used & (observations.kind == Kind.OBSERVED_HEIGHT)
    given = np.isfinite(network.points.given[network.needed()[1], 2])
    return bool(height.any() and not given.any() and not observed.any())


def with_rough_heights(network: Network, coordinates: Floats, feedback: Feedback) -> Floats:
    """Heights with no datum go to MEAN_HEIGHT; in the plane, zenith angles carry heights along."""
    settings, result = network.settings, coordinates.copy()
    if network.dimension == Dimension.PLANE:
        result[:, 2] = _carried(network, coordinates[:, 2], feedback)
    elif lacks_any_height(network):
        placed = network.unknown()[1] & np.isfinite(coordinates[:, 2])
        level = settings.mean_height
        if level is None and network.projection is None and settings.plane_height:
            level = settings.plane_height
        if level is not None and placed.any():
            result[placed, 2] += level * settings.units.length.metres - result[placed, 2].mean()
    return result


def _carried(network: Network, heights: Floats, feedback: Feedback) -> Floats:
    sights, known = of_kinds(network.observations, Kind.SLOPE_BY_ZENITH), np.isfinite(heights)
    if not len(sights) or known.all() or not known.any():
        return heights
    one_less_k = 1 - first_given(sights.refraction, network.settings.refraction)
    rise = (
        sights.value * np.cos(sights.paired_value) + sights.instrument_height - sights.target_height
    )
    rise += one_less_k * (sights.value * np.sin(sights.paired_value)) ** 2 / (2 * MEAN_RADIUS)
    # All known heights are node 0.
    node, offset = np.where(known, 0, np.arange(1, len(heights) + 1)), np.nan_to_num(heights)
    rise += offset[sights.station] - offset[sights.target]
    rows = np.flatnonzero(node[sights.station] != node[sights.target])
    tolerance = np.ones(len(rows))
    links = Links(
        node[sights.station[rows]], node[sights.target[rows]], rise[rows], tolerance, tolerance
    )
    values, part, *_ = solve(links, len(heights) + 1, feedback)
    return np.where(part[node] == 0, values[node] + offset, np.nan)
