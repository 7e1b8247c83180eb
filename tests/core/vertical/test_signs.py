"""Signs and units of the vertical's results, against geometry and published constants."""

import numpy as np
import pytest

import edm_plugin as edm

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")
AZIMUTHS = np.radians(np.arange(8) * 45)


def transits(errors):
    """Stars all round at latitude 60° and longitude 0, `errors` seconds above 60° altitude."""
    latitude, altitude = np.radians(60), np.radians(60 + errors / 3600)
    north, east = np.cos(altitude) * [np.cos(AZIMUTHS), np.sin(AZIMUTHS)]
    meridian = (np.sin(altitude) + 1j * north) * np.exp(1j * latitude)
    return {
        "station": ["A"] * 8,
        "right_ascension": np.arctan2(east, meridian.real) * 12 / np.pi % 24,
        "declination": np.degrees(np.arcsin(meridian.imag)),
        "sidereal_time": [0] * 8,
    }


def test_residuals_and_precision_of_stars_all_round():
    errors = 0.3 * np.cos(4 * AZIMUTHS)  # a pattern that no move of the zenith takes up
    origin = {"id": ["A"], "east": [0], "north": [0]}
    crs = "+proj=tmerc +lat_0=60 +ellps=GRS80 +type=crs"
    result = edm.astrolabe(transits(errors), origin, crs=crs, aberration_applied=True)
    assert result.residuals["residual"] == pytest.approx(-errors, abs=1e-6)
    each_way = 0.3 * np.sqrt(8 / 5) * np.sqrt(2 / 8)
    found = [result.output[f"sd_{name}"][0] for name in ("xi", "eta", "longitude")]
    assert found == pytest.approx([each_way, each_way, 2 * each_way])


@pytest.mark.parametrize(("unit", "gradient"), [(0, 100), (1, 10), (2, 0.01)])
def test_a_gradient_in_any_unit_bends_the_plumb_line_against_normal_gravity(unit, gradient):
    # 100 E are 1e-7/s². GRS 80 has 9.80620 m/s² at 45°, and 0.00925 less at 3000 m.
    station = {"id": ["A"], "height": [3000], "gradient": [gradient], "gradient_azimuth": [100]}
    found = edm.plumb_line(station, latitude=45, gradient_unit=unit, normal_removed=True)
    expected = np.degrees(1e-7 * 3000 / 9.79695) * 3600
    assert found["circle_curvature"] == pytest.approx([expected], rel=1e-5)
