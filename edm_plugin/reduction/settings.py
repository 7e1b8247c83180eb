"""The choices that hold for a whole reduction."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from enum import IntEnum

from ..geodesy.atmosphere.path import PathModel
from ..geodesy.atmosphere.refractivity import Formulas
from ..geodesy.atmosphere.vapour import VapourModel
from ..geodesy.units import Units
from ..survey.stations import Geoid


class SlopeFrom(IntEnum):
    """What reduces a slope distance that has both a zenith angle and two heights."""

    LENGTH = 0  # the zenith angle on short lines, the heights on long ones
    HEIGHTS = 1
    ZENITH = 2


@dataclass(frozen=True)
class ReductionSettings:
    """The two heights are in the length unit of `units`."""

    crs: str | None = None  # for stations that have none
    units: Units = field(default_factory=Units)
    instrument: str = ""  # for rows that name none
    geoid: Geoid | None = None
    refraction: float | None = None  # None: the usual value for the carrier
    mean_height: float | None = None
    plane_height: float = 0.0
    formulas: Formulas = Formulas.IAG_1999
    path_model: PathModel = PathModel.EXPONENTIAL
    slope_from: SlopeFrom = SlopeFrom.LENGTH
    vapour_model: VapourModel = VapourModel.OFF

    def __post_init__(self) -> None:
        """A plain number becomes its choice, or raises a ValueError if it is none."""
        for item in fields(self):
            if isinstance(item.default, IntEnum):
                object.__setattr__(self, item.name, type(item.default)(getattr(self, item.name)))
