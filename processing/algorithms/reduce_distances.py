"""`edm:reducedistances` in the toolbox."""

from typing import Any

from ...edm_plugin.algorithms.reduce_distances import FORM
from ...edm_plugin.language import tr_later
from .. import handover
from ..algorithm import Algorithm
from ..run import Run


class ReduceDistances(Algorithm):
    form = FORM
    title = tr_later("Reduce distances")
    keywords = tr_later("edm,distance,reduction,atmosphere,ppm,slope,ellipsoid,grid,survey")
    help_text = tr_later(
        "<p>Corrects measured distances for the instrument and the weather, and reduces them "
        "to the horizontal, the ellipsoid and the map grid. Each correction gets a column.</p>"
        "<p><b>Observations</b> has a row per sighting, with <i>station</i>, <i>target</i> and "
        "a distance. A <i>measured_distance</i> (as displayed, uncorrected) needs an "
        "instrument, <i>pressure</i>, <i>temperature</i> and, if possible, <i>humidity</i>. "
        "A <i>slope_distance</i> is already corrected for the weather. Either needs a "
        "<i>zenith</i> angle or the heights of both ends.</p>"
        "<p><b>Stations</b> gives each point's <i>id</i>, position and <i>height</i>. Rough "
        "positions are enough, and new points that the sightings reach need no row.</p>"
        "<p><b>Instruments</b> is needed only for those that the catalogue lacks, or to "
        "change its values: <i>id</i>, <i>wavelength</i> (µm), <i>reference_index</i>, "
        "<i>additive_constant</i>, <i>scale_ppm</i>, <i>sd_mm</i>, <i>sd_ppm</i>.</p>"
        "<p>Read the column <i>note</i> of the result: it says what was assumed, what looks "
        "wrong, and why a row could not be reduced. Units, formulas and your own column "
        "names are under Advanced.</p>"
    )

    def call(self, run: Run, **arguments: Any) -> Any:
        result = super().call(run, **arguments)
        handover.trace(run, arguments["observations"], result.output)
        return result


ALGORITHM = ReduceDistances
