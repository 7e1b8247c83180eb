"""One run of an algorithm: its parameter values in, its outputs out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ..edm_plugin.feedback import Feedback
from ..edm_plugin.formats.sheets.table_file import read_file
from ..edm_plugin.tables.table import Table
from .inputs.reading import read_table, warn_of_lost_letters
from .inputs.sources import Sources
from .inputs.table_files import direct_path, input_location, reread
from .outputs.outputs import Outputs


class ProcessingFeedback(Feedback):
    """Passes the core's messages and progress on to Processing."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self._feedback = feedback

    def info(self, message: str) -> None:
        super().info(message)
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        super().warn(message)
        self._feedback.pushWarning(message)

    def detach(self) -> None:
        """For results that outlive the run, whose own feedback QGIS deletes."""
        self._feedback = QgsProcessingFeedback()

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def show_progress(self, fraction: float) -> None:
        # Reading comes before the computation, and writing after it.
        self._feedback.setProgress(10 + 70 * fraction)


class Run(Sources):
    """Reads the input tables, and writes the outputs."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.feedback = ProcessingFeedback(feedback)
        # Each is given the run: one that held it would keep the context's layers open.
        self.when_written: list[Callable[[Run, dict[str, Any]], None]] = []
        self._raw_feedback = feedback
        self._inputs: list[Table] = []
        layers = [x for x in algorithm.parameterDefinitions() if x.type() in ("source", "raster")]
        inputs = {x.name(): input_location(parameters.get(x.name()), context) for x in layers}
        self._outputs = Outputs(algorithm, parameters, context, inputs)

    def table(self, name: str) -> Table:
        value, headers = self.parameters.get(name), self._chosen_headers(name)
        columns = list(self._field_parameters(name))
        path = direct_path(value, self.context)
        table = read_file(path, self.feedback, headers, columns) if path else None
        if table is None:
            source, location = self.source(name), input_location(value, self.context)
            shown = read_table(source, headers, self.feedback, location, self._whole(name))
            table = reread(value, self.context, shown, columns, self.feedback)
        fields = {}
        if table is None:
            table, fields = shown, {field.name(): field for field in source.fields()}
            warn_of_lost_letters(table, self.feedback)
        table.units = self.units()
        table.report_aliases(columns, self.feedback)
        self._inputs.append(table.as_input(fields))
        return self._inputs[-1]

    def optional_table(self, name: str) -> Table | None:
        return self.table(name) if self.given(name) else None

    def write(self, results: dict[str, Any]) -> dict[str, Any]:
        written = self._outputs.write(results, self.units(), self.feedback)
        for action in self.when_written:
            action(self, written)
        self._raw_feedback.setProgress(100)
        return written
