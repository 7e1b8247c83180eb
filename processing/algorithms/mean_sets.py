"""`edm:meansets` in the toolbox."""

from ...edm_plugin.algorithms.mean_sets import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class MeanSets(Algorithm):
    form = FORM
    title = tr_later("Mean faces and rounds")
    keywords = tr_later("edm,sets,rounds,faces,mean,collimation,index error,survey")
    help_text = tr_later(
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


ALGORITHM = MeanSets
