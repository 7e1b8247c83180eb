"""The astrolabe and the plumb line in QGIS, and the examples in their docs."""

import re
import subprocess
from pathlib import Path

import pytest
from qgis.core import NULL, QgsFeature, QgsGeometry, QgsVectorLayer

ROOT = Path(__file__).resolve().parents[2]


def write_example(page, folder):
    text = (ROOT / "docs/reference" / page).read_text(encoding="utf-8")
    for name, content in re.findall(r"`(\w+\.csv)`:\n\n```csv\n(.*?)```", text, re.DOTALL):
        (folder / name).write_text(content)
    return text


@pytest.mark.parametrize("page", ["astrolabe.md", "plumb-line.md"])
def test_the_example_gives_its_figures_in_qgis_process(page, tmp_path):
    text = write_example(page, tmp_path)
    words = re.search(r"^qgis_process (.*)", text, re.MULTILINE)[1].split()
    words = [re.sub(r"=(\w+\.(csv|gpkg))", rf"={tmp_path}/\1", word) for word in words]
    command = [ROOT / "scripts/qgis-process", *words]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    header, _, *lines = re.search(r"^\| `id` \|.*\n(\|.*\n)+", text, re.MULTILINE)[0].splitlines()
    features = list(QgsVectorLayer(str(tmp_path / "result.gpkg")).getFeatures())
    assert len(features) == len(lines)
    for feature, line in zip(features, lines):
        for column, printed in list(zip(re.findall(r"\w+", header), line.split()[1::2]))[1:]:
            digits = len(printed.partition(".")[2])
            assert f"{feature[column]:.{digits}f}" == printed, column


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_outputs_are_stations_for_the_spatial_adjustment(run, log, tmp_path, suffix):
    write_example("astrolabe.md", tmp_path)
    fields = "&field=nr:string&field=role:string&field=gradient:double&field=toward:double"
    stations = QgsVectorLayer(f"PointZ?crs=EPSG:31256{fields}", "stations", "memory")
    for name, role, north in (("A", "fixed", 337_000), ("B", "free", 338_000)):
        feature = QgsFeature()
        feature.setAttributes([name, role, 80.0, 100.0])
        feature.setGeometry(QgsGeometry.fromWkt(f"PointZ (-3500 {north} 300)"))
        stations.dataProvider().addFeature(feature)
    first = run(
        "astrolabe",
        INPUT=tmp_path / "transits.csv",
        STATIONS=stations,
        OUTPUT=tmp_path / f"deflected.{suffix}",
        RESIDUALS="memory:",
    )
    assert [f["status"] for f in first["RESIDUALS"].getFeatures()].index("rejected") == 4
    assert "B: no transits" in log.text
    curved = run(
        "plumbline",
        STATIONS=first["OUTPUT"],
        GRADIENT_AZIMUTH_FIELD="toward",
        OUTPUT=tmp_path / f"curved.{suffix}",
    )["OUTPUT"]
    a, b = QgsVectorLayer(curved).getFeatures()
    assert a["xi_geoid"] - a["xi"] == pytest.approx(
        -0.05099 + 0.00054, abs=2e-5
    )  # normal, disturbed
    assert b["xi"] == NULL

    sightings = tmp_path / "sightings.csv"
    sightings.write_text("station,target,azimuth,zenith,slope_distance\nA,B,0,100,1000\n")

    def height_of_b(points):
        result = run(
            "adjustnetwork", OBSERVATIONS=sightings, STATIONS=points, DIMENSION=3, POINTS="memory:"
        )
        return next(f["height"] for f in result["POINTS"].getFeatures() if f["id"] == "B")

    # A zenith that leans north tips a level line of sight down towards the north.
    drop = 1000 * a["xi"] / 206_264.8
    for points in (first["OUTPUT"], curved):
        assert height_of_b(stations) - height_of_b(points) == pytest.approx(drop, abs=1e-5)
