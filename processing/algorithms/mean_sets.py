"""The algorithm `edm:meansets`."""

from __future__ import annotations

from typing import Any

from ...edm_plugin.language import tr
from ...edm_plugin.sets.readings import COLUMNS
from ...edm_plugin.sets.settings import MeanSettings
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run


class MeanSets(Algorithm):
    def name(self) -> str:
        return "meansets"

    def displayName(self) -> str:
        return tr("Mean faces and rounds")

    def tags(self) -> list[str]:
        return tr("edm,sets,rounds,faces,mean,collimation,index error,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Combines the readings of each set-up into one row per target, ready for “Reduce "
            "distances” and “Adjust network”. Readings that contradict the others are named and "
            "left out.</p>"
            "<p><b>Observations</b> has a row per reading, in the order of measurement: "
            "<i>station</i>, <i>target</i>, and any of <i>direction</i>, <i>zenith</i> and a "
            "distance, as read in either face. Number the rounds in <i>set</i> and the "
            "occupations in <i>setup</i>, or let them be found from the order.</p>"
            "<p>The standard deviations come from the scatter. Since that knows nothing of "
            "centring and of measured heights, they have floors, which are under Advanced.</p>"
            "<p>Further outputs list each reading's residuals, each set-up's collimation and "
            "index error, and the differences between forward and back sightings.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        tolerance = tr("Tolerance between forward and back on a short line (mm)")
        across = tr("Least standard deviation of a direction, at the target (mm)")
        height = tr("Least standard deviation of a zenith angle, at the target (mm)")
        usual = MeanSettings()
        self.add(
            parameters.table("OBSERVATIONS", tr("Observations")),
            parameters.angle_unit(),
            *parameters.advanced(
                parameters.length_unit(),
                *parameters.weather_units(),
                parameters.number("FLOOR_ACROSS", across, usual.floor_across, 2, minValue=0),
                parameters.number("FLOOR_HEIGHT", height, usual.floor_height, 2, minValue=0),
                parameters.number("TOLERANCE", tolerance, usual.tolerance, 1, minValue=0.1),
                parameters.number(
                    "REFRACTION", tr("Coefficient of refraction"), 0.13, minValue=-20, maxValue=20
                ),
                parameters.switch("DISABLE_UNNAMED", tr("Disable rows without station or target")),
            ),
            *parameters.columns("OBSERVATIONS", COLUMNS),
            parameters.layer_output("OUTPUT", tr("Means")),
            parameters.layer_output("READINGS", tr("Readings with residuals"), usual=False),
            parameters.layer_output("SETUPS", tr("Set-ups"), usual=False),
            parameters.layer_output("DIFFERENCES", tr("Forward and back"), usual=False),
        )

    def style_for(self, output: str) -> str:
        return "plain"

    def compute(self, run: Run) -> dict[str, Any]:
        from ...edm_plugin.sets.means import Means

        settings = MeanSettings(
            units=run.units(),
            refraction=run.number("REFRACTION"),
            tolerance=run.number("TOLERANCE"),
            floor_across=run.number("FLOOR_ACROSS"),
            floor_height=run.number("FLOOR_HEIGHT"),
            disable_unnamed=run.switch("DISABLE_UNNAMED"),
        )
        means = Means(run.table("OBSERVATIONS"), settings, run.feedback)
        return {
            "OUTPUT": means.output,
            "READINGS": means.readings,
            "SETUPS": means.setups,
            "DIFFERENCES": means.differences,
        }


ALGORITHM = MeanSets
