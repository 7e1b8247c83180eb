"""Where the adjustment has to assume something, it gets it right or says so."""

import numpy as np
import pytest

from edm_plugin.adjustment.settings import Dimension
from edm_plugin.formats.sheets.csv_file import read_csv
from support.networks import adjust, changed, coordinates, rows_of, simulate, table
from support.reference import DATA


@pytest.fixture
def mountain():
    return [read_csv(DATA / f"mountain/{name}.csv") for name in ("sightings", "stations", "truth")]


def test_gaps_in_the_geoid_column_are_named(mountain):
    sightings, stations, _ = mountain
    log = adjust(sightings, rows_of(stations, slice(0, 8)), crs="EPSG:2056", refraction=0.0).log
    assert "no geoid_undulation while others do, so theirs is 0: M9." in log


def test_a_network_without_heights_lies_at_the_mean_height(mountain):
    sightings, stations, truth = mountain
    stations, settings = changed(stations, height=None), {"crs": "EPSG:2056", "refraction": 0.0}
    result = adjust(sightings, stations, mean_height=truth.numbers("height").mean(), **settings)
    np.testing.assert_allclose(coordinates(result.points()), coordinates(truth), 0, 1e-4)
    assert "computed near the height 0" in adjust(sightings, stations, **settings).log


def test_zenith_angles_carry_heights_in_a_plane_adjustment():
    observations, stations, _ = simulate(1, spatial=True, noise=0)
    heights = stations["height"] * 1.0
    full = adjust(observations, stations, dimension=2, refraction=1.0)
    heights[1:] = np.nan
    carried = adjust(observations, changed(stations, height=heights), dimension=2, refraction=1.0)
    np.testing.assert_allclose(coordinates(carried.points()), coordinates(full.points()), 0, 5e-5)
    assert "have no height" not in carried.log


def test_heights_taken_as_exact_are_mentioned():
    observations, stations, _ = simulate(1, spatial=True)
    assert "taken as exact" in adjust(changed(observations, zenith=None), stations).log


@pytest.mark.parametrize("distance", ["slope_distance,1000", "horizontal_distance,987.6778"])
def test_trigonometric_levelling_needs_no_positions(distance):
    column, value = distance.split(",")
    result = adjust(
        table(f"station,target,zenith,{column}\nA,B,90,{value}"), table("id,height,role\nA,0,fixed")
    )
    assert "Height network" in result.log
    # S·cos z + (1 − k)·s²/2R, by hand.
    assert result.points()["height"][1] == pytest.approx(156.4345 + 0.0666, abs=0.0005)


def test_a_crs_is_not_used_without_any_position():
    result = adjust(simulate(1)[0], crs="EPSG:25832")
    assert "the result is a local plane" in result.log
    assert result.points().crs is None
    assert result.sigma0 == pytest.approx(1, abs=0.15)


def test_constants_that_are_not_applied_are_mentioned():
    observations, stations, _ = simulate(1)
    log = adjust(changed(observations, additive_constant=[0.034] * len(observations)), stations).log
    assert "additive_constant and scale_ppm are not applied here" in log


def test_eccentric_angles_stay_out():
    observations, stations, _ = simulate(1)
    eccentricity = np.where(np.arange(len(observations)) == 4, 0.05, np.nan)
    log = adjust(changed(observations, eccentricity=eccentricity), stations).log
    assert "Left out (measured at an eccentric mark" in log


def test_a_disabled_row_may_hold_anything():
    rows = "station,target,height_difference,face,enabled\nA,B,1\nA,B,1.002\nA,B,n/a,?,no"
    assert adjust(table(rows)).degrees_of_freedom == 1


def test_an_azimuth_in_face_two_is_turned():
    rows = "station,target,azimuth,face,grid_distance\nA,B,300,2,10"
    result = adjust(table(rows), table("id,east,north,role\nA,0,0,fixed"))
    assert coordinates(result.points())[1] == pytest.approx([10, 0], abs=1e-9)


@pytest.mark.parametrize(("kind", "column"), [("distance", "slope_distance"), ("zenith", "zenith")])
@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_one_disabled_value_counts_as_absent(kind, column, dimension):
    observations, stations, _ = simulate(1, spatial=True)
    row = np.arange(len(observations)) == 7
    spoiled = {column: observations[column] + 0.5 * row, "disable": np.where(row, kind, "")}
    off = adjust(changed(observations, **spoiled), stations, dimension=dimension)
    without = changed(observations, **{column: np.where(row, np.nan, observations[column])})
    assert off.sigma0 == pytest.approx(adjust(without, stations, dimension=dimension).sigma0)
    residuals = off.residuals()
    chosen = (residuals["source_row"] == 8) & (residuals["kind"] == kind)
    assert list(residuals["status"][chosen]) == ["disabled"]


def test_the_points_remember_which_columns_came_from_the_stations():
    stations = table("id,height,role,code\nA,400,fixed,007\nB,,free,012").as_input({"code": "text"})
    points = adjust(table("station,target,height_difference\nA,B,1.5"), stations).points()
    assert {name: origin.field for name, origin in points.origins.items()} == {"code": "text"}


def test_heights_that_are_carried_over_a_flat_earth_have_no_curvature():
    """The level sight puts B at A's height, 300 m below C: 500 m of slope are then 400 m."""
    rows = "station,target,slope_distance,zenith\nA,B,1000,100\nB,C,500,"
    stations = "id,east,north,height,role\nA,0,0,0,fixed\nB,1000,0,,fixed\nC,1400,0,300,fixed"
    result = adjust(table(rows), table(stations), dimension=Dimension.PLANE, flat_earth=True)
    assert result.outcome.fit.residuals == pytest.approx([0, 0], abs=1e-9)
