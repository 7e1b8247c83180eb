"""edm:preanalysis"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ...edm_plugin.adjustment.reading.plan import MEASURES, Plan
from ...edm_plugin.language import tr
from .. import adjusting
from .. import parameters as p
from ..algorithm import Algorithm
from ..inputs.reading import read_segments
from ..run import Run


class Preanalysis(Algorithm):
    def name(self) -> str:
        return "preanalysis"

    def displayName(self) -> str:
        return tr("Pre-analyse a planned network")

    def shortHelpString(self) -> str:
        return tr(
            "Shows how precise and how well checked a network will be, before anything is "
            "measured.\n"
            "Draw the points, and a line from each station to each of its targets; or list the "
            "sights in a table with station and target. Each piece of a polyline is one sight.\n"
            "A row says what it will measure in a column “measure”, such as “direction, "
            "distance”, or by having a value or a standard deviation of that kind. Other rows "
            "measure what is chosen here."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        kinds = [
            tr("direction"),
            tr("distance"),
            tr("zenith angle"),
            tr("height difference"),
            tr("azimuth"),
            tr("vector"),
        ]
        self.add(
            *adjusting.table_parameters(),
            QgsProcessingParameterEnum(
                "MEASURE",
                tr("What a sight measures"),
                kinds,
                allowMultiple=True,
                defaultValue=[0, 1],
            ),
            p.switch("BOTH_WAYS", tr("Measure every line from both ends")),
            *adjusting.precision_parameters(),
            *adjusting.model_parameters(),
            *adjusting.review_parameters(),
            *adjusting.column_parameters("measure"),
        )
        adjusting.add_outputs(self, planned=True)

    def style_for(self, output: str) -> str:
        return "PLANNED" if output == "RESIDUALS" else output

    def compute(self, run: Run) -> dict[str, Any]:
        from ...edm_plugin.adjustment.planning import preanalyse

        inputs = adjusting.read_inputs(run)
        stations = inputs["stations"]
        crs = (stations.crs if stations is not None else None) or run.crs()
        plan = Plan(
            tuple(
                MEASURES[i] for i in self.parameterAsEnums(run.parameters, "MEASURE", run.context)
            ),
            run.switch("BOTH_WAYS"),
            read_segments(run.source("OBSERVATIONS"), crs, run.context),
        )
        return adjusting.results(preanalyse(**inputs, plan=plan), run)


ALGORITHM = Preanalysis
