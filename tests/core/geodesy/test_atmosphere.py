import numpy as np
import pytest

from edm_plugin.geodesy.atmosphere import ciddor, humidity
from edm_plugin.geodesy.atmosphere.air import Air
from edm_plugin.geodesy.atmosphere.path import PathModel, Ray, along_path
from edm_plugin.geodesy.atmosphere.refractivity import Formulas


def one(*values):
    return [np.array([value]) for value in values]


def test_iag_gives_leicas_reference():
    vapour = 0.6 * Formulas.IAG_1999.psychrometry.saturation(12.0)
    n = Formulas.IAG_1999.refractivity(Air(*one(1013.25, 12.0, vapour)), *one(False, 0.658))
    assert n == pytest.approx(286.338, abs=0.001)


def test_ciddors_group_index_gives_his_phase_index():
    """N_group = d(σ·N_phase)/dσ for the wave number σ, so N_phase is its mean from 0 to σ."""
    wave_numbers = (np.arange(1000) + 0.5) / 1000 / 0.633
    group = ciddor.group_refractivity(Air(*one(1013.25, 20.0, 0.0)), 1 / wave_numbers, co2=450)
    assert group.mean() == pytest.approx(271.800, abs=0.001)


def test_ruegers_formula():
    n = Formulas.IAG_1999.refractivity(Air(*one(1000.0, 26.85, 30.0)), *one(True, np.nan))
    assert n == pytest.approx(77.6890 * 970 / 300 + 71.2952 / 10 + 375463 / 3000)


def test_the_sets_agree_in_ordinary_weather():
    random = np.random.default_rng(1)
    temperature = random.uniform(-15, 30, 200)
    vapour = humidity.giacomo(temperature) * random.uniform(0, 1, 200)
    air = Air(random.uniform(700, 1030, 200), temperature, vapour)
    for microwave, limit in ((False, 0.001), (True, 0.01)):
        carrier = np.full(200, microwave), np.full(200, 0.8)
        values = np.array([formulas.refractivity(air, *carrier) for formulas in Formulas])
        assert 0 < (np.ptp(values, axis=0) / values[0]).max() < limit


def test_only_set_2_keeps_the_wet_bulb_liquid_down_to_minus_5():
    liquid = 10 ** (7.5 * -3 / 234.3 + 0.6609) * 1013.25 / 760 - 0.5 * 900 / 755
    frozen = 10 ** (9.5 * -3 / 262.5 + 0.7857) - 0.000583 * 900
    readings = one(900.0, -2.0, -3.0)
    assert Formulas(2).psychrometry.from_wet_bulb(*readings) == pytest.approx(liquid)
    assert Formulas(3).psychrometry.from_wet_bulb(*readings) == pytest.approx(frozen)


@pytest.mark.parametrize(
    ("model", "profile"),
    [
        (PathModel.EXPONENTIAL, lambda km: 330 * np.exp(-0.136 * km)),
        (PathModel.PARABOLIC, lambda km: 333 - 43.5 * km + 2.1 * km**2),
    ],
)
@pytest.mark.parametrize("top", [500.0, 600.0, 2100.0])
def test_path_models_match_the_integral_along_the_ray(model, profile, top):
    level, radius, share = 30_000.0, 6_378_000.0, (np.arange(10_000) + 0.5) / 10_000
    heights = 500 + (top - 500) * share - 0.75 / (2 * radius) * level**2 * share * (1 - share)
    ray = Ray(*one(np.hypot(level, top - 500), 500.0, top, 0.25, radius, True))
    ends = (Air(*one(profile(height / 1000), 0.0, 0.0)) for height in (500, top))
    path = along_path(model, lambda air: air.pressure, *ends, ray)
    assert path.reported == pytest.approx(profile(heights / 1000).mean(), abs=0.05)
    assert path.sag > 0.2
