"""`edm:plumbline` in the toolbox."""

from ...edm_plugin.algorithms.plumb_line import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class PlumbLine(Algorithm):
    form = FORM
    title = tr_later("Curvature of the plumb line")
    keywords = tr_later("plumb line,curvature,gravity,gradient,deflection,geoid,survey")
    help_text = tr_later(
        "<p>Tells how much the plumb line bends between each station and the geoid, and gives "
        "the deflections there as <i>xi_geoid</i> and <i>eta_geoid</i>. <i>xi</i> and "
        "<i>eta</i> stay as they are, for the adjustment.</p>"
        "<p><b>Stations</b> need a <i>height</i> above the geoid and the horizontal gravity "
        "gradient just below the ground: <i>gradient</i> and <i>gradient_azimuth</i>, or "
        "<i>gradient_north</i> and <i>gradient_east</i>.</p>"
        "<p>By the hyperbola law the disturbing gradient fades with depth. By the circle law "
        "it stays the same, which bends the line far more.</p>"
    )
    styles = {"OUTPUT": "STATIONS"}


ALGORITHM = PlumbLine
