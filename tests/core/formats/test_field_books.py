import csv
import math
import random

import numpy as np
import pytest

from edm_plugin.errors import Cancelled, InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.fieldbooks import book as frame
from edm_plugin.formats.fieldbooks.reader import read_field_book
from support.instrument_books import EXAMPLES, gsi, gsi_sighting, m5, sdr, sdr_header

BOOKS = (
    "180416-1.m5", "20151125.sdr", "RILIEVO.gsi", "Trav_19leg.rw5", "leica_gsi16_gurob.gsi",
    "leica_gsi8_ertola.gsi", "network.GSI", "sokkia_sdr33.sdr",
)  # fmt: skip
STATION = gsi("410001+21", "42....+S1", "43....+1500")


@pytest.fixture
def feedback():
    return Feedback()


@pytest.fixture
def read(tmp_path, feedback):
    def read(*lines, end="\r\n", encoding_of_file="utf-8", **options):
        path = tmp_path / "book.txt"
        path.write_bytes("".join(line + end for line in lines).encode(encoding_of_file))
        return read_field_book(path, feedback, **options)

    return read


def column(book, name):
    return book.observations[name].tolist()


def check(table, row, **expected):
    found = {name: table[name].tolist()[row] for name in expected}
    assert found == pytest.approx(expected, abs=1e-9, nan_ok=True)


def point(book, name):
    row = book.stations["id"].tolist().index(name)
    return [book.stations[axis][row] for axis in ("east", "north", "height")]


def warned(feedback, text):
    return any(text in warning for warning in feedback.warnings)


@pytest.mark.parametrize("name", BOOKS)
def test_real_books_match_their_model_labelled_summary(shared, name):
    with open(shared / "data/fieldbooks/expected.csv", encoding="utf-8") as file:
        rows = {row.pop("file"): row for row in csv.DictReader(file)}
    assert set(rows) == set(BOOKS)
    expected, book = rows[name], read_field_book(shared / "data/fieldbooks" / name)
    setups = expected.pop("setups")
    assert not setups or book.setups == int(setups)
    assert len(book.observations) == int(expected.pop("sightings"))
    for header, text in expected.items() if len(book.observations) else ():
        value = book.observations[header.removesuffix("_gon").removesuffix("_m")][0]
        if isinstance(value, str):
            assert value == text
        else:
            assert ("" if np.isnan(value) else f"{value:.{len(text.partition('.')[2])}f}") == text


@pytest.mark.parametrize("name", ["180416-1.m5", "leica_gsi8_ertola.gsi"])
def test_sightings_give_the_coordinates_that_the_instrument_computed(shared, name):
    book = read_field_book(shared / "data/fieldbooks" / name)
    table, compared = book.observations, 0
    for row, (station, target) in enumerate(zip(table["station"], table["target"])):
        if station not in ("1", "STAZLIB3") or not target.isdigit() or target == "0":
            continue
        direction, zenith = (table[key][row] * math.pi / 200 for key in ("direction", "zenith"))
        distance = table["slope_distance"][row]
        rise = table["instrument_height"][row] - table["target_height"][row]
        offset = [
            distance * math.sin(zenith) * math.sin(direction),
            distance * math.sin(zenith) * math.cos(direction),
            distance * math.cos(zenith) + rise,
        ]
        assert np.add(point(book, station), offset) == pytest.approx(point(book, target), abs=2e-3)
        compared += 1
    assert compared >= 19


def test_sdr_axes_give_the_recorded_azimuth(shared):
    book = read_field_book(shared / "data/fieldbooks/20151125.sdr")
    east, north, _ = np.subtract(point(book, "KRYSHA"), point(book, "STLEV"))
    assert math.degrees(math.atan2(east, north)) % 360 == pytest.approx(202.31844673, abs=1e-6)


def test_late_and_missing_station_records_of_a_real_book(shared, feedback):
    book = read_field_book(shared / "data/fieldbooks/leica_gsi8_ertola.gsi", feedback, station="S")
    stations = dict(zip(column(book, "line"), column(book, "station")))
    expected = {493: "S", 494: "", 496: "STAZLIB3", 524: "STAZLIB3", 525: "STAZLIB4", 624: ""}
    assert {line: stations[line] for line in expected} == expected
    sets = dict(zip(column(book, "line"), column(book, "set")))
    assert len({sets[line] for line in (493, 494, 496, 500, 525, 529, 532, 624)}) == 8
    assert warned(feedback, "1 (lines 1 and 384, 56.307 m apart)")


def test_gsi_example(read):
    book = read(*EXAMPLES["gsi"])
    check(
        book.observations, 1, line=3, station="S1", target="B", direction=50, zenith=100, face=1,
        slope_distance=12.345, measured_distance=12.345, applied_ppm=12, applied_constant=-0.034,
        instrument_height=1.5, target_height=1.3, code="TREE", date="2020-02-08",
    )  # fmt: skip
    check(book.observations, 2, station="S2", instrument_height=1.4, setup=2, set=2)
    check(book.observations, 3, face=2, zenith=300, direction=(120.5 + 15 / 3600) / 0.9, set=3)
    assert point(book, "S2")[:2] == [1, 2]


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize(
    ("word", "name", "value"),
    [
        ("21.322+12345678", "direction", 123.45678),
        ("21.323+09000000", "direction", 100),
        ("21.324+00000324", "direction", 0.01),
        ("21.325+16000000", "direction", 100),
        ("31..01+00100000", "slope_distance", 30.48),
        ("31..06+00123456", "slope_distance", 12.3456),
        ("31..07+01000000", "slope_distance", 30.48),
        ("31..08+01234567", "slope_distance", 12.34567),
        ("31..00+00000000", "slope_distance", math.nan),
        ("32..00+00012345", "horizontal_distance", 12.345),
        ("87..10-00000100", "target_height", -0.1),
        ("531.16+10130000", "pressure", 1013),
        ("532.16-00050000", "temperature", -5),
    ],
)
def test_gsi_units(read, word, name, value, wide):
    book = read(gsi("110001+A", "22.322+10000000", word, wide=wide))
    check(book.observations, 0, **{name: value}, enabled=1)


def test_gsi_finer_corrections_and_unknown_ones(read):
    book = read(gsi_sighting("A"), gsi_sighting("B", "58..16+344", "59..16-125000"))
    check(book.observations, 0, measured_distance=math.nan, applied_ppm=math.nan)
    check(book.observations, 1, applied_ppm=-12.5, applied_constant=0.0344)


def test_which_foot(read, feedback):
    line = gsi("110001+A", "31..01+03937000")
    assert column(read(line, us_survey_feet=True), "slope_distance") == pytest.approx([1200])
    assert not warned(feedback, "foot")
    assert column(read(line), "slope_distance") == pytest.approx([1199.9976], abs=1e-9)
    assert warned(feedback, "which foot")


def test_coordinates_are_in_the_unit_of_the_crs(read):
    book = read(gsi("110001+A", "81..00+1200000", "82..00+0", "83..00+5000"), crs="EPSG:2263")
    assert point(book, "A") == pytest.approx([3937, 0, 5], abs=1e-6)


def test_station_name_is_only_for_the_first_set_up(read):
    lines = gsi_sighting("A", "88..10+1500"), gsi_sighting("A", "88..10+1600")
    assert column(read(*lines, station="S"), "station") == ["S", ""]


def test_gsi_station_words_in_every_sighting(read):
    lines = [
        gsi_sighting(f"P{n}", f"84..10+{east}", "85..10+0") for n, east in enumerate((1, 1, 9))
    ]
    assert column(read(*lines), "setup") == [1, 1, 2]


@pytest.mark.parametrize(
    "bad",
    [
        gsi_sighting("B")[:-4],
        gsi_sighting("B")[:20],
        gsi_sighting("B", distance="12x45"),
        gsi_sighting("B", direction=45000000),
        gsi_sighting("S1"),
        gsi("110001+B", "21.324+01061000"),
        gsi("110001+B", "21.320+01000000"),
        gsi("110001+B", "31..02+01000000"),
        gsi_sighting("B") + gsi_sighting("C"),
    ],
)
def test_a_corrupt_sighting_is_named_and_the_rest_is_read(read, feedback, bad):
    book = read(STATION, gsi_sighting("A"), bad, gsi_sighting("D"))
    assert column(book, "enabled") == [1, 0, 1]
    assert column(book, "note")[1]
    assert warned(feedback, "book.txt, line 3:")


@pytest.mark.parametrize(
    "lines",
    [
        [STATION, gsi_sighting("A"), STATION[:25], gsi_sighting("A")],
        [*EXAMPLES["m5"], m5("S2", "Y 1 m", code="S")[:70], m5("A", "Hz 1 gon", code="")],
    ],
)
def test_a_corrupt_station_record_ends_the_old_set_up(read, lines):
    assert column(read(*lines), "station")[-2:] == ["S1", ""]


def test_reused_numbers_and_conflicting_coordinates_are_named(read, feedback):
    book = read(
        STATION,
        gsi_sighting("A"),
        gsi("110001+A", "21.322+25000100", "22.322+30000000", "31..00+12346"),
        gsi_sighting("A", direction=9000000),
        gsi("110001+K", "81..00+1000", "82..00+1000"),
        gsi("110001+K", "81..00+1001", "82..00+1000"),
    )
    assert [bool(note) for note in column(book, "note")] == [False, False, True]
    assert warned(feedback, "A (lines 2 and 4)")
    assert warned(feedback, "K (lines 5 and 6, 0.001 m apart)")
    assert point(book, "K")[0] == 1


def test_sdr_example(read):
    book = read(*EXAMPLES["sdr"])
    check(
        book.observations, 0, station="S1", target="A", direction=50, zenith=100, code="TREE",
        slope_distance=12.345, measured_distance=math.nan, applied_constant=-0.03, temperature=20,
        pressure=750 * 1013.25 / 760, instrument_height=1.5, target_height=1.3, date="2015-11-25",
    )  # fmt: skip
    check(book.observations, 1, face=2, zenith=300, set=1)
    check(book.observations, 2, horizontal_distance=10, height_difference=1, set=2)
    assert point(book, "S1") == [200, 100, 30]


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("213111", {"direction": 80, "zenith": 90, "slope_distance": 3937, "pressure": 30}),
        ("411111", {"direction": 5}),
        ("211112", {"direction": 320}),
        ("121111", {"slope_distance": 1199.9976, "instrument_height": 1.524}),
        ("131111", {"slope_distance": 1200}),
        ("112211", {"pressure": 762 * 1013.25 / 760, "temperature": 10}),
    ],
)
def test_sdr_units(read, options, expected, wide):
    book = read(
        sdr_header(options, wide),
        sdr("02TP", ["0001"], [1, 2, 3, 5], wide=wide),
        sdr("05NM", [], [30, 50], wide=wide),
        sdr("09F1", ["0001", "0002"], ["3937.00000", 90, 80], wide=wide),
    )
    check(book.observations, 0, station="0001", target="0002", **expected)


def test_sdr_angles_from_the_horizon_and_a_new_backsight(read):
    sighting = sdr("09F1", ["S", "A"], [10, 9, 0])
    book = read(sdr_header(), f"01NM{'':45}32", sighting, sdr("07TP", ["S", "A"], [0, 0]), sighting)
    assert column(book, "zenith") == [90, 90]
    assert column(book, "set") == [1, 2]


def test_sdr_file_that_ends_within_a_number(read):
    text = "\n".join([sdr_header(), sdr("09F1", ["S", "A"], [10, 90, 123.456])[:70]])
    assert column(read(text, end=""), "enabled") == [0]


def test_m5_example(read):
    book = read(*EXAMPLES["m5"])
    check(book.observations, 0, station="S1", target="A", setup=1, set=1)
    check(
        book.observations, 1, station="S1", setup=1, set=2, direction=50, temperature=20,
        pressure=750 * 1013.25 / 760, applied_constant=-0.03, measured_distance=math.nan,
        instrument_height=1.5, target_height=1.3, code="TREE",
    )  # fmt: skip
    assert point(book, "B") == [208.729, 108.729, 30.2]


@pytest.mark.parametrize(
    ("value", "zenith"),
    [("V1 1600 mil", 100), ("V2 351 deg", 110), ("V3 -9.0000 DMS", 110), ("V4 100 %", 50)],
)
def test_m5_vertical_angles(read, value, zenith):
    check(read(m5("A", "SD 10 ft", value, code="")).observations, 0, zenith=zenith)


def test_m5_backsights_under_a_heading_that_is_not_known(read):
    lines = [line.replace("KN STAT", "ST CONN") for line in EXAMPLES["m5"]]
    book = read(*lines, *(line.replace("S1", "S2") for line in lines))
    assert column(book, "station") == ["S1", "S1", "S2", "S2"]
    assert column(book, "setup") == [1, 1, 2, 2]
    assert column(book, "set") == sorted(set(column(book, "set")))


def test_no_break_spaces(read):
    book = read(*(line.replace(" ", "\xa0") for line in EXAMPLES["m5"]))
    assert column(book, "station") == ["S1", "S1"]


def test_m5_flagged_and_staked_out_records(read):
    book = read(m5("A", "Hz 1 gon", code="", flag="e"), m5("B", "HD 5 m", "Hz 1 gon", code="!"))
    assert column(book, "enabled") == [0]


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize(
    ("end", "encoding"), [("\r", "ascii"), ("\n", "utf-8-sig"), ("\r\n", "utf-16")]
)
def test_line_ends_and_encodings(read, name, end, encoding):
    again = read(*EXAMPLES[name], end=end, encoding_of_file=encoding).observations
    for header, values in read(*EXAMPLES[name]).observations.columns.items():
        np.testing.assert_array_equal(again[header], values)


def test_other_files_and_oversized_books_are_refused(read, monkeypatch):
    with pytest.raises(InputError, match="not a field book"):
        read("id,east,north", "1,2,3")
    with pytest.raises(InputError, match="is empty"):
        read()
    with pytest.raises(InputError, match="no sighting and no point"):
        read(sdr_header())
    monkeypatch.setattr(frame, "MOST_LINES", 5)
    with pytest.raises(InputError, match="more than 5 records"):
        read(*[gsi_sighting("A")] * 6)


def test_cancel(read, feedback):
    feedback.cancelled = lambda: True
    with pytest.raises(Cancelled):
        read(*EXAMPLES["gsi"])


def mutated(data, rng):
    for _ in range(rng.randint(1, 4)):
        at, other = rng.randrange(len(data) + 1), rng.randrange(len(data) + 1)
        piece = rng.choice([bytes([rng.randrange(256)]), *b"0 9 - + . | * e99 nan".split(), b"\n"])
        data = rng.choice(
            [
                data[:at],
                data[:at] + data[at + rng.randint(1, 30) :],
                data[:at] + piece + data[at:],
                data[:at] + data[other : other + 150] + data[at:],
                *[data[:at] + piece + data[at + len(piece) :]] * 4,
            ]
        )
    return data


@pytest.mark.parametrize("name", EXAMPLES)
def test_damaged_books_give_a_result_or_our_own_error(tmp_path, name):
    rng, path, results = random.Random(name), tmp_path / "book", 0
    for _ in range(500):
        path.write_bytes(mutated("\n".join([*EXAMPLES[name], ""]).encode(), rng))
        try:
            book = read_field_book(path)
        except InputError:
            continue
        results += 1
        table = book.observations
        assert len(set(book.stations["id"])) == len(book.stations)
        assert all(table["note"][table["enabled"] == 0])
        assert not any(np.isinf(v).any() for v in table.columns.values() if v.dtype == float)
    assert results > 250
