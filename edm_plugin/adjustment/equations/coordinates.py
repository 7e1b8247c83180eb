"""Levelled height differences, coordinate differences and observed coordinates."""

from __future__ import annotations

import numpy as np

from ..network import Observations
from .terms import Context, Equations, by_coordinate


def difference(axis: int, observations: Observations, context: Context) -> Equations:
    station, target = observations.station, observations.target
    values, one = context.estimate.coordinates[:, axis], np.ones(len(observations))
    terms = [by_coordinate(station, axis, -one), by_coordinate(target, axis, one)]
    return Equations(values[target] - values[station], terms)


def coordinate(axis: int, observations: Observations, context: Context) -> Equations:
    point, one = observations.station, np.ones(len(observations))
    return Equations(context.estimate.coordinates[point, axis], [by_coordinate(point, axis, one)])
