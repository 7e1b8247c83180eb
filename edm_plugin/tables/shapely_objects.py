"""Points and lines from Shapely objects, which are read without importing Shapely."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array, Floats
from ..errors import InputError
from ..language import tr
from .geometry import Geometry, Polylines


def as_array(shapes: Sequence[Any]) -> Array:
    """One by one, since NumPy would take the shapes of Shapely 1.8 apart."""
    column = np.empty(len(shapes), dtype=object)
    for row, shape in enumerate(shapes):
        column[row] = shape
    return column


def points_of(shapes: Sequence[Any], table: str) -> Geometry | None:
    """With Z, which is NaN where a point has none. None if there are no points."""
    parts = list(map(_parts, shapes))
    if not any(part.geom_type == "Point" for row in parts for part in row):
        return None
    positions = np.full((len(shapes), 3), np.nan)
    for row, found in enumerate(parts):
        if [part.geom_type for part in found] == ["Point"]:
            positions[row] = _vertices(found[0])[0]
        elif found:
            problem = tr("{table}, row {row}: the shape is not a single point. Give one, or none.")
            raise InputError(problem.format(table=table, row=row + 1))
    return Geometry.points(positions)


def lines_of(shapes: Sequence[Any]) -> Polylines | None:
    """None unless all the shapes that are given are lines."""
    parts = [(row, part) for row, shape in enumerate(shapes) for part in _parts(shape)]
    if not parts or any(part.geom_type not in ("LineString", "LinearRing") for _, part in parts):
        return None
    return Polylines.of([(row, _vertices(part)) for row, part in parts])


def _parts(shape: Any) -> list[Any]:
    parts = [] if shape is None else getattr(shape, "geoms", [shape])
    return [part for part in parts if not part.is_empty]


def _vertices(shape: Any) -> Floats:
    given, axes = np.array(shape.coords), 3 if shape.has_z else 2
    vertices = np.full((len(given), 3), np.nan)
    vertices[:, :axes] = given[:, :axes]
    return vertices
