"""Where a layer is kept, and whether two such places are the same."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

from ..edm_plugin.formats.sheets.table_file import SHEET, SUFFIXES
from .qt import is_null


@dataclass(frozen=True)
class Location:
    """A whole file, or one table in it."""

    path: Path
    table: str = ""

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
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    file, table = Location(Path(parts["path"])), parts.get("layerName") or ""
    if not table and file.suffix == ".gpkg" and layer.providerType() == "ogr" and layer.isValid():
        tables = [entry.split("!!::!!") for entry in layer.dataProvider().subLayers()]
        table = next((x[1] for x in tables if int(x[0]) == (parts.get("layerId") or 0)), "")
    return Location(file.path, table)
