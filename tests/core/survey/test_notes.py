"""Each step replaces its own part of a note, and keeps all others."""

import itertools

import pytest

from edm_plugin.long_lines.combine import combine_distances
from edm_plugin.long_lines.refraction import find_refraction
from edm_plugin.reduction.phases import PhaseSettings, resolve_phases
from edm_plugin.reduction.reduce import reduce_distances
from edm_plugin.sets.means import Means
from edm_plugin.tables.table import Table

OWN = "windy | ask again; see sketch"
STATIONS = Table({"id": ["A", "B"], "east": [0, 1000], "north": [0, 0], "height": [100, 100]})
INSTRUMENTS = Table({"id": ["T"], "wavelength": [0.85], "reference_index": [1.00028]})
PHASES = PhaseSettings(unit_lengths=(10.0,), tolerance=2.0)
STEPS = {
    "EDM: The pressure at the station looks like mmHg": lambda rows: reduce_distances(
        rows, STATIONS, INSTRUMENTS
    ),
    "EDM refraction: No coefficient": lambda rows: find_refraction(rows, STATIONS, INSTRUMENTS),
    "EDM combining: No date": lambda rows: combine_distances(rows, INSTRUMENTS).measurements,
    "EDM phases: With one reading": lambda rows: resolve_phases(rows, PHASES),
    "": lambda rows: Means(rows).output,
}
REDUCE, REFRACTION, *_, MEANS = STEPS.values()


def observations(**changed):
    row = {
        "instrument": "T", "phase_1": 0.01, "approximate_distance": 1000, "grid_distance": 1000,
        "measured_distance": 1000.01, "pressure": 750, "temperature": 15, "humidity": 60,
    }  # fmt: skip
    columns = {header: [value] * 2 for header, value in row.items()}
    return Table({"station": ["A", "B"], "target": ["B", "A"], **columns, **changed})


def parts(note):
    return note.replace("; ", " | ").split(" | ")


@pytest.mark.parametrize("order", list(itertools.permutations(range(len(STEPS)))), ids=str)
def test_notes_survive_the_order_of_the_steps_and_a_second_run(order):
    rows, said = observations(note=[OWN, None]), [list(STEPS)[step] for step in order]
    rounds = []
    for _ in range(2):
        for beginning in said:
            rows = STEPS[beginning](rows)
        rounds.append(rows["note"].tolist())
    assert list(map(sorted, map(parts, rounds[0]))) == list(map(sorted, map(parts, rounds[1])))
    assert parts(rounds[1][0])[:3] == parts(OWN)
    for note, beginning in itertools.product(rounds[1], filter(None, said)):
        assert note.count(beginning) == 1


def test_the_refraction_keeps_the_reduction_s_doubt_and_the_reduction_takes_it_back():
    rows = REFRACTION(REDUCE(observations(note=["mine", ""])))
    assert rows["note"][0] == (
        "mine | EDM: The pressure at the station looks like mmHg given as hPa. | "
        "EDM refraction: No coefficient of refraction was found."
    )
    rows.columns["pressure"][:] = 1001
    note = REDUCE(rows)["note"][0]
    assert note == "mine | EDM refraction: No coefficient of refraction was found."


def test_a_mean_has_each_note_of_its_readings_once():
    rows = REDUCE(observations(station=["A", "A"], target=["B", "B"], note=["first", "second"]))
    (note,) = MEANS(rows)["note"]
    assert note == "first; second | EDM: The pressure at the station looks like mmHg given as hPa."
