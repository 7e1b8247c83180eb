from qgis.core import NULL

from edm_plugin.formats.sheets.csv_file import read_csv
from support.reference import SAMPLE

TEMPORARY = dict.fromkeys(["STATIONS", "OBSERVATIONS", "INSTRUMENTS"], "TEMPORARY_OUTPUT")


def test_the_layers_hold_every_cell_of_the_sample(run):
    layers = run("sample", **TEMPORARY)
    files = {"STATIONS": "stations", "OBSERVATIONS": "measurements", "INSTRUMENTS": "instruments"}
    for name, file in files.items():
        table = read_csv(SAMPLE / f"{file}.csv")
        for field in layers[name].fields():
            kind = float if field.isNumeric() else str
            found = [feature[field.name()] for feature in layers[name].getFeatures()]
            assert found == [kind(cell) if cell else NULL for cell in table[field.name()]]


def test_stations_are_points_with_text_ids(run, tmp_path):
    stations = run("sample", STATIONS="TEMPORARY_OUTPUT", INSTRUMENTS=tmp_path / "i.gpkg")[
        "STATIONS"
    ]
    first = next(stations.getFeatures())
    assert stations.crs().authid() == "EPSG:31467"
    assert (first["id"], first["name"]) == ("1", "Säntis")
    assert first.geometry().asPoint().x() == first["east"]
