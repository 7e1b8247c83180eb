"""A GeoPackage filled in bulk is the same as one written by QGIS."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsVectorLayer

from edm_toolbox.edm_plugin.feedback import Feedback
from edm_toolbox.edm_plugin.tables.geometry import Geometry, Shape
from edm_toolbox.edm_plugin.tables.table import Table
from edm_toolbox.processing.outputs import bulk_insert, layer_file
from edm_toolbox.processing.outputs.writing import Content

NAME = 'odd "name"'


def content(shape, count, crs):
    rng = np.random.default_rng(0)
    corners = {None: 1, Shape.POINT: 1, Shape.LINE: 2, Shape.POLYGON: 4}[shape]
    vertices = 2.6e6 + rng.uniform(0, 1e4, (count, 1, 2)) + rng.uniform(0, 50, (count, corners, 2))
    vertices[:, 3:] = vertices[:, :1]
    vertices[::11] = np.nan
    numbers = rng.normal(size=count)
    numbers[::7] = np.nan
    columns = {
        "id": [f"00{n}ä'" if n % 5 else None for n in range(count)],
        'a "value"': numbers,
        "row": np.arange(count),
        "flag": numbers > 0,
    }
    table = Table(columns, geometry=shape and Geometry(shape, vertices), crs=crs)
    return Content.of(table, None, Feedback())


def rows(layer, *request):
    return sorted(
        (f.id(), str(f.attributes()), f.geometry().isEmpty() or f.geometry().asWkt())
        for f in layer.getFeatures(*request)
    )


@pytest.mark.parametrize(
    ("shape", "count", "crs"),
    [
        (None, 60, None),
        (Shape.POINT, 30, None),
        (Shape.LINE, 3500, "EPSG:2056"),
        (Shape.POLYGON, 200, "EPSG:2056"),
    ],
)
def test_same_rows_and_a_sound_index(tmp_path, monkeypatch, shape, count, crs):
    layers, given = [], content(shape, count, crs)
    for least in (0, 10**9):
        monkeypatch.setattr(bulk_insert, "LEAST_ROWS", least)
        path = layer_file.write_file(tmp_path / f"{least}.gpkg", NAME, given, Feedback())
        layers.append(QgsVectorLayer(str(path)))
    bulk, ordinary = layers
    assert rows(bulk) == rows(ordinary)
    assert bulk.featureCount() == count
    assert bulk.crs() == ordinary.crs()
    if shape is None:
        return
    window = QgsRectangle(2.602e6, 2.602e6, 2.607e6, 2.606e6)
    assert rows(bulk, window) == rows(ordinary, window) != []
    assert bulk.extent().toString(0) == ordinary.extent().toString(0)

    # Editing goes on working, and keeps the index in step.
    feature = QgsFeature(bulk.fields())
    feature.setGeometry(QgsGeometry(bulk.getFeature(2).geometry()))
    assert bulk.dataProvider().addFeature(feature)
    assert bulk.dataProvider().deleteFeatures(list(range(2, 20)))
    assert [row[0] for row in rows(bulk, feature.geometry().boundingBox())][-1] == count + 1
    with closing(sqlite3.connect(tmp_path / "0.gpkg")) as database:
        assert database.execute("SELECT rtreecheck(?)", (f"rtree_{NAME}_geom",)).fetchone() == (
            "ok",
        )


def test_the_bulk_path_is_the_one_taken(tmp_path):
    given, path = content(Shape.LINE, 2500, "EPSG:2056"), tmp_path / "lines.gpkg"
    assert bulk_insert.is_plain(given)
    layer_file.write_file(path, "lines", given, Feedback())
    with closing(sqlite3.connect(path)) as database:
        # GDAL would put an envelope in front of a line.
        assert (
            database.execute("SELECT geom FROM lines WHERE fid = 2").fetchone()[0][:4] == b"GP\0\1"
        )
