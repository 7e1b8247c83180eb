"""Each fault of a network is named, and what can be adjusted is."""

import numpy as np
import pytest

from edm_plugin.adjustment.settings import Outliers
from edm_plugin.errors import InputError, NetworkError
from edm_plugin.geodesy.units import AngleUnit, Units
from edm_plugin.tables.geometry import Geometry
from edm_plugin.tables.table import Table
from support.networks import adjust, changed, coordinates, simulate, table


def extended(source, text):
    more = table(text)
    names = dict.fromkeys([*source.columns, *more.columns])
    return Table({name: [*source.texts(name), *more.texts(name)] for name in names}, source.name)


def with_cell(source, column, row, value):
    values = source[column].astype(object)
    values[row] = value
    return changed(source, **{column: values})


HINGED = """station,target,grid_distance
P5,X,100
P5,Y,100
X,Y,141.4214
X,Z,100
Y,Z,100
P5,Z,141.4214"""


@pytest.mark.parametrize("crs", [None, "EPSG:25832"])
@pytest.mark.parametrize("fixed", [0, 3])
@pytest.mark.parametrize(
    ("rows", "loose"),
    [
        ("station,target,grid_distance\nP5,X,100\nX,P5,100.001", "X"),
        ("station,target,azimuth\nP5,X,100", "X"),
        (HINGED, "X, Y, Z"),
    ],
)
def test_undetermined_points_are_named_and_the_rest_is_adjusted(rows, loose, fixed, crs):
    observations, stations, _ = simulate(1, fixed=fixed)
    stations = changed(stations, east=stations["east"] + 680_000, north=stations["north"] + 5.3e6)
    east, north = coordinates(stations, ["P5"])[0]
    corners = {"X": (100, 0), "Y": (0, 100), "Z": (100, 100)}
    more = "".join(f"\n{k},{east + e},{north + n}" for k, (e, n) in corners.items() if k in loose)
    result = adjust(
        extended(observations, rows), extended(stations, "id,east,north" + more), crs=crs
    )
    assert f"not determined by the observations: {loose}." in result.log
    assert "Left out (a point of it is not determined)" in result.log
    points, clean = result.points(), adjust(observations, stations, crs=crs).points()
    np.testing.assert_allclose(coordinates(points)[:30], coordinates(clean), 0, 1e-6)
    assert np.isnan(coordinates(points)[30:]).all()
    assert set(points["note"][30:]) == {"not determined"}
    assert result.residuals()["status"][-1] == "disabled"


def test_nothing_determined_is_an_error():
    with pytest.raises(NetworkError, match=r"not determined or not connected: C\."):
        adjust(
            table("station,target,direction\nA,C,10\nB,C,390"),
            table("id,east,north,role\nA,0,0,fixed\nB,100,0,fixed\nC,50,300"),
        )


def test_a_part_without_control_is_named_and_left_out():
    observations, stations, _ = simulate(1)
    island = "station,target,grid_distance\nX,Y,30\nY,Z,40\nZ,X,50"
    corners = "id,east,north\nX,0,0\nY,30,0\nZ,30,40"
    result = adjust(extended(observations, island), extended(stations, corners))
    assert (
        "not connected to any fixed, weighted or datum point, and are left out: (X, Y, Z)"
        in result.log
    )
    free = adjust(extended(observations, island), extended(changed(stations, role=None), corners))
    assert "falls into parts that are not connected" in free.log
    assert "datum defect of 6" in free.log


def test_an_unknown_id_is_named_with_its_lookalike():
    observations, stations, _ = simulate(1)
    log = adjust(with_cell(observations, "target", 7, "p12"), stations).log
    assert "unknown in stations, and are taken as new points: p12" in log
    assert "p12 / P12" in log


@pytest.mark.parametrize(
    ("which", "column", "value", "message"),
    [
        (1, "id", "P2", "stations, row 8, column “id”: the id “P2” is a duplicate of row 3"),
        (0, "target", "P1", "row 8, column “target”: both ends of the line are the same point"),
        (
            0,
            "sd_distance",
            0,
            "row 8, column “sd_distance”: the standard deviation 0 is zero or neg",
        ),
        (
            0,
            "sd_distance",
            -2,
            "row 8, column “sd_distance”: the standard deviation -2 is zero or neg",
        ),
        (0, "grid_distance", 0, "row 8, column “grid_distance”: a distance of 0 is impossible"),
        (0, "station", "", "row 8, column “station”: the point is not named"),
        (1, "role", "pinned", "row 8, column “role”: “pinned” is not known here"),
        (1, "role", "weighted", "row 8, column “sd_east”: the standard deviation of a weighted"),
    ],
)
def test_a_bad_cell_is_named(which, column, value, message):
    tables = list(simulate(1)[:2])
    tables[which] = with_cell(tables[which], column, 7, value)
    with pytest.raises(InputError, match=message):
        adjust(*tables)


def test_coincident_points_are_named():
    with pytest.raises(InputError, match=r"distance A → B \(row 1\) are coincident"):
        adjust(table("station,target,grid_distance\nA,B,5"), table("id,east,north\nA,1,1\nB,1,1"))


def test_raw_distances_are_sent_to_the_reduction():
    with pytest.raises(InputError, match=r"not reduced\. Run “Reduce distances” first"):
        adjust(table("station,target,direction,measured_distance\nA,B,0,5"))


def test_slope_distances_are_never_taken_as_horizontal():
    observations, stations, _ = simulate(1)
    sloped = changed(observations, grid_distance=None, slope_distance=observations["grid_distance"])
    with pytest.raises(InputError, match="cannot be laid flat without heights"):
        adjust(sloped, stations)


def test_the_observation_that_stops_the_iteration_is_named():
    observations, stations, truth = simulate(2)
    observations = with_cell(observations, "grid_distance", 40, 21_000.0)
    with pytest.raises(
        NetworkError, match=r"does not converge.*: distance P8 → P\d+ \(row 41\)\. "
    ):
        adjust(observations, stations)
    result = adjust(observations, stations, outliers=Outliers.REJECT)
    residuals = result.residuals()
    assert list(residuals["source_row"][residuals["note"] == "grossly wrong"]) == [41]
    np.testing.assert_allclose(coordinates(result.points()), truth[:, :2], 0, 0.02)


def test_a_gross_direction_is_named():
    observations, stations, _ = simulate(2)
    wrong = with_cell(observations, "direction", 40, (observations["direction"][40] + 30) % 400)
    log = adjust(wrong, stations).log
    assert "grossly wrong, and distort the whole result: direction P8" in log


def test_bad_approximate_coordinates_are_computed_afresh():
    observations, stations, truth = simulate(2)
    result = adjust(observations, with_cell(stations, "east", 10, 25_000.0))
    assert "starts from computed ones: P10." in result.log
    np.testing.assert_allclose(coordinates(result.points()), truth[:, :2], 0, 0.02)


def test_a_wrong_datum_point_is_named():
    observations, stations, _ = simulate(2, fixed=0)
    log = adjust(observations, with_cell(stations, "east", 10, stations["east"][10] + 3)).log
    assert "drag the network with them: P10." in log


def test_a_scale_needs_control():
    observations, stations, _ = simulate(2, fixed=0)
    result = adjust(observations, stations, estimate_scale=True, estimate_constant=True)
    assert "cannot tell the scale from its other unknowns" in result.log
    assert list(result.unknowns()["kind"]) == ["additive_constant"]


@pytest.mark.parametrize("approximate", [True, False])
def test_degrees_read_as_gon(approximate):
    observations, stations, _ = simulate(3)
    if not approximate:
        blank = np.where(stations["role"] == "fixed", 1, np.nan)
        stations = changed(stations, east=stations["east"] * blank, north=stations["north"] * blank)
    degrees = changed(observations, direction=observations["direction"] * 0.9)
    with pytest.raises(InputError, match="seem to be in decimal degrees, but were read as gon"):
        adjust(degrees, stations)


def test_sexagesimal_read_as_decimal():
    observations, stations, _ = simulate(3)
    packed = AngleUnit.DMS.from_radians(observations["direction"] * np.pi / 200)
    with pytest.raises(InputError, match=r"seem to be in d\.mmss"):
        adjust(changed(observations, direction=packed), stations, units=Units(AngleUnit.DEGREES))


def test_unchecked_zenith_angles_in_degrees():
    sights = "".join(f"\nA,T{n},{89 + n / 2},100" for n in range(5))
    result = adjust(table("station,target,zenith,slope_distance" + sights), dimension=1)
    assert "as if they were level sights in decimal degrees" in result.log


@pytest.mark.parametrize("fixed", [0, 2, 3])
def test_east_and_north_swapped(fixed):
    observations, stations, _ = simulate(3, fixed=fixed)
    with pytest.raises(InputError, match="stations: east and north seem to be swapped"):
        adjust(observations, changed(stations, east=stations["north"], north=stations["east"]))


def test_east_and_north_of_one_point_swapped():
    observations, stations, truth = simulate(3, fixed=4)
    stations = with_cell(with_cell(stations, "east", 1, truth[1, 1]), "north", 1, truth[1, 0])
    with pytest.raises(InputError, match="row 2, column “east”: east and north of “P1” seem"):
        adjust(observations, stations)


def test_feet_read_as_metres():
    observations, stations, _ = simulate(3)
    with pytest.raises(InputError, match="distances seem to be in feet"):
        adjust(
            changed(observations, grid_distance=observations["grid_distance"] / 0.3048), stations
        )


def test_a_zero_for_no_height():
    observations, stations, truth = simulate(3, spatial=True)
    heights = stations["height"] + 400
    heights[1] = 0
    with pytest.raises(InputError, match="Z of 0 seems to stand for “no height” at P1"):
        adjust(observations, changed(stations, height=heights), flat_earth=True)
    geometry = Geometry.points(np.column_stack([coordinates(stations), heights]))
    drawn = Table({"id": stations["id"], "role": stations["role"]}, geometry=geometry)
    result = adjust(observations, drawn, flat_earth=True)
    assert "a Z of 0 is taken as “no height” in rows 2." in result.log
    assert result.points()["height"][1] == pytest.approx(truth[1, 2] + 400, abs=0.02)


def test_impossible_correlations_are_named():
    vector = (
        "station,target,d_east,d_north,d_height,corr_east_north,corr_east_height,corr_north_height"
    )
    with pytest.raises(InputError, match=r"contradict each other.*d_east A → B \(row 1\)"):
        adjust(
            table(vector + "\nA,B,1,2,3,0.9,0.9,-0.9"),
            table("id,east,north,height,role\nA,0,0,0,fixed\nB,1,2,3"),
        )
