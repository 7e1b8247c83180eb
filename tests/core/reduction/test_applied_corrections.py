"""A ppm or prism constant that the instrument has applied is never applied twice."""

import pytest

from edm_plugin.reduction.reduce import reduce_distances
from edm_plugin.tables.table import Table

RAW, PRISM, PPM = 1000.0, 0.0344, 12.0
RECORDED = RAW * (1 + PPM * 1e-6) + PRISM
BOOK = {"measured_distance": RECORDED, "applied_ppm": PPM, "applied_constant": PRISM}
WEATHER = {"instrument": "TS30", "pressure": 900.0, "temperature": 25.0, "humidity": 40.0}


def reduced(row, instrument=None):
    row = {"station": "A", "target": "B", "zenith": 100.0, **row}
    tables = [given and Table({k: [v] for k, v in given.items()}) for given in (row, instrument)]
    result = reduce_distances(tables[0], None, tables[1])
    again = reduce_distances(result, None, tables[1])
    assert again["slope_distance"][0] == result["slope_distance"][0]
    return result["slope_distance"][0], result["note"][0]


def test_without_weather_the_distance_stays():
    slope, note = reduced(BOOK)
    assert slope == pytest.approx(RECORDED, abs=1e-6)
    assert "ppm is kept" in note


def test_better_weather_replaces_the_applied_ppm():
    slope, note = reduced({**BOOK, **WEATHER})
    from_raw, _ = reduced({"measured_distance": RAW, "additive_constant": PRISM, **WEATHER})
    assert slope == pytest.approx(from_raw, abs=1e-8)
    assert slope - RECORDED == pytest.approx(0.032, abs=0.001)  # Leica's formula gives 44 ppm
    assert "replaced" in note


def test_weather_without_a_known_instrument_is_reported():
    slope, note = reduced({**BOOK, **WEATHER, "instrument": ""})
    assert slope == pytest.approx(RECORDED, abs=1e-6)
    assert "name an instrument" in note


def test_a_raw_distance_falls_back_on_the_books_ppm():
    row = {"measured_distance": RAW, "applied_ppm": 0, "fallback_ppm": PPM}
    assert reduced({**row, "additive_constant": PRISM})[0] == pytest.approx(RECORDED, abs=1e-6)


@pytest.mark.parametrize(
    ("of_row", "of_instrument", "added"),
    [(PRISM, None, 0), (0.0, None, -PRISM), (None, PRISM, 0), (None, 0.0004, 0.0004)],
)
def test_the_prism_constant_counts_once(of_row, of_instrument, added):
    row = {**BOOK, "instrument": "mine", "additive_constant": of_row}
    slope, _ = reduced(row, {"id": "mine", "additive_constant": of_instrument})
    assert slope == pytest.approx(RECORDED + added, abs=1e-6)
