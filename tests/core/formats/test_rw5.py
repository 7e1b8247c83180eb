import csv
import math

import pytest

from edm_plugin.errors import InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.fieldbooks.reader import read_field_book
from support.controller_books import RW5, read

START = "MO,AD0,UN1,AU1\nOC,OPA\nLS,HI1.5,HR1.6\n"


def exactly(values):
    return pytest.approx(values, abs=1e-9, nan_ok=True)


def test_the_real_traverse(shared):
    folder, feedback = shared / "data" / "fieldbooks", Feedback()
    with open(folder / "expected.csv") as file:
        expected = next(row for row in csv.DictReader(file) if row["file"].endswith(".rw5"))
    book = read_field_book(folder / expected["file"], feedback)
    rows = book.observations
    assert (book.setups, len(rows)) == (int(expected["setups"]), int(expected["sightings"]))
    assert (rows["station"][0], rows["target"][0]) == (expected["station"], expected["target"])
    for name, value in list(expected.items())[5:]:
        assert round(rows[name.rpartition("_")[0]][0], len(value.split(".")[1])) == float(value)
    bad = [547, 548, 555, 556, 1398]
    assert rows["line"][rows["enabled"] == 0].tolist() == bad
    assert all(any(f"line {line}:" in text for text in feedback.warnings) for line in bad)


def test_a_round_in_two_faces(tmp_path):
    rows, points, warnings = read(tmp_path, RW5)
    assert rows["line"].tolist() == [8, 9, 10, 11]
    assert rows["face"].tolist() == [1, 1, 2, 2]
    assert rows["set"].tolist() == [1] * 4
    assert rows["direction"] == exactly([0, 50, 250, 200])
    assert rows["zenith"] == exactly([100, 95, 305, 300])
    assert rows["applied_constant"] == exactly([-0.03, math.nan, math.nan, -0.03])
    assert rows["measured_distance"] == exactly([math.nan] * 4)
    assert (rows["code"][1], rows["date"][1]) == ("Süd, bolt", "2024-03-05")
    assert [points[name][0] for name in ("east", "north", "height")] == [100, 200, 50]
    assert not warnings


@pytest.mark.parametrize(("code", "metres"), [(0, 30.48), (1, 100), (2, 120000 / 3937)])
def test_lengths_follow_the_mode(tmp_path, code, metres):
    rows, points, _ = read(tmp_path, RW5.replace("UN1", f"UN{code}"))
    assert (rows["slope_distance"][0], points["east"][0]) == exactly((metres, metres))


def test_a_comment_does_not_override_the_mode(tmp_path):
    rows, _, _ = read(tmp_path, START + "--MO,AD0,UN2,AU0\nSS,OPA,FPC,AR10.5,ZE99,SD20")
    assert (rows["direction"][0], rows["slope_distance"][0]) == exactly((10.5, 20))


@pytest.mark.parametrize(("old", "new"), [("MO,", "--"), ("UN1", "UN7"), ("AU0", "AU2")])
def test_units_are_never_guessed(tmp_path, old, new):
    with pytest.raises(InputError, match="MO record"):
        read(tmp_path, RW5.replace(old, new))


@pytest.mark.parametrize(
    ("fields", "column", "value"),
    [
        ("AL30", "direction", 370),
        ("DR30", "direction", 230),
        ("DL30", "direction", 170),
        ("AZ30", "azimuth", 30),
        ("BRN30E", "azimuth", 30),
        ("BRS30E", "azimuth", 170),
        ("BRS30W", "azimuth", 230),
        ("BRN30W", "azimuth", 370),
        ("VA-5,SD10", "zenith", 105),
        ("CE10,HD10", "zenith", 50),
        ("CE10,HD10", "horizontal_distance", 10),
        ("CE-5,SD10", "zenith", 400 / 3),
        ("AR5,ZE99,SD0", "slope_distance", math.nan),
        ("AR5,ZE100,SD0", "zenith", math.nan),
    ],
)
def test_other_ways_to_give_a_sighting(tmp_path, fields, column, value):
    rows, _, _ = read(tmp_path, f"{START}TR,OPA,FPC,{fields}")
    assert (rows[column][0], rows["enabled"][0]) == exactly((value, 1))


def test_azimuths_from_south(tmp_path):
    rows, _, _ = read(tmp_path, START.replace("AD0", "AD1") + "SS,OPA,FPC,AZ230")
    assert rows["azimuth"] == exactly([30])


@pytest.mark.parametrize(
    "new", ["AR45.6100,ZE85.3000,SD50.000", "AR45,ZE-85,SD50", "AR45,ZE85,SD50,5", "AR4x", "AR361"]
)
def test_a_corrupt_sighting_is_kept_but_not_used(tmp_path, new):
    rows, _, warnings = read(tmp_path, RW5.replace("AR45.0000,ZE85.3000,SD50.000", new))
    assert rows["enabled"].tolist() == [1, 0, 1, 1]
    assert "line 9:" in warnings


def test_corrupt_heights_do_not_leave_the_old_ones_in_force(tmp_path):
    rows, _, warnings = read(tmp_path, START + "LS,HR1,8\nSS,OPA,FPC,AR5")
    assert math.isnan(rows["target_height"][0])
    assert "line 4:" in warnings


@pytest.mark.parametrize(
    ("more", "sets"),
    [
        ("BD,OPA,FPB,AR0.0003", 1),
        ("BD,OPA,FPB,AR0.0000", 2),
        ("BD,OPA,FPB,AR60.0000", 2),
        ("BR,OPA,FPB,AR0.0003", 2),
        ("BK,OPA,BPC,BS,BC0\nBD,OPA,FPC,AR0.0003", 2),
    ],
)
def test_a_circle_that_was_set_again_begins_a_set(tmp_path, more, sets):
    rows, _, _ = read(tmp_path, RW5 + more)
    assert (rows["setup"][-1], rows["set"][-1]) == (1, sets)


def test_a_backsight_record_orients_a_set_that_does_not_sight_it(tmp_path):
    rows, _, _ = read(tmp_path, START + "BK,OPA,BPB,BS77,BC10\nTR,OPA,FPC,AR60,ZE99,SD20")
    assert (rows["target"].tolist(), rows["set"].tolist()) == (["B", "C"], [1, 1])
    assert rows["direction"] == exactly([10, 60])


def test_repeats_count_once(tmp_path):
    text = "RB,OPA,BPB,AR0,ZE99,SD9,HR2\nRF,OPA,FPC,AR5,ZE99,SD8,HR3\nSS,OPA,FPC,AR5,ZE99,SD8"
    rows, _, _ = read(tmp_path, START + text)
    assert rows["target"].tolist() == ["B", "C", "C"]
    assert rows["target_height"].tolist() == [2, 3, 1.6]
    assert rows["enabled"].tolist() == [1, 1, 0]


def test_resection_offset_deletion_and_unread_records(tmp_path):
    text = (
        "RS,PNB,CR1\nRS,PNC,CR90\nOC,OPR\nOF,AR5,ZE99,SD8\nSS,OPR,FPD,AR6,ZE99,SD8\n"
        "SS,OPR,FPE,AR7\nDP,PNE\nSS,OPR,FPE,AR8\nRD,FD 1:5"
    )
    rows, _, warnings = read(tmp_path, START + text)
    assert rows["station"].tolist() == ["R"] * 5
    assert rows["enabled"].tolist() == [1, 1, 1, 0, 1]
    assert ["offset" in note for note in rows["note"]] == [False, False, True, False, False]
    assert "“RD” are not read" in warnings


def test_a_file_cut_within_a_distance_gives_a_warning(tmp_path):
    _, _, warnings = read(tmp_path, RW5[: RW5.rindex("0.002")])
    assert "ends within a sighting" in warnings


def test_angles_agree_with_the_means_of_the_controller(shared):
    """The controller writes its mean of each round as two commented-out side shots."""
    path = shared / "data" / "fieldbooks" / "Trav_19leg.rw5"
    rows = read_field_book(path).observations
    lines = enumerate(path.read_text("latin-1").split("\n"), 1)
    means = [(line, text.split(",")) for line, text in lines if text.startswith("--SS")]
    assert len(means) == 74
    for (line, back), (_, fore) in zip(means[::2], means[1::2]):
        last = (rows["line"] < line).nonzero()[0][-1]
        taken = slice(last - 7, last + 1)  # two rounds of two targets in two faces
        turns = (rows["direction"][taken] - 200 * (rows["face"][taken] - 1) + 1) % 400
        ahead = rows["target"][taken] == fore[2][2:]
        angle = turns[ahead].mean() - turns[~ahead].mean()
        assert angle * 3240 == pytest.approx((seconds(fore[3]) - seconds(back[3])) % 1296e3, abs=1)


def seconds(field):
    degrees, rest = field[2:].split(".")
    return int(degrees) * 3600 + int(rest[:2]) * 60 + int(rest[2:])
