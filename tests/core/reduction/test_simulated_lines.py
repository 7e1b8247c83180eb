"""Error-free lines, simulated without the plugin, must reduce to their true lengths."""

import numpy as np
import pyproj
import pytest
from shapely.geometry import LineString

import edm_plugin as edm
from support.earth import SPHERE, Star

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")
SURFACES = [{"plane_height": 900}, {"crs": "EPSG:2056"}, {"crs": "EPSG:25832"}]
DISTANCES = ["mark_distance", "horizontal_distance", "ellipsoid_distance", "grid_distance"]
KNOWN = {"both": np.ones(7, bool), "station": np.arange(7) == 0, "target": np.arange(7) > 0}
MM = 0.001


def stations_of(star, **columns):
    return star.stations(east=star.east, north=star.north, **columns)


@pytest.mark.parametrize("surface", SURFACES, ids=str)
@pytest.mark.parametrize("known", KNOWN)
@pytest.mark.parametrize(("distance", "deflection"), [("slope", 30), ("horizontal", 0)])
def test_a_zenith_angle_stands_in_for_a_height(surface, known, distance, deflection):
    star = Star(**surface, deflection=deflection)
    sightings = star.sightings(f"{distance}_distance", "zenith", refraction=0.4)
    stations = stations_of(star, height=np.where(KNOWN[known], star.height, np.nan))
    found = edm.reduce_distances(sightings, stations, refraction=0.4, slope_from=2, **surface)
    truth = star.sightings(*DISTANCES)
    for column in DISTANCES if distance == "slope" else DISTANCES[1:]:
        assert found[column] == pytest.approx(truth[column], abs=0.05 * MM), column


@pytest.mark.parametrize("metres", [1, 0.3048], ids=["metres", "feet"])
@pytest.mark.parametrize("distance", ["slope_distance", "horizontal_distance"])
def test_the_mean_height_is_that_of_the_middle_and_above_the_geoid(distance, metres):
    star = Star("EPSG:2056")
    star.target_height[:] = star.instrument_height = 0
    star.height[1:] = star.height[0] + 300
    sightings = star.sightings(distance, "zenith")
    sightings[distance] = sightings[distance] / metres
    found = edm.reduce_distances(
        sightings,
        stations_of(star, height=[None] * 7),
        crs="EPSG:2056",
        geoid=lambda positions: np.full(len(positions), 48.0),
        mean_height=(star.height[0] + 150 - 48) / metres,
        length_unit=int(metres != 1),
    )
    assert found["grid_distance"] * metres == pytest.approx(star.grid_distance, abs=0.02 * MM)


def test_the_planes_height_is_in_the_length_unit():
    star = Star(plane_height=900)
    sightings = star.sightings()
    sightings["mark_distance"] = star.sightings("mark_distance")["mark_distance"] / 0.3048
    stations = stations_of(star, height=star.height / 0.3048)
    found = edm.reduce_distances(sightings, stations, plane_height=900 / 0.3048, length_unit=1)
    assert found["grid_distance"] * 0.3048 == pytest.approx(star.grid_distance, abs=0.001 * MM)


def reduce_one(instrument=None, stations=None, options=None, **row):
    """The reduction of one line from A to B, which by default is level at the height 0."""
    rows = {name: [value] for name, value in {"station": "A", "target": "B", **row}.items()}
    instruments = instrument and {name: [value] for name, value in instrument.items()}
    stations = stations or {"id": ["A", "B"], "height": [0, 0]}
    found = edm.reduce_distances(rows, stations, instruments, **options or {})
    return {name: values[0] for name, values in found.columns.items()}


@pytest.mark.parametrize("k", [0.13, 0.25, -0.5])
def test_a_travel_time_along_a_ray_that_dips_into_other_air(k):
    # The index falls by k/R a metre, which bends the ray to the radius R/k.
    chord, index = 40_000.0, 1 + 77.689e-6 * 1000 / 283.15  # dry air, after Rüeger 2002
    turn = np.linspace(-1, 1, 4001) * np.arcsin(chord * k / (2 * SPHERE))
    ray = 1j * SPHERE / k * np.exp(-1j * turn)
    ray += 1j * (np.sqrt(SPHERE**2 - chord**2 / 4) - ray[0].imag)
    heights = np.abs(ray[1:] + ray[:-1]) / 2 - SPHERE
    optical = np.abs(np.diff(ray)) @ (index * (1 - k * heights / SPHERE))
    weather = {"pressure": 1000, "temperature": 10, "vapour_pressure": 0}
    time = 2e9 * optical / 299_792_458
    found = reduce_one(travel_time=time, refraction=k, options={"instrument": "MRA1"}, **weather)
    assert found["slope_distance"] == pytest.approx(chord, abs=0.05 * MM)


def test_a_ray_whose_curvature_changes_evenly_is_longer_than_its_chord():
    weather = {"pressure": 1000, "temperature": 10, "humidity": 50}
    found = reduce_one(
        options={"instrument": "G8"},
        measured_distance=40_000,
        refraction=0.9,
        target_refraction=-0.3,
        **weather,
    )
    share = (np.arange(4000) + 0.5) / 4000
    heading = 40_000 / SPHERE * (0.9 * share - 1.2 * share**2 / 2)
    shortfall = 40_000 * (abs(np.exp(1j * heading).mean()) - 1)
    assert found["ray_curvature_correction"] == pytest.approx(shortfall, abs=0.005 * MM)


def test_a_fast_oscillator_counts_too_many_unit_lengths():
    nominal, actual, index = 15e6, 15e6 + 120, 1 + 77.689e-6 * 1000 / 283.15
    waves = 1000 / (299_792_458 / index / actual / 2)
    instrument = {"id": "own", "carrier": "microwave", "reference_index": 1.0003}
    found = reduce_one(
        {**instrument, "nominal_frequency": nominal, "actual_frequency": actual},
        options={"instrument": "own"},
        measured_distance=waves * 299_792_458 / 1.0003 / nominal / 2,
        pressure=1000,
        temperature=10,
        vapour_pressure=0,
    )
    assert found["slope_distance"] == pytest.approx(1000, abs=0.001 * MM)


@pytest.mark.parametrize("heights", [[1000, 3000], [1000, None], [None, 3000]], ids=str)
def test_the_mean_refractivity_along_a_straight_line_through_the_usual_profile(heights):
    def profile(height):  # of microwaves: Deichl and Fischer, section 3.1
        return 300 - 43.5 * height / 1000 + 2.1 * (height / 1000) ** 2

    start, line = SPHERE + 1000, (SPHERE + 3000) * np.exp(20_000j / SPHERE) - (SPHERE + 1000)
    along = np.abs(start + line * (np.arange(1000) + 0.5) / 1000) - SPHERE
    weather = {}
    for end, height in (("", 1000), ("target_", 3000)):
        weather[f"{end}pressure"] = profile(height) * 273.15 / 77.689
        weather[f"{end}temperature"] = weather[f"{end}vapour_pressure"] = 0
    found = reduce_one(
        stations={"id": ["A", "B"], "height": heights},
        options={"instrument": "DI50", "path_model": 2, "refraction": 0},
        measured_distance=abs(line),
        zenith=np.angle(line) * 200 / np.pi,
        **weather,
    )
    # A height from the zenith angle is rough here: it lacks the 31 m of the Earth's curvature.
    limit = 0.08 if None in heights else 0.005
    assert found["refractivity"] == pytest.approx(profile(along).mean(), abs=limit)


def test_a_vapour_model_reaches_the_distance():
    # Half-saturated air holds less vapour at the middle's 15 °C than at 25 and 5 °C on average.
    weather = {"pressure": 1000, "temperature": 25, "humidity": 50}
    weather.update(target_pressure=1000, target_temperature=5, target_humidity=50)
    linear, by_humidity = (
        reduce_one(
            options={"instrument": "DI50", "vapour_model": model},
            measured_distance=10_000,
            **weather,
        )["slope_distance"]
        for model in (1, 4)
    )
    drier = (31.69 + 8.72) / 4 - 17.05 / 2  # from the tables of the saturation pressure
    per_hectopascal = (71.2952 - 77.689 + 375_463 / 288.15) / 288.15  # Rüeger 2002
    assert by_humidity - linear == pytest.approx(drier * per_hectopascal / 100, rel=0.01)


def test_kelvins_and_an_instruments_constant_in_feet():
    index = 1 + 77.689e-6 * 1000 / 283.15
    found = reduce_one(
        {"id": "own", "carrier": "microwave", "reference_index": index, "additive_constant": -0.1},
        options={"instrument": "own", "length_unit": 1, "temperature_unit": 2},
        measured_distance=3000,
        pressure=1000,
        temperature=283.15,
        vapour_pressure=0,
    )
    assert found["slope_distance"] == pytest.approx(2999.9, abs=1e-5)


@pytest.mark.parametrize("metres", [1, 0.3048], ids=["metres", "feet"])
def test_the_ground_distance_of_a_drawn_line_is_horizontal_at_its_mean_height(metres):
    star = Star("EPSG:2056")
    vertices = np.column_stack([star.east, star.north, (star.height - 48) / metres])
    lines = {
        "geometry": [LineString([vertices[0], end]) for end in vertices[1:]],
        "geoid_undulation": [48 / metres] * 6,
    }
    found = edm.scale_factor(lines, crs="EPSG:2056", length_unit=int(metres != 1))
    truth = star.sightings("horizontal_distance")["horizontal_distance"]
    assert found["ground_distance"] * metres == pytest.approx(truth, abs=0.02 * MM)


def test_a_traverse_of_true_azimuths_is_placed_where_the_meridians_converge():
    east = 720_000 + 1000 * np.minimum(np.arange(31), 20)
    north = 5_400_000 + 1000 * np.maximum(np.arange(31) - 20, 0)
    place = np.array(pyproj.Proj("EPSG:25832")(east, north, inverse=True))
    azimuths, _, lengths = pyproj.Geod(ellps="GRS80").inv(*place[:, :-1], *place[:, 1:])
    legs = {"station": np.arange(30), "target": np.arange(1, 31), "ellipsoid_distance": lengths}
    start = {"id": [0], "east": east[:1], "north": north[:1], "height": [0]}
    found = edm.reduce_distances(
        {**legs, "azimuth": azimuths % 360}, start, crs="EPSG:25832", angle_unit=1, mean_height=0
    )
    assert found["grid_distance"] == pytest.approx(1000, abs=0.03 * MM)
