"""Tables from dictionaries, structured arrays and data frames."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from .shapely_objects import as_array, points_of
from .table import Table

COARSEST_STEP = 1e-5  # a hundredth of a millimetre, or of a milligon


def from_object(source: Any, name: str, feedback: Feedback) -> Table:
    """A table of copies of the columns. A GeoDataFrame also gives its geometry and CRS."""
    keys = _keys(source, name)
    if len({str(key) for key in keys}) < len(keys):
        raise InputError(
            tr("{file}: two columns have the same name. Rename one.").format(file=name)
        )
    drawn = getattr(getattr(source, "geometry", None), "name", "geometry")
    shapes = _shapes(source[drawn]) if drawn in keys else None
    columns = {
        str(key): as_array(shapes) if shapes and key == drawn else _column(source[key], name, key)
        for key in keys
    }
    for header, values in columns.items():
        if _is_coarse(values):
            feedback.warn(
                tr(
                    "{table}, column “{column}”: {type} has too few digits for these values. "
                    "Read them from their source as float64."
                ).format(table=name, column=header, type=values.dtype)
            )
    crs: Any = getattr(source, "crs", None)
    table = Table(
        columns,
        name,
        geometry=points_of(shapes, name) if shapes else None,
        crs=crs.to_wkt() if hasattr(crs, "to_wkt") else None,
    )
    table.given_shapes = shapes or ()
    return table


def _shapes(column: Any) -> list[Any] | None:
    """The cells, if they are Shapely objects or missing."""
    if not isinstance(column, Iterable):
        return None
    shapes = [None if isinstance(cell, float) and np.isnan(cell) else cell for cell in column]
    return shapes if all(s is None or hasattr(s, "geom_type") for s in shapes) else None


def _keys(source: Any, name: str) -> list[Any]:
    if isinstance(source, Mapping):
        return list(source)
    if isinstance(source, np.ndarray) and source.dtype.names:
        return list(source.dtype.names)
    if hasattr(source, "columns") and hasattr(source, "__getitem__"):
        return list(source.columns)
    raise InputError(
        tr(
            "{table}: this {type} has no named columns. Give the path of a CSV file, a dictionary "
            "of columns, a structured array or a data frame."
        ).format(table=name, type=type(source).__name__)
    )


def _column(given: Any, table: str, header: Any) -> Array:
    values = None
    if hasattr(given, "__array__"):
        values = np.array(given)
    elif isinstance(given, Iterable) and not isinstance(given, (str, bytes, Mapping, Set)):
        values = np.array([None if cell is np.ma.masked else cell for cell in given], dtype=object)
    if values is None or values.ndim != 1:
        raise InputError(
            tr("{table}, column “{column}”: give a list or an array of one value per row.").format(
                table=table, column=header
            )
        )
    missing = np.asarray(given.isna()) if hasattr(given, "isna") else np.ma.getmask(given)
    if values.dtype.kind == "f":
        return np.where(missing, np.array(np.nan, values.dtype), values)
    if values.dtype.kind == "M":
        missing, values = missing | np.isnat(values), np.datetime_as_string(values, unit="auto")
    if values.dtype.kind in "iub" and not np.any(missing):
        return values
    values = np.where(missing, np.array(None), values.astype(object))
    for row, cell in enumerate(values):
        if isinstance(cell, bytes):
            values[row] = cell.decode("utf-8", "backslashreplace")
    return values


def _is_coarse(values: Array) -> bool:
    if values.dtype.kind != "f" or values.dtype.itemsize >= 8:
        return False
    return bool((np.spacing(np.abs(values[np.isfinite(values)])) > COARSEST_STEP).any())
