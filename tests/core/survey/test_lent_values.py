"""A reading that is switched off, or has no distance, lends nothing to the mean of the others."""

import numpy as np
import pytest

import edm_plugin as edm

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.EdmWarning")
GOOD = {
    "station": "A", "target": "B", "zenith": 100, "measured_distance": 1000, "instrument": "TS60",
    "pressure": 960, "temperature": 12,
}  # fmt: skip
ODD = [
    {"additive_constant": -0.034},
    {"scale_ppm": 40},
    {"applied_ppm": 25},
    {"applied_constant": 0.02},
    {"pressure": 720, "pressure_unit": "mmHg"},
    {"target_pressure": 720, "target_temperature": 12, "pressure": 720, "pressure_unit": "mmHg"},
    {"sd_distance": 300},
]


def columns(*rows):
    return {name: [row.get(name) for row in rows] for name in {k: 0 for r in rows for k in r}}


def reduced(*rows):
    instruments = {"id": ["TS60"], "wavelength": [0.658], "reference_index": [1.0002863]}
    return edm.reduce_distances(edm.mean_sets(columns(*rows)).output, instruments=instruments)


@pytest.mark.parametrize("odd", ODD, ids=lambda odd: next(iter(odd)))
@pytest.mark.parametrize("without", [{"disable": "distance"}, {"measured_distance": None}])
def test_constants_units_and_weights_stay_with_their_distance(odd, without):
    expected, found = reduced(GOOD, GOOD), reduced({**GOOD, **odd, **without}, GOOD, GOOD)
    for column in ("slope_distance", "sd_distance"):
        assert found.numbers(column) == pytest.approx(expected.numbers(column), abs=1e-9)


def test_weather_on_a_row_without_a_distance_keeps_its_unit():
    weather = {"pressure": 720, "pressure_unit": "mmHg", "measured_distance": None}
    bare = {**GOOD, "pressure": None}
    found = reduced({**GOOD, **weather}, bare)
    expected = reduced({**GOOD, "pressure": 720 * 1013.25 / 760})
    assert found["slope_distance"] == pytest.approx(expected["slope_distance"], abs=1e-9)


@pytest.mark.parametrize("zeniths", [[99.4, 499.4], [-99.4, 99.4], [499.4, 499.4]])
def test_a_zenith_angle_that_is_off_never_turns_the_mean_direction(zeniths):
    sights = {
        "station": ["A"] * 3, "target": ["B", "B", "C"], "direction": [10, 10, 60],
        "zenith": [*zeniths, None], "horizontal_distance": [100] * 3,
        "disable": ["zenith", "zenith", ""],
    }  # fmt: skip
    fixed = {"id": ["A", "C"], "east": [0, 0], "north": [0, 100], "role": ["fixed"] * 2}
    points = edm.adjust_network(edm.mean_sets(sights).output, fixed).points
    assert [points["east"][2], points["north"][2]] == pytest.approx(
        np.sqrt(5000) * np.array([-1, 1])
    )


@pytest.mark.parametrize("sd", [-1, "n/a"])
@pytest.mark.parametrize(
    "step", ["mean_sets", "reduce_distances", "refraction", "combine_distances", "adjust_network"]
)
def test_a_standard_deviation_is_off_with_its_value(step, sd):
    good = {"station": "A", "target": "B", "horizontal_distance": 100, "zenith": 100}
    rows = [{**good, "sd_distance": sd, "disable": "distance"}, good, good]
    result = getattr(edm, step)(columns(*rows))
    assert "sd_distance" not in " ".join(result.warnings)
    rows[0] = {**good, "sd_distance": "n/a"}
    with pytest.raises(edm.InputError, match="sd_distance"):
        getattr(edm, step)(columns(*rows))
