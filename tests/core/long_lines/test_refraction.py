"""The coefficient of refraction, against simulated rays and Deichl and Fischer's chapter 7."""

import numpy as np
import pytest

from edm_plugin import sample
from edm_plugin.adjustment.adjust import adjust_network
from edm_plugin.adjustment.settings import AdjustmentSettings
from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.sheets.csv_file import read_csv
from edm_plugin.geodesy.atmosphere.refractivity import Formulas
from edm_plugin.long_lines.refraction import find_refraction
from edm_plugin.long_lines.settings import Method, RefractionSettings
from edm_plugin.tables.table import Table
from support.reference import DATA

RADIUS, GON = 6_371_000.0, np.pi / 200
SWISS = RefractionSettings(crs="EPSG:2056", largest_sd=10)


def changed(table, *dropped, **columns):
    return Table({**{c: v for c, v in table.columns.items() if c not in dropped}, **columns})


def simulate(k, arc, rise, seed=0):
    """Separate lines over a sphere, each sighted both ways along a circle of radius R/(k·sin z)."""
    random, count = np.random.default_rng(seed), len(k)
    east, height = np.append(0 * arc, arc), np.append(0 * rise, rise) + 900
    start = np.arange(2 * count)
    end = np.roll(start, count)
    above = random.uniform(0.2, 2.5, (2, 2 * count))
    up = np.exp(1j * east / RADIUS)
    line = up[end] * (RADIUS + height[end] + above[1]) - up * (RADIUS + height + above[0])
    zenith = np.abs(np.angle(line / up))
    zenith -= np.arcsin(np.abs(line) * np.tile(k, 2) * np.sin(zenith) / (2 * RADIUS))
    columns = {"station": start, "target": end, "zenith": zenith / GON, "slope_distance": abs(line)}
    observations = Table({**columns, "instrument_height": above[0], "target_height": above[1]})
    return observations, Table({"id": start, "east": east, "north": 0 * east, "height": height})


@pytest.fixture
def lines():
    random = np.random.default_rng(2)
    k, arc = random.uniform(-0.5, 0.5, 300), 10 ** random.uniform(2.7, 4.6, 300)
    return np.tile(k, 2), *simulate(k, arc, random.uniform(-800, 1500, 300))


@pytest.fixture
def mountain():
    sightings, stations, truth = (
        read_csv(DATA / f"mountain/{name}.csv") for name in ("sightings", "stations", "truth")
    )
    return sightings, stations, changed(stations, "role", **truth.columns)


@pytest.mark.parametrize("dropped", ["", "slope_distance"])
def test_simulated_rays_are_recovered(lines, dropped):
    k, observations, stations = lines
    second_face = np.where(k > 0, 400 - observations["zenith"], observations["zenith"])
    found = find_refraction(changed(observations, dropped, zenith=second_face), stations)
    assert found["k_one_way"] == pytest.approx(k, abs=1e-6)
    assert found["k_reciprocal"] == pytest.approx(k, abs=1e-6)


def test_reciprocal_angles_need_no_stations(lines):
    k, observations, _ = lines
    # Without heights, the Earth's radius at the line is short by up to 2.4 km.
    assert find_refraction(observations)["k_reciprocal"] == pytest.approx(k, abs=4e-4)


def test_the_stated_precision_is_that_of_simulated_errors():
    random, count = np.random.default_rng(3), 1500
    observations, stations = simulate(*np.tile([[0.13], [3000.0], [400.0]], count))
    sd = np.repeat([0.3, 0.6], count)
    zenith = observations["zenith"] + random.normal(0, sd / 1000)
    height = stations["height"] + random.normal(0, 0.02, 2 * count)
    found = find_refraction(
        changed(observations, zenith=zenith, sd_zenith=sd),
        changed(stations, height=height, sd_height=np.full(2 * count, 20.0)),
    )
    for column in ("k_one_way", "k_reciprocal"):
        errors = (found[column] - 0.13) / found[f"sd_{column}"]
        assert np.sqrt(np.mean(errors**2)) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("dropped", ["", "slope_distance"])
def test_the_mountain_network_has_no_refraction(mountain, dropped):
    sightings, _, truth = mountain
    found = find_refraction(changed(sightings, dropped), truth, None, SWISS)
    for column in ("k_one_way", "k_reciprocal", "refraction"):
        assert np.abs(found[column]).max() < 5e-5


def test_the_adjustment_takes_the_output_and_finds_the_true_heights(mountain):
    sightings, stations, truth = mountain
    zenith = sightings.numbers("zenith")
    k = 0.02 * np.array(
        [int(a[1:]) + int(b[1:]) for a, b in zip(*map(sightings.texts, ("station", "target")))]
    )
    bend = k * sightings.numbers("slope_distance") * np.sin(zenith * GON) / (2 * 6_379_000)
    found = find_refraction(changed(sightings, zenith=zenith - bend / GON), stations, None, SWISS)
    assert found["refraction"] == pytest.approx(k, abs=2e-3)
    points = adjust_network(found, stations, settings=AdjustmentSettings(crs="EPSG:2056")).points()
    assert points["height"] == pytest.approx(truth.numbers("height"), abs=1e-3)


def test_table_7_5():
    settings = RefractionSettings(formulas=Formulas.BARRELL_SEARS)
    found = find_refraction(sample.observations(), sample.stations(), None, settings)
    k = dict(zip(found["row"], found["k_weather"]))
    published = {(10, 11): 0.153, (12, 13, 14): 0.145, (15, 16): 0.143, (17, 18): 0.161}
    for rows, expected in published.items():
        assert np.mean([k[f"G8-1971-{row}"] for row in rows]) == pytest.approx(expected, abs=1e-3)
    assert np.isnan(k["G8-1971-7"])  # as in the paper: 41 m of rise are too few


def test_the_example_of_the_manual():
    table = Table(
        {
            "station": ["A", "B"],
            "target": ["B", "A"],
            "zenith": [98.0, 102.0435],
            "slope_distance": [5000.0, 5000.0],
        }
    )
    found = find_refraction(table)
    assert found["refraction"] == pytest.approx([0.129] * 2, abs=5e-4)
    assert found["sd_refraction"] == pytest.approx([0.028] * 2, abs=5e-4)
    assert list(found["k_method"]) == ["reciprocal"] * 2


def test_which_method_gives_the_coefficient():
    observations, stations = simulate(np.array([0.2]), np.array([5000.0]), np.array([300.0]))

    def methods(points=stations, method=Method.FIRST_POSSIBLE, **columns):
        settings = RefractionSettings(method=method)
        found = find_refraction(changed(observations, **columns), points, None, settings)
        assert (np.isnan(found["refraction"]) == (found["k_method"] == "")).all()
        return list(found["k_method"])

    days, rough = ["2020-01-01", "2020-01-02"], changed(stations, role=["fixed", "free"])
    weather = {
        "pressure": [910, 878], "target_pressure": [878, 910], "humidity": [50, 50],
        "temperature": [12, 10], "target_temperature": [10, 12],
    }  # fmt: skip
    assert methods() == ["reciprocal"] * 2
    assert methods(date=days) == ["one_way"] * 2
    assert methods(enabled=[1, 0]) == ["one_way", ""]
    assert methods(disable=["", "zenith"]) == ["one_way", ""]
    assert methods(rough, date=days, refraction=[0.1, None]) == ["given", ""]
    assert methods(rough, Method.ONE_WAY) == ["one_way"] * 2
    assert methods(rough, date=days, **weather) == ["weather"] * 2
    assert methods(sd_zenith=[50, 50]) == ["", ""]
    assert methods(instrument=["DI50", "DI50"], **weather) == ["", ""]
    assert methods(instrument=["DI50", "DI50"], zenith=[None, None], **weather) == ["weather"] * 2
    assert methods(method=Method.WEATHER, **{**weather, "pressure": [9, 878]}) == ["", "weather"]
    with pytest.raises(InputError, match=r"row 1.*negative"):
        methods(zenith=[-2, 2])


def test_a_table_without_rows():
    assert not len(find_refraction(Table({"station": [], "target": []})))


def test_a_second_run_changes_nothing_and_one_distance_serves_a_pair():
    observations, stations = simulate(np.array([0.2]), np.array([900.0]), np.array([1500.0]))
    slope = [observations["slope_distance"][0], None]
    table = changed(observations, slope_distance=slope, sd_zenith=[0.1, 0.1])
    first = find_refraction(table, stations)
    assert first["refraction"] == pytest.approx([0.2] * 2, abs=1e-6)
    second = find_refraction(first, stations)
    assert all(list(first.texts(c)) == list(second.texts(c)) for c in second.columns)
    one_way = find_refraction(first, stations, None, RefractionSettings(method=Method.ONE_WAY))
    assert ["exact coordinates" in note for note in one_way["note"]] == [False, True]


def test_the_height_of_a_local_plane_is_named_where_it_matters():
    sights, stations = simulate(np.array([0.17]), np.array([5000.0]), np.array([300.0]))
    found = []
    for height in (0.0, -650.0):
        feedback, settings = Feedback(), RefractionSettings(plane_height=height)
        table = changed(sights, "slope_distance")
        found.append(find_refraction(table, stations, None, settings, feedback)["k_one_way"][0])
        assert any(f"local plane at height {height:g} m" in line for line in feedback.messages)
    assert found == pytest.approx([0.17, 0.186], abs=1e-3)
