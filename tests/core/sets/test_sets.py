"""Means of faces and rounds, against simulated truth and the formulas of ISO 17123-3."""

import numpy as np
import pytest

from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.geodesy.units import GON, AngleUnit, LengthUnit, Units
from edm_plugin.sets.means import Means
from edm_plugin.sets.settings import MeanSettings
from edm_plugin.tables.table import Table

DIRECTIONS = np.array([399.9999, 71.2345, 200.0001, 310.5])
ZENITHS = np.array([99.1, 70.4, 101.7, 120.2])
LENGTHS = np.array([120.0, 340.5, 88.25, 610.75])
C, I = 0.012, -0.007  # noqa: E741


def book(rounds=4, noise=0.0, seed=0, turn=50.0, station="S", numbered=True):
    random, rows = np.random.default_rng(seed), []
    for number in range(rounds):
        for sign in (1, -1):
            for target in range(4)[::sign]:
                errors = noise * random.normal(size=3)
                direction = DIRECTIONS[target] + number * turn + errors[0] + 100 - 100 * sign
                direction += sign * C / np.sin(ZENITHS[target] * GON)
                rows.append(
                    {
                        "station": station,
                        "target": "ABCD"[target],
                        "set": number + 1 if numbered else "",
                        "direction": direction % 400,
                        "zenith": (sign * ZENITHS[target] + I + errors[1]) % 400,
                        "slope_distance": LENGTHS[target] + errors[2],
                    }
                )
    return rows


def means(rows, feedback=None, **settings):
    names = dict.fromkeys(name for row in rows for name in row)
    table = Table({name: [row.get(name) for row in rows] for name in names})
    return Means(table, MeanSettings(**settings), feedback)


def angle_errors(output):
    target = np.array(["ABCD".index(name) for name in output["target"]])
    errors = output["direction"] - DIRECTIONS[target]
    return (errors - errors[0] + 200) % 400 - 200, output["zenith"] - ZENITHS[target]


@pytest.mark.parametrize("numbered", [True, False])
@pytest.mark.parametrize("turn", [0, 50, 100.003])
def test_exact_readings_give_the_truth(numbered, turn):
    result = means(book(numbered=numbered, turn=turn))
    assert result.output["direction"] == pytest.approx(DIRECTIONS, abs=1e-9)
    assert result.output["zenith"] == pytest.approx(ZENITHS, abs=1e-9)
    assert result.setups()["collimation"] == pytest.approx([C * 1000])
    assert result.setups()["index_error"] == pytest.approx([I * 1000])
    assert result.setups()["rounds"].tolist() == [4]
    assert result.output["sd_distance"] == pytest.approx(1.0)


def test_complete_rounds_follow_the_standard():
    rows = book(rounds=3, noise=3e-4)
    read = np.array([row["direction"] for row in rows]).reshape(3, 2, 4)
    both = read[:, 0] + ((read[:, 1, ::-1] - read[:, 0]) % 400 - 200) / 2
    reduced = (both - both[:, :1]) % 400
    differences = reduced.mean(axis=0) - reduced
    residuals = differences - differences.mean(axis=1, keepdims=True)
    s = 1000 * np.sqrt((residuals**2).sum() / 6)
    result = means(rows)
    output = result.output["direction"]
    assert (output - output[0]) % 400 == pytest.approx(reduced.mean(axis=0), abs=1e-9)
    assert result.setups()["f_direction"].tolist() == [6]
    assert result.setups()["s_direction"] == pytest.approx([s * np.sqrt(2)])
    assert result.output["sm_direction"] == pytest.approx(s / np.sqrt(3))
    floor = 0.3 / LENGTHS / GON
    assert result.output["sd_direction"] == pytest.approx(np.fmax(s / np.sqrt(3), floor), 1e-4)


@pytest.mark.parametrize("seed", range(20))
def test_incomplete_rounds_and_single_faces_are_unbiased(seed):
    kept = np.random.default_rng(seed).random(32) > 0.3
    result = means([row for row, keep in zip(book(), kept) if keep])
    assert np.abs(angle_errors(result.output)).max() < 1e-9
    assert set(result.readings()["status"]) == {"ok"}


@pytest.mark.parametrize("seed", range(30))
def test_a_blunder_is_named_and_left_out(seed):
    random, rows, log = np.random.default_rng(seed), book(3, 2e-4, seed), Feedback()
    row, column = random.integers(24), ("direction", "zenith", "slope_distance")[seed % 3]
    rows[row][column] += random.choice([0.01, 1, 10] if seed % 3 else [0.01, 1, 200])
    rows[row][column] %= 1000 if seed % 3 else 400
    result = means(rows, feedback=log)
    assert np.flatnonzero(result.readings()["status"] != "ok").tolist() == [row]
    assert f"row {row + 1}," in log.warnings[0]
    assert np.abs(angle_errors(result.output)).max() < 6e-4
    assert result.output["slope_distance"] == pytest.approx(LENGTHS, abs=6e-4)


def test_standard_deviations_match_the_true_errors():
    rows = [row for n in range(300) for row in book(3, 1e-3, n, station=f"S{n}")]
    result = means(rows)
    errors = 1000 * angle_errors(result.output)[1]
    assert np.std(errors) == pytest.approx(6**-0.5, rel=3 / np.sqrt(2 * len(errors)))
    assert np.mean(result.output["sm_zenith"]) == pytest.approx(6**-0.5, rel=0.05)
    assert np.mean(result.output["sm_direction"]) == pytest.approx(6**-0.5, rel=0.05)
    assert np.mean(result.readings()["status"] != "ok") < 0.002


def test_set_ups_on_one_station_are_not_mixed():
    again = [{**row, "direction": (row["direction"] + 33) % 400} for row in book(2)]
    output = means(book(2) + book(2, station="T") + again).output
    assert output["set"].tolist() == output["setup"].tolist() == [1] * 4 + [2] * 4 + [3] * 4
    assert output["direction"][8:] == pytest.approx((DIRECTIONS + 33) % 400)


def test_a_height_that_is_written_once_does_not_split_the_set_up():
    rows = book(2)
    rows[1]["instrument_height"] = 1.6
    assert set(means(rows).output["set"]) == {1}


def test_a_new_target_height_gets_a_row_without_a_second_direction():
    rows = [{**row, "target_height": 1.5} for row in book(2)]
    for row in (rows[8], rows[15]):
        row.update(target_height=2.0, zenith=row["zenith"] + np.sign(row["zenith"] - 200) * 0.26)
    output = means(rows).output
    assert output["zenith"] == pytest.approx([*ZENITHS, ZENITHS[0] - 0.26])
    assert np.isnan(output["direction"]).tolist() == [False] * 4 + [True]


def test_no_row_is_lost():
    rows = book(1)
    rows.append({"station": "S", "target": "P", "direction": 10 + C, "zenith": 100 + I, "my": "x"})
    rows.append({"station": "S", "target": "A", "direction": 5, "zenith": 300, "enabled": 0})
    rows.append({"station": "S", "target": "A", "height_difference": 1.25})
    output = means(rows).output
    assert output["readings"].tolist() == [2, 2, 2, 2, 1, 1, 1]
    assert output["direction"][4:6] == pytest.approx([10, 5])
    assert output["zenith"][4:6] == pytest.approx([100, 300])
    assert np.isnan(output["sd_direction"][4])
    assert (output["my"][4], output["enabled"][5], output["height_difference"][6]) == ("x", 0, 1.25)


def test_a_bad_closing_sight_does_not_turn_the_points_after_it():
    sights = [("A", 0), ("P", 10), ("A", 3), ("Q", 20)]
    log = Feedback()
    rows = [{"station": "S", "target": name, "direction": value} for name, value in sights]
    output = means(rows, feedback=log).output
    assert output["direction"] == pytest.approx([np.nan, 10, 20], nan_ok=True)
    assert "contradict" in log.warnings[0]


def test_faces_are_found_without_zenith_angles():
    rows = [{**row, "zenith": None} for row in book(3, numbered=False)]
    assert means(rows).output["direction"] == pytest.approx(DIRECTIONS, abs=1e-9)


def test_weather_follows_the_distances_and_constants_are_kept_apart():
    rows = [
        {"station": "S", "target": "A", "measured_distance": d, "applied_ppm": ppm,
         "temperature": ppm + 12, "applied_constant": constant}
        for d, ppm, constant in
        [(100.001, 2, 0), (100.002, 4, 0), (100.003, 6, 0), (101, 20, 0), (100.036, 4, 0.0344)]
    ]  # fmt: skip
    output = means(rows).output
    assert output["measured_distance"] == pytest.approx([100.002, 100.036], abs=1e-9)
    assert output["applied_ppm"].tolist() == [4, 4]
    assert output["temperature"].tolist() == [16, 16]


def test_sexagesimal_angles_are_averaged_across_a_minute():
    rows = [{"station": 1, "target": 2, "hz": hz} for hz in (359.5958, 180.0004)]
    output = means(rows, units=Units(AngleUnit.DMS, LengthUnit.FEET)).output
    assert output["direction"] == pytest.approx([0.0001], abs=1e-9)


@pytest.mark.parametrize(("slip", "status"), [(0, "ok"), (0.5, "suspect")])
def test_forward_and_back_agree_on_a_sphere(slip, status):
    radius, angle, rows = 6371000, 2000 / 6371000, []
    for ends, here, there in (("AB", 401.5, 701.3), ("BA", 701.6, 401.2)):
        across = (radius + there) * np.sin(angle)
        up = (radius + there) * np.cos(angle) - radius - here
        rows.append(
            {
                "station": ends[0],
                "target": ends[1],
                "zenith": (np.arctan2(across, up) - 0.13 * angle / 2) / GON,
                "slope_distance": np.hypot(across, up),
                "instrument_height": here % 100,
                "target_height": there % 100 + slip * (ends == "AB"),
            }
        )
    differences = means(rows).differences
    assert differences["height_misclosure"] == pytest.approx([-1000 * slip], abs=0.1)
    assert differences["distance_misclosure"] == pytest.approx([0], abs=0.1)
    assert differences["height_difference"] == pytest.approx([300 - slip / 2], abs=1e-4)
    assert differences["status"].tolist() == [status]


def test_a_bad_cell_is_named():
    with pytest.raises(InputError, match=r"row 1, column “zenith”"):
        means([{"station": "S", "target": "A", "zenith": -3}])


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.filterwarnings("error")
def test_any_table_keeps_all_its_rows(seed):
    random = np.random.default_rng(seed)
    choices = {
        "station": ["S", "S", "S", "T", ""],
        "target": ["S", "T", "A", "B", ""],
        "set": ["", "1", "2"],
        "direction": [np.nan, 0, 200, 399.9999, 17],
        "zenith": [np.nan, 0, 100, 300.001],
        "slope_distance": [np.nan, 10, 10.001, 50],
        "target_height": [np.nan, 1.5],
        "enabled": [1, 1, 1, 0],
    }
    result = Means(Table({name: random.choice(some, seed) for name, some in choices.items()}))
    assert result.output["readings"].sum() == len(result.readings()) == seed
    assert not (result.output["sd_direction"] <= 0).any()
