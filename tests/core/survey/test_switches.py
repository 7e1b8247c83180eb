"""A value that is switched off counts as an empty cell, in every step."""

import itertools

import numpy as np
import pytest

from edm_plugin.adjustment.adjust import adjust_network
from edm_plugin.adjustment.settings import AdjustmentSettings, Dimension
from edm_plugin.calibration.calibrate import calibrate_baseline
from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.long_lines.combine import combine_distances
from edm_plugin.long_lines.refraction import find_refraction
from edm_plugin.reduction.phases import PhaseSettings, resolve_phases
from edm_plugin.reduction.reduce import reduce_distances
from edm_plugin.report.reduction import reduction_report
from edm_plugin.sets.means import Means
from edm_plugin.tables.table import Table

GON = np.pi / 200
COLUMNS = {
    "distance": ("slope_distance",),
    "zenith": ("zenith",),
    "direction": ("direction",),
    "azimuth": ("azimuth",),
    "height_difference": ("height_difference",),
}
NETWORK = {
    "A": (0, 0, 500), "B": (900, 100, 560), "C": (700, 800, 480), "D": (-100, 600, 620),
    "E": (350, 300, 700),
}  # fmt: skip
BASELINE = {"A": (0, 0, 500), "B": (0, 40, 501), "C": (0, 170, 503), "D": (0, 300, 502)}


def table(rows, name="table", crs=None):
    headers = dict.fromkeys(header for row in rows for header in row)
    return Table({header: [row.get(header) for row in rows] for header in headers}, name, crs=crs)


def stations(points, listed="ABCDE"):
    rows = [
        {"id": name, "east": 2.7e6 + east, "north": 1.2e6 + north, "height": height}
        | {"role": "fixed" if name in "AB" else "free"}
        for name, (east, north, height) in points.items()
        if name in listed
    ]
    return table(rows, "stations", "EPSG:2056")


def readings(points, random):
    """Two rounds in both faces from every point, with a little noise."""
    rows = []
    for station, _, face, target in itertools.product(points, (1, 2), (1, 2), points):
        if station == target:
            continue
        east, north, up = np.subtract(points[target], points[station]) + random.normal(0, 1e-3, 3)
        level = np.hypot(east, north)
        azimuth = np.arctan2(east, north) / GON + 200 * (face - 1)
        zenith = np.arctan2(level, up - 6.8e-8 * level**2) / GON
        row = {"station": station, "target": target, "face": face}
        row.update(direction=(azimuth - 37) % 400, zenith=zenith if face == 1 else 400 - zenith)
        row["slope_distance"] = np.hypot(level, up)
        if random.random() < 0.15:
            row["azimuth"] = (azimuth + 0.96) % 400
        if random.random() < 0.15:
            row["height_difference"] = up
        rows.append(row)
    return rows


def switched_and_empty(rows, random):
    """The rows with a fifth of their values spoilt and switched off, and with those left out."""
    switched, empty = [], []
    for row in rows:
        off = [word for word in COLUMNS if random.random() < 0.2]
        columns = [column for word in off for column in COLUMNS[word] if column in row]
        nonsense = {c: (row[c] + 3, 295, -5, 0, 1e9, "n/a")[random.integers(6)] for c in columns}
        switched.append({**row, **nonsense, "disable": ", ".join(off)})
        empty.append({**row, **dict.fromkeys(columns)})
    return table(switched), table(empty)


def results(result, source):
    """The columns that a step adds, but for the note, which says “Disabled.”"""
    return {h: cells for h, cells in result.columns.items() if h not in (*source.columns, "note")}


def reduced(observations):
    """Only two points are listed, so that the others are carried along the sightings."""
    return results(reduce_distances(observations, stations(NETWORK, "AB")), observations)


def refraction(observations):
    return results(find_refraction(observations, stations(NETWORK)), observations)


def combined(observations):
    sides, measurements = combine_distances(observations)
    return {**sides.columns, **results(measurements, observations)}


def means(observations):
    found = Means(observations)
    columns = {h: cells for h, cells in found.output.columns.items() if h != "disable"}
    for word, headers in COLUMNS.items():
        off = [word in text for text in found.output.texts("disable")]
        for header in headers:
            columns[header] = found.output.excusing(np.array(off)).numbers(header)
            columns[header][off] = np.nan
    others = {"differences": found.differences.columns, "setups": found.setups().columns}
    return {**columns, **others, "readings": results(found.readings(), observations)}


def calibrated(observations, pillars=None):
    fit = calibrate_baseline(observations, pillars).fit
    return {"constant": fit.estimates["constant"].values, "residuals": fit.residuals}


def adjusted(observations, dimension):
    settings = AdjustmentSettings(dimension=dimension)
    result = adjust_network(observations, stations(NETWORK), settings=settings)
    return {**result.points().columns, "sigma0": result.sigma0}


STEPS = {
    "reduction": (NETWORK, reduced),
    "refraction": (NETWORK, refraction),
    "combining": (NETWORK, combined),
    "means": (NETWORK, means),
    "calibration": (BASELINE, calibrated),
    "calibration with heights": (BASELINE, lambda rows: calibrated(rows, stations(BASELINE))),
    "spatial network": (NETWORK, lambda rows: adjusted(rows, Dimension.SPATIAL)),
    "plane network": (NETWORK, lambda rows: adjusted(rows, Dimension.PLANE)),
    "height network": (NETWORK, lambda rows: adjusted(rows, Dimension.HEIGHTS)),
    "means, reduction and network": (
        NETWORK,
        lambda rows: adjusted(
            reduce_distances(Means(rows).output, stations(NETWORK)), Dimension.SPATIAL
        ),
    ),
}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", STEPS)
def test_a_value_switched_off_gives_exactly_what_an_empty_cell_gives(name, seed):
    (points, step), random = STEPS[name], np.random.default_rng(seed)
    switched, empty = switched_and_empty(readings(points, random), random)
    np.testing.assert_equal(step(switched), step(empty))


LEVEL = {"A": (0, 0, 0), "B": (200, 0, 0)}
STEEP = {"station": "A", "target": "B", "slope_distance": 200, "zenith": 95}


def level_stations():
    return table([{"id": n, "east": e, "north": 0, "height": 0} for n, (e, _, _) in LEVEL.items()])


@pytest.mark.parametrize("first", [lambda rows: rows, lambda rows: Means(rows).output])
def test_a_zenith_angle_that_is_off_does_not_shorten_a_level_line(first):
    def horizontal(**more):
        rows = first(table([{**STEEP, **more}]))
        return reduce_distances(rows, level_stations())["horizontal_distance"][0]

    assert horizontal() == pytest.approx(200 * np.sin(95 * GON), abs=1e-3)
    assert horizontal(disable="zenith") == pytest.approx(200, abs=1e-6)


def test_the_report_neither_counts_nor_shows_what_is_off():
    rows = table(
        [
            {**STEEP, "zenith": "95.4321", "disable": "zenith"},
            {**STEEP, "disable": "distance"},
            {**STEEP, "slope_distance": "n/a", "disable": "Distance"},
        ]
    )
    result = reduce_distances(rows, level_stations())
    assert result["note"].tolist() == ["", "EDM: Disabled.", "EDM: Disabled."]
    assert np.isnan(result["grid_distance"][1:]).all()
    report = reduction_report(result, rows, level_stations())
    assert "Distances reduced: 1; not reduced: 0; disabled: 1." in report
    assert "95.4321" not in report


def test_the_calibration_leaves_out_a_distance_that_is_off():
    """Every distance is 4 mm short."""
    lines = [("A", "B", 99.996), ("B", "C", 149.996), ("A", "C", 249.996), ("C", "A", 250.5)]
    rows = [dict(zip(("station", "target", "horizontal_distance"), line)) for line in lines]
    rows[3].update(disable="distance", certified_distance="unknown")
    assert calibrate_baseline(table(rows)).additive_constant == pytest.approx(4, abs=1e-4)


def test_the_phases_of_a_distance_that_is_off_are_not_read():
    rows = [{"phase_1": 3.5, "phase_2": 123.5}, {"phase_1": "n/a", "disable": "distance"}]
    feedback, settings = Feedback(), PhaseSettings(unit_lengths=(10.0, 1000.0), longest=999)
    result = resolve_phases(table(rows), settings, feedback)
    np.testing.assert_allclose(result["measured_distance"], [123.5, np.nan])
    assert not feedback.warnings


def test_the_means_average_a_row_s_other_values_and_keep_off_what_has_no_other_reading():
    sight = {"station": "A", "target": "B"}
    rows = [
        {**sight, "zenith": 99, "slope_distance": 100.002},
        {**sight, "zenith": 295, "slope_distance": 100.004, "disable": "zenith"},
        {**sight, "target": "C", "zenith": 302, "slope_distance": 50, "disable": "zenith distance"},
    ]
    result = Means(table(rows)).output
    assert result["slope_distance"] == pytest.approx([100.003, 50])
    assert result["zenith"] == pytest.approx([99, 98])
    assert result.texts("disable").tolist() == ["", "zenith, distance"]


@pytest.mark.parametrize(
    ("zenith", "face", "direction"), [(300, "", 50), (300, "I", 250), (900, "", 250)]
)
def test_a_zenith_angle_that_is_off_tells_the_face_only_if_nothing_else_can(
    zenith, face, direction
):
    row = {"station": "A", "target": "B", "direction": 250, "zenith": zenith, "face": face}
    result = Means(table([{**row, "disable": "zenith"}])).output
    assert result["direction"] == pytest.approx([direction])


@pytest.mark.parametrize("name", STEPS)
def test_an_unknown_word_is_refused(name):
    points, step = STEPS[name]
    rows = readings(points, np.random.default_rng(0))
    rows[1]["disable"] = "distances"
    with pytest.raises(InputError, match="row 2, column “disable”: “distances” is not known"):
        step(table(rows))


@pytest.mark.parametrize("column", ["refraction", "target_refraction"])
@pytest.mark.parametrize("name", [name for name in STEPS if name != "combining"])
def test_an_impossible_coefficient_of_refraction_is_refused_wherever_it_is_read(name, column):
    points, step = STEPS[name]
    rows = readings(points, np.random.default_rng(0))
    rows[2][column] = -20
    rows[3].update({column: 130, "enabled": 0})
    rows[4][column] = 130
    with pytest.raises(InputError, match=f"row 5, column “{column}”: 130 is no coefficient"):
        step(table(rows))
