"""The choices that hold for a whole calibration."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..geodesy.atmosphere.refractivity import Formulas
from ..geodesy.units import Units


@dataclass(frozen=True)
class CalibrationSettings:
    """`unit_length` and `plane_height` are in the length unit of `units`."""

    units: Units = field(default_factory=Units)
    instrument: str = ""  # for rows that name none
    unit_length: float | None = None  # None: the cyclic error is not estimated
    plane_height: float | None = None  # None: the mean height of the pillars
    confidence: float = 0.95
    formulas: Formulas = Formulas.IAG_1999
