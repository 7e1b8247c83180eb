"""The choices of an adjustment."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

from ..errors import InputError
from ..geodesy.units import Units
from ..language import tr
from ..survey.settings import PrecisionSettings
from ..survey.stations import Geoid


class Dimension(IntEnum):
    FROM_DATA = 0
    HEIGHTS = 1
    PLANE = 2
    SPATIAL = 3


class DirectionWeights(IntEnum):
    AS_GIVEN = 0
    BY_LENGTH = 1


class Precision(IntEnum):
    ESTIMATED = 0
    A_PRIORI = 1


class Outliers(IntEnum):
    FLAG = 0
    REJECT = 1
    ROBUST = 2


class North(IntEnum):
    TRUE = 0
    GRID = 1


@dataclass(frozen=True)
class AdjustmentSettings(PrecisionSettings):
    """Each field is the Processing parameter of the same name, in the same unit.

    `sd_direction` and `sd_zenith` of None mean 1 mgon, whatever the angle unit.
    """

    crs: str | None = None
    units: Units = field(default_factory=Units)
    geoid: Geoid | None = None
    dimension: Dimension = Dimension.FROM_DATA
    refraction: float = 0.13
    mean_height: float | None = None
    plane_height: float = 0.0
    flat_earth: bool = False
    azimuth_north: North = North.TRUE

    sd_centring: float = 0.0
    direction_weights: DirectionWeights = DirectionWeights.AS_GIVEN

    estimate_scale: bool = False
    estimate_constant: bool = False
    estimate_refraction: bool = False
    estimate_variances: bool = False

    confidence: float = 0.95
    significance: float = 0.001
    power: float = 0.8
    precision: Precision = Precision.ESTIMATED
    outliers: Outliers = Outliers.FLAG
    exaggeration: float | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, float) and not math.isfinite(value):
                self._refuse(name, tr("a finite number"))
        for name in ("confidence", "significance", "power"):
            if not 0 < getattr(self, name) < 1:
                self._refuse(name, tr("between 0 and 1, like 0.95"))
        for name in ("sd_direction", "sd_zenith", "sd_levelling", "sd_vector", "exaggeration"):
            if getattr(self, name) is not None and getattr(self, name) <= 0:
                self._refuse(name, tr("greater than zero"))
        for name in ("sd_distance", "sd_ppm", "sd_centring"):
            if getattr(self, name) < 0:
                self._refuse(name, tr("zero or greater"))
        if self.sd_distance == self.sd_ppm == 0:
            self._refuse("sd_distance", tr("greater than zero"))

    def _refuse(self, name: str, rule: str) -> None:
        raise InputError(
            tr("{parameter} is {value}, but must be {rule}.").format(
                parameter=name.upper(), value=getattr(self, name), rule=rule
            )
        )
