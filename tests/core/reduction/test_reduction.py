import numpy as np
import pytest

from edm_plugin.errors import Cancelled, InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.sheets.csv_file import read_csv
from edm_plugin.geodesy.atmosphere.path import PathModel
from edm_plugin.geodesy.atmosphere.refractivity import Formulas
from edm_plugin.geodesy.projection import Projection
from edm_plugin.geodesy.units import (
    GON,
    AngleUnit,
    LengthUnit,
    PressureUnit,
    TemperatureUnit,
    Units,
)
from edm_plugin.reduction.reduce import COLUMNS, reduce_distances
from edm_plugin.reduction.settings import ReductionSettings, SlopeFrom
from edm_plugin.survey.observations import DISTANCES
from edm_plugin.tables.columns import shapefile_name
from edm_plugin.tables.table import Table
from support.reference import DATA, SAMPLE

STATIONS = {
    "id": ["A", "B"],
    "east": [2_700_000.0, 2_701_000.0],
    "north": [1_100_000.0, 1_100_000.0],
    "height": [800.0, 850.0],
}
SIGHTING = {
    "station": "A", "target": "B", "instrument": "Leica TS30", "measured_distance": 1001.25,
    "pressure": 920.0, "temperature": 10.0, "humidity": 50.0,
}  # fmt: skip


def table(row):
    return Table({name: [value] for name, value in row.items()})


def reduce_one(changes=(), stations=STATIONS, instrument=None, feedback=None, **settings):
    result = reduce_distances(
        table({**SIGHTING, **dict(changes)}),
        stations and Table(stations),
        instrument and table(instrument),
        ReductionSettings(**{"crs": "EPSG:2056", **settings}),
        feedback,
    )
    return {name: values[0] for name, values in result.columns.items()}


def heerbrugg(observations=None, instruments=True):
    return reduce_distances(
        observations or read_csv(SAMPLE / "measurements.csv"),
        read_csv(SAMPLE / "stations.csv"),
        read_csv(SAMPLE / "instruments.csv") if instruments else None,
        ReductionSettings(crs="EPSG:31467", formulas=Formulas.BARRELL_SEARS),
    )


@pytest.mark.parametrize("instruments", [True, False], ids=["table", "catalogue"])
def test_heerbrugg_matches_the_published_reduction(instruments):
    result = heerbrugg(instruments=instruments)
    published = read_csv(DATA / "heerbrugg/measurements-published.csv")
    rows = [list(result["row"]).index(row) for row in published["row"]]
    assert len(rows) == 80
    limits = {"refractivity": 0.07, "ellipsoid_distance": 0.004, "mark_distance": 0.004}
    for column, limit in limits.items():
        assert np.abs(result[column][rows] - published.numbers(column)).max() < limit
    assert np.isfinite(result["grid_distance"]).sum() == 141
    assert "too high" in result["note"][3]
    assert "wet bulb" in result["note"][19]


def test_a_second_run_changes_nothing():
    first = heerbrugg()
    second = heerbrugg(first)
    assert list(second.columns) == list(first.columns)
    for name, values in first.columns.items():
        np.testing.assert_array_equal(second[name], values)


@pytest.mark.parametrize("entry", DISTANCES[2:])
def test_every_entry_into_the_chain_gives_the_same_grid_distance(entry):
    first = heerbrugg()
    rawer = DISTANCES[: DISTANCES.index(entry)]
    second = heerbrugg(Table({k: v for k, v in first.columns.items() if k not in rawer}))
    np.testing.assert_allclose(second["grid_distance"], first["grid_distance"], rtol=0, atol=1e-7)


@pytest.mark.parametrize("slope_from", SlopeFrom)
def test_the_mountain_reduces_to_its_truth(slope_from):
    folder = DATA / "mountain"
    stations = {
        **read_csv(folder / "stations.csv").columns,
        **read_csv(folder / "truth.csv").columns,
    }
    settings = ReductionSettings(crs="EPSG:2056", refraction=0, slope_from=slope_from)
    result = reduce_distances(read_csv(folder / "sightings.csv"), Table(stations), None, settings)
    truth = read_csv(folder / "plane-sightings.csv").numbers("ellipsoid_distance")
    assert np.abs(result["ellipsoid_distance"] - truth).max() < 2e-5
    grid = np.hypot(*np.diff(result.geometry.vertices, axis=1)[:, 0].T)
    assert np.abs(result["grid_distance"] - grid).max() < 2e-5
    assert set(result["note"]) == {""}


@pytest.mark.parametrize(
    ("crs", "origin"),
    [
        ("EPSG:25832", (700e3, 5200e3)),
        ("EPSG:21781", (700e3, 120e3)),
        ("EPSG:2263", (1000e3, 200e3)),
        ("EPSG:3035", (4000e3, 2600e3)),
    ],
)
def test_random_eccentric_lines_reduce_to_their_coordinates(crs, origin):
    random, count, projection = np.random.default_rng(2), 60, Projection(crs)
    centres = np.array(origin) * projection.unit + random.uniform(-15e3, 15e3, (2 * count, 2))
    marks = centres + random.uniform(-3, 3, centres.shape)
    heights = random.uniform(0, 3000, 2 * count)
    centre, mark = projection.unproject(centres), projection.unproject(marks)
    space = projection.ellipsoid.geocentric(*mark, heights)
    offset = np.linalg.norm(projection.ellipsoid.geocentric(*centre, heights) - space, axis=1)
    far = mark.at(np.roll(np.arange(2 * count), count))
    angle = projection.geodesics(mark, far).azimuth - projection.geodesics(mark, centre).azimuth
    ids = np.arange(2 * count)
    east, north = centres.T / projection.unit
    observations = {
        "station": ids[:count],
        "target": ids[count:],
        "slope_distance": np.linalg.norm(space[count:] - space[:count], axis=1),
        "eccentricity": offset[:count],
        "eccentric_angle": angle[:count] / GON,
        "target_eccentricity": offset[count:],
        "target_eccentric_angle": angle[count:] / GON,
    }
    stations = Table({"id": ids, "east": east, "north": north, "height": heights}, crs=crs)
    result = reduce_distances(Table(observations), stations)
    grid = np.hypot(*(centres[count:] - centres[:count]).T)
    assert np.abs(result["grid_distance"] - grid).max() < 2e-5


def test_ciddor_hill_matches_geodepy():
    row = reduce_one(
        {"measured_distance": 1117.8517, "pressure": 960.8, "temperature": 6.8, "humidity": 58.6},
        instrument={"id": "leica ts30", "wavelength": 0.85, "reference_index": 1.000281783},
        formulas=Formulas.CIDDOR_HILL,
    )
    assert row["slope_distance"] == pytest.approx(1117.8624, abs=1e-4)


@pytest.mark.parametrize("model", PathModel)
def test_the_corrections_add_up(model):
    weather = {"target_pressure": 914, "target_temperature": 8, "target_wet_temperature": 5}
    row = reduce_one(
        {**weather, "additive_constant": 0.03, "scale_ppm": 4, "centring": 0.1}, path_model=model
    )
    total = sum(value for name, value in row.items() if name.endswith("_correction"))
    assert row["measured_distance"] + total == pytest.approx(row["grid_distance"], abs=1e-9)
    assert row["note"] == ""


def test_units_do_not_change_the_result():
    foot = LengthUnit.US_SURVEY_FEET.metres
    units = Units(
        length=LengthUnit.US_SURVEY_FEET,
        temperature=TemperatureUnit.FAHRENHEIT,
        pressure=PressureUnit.INHG,
    )
    row = reduce_one(
        {"measured_distance": 1001.25 / foot, "temperature": 50, "pressure": 920 / 33.863882},
        stations={**STATIONS, "height": [800 / foot, 850 / foot]},
        units=units,
    )
    assert row["grid_distance"] * foot == pytest.approx(reduce_one()["grid_distance"], abs=1e-6)


def test_both_faces_agree():
    first, second = (reduce_one({"zenith": z, "target": "new"}) for z in (96.8, 303.2))
    assert first["grid_distance"] == pytest.approx(second["grid_distance"], abs=1e-9)
    assert "scale at the station" in first["note"]


def test_a_local_plane_lies_at_its_height():
    row = reduce_one(crs=None, plane_height=825.0)
    assert row["grid_distance"] == pytest.approx(row["horizontal_distance"], abs=1e-5)


def test_zero_is_an_ordinary_value():
    row = reduce_one({"temperature": 0, "humidity": 0})
    assert row["refractivity"] == pytest.approx(299.2646 * 920 / 1013.25, abs=0.001)
    assert row["note"] == ""


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pressure": 690}, "mmHg"),
        ({"pressure": 1015}, "sea level"),
        ({"pressure": 800}, "too low"),
        ({"wet_temperature": 12}, "wet bulb"),
        ({"humidity": 0.5}, "under 1 %"),
        ({"humidity": None}, "60 % is assumed"),
        ({"measured_distance": 1011.25}, "coordinates say. (+"),
        ({"additive_constant": -30}, "millimetres"),
        ({"zenith": 90}, "disagree"),
        ({"target_temperature": 9}, "incomplete"),
        ({"target": "A"}, "same point"),
        ({"measured_distance": None, "slope_distance": 1001.3, "scale_ppm": 5}, "not applied"),
    ],
)
def test_doubtful_rows_are_reduced_and_noted(changes, words):
    row = reduce_one(changes)
    assert words in row["note"]
    assert np.isfinite(row["grid_distance"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pressure": None}, "is missing"),
        ({"pressure": 92000}, "impossible"),
        ({"temperature": -273.15}, "impossible"),
        ({"humidity": 140}, "between 0 and 100"),
        ({"temperature": 30, "wet_temperature": 0}, "vapour pressure"),
        ({"instrument": "other"}, "not known"),
        ({"instrument": None}, "no instrument"),
        ({"instrument": "MRA1"}, "reference_index"),
        ({"instrument": "DI50", "humidity": None}, "microwaves need"),
        ({"measured_distance": 0}, "not positive"),
        ({"measured_distance": 1e300}, "2000 km"),
        ({"measured_distance": 40}, "heights differ"),
        ({"target": "new"}, "slope is not known"),
        ({"station": "P", "target": "Q", "zenith": 99}, "MEAN_HEIGHT"),
        ({"eccentricity": 2}, "its angle"),
        ({"target": "new", "zenith": -3}, "from the zenith"),
        ({"target": "new", "zenith": 970}, "full circle"),
    ],
)
def test_hopeless_rows_stay_with_the_reason(changes, words):
    feedback = Feedback()
    row = reduce_one({"grid_distance": 1000.0, **changes}, feedback=feedback)
    assert words in row["note"]
    assert np.isnan([row["ellipsoid_distance"], row["grid_distance"]]).all()
    assert "1 of 1 rows could not be reduced" in feedback.warnings[-1]


def test_rows_without_a_distance_and_disabled_rows_pass_through():
    feedback = Feedback()
    row = reduce_one({"measured_distance": None, "pressure": 5}, feedback=feedback)
    assert (row["note"], feedback.warnings) == ("", [])
    row = reduce_one({"enabled": "no", "grid_distance": 7.0})
    assert (row["note"], row["grid_distance"]) == ("EDM: Disabled.", 7.0)


def test_mercury_is_suspected_even_without_heights():
    assert "mmHg" in reduce_one({"pressure": 720, "zenith": 99}, stations=None, crs=None)["note"]


def test_a_grid_distance_needs_no_coordinates():
    row = reduce_one({"measured_distance": None, "grid_distance": 5.0}, stations=None)
    assert (row["grid_distance"], row["note"]) == (5.0, "")


def test_the_users_note_is_kept_and_a_stale_one_is_dropped():
    note = reduce_one({"note": "windy", "pressure": 690})["note"]
    assert note.startswith("windy | EDM: ")
    assert reduce_one({"note": note})["note"] == "windy"


def test_an_empty_table_gives_an_empty_result():
    empty = Table({name: [] for name in SIGHTING})
    result = reduce_distances(empty, Table(STATIONS, crs="EPSG:2056"))
    assert len(result["grid_distance"]) == 0


def test_column_names_stay_apart_in_a_shapefile():
    names = {*COLUMNS, *reduce_one()}
    assert len({shapefile_name(name) for name in names}) == len(names)


@pytest.mark.parametrize(
    ("column", "value"),
    [("wavelength", 658), ("reference_index", 286.3), ("actual_frequency", 4.4956), ("sd_mm", -1)],
)
def test_a_wrong_instrument_constant_is_refused(column, value):
    with pytest.raises(InputError, match=f"row 1, column “{column}”"):
        reduce_one(instrument={"id": "DI20", column: value})


def test_duplicate_and_unknown_instruments_are_refused():
    with pytest.raises(InputError, match="duplicate of row 1"):
        reduce_distances(table(SIGHTING), None, Table({"id": ["DI 20", "di20"]}))
    with pytest.raises(InputError, match="“other” is not known"):
        reduce_distances(table(SIGHTING), settings=ReductionSettings(instrument="other"))


def test_a_run_can_be_cancelled():
    class Stop(Feedback):
        def cancelled(self):
            return True

    with pytest.raises(Cancelled):
        reduce_one(feedback=Stop())


def test_a_row_that_names_no_target_is_doubted():
    rows = {"station": ["A", "Total"], "target": ["B", ""], "ellipsoid_distance": [1000.0] * 2}
    result = reduce_distances(Table(rows), Table(STATIONS, crs="EPSG:2056"))
    assert ["names no target" in note for note in result["note"]] == [False, True]


@pytest.mark.parametrize(
    ("unit", "zeniths", "doubted"),
    [
        (AngleUnit.GON, [89.1, 90.7, 268.4], True),
        (AngleUnit.GON, [99.0, 100.8, 298.2], False),
        (AngleUnit.DEGREES, [99.0, 100.8, 298.2], True),
        (AngleUnit.DEGREES, [89.1, 90.7, 268.4], False),
    ],
)
def test_zenith_angles_in_the_wrong_unit_are_doubted(unit, zeniths, doubted):
    rows = Table({"slope_distance": [100.0] * 3, "zenith": zeniths})
    result = reduce_distances(rows, settings=ReductionSettings(units=Units(angle=unit)))
    assert {"degrees read as gon" in note for note in result["note"]} == {doubted}


def test_a_geoid_column_with_gaps_gets_a_warning():
    feedback = Feedback()
    reduce_one({"target": "new", "zenith": 99}, {**STATIONS, "geoid_undulation": [None, 48.0]},
               feedback=feedback)  # fmt: skip
    assert "no geoid_undulation, so 0 is used: A." in feedback.warnings[0]


@pytest.mark.parametrize(
    ("name", "reference", "per_hectopascal"),
    [
        ("Trimble S9 HP", 278.27, 80.66),
        ("Trimble S6 DR 300+", 273.61, 79.31),
        ("Trimble S7", 273.13, 79.17),
        ("SX12", 269.36, 78.09),
        ("Leica TS16", 286.34, 80.68),
        ("TCA2003", 281.8, 79.39),
        ("Sokkia CX-62", 282.324, 0.294362 / 0.003661),
    ],
)
def test_the_catalogue_reproduces_the_makers_formulas(name, reference, per_hectopascal):
    row = reduce_one({"instrument": name, "humidity": 0})
    ppm = row["first_velocity_correction"] / row["measured_distance"] * 1e6
    assert ppm == pytest.approx(reference - per_hectopascal * 920 / 283.15, abs=0.1)


def test_the_log_says_what_an_error_in_the_heights_costs():
    feedback = Feedback()
    reduce_one(feedback=feedback)
    assert any("by up to 0.5 mm (row 1)" in message for message in feedback.messages)
