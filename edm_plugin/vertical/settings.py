"""The options of the astrolabe. QGIS loads this at each start: no SciPy here."""

from __future__ import annotations

from dataclasses import dataclass

from ..geodesy.units import Units
from ..options import Number, Settings, Switch, unit_options
from ..survey.settings import CRS
from .transits import LARGEST_POLE


def _polar_motion(label: str) -> float:
    return Number(label, 0.0, -LARGEST_POLE, LARGEST_POLE, decimals=4).field()


@dataclass(frozen=True)
class AstrolabeSettings(Settings):
    """The default of `sd_transit` is typical of Gerstbach's table 2."""

    crs: str | None = CRS.field()
    units: Units = unit_options("length")
    sd_transit: float = Number(
        "Expected standard deviation of a transit, in altitude (″)",
        0.5,
        least=0.01,
        most=60,
        decimals=2,
    ).field()
    pole_x: float = _polar_motion("Polar motion x (″)")
    pole_y: float = _polar_motion("Polar motion y (″)")
    aberration_applied: bool = Switch("The stars' places include daily aberration").field()
