"""Fills an empty GeoPackage table through SQLite, several times faster than feature by feature.

GDAL has made the table, its triggers and its spatial index. The file is a private draft that
nothing else has open. Only the rows and the index's nodes are written here.
"""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ...edm_plugin.arrays import Array, Floats, Ints
from ...edm_plugin.feedback import Feedback
from ...edm_plugin.tables.geometry import Geometry
from .geopackage import quoted
from .writing import BATCH, Content

LEAST_ROWS = 2000  # fewer are quick enough the ordinary way
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])  # of an R*Tree node: x and y, each from, to


def is_plain(content: Content) -> bool:
    """Whether the layer is large and holds only numbers, text and our own geometries."""
    table = content.table
    if len(table) < LEAST_ROWS or content.geometries is not None or "fid" in table.columns:
        return False
    plain = {str, float, int, bool, type(None)}
    return all(
        set(map(type, values.tolist())) <= plain
        if values.dtype == object
        else values.dtype.kind in "fiub"
        for values in table.columns.values()
    )


def insert_rows(path: Path, name: str, content: Content, feedback: Feedback) -> bool:
    """False if SQLite refuses; the table is then as empty as before."""
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.execute("BEGIN")
            # The triggers call functions that only GDAL has, and their work is done below.
            query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
            triggers = database.execute(query, (name,)).fetchall()
            for trigger, _ in triggers:
                database.execute(f"DROP TRIGGER {quoted(trigger)}")
            _fill(database, name, content, feedback)
            for _, definition in triggers:
                database.execute(definition)
            database.execute("COMMIT")
    except (sqlite3.Error, OverflowError):
        return False
    return True


def _fill(database: sqlite3.Connection, name: str, content: Content, feedback: Feedback) -> None:
    table, geometry, columns = content.table, content.table.geometry, content.fields.names()
    if geometry is not None:
        query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?"
        shape_column, srs = database.execute(query, (name,)).fetchone()
        columns.append(shape_column)
        header = b"GP\x00\x01" + int(srs).to_bytes(4, "little", signed=True)  # with no envelope
    for start in range(0, len(table), BATCH):
        feedback.check()
        rows = slice(start, start + BATCH)
        cells = [_cells(values[rows]) for values in table.columns.values()]
        if geometry is not None:
            cells.append([shape and header + shape for shape in geometry.well_known_binary(rows)])
        _insert(database, name, columns, cells)
    query = "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?"
    database.execute(query, (len(table), name))
    if geometry is not None and geometry.present.any():
        keys, boxes = _boxes(geometry)
        feedback.check()
        query = "UPDATE gpkg_contents SET min_x=?, max_x=?, min_y=?, max_y=? WHERE table_name=?"
        database.execute(query, (*_merged(boxes, np.array([0]))[0].tolist(), name))
        _pack_index(database, f"rtree_{name}_{shape_column}", keys, boxes, feedback)


def _cells(values: Array) -> list[Any]:
    """SQLite stores NaN as NULL by itself."""
    if values.dtype.kind == "f":
        values = np.where(np.isinf(values), np.nan, values)
    return list(values.tolist())


def _boxes(geometry: Geometry) -> tuple[Ints, Floats]:
    rows = np.flatnonzero(geometry.present)
    vertices = geometry.vertices[rows, :, :2]
    return rows + 1, np.stack([vertices.min(axis=1), vertices.max(axis=1)], axis=2).reshape(-1, 4)


def _merged(boxes: Floats, starts: Ints) -> Floats:
    lower, upper = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
    return np.where([True, False, True, False], lower, upper)


def _pack_index(
    database: sqlite3.Connection, index: str, keys: Ints, boxes: Floats, feedback: Feedback
) -> None:
    """Write the R*Tree's nodes bottom-up, sorted into tiles, as SQLite's rtree.c lays them out."""
    query = f"SELECT length(data) FROM {quoted(index + '_node')}"  # nosec B608
    size = database.execute(query).fetchone()[0]
    capacity = (size - 4) // _CELL.itemsize
    outward = np.array([-np.inf, np.inf] * 2, dtype=np.float32)
    boxes = np.nextafter(boxes.astype(np.float32), outward).astype(float)
    depth, next_node = 0, 2
    while True:
        feedback.check()
        count = -(-len(keys) // capacity)
        strip = np.argsort(np.argsort(boxes[:, 0])) // (capacity * int(np.ceil(count**0.5)))
        order = np.lexsort((boxes[:, 2], strip))
        keys, boxes, starts = keys[order], boxes[order], np.arange(count) * capacity
        nodes = np.arange(count) + (next_node if count > 1 else 1)  # the root is node 1
        cells = np.empty(len(keys), _CELL)
        cells["id"], cells["box"] = keys, boxes
        blobs = [
            (np.array([depth * (count == 1), len(part)], ">u2").tobytes() + part.tobytes()).ljust(
                size, b"\0"
            )
            for part in np.split(cells, starts[1:])
        ]
        _insert(database, f"{index}_node", ["nodeno", "data"], [nodes.tolist(), blobs])
        by_key = np.argsort(keys)
        owners = [keys[by_key].tolist(), nodes[by_key // capacity].tolist()]
        if depth:
            _insert(database, f"{index}_parent", ["nodeno", "parentnode"], owners)
        else:
            for start in range(0, len(keys), 20 * BATCH):
                feedback.check()
                part = [column[start : start + 20 * BATCH] for column in owners]
                _insert(database, f"{index}_rowid", ["rowid", "nodeno"], part)
        if count == 1:
            return
        keys, boxes, depth, next_node = nodes, _merged(boxes, starts), depth + 1, next_node + count


def _insert(
    database: sqlite3.Connection, table: str, names: list[str], columns: list[list[Any]]
) -> None:
    marks = ", ".join("?" * len(names))
    target = f"{quoted(table)} ({', '.join(map(quoted, names))})"
    database.executemany(f"REPLACE INTO {target} VALUES ({marks})", zip(*columns))
