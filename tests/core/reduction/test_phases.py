"""Phase readings against the papers and simulated distances."""

import numpy as np
import pytest

from edm_plugin.errors import InputError
from edm_plugin.reduction.phases import PRESETS, PhaseSettings, PhaseUnit, resolve_phases
from edm_plugin.tables.table import Table

GEODIMETER_6, NASM_2A = (preset.unit_lengths for preset in PRESETS)
SD_6, SD_2A = (preset.sd_phase for preset in PRESETS)


def readings(distances, lengths, noise=0.0, **more):
    each = np.array(distances, dtype=float)[:, None] + noise
    return Table({**{f"phase_{n}": r for n, r in enumerate((each % lengths).T, 1)}, **more})


def test_the_unit_lengths_are_those_of_the_papers():
    assert pytest.approx((2.500, 2.494, 2.381), abs=5e-4) == GEODIMETER_6
    # The first is printed as 7.4927398, but the paper's own example needs 7.4925398.
    assert pytest.approx((7.4925398, 7.4552621, 7.2746310), abs=1e-7) == NASM_2A


def test_the_worked_example_of_deichl_and_fischer():
    rest = 2 * 0.8030 + 1.1413 + 0.0075
    table = Table({"phase_1": [rest], "approximate_distance": [9548], "tolerance": [1]})
    result = resolve_phases(table, PhaseSettings(NASM_2A))
    assert result["cycles_1"][0] == 1274
    assert result["measured_distance"][0] == pytest.approx(9548.2430 + 0.0075, abs=1e-4)


def test_the_example_of_the_manual():
    cells = {"phase_1": 2.067, "phase_2": 0.115, "phase_3": 1.234, "approximate_distance": 1200}
    table = Table({**{k: [v, v] for k, v in cells.items()}, "tolerance": [100, 1100]})
    result = resolve_phases(table, PhaseSettings(GEODIMETER_6, sd_phase=SD_6))
    assert result["measured_distance"][0] == pytest.approx(1234.567, abs=5e-4)
    assert [result[f"cycles_{n}"][0] for n in (1, 2, 3)] == [493, 495, 518]
    assert np.isnan(result["measured_distance"][1])
    assert "ambiguous; 3 candidates fit: 234.557, 1234.567, 2234.577." in result["note"][1]


@pytest.mark.parametrize(
    ("lengths", "sd", "most_unresolved"),
    [
        (GEODIMETER_6, SD_6, 0.002),
        (NASM_2A, SD_2A, 0.002),
        ((1000.0, 10.0), 0.001, 0.002),
        ((1000.0, 10.0), 0.002, 1),
    ],
)
def test_noisy_readings_never_give_a_wrong_distance(lengths, sd, most_unresolved):
    random = np.random.default_rng(4)
    truth = random.uniform(100, 25_000, 1000)
    truth[:100] = np.round(truth[:100] / lengths[0] + 1) * lengths[0]  # readings that wrap
    noise = random.normal(0, sd, (1000, len(lengths))) * lengths
    near = truth + random.uniform(-99, 99, 1000)
    table = readings(truth, lengths, noise, approximate_distance=near)
    found = resolve_phases(table, PhaseSettings(lengths, sd_phase=sd))["measured_distance"]
    assert not (np.abs(found - truth) > 5 * sd * min(lengths)).any()
    assert np.isnan(found).mean() <= most_unresolved


@pytest.mark.parametrize(("unit", "full"), [(1, 1), (2, 360), (3, 400)])
def test_readings_as_parts_of_a_cycle(unit, full):
    table = Table({"phase_1": [0.3456 * full], "phase_2": [0.123 * full]})
    settings = PhaseSettings((10, 1000), phase_unit=PhaseUnit(unit), sd_phase=0.001, longest=1000)
    assert resolve_phases(table, settings)["measured_distance"][0] == pytest.approx(
        123.456, abs=1e-4
    )


def test_a_misreading_fits_nothing_and_a_second_run_changes_nothing():
    more = {"approximate_distance": [500], "tolerance": [1], "note": ["windy"]}
    table = readings([500], GEODIMETER_6, np.array([0, 0.5, 0]), measured_distance=[1], **more)
    result = resolve_phases(table, PhaseSettings(GEODIMETER_6))
    assert np.isnan(result["measured_distance"][0])
    assert result["note"][0].startswith("windy | EDM phases: No distance from 499.0 m")
    assert resolve_phases(result, PhaseSettings(GEODIMETER_6))["note"][0] == result["note"][0]


def test_rows_without_readings_pass_through():
    table = Table({"phase_1": [None, 1], "measured_distance": [12.5, 7], "enabled": [1, 0]})
    assert resolve_phases(table, PhaseSettings(NASM_2A))["measured_distance"].tolist() == [12.5, 7]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"reading": [1]}, "no column “phase_1”"),
        ({"phase_1": [250]}, "row 1.*over two unit lengths"),
        ({"phase_4": [1]}, "has no unit length"),
        ({"phase_1": [1], "tolerance": [-1]}, "negative"),
        ({"phase_1": [1], "approximate_distance": [1], "tolerance": [1e9]}, "too many"),
    ],
)
def test_bad_input_is_refused(columns, message):
    with pytest.raises(InputError, match=message):
        resolve_phases(Table(columns), PhaseSettings(GEODIMETER_6))


def test_a_disabled_row_is_not_read():
    cells = {"phase_1": ["lost", 4.567], "approximate_distance": [-1, 1234], "enabled": [0, 1]}
    result = resolve_phases(Table(cells), PhaseSettings((10.0,), tolerance=2))
    assert result["measured_distance"] == pytest.approx([np.nan, 1234.567], nan_ok=True)
    assert result["phase_1"][0] == "lost"
