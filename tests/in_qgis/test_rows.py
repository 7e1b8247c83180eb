"""All algorithms agree on what a row means."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

STATIONS = "id,east,north,height,role\nA,0,0,0,fixed\nB,200,0,0,free\n"
SIGHT = "station,target,slope_distance,zenith,{}\nA,B,200,95,{}\n"


@pytest.fixture
def file(tmp_path):
    def file(name, text):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return file


def only_row(layer):
    (row,) = (QgsVectorLayer(layer) if isinstance(layer, str) else layer).getFeatures()
    return row


@pytest.mark.parametrize(("header", "field"), [("disable", {}), ("out", {"DISABLE_FIELD": "out"})])
def test_a_zenith_angle_that_is_off_is_used_by_no_step(run, file, header, field):
    rows = file("rows.csv", SIGHT.format(header, "zenith"))
    common = {"STATIONS": file("stations.csv", STATIONS), "OUTPUT": "memory:"}
    means = run("meansets", OBSERVATIONS=rows, **field, OUTPUT="memory:")["OUTPUT"]
    for source in ({"OBSERVATIONS": rows, **field}, {"OBSERVATIONS": means}):
        reduced = only_row(run("reducedistances", **source, **common)["OUTPUT"])
        assert reduced["horizontal_distance"] == pytest.approx(200, abs=1e-6)
        assert not only_row(run("refraction", **source, **common)["OUTPUT"])["k_one_way"]


def test_the_model_uses_no_zenith_angle_that_is_off(run, file):
    stations = "id,east,north,height,role\nA,0,0,0,fixed\nB,0,200,0,fixed\nC,120,160,0,free\n"
    rows = "station,target,slope_distance,zenith,disable\nA,C,200,95,zenith\nB,C,126.4911,,\n"
    points = run(
        "reduceandadjust",
        OBSERVATIONS=file("rows.csv", rows),
        STATIONS=file("stations.csv", stations),
        **{"adjust:POINTS": "memory:"},
    )["adjust:POINTS"]
    (new,) = (point for point in points.getFeatures() if point["id"] == "C")
    assert (new["east"], new["north"]) == pytest.approx((120, 160), abs=1e-4)


def test_the_calibration_leaves_out_a_distance_that_is_off(run, file):
    rows = "station,target,horizontal_distance,out\n"
    rows += "A,B,99.996,\nB,C,149.996,\nA,C,249.996,\nC,A,250.5,distance\n"
    result = run("calibratebaseline", OBSERVATIONS=file("rows.csv", rows), DISABLE_FIELD="out")
    assert result["ADDITIVE_CONSTANT"] == pytest.approx(4, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("meansets", "OUTPUT"),
        ("reducedistances", "OUTPUT"),
        ("refraction", "OUTPUT"),
        ("calibratebaseline", "REPORT"),
        ("adjustnetwork", "POINTS"),
        ("preanalysis", "POINTS"),
        ("reduceandadjust", "adjust:POINTS"),
    ],
)
def test_an_impossible_coefficient_of_refraction_is_refused(run, file, name, output):
    inputs = {"OBSERVATIONS": file("rows.csv", SIGHT.format("refraction", 130))}
    if name != "meansets":
        inputs["STATIONS"] = file("stations.csv", STATIONS)
    with pytest.raises(QgsProcessingException, match="row 1, column “refraction”: 130 is no"):
        run(name, **inputs, **{output: "TEMPORARY_OUTPUT"})


def test_the_refraction_keeps_the_reduction_s_note(run, file, tmp_path):
    header = "station,target,instrument,measured_distance,pressure,temperature,humidity,note\n"
    rows = file("rows.csv", header + "A,B,T,200,750,15,60,windy\n")
    tables = {
        "STATIONS": file("stations.csv", STATIONS),
        "INSTRUMENTS": file("edm.csv", "id,wavelength,reference_index\nT,0.85,1.00028\n"),
    }
    for run_number, name in enumerate(["reducedistances", "refraction"] * 2):
        output = tmp_path / f"{run_number}.gpkg"
        rows = run(name, OBSERVATIONS=rows, **tables, OUTPUT=output)["OUTPUT"]
    assert only_row(rows)["note"] == (
        "windy | EDM: The pressure at the station looks like mmHg given as hPa. | "
        "EDM refraction: No coefficient of refraction was found."
    )
