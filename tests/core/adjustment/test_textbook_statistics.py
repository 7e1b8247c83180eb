"""Weights and tests against statistical tables, and against networks with a closed solution."""

import numpy as np
import pytest

import edm_plugin as edm

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")
GON = 200 / np.pi
ERRORS = np.array([3.0, -1, 4, 1, -5, 9, 2, -6, 5, 3, 7])  # mm
SCATTER = ERRORS.std(ddof=1)
PLACES = {"A": (0, 0), "B": (0, 300), "C": (400, 0)}
FIXED = {
    "id": list(PLACES),
    "east": [east for east, _ in PLACES.values()],
    "north": [north for _, north in PLACES.values()],
    "height": [10, 10, 10],
    "role": ["fixed"] * 3,
}


def from_a_to_b(stations=FIXED, options=None, **columns):
    columns = {"station": "A", "target": "B", **columns}
    rows = dict(zip(columns, np.broadcast_arrays(*map(np.atleast_1d, columns.values()))))
    return edm.adjust_network(rows, stations, flat_earth=True, **options or {})


def misclosures(errors, **options):
    """Distances of 1 mm precision between fixed points, so each has the redundancy 1."""
    return from_a_to_b(options=options, grid_distance=300 + np.array(errors) / 1000, sd_distance=1)


@pytest.mark.parametrize(
    ("confidence", "lower", "upper"), [(0.95, 3.247, 20.483), (0.99, 2.156, 25.188)]
)
def test_the_global_test_has_the_two_sided_limits_of_chi_square(confidence, lower, upper):
    sums = np.array([lower - 0.002, lower + 0.002, upper - 0.002, upper + 0.002])
    results = [misclosures([error] * 10, confidence=confidence) for error in np.sqrt(sums / 10)]
    assert [result.global_test_passed for result in results] == [False, True, True, False]


@pytest.mark.parametrize(("w", "status"), [(3.285, "ok"), (3.295, "suspect")])
def test_baardas_limit_is_3_29(w, status):
    residuals = misclosures([w, 1, -1], precision=1).residuals
    assert (residuals["standardised"][0], residuals["status"][0]) == (pytest.approx(-w), status)


@pytest.mark.parametrize(("t", "status"), [(2.260, "ok"), (2.264, "suspect")])
def test_popes_limit_is_students_against_the_other_observations(t, status):
    # The other nine scatter by 1, and t(9) is 2.262 at 5 %.
    assert misclosures([t, *[1] * 9], significance=0.05).residuals["status"][0] == status


@pytest.mark.parametrize(
    ("precision", "sigma", "critical"), [(0, SCATTER, 2.228), (1, 1, 1.960)], ids=["t", "normal"]
)
def test_an_additive_constant_is_tested_like_a_mean(precision, sigma, critical):
    found = misclosures(ERRORS, estimate_constant=True, precision=precision).unknowns
    assert found["value"] == pytest.approx([-ERRORS.mean()])
    assert found["sd"] == pytest.approx([sigma / np.sqrt(11)])
    assert found["test_value"] == pytest.approx([ERRORS.mean() / sigma * np.sqrt(11)])
    assert found["critical"] == pytest.approx([critical], abs=5e-4)


def test_a_height_has_the_precision_of_a_mean():
    stations = {"id": ["A", "B"], "height": [10, 12], "role": ["fixed", "free"]}
    result = from_a_to_b(stations, height_difference=2 + ERRORS / 1000, sd_height_difference=2)
    assert result.points["shift_height"][1] == pytest.approx(ERRORS.mean())
    assert result.points["sd_height"][1] == pytest.approx(SCATTER / np.sqrt(11))
    assert result.residuals["sd_adjusted"] == pytest.approx([SCATTER / np.sqrt(11)] * 11)


def test_a_variance_component_has_the_precision_of_simulated_scatter():
    samples = np.random.default_rng(0).normal(size=(20_000, 50))
    spread = np.sqrt(np.mean(samples**2, axis=1)).std()
    found = misclosures([3, -3] * 25).components
    assert found["sigma"] == pytest.approx([3])
    assert found["sd_sigma"] == pytest.approx([3 * spread], rel=0.02)


def test_an_angle_weighs_as_much_as_its_two_directions():
    stations = {**FIXED, "role": ["fixed", "fixed", "free"]}
    common = {"stations": stations, "options": {"precision": 1, "sd_direction": 3}}
    by_angle = from_a_to_b(**common, backsight="B", target="C", angle=100, grid_distance=400)
    by_directions = from_a_to_b(
        **common, target=["B", "C"], direction=[0, 100], grid_distance=[np.nan, 400]
    )
    across = 400 * np.hypot(3, 3) / GON
    assert by_angle.points["sd_north"][2] == pytest.approx(across)
    assert by_directions.points["sd_north"][2] == pytest.approx(across)


def test_centring_disturbs_an_angle_as_in_a_simulation():
    errors = np.random.default_rng(0).normal(0, 0.005, (2, 3, 50_000))
    a, b, c = np.array([[0], [300j], [400]]) + errors[0] + 1j * errors[1]
    spread = np.angle((b - a) / (c - a)).std() * GON * 1000
    result = from_a_to_b(
        options={"sd_centring": 5}, backsight="B", target="C", angle=100, sd_angle=0.5
    )
    assert result.residuals["sd_observed"] == pytest.approx([np.hypot(0.5, spread)], rel=0.01)


@pytest.mark.parametrize(
    "options",
    [
        {"sd_distance": 3, "sd_ppm": 5, "sd_direction": 2, "sd_zenith": 4},
        {
            "instruments": {
                "id": ["own"], "sd_mm": [3], "sd_ppm": [5], "sd_direction": [2], "sd_zenith": [4],
            }
        },
    ],
    ids=["parameters", "instrument"],
)  # fmt: skip
@pytest.mark.parametrize(("angle_unit", "level"), [(0, 100), (1, 90)])
def test_a_data_sheet_is_read_as_its_maker_means_it(options, angle_unit, level):
    options = {**options, "angle_unit": angle_unit}
    found = from_a_to_b(
        options=options, instrument="own", azimuth=0, zenith=level, slope_distance=300
    ).residuals
    expected = {"azimuth": 2, "zenith": 4, "distance": 4.5}  # 3 mm + 5 ppm of 300 m
    assert dict(zip(found["kind"], found["sd_observed"])) == pytest.approx(expected)


def test_levelling_errors_grow_with_the_root_of_the_length():
    result = from_a_to_b(options={"sd_levelling": 2}, height_difference=0, levelling_length=9000)
    assert result.residuals["sd_observed"] == pytest.approx([6])


def test_a_relative_ellipse_is_that_of_the_difference():
    # B is measured eleven times from A, and C once from B with a fifth of the precision.
    ends = {"station": [*"A" * 11, "B"], "target": [*"B" * 11, "C"]}
    errors, sd = np.append(ERRORS, 0) / 1000, np.append(np.ones(11), 5)
    vectors = {"d_east": 100 + errors, "d_north": 100 - errors, "sd_d_east": sd, "sd_d_north": sd}
    origin = {"id": ["A"], "east": [0], "north": [0], "role": ["fixed"]}
    found = from_a_to_b(origin, **ends, **vectors).relative_ellipses
    expected = SCATTER * np.array([1 / np.sqrt(11), 5]) * np.sqrt(2 * 3.493)  # F(2, 20) at 95 %
    assert found["semi_major"] == pytest.approx(expected, rel=1e-4)


def test_an_ellipse_is_drawn_along_the_weak_direction():
    origin = {"id": ["A"], "east": [0], "north": [0], "role": ["fixed"]}
    polar = {"azimuth": 30, "sd_azimuth": 1, "grid_distance": 100, "sd_distance": 10}
    (ellipse,) = from_a_to_b(origin, {"exaggeration": 1000}, **polar).ellipses.shapes()
    ring = np.array(ellipse.exterior.coords) @ [1j, 1]
    turned = (ring * np.exp(-30j / GON) - 100) / np.sqrt(5.991)  # χ²(2) at 95 %
    assert np.hypot(turned.real / 10, turned.imag / (100 / GON)) == pytest.approx(1, rel=1e-4)


def test_an_arrow_points_from_the_observed_to_the_adjusted():
    # B is due north, so it is observed too far east and too near.
    found = from_a_to_b(options={"exaggeration": 1}, azimuth=0.002, grid_distance=299.996).vectors
    arrows = {
        kind: np.diff(np.array(shape.coords), axis=0)[0]
        for kind, shape in zip(found["kind"], found.shapes())
    }
    assert arrows["azimuth"] == pytest.approx([-300 * 0.002 / GON, 0])
    assert arrows["distance"] == pytest.approx([0, 0.004])


def test_a_residual_is_in_the_face_of_its_reading():
    # The line is level, so both readings are 2 mgon too large.
    found = from_a_to_b(options={"precision": 1}, zenith=[100.002, 300.002], sd_zenith=1).residuals
    assert found["adjusted"] == pytest.approx([100, 300], abs=1e-9)
    assert found["residual"] == pytest.approx([-2, -2])
    assert found["standardised"] == pytest.approx([-2, -2])


@pytest.mark.parametrize("dimension", [1, 2], ids=["height", "position"])
def test_a_steep_sight_passes_on_the_errors_of_both_its_values(dimension):
    random, zenith = np.random.default_rng(0), 70
    slopes, zeniths = random.normal([[300], [zenith]], [[0.005], [0.002]], (2, 50_000))
    simulated = slopes * (np.cos if dimension == 1 else np.sin)(zeniths / GON)
    origin = {"id": ["A"], "east": [0], "north": [0], "height": [0], "role": ["fixed"]}
    sight = {
        "azimuth": 0,
        "zenith": zenith,
        "sd_zenith": 2,
        "slope_distance": 300,
        "sd_distance": 5,
    }
    points = from_a_to_b(origin, {"dimension": dimension}, **sight).points
    found = points["sd_height" if dimension == 1 else "sd_north"][1]
    assert found == pytest.approx(1000 * simulated.std(), rel=0.01)
