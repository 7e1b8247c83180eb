"""What all algorithms share: the way from Processing to a `Run` and back."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..edm_plugin.errors import EdmError
from .groups import group_of
from .icon import ICON_PATH, plugin_icon
from .inputs.snapshots import looked_up, snapshots, without_project
from .inputs.table_files import is_direct
from .run import Run


class Runnable:
    """For algorithms and shipped models. Only the check and the preparation see the project."""

    _prepared: dict[str, Any] | None = None

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> dict[str, Any]:
        """`parameters` hold snapshots in place of layers, and `context` has no project."""
        raise NotImplementedError

    def style_for(self, output: str) -> str:
        """The key in `styles.PAINTERS` for an output. With any other, QGIS chooses the symbols."""
        return output

    def checkParameterValues(self: Any, parameters: dict[str, Any], context: Any) -> Any:
        """QGIS would refuse a file that the plugin reads and GDAL cannot, so a layer stands in."""
        values = looked_up(self, parameters, context)
        for name in (x.name() for x in self.parameterDefinitions() if x.type() == "source"):
            if is_direct(values.get(name)):
                values[name] = QgsVectorLayer("None", name, "memory")
        with without_project(context) as own:
            return QgsProcessingAlgorithm.checkParameterValues(self, values, own)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._prepared = snapshots(self, parameters, context)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        values = self._prepared or snapshots(self, parameters, context)
        self._prepared = None  # a snapshot keeps its file open
        try:
            with without_project(context) as own:
                return self.execute(values, own, feedback or QgsProcessingFeedback())
        except EdmError as error:
            message = str(error)
        # Raised outside the handler, or QGIS would print the core's traceback with it.
        raise QgsProcessingException(message)


class Algorithm(Runnable, QgsProcessingAlgorithm):
    """A subclass names itself, declares its parameters and implements `compute`.

    Import SciPy, and the modules that use it, inside `compute`: QGIS loads every algorithm at
    each start.
    """

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return group_of(self.name())[0]

    def group(self) -> str:
        return group_of(self.name())[1]

    def icon(self) -> QIcon:
        return plugin_icon()

    def svgIconPath(self) -> str:
        return ICON_PATH

    def add(self, *parameters: QgsProcessingParameterDefinition) -> None:
        for parameter in parameters:
            self.addParameter(parameter)

    def compute(self, run: Run) -> dict[str, Any]:
        """Read through `run`, call into `edm_plugin`, and return the outputs by name.

        A layer is a `Table`, or a function that makes one and is called only if the layer is
        wanted. A file is a function that returns its text. Anything else is passed on as it is.
        """
        raise NotImplementedError

    def execute(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback)
        return run.write(self.compute(run))
