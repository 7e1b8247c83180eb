"""edm:importgama"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputBoolean, QgsProcessingOutputNumber

from ...edm_plugin.language import tr
from .. import parameters
from ..algorithm import Algorithm
from ..inputs import gama_input
from ..run import Run


class ImportGama(Algorithm):
    def name(self) -> str:
        return "importgama"

    def displayName(self) -> str:
        return tr("Import GNU Gama file")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a gama-local input file into the layers of “Adjust network”: axes east and "
            "north, clockwise angles in gon, and every standard deviation written out.\n"
            "The log lists the settings with which “Adjust network” gives the result of "
            "“Adjust GNU Gama file”. They are also outputs, for use in a model.\n"
            "Correlations has rows only if a covariance matrix links different observations."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *gama_input.parameters(),
            parameters.layer_output("STATIONS", tr("Stations"), parameters.POINTS),
            parameters.layer_output("OBSERVATIONS", tr("Observations"), parameters.LINES),
            parameters.layer_output("CORRELATIONS", tr("Correlations")),
        )
        for output in (
            QgsProcessingOutputNumber("DIMENSION", tr("Dimension")),
            QgsProcessingOutputNumber("PRECISION", tr("Precision of the results")),
            QgsProcessingOutputNumber("CONFIDENCE", tr("Confidence")),
            QgsProcessingOutputBoolean("FLAT_EARTH", tr("Flat Earth")),
            QgsProcessingOutputNumber("REFRACTION", tr("Refraction coefficient")),
            QgsProcessingOutputNumber("PLANE_HEIGHT", tr("Height of the local plane")),
        ):
            self.addOutput(output)

    def compute(self, run: Run) -> dict[str, Any]:
        crs, network = gama_input.label(run), gama_input.read(run)
        network.report(run.feedback)
        if crs and not network.settings.flat_earth:
            run.feedback.warn(
                tr(
                    "On a curved Earth “Adjust network” applies the projection of this CRS. For "
                    "the result of “Adjust GNU Gama file”, import without a CRS."
                )
            )
        layers = {
            "STATIONS": network.stations,
            "OBSERVATIONS": network.observations,
            "CORRELATIONS": network.correlations,
        }
        return {**gama_input.labelled(layers, crs), **network.reported_settings()}


ALGORITHM = ImportGama
