"""JSON, arrays, bytes and times, which QGIS's writers would empty, cut or refuse."""

from __future__ import annotations

import json
import re
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsField, QgsReferencedGeometry
from qgis.PyQt.QtCore import QByteArray, Qt

from ...edm_plugin.arrays import Array
from ..locations import DATABASE_SUFFIXES, Location, ServerTable
from ..qt import is_null, make_field

_MAP, _LIST, _TEXTS, _BYTES, _TIME, _MOMENT = 8, 9, 11, 12, 15, 16  # alike in Qt 5 and 6
_GEOMETRY = 1024  # Qt's first number for the types of others
_SERVER_TYPES = {_BYTES: "bytea", _TIME: "time", _MOMENT: "timestamp"}
_ZONE = re.compile(r"(Z|[+-]\d\d:\d\d)$")


def fitted(values: Array, field: QgsField, location: Location | None) -> tuple[Array, QgsField]:
    """The column as it is, or as text where `location` would not get all of it.

    For a server, the text field's `typeName` is the type that PostgreSQL can make of it.
    """
    kind, name = int(field.type()), field.typeName()
    if kind not in (_MAP, _LIST, _TEXTS, *_SERVER_TYPES) and kind < _GEOMETRY:
        return values, field
    served = isinstance(location, ServerTable)
    if not served and _holds(location, kind, values):
        if kind == _BYTES:
            values = np.where(values.astype(bool), values, np.array(None))
        return values, field
    write = _json if kind in (_MAP, _LIST, _TEXTS) else _text
    if served and name.startswith("_"):
        write = _array
    texts = np.array([None if x is None else write(x) for x in values.tolist()], dtype=object)
    field = make_field("", str)
    zoned = kind == _MOMENT and any(map(_ZONE.search, filter(None, texts)))
    if served:
        field.setTypeName("timestamptz" if zoned else _SERVER_TYPES.get(kind, name.lower()))
    return texts, field


def _holds(location: Location | None, kind: int, values: Array) -> bool:
    if location is None and kind == _TEXTS:  # Qt's list of texts has no NULL and no inner list
        return all(isinstance(item, str) for items in values for item in items or ())
    if location is None:
        return kind != _MAP and kind < _GEOMETRY
    if kind not in (_TIME, _MOMENT):
        return kind == _BYTES and location.suffix in DATABASE_SUFFIXES
    # QGIS 3.22 drops the time zone and the fraction of a second. 3.40 is known to keep them.
    exact = Qgis.QGIS_VERSION_INT >= 34000 and location.suffix in (*DATABASE_SUFFIXES, ".geojson")
    return exact or all(x is None or (_text(x) or ".000").endswith(".000") for x in values)


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=_text)


def _array(value: Any) -> str:
    """In PostgreSQL's notation."""
    if isinstance(value, list):
        return "{" + ",".join(map(_array, value)) + "}"
    text = value if isinstance(value, str) else _json(value).strip('"')
    return "NULL" if is_null(value) else '"' + re.sub(r'(["\\])', r"\\\1", text) + '"'


def _text(value: Any) -> str | None:
    """For a value of Qt or QGIS. No bytes are None, since QGIS reads NULL as that."""
    if isinstance(value, QByteArray):
        return "\\x" + value.data().hex() if value.size() else None
    if value.isNull():
        return None
    if isinstance(value, QgsReferencedGeometry):
        return f"SRID={value.crs().postgisSrid()};{value.asWkt()}"
    return str(value.toString(Qt.DateFormat.ISODateWithMs))
