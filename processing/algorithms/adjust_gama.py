"""`edm:adjustgama` in the toolbox."""

from typing import Any

from ...edm_plugin.algorithms.adjust_gama import FORM
from ...edm_plugin.language import tr_later
from .. import handover
from ..algorithm import Algorithm
from ..run import Run


class AdjustGama(Algorithm):
    form = FORM
    title = tr_later("Adjust GNU Gama file")
    help_text = tr_later(
        "Adjusts a gama-local input file with its own settings, and gives the results of "
        "“Adjust network”.\n"
        "Whatever the file's conventions, the results have the axes east and north, and "
        "clockwise angles in gon. A residual's source_row is its line in the file. The CRS "
        "only places the layers on the map; no projection is applied.\n"
        "Unlike Gama, it drops no observation for exceeding tol-abs: a blunder is flagged "
        "in the residuals. To edit the network in QGIS, use “Import GNU Gama file”."
    )

    def call(self, run: Run, **arguments: Any) -> Any:
        result = super().call(run, **arguments)
        handover.offer(run, result.arguments, result.adjustment, arguments["settings"].crs)
        return result


ALGORITHM = AdjustGama
