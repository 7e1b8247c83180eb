"""A `.model3` file of the plugin, offered in the toolbox like any algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..edm_plugin.language import tr
from .inputs.table_files import with_stand_ins
from .locations import as_text

FOLDER = Path(__file__).parent / "models"


class ShippedModel(QgsProcessingModelAlgorithm):
    """A subclass gives its `name`, which is also its file's, its title and its help.

    The file's labels are English; they are the algorithms' own, and are translated with them.
    """

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(FOLDER / f"{self.name()}.model3"))
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            if definition.type() == "enum":
                definition.setOptions([tr(option) for option in definition.options()])

    def createInstance(self) -> ShippedModel:
        return type(self)()

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        return super().checkParameterValues(with_stand_ins(self, parameters, context), context)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        """An output that the next step reads is made even if the user skips it."""
        parameters = dict(parameters)
        for child in self.childAlgorithms().values():
            for sources in child.parameterSources().values():
                name = f"{sources[0].outputChildId()}:{sources[0].outputName()}"
                if self.parameterDefinition(name) and not as_text(parameters.get(name), context):
                    parameters[name] = QgsProcessing.TEMPORARY_OUTPUT
        results = super().processAlgorithm(parameters, context, feedback)
        self._name_layers(results, context)
        return results

    def _name_layers(self, results: dict[str, Any], context: Any) -> None:
        """QGIS would call a layer by its output's key, such as “OUTPUT”."""
        for definition in self.destinationParameterDefinitions():
            layer = results.get(definition.name())
            if isinstance(layer, str) and context.willLoadLayerOnCompletion(layer):
                context.layerToLoadOnCompletionDetails(layer).name = definition.description()

    def group(self) -> str:
        return tr("Workflows")

    def groupId(self) -> str:
        return "workflows"

    def icon(self) -> QIcon:
        return super().icon() if self.provider() is None else self.provider().icon()
