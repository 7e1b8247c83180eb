"""From the features of a layer to a `Table`."""

from __future__ import annotations

import json
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDataSourceUri,
    QgsExpression,
    QgsGeometry,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ...edm_plugin.adjustment.reading.plan import Segments
from ...edm_plugin.errors import InputError
from ...edm_plugin.feedback import Feedback
from ...edm_plugin.formats.sheets.spreadsheet import GUARDED_SUFFIXES, unguarded
from ...edm_plugin.language import tr
from ...edm_plugin.tables.geometry import Geometry
from ...edm_plugin.tables.table import Table
from ..locations import ServerTable
from ..qt import crs_definition, is_null, without_nulls
from .snapshots import VectorSnapshot

CHECK_EVERY = 4096  # features between two looks at the cancel button
NOWHERE = (np.nan, np.nan, np.nan)


def read_table(source: VectorSnapshot, headers: dict[str, str], feedback: Feedback) -> Table:
    """All attributes and, for a point layer, the points. A table's empty rows are left out.

    If the source is a selection, rows count in the whole layer.
    """
    name, location, whole = source.name, source.location, source.whole
    if location is not None and location.suffix and location.table.lower() not in name.lower():
        name = f"{name} ({location.table})"
    guarded = location is not None and location.suffix in GUARDED_SUFFIXES
    has_points = QgsWkbTypes.geometryType(source.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
    spatial = source.wkb_type != QgsWkbTypes.Type.NoGeometry
    rows, points, numbers = [], [], []
    place = None if whole is None else _places(whole, feedback)
    for count, feature in enumerate(source.features(has_points), 1):
        if not count % CHECK_EVERY:
            feedback.check()
        number = count if place is None else place.get(feature.id(), 0)
        attributes = feature.attributes()
        if not spatial and all(map(_is_empty, attributes)):
            continue
        numbers.append(number)
        rows.append(attributes)
        if has_points:
            points.append(_point(feature.geometry(), name, number))
    names = source.fields.names()
    columns = {}
    for header, values in zip(names, zip(*rows) if rows else [()] * len(names)):
        feedback.check()
        columns[header] = without_nulls(values)
        if guarded:
            columns[header] = list(map(unguarded, columns[header]))
    if isinstance(location, ServerTable) and source.server_key:
        try:
            _mend_collections(columns, source, location)
        except RuntimeError as error:
            problem = tr("{table}: JSON and arrays are taken as QGIS shows them ({reason}).")
            feedback.warn(problem.format(table=name, reason=error))
    return Table(
        columns,
        name,
        headers=headers,
        geometry=Geometry.points(np.array(points).reshape(-1, 3)) if has_points else None,
        crs=crs_definition(source.crs) if spatial else None,
        row_numbers=np.array(numbers, dtype=np.intp),
    )


def _mend_collections(
    columns: dict[str, list[Any]], source: VectorSnapshot, table: ServerTable
) -> None:
    """Fetch PostgreSQL's JSON and arrays again, by the rows' keys.

    QGIS empties an array that holds a line break, and 3.22 cuts integers in JSON to 32 bits.
    """
    names = [x.name() for x in source.fields if x.typeName().startswith(("json", "_"))]
    if not names:
        return
    quoted, uri = QgsExpression.quotedColumnRef, QgsDataSourceUri(table.uri)
    cells = [f"{quoted(name)}::text" for name in source.server_key]
    cells.append(f"json_build_array({', '.join(map(quoted, names))})::text")
    origin = f"{table.table} AS query" if table.table.startswith("(") else uri.quotedTablename()
    query = f"SELECT {', '.join(cells)} FROM {origin} WHERE {uri.sql() or 'true'}"  # nosec B608
    stored = {tuple(key): text for *key, text in table.ask(query)}
    for row, key in enumerate(zip(*(map(str, columns[name]) for name in source.server_key))):
        for name, value in zip(names, json.loads(stored.get(key, "[]"))):
            columns[name][row] = value


def _is_empty(value: object) -> bool:
    return not value.strip() if isinstance(value, str) else is_null(value)


def _places(source: VectorSnapshot, feedback: Feedback) -> dict[int, int]:
    places = {}
    for number, feature in enumerate(source.features(with_geometry=False), 1):
        if not number % CHECK_EVERY:
            feedback.check()
        places[feature.id()] = number
    return places


def read_segments(
    source: VectorSnapshot, crs: str | None, context: QgsProcessingContext
) -> Segments | None:
    """Every straight piece of a line layer, in `crs` where both have one."""
    if QgsWkbTypes.geometryType(source.wkb_type) != QgsWkbTypes.GeometryType.LineGeometry:
        return None
    transform = None
    if crs and crs_definition(source.crs):
        destination = QgsCoordinateReferenceSystem(crs)
        transform = QgsCoordinateTransform(source.crs, destination, context.transformContext())
    pieces = []
    for row, feature in enumerate(source.features()):
        geometry = feature.geometry()
        try:
            if transform is not None:
                geometry.transform(transform)
        except QgsCsException:
            continue  # the row is then reported as having no line
        for part in geometry.constParts():
            corners = [(vertex.x(), vertex.y()) for vertex in part.vertices()]
            pieces += [(row, *a, *b) for a, b in zip(corners, corners[1:]) if a != b]
    found = np.array(pieces).reshape(-1, 5)
    return Segments(found[:, 0].astype(np.intp), found[:, 1:3], found[:, 3:])


def warn_of_lost_letters(table: Table, feedback: Feedback) -> None:
    """Read in the wrong encoding, “Bär” and “Bör” become one id."""
    for header in table.columns:
        for row, cell in enumerate(table[header].tolist()):
            if cell.__class__ is str and "\ufffd" in cell:
                problem = tr(
                    "“{value}” has letters that cannot be read, so different names may look the "
                    "same. Save the file in UTF-8, or set its encoding in the layer's properties."
                )
                feedback.warn(str(table.error(row, header, problem.format(value=cell[:80]))))
                return


def _point(geometry: QgsGeometry, layer: str, row: int) -> tuple[float, float, float]:
    if geometry.isEmpty():
        return NOWHERE
    if geometry.isMultipart() and geometry.constGet().nCoordinates() > 1:
        raise InputError(
            tr(
                "{table}, row {row}: the feature holds several points. Split it with "
                "“Multipart to singleparts” and give each point its own id."
            ).format(table=layer, row=row)
        )
    point = geometry.vertexAt(0)
    return point.x(), point.y(), point.z()
