"""The parameters and outputs that the adjusting algorithms share."""

from __future__ import annotations

from dataclasses import fields
from enum import IntEnum
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
)

from ..edm_plugin.adjustment.reading import columns as adjustment_columns
from ..edm_plugin.adjustment.settings import AdjustmentSettings
from ..edm_plugin.language import tr
from ..edm_plugin.survey import instruments, stations
from . import parameters as p
from .inputs.geoid import geoid_from
from .origin import origin_of
from .run import Run

if TYPE_CHECKING:
    from ..edm_plugin.adjustment.results.adjustment import Adjustment

DEFAULTS = AdjustmentSettings()


def table_parameters() -> list[p.Parameter]:
    return [
        p.table("OBSERVATIONS", tr("Observations")),
        p.table("STATIONS", tr("Stations"), optional=True),
        p.crs(),
        p.table("INSTRUMENTS", tr("Instruments"), optional=True),
        p.angle_unit(),
    ]


def precision_parameters() -> list[p.Parameter]:
    """The standard deviations of observations that have none of their own."""
    return [
        p.number(
            "SD_DIRECTION", tr("Standard deviation of a direction (mgon or ″; else 1 mgon)"), None
        ),
        p.number("SD_DISTANCE", tr("Standard deviation of a distance (mm)"), DEFAULTS.sd_distance),
        p.number("SD_PPM", tr("… plus, per length (ppm)"), DEFAULTS.sd_ppm),
        *p.advanced(
            p.number(
                "SD_ZENITH",
                tr("Standard deviation of a zenith angle (mgon or ″; else 1 mgon)"),
                None,
            ),
            p.number(
                "SD_LEVELLING",
                tr("Standard deviation of 1 km of levelling (mm)"),
                DEFAULTS.sd_levelling,
            ),
            p.number(
                "SD_VECTOR",
                tr("Standard deviation of a coordinate difference (mm)"),
                DEFAULTS.sd_vector,
            ),
            p.number(
                "SD_CENTRING",
                tr("Standard deviation of centring at each end (mm)"),
                DEFAULTS.sd_centring,
            ),
            p.choice(
                "DIRECTION_WEIGHTS",
                tr("Weights of directions"),
                [tr("as given"), tr("proportional to the length (as given at 1 km)")],
            ),
        ),
    ]


def model_parameters() -> list[p.Parameter]:
    dimensions = [tr("from the data"), tr("heights"), tr("plane"), tr("spatial")]
    return p.advanced(
        p.choice("DIMENSION", tr("Dimension"), dimensions),
        p.length_unit(),
        p.geoid(),
        p.number("REFRACTION", tr("Refraction coefficient"), DEFAULTS.refraction),
        p.mean_height(),
        p.plane_height(),
        p.switch("FLAT_EARTH", tr("Flat Earth: no curvature, refraction or projection")),
        p.choice("AZIMUTH_NORTH", tr("Azimuths count from"), [tr("true north"), tr("grid north")]),
        p.table("CORRELATIONS", tr("Correlations"), optional=True),
        p.switch("ESTIMATE_SCALE", tr("Estimate a scale for each instrument")),
        p.switch("ESTIMATE_CONSTANT", tr("Estimate an additive constant for each instrument")),
        p.switch("ESTIMATE_REFRACTION", tr("Estimate the refraction coefficient")),
        p.number(
            "CONFIDENCE",
            tr("Confidence of ellipses and of the global test"),
            DEFAULTS.confidence,
            decimals=4,
        ),
    )


def review_parameters() -> list[p.Parameter]:
    return p.advanced(
        p.number(
            "SIGNIFICANCE",
            tr("Significance of each observation's test"),
            DEFAULTS.significance,
            decimals=5,
        ),
        p.number("POWER", tr("Power for minimal detectable errors"), DEFAULTS.power),
        p.number("EXAGGERATION", tr("Exaggeration of arrows and ellipses (else automatic)"), None),
    )


def precision_parameter() -> p.Parameter:
    options = [tr("scaled by the estimated σ₀"), tr("a priori")]
    return p.advanced(p.choice("PRECISION", tr("Precision of the results"), options))[0]


def outlier_parameters() -> list[p.Parameter]:
    options = [tr("flag only"), tr("reject one after the other"), tr("robust reweighting")]
    label = tr("Scale the standard deviations by their variance components")
    return [
        p.choice("OUTLIERS", tr("Outliers"), options),
        *p.advanced(p.switch("ESTIMATE_VARIANCES", label)),
    ]


def column_parameters(*more: str) -> list[p.Parameter]:
    return [
        *p.columns("OBSERVATIONS", (*adjustment_columns.OBSERVATIONS, *more)),
        *p.columns("STATIONS", stations.COLUMNS),
        *p.columns("INSTRUMENTS", instruments.COLUMNS, prefix="INSTRUMENTS_"),
        *p.columns("CORRELATIONS", adjustment_columns.CORRELATIONS),
    ]


def add_outputs(algorithm: QgsProcessingAlgorithm, *, planned: bool = False) -> None:
    if planned:
        lines = [p.layer_output("RESIDUALS", tr("Planned observations"), p.LINES)]
    else:
        lines = [
            p.layer_output("RESIDUALS", tr("Residuals"), p.LINES),
            p.layer_output("VECTORS", tr("Vectors"), p.LINES),
        ]
    for output in (
        p.layer_output("POINTS", tr("Adjusted points"), p.POINTS),
        *lines,
        p.layer_output("ELLIPSES", tr("Ellipses"), p.POLYGONS),
        p.report_output(),
        p.layer_output("RELATIVE_ELLIPSES", tr("Relative ellipses"), p.POLYGONS, usual=False),
        p.layer_output("UNKNOWNS", tr("Scales, constants and refraction"), usual=False),
    ):
        algorithm.addParameter(output)
    algorithm.addOutput(QgsProcessingOutputNumber("DEGREES_OF_FREEDOM", tr("Degrees of freedom")))
    if planned:
        return
    algorithm.addParameter(p.layer_output("COMPONENTS", tr("Variance components"), usual=False))
    algorithm.addOutput(QgsProcessingOutputNumber("SIGMA0", tr("σ₀")))
    algorithm.addOutput(QgsProcessingOutputBoolean("GLOBAL_TEST_PASSED", tr("Global test passed")))


def chosen_settings(run: Run) -> dict[str, Any]:
    """Each field of the settings for which the algorithm has a parameter of the same name."""
    chosen: dict[str, Any] = {}
    for field in fields(AdjustmentSettings):
        name, default = field.name.upper(), getattr(DEFAULTS, field.name)
        if name in ("CRS", "GEOID") or run.algorithm.parameterDefinition(name) is None:
            continue
        if isinstance(default, bool):
            chosen[field.name] = run.switch(name)
        elif isinstance(default, IntEnum):
            chosen[field.name] = type(default)(run.choice(name))
        else:
            chosen[field.name] = run.optional_number(name) if default is None else run.number(name)
    return chosen


def read_inputs(run: Run) -> dict[str, Any]:
    """The arguments of `adjust_network`."""
    observations, points = run.table("OBSERVATIONS"), run.optional_table("STATIONS")
    crs = run.crs()
    geoid = geoid_from(run, (points.crs if points is not None else None) or crs)
    return {
        "observations": observations,
        "stations": points,
        "instruments": run.optional_table("INSTRUMENTS"),
        "correlations": run.optional_table("CORRELATIONS"),
        "settings": AdjustmentSettings(
            crs=crs, units=run.units(), geoid=geoid, **chosen_settings(run)
        ),
        "feedback": run.feedback,
    }


def results(adjustment: Adjustment, run: Run) -> dict[str, Any]:
    outputs = {
        "POINTS": adjustment.points,
        "RESIDUALS": adjustment.residuals,
        "ELLIPSES": adjustment.ellipses,
        "RELATIVE_ELLIPSES": adjustment.relative_ellipses,
        "UNKNOWNS": adjustment.unknowns,
        "REPORT": lambda: adjustment.report(origin_of(run)),
        "DEGREES_OF_FREEDOM": adjustment.degrees_of_freedom,
    }
    if adjustment.outcome.planned:
        return outputs
    return {
        **outputs,
        "VECTORS": adjustment.vectors,
        "COMPONENTS": adjustment.components,
        "SIGMA0": adjustment.sigma0,
        "GLOBAL_TEST_PASSED": adjustment.global_test_passed,
    }
