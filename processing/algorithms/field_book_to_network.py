"""`edm:fieldbooktonetwork` in the toolbox."""

from typing import Any

from qgis.core import QgsProcessingModelChildParameterSource as Source

from ...edm_plugin.language import tr_later
from ..shipped_model import ShippedModel


class FieldBookToNetwork(ShippedModel):
    title = tr_later("Field book to adjusted network")
    help_text = tr_later(
        "Runs “Import field book”, “Mean faces and rounds” and “Adjust network”: from an "
        "instrument's file to adjusted points, residuals, ellipses and a report.\n"
        "Without stations, the book's own coordinates place a free network. Distances are taken "
        "as the instrument corrected them; to apply other weather, run the steps one by one "
        "with “Reduce distances” after the means."
    )

    def name(self) -> str:
        return "fieldbooktonetwork"

    def execute(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """The book's stations stand in where the user gives none; a model file cannot say so."""
        own = Source.fromModelParameter("STATIONS")
        book = Source.fromChildOutput("import", "STATIONS")
        source = own if parameters.get("STATIONS") else book
        self.childAlgorithm("adjust").addParameterSources("STATIONS", [source])
        return super().execute(parameters, context, feedback)


ALGORITHM = FieldBookToNetwork
