import numpy as np
import pytest
from scipy.integrate import quad

from edm_plugin import sample
from edm_plugin.adjustment.planning import preanalyse
from edm_plugin.geodesy.atmosphere.ray import coefficient_at_station
from edm_plugin.geodesy.ellipsoid import MEAN_RADIUS
from edm_plugin.geodesy.units import ARC_SECOND, MGON
from edm_plugin.reduction.reduce import reduce_distances
from support.networks import adjust, table

LENGTH = 30_000.0


def bending(near, far):
    """In arc seconds, as the adjustment applies it to a zenith angle."""
    rows = f"station,target,zenith,refraction,target_refraction\nA,B,100,0\nA,B,100,{near},{far}"
    stations = table(f"id,east,north,height,role\nA,0,0,0,fixed\nB,0,{LENGTH},70,fixed")
    straight, bent = adjust(table(rows), stations).residuals()["residual"]
    return (straight - bent) * MGON / ARC_SECOND


def test_his_example():
    ends = bending(1 / 8, 1 / 9), bending(1 / 9, 1 / 8)
    assert round(sum(ends)) == 114
    # He rounds the total to 114″ before he shares it.
    assert [round(end * 114 / sum(ends)) for end in ends] == [60, 54]
    assert ends == pytest.approx((60.6, 53.8), abs=0.05)


def test_the_exact_share_that_the_manual_states():
    def curvature(s):
        return 1 / (MEAN_RADIUS * (8 + s / LENGTH))

    exact = quad(lambda s: (1 - s / LENGTH) * curvature(s), 0, LENGTH)[0] / ARC_SECOND
    assert exact == pytest.approx(58.3, abs=0.05)


def test_one_value_or_equal_ones_make_a_circle():
    near = np.array([0.13, np.nan, 0.13, 0.13, np.nan, 0.3, 0.0])
    far = np.array([np.nan, 0.2, 0.13, 0.13 + 1e-12, np.nan, -0.3, 0.3])
    expected = [0.13, 0.2, 0.13, 0.13, np.nan, 0.1, 0.1]
    np.testing.assert_allclose(coefficient_at_station(near, far), expected, atol=1e-9)


def test_the_reduction_bends_the_zenith_angle_alike():
    equal = coefficient_at_station(np.array([1 / 8]), np.array([1 / 9]))[0]
    header = "station,target,slope_distance,zenith,refraction,target_refraction"
    rows = table(
        f"{header}\nA,B,30000,95,{1 / 8},{1 / 9}\nA,B,30000,95,{equal}\nA,B,30000,95,0.118"
    )
    varying, constant, mean = reduce_distances(rows)["horizontal_distance"]
    assert varying == pytest.approx(constant, abs=1e-6)
    assert abs(varying - mean) > 0.03


def test_the_airborne_triangle():
    result = preanalyse(*sample.airborne_triangle())
    planned, points = result.residuals(), result.points()
    azimuths = planned["sd_adjusted"][planned["kind"] == "azimuth"] * MGON / ARC_SECOND
    assert azimuths == pytest.approx(18 / np.sqrt(6), rel=0.005)
    assert planned["sd_adjusted"][planned["kind"] == "distance"] == pytest.approx(
        100 / np.sqrt(2), rel=0.005
    )
    found = [points[column][1] / 1000 for column in ("sd_east", "sd_north", "sd_height")]
    assert found == pytest.approx([0.07, 1.4, 4.5], rel=0.03)
