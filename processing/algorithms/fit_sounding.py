"""`edm:fitsounding` in the toolbox."""

from ...edm_plugin.algorithms.fit_sounding import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class FitSounding(Algorithm):
    form = FORM
    title = tr_later("Fit soundings")
    keywords = tr_later("edm,sounding,balloon,radiosonde,refractivity,profile,atmosphere")
    help_text = tr_later(
        "<p>Fits the refractivity N = a + b·h + c·h², with h in km, to each ascent of a "
        "balloon or drone. Give the result to “Reduce distances” as its soundings, with the "
        "parabolic path model.</p>"
        "<p><b>Readings</b> has a row per reading: <i>sounding</i> (the ascent's name), "
        "<i>height</i>, <i>pressure</i>, <i>temperature</i>, and one of <i>humidity</i>, "
        "<i>wet_temperature</i> and <i>vapour_pressure</i>.</p>"
        "<p>Choose the carrier of the instrument whose distances you will reduce.</p>"
    )


ALGORITHM = FitSounding
