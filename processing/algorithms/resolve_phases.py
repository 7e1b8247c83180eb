"""`edm:resolvephases` in the toolbox."""

from ...edm_plugin.algorithms.resolve_phases import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class ResolvePhases(Algorithm):
    form = FORM
    title = tr_later("Resolve phase readings")
    keywords = tr_later("edm,distance,phase,frequency,ambiguity,geodimeter")
    help_text = tr_later(
        "<p>Finds the distance that fits the phase readings on several frequencies.</p>"
        "<p><b>Observations</b> has <i>phase_1</i>, <i>phase_2</i> and so on: what remains "
        "over the whole unit lengths. An <i>approximate_distance</i> with its "
        "<i>tolerance</i> narrows the search. Your own unit lengths or frequencies replace "
        "the preset.</p>"
        "<p>The result has <i>measured_distance</i> and goes into the reduction. Where "
        "several distances fit, it stays empty and <i>note</i> lists them.</p>"
    )


ALGORITHM = ResolvePhases
