"""`edm:calibratebaseline` in the toolbox."""

from ...edm_plugin.algorithms.calibrate_baseline import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class CalibrateBaseline(Algorithm):
    form = FORM
    title = tr_later("Calibrate on a baseline")
    keywords = tr_later("edm,calibration,baseline,additive constant,scale,cyclic,ISO 17123-4")
    help_text = tr_later(
        "<p>Finds a distance meter's additive constant from distances between pillars in a "
        "straight line, in any order. A column <i>certified_distance</i> also gives the "
        "scale, and a unit length the cyclic error.</p>"
        "<p><b>Observations</b> has <i>station</i>, <i>target</i> and a distance, as for the "
        "reduction. <b>Stations</b> gives each pillar's <i>id</i> and <i>height</i>.</p>"
        "<p>The resulting instrument table goes into the reduction. Its values replace the "
        "previous calibration.</p>"
    )


ALGORITHM = CalibrateBaseline
