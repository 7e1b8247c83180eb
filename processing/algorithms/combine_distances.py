"""The algorithm `edm:combinedistances`."""

from __future__ import annotations

from typing import Any

from ...edm_plugin.language import tr
from ...edm_plugin.long_lines import correlations
from ...edm_plugin.long_lines.settings import COMBINE_COLUMNS, CombineSettings
from ...edm_plugin.survey import instruments
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run


class CombineDistances(Algorithm):
    def name(self) -> str:
        return "combinedistances"

    def displayName(self) -> str:
        return tr("Combine repeated distances")

    def tags(self) -> list[str]:
        return tr("edm,distance,mean,correlation,side,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Gives each side one least-squares mean of its distances, in both directions, ready "
            "for “Adjust network”. Measurements of one day, period, instrument or carrier share "
            "errors, so their mean is less precise than their number suggests.</p>"
            "<p><b>Observations</b> is the result of “Reduce distances”, with <i>date</i>, "
            "<i>instrument</i> and, if you like, <i>period</i>.</p>"
            "<p><b>Own correlations</b> override the preset: <i>first</i> and <i>second</i> (an "
            "instrument or a carrier; <i>second</i> is empty for one and the same instrument), "
            "<i>same_day</i>, <i>same_period</i>, <i>other_period</i>.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        usual = CombineSettings()
        presets = [
            tr("By wavelength (Deichl and Fischer, table 8.3)"),
            tr("Simple (Deichl and Fischer, table 8.4)"),
            tr("Uncorrelated"),
        ]
        gap = tr("A new period starts after a gap of more than (days)")
        sd, ppm = tr("Standard deviation of a distance (mm)"), tr("… plus, per length (ppm)")
        self.add(
            parameters.table("OBSERVATIONS", tr("Observations")),
            parameters.table("INSTRUMENTS", tr("Instruments"), optional=True),
            parameters.choice("PRESET", tr("Correlations"), presets),
            parameters.table("CORRELATIONS", tr("Own correlations"), optional=True),
            *parameters.advanced(
                parameters.number("PERIOD_GAP", gap, usual.period_gap, 0, minValue=0),
                parameters.number("SD_DISTANCE", sd, usual.sd_distance, minValue=0),
                parameters.number("SD_PPM", ppm, usual.sd_ppm, minValue=0),
                parameters.length_unit(),
            ),
            *parameters.columns("OBSERVATIONS", COMBINE_COLUMNS),
            *parameters.columns("INSTRUMENTS", instruments.COLUMNS, prefix="INSTRUMENTS_"),
            *parameters.columns("CORRELATIONS", correlations.COLUMNS, prefix="CORRELATIONS_"),
            parameters.layer_output("OUTPUT", tr("Means")),
            parameters.layer_output("MEASUREMENTS", tr("Readings with residuals"), usual=False),
        )

    def style_for(self, output: str) -> str:
        return "plain"

    def compute(self, run: Run) -> dict[str, Any]:
        from ...edm_plugin.long_lines.combine import combine_distances

        settings = CombineSettings(
            units=run.units(),
            preset=correlations.Preset(run.choice("PRESET")),
            period_gap=run.number("PERIOD_GAP"),
            sd_distance=run.number("SD_DISTANCE"),
            sd_ppm=run.number("SD_PPM"),
        )
        combined = combine_distances(
            run.table("OBSERVATIONS"),
            run.optional_table("INSTRUMENTS"),
            run.optional_table("CORRELATIONS"),
            settings,
            run.feedback,
        )
        return {"OUTPUT": combined.sides, "MEASUREMENTS": combined.measurements}


ALGORITHM = CombineDistances
