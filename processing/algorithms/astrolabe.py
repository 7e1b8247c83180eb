"""`edm:astrolabe` in the toolbox."""

from ...edm_plugin.algorithms.astrolabe import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class Astrolabe(Algorithm):
    form = FORM
    title = tr_later("Astronomic position from equal altitudes")
    keywords = tr_later("astrolabe,stars,latitude,longitude,deflection,vertical,survey")
    help_text = tr_later(
        "<p>Finds latitude and longitude from the times at which stars pass one altitude, and "
        "the deflection of the vertical, <i>xi</i> and <i>eta</i>. The output serves as the "
        "stations of “Adjust network”. Blunders are named and left out.</p>"
        "<p><b>Transits</b> has a row per star: <i>station</i>, apparent "
        "<i>right_ascension</i> and Greenwich apparent <i>sidereal_time</i> in hours, and "
        "<i>declination</i> in degrees. Each <i>set</i> has its own altitude.</p>"
        "<p>Daily aberration is applied. Polar motion is under Advanced.</p>"
    )
    styles = {"OUTPUT": "STATIONS", "RESIDUALS": "plain"}


ALGORITHM = Astrolabe
