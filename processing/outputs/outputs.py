"""Delivers a run's results to the destinations that the user chose: all of them, or none."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...edm_plugin.errors import EdmError
from ...edm_plugin.feedback import Feedback
from ...edm_plugin.geodesy.units import Units
from ..locations import DATABASE_SUFFIXES, Location, ServerTable
from ..styles import Style, style_on_loading
from .destinations import plan
from .layer_file import write_file
from .postgis import DraftTable
from .staging import Staging, reporting
from .writing import Content


class Outputs:
    """Made before the computation, so that a bad destination is refused at once."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        inputs: list[tuple[str, Location]],
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self._locations = plan(algorithm, parameters, context, inputs)
        self._staging = Staging()
        self._styles: dict[str, Style] = {}

    def write(self, results: dict[str, Any], units: Units, feedback: Feedback) -> dict[str, Any]:
        destinations = {item.name() for item in self.algorithm.destinationParameterDefinitions()}
        written = {name: value for name, value in results.items() if name not in destinations}
        # Drafts first: what Processing appends to a layer cannot be taken back.
        wanted = sorted((name for name in results if name in self._locations), key=self._is_direct)
        try:
            for name in wanted:
                feedback.check()
                result = results[name]() if callable(results[name]) else results[name]
                if isinstance(result, str):
                    written[name] = self._write_text(name, result)
                    continue
                content = Content.of(result, self._locations[name], feedback)
                self._styles[name] = Style.of(self.algorithm.style_for(name), content.table, units)
                write = self._write_sink if self._is_direct(name) else self._write_layer
                written[name] = write(name, content, feedback)
            feedback.check()
            self._staging.commit()
        finally:
            self._staging.discard()
        for name, style in self._styles.items():
            self._queue(name, written[name], style)
        return written

    def _is_direct(self, name: str) -> bool:
        """Whether Processing writes it: in memory, appended, or in a format that has no draft."""
        location, value = self._locations[name], self.parameters[name]
        appended = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        if appended or location is None:
            return True
        if isinstance(location, ServerTable):
            return location.provider != "postgres"
        return bool(location.table) and location.suffix not in DATABASE_SUFFIXES

    def _write_text(self, name: str, text: str) -> str:
        location: Any = self._locations[name]
        with reporting(location.path):
            self._staging.draft(location).path.write_text(text, encoding="utf-8")
        return location.source

    def _write_layer(self, name: str, content: Content, feedback: Feedback) -> str:
        location: Any = self._locations[name]
        if isinstance(location, ServerTable):
            with reporting(location.table):
                pending = DraftTable(location, content.wkb_type != QgsWkbTypes.Type.NoGeometry)
                self._staging.tables.append(pending)
                pending.write(content, feedback)
            return pending.source
        with reporting(location.path):
            draft = self._staging.draft(location)
            package = location.suffix == ".gpkg"
            table = location.table or (location.path.stem if package else "")
            file = write_file(draft.path, table, content, feedback)
        style = self._styles[name]
        draft.styles[table] = style.as_qml(content.fields, content.wkb_type) if package else None
        return Location(location.path.with_suffix(file.suffix), location.table).source

    def _write_sink(self, name: str, content: Content, feedback: Feedback) -> str:
        try:
            sink, destination = self.algorithm.parameterAsSink(
                self.parameters, name, self.context, content.fields, content.wkb_type, content.crs
            )
        except QgsProcessingException as error:
            raise EdmError(str(error)) from None
        try:
            with reporting(name):
                content.fill(sink, feedback)
        finally:
            sip.delete(sink)
        layer = self.context.temporaryLayerStore().mapLayer(destination)
        if layer is not None and not content.crs.isValid():
            layer.setCrs(content.crs)  # a memory layer would otherwise claim WGS 84
        return str(destination)

    def _queue(self, name: str, layer: str, style: Style) -> None:
        """Have Processing load and style the layer, if the user asked for it."""
        value = self.parameters[name]
        if not isinstance(value, QgsProcessingOutputLayerDefinition):
            return
        if value.destinationProject is not None and not self._is_direct(name):
            title = value.destinationName or self.algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(
                title, value.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
            )
            self.context.addLayerToLoadOnCompletion(layer, details)
        if self.context.willLoadLayerOnCompletion(layer) and not value.useRemapping():
            style_on_loading(self.context.layerToLoadOnCompletionDetails(layer), style)
