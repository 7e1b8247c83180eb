"""One run of an algorithm: its parameter values in, its outputs out."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import partial
from typing import Any

from qgis.core import (
    QgsField,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ..edm_plugin.arrays import Ints
from ..edm_plugin.feedback import Feedback
from ..edm_plugin.formats.sheets.table_file import read_file
from ..edm_plugin.tables.column_types import typed
from ..edm_plugin.tables.columns import is_documented
from ..edm_plugin.tables.table import Table
from .inputs.reading import read_table, warn_of_lost_letters
from .inputs.sources import Sources
from .inputs.table_files import direct_path, reread
from .outputs.destinations import input_location
from .outputs.outputs import Outputs
from .qt import make_field


def _is_text(field: QgsField) -> bool:
    return bool(field.type() == make_field("", str).type())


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
        self._inputs: list[Table] = []  # keeps the arrays behind `_fields` alive
        self._fields: dict[int, QgsField] = {}
        self._untyped: dict[int, tuple[Table, str]] = {}  # columns read from a file
        self._outputs = Outputs(algorithm, parameters, context)

    def table(self, name: str) -> Table:
        value, headers = self.parameters.get(name), self._chosen_headers(name)
        columns = list(self._field_parameters(name))
        path = direct_path(value, self.context)
        table = read_file(path, self.feedback, headers, columns) if path else None
        if table is None:
            source, location = self.source(name), input_location(value, self.context)
            shown = read_table(source, headers, self.feedback, location, self._whole(name))
            table = reread(value, self.context, shown, columns, self.feedback)
        if table is None:
            table = shown
            warn_of_lost_letters(table, self.feedback)
            self._fields.update({id(table[field.name()]): field for field in source.fields()})
        else:
            self._untyped.update({id(table[header]): (table, header) for header in table.columns})
        self._inputs.append(table)
        table.units = self.units()
        table.report_aliases(columns, self.feedback)
        return table

    def keep_types(self, source: Table, result: Table, taken: dict[str, Ints]) -> None:
        """These columns of `result` hold these rows of the input, and get its field types.

        Numbers with a decimal comma are read now: the next algorithm may find no proof of it.
        """
        self._inputs.append(result)
        commas = source.decimal_marks() == {","}
        for header, rows in taken.items():
            field = self._fields.get(id(source[header]))
            if field is None or (commas and is_documented(header) and _is_text(field)):
                values, kind = typed(source, header)
                result.columns[header], field = values[rows], make_field(header, kind)
            self._fields[id(result[header])] = field

    def optional_table(self, name: str) -> Table | None:
        return self.table(name) if self.given(name) else None

    def write(self, results: dict[str, Any]) -> dict[str, Any]:
        if self._untyped:
            results = {
                name: partial(self._with_types, result)
                if isinstance(result, Table) or callable(result)
                else result
                for name, result in results.items()
            }
        written = self._outputs.write(results, self._fields, self.units(), self.feedback)
        for action in self.when_written:
            action(self, written)
        self._raw_feedback.setProgress(100)
        return written

    def _with_types(self, result: Any) -> Any:
        """An output in which the columns that pass through from a file are numbers or text."""
        result = result() if callable(result) else result
        if not isinstance(result, Table):
            return result
        table = copy(result)
        table.columns = dict(result.columns)
        for header, values in result.columns.items():
            if id(values) in self._untyped:
                self.feedback.check()
                table.columns[header], kind = typed(*self._untyped[id(values)])
                self._fields[id(table[header])] = make_field(header, kind)
        self._inputs.append(table)
        return table
