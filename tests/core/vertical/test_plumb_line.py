"""Embacher's table I, and the plumb line traced through a gravity field."""

import numpy as np
import pytest
from scipy.integrate import quad

from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.geodesy.units import AngleUnit, LengthUnit, Units
from edm_plugin.tables.table import Table
from edm_plugin.vertical.plumb_line import (
    GradientUnit,
    Law,
    PlumbLineSettings,
    plumb_line_curvature,
)

BUSCHBERG = {  # rows 1, 2 and 4
    "id": ["I", "II", "34"],
    "height": [398.05, 419.13, 437.13],
    "gravity": [980863.436, 980858.972, 980854.687],
    "gradient": [7.9, 15.6, 29.0],
    "gradient_azimuth": [129, 132, 116],
}
AS_PRINTED = {
    "units": Units(AngleUnit.DEGREES),
    "gradient_unit": GradientUnit.MICROGAL_PER_METRE,
    "normal_removed": True,
    "latitude": 48 + 40 / 60,
}


def curvature(stations, log=None, **settings):
    settings = PlumbLineSettings(**{**AS_PRINTED, **settings})
    return plumb_line_curvature(Table(stations), settings, log or Feedback())


def test_table_one():
    found = curvature(BUSCHBERG)
    assert found["circle_curvature"][:2].round(3).tolist() == [0.661, 1.375]
    assert found["normal_curvature"].round(3).tolist() == [0.068, 0.071, 0.074]
    assert found["vanishing_depth"] == pytest.approx([395, 780, 1450])
    assert found["plate_thickness"].round(2).tolist() == [0.15, 0.29, 0.54]
    assert found["hyperbola_curvature"].round(3).tolist() == [0.006, 0.012, 0.024]
    assert found["curvature_azimuth"] == pytest.approx([129, 132, 116])
    assert found["xi_reduction"] == pytest.approx([-0.064, -0.063, -0.064], abs=0.0015)
    assert found["eta_reduction"] == pytest.approx([-0.004, -0.008, -0.020], abs=0.0015)


def test_the_printed_circle_of_field_34_contradicts_its_own_column():
    """No gradient that gives the printed 29.0 gives the printed 2.687″."""
    assert curvature(BUSCHBERG)["circle_curvature"][2].round(3) == 2.666
    assert curvature({**BUSCHBERG, "gradient": [29.05] * 3})["circle_curvature"][2] < 2.671


def test_removing_the_normal_gradient_leads_from_row_3_to_row_4():
    measured = {**BUSCHBERG, "gradient": [7.4, 15.0, 28.5], "gradient_azimuth": [123, 130, 114]}
    found = curvature(measured, normal_removed=False)
    assert found["disturbing_gradient"] == pytest.approx(BUSCHBERG["gradient"], abs=0.17)
    assert found["curvature_azimuth"] == pytest.approx(BUSCHBERG["gradient_azimuth"], abs=1.1)


def test_the_circle_law_follows_the_gradient_of_a_potential():
    """In W = -z (g + a x + b y), gravity at z = 0 is plumb, and leans above it."""
    a, b, g, height = 40e-9, -70e-9, 9.8, 900.0
    up = np.array([a * height, b * height, g])  # -grad W
    xi, eta = np.degrees(np.arctan(up[:2] / up[2])) * 3600
    station = {"id": ["A"], "height": [height], "gravity": [g * 1e5], "xi": [xi], "eta": [eta]}
    station.update(gradient_north=[40], gradient_east=[-70])
    found = curvature(station, law=Law.CIRCLE, normal_removed=False, gradient_unit=GradientUnit(0))
    assert [found["xi_geoid"][0], found["eta_geoid"][0]] == pytest.approx([0, 0], abs=1e-9)
    assert [found["xi"][0], found["eta"][0]] == [xi, eta]


@pytest.mark.parametrize("seed", range(5))
def test_the_hyperbola_is_integrated_down_to_the_geoid_at_most(seed):
    east, height = np.random.default_rng(seed).uniform([1, 5], [30, 1500])
    station = {"id": ["A"], "height": [height / 0.3048], "gravity": [980_000]}
    station.update(gradient_north=[0], gradient_east=[east])
    found = curvature(station, units=Units(length=LengthUnit.FEET), latitude=-45)
    bend = quad(lambda z: east * 1e-8 * 0.5 / z / 9.8, 0.5, min(height, east * 50), epsabs=0)[0]
    assert found["eta_reduction"][0] == pytest.approx(-np.degrees(bend) * 3600)
    assert found["xi_reduction"][0] == pytest.approx(0.000171 * height)


def test_gaps_are_named_and_a_zero_gradient_is_a_value():
    log = Feedback()
    stations = {**BUSCHBERG, "gradient": [0, None, 1], "gradient_azimuth": [0, None, 0]}
    found = curvature({**stations, "gravity": [None] * 3}, log)
    assert found["hyperbola_curvature"][0] == 0
    assert np.isnan(found["xi_reduction"][1])
    assert "II: without gradient" in log.warnings[0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"gravity": [9.81] * 3}, "row 1.*mGal"),
        ({"gradient": [1, -1, 1]}, "row 2.*between 0 and 1000 µGal/m"),
        ({"gradient_azimuth": [1, 1, None]}, "row 3.*give either"),
        ({"gradient_north": [1] * 3, "gradient_east": [1] * 3}, "row 1.*give either"),
    ],
)
def test_a_bad_cell_is_named(change, words):
    with pytest.raises(InputError, match=words):
        curvature({**BUSCHBERG, **change})


def test_a_latitude_is_needed():
    with pytest.raises(InputError, match="LATITUDE"):
        curvature(BUSCHBERG, latitude=None)
