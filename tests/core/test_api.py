"""The public functions of edm_plugin, as docs/reference/python.md describes them."""

import csv
import re
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest

import edm_plugin as edm

PAGE = Path(__file__).resolve().parents[2] / "docs/reference/python.md"
LOOP = {
    "station": ["A", "B", "C"],
    "target": ["B", "C", "A"],
    "height_difference": [1.002, 2.001, -3.0],
    "sd_height_difference": [1.0, 1.0, 1.0],
}
BENCHMARK = {"id": ["A"], "height": [100.0], "role": ["fixed"]}

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


class Frame:
    columns = tuple(LOOP)

    def __getitem__(self, name):
        return np.array(LOOP[name])


def structured(text):
    return np.array(list(zip(*LOOP.values())), list(zip(LOOP, (text, text, "f8", "i4"))))


def test_the_examples_print_what_the_page_says(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    page = PAGE.read_text(encoding="utf-8")
    code = "".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))
    exec(code, {})
    promised = re.findall(r"print\(.*  # (.*)", code)
    assert promised and capsys.readouterr().out.splitlines() == promised
    for name in edm.__all__:
        assert getattr(edm, name) and f"`{name}" in page


def test_importing_loads_no_library():
    code = "import sys, edm_plugin; print({'numpy', 'scipy', 'pyproj', 'qgis'} & set(sys.modules))"
    folder = Path(edm.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", code], cwd=folder).strip() == b"set()"


@pytest.mark.parametrize(
    "loop", [LOOP, Frame(), structured("U1"), structured("S1"), edm.read_table(LOOP)]
)
def test_every_kind_of_table_shares_out_the_misclosure(loop):
    result = edm.adjust_network(loop, BENCHMARK)
    assert result.points["height"] == pytest.approx([100, 101.001, 103.001], abs=1e-9)
    assert result.residuals["residual"] == pytest.approx([-1, -1, -1])
    assert result.sigma0 == pytest.approx(3**0.5)
    assert result.messages


def test_masked_cells_are_not_given():
    columns = {name: np.ma.array([1, 2], name, mask=[0, 1]) for name in ("f8", "i4", "U1")}
    table = edm.read_table({**columns, "list": [1, np.ma.masked]})
    for name in table.columns:
        np.testing.assert_array_equal(table.numbers(name), [1, np.nan])


def test_single_precision_coordinates_are_warned_of():
    with pytest.warns(edm.EdmWarning, match="north.*float32"):
        edm.read_table({"north": np.array([5234593.81], "f4")})


def test_inputs_stay_as_they_are():
    table = edm.read_table({"own" if name == "station" else name: LOOP[name] for name in LOOP})
    assert edm.adjust_network(table, BENCHMARK, station_field="own").degrees_of_freedom == 1
    assert table.headers == {}
    given = np.array([5.0])
    reduced = edm.reduce_distances(
        {"station": ["A"], "grid_distance": [9], "kept": given, "target": ["B"]}
    )
    assert not np.shares_memory(reduced["kept"], given)


def test_units_crs_and_geoid_take_effect():
    feet = edm.adjust_network(LOOP, BENCHMARK, length_unit=np.int64(1), confidence=None)
    assert feet.residuals["residual"] == pytest.approx([-0.3048] * 3)
    line = {"station": ["A"], "target": ["B"], "horizontal_distance": [1000.0]}
    ends = {"id": ["A", "B"], "east": [2600000, 2601000], "north": [1200000] * 2, "height": [0, 0]}
    reduced = edm.reduce_distances(line, ends, crs=2056, geoid=lambda at: np.full(len(at), 63.9))
    assert reduced["ellipsoid_distance"] == pytest.approx([999.99], abs=1e-4)


def test_warnings_are_issued_at_the_callers_line_and_kept():
    with pytest.warns(edm.EdmWarning) as caught:
        reduced = edm.reduce_distances(
            edm.sample.observations(), edm.sample.stations(), edm.sample.instruments()
        )
    assert [str(warning.message) for warning in caught] == reduced.warnings
    assert {warning.filename for warning in caught} == {__file__}


def test_reports_show_the_run_as_it_was():
    observations = edm.sample.observations()
    tables = (edm.sample.stations(), edm.sample.instruments())
    reduced = edm.reduce_distances(observations, *tables, formulas=2)
    observations["measured_distance"][0] = 1234.5678
    assert "9548.2505" in reduced.report() and "1234.5678" not in reduced.report()
    assert "1.275" in edm.adjust_network(reduced, *tables).report()


def test_warnings_outlive_an_error():
    with warnings.catch_warnings(record=True) as caught, pytest.raises(edm.InputError):
        warnings.simplefilter("always")
        edm.adjust_network({"slope_distance": np.array([9548.25], "f4")})
    assert "float32" in str(caught[0].message)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"formula": 2}, "no option “formula”.*formulas"),
        ({"FORMULAS": 2}, "formulas"),
        ({"units": None}, "no option"),
        ({"formulas": 9}, r"formulas is 9.*0 \(iag_1999\)"),
        ({"formulas": True}, "formulas is True"),
        ({"angle_unit": "gon"}, "angle_unit is 'gon'"),
        ({"mean_height": float("nan")}, "finite number"),
        ({"mean_height": "1,5"}, "finite number"),
        ({"refraction": 1300}, "refraction is 1300"),
        ({"instrument": 5}, "text"),
        ({"crs": 20.56}, "EPSG:2056"),
        ({"crs": "nowhere"}, "nowhere"),
        ({"geoid": "geoid.tif"}, "function"),
        ({"zenith_field": "absent"}, "no column “absent”"),
        ({"instruments_id_field": "name"}, "instruments"),
    ],
)
def test_bad_options_are_named(options, message):
    with pytest.raises(edm.InputError, match=message):
        edm.reduce_distances(LOOP, BENCHMARK, **options)


def test_a_switch_takes_no_text():
    with pytest.raises(edm.InputError, match="flat_earth is 'False'"):
        edm.adjust_network(LOOP, BENCHMARK, flat_earth="False")


@pytest.mark.parametrize(
    ("stations", "message"),
    [
        ("absent.csv", "absent.csv"),
        (np.zeros((2, 2)), "no named columns"),
        ({"id": "ABC"}, "column “id”.*one value per row"),
        ({"id": {"A", "B"}}, "one value per row"),
        ({"id": ["A"], "height": np.zeros((1, 2))}, "one value per row"),
        ({"id": ["A"], "height": [1, 2]}, "differ in length"),
        ({"id": ["A"], "height": ["high"]}, "stations, row 1, column “height”"),
        ({"id": ["A"], "geometry": ["POINT (1 2)"]}, "east and north"),
    ],
)
def test_bad_tables_are_named(stations, message):
    with pytest.raises(edm.InputError, match=message):
        edm.adjust_network(LOOP, stations)


def test_csv_keeps_every_digit_and_runs_no_formula(tmp_path):
    random = np.random.default_rng(5)
    numbers = np.append(random.normal(size=299) * 10.0 ** random.integers(-12, 12, 299), np.nan)
    ids = ["=1+1", "007", "'=A1", "-1.5", 'Säntis, "alt"\nneu', "@x"] * 50
    path = tmp_path / "table.csv"
    edm.write_csv(edm.read_table({"=id": ids, "value": numbers}), path)
    table = edm.read_table(path)
    assert table["=id"].tolist() == ids
    np.testing.assert_array_equal(table.numbers("value"), numbers)
    with path.open(newline="", encoding="utf-8") as file:
        assert not any(row[0].startswith(("=", "@")) for row in csv.reader(file))


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("old")
    with pytest.raises(edm.InputError, match="cannot be written"):
        edm.write_csv(edm.read_table({"id": ["A", "\ud800"]}), path)
    with pytest.raises(edm.InputError, match="cannot be written"):
        edm.write_csv(edm.read_table(LOOP), tmp_path / "absent" / "table.csv")
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "old"
