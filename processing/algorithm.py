"""What all algorithms share: errors, feedback and the writing of outputs."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..edm_plugin.errors import EdmError
from .groups import group_of
from .icon import ICON_PATH, plugin_icon
from .inputs.table_files import with_stand_ins
from .run import Run


class Algorithm(QgsProcessingAlgorithm):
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

    def style_for(self, output: str) -> str:
        """The key in `styles.PAINTERS` for an output. With any other, QGIS chooses the symbols."""
        return output

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        checked = with_stand_ins(self, parameters, context)
        accepted, message = super().checkParameterValues(checked, context)
        return accepted, message

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        try:
            run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
            return run.write(self.compute(run))
        except EdmError as error:
            message = str(error)
        # Raised outside the handler, or QGIS would print the core's traceback with it.
        raise QgsProcessingException(message)
