"""Where a run reads and writes, and the check that these places do not collide."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...edm_plugin.errors import InputError
from ...edm_plugin.formats.sheets.table_file import SHEET, SUFFIXES
from ...edm_plugin.language import tr
from ..qt import is_null
from .geopackage import table_name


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


def input_location(value: Any, context: QgsProcessingContext) -> Location | None:
    """The file behind a layer parameter; None for layers in memory or on a server."""
    layer = value
    if not isinstance(layer, QgsMapLayer):
        text = as_text(value, context)
        path, _, sheet = text.partition(SHEET)
        if path.lower().endswith(SUFFIXES) and os.path.isfile(path):  # GDAL may not open it
            return Location(Path(path), sheet.partition("|")[0])
        layer = QgsProcessingUtils.mapLayerFromString(text, context) if text else None
    if layer is None:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    file, table = Location(Path(parts["path"])), parts.get("layerName") or ""
    if not table and file.suffix == ".gpkg" and layer.providerType() == "ogr":
        table = table_name(file.path, parts.get("layerId") or 0)
    return Location(file.path, table)


def layer_location(value: Any, context: QgsProcessingContext) -> Location | None:
    """The file that a layer output names; None where only Processing can write it."""
    text = as_text(value, context)
    if text.startswith("ogr:dbname="):
        uri = QgsDataSourceUri(text[len("ogr:") :])
        return Location(Path(uri.database()).absolute(), uri.table())
    provider = text.partition(":")[0] if ":" in text else ""
    if text == QgsProcessing.TEMPORARY_OUTPUT or provider in (
        "postgis",
        *QgsProviderRegistry.instance().providerList(),
    ):
        return None
    file, _, table = text.partition("|layername=")
    if not QgsVectorFileWriter.driverForExtension(Path(file).suffix):
        file += ".gpkg"
    return Location(Path(file).absolute(), table)


def plan(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Location | None]:
    """The location of each wanted output. Raises if one would harm an input or another output."""
    taken: dict[str, Location | None] = {}
    wanted: dict[str, Location | None] = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        value = parameters.get(name)
        if kind in ("source", "vector", "raster"):
            taken[name] = input_location(value, context)
        elif kind not in ("file", "sink", "fileDestination") or not as_text(value, context):
            continue
        elif kind == "file":
            taken[name] = Location(Path(as_text(value, context)))
        elif kind == "sink":
            wanted[name] = layer_location(value, context)
        else:
            file = algorithm.parameterAsFileOutput(parameters, name, context)
            wanted[name] = Location(Path(file).absolute())
    for name, location in wanted.items():
        if location is not None:
            _check(name, location, taken)
            taken[name] = location
    return wanted


def _check(name: str, location: Location, taken: dict[str, Location | None]) -> None:
    for other, place in taken.items():
        if place is not None and location.overlaps(place):
            raise InputError(
                tr(
                    "{output} would overwrite {other} in {file}. Choose another file, or a "
                    "table of its own in a GeoPackage."
                ).format(output=name, other=other, file=location.path)
            )
    path = location.path
    writable = os.path.isfile(path) and os.access(path, os.W_OK)
    if not os.path.isdir(path.parent) or (os.path.exists(path) and not writable):
        raise InputError(
            tr(
                "{output} cannot be written to {file}. Choose a file that you may change, in a "
                "folder that exists."
            ).format(output=name, file=path)
        )
