"""Where a layer is kept, and whether two such places are the same."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsExpression,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ..edm_plugin.formats.sheets.table_file import SHEET, SUFFIXES
from .qt import is_null

DATABASE_SUFFIXES = (".gpkg", ".sqlite", ".sqlite3", ".db", ".spatialite")
GDAL_SERVER = re.compile(r"(PG|postgresql|MySQL|MSSQL|OCI|ODBC|HANA):", re.IGNORECASE)


@dataclass(frozen=True)
class Location:
    """A whole file, or one table in it."""

    path: Path
    table: str = ""
    query: str = field(default="", compare=False)  # of a layer that is a SELECT on the file

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    @property
    def is_shapefile(self) -> bool:
        return self.suffix in (".shp", ".dbf")

    @property
    def source(self) -> str:
        """The text by which QGIS opens it."""
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def overlaps(self, other: Location) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        one, two = self._main_file(), other._main_file()
        return one.samefile(two) if one.exists() and two.exists() else one == two

    def _main_file(self) -> Path:
        return (self.path.with_suffix(".dbf") if self.is_shapefile else self.path).resolve()


@dataclass(frozen=True)
class ServerTable(Location):
    """A table or a query on a database server. Its `path` is empty."""

    provider: str = ""
    uri: str = field(default="", repr=False)  # may hold a password

    def overlaps(self, other: Location) -> bool:
        """Where a server cannot tell, and within a query, the table's name decides alone."""
        if not isinstance(other, ServerTable):
            return False
        try:
            return self._identity() == other._identity()
        except RuntimeError:
            return mentions(other.table, self.table)

    def ask(self, sql: str) -> Any:
        """The rows that PostgreSQL answers, in one transaction. A failure is a RuntimeError."""
        provider = QgsProviderRegistry.instance().providerMetadata(self.provider)
        try:
            return provider.createConnection(self.uri, {}).executeSql(sql)
        except (QgsProviderConnectionException, QgsException) as error:
            raise RuntimeError(str(error).split("[ERROR:")[-1].strip(" \n]")) from None

    def _identity(self) -> Any:
        """The table, or the one that it is a partition of, with its database and cluster.

        They are the same at each of its addresses. PostgreSQL cuts a long name, and a replica has
        the id of its original.
        """
        if self.provider != "postgres" or self.table.startswith("("):
            raise RuntimeError(self.table)
        names = QgsDataSourceUri(self.uri).schema(), self.table
        schema, table = (f"E{QgsExpression.quotedString(name)}::name" for name in names)
        name = f"format('%I.%I', coalesce(nullif({schema}, ''), current_schema(), ''), {table})"
        root = f"coalesce(pg_partition_root(to_regclass({name})), to_regclass({name}))::oid::text"
        parts = f"coalesce({root}, {name})"
        server = "current_database()::text, (pg_control_system()).system_identifier::text"
        return self.ask(f"SELECT {parts}, {server}")[0]


def mentions(sql: str, table: str) -> bool:
    return bool(re.search(rf"(?<!\w){re.escape(table)}(?!\w)", sql, re.IGNORECASE))


def as_text(value: Any, context: QgsProcessingContext) -> str:
    """A parameter's value, without the wrappers that Processing allows around it."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_null(value) else str(value)


def file_location(text: str) -> Location | None:
    """For a file that the plugin reads by itself, which GDAL may not open."""
    path, _, sheet = text.partition(SHEET)
    if path.lower().endswith(SUFFIXES) and os.path.isfile(path):
        return Location(Path(path), sheet.partition("|")[0])
    return None


def location_of(layer: QgsMapLayer) -> Location | None:
    """None for a layer in memory. It asks the layer alone, and not the project."""
    provider, source = layer.providerType(), layer.source()
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    if not parts.get("path"):
        table = parts.get("table")
        return ServerTable(Path(), table, "", provider, source) if table else None
    path, table = Path(parts["path"]), parts.get("layerName") or ""
    served = GDAL_SERVER.match(source)
    several = served or path.suffix.lower() in DATABASE_SUFFIXES
    if not table and several and provider == "ogr" and layer.isValid():
        tables = [entry.split("!!::!!") for entry in layer.dataProvider().subLayers()]
        table = next((x[1] for x in tables if int(x[0]) == (parts.get("layerId") or 0)), "")
    if served:
        return ServerTable(Path(), table, "", provider, source)
    subset = (parts.get("subset") or "").strip()
    return Location(path, table, subset if subset.upper().startswith(("SELECT", "WITH")) else "")
