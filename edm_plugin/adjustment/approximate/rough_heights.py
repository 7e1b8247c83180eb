"""Heights that no table gives, but that the scale of the distances depends on: 16 ppm in 100 m."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...feedback import Feedback
from ...kinds import IS_COORDINATE, IS_PAIRED, IS_VERTICAL
from ...numerics.differences import carry
from ..network import Network
from ..settings import Dimension
from .heights import rise_of_marks


def lacks_any_height(network: Network) -> bool:
    """Whether heights are adjusted though neither a station nor an observation gives one."""
    given = np.isfinite(network.points.given[network.needed()[1], 2])
    observed = network.using(IS_COORDINATE & IS_VERTICAL)
    return bool(network.unknown()[1].any() and not given.any() and not observed.any())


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
    sights, known = network.observations.of(IS_PAIRED), np.isfinite(heights)
    if not len(sights) or known.all() or not known.any():
        return heights
    rise = rise_of_marks(network, sights, sights.value, sights.paired_value)
    found, part = carry(heights, sights.station, sights.target, rise, np.ones(len(rise)), feedback)
    return np.where(part == 0, found, np.nan)
