from pathlib import Path

import numpy as np
import pytest

import edm_plugin as edm
from edm_plugin.geodesy.atmosphere.air import Air
from edm_plugin.geodesy.atmosphere.path import PathModel, Ray, along_path
from edm_plugin.geodesy.atmosphere.refractivity import Formulas, iag_1999, rueger_2002
from edm_plugin.reduction.settings import ReductionSettings
from support.reference import DATA

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")

PAGE = Path(__file__).resolve().parents[3] / "docs/reference/soundings.md"
TABLE_6_3 = {
    "Rietmüli": (329.1, -59.1, 12.6),
    "Banriet": (327.9, -60.9, 14.2),
    "Burg": (313.8, -46.0, 6.5),
    "Schwendi": (330.6, -56.3, 9.5),
}
LINE = {
    "station": "A", "target": "B", "instrument": "DI50", "measured_distance": 20_000.0,
    "pressure": 955.0, "temperature": 10.0, "humidity": 60.0,
    "target_pressure": 899.0, "target_temperature": 7.0, "target_humidity": 60.0,
}  # fmt: skip
STATIONS = {"id": ["A", "B"], "height": [500.0, 1000.0]}
PROFILE = {
    "sounding": "one", "b": -59.1, "c": 12.5, "carrier": "microwave",
    "min_height": 408.0, "max_height": 1009.0,
}  # fmt: skip


def rows(base, *changes):
    merged = [{**base, **change} for change in changes or [{}]]
    return {name: [row.get(name) for row in merged] for name in merged[0]}


def reduce(lines=None, soundings=None, stations=STATIONS, **options):
    options = {"path_model": 2, **options}
    return edm.reduce_distances(
        lines or rows(LINE), stations, soundings=soundings or rows(PROFILE), **options
    )


def ascent(count=8, **changes):
    heights = np.linspace(400, 1800, count)
    return {
        "height": heights,
        "pressure": 1013 * np.exp(-heights / 8300),
        "temperature": 15 - 0.0065 * heights,
        "vapour_pressure": 10 * np.exp(-heights / 2000),
        **changes,
    }


def test_heerbrugg_matches_table_6_3_and_the_manual():
    fits = edm.fit_sounding(DATA / "heerbrugg/soundings.csv", formulas=2)
    assert fits["sounding"].tolist() == list(TABLE_6_3)
    found = np.column_stack([fits[name] for name in "abc"])
    assert np.abs(found - list(TABLE_6_3.values())).max() < 0.2
    assert fits["readings"].tolist() == [21, 12, 13, 11]
    assert (fits["min_height"][0], fits["max_height"][0]) == (408, 1009)
    page = PAGE.read_text(encoding="utf-8")
    for name, values, sd in zip(TABLE_6_3, found, fits["sd_c"]):
        assert " | ".join([name, *(f"{value:.1f}" for value in (*values, sd))]) in page


@pytest.mark.parametrize("carrier", [0, 1])
def test_fit_and_precision_agree_with_polyfit(carrier):
    readings = ascent(30)
    readings["temperature"] += np.random.default_rng(1).normal(0, 0.5, 30)
    air = Air(*(readings[name] for name in Air._fields))
    values = iag_1999(air, 0.85) if carrier else rueger_2002(air)
    expected, covariance = np.polyfit(readings["height"] / 1000, values, 2, cov=True)
    fit = edm.fit_sounding(readings, carrier=carrier, wavelength=0.85)
    assert [fit[name][0] for name in "cba"] == pytest.approx(expected)
    assert [fit[f"sd_{name}"][0] for name in "cba"] == pytest.approx(np.sqrt(np.diag(covariance)))
    assert fit["carrier"][0] == ("microwave", "light")[carrier]


def test_feet_and_disabled_readings_leave_the_profile_alone():
    readings = ascent()
    other = {name: [*values, "lost"] for name, values in readings.items()}
    other.update(height=[*(readings["height"] / 0.3048), 99_000], enabled=[1] * 8 + [0])
    fit = edm.fit_sounding(other, length_unit=1)
    assert fit["c"] == pytest.approx(edm.fit_sounding(readings)["c"])
    assert fit["max_height"][0] == pytest.approx(1800 / 0.3048)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"height": [400, 400, 900, 900]}, "fewer than three heights"),
        ({"height": [400, 900, None, 1800]}, "row 3, column “height”: the cell is empty"),
        ({"height": [400, 900, 1300, 18_000]}, "row 4.*beyond 9 km"),
        ({"pressure": [960, 91, 860, 810]}, "row 2, column “pressure”.*impossible"),
        ({"vapour_pressure": [8, 6, None, 4]}, "row 3.*microwaves need"),
        ({"sounding": ["a", "a", "a", ""]}, "row 4, column “sounding”"),
        ({"enabled": [0] * 4}, "no readings"),
    ],
)
def test_bad_readings_are_refused(changes, message):
    with pytest.raises(edm.InputError, match=message):
        edm.fit_sounding(ascent(4, **changes))


def test_a_wavelength_in_nanometres_is_refused():
    with pytest.raises(edm.InputError, match="no wavelength"):
        edm.fit_sounding(ascent(), carrier=1, wavelength=658)


def test_three_readings_have_no_precision_and_say_so():
    with pytest.warns(edm.EdmWarning, match="no precision"):
        assert np.isnan(edm.fit_sounding(ascent(3))["sd_c"][0])


def test_the_example_of_the_manual():
    result = reduce()
    usual, mean = (edm.reduce_distances(rows(LINE), STATIONS, path_model=m) for m in (2, 1))
    assert (usual["refractivity"] - mean["refractivity"])[0] == pytest.approx(0.07, abs=0.005)
    assert (result["refractivity"] - mean["refractivity"])[0] == pytest.approx(-0.36, abs=0.005)
    longer = result["slope_distance"] - usual["slope_distance"]
    assert longer[0] == pytest.approx(0.0087, abs=5e-5)
    assert result["note"][0] == ""
    assert "-59.10" in result.report().replace("−", "-")
    assert "SOUNDINGS" in result.report()


def test_a_fitted_sounding_gives_the_mean_of_the_air_that_it_measured():
    share = (np.arange(2000) + 0.5) / 2000
    heights = 500 + 1200 * share - 0.75 * 30_000**2 / (2 * 6_371_000) * share * (1 - share)

    def air(height):
        return Air(1013 * np.exp(-height / 8300), 15 - 0.0065 * height, 10 * np.exp(-height / 2000))

    line = {**LINE, "measured_distance": np.hypot(30_000, 1200), **air(500.0)._asdict()}
    line.update({f"target_{name}": value for name, value in air(1700.0)._asdict().items()})
    stations = {**STATIONS, "height": [500.0, 1700.0]}
    truth = rueger_2002(air(heights)).mean()
    result = reduce(rows(line), edm.fit_sounding(ascent()), stations)
    usual = edm.reduce_distances(rows(line), stations, path_model=2)
    assert abs(result["refractivity"][0] - truth) < 0.02 < abs(usual["refractivity"][0] - truth) / 5


def test_a_soundings_heights_count_from_the_geoid():
    lifted = reduce(stations={**STATIONS, "geoid_undulation": [50.0, 50.0]})
    assert lifted["refractivity"] == pytest.approx(reduce()["refractivity"], abs=1e-9)
    assert "extrapolated" not in lifted["note"][0]


def test_each_row_takes_the_sounding_that_it_names():
    names = ["one", "two", "", "three", "laser"]
    soundings = rows(
        PROFILE,
        {},
        {"sounding": "two", "b": -43.5, "c": 2.1},
        {"sounding": "laser", "carrier": "light"},
    )
    result = reduce(rows(LINE, *({"sounding": name} for name in names)), soundings)
    usual = edm.reduce_distances(rows(LINE), STATIONS, path_model=2)["slope_distance"][0]
    assert result["slope_distance"][:3].tolist() == [reduce()["slope_distance"][0], usual, usual]
    assert np.isnan(result["slope_distance"][3:]).all()
    for note, words in zip(result["note"][2:], ("usual profile", "not known", "other carrier")):
        assert words in note


@pytest.mark.parametrize(
    ("heights", "length", "beyond"),
    [([500.0, 1100.0], 20_000.0, 91), ([410.0, 410.0], 40_000.0, 22)],
    ids=["an end above", "the sag below"],
)
def test_extrapolation_is_noted(heights, length, beyond):
    lines = rows(LINE, {"measured_distance": length})
    note = reduce(lines, stations={**STATIONS, "height": heights})["note"][0]
    assert "extrapolated" in note
    assert f"by {beyond} m." in note


def test_a_sounding_that_goes_unused_is_never_silent():
    one_end = rows(LINE, {"target_pressure": None, "target_temperature": None})
    assert "sounding is not used" in reduce(one_end)["note"][0]
    assert "sounding is not used" in reduce(stations=None)["note"][0]
    assert "No sounding is used" in reduce(path_model=0).warnings[0]
    named = edm.reduce_distances(rows(LINE, {"sounding": "one"}), STATIONS, path_model=2)
    assert "No sounding is used" in named.warnings[0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ([{}, {"sounding": "two"}], "names one of: one, two"),
        ([{}, {}], "duplicate"),
        ([{"c": None}], "column “c”"),
        ([{"carrier": ""}], "column “carrier”"),
    ],
)
def test_bad_soundings_are_refused(changes, message):
    with pytest.raises(edm.InputError, match=message):
        reduce(soundings=rows(PROFILE, *changes))


@pytest.mark.parametrize("model", PathModel)
def test_a_plain_number_chooses_the_same_model(model):
    ray = Ray(*(np.array([x]) for x in (30_000.0, 500.0, 2000.0, 0.25, 6_371_000.0, True)))
    ends = [Air(*np.array([air]).T) for air in ((955.0, 10.0, 8.0), (795.0, 0.0, 4.0))]
    assert along_path(int(model), rueger_2002, *ends, ray) == along_path(
        model, rueger_2002, *ends, ray
    )
    settings = ReductionSettings(path_model=int(model), formulas=2)
    assert settings.path_model is model
    assert settings.formulas is Formulas.BARRELL_SEARS
    with pytest.raises(ValueError, match="PathModel"):
        along_path(4, rueger_2002, *ends, ray)
