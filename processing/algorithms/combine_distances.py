"""`edm:combinedistances` in the toolbox."""

from ...edm_plugin.algorithms.combine_distances import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class CombineDistances(Algorithm):
    form = FORM
    title = tr_later("Combine repeated distances")
    keywords = tr_later("edm,distance,mean,correlation,side,survey")
    help_text = tr_later(
        "<p>Gives each side one least-squares mean of its distances, in both directions, ready "
        "for “Adjust network”. Measurements of one day, period, instrument or carrier share "
        "errors, so their mean is less precise than their number suggests.</p>"
        "<p><b>Observations</b> is the result of “Reduce distances”, with <i>date</i>, "
        "<i>instrument</i> and, if you like, <i>period</i>.</p>"
        "<p><b>Own correlations</b> override the preset: <i>first</i> and <i>second</i> (an "
        "instrument or a carrier; <i>second</i> is empty for one and the same instrument), "
        "<i>same_day</i>, <i>same_period</i>, <i>other_period</i>.</p>"
    )


ALGORITHM = CombineDistances
