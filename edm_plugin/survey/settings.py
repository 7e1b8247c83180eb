"""The options that several steps share."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..geodesy.atmosphere.ray import LARGEST_REFRACTION, LIGHT_REFRACTION
from ..geodesy.atmosphere.refractivity import FORMULA_NAMES, Formulas
from ..language import tr_later
from ..options import Choice, Crs, Number, Settings, Text, Undulations


class Dimension(IntEnum):
    FROM_DATA = 0
    HEIGHTS = 1
    PLANE = 2
    SPATIAL = 3


class Precision(IntEnum):
    ESTIMATED = 0
    A_PRIORI = 1


CRS = Crs(tr_later("CRS, for coordinates that have none"))
GEOID = Undulations(tr_later("Geoid (raster of undulations in metres)"))
INSTRUMENT = Text(tr_later("Instrument, for rows that name none"))
MEAN_HEIGHT = Number(tr_later("Height to assume where none is known"))
PLANE_HEIGHT = Number(tr_later("Without a CRS: height at which the local plane lies"), 0.0)
REFRACTION = Number(
    tr_later("Coefficient of refraction"), LIGHT_REFRACTION, -LARGEST_REFRACTION, LARGEST_REFRACTION
)
FORMULAS = Choice(
    tr_later("Formulas for light and for microwaves"), Formulas.IAG_1999, FORMULA_NAMES
)
DIMENSION = Choice(
    tr_later("Dimension"),
    Dimension.FROM_DATA,
    (tr_later("from the data"), tr_later("heights"), tr_later("plane"), tr_later("spatial")),
)
PRECISION = Choice(
    tr_later("Precision of the results"),
    Precision.ESTIMATED,
    (tr_later("scaled by the estimated σ₀"), tr_later("a priori")),
)


def positive(label: str, default: float | None = None) -> Number:
    return Number(label, default, least=0, strictly=True)


SD_ZENITH = positive(tr_later("Standard deviation of a zenith angle (mgon or ″; else 1 mgon)"))


@dataclass(frozen=True)
class PrecisionSettings(Settings):
    """The standard deviations of values that have none of their own."""

    sd_direction: float | None = positive(
        tr_later("Standard deviation of a direction (mgon or ″; else 1 mgon)")
    ).field()
    sd_zenith: float | None = SD_ZENITH.field()
    sd_distance: float = Number(tr_later("Standard deviation of a distance (mm)"), 2.0, 0).field()
    sd_ppm: float = Number(tr_later("… plus, per length (ppm)"), 2.0, least=0).field()
    sd_levelling: float = positive(
        tr_later("Standard deviation of 1 km of levelling (mm)"), 1.0
    ).field()
    sd_vector: float = positive(
        tr_later("Standard deviation of a coordinate difference (mm)"), 10.0
    ).field()
