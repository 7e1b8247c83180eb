"""`edm:preanalysis` in the toolbox."""

from typing import Any

from ...edm_plugin.algorithms.preanalysis import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm
from ..inputs.reading import read_segments
from ..run import Run


class Preanalysis(Algorithm):
    form = FORM
    title = tr_later("Pre-analyse a planned network")
    help_text = tr_later(
        "Shows how precise and how well checked a network will be, before anything is "
        "measured.\n"
        "Draw the points, and a line from each station to each of its targets; or list the "
        "sights in a table with station and target. Each piece of a polyline is one sight.\n"
        "A row says what it will measure in a column “measure”, such as “direction, "
        "distance”, or by having a value or a standard deviation of that kind. Other rows "
        "measure what is chosen here."
    )
    styles = {"RESIDUALS": "PLANNED"}

    def call(self, run: Run, **arguments: Any) -> Any:
        crs = getattr(arguments["stations"], "crs", None) or arguments["settings"].crs
        drawn = read_segments(run.source("OBSERVATIONS"), crs, run.context)
        return super().call(run, **arguments, drawn=drawn)


ALGORITHM = Preanalysis
