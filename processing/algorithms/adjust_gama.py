"""edm:adjustgama"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...edm_plugin.language import tr
from .. import adjusting, handover
from ..algorithm import Algorithm
from ..inputs import gama_input
from ..run import Run


class AdjustGama(Algorithm):
    def name(self) -> str:
        return "adjustgama"

    def displayName(self) -> str:
        return tr("Adjust GNU Gama file")

    def shortHelpString(self) -> str:
        return tr(
            "Adjusts a gama-local input file with its own settings, and gives the results of "
            "“Adjust network”.\n"
            "Whatever the file's conventions, the results have the axes east and north, and "
            "clockwise angles in gon. A residual's source_row is its line in the file. The CRS "
            "only places the layers on the map; no projection is applied.\n"
            "Unlike Gama, it drops no observation for exceeding tol-abs: a blunder is flagged "
            "in the residuals. To edit the network in QGIS, use “Import GNU Gama file”."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *gama_input.parameters(),
            *adjusting.outlier_parameters(),
            *adjusting.review_parameters(),
        )
        adjusting.add_outputs(self)

    def compute(self, run: Run) -> dict[str, Any]:
        crs = gama_input.label(run)
        network, chosen = gama_input.read(run), adjusting.chosen_settings(run)
        adjustment = network.adjust(run.feedback, **chosen)
        inputs = {**vars(network), "settings": replace(network.settings, **chosen)}
        handover.offer(run, inputs, adjustment, crs)
        return gama_input.labelled(adjusting.results(adjustment, run), crs)


ALGORITHM = AdjustGama
