"""Means of correlated distances, against Deichl and Fischer and against simulated errors."""

import numpy as np
import pytest

from edm_plugin import sample
from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.sheets.csv_file import read_csv
from edm_plugin.geodesy.atmosphere.refractivity import Formulas
from edm_plugin.geodesy.units import LengthUnit, Units
from edm_plugin.long_lines.combine import combine_distances
from edm_plugin.long_lines.correlations import COLUMNS, Preset
from edm_plugin.long_lines.settings import CombineSettings
from edm_plugin.reduction.reduce import reduce_distances
from edm_plugin.reduction.settings import ReductionSettings
from edm_plugin.tables.table import Table
from support.reference import DATA

DAY, WEEK, YEAR = "1960-06-23", "1960-06-30", "1961-06-23"


def side(count, **columns):
    usual = {"station": "A", "target": "B", "ellipsoid_distance": 1000.0, "date": DAY}
    columns = {**usual, "instrument": "G8", **columns}
    return Table({c: v if isinstance(v, list) else [v] * count for c, v in columns.items()})


def rules(*rows):
    return Table(dict(zip(COLUMNS, zip(*rows))))


def correlation(preset=Preset.BY_WAVELENGTH, instruments=None, own=None, **columns):
    """What the standard deviation of the mean of two implies."""
    table = side(2, sd_distance=1.0, **columns)
    sides = combine_distances(table, instruments, own, CombineSettings(preset=preset)).sides
    return pytest.approx(2 * sides["sd_distance"][0] ** 2 - 1, abs=1e-12)


def test_the_papers_example():
    table = side(3, instrument="NASM2A", ellipsoid_distance=[9553.590, 9553.601, 9553.598])
    sides = combine_distances(table).sides
    assert sides["ellipsoid_distance"][0] == pytest.approx(9553.596, abs=5e-4)
    assert sides["sd_distance"][0] == pytest.approx(18.2, abs=0.05)
    given = combine_distances(side(3, sd_distance=19.6)).sides
    assert given["sd_distance"][0] == pytest.approx(19.6 * np.sqrt(2.6 / 3))


@pytest.mark.parametrize(
    ("pair", "detailed", "simple"),
    [
        (["MRA1", "mra 1"], (0.9, 0.8, 0.4), (0.8, 0.4, 0)),
        (["DI50", "DI50"], (0.9, 0.7, 0.4), (0.8, 0.4, 0)),
        (["G8", "G8"], (0.8, 0.4, 0), (0.8, 0.4, 0)),
        (["MRA1", "MRA2"], (0.8, 0.7, 0.4), (0.8, 0.4, 0)),
        (["DM20", "MRA2"], (0.7, 0.5, 0.3), (0.8, 0.4, 0)),
        (["MRA1", "G8"], (0.2, 0.1, 0), (0.4, 0, 0)),
        (["DI50", "Electrotape"], (0.8, 0.6, 0.4), (0.8, 0.4, 0)),
        (["G8", "DI50"], (0.2, 0.1, 0), (0.4, 0, 0)),
    ],
)
def test_tables_8_3_and_8_4(pair, detailed, simple):
    for preset, expected in zip(Preset, (detailed, simple, (0, 0, 0))):
        for date, r in zip((DAY, WEEK, YEAR), expected):
            assert correlation(preset, instrument=pair, date=[DAY, date]) == r


def test_periods_by_name_and_rows_without_a_date():
    assert correlation(date=[DAY, YEAR], period="I") == 0.4
    assert correlation(date=[DAY, WEEK], period=["I", "II"]) == 0
    assert correlation(date="") == 0.8
    assert correlation(date=["", DAY]) == 0
    with pytest.raises(InputError, match=r"row 2.*period"):
        correlation(period=["I", ""])


def test_own_rules_go_before_the_preset_and_ids_before_carriers():
    own = rules(("G8", "", 0.5, 0.2, 0), ("light", "", 0.6, 0.2, 0), ("G8", "3 cm", 0.3, 0, 0))
    assert correlation(own=own) == 0.5
    assert correlation(own=own, instrument="NASM2A") == 0.6
    assert correlation(own=own, instrument=["DI50", "G8"]) == 0.3
    assert correlation(own=own, instrument="MRA1") == 0.9
    with pytest.raises(InputError, match=r"same_day.*no correlation"):
        correlation(own=rules(("light", "", 80, 0, 0)))


def test_a_microwave_instrument_of_ones_own_counts_as_10_cm_without_a_wavelength():
    listed = {"id": ["X"], "carrier": ["microwave"]}
    assert correlation(instruments=Table(listed), instrument="X", date=[DAY, WEEK]) == 0.8
    for preset in Preset:
        settings = CombineSettings(preset=preset)
        rows = combine_distances(side(2, instrument="X"), Table(listed), None, settings)[1]
        assert ("10 cm is assumed" in rows["note"][0]) == (preset is Preset.BY_WAVELENGTH)
    known = Table({**listed, "wavelength [cm]": [3]})
    assert correlation(instruments=known, instrument="X", date=[DAY, WEEK]) == 0.7


def test_contradictory_correlations_are_refused():
    own = rules(("light", "", 0.1, 0.9, 0))
    with pytest.raises(InputError, match=r"rows 1, 2, 3.*not positive definite"):
        combine_distances(side(3, date=[DAY, DAY, WEEK]), None, own)
    mixture = side(40, instrument=["MRA1", "DI50"] * 20, date=[DAY] * 20 + [WEEK] * 20)
    with pytest.raises(InputError, match="not positive definite"):
        combine_distances(mixture)


def test_every_row_is_accounted_for():
    table = side(
        5,
        station=["A", "B", "A", "A", "A"],
        target=["B", "A", "B", "B", "C"],
        ellipsoid_distance=[1000.002, 1000.004, "lost", None, None],
        measured_distance=[None, None, None, 1000.0, 5.0],
        enabled=[1, 1, 0, 1, 1],
        direction=10.0,
    )
    feedback = Feedback()
    sides, rows = combine_distances(table, feedback=feedback)
    assert sides["ellipsoid_distance"][0] == pytest.approx(1000.003, abs=1e-7)
    assert [list(sides[c]) for c in ("used", "left_out", "enabled")] == [[2, 0], [2, 1], [1, 0]]
    assert "3, 4" in sides["note"][0]
    assert "Disabled" in rows["note"][2]
    assert "Reduce distances" in rows["note"][3]
    assert any("without direction" in warning for warning in feedback.warnings)
    with pytest.raises(InputError, match="no enabled, reduced distance"):
        combine_distances(side(1, enabled=0))


def test_slope_distances_combine_only_between_the_same_heights():
    table = side(
        3,
        station=["A", "B", "B"],
        target=["B", "A", "A"],
        ellipsoid_distance=None,
        slope_distance=[100.0, 100.002, 100.1],
        instrument_height=[5.0, 6.0, 5.0],
        target_height=[6.0, 5.0, 6.0],
        sd_distance=3.048,
    )
    feet = CombineSettings(units=Units(length=LengthUnit.FEET))
    sides, rows = combine_distances(table, settings=feet)
    assert sides["slope_distance"][0] == pytest.approx(100.001)
    assert (sides["instrument_height"][0], sides["target_height"][0]) == (5, 6)
    assert rows["residual"][0] == pytest.approx(0.3048)
    assert sides["left_out"][0] == 1


def test_the_stated_precision_is_that_of_simulated_errors():
    random, count = np.random.default_rng(1), 2000
    day, period, sd = [0, 0, 0, 1, 2], [0, 0, 0, 0, 1], np.array([3.0, 3, 6, 4, 5])
    own, daily, slow = random.normal(size=(3, count, 5))
    errors = sd * (0.2**0.5 * own + 0.4**0.5 * (daily[:, day] + slow[:, period]))
    table = side(
        5 * count,
        target=np.repeat(np.arange(count), 5).tolist(),
        date=[DAY, DAY, DAY, WEEK, YEAR] * count,
        sd_distance=sd.tolist() * count,
        ellipsoid_distance=(1000 + errors.ravel() / 1000).tolist(),
    )
    sides, rows = combine_distances(table)
    scatter = 1000 * np.std(sides["ellipsoid_distance"])
    assert scatter == pytest.approx(sides["sd_distance"][0], rel=0.05)
    assert np.mean(sides["sigma0"] ** 2) == pytest.approx(1, abs=0.05)
    assert np.std(rows["standardised"]) == pytest.approx(1, abs=0.05)
    assert (sides["days"][0], sides["periods"][0]) == (3, 2)


def test_heerbrugg_lies_within_the_errors_of_table_8_5():
    def by_side(table):
        names = map(frozenset, zip(table.texts("station"), table.texts("target")))
        values = (table.numbers(c) for c in ("ellipsoid_distance", "sd_distance"))
        return dict(zip(names, zip(*values)))

    settings = ReductionSettings(formulas=Formulas.BARRELL_SEARS)
    reduced = reduce_distances(sample.observations(), sample.stations(), None, settings)
    ours = by_side(combine_distances(reduced).sides)
    published = by_side(read_csv(DATA / "heerbrugg/sides.csv"))
    assert ours.keys() == published.keys()
    for name, (length, sd) in published.items():
        assert abs(ours[name][0] - length) < sd / 2000
