import numpy as np
import pytest
from scipy.integrate import quad

import edm_plugin as edm
from edm_plugin.geodesy.atmosphere.air import Air
from edm_plugin.geodesy.atmosphere.humidity import Psychrometry
from edm_plugin.geodesy.atmosphere.refractivity import Formulas, essen_froome
from edm_plugin.geodesy.atmosphere.vapour import VapourModel, mean_vapour_pressures
from edm_plugin.geodesy.units import MMHG

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")

BAKKELID = {
    "station": "A", "target": "B", "instrument": "DI50", "measured_distance": 20_000.0,
    "pressure_unit": "Torr", "pressure": 710.0, "temperature": 14.0, "wet_temperature": 12.0,
    "target_pressure": 640.0, "target_temperature": 8.0, "target_wet_temperature": 6.0,
}  # fmt: skip
STATIONS = {"id": ["A", "B"], "height": [550.0, 1400.0]}


def reduce(model, path_model=3, **changes):
    row = {name: [value] for name, value in {**BAKKELID, **changes}.items()}
    return edm.reduce_distances(
        row, STATIONS, formulas=2, path_model=path_model, vapour_model=model
    )


def test_bakkelids_example_with_his_formula_7():
    formula_7 = Psychrometry(over_water=lambda t: (t**2 / 60 + 0.3 * t + 4.65) * MMHG)
    readings = (np.array([end]).T for end in ((710 * MMHG, 14, 12), (640 * MMHG, 8, 6)))
    ends = (Air(p, t, formula_7.from_wet_bulb(p, t, wet)) for p, t, wet in readings)
    means = [mean[0] / MMHG for mean in mean_vapour_pressures(*ends, formula_7).values()]
    assert means == pytest.approx([7.96, 7.81, 7.86, 7.80, 7.85], abs=0.005)


def test_the_example_of_the_manual_which_also_gives_his_7_70():
    results = [reduce(model) for model in range(1, 6)]
    means = [result["mean_vapour_pressure"][0] for result in results]
    assert means == pytest.approx([7.87, 7.72, 7.77, 7.70, 7.76], abs=0.005)
    lengths = [result["slope_distance"][0] for result in results]
    for result, mean in zip(results, means):
        expected = essen_froome(Air(675 * MMHG, 11.0, mean * MMHG))
        assert result["refractivity"][0] == pytest.approx(expected, abs=1e-9)
        assert result["vapour_spread"][0] == pytest.approx(20.3, abs=0.05)
        assert result["vapour_spread"][0] == pytest.approx(np.ptp(lengths) * 1000, abs=0.01)
    assert "Linear wet bulb, integrated" in results[2].report()
    assert ">20.3<" in results[2].report()


@pytest.mark.parametrize("path_model", range(4))
def test_a_linear_vapour_pressure_only_adds_the_columns(path_model):
    off, linear = reduce(0, path_model), reduce(1, path_model)
    assert set(linear.columns) - set(off.columns) == {"mean_vapour_pressure", "vapour_spread"}
    for name, values in off.columns.items():
        np.testing.assert_array_equal(linear[name], values)
    assert ("partly repeats" in reduce(3, path_model)["note"][0]) == (path_model in (0, 2))


def test_one_end_has_no_spread_and_keeps_its_distance():
    rows = {name: [value, value] for name, value in BAKKELID.items()}
    rows["target_pressure"][1] = rows["target_temperature"][1] = None
    off, on = (edm.reduce_distances(rows, STATIONS, vapour_model=model) for model in (0, 3))
    assert np.isnan(on["vapour_spread"]).tolist() == [False, True]
    assert (on["slope_distance"] == off["slope_distance"]).tolist() == [False, True]


def test_a_run_without_the_model_leaves_no_stale_spread():
    assert np.isnan(edm.reduce_distances(reduce(3), STATIONS)["vapour_spread"][0])


@pytest.mark.parametrize("formulas", Formulas)
def test_random_weather(formulas):
    random, psychrometry = np.random.default_rng(7), formulas.psychrometry
    pressure, dry = random.uniform(500, 1050, (2, 200)), random.uniform(-40, 45, (2, 200))
    humidity = random.uniform(0, 1, (2, 200))
    vapour = humidity * psychrometry.saturation(dry)
    wet = psychrometry.wet_bulb(pressure, dry, vapour)
    assert psychrometry.from_unfrozen_bulb(pressure, dry, wet) == pytest.approx(vapour, abs=1e-8)
    start, end = (Air(*values) for values in zip(pressure, dry, vapour))
    forward = mean_vapour_pressures(start, end, psychrometry)
    for model, mean in mean_vapour_pressures(end, start, psychrometry).items():
        assert mean == pytest.approx(forward[model], abs=1e-8)
    for mean in mean_vapour_pressures(start, start, psychrometry).values():
        assert mean == pytest.approx(start.vapour_pressure, abs=1e-8)

    def along(share, row):
        t, f = (np.interp(share, [0, 1], ends[:, row]) for ends in (dry, humidity))
        return f * psychrometry.saturation(t)

    exact = [quad(along, 0, 1, args=(row,))[0] for row in range(20)]
    assert forward[VapourModel.HUMIDITY_INTEGRATED][:20] == pytest.approx(exact, abs=1e-3)
