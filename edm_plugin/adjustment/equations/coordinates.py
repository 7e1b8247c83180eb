"""Levelled height differences, coordinate differences and observed coordinates."""

from __future__ import annotations

import numpy as np

from ...kinds import AXES
from ..network import Observations
from .terms import Context, Equations, by_coordinate


def difference(observations: Observations, context: Context) -> Equations:
    """l = x(target) − x(station), for the coordinate x on the kind's axis."""
    station, target, axis = observations.station, observations.target, AXES[observations.kind[0]]
    values, one = context.estimate.coordinates[:, axis], np.ones(len(observations))
    terms = [by_coordinate(station, axis, -one), by_coordinate(target, axis, one)]
    return Equations(values[target] - values[station], terms)


def coordinate(observations: Observations, context: Context) -> Equations:
    """l = x(station), for the coordinate x on the kind's axis."""
    point, one, axis = observations.station, np.ones(len(observations)), AXES[observations.kind[0]]
    return Equations(context.estimate.coordinates[point, axis], [by_coordinate(point, axis, one)])
