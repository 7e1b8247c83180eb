"""The differences between QGIS 3.22 and 4, and between Qt 5 and 6."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

_TYPE_NAMES = {
    float: ("Double", "Double"),
    int: ("LongLong", "LongLong"),
    bool: ("Bool", "Bool"),
    str: ("QString", "String"),
}


def make_field(name: str, kind: type) -> QgsField:
    """A field that holds Python's float, int, bool or str."""
    new, old = _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, new))
    return QgsField(name, getattr(QVariant, old))


def unwatched(thing: Any) -> Any:
    """For a QObject that QGIS made and a worker thread will delete. Keep the result until then.

    PyQt lists such objects without a lock, and the main thread strikes a deleted one off that list
    while the worker does the same. That crashes, so the main thread is not told.
    """
    with suppress(TypeError):  # nothing was listening
        thing.destroyed.disconnect()
    return thing


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value.isNull())


def without_nulls(values: tuple[Any, ...]) -> list[Any]:
    """Attribute values, with None for NULL."""
    return [None if value.__class__ is QVariant else value for value in values]


def crs_definition(crs: QgsCoordinateReferenceSystem) -> str | None:
    """Text from which PROJ builds the same CRS; None for no CRS and for a local plane."""
    if not crs.isValid():
        return None
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    variants = getattr(Qgis, "CrsWktVariant", None)
    preferred = variants.Preferred if variants else QgsCoordinateReferenceSystem.WKT_PREFERRED
    definition = str(crs.toWkt(preferred))
    # GeoPackage stores "no CRS" as one of these.
    undefined = definition.startswith(("ENGCRS", "LOCAL_CS")) or "Undefined " in definition[:40]
    return None if undefined else definition
