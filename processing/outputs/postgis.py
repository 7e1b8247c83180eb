"""A PostGIS table is written under another name first, and takes its place in a transaction."""

from __future__ import annotations

import re
from contextlib import suppress
from uuid import uuid4

from qgis.core import QgsDataSourceUri, QgsVectorLayerExporter
from qgis.PyQt import sip

from ...edm_plugin.feedback import Feedback
from ..locations import ServerTable
from .geopackage import quoted
from .writing import Content

# The types that QGIS writes as text or as a float. The name of an array's type begins with _.
_RESTORED = re.compile(r"jsonb?|uuid|numeric|bytea|time|timestamp(tz)?|inet|geometry|_\w+")


class DraftTable:
    """A failure is a RuntimeError with the server's reason."""

    def __init__(self, target: ServerTable, spatial: bool) -> None:
        self.target, uri = target, QgsDataSourceUri(target.uri)
        uri.setSchema(uri.schema() or target.ask("SELECT concat(current_schema())")[0][0])
        uri.setGeometryColumn((uri.geometryColumn() or "geom") if spatial else "")
        self.source, self.login = f"postgres://{uri.uri(False)}", uri.connectionInfo(False)
        self._old = uri.quotedTablename()
        uri.setTable(f"edm_{uuid4().hex}")
        self._name, self._uri = uri.quotedTablename(), uri.uri(False)

    def write(self, content: Content, feedback: Feedback) -> None:
        layer = content.fields, content.wkb_type, content.crs
        exporter = QgsVectorLayerExporter(self._uri, "postgres", *layer)
        try:
            if exporter.errorMessage():
                raise RuntimeError(exporter.errorMessage())
            content.fill(exporter, feedback)
        finally:
            sip.delete(exporter)
        for field in content.fields:
            name, kind = quoted(field.name()), quoted(field.typeName())
            if _RESTORED.fullmatch(field.typeName()):
                change = f"ALTER {name} TYPE {kind} USING {name}::text::{kind}"
                with suppress(RuntimeError):  # a type that this server lacks stays text
                    self.target.ask(f"ALTER TABLE {self._name} {change}")

    def swap(self) -> str:
        """The statements that put it in place. They fail if a view depends on the old table."""
        name = quoted(self.target.table)
        return f"DROP TABLE IF EXISTS {self._old}; ALTER TABLE {self._name} RENAME TO {name};"

    def discard(self) -> None:
        with suppress(RuntimeError):
            self.target.ask(f"DROP TABLE IF EXISTS {self._name}")
