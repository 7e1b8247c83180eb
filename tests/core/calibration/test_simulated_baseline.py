"""A baseline with known chainages and a known instrument, through to the report."""

import re

import numpy as np
import pytest

import edm_plugin as edm
from support.earth import SPHERE

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")
CHAINAGES = np.array([0, 20.8, 62.1, 135.9, 278.4, 359.3, 384.7])
START, END = np.triu_indices(7, 1)
TRUTH = CHAINAGES[END] - CHAINAGES[START]
LINES = {"station": START, "target": END}


def figures(result, label):
    """The numbers in the report's table row that begins with `label`."""
    rows = re.findall(r"<tr>.*?</tr>", result.report(), re.DOTALL)
    rows = [re.findall(r"<td[^>]*>(.*?)</td>", row) for row in rows]
    cells = next(row for row in rows if row and row[0].startswith(label))
    return [float(cell.replace("−", "-") or "nan") for cell in cells[1:]]


def test_the_report_has_the_true_chainages():
    pillars = np.array([f"pillar {number}" for number in range(7)])
    lines = {"station": pillars[START], "target": pillars[END], "horizontal_distance": TRUTH + 0.03}
    result = edm.calibrate_baseline(lines)
    assert [figures(result, name)[0] for name in pillars] == pytest.approx(CHAINAGES, abs=1e-4)


def test_a_constant_is_tested_against_zero_and_against_the_previous_one():
    errors = np.random.default_rng(0).normal(0, 1, 21)
    lines = {"certified_distance": [100] * 21, "horizontal_distance": 100 + errors / 1000}
    result = edm.calibrate_baseline(
        {"station": ["A"] * 21, "target": ["B"] * 21, **lines},
        instrument_table={"id": ["own"], "additive_constant": [0.002]},
        instrument="own",
    )
    change, sd = -errors.mean(), errors.std(ddof=1) / np.sqrt(21)
    expected = [2 + change, sd, 2, 2.086, (2 + change) / sd, abs(change) / sd]  # t(20) at 95 %
    assert figures(result, "Additive constant") == pytest.approx(expected, abs=0.006)


def test_the_cyclic_error_follows_the_distance_before_the_previous_constant():
    displayed = TRUTH
    for _ in range(5):
        displayed = TRUTH - 0.034 - 0.002 * np.sin(2 * np.pi * displayed / 1.5)
    found = edm.calibrate_baseline(
        {**LINES, "horizontal_distance": displayed + 0.034},
        instrument_table={"id": ["own"], "additive_constant": [0.034]},
        instrument="own",
        unit_length=1.5,
    ).instruments
    columns = ("additive_constant", "cyclic_sine", "cyclic_cosine")
    assert [found.numbers(name)[0] for name in columns] == pytest.approx(
        [0.034, 0.002, 0], abs=1e-6
    )


def test_level_pillars_with_unequal_heights_of_instrument_and_target():
    rays = (SPHERE + 0.2) * np.exp(1j * TRUTH / SPHERE) - (SPHERE + 1.7)
    heights = {"instrument_height": [1.7] * 21, "target_height": [0.2] * 21}
    result = edm.calibrate_baseline({**LINES, **heights, "slope_distance": np.abs(rays) - 0.005})
    assert result.additive_constant == pytest.approx(5, abs=0.05)
