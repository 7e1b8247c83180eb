import numpy as np
import pytest

import edm_plugin
from edm_plugin.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")

CYCLIC = {"unit_length": 10.0, "cyclic_sine": 0.002, "cyclic_cosine": -0.001}
SIGHTING = {
    "station": "A", "target": "B", "instrument": "TS30", "measured_distance": 1001.25,
    "zenith": 99.0, "pressure": 990.0, "temperature": 10.0, "humidity": 50.0,
}  # fmt: skip


def reduce_one(cyclic=CYCLIC, options=(), **changes):
    row = {name: [value] for name, value in {**SIGHTING, **changes}.items()}
    instruments = {name: [value] for name, value in {"id": "TS30", **cyclic}.items()}
    return edm_plugin.reduce_distances(row, None, instruments, **dict(options))


def test_the_example_of_the_docs():
    result, plain = reduce_one(), reduce_one({})
    assert result["cyclic_correction"][0] == pytest.approx(0.001 / np.sqrt(2), abs=1e-12)
    assert plain["cyclic_correction"][0] == 0
    change = result["slope_distance"] - plain["slope_distance"]
    assert change[0] == pytest.approx(0.00071, abs=5e-6)
    assert "Cyclic error" in result.report()
    assert "Cyclic error" not in plain.report()


def test_the_phase_ignores_what_the_instrument_applied():
    shown = 1001.25 * (1 + 80e-6) - 0.0344
    result = reduce_one(measured_distance=shown, applied_ppm=80, applied_constant=-0.0344)
    assert result["cyclic_correction"][0] == pytest.approx(0.001 / np.sqrt(2), abs=1e-12)


def test_all_three_columns_are_in_the_length_unit():
    result = reduce_one(options={"length_unit": 1})
    assert result["cyclic_correction"][0] == pytest.approx(0.001 / np.sqrt(2), abs=1e-12)


def test_one_amplitude_is_enough():
    result = reduce_one({"unit_length": 5.0, "cyclic_sine": 0.002})
    assert result["cyclic_correction"][0] == pytest.approx(0.002, abs=1e-12)


@pytest.mark.parametrize("column", ["slope_distance", "travel_time"])
def test_other_distances_say_that_they_go_without(column):
    result = reduce_one(measured_distance=np.nan, **{column: 1001.25})
    assert "cyclic correction is not applied" in result["note"][0]
    assert not abs(result["cyclic_correction"][0]) > 0


@pytest.mark.parametrize(
    ("cyclic", "message"),
    [
        ({"cyclic_cosine": 0.001}, "needs a unit_length"),
        ({**CYCLIC, "unit_length": 0.0}, "not positive"),
        ({**CYCLIC, "cyclic_sine": 2.0}, "too large"),
    ],
)
def test_wrong_constants_are_refused(cyclic, message):
    with pytest.raises(InputError, match=message):
        reduce_one(cyclic)
