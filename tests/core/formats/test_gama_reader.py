"""What each part of the gama-local format means, and what happens to a faulty file."""

import random
import re

import numpy as np
import pytest

from edm_plugin.adjustment.settings import Dimension, Precision
from edm_plugin.errors import EdmError, InputError
from edm_plugin.feedback import Feedback
from edm_plugin.formats.gama.reader import read_gama
from support.gama_files import TRUTH, adjusted, document, simulated

POINTS = (
    '<point id="A" x="0" y="0" z="10" fix="xyz"/><point id="B" x="0" y="100" z="10" fix="XYZ"/>'
    '<point id="C" x="100" y="0" z="10" adj="xyz"/>'
)
DISTANCE = '<distance to="C" val="100" stdev="1"/>'
RESULTS = ("east", "north", "height", "sd_east", "sd_north", "sd_height")


@pytest.fixture
def feedback():
    return Feedback()


@pytest.fixture
def read(tmp_path, feedback):
    def read(text):
        (tmp_path / "net.gkf").write_text(text, encoding="utf-8")
        return read_gama(tmp_path / "net.gkf", feedback)

    return read


def results(network):
    points = adjusted(network).points()
    return np.column_stack([points[name] for name in RESULTS])


def test_error_free_network_gives_its_truth(read):
    network = read(simulated("sw", clockwise=False, noise=0))
    assert results(network)[:, :3] == pytest.approx(np.array(list(TRUTH.values())), abs=2e-6)
    assert list(network.stations["id"]) == list(TRUTH)
    settings = network.settings
    assert (settings.dimension, settings.precision) == (Dimension.SPATIAL, Precision.A_PRIORI)
    assert (settings.confidence, settings.flat_earth) == (0.9, True)


@pytest.mark.parametrize("axes", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
@pytest.mark.parametrize("clockwise", [True, False])
@pytest.mark.parametrize("degrees", [False, True])
def test_conventions_do_not_change_a_correlated_network(read, axes, clockwise, degrees):
    ours = results(read(simulated(axes, clockwise, degrees)))
    assert ours == pytest.approx(results(read(simulated())), abs=1e-6, rel=0)


def test_banded_covariance_against_generalised_least_squares(read):
    heights = np.array([1.003, 0.998, 1.010, 0.995])
    body = "".join(f'<dh from="A" to="C" val="{value}" stdev="99"/>' for value in heights)
    body += '<cov-mat dim="4" band="1">4 1  9 -2  16 3  25</cov-mat>'
    text = f"{POINTS}<height-differences>{body}</height-differences>"
    network = read(document(text, parameters='sigma-act="apriori"'))
    matrix = np.diag([4, 9, 16, 25]) + np.diag([1, -2, 3], 1) + np.diag([1, -2, 3], -1)
    weights = np.linalg.solve(matrix, np.ones(4))
    expected = 10 + weights @ heights / weights.sum(), weights.sum() ** -0.5
    assert results(network)[2, [2, 5]] == pytest.approx(expected, abs=1e-8)
    assert network.settings.dimension == Dimension.HEIGHTS


def test_defaults_and_their_units(read):
    body = f"""{POINTS}<obs from="A" from_dh="1.5">
        <distance to="C" val="4000"/>
        <s-distance to="C" val="250" from_dh="0" to_dh="2"/>
        <direction to="C" val="-50" extern="key"/>
        <direction to="B" val="-0-54-00"/>
        <angle to="B" rs="C" val="90-00-00" stdev="3.24" bs_dh="1" fs_dh="1.2"/>
        <dh to="C" val="0" dist="4"/></obs>"""
    defaults = 'distance-stdev="5 3 0.5" direction-stdev="16.2"'
    table = read(document(body, "", 'sigma-apr="2"', defaults)).observations
    assert table["sd_distance"][:2] == pytest.approx([11, 6.5])
    assert table["direction"][2:4] == pytest.approx([350, 399])
    assert table["sd_direction"][2:4] == pytest.approx([1.62, 5])
    assert (table["backsight"][4], table["target"][4]) == ("B", "C")
    assert (table["angle"][4], table["sd_angle"][4]) == pytest.approx((100, 1))
    assert (table["sd_height_difference"][5], table["levelling_length"][5]) == (4, 4000)
    assert list(table["instrument_height"][:3]) == [1.5, 0, 1.5]
    assert list(table["target_height"][[1, 4]]) == [2, 1.2]
    assert (list(table["line"]), table["extern"][2]) == ([3, 4, 5, 6, 7, 8], "key")


def test_each_section_has_its_own_defaults(read):
    group = '<obs from="A"><direction to="C" val="1"/></obs>'
    more = '</points-observations><points-observations direction-stdev="20">'
    table = read(document(POINTS + group + more + group, defaults='direction-stdev="10"'))
    assert list(table.observations["sd_direction"]) == [1, 2]
    assert list(table.observations["set"]) == ["1", "2"]


def test_repeated_points_add_up(read, feedback):
    body = f"""{POINTS}<point id=" P  1 " x="1" y="2"/><point id="P 1" z="3" adj="XYz"/>
        <point id="C" adj="xyZ" fix="xy"/><point id="B" z="11"/><obs from="A">{DISTANCE}</obs>"""
    stations = read(document(body)).stations
    assert list(stations["role"]) == ["fixed", "fixed", "fixed", "datum"]
    assert list(stations["height_role"]) == ["fixed", "fixed", "datum", "free"]
    assert [stations[name][3] for name in ("id", "east", "north", "height")] == ["P 1", 2, 1, 3]
    assert feedback.warnings[0].endswith("the last ones are used: B.")


def test_points_without_a_status_disable_their_observations(read, feedback):
    body = f"""{POINTS}<point id="D" x="5" y="5" z="9" adj="z"/><obs from="A">{DISTANCE}
        <distance to="D" val="7" stdev="1"/>
        <distance to="E" val="7" stdev="1"/></obs><vectors>
        <vec from="A" to="D" dx="5" dy="5" dz="-2"/><cov-mat dim="3" band="1">4 1 4 1 4</cov-mat>
        </vectors><obs from="B"><distance to="C" val="141.42" stdev="1"/></obs>"""
    network = read(document(body))
    assert list(network.observations["enabled"]) == [1, 0, 0, 0, 1, 1]
    assert re.search("lines 3, 4, 5 are disabled.* of D, E ", feedback.warnings[0])
    assert results(network)[3, :3] == pytest.approx([5, 5, 8])


def test_a_position_without_a_status_serves_a_zenith_angle(read):
    body = f"""{POINTS}<point id="D" x="30" y="40" adj="z"/>
        <obs from="A"><z-angle to="D" val="50" stdev="5"/></obs>"""
    assert results(read(document(body)))[3, :3] == pytest.approx([40, 30, 60])


def test_a_misclosure_beyond_tol_abs_is_kept(read):
    far = DISTANCE.replace("100", "103")
    body = f'{POINTS}<obs from="A">{DISTANCE}{far}<azimuth to="C" val="0" stdev="1"/></obs>'
    network = read(document(body, parameters='tol-abs="1000"'))
    assert results(network)[2, 1] == pytest.approx(101.5)


def test_an_ellipsoid_curves_the_earth(read, feedback):
    body = """<point id="A" x="0" y="0" z="0" fix="xyz"/><point id="B" x="1000" y="0" fix="xy"
        adj="z"/><obs from="A"><z-angle to="B" val="100" stdev="5"/></obs>"""
    assert results(read(document(body)))[1, 2] == pytest.approx(0, abs=1e-6)
    curved = read(document(body, parameters='latitude="50"'))
    assert results(curved)[1, 2] == pytest.approx(1000**2 / 2 / 6371000, abs=1e-4)
    assert "curved" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (
            '<obs from="A"><direction to="C" val="1" stdev="1"/>'
            '<direction to="C" val="1" stdev="1"/></obs>',
            "only one target",
        ),
        (f'<point id="D" fix="xy"/><obs from="D">{DISTANCE}</obs>', "of D are marked as fixed"),
        (
            '<vectors><vec from="A" to="C" dx="1" dy="1" dz="1" to_dh="2"/>'
            '<cov-mat dim="3" band="0">1 1 1</cov-mat></vectors>',
            "not applied to the vectors in lines 2",
        ),
    ],
)
def test_warnings(read, feedback, body, message):
    read(document(POINTS + body))
    assert message in feedback.warnings[0]


def covariance(attributes, numbers):
    return f'<obs from="A">{DISTANCE * 2}<cov-mat {attributes}>{numbers}</cov-mat></obs>'


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<point id="D" x="1"/>', "<point> has no “y”. Add"),
        ('<point id="D" x="1,5" y="2"/>', "“1,5” is not valid for “x” of <point>. Write a number"),
        ('<point id="D" z="nan"/>', "“nan” is not valid"),
        ('<point id="D" adj="x"/>', "Write one of: xy, XY"),
        ('<point id="D" fixed="xy"/>', "no attribute “fixed”"),
        (DISTANCE, "<distance> cannot stand in <points-observations>"),
        (f"<obs>{DISTANCE}</obs>", "has no “from”"),
        (f'<obs from="C">{DISTANCE}</obs>', "the same point twice"),
        ('<obs from="A">distance to="C"</obs>', "stray text"),
        ('<obs from="A"><distance to="C" val="0" stdev="1"/></obs>', "greater than zero"),
        ('<obs from="A"><distance to="C" val="1"/></obs>', "missing, zero or negative"),
        ('<obs from="A"><distance to="C" val="1" stdev="-1"/></obs>', "zero or negative"),
        ('<obs from="A"><direction to="C" val="1-61-00"/></obs>', "degrees like 57-32-28.4"),
        ('<obs from="A"><direction from="B" to="C" val="1"/></obs>', "their own <obs>"),
        ('<obs from="A"><z-angle to="C" val="-3"/></obs>', "from the zenith"),
        ('<coordinates><point id="C" z="1"/></coordinates>', "has no <cov-mat>"),
        (covariance('dim="3" band="0"', "1 1 1"), "here 2"),
        (covariance('dim="2" band="2"', "1 1 1"), "from 0 to 1"),
        (covariance('dim="2" band="1"', "1 1"), "holds 2 numbers, but its dim and band need 3"),
        (covariance('dim="2" band="1"', "1 x 1"), "“x” in <cov-mat>"),
        (covariance('dim="2" band="1"', "1 2 1"), "not positive definite"),
    ],
)
def test_errors_name_file_and_line(read, body, message):
    with pytest.raises(InputError, match=rf"^net\.gkf, line 3: .*{re.escape(message)}"):
        read(document(f"{POINTS}\n{body}"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("<gama-local-adjustment/>", "Choose a gama-local input"),
        ("<gama-local/>", "exactly one <network>"),
        (document(POINTS), "no observations"),
        (document("", 'axes-xy="nn"'), "Write one of: ne"),
        (document("", "", 'conf-pr="95"'), "like 0.95"),
        (document("", "", "", 'distance-stdev="5mm"'), "one to three numbers"),
    ],
)
def test_faulty_headers(read, text, message):
    with pytest.raises(InputError, match=f"line 1: .*{message}"):
        read(text)


def test_the_adjustment_names_lines_too(read):
    network = read(document(f'{POINTS}\n\n<obs from="A">{DISTANCE.replace("100", "1e9")}</obs>'))
    with pytest.raises(InputError, match=r"net\.gkf, line 4: .*equator"):
        adjusted(network)


def mutated(text, chance):
    odd = ["", "0", "-1", "1e308", "1e-308", "1e7", "nan", "A", "B", "xy", "Z", "1-2-3", "{x}", "&"]
    start = chance.randrange(len(text))
    action = chance.randrange(6)
    if action == 0:
        return text[:start]
    if action == 1:
        return text[:start] + chr(chance.randrange(300)) + text[start + 1 :]
    pattern = [r'(?<==")[^"]*', r"-?\d+\.\d+", r' [\w-]+="[^"]*"', r"<[^<]*/>"][action - 2]
    found = chance.choice(list(re.finditer(pattern, text)))
    new = chance.choice(odd if action < 4 else ["", found[0] * 2])
    return text[: found.start()] + new + text[found.end() :]


@pytest.mark.filterwarnings("error")
def test_damaged_files_give_a_result_or_a_message(read):
    chance, text, solved = random.Random(3), simulated(degrees=True), 0
    for _ in range(400):
        try:
            adjustment = adjusted(read(mutated(text, chance)))
        except EdmError:
            continue
        assert np.isfinite(adjustment.sigma0)
        solved += 1
    assert 40 < solved < 360
