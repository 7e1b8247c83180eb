"""Seeded simulations: the stated precision is the real one, and planted values come back."""

import numpy as np
import pytest

from edm_plugin.adjustment.planning import preanalyse
from edm_plugin.adjustment.settings import AdjustmentSettings, Precision
from edm_plugin.errors import InputError
from edm_plugin.formats.sheets.csv_file import read_csv
from support.networks import GON, adjust, changed, coordinates, simulate, table
from support.reference import DATA


@pytest.mark.parametrize("precision", Precision)
def test_95_percent_ellipses_hold_the_truth(precision):
    inside = []
    for seed in range(200):
        observations, stations, truth = simulate(seed, count=8, neighbours=4)
        result = adjust(observations, stations, precision=precision)
        ellipses = result.ellipses()
        errors = (coordinates(result.points()) - truth[:, :2])[3:] * 1000
        angle = ellipses["ellipse_azimuth"] / GON
        along = errors[:, 0] * np.sin(angle) + errors[:, 1] * np.cos(angle)
        across = errors[:, 0] * np.cos(angle) - errors[:, 1] * np.sin(angle)
        inside.extend(np.hypot(along / ellipses["semi_major"], across / ellipses["semi_minor"]) < 1)
    assert np.mean(inside) == pytest.approx(0.95, abs=0.02)


def test_scale_and_constant_are_recovered_for_each_instrument():
    observations, stations, _ = simulate(3, count=200, fixed=20)
    second = np.arange(len(observations)) % 2 == 1
    measured = (observations["grid_distance"] + 0.004 * second) / (1 + 25e-6 * second)
    observations = changed(
        observations, grid_distance=measured, instrument=np.where(second, "B", "A")
    )
    result = adjust(observations, stations, estimate_scale=True, estimate_constant=True)
    unknowns = result.unknowns()
    assert list(unknowns["kind"] + " " + unknowns["instrument"]) == [
        "scale A", "scale B", "additive_constant A", "additive_constant B",
    ]  # fmt: skip
    assert (np.abs(unknowns["value"] - [0, 25, 0, -4]) < 3 * unknowns["sd"]).all()
    assert list(unknowns["significant"]) == [False, True, False, True]


def test_refraction_is_recovered():
    observations, stations, _ = simulate(4, count=100, spatial=True, fixed=0, noise=0.1)
    # Sights on a flat Earth are those on a sphere whose rays bend with it.
    result = adjust(observations, stations, estimate_refraction=True)
    assert result.unknowns()["value"][0] == pytest.approx(1, abs=3 * result.unknowns()["sd"][0])
    level = observations["slope_distance"] * np.sin(observations["zenith"] / GON)
    bent = observations["zenith"] + (1 + 0.6) * level / (2 * 6_371_000) * GON
    unknowns = adjust(
        changed(observations, zenith=bent), stations, estimate_refraction=True
    ).unknowns()
    assert unknowns["value"][0] == pytest.approx(-0.6, abs=3 * unknowns["sd"][0])
    assert unknowns["sd"][0] < 0.01
    assert unknowns["significant"][0]


def test_a_variance_ratio_is_recovered():
    observations, stations, _ = simulate(5, count=300)
    observations = changed(observations, sd_distance=observations["sd_distance"] / 4)
    once = adjust(observations, stations, sd_direction=2.0).components()
    assert list(once["kind"]) == ["direction", "distance"]
    assert once["significant"].all()
    assert list(once["applied"]) == [1, 1]
    result = adjust(observations, stations, sd_direction=2.0, estimate_variances=True)
    components = result.components()
    assert (np.abs(components["sigma"] - [0.5, 4]) < 3 * components["sd_sigma"]).all()
    assert result.sigma0 == pytest.approx(1, abs=0.002)


def test_a_weighted_point_takes_the_weighted_mean():
    result = adjust(
        table("station,target,height_difference,sd_height_difference\nA,B,1.010,3"),
        table("id,height,role,sd_height\nA,0,fixed\nB,1,weighted,4"),
        precision=Precision.A_PRIORI,
    )
    assert result.points()["shift_height"][1] == pytest.approx(6.4)
    assert result.points()["sd_height"][1] == pytest.approx(2.4)
    assert list(result.residuals()["kind"]) == ["height_difference", "height"]


def test_centring_adds_to_the_variance():
    result = adjust(
        table("station,target,direction,grid_distance\nA,B,0,100\nA,C,100,100"),
        table("id,east,north,role\nA,0,0,fixed\nB,0,100,fixed\nC,100,0"),
        sd_centring=1.0,
        sd_ppm=0.0,
    )
    expected = [np.sqrt(1 + 2 * (1e-5 * GON * 1000) ** 2), np.sqrt(4 + 2)]
    assert result.residuals()["sd_observed"][:2] == pytest.approx(expected)


@pytest.mark.parametrize("spatial", [False, True])
def test_face_two_gives_the_same_as_face_one(spatial):
    observations, stations, _ = simulate(6, spatial=spatial)
    twice = changed(observations, **{k: np.tile(v, 2) for k, v in observations.columns.items()})
    second = np.arange(len(twice)) >= len(observations)
    turned = {"direction": (twice["direction"] + 200 * second) % 400}
    if spatial:
        turned["zenith"] = np.where(second, 400 - twice["zenith"], twice["zenith"])
    one, other = adjust(twice, stations), adjust(changed(twice, **turned), stations)
    np.testing.assert_allclose(coordinates(other.points()), coordinates(one.points()), 0, 1e-8)
    residuals = other.residuals()
    angular = residuals["kind"] != "distance"
    difference = (residuals["adjusted"] - residuals["observed"]) * 1000
    assert difference[angular] == pytest.approx(residuals["residual"][angular], abs=1e-6)


def test_a_mixed_network_has_points_with_only_a_height_or_a_position():
    observations = table(
        """station,target,direction,zenith,slope_distance,height_difference
        A,B,0
        A,C,100,100,50
        A,spire,50
        B,A,0
        B,spire,300
        C,bolt,,,,2.5"""
    )
    stations = table("id,east,north,height,role\nA,0,0,10,fixed\nB,0,100,,fixed")
    points = adjust(observations, stations, flat_earth=True).points()
    found = coordinates(points, ["C", "spire", "bolt"], ("east", "north", "height"))
    expected = [[50, 0, 10], [100, 100, np.nan], [np.nan, np.nan, 12.5]]
    np.testing.assert_allclose(found, expected, atol=1e-7)


@pytest.mark.parametrize("dimension", [1, 2])
def test_one_dimension_of_the_mountain_network(dimension):
    folder = DATA / "mountain"
    truth, stations = read_csv(folder / "truth.csv"), read_csv(folder / "stations.csv")
    axes = ("height",) if dimension == 1 else ("east", "north")
    held = {axis: truth[axis] for axis in ("east", "north", "height") if axis not in axes}
    dropped = {"slope_distance": None} if dimension == 1 else {"zenith": None, "direction": None}
    observations = changed(read_csv(folder / "sightings.csv"), **dropped)
    result = adjust(
        observations,
        changed(stations, **held),
        crs="EPSG:2056",
        refraction=0.0,
        dimension=dimension,
    )
    np.testing.assert_allclose(
        coordinates(result.points(), axes=axes), coordinates(truth, axes=axes), 0, 1e-4
    )


@pytest.mark.parametrize("spatial", [False, True])
def test_a_plan_has_the_precision_of_the_measured_network(spatial):
    observations, stations, _ = simulate(7, spatial=spatial)
    measured = adjust(observations, stations, precision=Precision.A_PRIORI)
    words = "direction, distance" + " zenith" * spatial
    plan = changed(
        observations, direction=None, zenith=None, slope_distance=None, grid_distance=None
    )
    for planned in (observations, changed(plan, measure=[words] * len(plan))):
        result = preanalyse(planned, measured.points(), settings=AdjustmentSettings())
        assert result.degrees_of_freedom == measured.degrees_of_freedom
        assert result.points()["semi_major"] == pytest.approx(
            measured.points()["semi_major"], rel=1e-4
        )
        assert result.residuals()["mdb"] == pytest.approx(measured.residuals()["mdb"], rel=1e-4)
        assert "residual" not in result.residuals().columns


def test_a_plan_names_an_unknown_point():
    with pytest.raises(InputError, match="row 1, column “target”: the id “X” is unknown"):
        preanalyse(table("station,target\nA,X"), table("id,east,north\nA,0,0"))
