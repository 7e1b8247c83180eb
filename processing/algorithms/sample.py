"""`edm:sample` in the toolbox."""

from ...edm_plugin.language import tr_later
from ...edm_plugin.sample import FORM
from ..algorithm import Algorithm


class Sample(Algorithm):
    form = FORM
    title = tr_later("Load sample data")
    help_text = tr_later(
        "Loads the Heerbrugg network in the Rhine valley: seven stations and 142 distances "
        "of 5 to 44 km, measured with light and microwaves.\n"
        "Try it: run “Reduce distances” on the three layers with the Barrell–Sears and "
        "Essen–Froome formulas, then “Adjust network” on the result.\n"
        "80 rows are raw readings with their weather. 62 are published only as reduced, "
        "and one of those is disabled for a keying error. The coordinates are "
        "approximate, in EPSG:31467; the heights are ellipsoidal.\n"
        "Source: K. Deichl and W. Fischer, Basismessung Heerbrugg 1959, Teil IV, "
        "Astronomisch-geodätische Arbeiten in der Schweiz 30.\n"
        "The other example is Killian's triangle of three aircraft, 30 to 40 km apart. Run "
        "“Pre-analyse a planned network” on it."
    )


ALGORITHM = Sample
