"""`edm:adjustnetwork`"""

from __future__ import annotations

from typing import Any

from ..adjustment.reading import columns
from ..adjustment.settings import AdjustmentSettings
from ..language import tr_later
from ..survey import stations
from .form import (
    DEGREES_OF_FREEDOM,
    INSTRUMENT_TABLE,
    REPORT,
    Form,
    Gives,
    InputTable,
    Output,
    observation_table,
    station_table,
)

OBSERVATIONS = observation_table(*columns.OBSERVATIONS)
BESIDES = (station_table(*stations.COLUMNS), "crs", INSTRUMENT_TABLE, "angle_unit")
PRECISIONS = ("sd_direction", "sd_distance", "sd_ppm")
MORE_PRECISIONS = ("sd_zenith", "sd_levelling", "sd_vector", "sd_centring", "direction_weights")
MODEL = (
    "dimension", "length_unit", "geoid", "refraction", "mean_height", "plane_height", "flat_earth",
    "azimuth_north",
    InputTable("CORRELATIONS", tr_later("Correlations"), columns.CORRELATIONS, optional=True),
    "estimate_scale", "estimate_constant", "estimate_refraction", "confidence",
)  # fmt: skip
REVIEW = ("significance", "power", "exaggeration")

POINTS = Output("POINTS", tr_later("Adjusted points"), Gives.POINTS)
QUALITY = (
    Output("ELLIPSES", tr_later("Ellipses"), Gives.POLYGONS),
    REPORT,
    Output("RELATIVE_ELLIPSES", tr_later("Relative ellipses"), Gives.POLYGONS, usual=False),
    Output("UNKNOWNS", tr_later("Scales, constants and refraction"), usual=False),
    DEGREES_OF_FREEDOM,
)


def compute(**arguments: Any) -> Any:
    from ..adjustment.adjust import adjust_network

    return adjust_network(**arguments)


FORM = Form(
    "adjustnetwork", compute, AdjustmentSettings,
    main=(OBSERVATIONS, *BESIDES, *PRECISIONS, "outliers"),
    advanced=(*MORE_PRECISIONS, "estimate_variances", *MODEL, "precision", *REVIEW),
    outputs=(
        POINTS,
        Output("RESIDUALS", tr_later("Residuals"), Gives.LINES),
        Output("VECTORS", tr_later("Vectors"), Gives.LINES),
        *QUALITY,
        Output("COMPONENTS", tr_later("Variance components"), usual=False),
        Output("SIGMA0", tr_later("σ₀"), Gives.NUMBER),
        Output("GLOBAL_TEST_PASSED", tr_later("Global test passed"), Gives.BOOLEAN),
    ),
)  # fmt: skip
