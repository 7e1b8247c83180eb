"""Baseline calibration against closed formulas, simulated truth and a real baseline."""

from itertools import combinations

import numpy as np
import pytest

from edm_plugin.calibration.calibrate import calibrate_baseline
from edm_plugin.calibration.settings import CalibrationSettings
from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.sheets.table_file import read_file
from edm_plugin.geodesy.ellipsoid import MEAN_RADIUS
from edm_plugin.geodesy.units import LengthUnit, Units
from edm_plugin.reduction.reduce import reduce_distances
from edm_plugin.reduction.settings import ReductionSettings
from edm_plugin.report.calibration import calibration_report
from edm_plugin.tables.table import Table

CHAINAGES = np.array([0, 50.8, 162.81, 335.9, 478.4, 559.81, 580.1])
HEIGHTS = 400 + np.array([0, 3.0, 1.0, 14.0, 6.0, 2.0, -2.0])
START, END = np.array(list(combinations(range(7), 2))).T
TRUTH = CHAINAGES[END] - CHAINAGES[START]
ALL = {"station": START, "target": END}


def flat(distances, start=START, end=END, **more):
    """The table holds the chords of these level arcs."""
    chords = 2 * MEAN_RADIUS * np.sin(np.array(distances, dtype=float) / (2 * MEAN_RADIUS))
    return Table({"station": start, "target": end, "horizontal_distance": chords, **more})


def calibrate(observations, stations=None, instruments=None, **settings):
    feedback = Feedback()
    chosen = CalibrationSettings(**settings)
    return calibrate_baseline(observations, stations, instruments, chosen, feedback), feedback


def raw_baseline(metres=1.0, ppm=0.0, prism=0.0):
    """Displayed distances with −34.4 mm, 7 ppm, 1.2 mm sin and −0.8 mm cos, and the true slopes."""
    angle = CHAINAGES / (MEAN_RADIUS + HEIGHTS.mean())
    ends = [
        (MEAN_RADIUS + HEIGHTS[pillar] + above) * np.exp(1j * angle[pillar])
        for pillar, above in ((START, 0.24), (END, 0.18))
    ]
    slope = np.abs(ends[0] - ends[1])
    group = 287.6155 + 4.8866 / 0.658**2 + 0.068 / 0.658**4
    air = 1.000286338 / (1 + 1e-6 * group * 273.15 / 1013.25 * 965 / 298.15)
    bare = slope.copy()
    for _ in range(6):
        phase = 2 * np.pi * bare / 10
        cyclic = 0.0012 * np.sin(phase) - 0.0008 * np.cos(phase)
        bare = (slope + 0.0344 - cyclic) / (air * (1 + 7e-6))
    lengths = {
        "measured_distance": bare * (1 + ppm * 1e-6) + prism,
        "certified_distance": TRUTH,
        "instrument_height": np.full(21, 0.24),
        "target_height": np.full(21, 0.18),
        "applied_constant": np.full(21, prism),
    }
    same = {"temperature": 25, "pressure": 965, "humidity": 0, "applied_ppm": ppm}
    columns = {**ALL, "instrument": ["TS60"] * 21, **{k: [v] * 21 for k, v in same.items()}}
    observations = Table({**columns, **{k: v / metres for k, v in lengths.items()}})
    return observations, Table({"id": range(7), "height": HEIGHTS / metres}), slope


def test_the_full_test_of_iso_17123_4_has_its_closed_solution():
    measured = TRUTH - 0.0013 + np.random.default_rng(1).normal(0, 0.003, 21)
    result, _ = calibrate(flat(measured))
    constant = (2 * (END - START) - 7) @ measured / 35
    assert result.additive_constant == pytest.approx(1000 * constant, abs=1e-6)
    assert result.fit.freedom == 14
    assert result.sd_additive_constant == pytest.approx(result.sigma / np.sqrt(5))
    assert result.fit.limit("constant", 0.95) == pytest.approx(2.145, abs=5e-4)
    assert result.fit.largest_sigma(1.0, 0.95) == pytest.approx(1.30, abs=5e-3)
    assert result.scale_ppm is None


def test_the_example_of_the_manual():
    distances = [50.003, 150.002, 300.004, 100.003, 250.002, 150.003]
    result, _ = calibrate(flat(distances, list("AAABBC"), list("BCDCDD")))
    assert result.findings()[0] == "Additive constant: -2.50 ± 1.06 mm (not significant)."
    assert result.sigma == pytest.approx(np.sqrt(2.25 / 2), abs=1e-3)


@pytest.mark.parametrize(
    ("unit", "ppm", "prism", "previous"),
    [
        (LengthUnit.METRES, 0, 0, None),
        (LengthUnit.METRES, 20, 0.0175, {"additive_constant": [0.02], "scale_ppm": [-30]}),
        (LengthUnit.FEET, 0, 0, {"unit_length": [5], "cyclic_sine": [0.01]}),
        (LengthUnit.METRES, 0, 0, {"nominal_frequency": [1e8], "actual_frequency": [1.00001e8]}),
    ],
)
def test_the_result_brings_raw_distances_back_to_the_truth(unit, ppm, prism, previous):
    observations, stations, slope = raw_baseline(unit.metres, ppm, prism)
    old, units = previous and Table({"id": ["ts 60"], **previous}), Units(length=unit)
    result, _ = calibrate(observations, stations, old, unit_length=10 / unit.metres, units=units)
    assert result.additive_constant == pytest.approx(-34.4 - 1000 * prism, abs=0.002)
    assert result.scale_ppm == pytest.approx(7, abs=0.005)
    assert result.fit.estimates["cyclic"].values == pytest.approx([0.0012, -0.0008], abs=2e-6)
    settings = ReductionSettings(units=units)
    reduced = reduce_distances(observations, stations, result.instruments(), settings)
    assert reduced["slope_distance"] * unit.metres == pytest.approx(slope, abs=2e-6)


def test_reduced_distances_give_the_same_total_as_raw_ones():
    observations, stations, _ = raw_baseline()
    old = Table({"id": ["other", "TS60"], "additive_constant": [0.1, -0.03], "scale_ppm": [1, 4]})
    reduced = reduce_distances(observations, stations, old)
    reduced.columns.pop("measured_distance")
    result, feedback = calibrate(reduced, stations, old, unit_length=10)
    # The phase of a slope distance is off by the air's 25 ppm: 0.013 mm at most, or 0.04 ppm.
    assert result.additive_constant == pytest.approx(-34.4, abs=0.013)
    assert result.scale_ppm == pytest.approx(7, abs=0.04)
    assert result.instruments()["additive_constant"][0] == 0.1
    assert any("include the previous" in warning for warning in feedback.warnings)


def test_what_is_not_estimated_is_applied_and_kept():
    observations, stations, slope = raw_baseline()
    observations.columns.pop("certified_distance")
    known = {"scale_ppm": 7, "unit_length": 10, "cyclic_sine": 0.0012, "cyclic_cosine": -0.0008}
    old = Table({"id": ["TS60"], **{column: [value] for column, value in known.items()}})
    result, _ = calibrate(observations, stations, old)
    reduced = reduce_distances(observations, stations, result.instruments())
    assert reduced["slope_distance"] == pytest.approx(slope, abs=2e-6)


@pytest.mark.parametrize("seed", range(20))
def test_any_names_order_and_direction_with_lines_missing(seed):
    random = np.random.default_rng(seed)
    count = random.integers(6, 16)
    chainages, names = np.cumsum(random.uniform(3, 200, count)), random.permutation(count)
    pairs = random.permutation(list(combinations(range(count), 2)))[: -(count // 2)]
    start, end = random.permuted(pairs, axis=1).T
    truth = np.abs(chainages[end] - chainages[start])
    certified = np.where(np.arange(len(truth)) < 3, truth, np.nan)
    measured = (truth - 0.03) / (1 + 5e-6)
    result, _ = calibrate(flat(measured, names[start], names[end], certified_distance=certified))
    order = [int(result.lines.pillars[index]) for index in np.argsort(result.fit.chainages)]
    assert order in (names.tolist(), names.tolist()[::-1])
    assert (result.additive_constant, result.scale_ppm) == pytest.approx((30, 5), abs=1e-3)


def test_the_tests_raise_false_alarms_at_their_stated_rate():
    random, alarms = np.random.default_rng(2), []
    for _ in range(200):
        table = flat(TRUTH + random.normal(0, 0.001, 21), certified_distance=TRUTH)
        fit = calibrate(table, unit_length=10)[0].fit
        alarms.append([fit.ratio(term) > fit.limit(term, 0.8) for term in fit.estimates])
    assert np.mean(alarms, axis=0) == pytest.approx([0.2] * 3, abs=0.085)  # 3σ


def test_what_cannot_be_determined_is_said():
    tens = np.round(CHAINAGES, -1)[END] - np.round(CHAINAGES, -1)[START]
    result, feedback = calibrate(flat(tens + 0.002), unit_length=10)
    assert "cyclic_sine" not in result.instruments().columns
    assert "Cyclic error: not determined" in feedback.warnings[0]
    result, feedback = calibrate(flat([100.002], ["A"], ["B"], certified_distance=[100]))
    assert (result.scale_ppm, result.sigma, result.sd_additive_constant) == (None, None, None)
    assert "Scale: not determined" in feedback.warnings[0]
    assert "nan" not in calibration_report(result, feedback)


def test_a_gross_error_is_named():
    measured = TRUTH + np.random.default_rng(3).normal(0, 0.0005, 21) + 0.01 * (np.arange(21) == 8)
    _, feedback = calibrate(flat(measured, sd_distance=[0.5] * 21))
    assert "scatter more" in feedback.warnings[0]
    assert "rows 9: The residual is suspect" in feedback.warnings[1]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (flat([10, 20], list("AB"), list("BC")), "cannot be determined"),
        (flat([10, 20], list("AC"), list("BD")), "No distance ties"),
        (flat([10, 20], list("AB"), list("BB")), "row 2.*same point"),
        (flat([10, -20], list("AB"), list("BC")), "row 2.*not positive"),
        (flat([None], ["A"], ["B"]), "no enabled row"),
        (flat(TRUTH, instrument=["TS60"] * 20 + ["TS16"]), "row 21.*more than one"),
        (flat(TRUTH, certified_distance=TRUTH / 0.3048), "far from the measured"),
        (flat([9, 9], list("AB"), list("BA"), certified_distance=[9, 9.1]), "differs from another"),
        (flat(TRUTH, additive_constant=[0] * 20 + [0.03]), "row 21.*rows differ"),
        (
            Table({**ALL, "measured_distance": TRUTH, "pressure": [965] * 21}),
            "row 1.*no instrument is named",
        ),
    ],
)
def test_bad_input_is_refused(table, message):
    with pytest.raises(InputError, match=message):
        calibrate(table)


@pytest.mark.parametrize("column", ["measured_distance", "slope_distance", "mark_distance"])
@pytest.mark.parametrize(
    "stations", [None, Table({"id": range(7), "east": CHAINAGES, "north": CHAINAGES * 0})]
)
def test_bare_distances_are_enough(column, stations):
    table = Table({**ALL, column: (TRUTH - 0.0034) / (1 + 8e-6), "certified_distance": TRUTH})
    result, feedback = calibrate(table, stations, instrument="Ours")
    assert (result.additive_constant, result.scale_ppm) == pytest.approx((3.4, 8), abs=1e-3)
    assert result.instruments()["id"].tolist() == ["Ours"]
    log = "".join(feedback.warnings)
    assert "taken as level" in log
    assert ("air is not corrected for" in log) == (column == "measured_distance")


def test_an_instrument_without_a_name_finds_its_previous_calibration():
    old = Table({"id": ["EDM"], "additive_constant": [0.03]})
    result, _ = calibrate(flat(TRUTH - 0.001), None, old)
    assert result.instruments()["additive_constant"] == pytest.approx([0.031], abs=1e-8)


def test_a_row_without_a_distance_is_named_and_a_disabled_one_is_not_read():
    distances = ["lost", None, *(TRUTH[2:] - 0.002)]
    table = Table({**ALL, "grid_distance": distances, "enabled": [0] + [1] * 20})
    result, feedback = calibrate(table)
    assert result.additive_constant == pytest.approx(2)
    assert "rows 2: Not used" in feedback.warnings[0]
    assert "nan" not in calibration_report(result, feedback)


def test_a_pillar_without_height_is_refused():
    with pytest.raises(InputError, match="no height: 6"):
        calibrate(flat(TRUTH), Table({"id": range(6), "height": HEIGHTS[:6]}))


@pytest.mark.parametrize("levelled", [True, False])
def test_a_real_baseline_agrees_with_plain_least_squares(shared, levelled):
    observations, levels = (
        read_file(str(shared / "data/baseline" / name), Feedback(), {}, [])
        for name in ("observations.csv", "levels.csv")
    )
    result, feedback = calibrate(observations, levels if levelled else None)
    start, end = (observations.numbers(column).astype(int) - 1 for column in ("station", "target"))
    heights = levels.numbers("height") * levelled
    rise = heights[end] - heights[start] + 0.005
    level = np.sqrt(observations.numbers("slope_distance") ** 2 - rise**2)
    spans = (np.eye(6)[end] - np.eye(6)[start]) * np.sign(end - start)[:, None]
    solution = np.linalg.lstsq(np.column_stack([spans[:, 1:], -np.ones(40)]), level, rcond=None)[0]
    assert result.additive_constant == pytest.approx(1000 * solution[-1], abs=0.005)
    assert any("taken as level" in warning for warning in feedback.warnings) != levelled
    assert any("Repeated readings" in warning for warning in feedback.warnings)


def test_names_stay_text_in_the_report():
    names = np.array([f"<i>{number}" for number in range(7)])
    report = calibration_report(*calibrate(flat(TRUTH, names[START], names[END]), unit_length=10))
    assert "<i>" not in report
    assert report.count("<svg") == 2
