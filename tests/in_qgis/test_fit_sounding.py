import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

import edm_plugin as edm
from support.reference import DATA

ROOT = Path(__file__).resolve().parents[2]
LINE = (
    "station,target,instrument,measured_distance,sounding,pressure,temperature,humidity,"
    "target_pressure,target_temperature,target_humidity\n"
    "A,B,DI50,20000,Burg,955,10,60,899,7,80\n"
)


@pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_the_output_feeds_the_reduction_as_it_is(run, tmp_path, suffix):
    readings = DATA / "heerbrugg/soundings.csv"
    line, stations, report = (tmp_path / name for name in ("line.csv", "ends.csv", "report.html"))
    line.write_text(LINE)
    stations.write_text("id,height\nA,500\nB,1000\n")
    fits = run("fitsounding", INPUT=readings, OUTPUT=tmp_path / f"fits.{suffix}")["OUTPUT"]
    result = run(
        "reducedistances", OBSERVATIONS=line, STATIONS=stations, SOUNDINGS=fits, PATH_MODEL=2,
        VAPOUR_MODEL=3, OUTPUT="memory:", REPORT=report,
    )  # fmt: skip
    (row,) = result["OUTPUT"].getFeatures()
    expected = edm.reduce_distances(
        line, stations, soundings=edm.fit_sounding(readings), path_model=2, vapour_model=3
    )
    for column in ("slope_distance", "vapour_spread"):
        assert row[column] == pytest.approx(expected[column][0], abs=1e-7)
    assert "extrapolated" in row["note"]
    assert "Soundings" in report.read_text(encoding="utf-8")


def test_it_runs_in_qgis_process(qgis_app, tmp_path):
    output = tmp_path / "fits.gpkg"
    command = [ROOT / "scripts/qgis-process", "run", "edm:fitsounding", "--", "FORMULAS=2"]
    command += [f"INPUT={DATA / 'heerbrugg/soundings.csv'}", f"OUTPUT={output}"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    fits = {row["sounding"]: row for row in QgsVectorLayer(str(output)).getFeatures()}
    assert [fits["Burg"][name] for name in "abc"] == pytest.approx([313.8, -46.0, 6.5], abs=0.2)
