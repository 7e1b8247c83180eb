"""Where a run writes, and the check that no output harms an input or another output."""

from __future__ import annotations

import os
from contextlib import suppress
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
from ..locations import DATABASE_SUFFIXES, GDAL_SERVER, Location, ServerTable, as_text, mentions
from . import geopackage


def layer_location(name: str, text: str) -> Location | None:
    """The place that a layer output names, in any of Processing's spellings. None is in memory."""
    provider, _, address = text.partition(":")
    provider = "postgres" if provider == "postgis" else provider
    if text == QgsProcessing.TEMPORARY_OUTPUT or (provider == "memory" and ":" in text):
        return None
    if not address or provider not in QgsProviderRegistry.instance().providerList():
        provider, address = "", text
    else:
        address = address.removeprefix("//")
    uri, (file, _, table) = QgsDataSourceUri(address), address.partition("|layername=")
    if provider not in ("", "ogr", "spatialite"):
        return ServerTable(Path(), uri.table(), "", provider, address)
    if provider and uri.database() and not GDAL_SERVER.match(address):
        file, table = uri.database(), uri.table()
    if GDAL_SERVER.match(file):
        raise InputError(
            tr(
                "{output}: give a table on a server as QGIS does under “Save to Database Table…”, "
                "such as postgres://dbname='survey' table=\"points\"."
            ).format(output=name)
        )
    if provider and Path(file).suffix.lower() in DATABASE_SUFFIXES:
        table = table or Path(file).stem  # Processing leaves the file's other tables alone
    if not (provider and table) and not QgsVectorFileWriter.driverForExtension(Path(file).suffix):
        file += ".gpkg"
    return Location(Path(file).absolute(), table)


def plan(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    inputs: list[tuple[str, Location]],
) -> dict[str, Location | None]:
    """The location of each wanted output. Raises if one would harm an input or another output."""
    taken = list(inputs)
    wanted: dict[str, Location | None] = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        text = as_text(parameters.get(name), context)
        if kind not in ("file", "sink", "fileDestination") or not text:
            continue
        if kind == "file":
            taken.append((name, Location(Path(text))))
        elif kind == "sink":
            wanted[name] = layer_location(name, text)
        else:
            file = algorithm.parameterAsFileOutput(parameters, name, context)
            wanted[name] = Location(Path(file).absolute())
    for name, location in wanted.items():
        if location is not None:
            _check(name, location, taken)
            taken.append((name, location))
    return wanted


def _is_behind(output: Location, source: Location) -> bool:
    """Whether a query or a view in a database file reads the output's table."""
    file = Location(source.path)
    if not (output.table and file.suffix in DATABASE_SUFFIXES and output.overlaps(file)):
        return False
    views, waiting = {}, [source.query, source.table]
    with suppress(RuntimeError):  # reading it will say what is wrong
        views = geopackage.views(source.path)
    for sql in waiting:
        waiting += [views.pop(name) for name in list(views) if mentions(sql, name)]
    return any(mentions(sql, output.table) for sql in (source.query, *waiting[2:]))


def _check(name: str, location: Location, taken: list[tuple[str, Location]]) -> None:
    for other, place in taken:
        if location.overlaps(place) or _is_behind(location, place):
            file = tr(
                "{output} would overwrite {other} in {file}. Choose another file, or a "
                "table of its own in a GeoPackage."
            )
            table = tr("{output} would overwrite {other} in the table {table}. Choose another.")
            problem = table if isinstance(location, ServerTable) else file
            raise InputError(
                problem.format(output=name, other=other, file=location.path, table=place.table)
            )
    path = location.path
    writable = os.path.isfile(path) and os.access(path, os.W_OK)
    refused = not os.path.isdir(path.parent) or (os.path.exists(path) and not writable)
    if refused and not isinstance(location, ServerTable):
        raise InputError(
            tr(
                "{output} cannot be written to {file}. Choose a file that you may change, in a "
                "folder that exists."
            ).format(output=name, file=path)
        )
