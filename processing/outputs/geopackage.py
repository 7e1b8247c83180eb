"""What QGIS's writer does not offer: moving tables between database files, and storing styles.

GDAL reports a failure by return value or, once any plugin has asked for it, by RuntimeError.
Here it is always a RuntimeError.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

STYLES = "layer_styles"
# The table as QGIS's OGR provider creates it, less the columns below that are not text.
_STYLE_TEXTS = (
    "f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName",
    "styleQML", "styleSLD", "description", "owner", "ui",
)  # fmt: skip
STYLE_NAME = "EDM Toolbox"


@contextmanager
def opened(path: Path, update: bool = False) -> Iterator[Any]:
    """A file that is closed for certain. Closing undoes a transaction that was not committed."""
    flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0)
    file = _made(gdal.OpenEx(str(path), flags, ["GPKG", "SQLite"] if update else []))
    try:
        yield file
    finally:
        try:
            getattr(type(file), "Close", type(file).__swig_destroy__)(file)  # from GDAL 3.8
        except RuntimeError:
            file.thisown = False  # GDAL has freed it all the same, and would do so again
            raise


def count_rows(path: Path, table: str) -> int:
    """The rows that a reader finds in a file of any format."""
    with opened(path) as file:
        layer = _made(file.GetLayerByName(table) if table else file.GetLayer(0))
        return int(layer.GetFeatureCount())


def views(path: Path) -> dict[str, str]:
    """The SQL of each view."""
    with opened(path) as file:
        rows = _made(file.ExecuteSQL("SELECT name, sql FROM sqlite_master WHERE type = 'view'"))
        found = {row.GetField(0): row.GetField(1) for row in rows}
        file.ReleaseResultSet(rows)
        return found


def clear_empty_shapes(path: Path, table: str) -> None:
    """QGIS's writer stores a missing geometry as an empty one, which `IS NULL` does not find."""
    with opened(path, update=True) as file:
        column = _made(file.GetLayerByName(table)).GetGeometryColumn()
        name, shape = quoted(table), quoted(column)
        gdal.ErrorReset()
        file.ExecuteSQL(f"UPDATE {name} SET {shape} = NULL WHERE ST_IsEmpty({shape})")  # nosec B608
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def copy_table(source: Any, package: Any, table: str) -> None:
    """Copy a table into an open GeoPackage or SQLite file, in place of one with the same name."""
    layer = _made(source.GetLayerByName(table))
    options = ["OVERWRITE=YES", f"FID={layer.GetFIDColumn()}"]
    if package.GetDriver().ShortName == "SQLite":
        old = package.GetLayerByName(table)  # until asked, GDAL overlooks one without geometry
        if old is not None and old.GetGeometryColumn():  # with capitals, its CRS would stay
            name = table.replace("'", "''")
            package.ExecuteSQL(f"DELETE FROM geometry_columns WHERE f_table_name = lower('{name}')")  # nosec B608
        options.append("LAUNDER=NO")
    if layer.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={layer.GetGeometryColumn()}")
    # GDAL's CopyLayer insists on transactions of its own.
    copy = _made(package.CreateLayer(table, layer.GetSpatialRef(), layer.GetGeomType(), options))
    for field in layer.schema:
        succeed(copy.CreateField(field))
    row = ogr.Feature(copy.GetLayerDefn())
    for original in layer:
        succeed(row.SetFrom(original))
        row.SetFID(original.GetFID())
        succeed(copy.CreateFeature(row))
    succeed(copy.SyncToDisk())


def save_style(package: Any, table: str, qml: str) -> None:
    """Make `qml` the table's default style. Styles that the user saved stay, as alternatives."""
    styles = package.GetLayerByName(STYLES) or _create_styles(package)
    for old in [row for row in styles if row["f_table_name"] == table]:
        if old["styleName"] == STYLE_NAME:
            succeed(styles.DeleteFeature(old.GetFID()))
        else:
            old["useAsDefault"] = 0
            succeed(styles.SetFeature(old))
    row = ogr.Feature(styles.GetLayerDefn())
    row["f_table_catalog"] = row["f_table_schema"] = ""
    row["f_table_name"] = table
    row["f_geometry_column"] = _made(package.GetLayerByName(table)).GetGeometryColumn()
    row["styleName"], row["styleQML"], row["useAsDefault"] = STYLE_NAME, qml, 1
    succeed(styles.CreateFeature(row))


def succeed(code: int) -> None:
    if code != ogr.OGRERR_NONE:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _create_styles(package: Any) -> Any:
    styles = _made(package.CreateLayer(STYLES, geom_type=ogr.wkbNone, options=["FID=id"]))
    default = ogr.FieldDefn("useAsDefault", ogr.OFTInteger)
    default.SetSubType(ogr.OFSTBoolean)
    texts = [ogr.FieldDefn(name, ogr.OFTString) for name in _STYLE_TEXTS]
    for field in (*texts, default, ogr.FieldDefn("update_time", ogr.OFTDateTime)):
        succeed(styles.CreateField(field))
    return styles


def _made(thing: Any) -> Any:
    if thing is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return thing
