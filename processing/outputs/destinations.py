"""Where a run writes, and the check that no output harms an input or another output."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...edm_plugin.errors import InputError
from ...edm_plugin.language import tr
from ..locations import Location, as_text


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
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    inputs: dict[str, Location | None],
) -> dict[str, Location | None]:
    """The location of each wanted output. Raises if one would harm an input or another output."""
    taken = dict(inputs)
    wanted: dict[str, Location | None] = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        value = parameters.get(name)
        if kind not in ("file", "sink", "fileDestination") or not as_text(value, context):
            continue
        if kind == "file":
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
