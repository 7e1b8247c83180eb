"""The options that several steps share."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..geodesy.atmosphere.ray import LARGEST_REFRACTION, LIGHT_REFRACTION
from ..geodesy.atmosphere.refractivity import FORMULA_NAMES, Formulas
from ..options import Choice, Crs, Number, Settings, Text, Undulations


class Dimension(IntEnum):
    FROM_DATA = 0
    HEIGHTS = 1
    PLANE = 2
    SPATIAL = 3


class Precision(IntEnum):
    ESTIMATED = 0
    A_PRIORI = 1


CRS = Crs("CRS, for coordinates that have none")
GEOID = Undulations("Geoid (raster of undulations in metres)")
INSTRUMENT = Text("Instrument, for rows that name none")
MEAN_HEIGHT = Number("Height to assume where none is known")
PLANE_HEIGHT = Number("Without a CRS: height at which the local plane lies", 0.0)
REFRACTION = Number(
    "Coefficient of refraction", LIGHT_REFRACTION, -LARGEST_REFRACTION, LARGEST_REFRACTION
)
FORMULAS = Choice("Formulas for light and for microwaves", Formulas.IAG_1999, FORMULA_NAMES)
DIMENSION = Choice(
    "Dimension", Dimension.FROM_DATA, ("from the data", "heights", "plane", "spatial")
)
PRECISION = Choice(
    "Precision of the results", Precision.ESTIMATED, ("scaled by the estimated σ₀", "a priori")
)


def positive(label: str, default: float | None = None) -> Number:
    return Number(label, default, least=0, strictly=True)


SD_ZENITH = positive("Standard deviation of a zenith angle (mgon or ″; else 1 mgon)")


@dataclass(frozen=True)
class PrecisionSettings(Settings):
    """The standard deviations of values that have none of their own."""

    sd_direction: float | None = positive(
        "Standard deviation of a direction (mgon or ″; else 1 mgon)"
    ).field()
    sd_zenith: float | None = SD_ZENITH.field()
    sd_distance: float = Number("Standard deviation of a distance (mm)", 2.0, 0).field()
    sd_ppm: float = Number("… plus, per length (ppm)", 2.0, least=0).field()
    sd_levelling: float = positive("Standard deviation of 1 km of levelling (mm)", 1.0).field()
    sd_vector: float = positive("Standard deviation of a coordinate difference (mm)", 10.0).field()
