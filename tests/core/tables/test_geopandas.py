"""GeoDataFrames in and out."""

import subprocess
import sys
import warnings

import numpy as np
import pyproj
import pytest
from shapely import wkt

import edm_plugin as edm
from edm_plugin.feedback import Feedback
from edm_plugin.geodesy.units import Units
from edm_plugin.reduction.scale_factors import line_factors
from edm_plugin.survey.stations import read_stations

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # of the versions of its own libraries
    geopandas = pytest.importorskip("geopandas")


def frame(*shapes, crs="EPSG:2056", **columns):
    geometry = [text and wkt.loads(text) for text in shapes]
    return geopandas.GeoDataFrame(columns, geometry=geometry, crs=crs)


def as_frame(table):
    return geopandas.GeoDataFrame(table.columns, geometry=table.shapes(), crs=table.crs)


@pytest.mark.parametrize("name", ["geometry", "position"])
def test_points_are_read_with_their_z_and_crs(name):
    points = frame(
        "POINT Z (2600000.123456789 1200000 500.25)", "POINT (2600100 1200000)", None,
        "POINT EMPTY", "MULTIPOINT Z (2600200 1200300 510)", id=list("ABCDE"),
    )  # fmt: skip
    points = points if name == "geometry" else points.rename_geometry(name)
    points.index = [9, 7, 7, 3, 1]
    table = edm.read_table(points)
    assert list(table.columns) == ["id", name]
    stations = read_stations(table, None, Units(), Feedback())
    assert pyproj.CRS(stations.crs).to_epsg() == 2056
    np.testing.assert_array_equal(
        np.column_stack([stations.positions, stations.heights]),
        [
            [2600000.123456789, 1200000, 500.25],
            [2600100, 1200000, np.nan],
            [np.nan] * 3,
            [np.nan] * 3,
            [2600200, 1200300, 510],
        ],
    )
    assert table.take(np.array([4, 2])).shapes() == [points.geometry.iloc[4], None]


@pytest.mark.parametrize("shape", ["MULTIPOINT (1 2, 3 4)", "LINESTRING (1 2, 3 4)"])
def test_anything_but_one_point_among_points_is_refused(shape):
    with pytest.raises(edm.InputError, match="row 2: the shape is not a single point"):
        edm.read_table(frame("POINT (0 0)", shape))


def test_shapely_objects_in_a_dictionary_are_read_and_text_stays_a_column():
    table = edm.read_table({"id": ["A", "B"], "geometry": [wkt.loads("POINT (1 2)"), np.nan]})
    np.testing.assert_array_equal(table.geometry.vertices[:, 0, :2], [[1, 2], [np.nan] * 2])
    table = edm.read_table({"geometry": ["round"]})
    assert (table["geometry"].tolist(), table.shapes()) == (["round"], [None])
    with pytest.raises(edm.InputError, match="differ in length"):
        edm.read_table({"id": ["A", "B"], "geometry": [wkt.loads("LINESTRING (1 2, 3 4)")]})


def test_an_empty_frame_comes_back_empty():
    assert as_frame(edm.read_table(frame(id=[]))).crs.to_epsg() == 2056


def test_lines_get_their_scale_factors_and_keep_their_shapes():
    """On its central meridian, UTM's scale is 0.9996 by definition."""
    lines = frame(
        "LINESTRING Z (500000 5400000 10, 500000 5400400 10, 500000 5401000 10)", None,
        "MULTILINESTRING ((500000 5400000, 500000 5400100), (500000 5402000, 500000 5402200))",
        crs="EPSG:25832",
    )  # fmt: skip
    table = edm.read_table(lines)
    result = as_frame(line_factors(table, table.polylines()))
    np.testing.assert_allclose(result["grid_distance"], [1000, np.nan, 300])
    np.testing.assert_allclose(result["scale_factor"], [0.9996, np.nan, 0.9996], rtol=1e-9)
    np.testing.assert_allclose(result["height_factor"], [1 - 10 / 6.372e6, np.nan, np.nan], 1e-8)
    assert list(result.geometry) == list(lines.geometry)
    assert result.crs == lines.crs


@pytest.mark.parametrize("shape", ["POINT (1 2)", "POLYGON ((0 0, 1 0, 1 1, 0 0))", None])
def test_other_shapes_are_no_lines(shape):
    assert edm.read_table(frame(shape)).polylines() is None


@pytest.mark.filterwarnings("ignore::edm_plugin.EdmWarning")
def test_results_go_into_geopandas_and_back():
    listed = edm.sample.stations()
    stations = as_frame(listed).drop(columns=["east", "north"])
    reduced = edm.reduce_distances(edm.sample.observations(), stations, edm.sample.instruments())
    lines = as_frame(reduced)
    assert lines.crs.to_epsg() == 31467
    used = lines[lines["enabled"] == 1]
    assert used.length.tolist() == pytest.approx(used["grid_distance"].tolist(), rel=2e-4)

    expected = edm.adjust_network(reduced, listed).points
    points = as_frame(edm.adjust_network(lines, stations).points)
    assert points.geometry.x.tolist() == expected["east"].tolist()
    assert points.geometry.y.tolist() == expected["north"].tolist()


def test_ellipses_are_valid_polygons_of_the_stated_size():
    from edm_plugin.adjustment.adjust import adjust_network

    rows = {"station": ["A", "B"], "target": ["P", "P"], "grid_distance": [100.0, 100.0]}
    points = frame(
        "POINT (2600000 1200100)", "POINT (2600100 1200000)", "POINT (2600000 1200000)",
        id=["A", "B", "P"], role=["fixed", "fixed", "free"],
    )  # fmt: skip
    result = adjust_network(edm.read_table(rows), edm.read_table(points))
    (ellipse,) = as_frame(result.ellipses()).itertuples()
    assert ellipse.geometry.is_valid
    assert ellipse.geometry.centroid.distance(points.geometry[2]) < 1e-4
    area = np.pi * ellipse.semi_major * ellipse.semi_minor * (ellipse.exaggeration / 1000) ** 2
    assert ellipse.geometry.area == pytest.approx(area, rel=0.005)


def test_neither_library_is_imported_before_it_is_used(pytestconfig):
    script = (
        "import sys, edm_plugin; edm_plugin.read_table({'id': ['A']}); "
        "sys.exit('shapely' in sys.modules or 'geopandas' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd=pytestconfig.rootpath, check=True)


@pytest.mark.filterwarnings("ignore::edm_plugin.EdmWarning")
def test_a_column_of_shapes_passes_through_and_is_never_stale(tmp_path):
    sights = {"station": ["A", "B"], "target": ["C", "C"], "grid_distance": [50.0, 50.0]}
    drawn = frame("LINESTRING (0 0, 1 1)", None, crs=None, **sights)
    assert edm.reduce_distances(drawn)["geometry"].tolist() == list(drawn.geometry)
    edm.write_csv(edm.read_table(drawn), tmp_path / "drawn.csv")
    assert "LINESTRING (0 0, 1 1)" in (tmp_path / "drawn.csv").read_text()

    places = ["POINT (0 0)", "POINT (60 0)", "POINT (31 41)"]
    marks = frame(*places, crs=None, id=list("ABC"), role=["fixed", "fixed", "free"])
    moved = geopandas.GeoDataFrame(edm.adjust_network(drawn, marks).points.columns).geometry[2]
    assert (moved.x, moved.y) == pytest.approx((30, 40))


def test_points_keep_their_z_beside_their_scale_factors():
    points = frame("POINT Z (2600000 1200000 540)")
    assert edm.scale_factor(points).shapes()[0].z == 540


@pytest.mark.filterwarnings("ignore:invalid value encountered in from_wkt")
def test_a_drawn_sight_without_coordinates_is_refused():
    marks = frame("POINT (0 0)", "POINT (60 0)", crs=None, id=["A", "B"])
    with pytest.raises(edm.InputError, match="lies at no station"):
        edm.preanalysis(frame("LINESTRING (NaN 0, 60 0)", crs=None), marks)


@pytest.mark.filterwarnings("ignore::edm_plugin.EdmWarning")
def test_the_reduction_takes_a_field_option_for_every_column_of_the_stations():
    marks = {"id": ["A"], "east": [0], "north": [0], "hr": ["fixed"], "s": [1]}
    chosen = {"height_role_field": "hr", "sd_height_field": "s"}
    sight = {"station": ["A"], "target": ["B"], "grid_distance": [5.0]}
    assert len(edm.reduce_distances(sight, marks, **chosen)) == 1
