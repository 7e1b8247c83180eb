"""The options of the means."""

from __future__ import annotations

from dataclasses import dataclass

from ..geodesy.units import Units
from ..options import Number, Settings, Switch, unit_options
from ..survey.settings import REFRACTION


@dataclass(frozen=True)
class MeanSettings(Settings):
    units: Units = unit_options()
    refraction: float = REFRACTION.field()
    tolerance: float = Number(
        "Tolerance between forward and back on a short line (mm)", 10.0, 0.1, decimals=1
    ).field()
    floor_across: float = Number(
        "Least standard deviation of a direction, at the target (mm)", 0.3, 0, decimals=2
    ).field()
    floor_height: float = Number(
        "Least standard deviation of a zenith angle, at the target (mm)", 1.0, least=0, decimals=2
    ).field()
    disable_unnamed: bool = Switch("Disable rows without station or target").field()
