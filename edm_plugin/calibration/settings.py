"""The options of a calibration."""

from __future__ import annotations

from dataclasses import dataclass

from ..geodesy.atmosphere.refractivity import Formulas
from ..geodesy.units import Units
from ..options import Number, Settings, unit_options
from ..survey.settings import FORMULAS, INSTRUMENT


@dataclass(frozen=True)
class CalibrationSettings(Settings):
    """A `unit_length` of 0 is as none: the cyclic error is not estimated."""

    units: Units = unit_options()
    instrument: str = INSTRUMENT.field()
    unit_length: float | None = Number(
        "Unit length (m or ft), for the cyclic error", least=0, decimals=7
    ).field()
    plane_height: float | None = Number("Height of the baseline (if not set: the mean)").field()
    confidence: float = Number("Confidence of the tests", 0.95, 0.5, 0.9999, decimals=4).field()
    formulas: Formulas = FORMULAS.field()

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "unit_length", self.unit_length or None)
