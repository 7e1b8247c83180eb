"""The algorithm `edm:calibratebaseline`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString

from ...edm_plugin.calibration.settings import CalibrationSettings
from ...edm_plugin.geodesy.atmosphere.refractivity import Formulas
from ...edm_plugin.language import tr
from ...edm_plugin.survey import instruments, weather
from ...edm_plugin.survey.observations import APPLIED, DISTANCES, SWITCHES
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run

COLUMNS = (
    "station", "target", *SWITCHES, "instrument", *DISTANCES, "certified_distance", "zenith",
    "instrument_height", "target_height", "sd_distance", "additive_constant", "scale_ppm",
    *weather.COLUMNS, *APPLIED,
)  # fmt: skip


class CalibrateBaseline(Algorithm):
    def name(self) -> str:
        return "calibratebaseline"

    def displayName(self) -> str:
        return tr("Calibrate on a baseline")

    def tags(self) -> list[str]:
        return tr("edm,calibration,baseline,additive constant,scale,cyclic,ISO 17123-4").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Finds a distance meter's additive constant from distances between pillars in a "
            "straight line, in any order. A column <i>certified_distance</i> also gives the "
            "scale, and a unit length the cyclic error.</p>"
            "<p><b>Observations</b> has <i>station</i>, <i>target</i> and a distance, as for the "
            "reduction. <b>Stations</b> gives each pillar's <i>id</i> and <i>height</i>.</p>"
            "<p>The resulting instrument table goes into the reduction. Its values replace the "
            "previous calibration.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            parameters.table("OBSERVATIONS", tr("Observations")),
            parameters.table("STATIONS", tr("Stations"), optional=True),
            parameters.table("INSTRUMENT_TABLE", tr("Instruments"), optional=True),
            QgsProcessingParameterString(
                "INSTRUMENT", tr("Instrument, for rows that name none"), optional=True
            ),
            parameters.number(
                "UNIT_LENGTH",
                tr("Unit length (m or ft), for the cyclic error"),
                None,
                7,
                minValue=0,
            ),
            *parameters.advanced(
                parameters.number(
                    "PLANE_HEIGHT", tr("Height of the baseline (if not set: the mean)"), None
                ),
                parameters.number(
                    "CONFIDENCE",
                    tr("Confidence of the tests"),
                    CalibrationSettings.confidence,
                    decimals=4,
                    minValue=0.5,
                    maxValue=0.9999,
                ),
                parameters.formulas(),
                parameters.angle_unit(),
                parameters.length_unit(),
                *parameters.weather_units(),
            ),
            *parameters.columns("OBSERVATIONS", COLUMNS),
            *parameters.columns("STATIONS", ("id", "height")),
            *parameters.columns("INSTRUMENT_TABLE", instruments.COLUMNS, prefix="INSTRUMENTS_"),
            parameters.layer_output("INSTRUMENTS", tr("Calibrated instruments")),
            parameters.report_output(),
        )
        for name, label in (
            ("ADDITIVE_CONSTANT", f"{tr('Additive constant')} (mm)"),
            ("SD_ADDITIVE_CONSTANT", f"{tr('Additive constant')}, σ (mm)"),
            ("SCALE_PPM", f"{tr('Scale')} (ppm)"),
            ("SIGMA", f"{tr('σ of one distance')} (mm)"),
            ("DEGREES_OF_FREEDOM", tr("Degrees of freedom")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def compute(self, run: Run) -> dict[str, Any]:
        from ...edm_plugin.calibration.calibrate import calibrate_baseline
        from ...edm_plugin.report.calibration import calibration_report

        settings = CalibrationSettings(
            units=run.units(),
            instrument=run.text("INSTRUMENT"),
            unit_length=run.optional_number("UNIT_LENGTH") or None,
            plane_height=run.optional_number("PLANE_HEIGHT"),
            confidence=run.number("CONFIDENCE"),
            formulas=Formulas(run.choice("FORMULAS")),
        )
        result = calibrate_baseline(
            run.table("OBSERVATIONS"),
            run.optional_table("STATIONS"),
            run.optional_table("INSTRUMENT_TABLE"),
            settings,
            run.feedback,
        )
        return {
            "ADDITIVE_CONSTANT": result.additive_constant,
            "SD_ADDITIVE_CONSTANT": result.sd_additive_constant,
            "SCALE_PPM": result.scale_ppm,
            "SIGMA": result.sigma,
            "DEGREES_OF_FREEDOM": result.fit.freedom,
            "INSTRUMENTS": result.instruments,
            "REPORT": lambda: calibration_report(result, run.feedback),
        }


ALGORITHM = CalibrateBaseline
