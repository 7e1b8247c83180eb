"""`edm:importgama` in the toolbox."""

from ...edm_plugin.algorithms.import_gama import FORM
from ...edm_plugin.language import tr_later
from ..algorithm import Algorithm


class ImportGama(Algorithm):
    form = FORM
    title = tr_later("Import GNU Gama file")
    help_text = tr_later(
        "Turns a gama-local input file into the layers of “Adjust network”: axes east and "
        "north, clockwise angles in gon, and every standard deviation written out.\n"
        "The log lists the settings with which “Adjust network” gives the result of "
        "“Adjust GNU Gama file”. They are also outputs, for use in a model.\n"
        "Correlations has rows only if a covariance matrix links different observations."
    )


ALGORITHM = ImportGama
