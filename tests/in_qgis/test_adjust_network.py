import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.reference import DATA, SAMPLE

LAYERS = dict.fromkeys(("POINTS", "RESIDUALS", "VECTORS", "ELLIPSES"), "memory:")


@pytest.fixture
def zeger():
    folder = DATA / "zeger"
    inputs = {"OBSERVATIONS": folder / "observations.csv", "STATIONS": folder / "stations.csv"}
    return {**inputs, "SD_DIRECTION": 1, "SD_DISTANCE": 20, "SD_PPM": 0}


def test_zeger_with_weights_by_length(run, zeger):
    result = run("adjustnetwork", **zeger, **LAYERS, DIRECTION_WEIGHTS=1)
    points = {point["id"]: point for point in result["POINTS"].getFeatures()}
    assert (points["PP1"]["shift_north"], points["PP1"]["shift_east"]) == pytest.approx(
        (21, 9), abs=1
    )
    assert points["PP1"].geometry().asPoint().x() == points["PP1"]["east"]
    assert not result["POINTS"].crs().isValid()
    assert result["RESIDUALS"].featureCount() == 15
    assert result["DEGREES_OF_FREEDOM"] == 4


def test_ellipses_and_arrows_are_drawn_to_their_factor(run, zeger):
    result = run("adjustnetwork", **zeger, **LAYERS, EXAGGERATION=1000)
    for ellipse in result["ELLIPSES"].getFeatures():
        assert ellipse.geometry().isGeosValid()
        area = math.pi * ellipse["semi_major"] * ellipse["semi_minor"]
        assert ellipse.geometry().area() == pytest.approx(area, rel=0.005)
    arrows = {}
    for arrow in result["VECTORS"].getFeatures():
        tail, head = arrow.geometry().asPolyline()
        key = arrow["kind"], arrow["id"] or arrow["station"] + arrow["target"]
        arrows[key] = np.array([head.x() - tail.x(), head.y() - tail.y()])
    # Zeger's table: PP1 moves by (13, 74) mm; A to PP1, due east, gets -7 mm and -11.7 cc.
    assert arrows["shift", "PP1"] == pytest.approx([13, 74], abs=1)
    assert arrows["distance", "APP1"] == pytest.approx([-7, 0], abs=1)
    assert arrows["direction", "APP1"] == pytest.approx([0, 36.8], abs=1)


def test_own_column_names_and_file_output(run, tmp_path):
    sides = tmp_path / "sides.csv"
    sides.write_text((DATA / "heerbrugg/sides.csv").read_text().replace("ellipsoid_distance", "s0"))
    result = run(
        "adjustnetwork",
        OBSERVATIONS=sides,
        ELLIPSOID_DISTANCE_FIELD="s0",
        STATIONS=SAMPLE / "stations.csv",
        CRS="EPSG:31467",
        POINTS=tmp_path / "points.gpkg",
    )
    assert result["SIGMA0"] == pytest.approx(0.689, abs=5e-4)
    assert result["GLOBAL_TEST_PASSED"] is True
    points = QgsVectorLayer(result["POINTS"])
    assert points.crs().authid() == "EPSG:31467"
    assert next(points.getFeatures())["name"] == "Säntis"


def test_a_bad_cell_is_named(run, zeger, tmp_path):
    bad = tmp_path / "bad.csv"
    bad.write_text(zeger["OBSERVATIONS"].read_text().replace("199.980", "199.9B0"))
    with pytest.raises(
        QgsProcessingException, match=r"bad.*row 4, column “grid_distance”.*199.9B0"
    ):
        run("adjustnetwork", **{**zeger, "OBSERVATIONS": bad}, POINTS=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


def test_numbers_are_never_replaced_by_defaults_in_silence(run, zeger):
    plain = run("adjustnetwork", **zeger)["SIGMA0"]
    assert run("adjustnetwork", **{**zeger, "SD_DIRECTION": np.float64(1)})["SIGMA0"] == plain
    with pytest.raises(QgsProcessingException, match="MEAN_HEIGHT"):
        run("adjustnetwork", **zeger, MEAN_HEIGHT="1,5")
