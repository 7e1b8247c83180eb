"""Equal altitudes, against ERFA and against stars placed with rotations and velocities."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.tables.columns import is_documented, shapefile_name
from edm_plugin.tables.table import Table
from edm_plugin.vertical.astrolabe import AstrolabeSettings, astronomic_positions

SECOND = np.pi / 648_000
ROUND = np.arange(16) * 22.5 + 5

# From ERFA 2.0.1 (apio, atoiq) for an altitude of 60° without refraction, at the position below.
ERFA_POSITION, ERFA_POLE = (48.173028594, 16.283770970), (0.12, 0.35)
ERFA_STARS = [
    (23.04831550, 73.4681901, 19.50),
    (20.01924449, 19.3900308, 19.63),
    (23.99019758, 51.8362028, 19.76),
    (18.86522338, 30.2922913, 19.89),
    (23.35109217, 32.0923227, 20.02),
    (18.15364200, 49.4090095, 20.15),
    (22.23231321, 20.0675853, 20.28),
    (18.73702510, 71.3572783, 20.41),
]


def as_columns(stars):
    names = ("right_ascension", "declination", "sidereal_time")
    return {"station": ["A"] * len(stars), **dict(zip(names, np.transpose(stars)))}


def simulate(latitude=47.0, longitude=8.0, azimuths=ROUND, errors=0.0, altitude=60.0, pole=(0, 0)):
    """Each line of sight is turned from the horizon into space, less the station's velocity."""
    count = len(azimuths)
    a, h = np.radians(azimuths), np.radians(altitude) + errors * SECOND + np.zeros(count)
    sights = np.column_stack([np.sin(h), np.cos(h) * np.sin(a), np.cos(h) * np.cos(a)])
    hours = (20 + np.arange(count) * 0.07) % 24
    turn = (
        Rotation.from_euler("z", hours[:, None] * 15, degrees=True)
        * Rotation.from_euler("xy", [-pole[1] * SECOND, -pole[0] * SECOND])
        * Rotation.from_euler("yz", [-latitude, longitude], degrees=True)
    )
    velocity = np.cross([0, 0, 2 * np.pi / 86164.1], turn.apply([6_385_000.0, 0, 0]))
    x, y, z = (turn.apply(sights) - velocity / 299_792_458).T
    ascension, declination = np.arctan2(y, x) * 12 / np.pi % 24, np.arctan2(z, np.hypot(x, y))
    return as_columns(np.column_stack([ascension, np.degrees(declination), hours]))


def solve(transits, stations=None, **settings):
    log = Feedback()
    stations = None if stations is None else Table(stations, "stations")
    result = astronomic_positions(Table(transits), stations, AstrolabeSettings(**settings), log)
    return result.stations, result.residuals, "\n".join(log.warnings)


def miss(found, latitude=47.0, longitude=8.0):
    """North and east, in arc seconds."""
    east = (found["astro_longitude"][0] - longitude + 180) % 360 - 180
    north = found["astro_latitude"][0] - latitude
    return 3600 * np.array([north, east * np.cos(np.radians(latitude))])


def test_aberration_and_polar_motion_agree_with_erfa():
    found, _, _ = solve(as_columns(ERFA_STARS), pole_x=ERFA_POLE[0], pole_y=ERFA_POLE[1])
    assert miss(found, *ERFA_POSITION) == pytest.approx([0, 0], abs=2e-4)
    assert found["astro_altitude"][0] == pytest.approx(60, abs=1e-7)
    by_row = {**as_columns(ERFA_STARS), "pole_x": [0.12] * 8, "pole_y": [0.35] * 8}
    found, _, _ = solve(by_row, aberration_applied=True)
    shift = 0.3206 * np.cos(np.radians(48.173)) * np.sin(np.radians(60))
    assert miss(found, *ERFA_POSITION) == pytest.approx([0, -shift], abs=5e-4)


@pytest.mark.parametrize("seed", range(20))
def test_a_station_anywhere_is_recovered(seed):
    random = np.random.default_rng(seed)
    place, pole = random.uniform([-89, -180], [89, 180]), tuple(random.uniform(-0.6, 0.6, 2))
    count = 3 + seed
    azimuths = (np.arange(count) + random.uniform(0, 0.7, count)) * 360 / count
    transits = simulate(*place, azimuths, altitude=random.uniform(30, 75), pole=pole)
    found, residuals, _ = solve(transits, pole_x=pole[0], pole_y=pole[1])
    assert miss(found, *place) == pytest.approx([0, 0], abs=1e-3)
    assert residuals["star_azimuth"] == pytest.approx(azimuths, abs=1e-3)
    assert residuals["redundancy"].sum() == pytest.approx(count - 3)


def test_the_precision_is_that_of_repeated_nights():
    random, misses, stated = np.random.default_rng(1), [], []
    for _ in range(300):
        found, _, _ = solve(simulate(azimuths=ROUND[:11], errors=random.normal(0, 0.5, 11)))
        misses.append(miss(found))
        stated.append([found["sd_latitude"][0], found["sd_longitude"][0] * np.cos(np.radians(47))])
    actual, expected = (np.sqrt(np.mean(np.square(v), axis=0)) for v in (misses, stated))
    assert actual == pytest.approx(expected, rel=0.12)


@pytest.mark.parametrize(
    ("crs", "east", "north", "latitude", "longitude"),
    [  # the origins, from each CRS's definition
        ("EPSG:2056", 2_600_000, 1_200_000, 46 + 57 / 60 + 8.66 / 3600, 7 + 26 / 60 + 22.5 / 3600),
        ("EPSG:27572", 600_000, 2_200_000, 46.8, 2.33722917),  # grads from Paris
        ("EPSG:2263", 984_250, 0, 40 + 1 / 6, -74),  # US survey feet
        ("+proj=tmerc +lat_0=47 +lon_0=28 +pm=ferro +ellps=bessel", 0, 0, 47, 10 + 1 / 3),
        ("+proj=tmerc +lat_0=-17 +lon_0=180 +ellps=intl", 0, 0, -17, -180),
    ],
)
def test_deflections_refer_to_the_crs(crs, east, north, latitude, longitude):
    transits = simulate(latitude + 7 / 3600, longitude - 12 / 3600 / np.cos(np.radians(latitude)))
    stations = {"id": ["B", "A"], "east": [east] * 2, "north": [north] * 2, "xi": [3, None]}
    found, _, _ = solve(transits, stations, crs=crs)
    assert found["xi"] == pytest.approx([3, 7], abs=1e-3)
    assert found["eta"][1] == pytest.approx(-12, abs=1e-3)
    assert found.geometry.vertices[1, 0] == pytest.approx([east, north], abs=1e-8)


@pytest.mark.parametrize("seconds", [1, 60, 3600])
def test_three_blunders_do_not_hide_each_other(seconds):
    offsets = np.resize([-660.0, 90, 450], 16)
    transits = simulate(errors=np.random.default_rng(2).normal(0, 0.4, 16) + offsets)
    transits["sidereal_time"][[3, 4, 12]] += seconds / 3600
    found, residuals, warnings = solve({**transits, "altitude_offset": offsets})
    assert np.flatnonzero(residuals["status"] == "rejected").tolist() == [3, 4, 12]
    assert "left out: 4 (" in warnings
    assert miss(found) == pytest.approx([0, 0], abs=0.5)


def test_each_set_has_its_own_altitude_and_disabled_rows_stay():
    transits = simulate(errors=np.resize([0, 20.0], 16))
    transits["declination"] = ["cloud", *transits["declination"][1:]]
    found, residuals, _ = solve({**transits, "set": ["a", "b"] * 8, "enabled": [0] + [1] * 15})
    assert miss(found) == pytest.approx([0, 0], abs=1e-3)
    assert residuals["astro_altitude"][1:3] == pytest.approx([60 + 20 / 3600, 60], abs=1e-7)
    assert residuals["status"][0] == "disabled"


def test_weak_results_are_named():
    assert "Towards azimuth 90°" in solve(simulate(azimuths=np.linspace(60, 120, 8)))[2]
    found, _, warnings = solve(simulate(azimuths=np.array([0, 120, 240])))
    assert "rows 1, 2, 3 would not show" in warnings
    assert found["sd_latitude"][0] == pytest.approx(0.5 * np.sqrt(2 / 3))
    assert "SD_TRANSIT" in solve(simulate(azimuths=ROUND[::4], errors=np.array([9, 0, 0, 0])))[2]


@pytest.mark.parametrize(
    ("column", "value", "words"),
    [
        ("right_ascension", 301.5, "between 0 and 24 h"),
        ("right_ascension", "12°30'", "in degrees"),
        ("declination", 95, "between -90 and 90"),
        ("sidereal_time", None, "empty"),
        ("station", "Z", "not among the stations"),
        ("pole_x", 120, "between -1 and 1"),
    ],
)
def test_a_bad_cell_is_named(column, value, words):
    transits = {**simulate(), "pole_x": [0] * 16}
    transits[column] = [transits[column][0], value, *transits[column][2:]]
    with pytest.raises(InputError, match=f"row 2, column “{column}”.*{words}"):
        solve(transits, {"id": ["A"]})


def test_what_gives_no_position_is_refused():
    for azimuths in ([10, 200], [90] * 6, [90, 270] * 4):
        with pytest.raises(InputError, match="do not fix a position"):
            solve(simulate(azimuths=np.array(azimuths)))
    with pytest.raises(InputError, match="not at one altitude"):
        solve(simulate(errors=np.resize([0, 900.0], 16)))
    bern = {"id": ["A"], "east": [2_600_000], "north": [1_200_000]}
    with pytest.raises(InputError, match="Greenwich"):
        solve(simulate(longitude=0), bern, crs="EPSG:2056")


def test_the_adjustment_mistakes_no_new_column_for_one_of_its_own():
    """It would read “sd_altitude” as the French for sd_height."""
    headers = list(solve(simulate())[0].columns)
    assert [header for header in headers if is_documented(header)] == ["id", "xi", "eta"]
    assert len(set(map(shapefile_name, headers))) == len(headers)
