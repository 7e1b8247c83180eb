"""`edm:refraction` in the toolbox."""

from ...edm_plugin.algorithms.refraction import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class Refraction(Algorithm):
    form = FORM
    title = tr_later("Coefficient of refraction")
    keywords = tr_later("edm,refraction,zenith,reciprocal,weather,survey")
    help_text = tr_later(
        "<p>Finds each sighting's coefficient of refraction k, ready for “Reduce distances” "
        "and “Adjust network”. Each method gets a column; <i>k_method</i> says which one gave "
        "<i>refraction</i>.</p>"
        "<p><b>Reciprocal</b> needs a <i>zenith</i> angle from both ends on one <i>date</i>, "
        "and a distance or coordinates. <b>One-way</b> needs one angle and exact heights. "
        "<b>Weather</b> needs pressure and temperature at both ends, over 200 m apart in "
        "height.</p>"
        "<p>In mountains, give the <b>Stations</b> their <i>geoid_undulation</i>, <i>xi</i> "
        "and <i>eta</i>.</p>"
    )


ALGORITHM = Refraction
