"""The columns and choices of both methods. QGIS loads this at each start: no SciPy here."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import IntEnum

from ..adjustment.settings import AdjustmentSettings
from ..geodesy.units import Units
from ..reduction.settings import ReductionSettings
from ..survey import weather
from ..survey.observations import DISTANCES
from .correlations import Preset

REDUCED = ("ellipsoid_distance", "grid_distance", "horizontal_distance", "mark_distance")
HEIGHTS = ("instrument_height", "target_height")

COMBINE_COLUMNS = (
    "station", "target", "enabled", "disable", "instrument", "date", "period", *REDUCED,
    "slope_distance", *HEIGHTS, "sd_distance",
)  # fmt: skip

REFRACTION_COLUMNS = (
    "station", "target", "enabled", "disable", "instrument", "date", "zenith", "sd_zenith",
    "instrument_height", "target_height", *DISTANCES, "sd_distance", *weather.COLUMNS,
    "station_elevation", "target_elevation", "centring", "eccentricity", "target_eccentricity",
    "refraction", "target_refraction",
)  # fmt: skip


@dataclass(frozen=True)
class CombineSettings:
    """Each field is the Processing parameter of the same name, in the same unit."""

    units: Units = field(default_factory=Units)
    preset: Preset = Preset.BY_WAVELENGTH
    period_gap: float = 61.0
    sd_distance: float = AdjustmentSettings.sd_distance
    sd_ppm: float = AdjustmentSettings.sd_ppm


class Method(IntEnum):
    FIRST_POSSIBLE = 0
    RECIPROCAL = 1
    ONE_WAY = 2
    WEATHER = 3


@dataclass(frozen=True)
class RefractionSettings:
    """`reduction` holds the CRS, units, geoid and formulas. `sd_zenith` is in mgon or ″."""

    reduction: ReductionSettings = field(default_factory=ReductionSettings)
    method: Method = Method.FIRST_POSSIBLE
    sd_zenith: float | None = None
    largest_sd: float = 0.5
