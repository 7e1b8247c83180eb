"""GNU Gama's own test networks against what gama-local 2.24 makes of them."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from edm_plugin.formats.gama.reader import read_gama
from support.gama_files import adjusted

DATA = Path(__file__).resolve().parents[4] / "shared" / "data"
NETWORKS = sorted(f"{path.parent.name}/{path.name}" for path in DATA.glob("*/*.gkf"))
AXES = ("east", "north", "height")


@cache
def answers(folder):
    return json.loads((folder / "expected.json").read_text())


def differences(adjustment, expected, prefix=""):
    """Ours minus Gama's, for each coordinate or standard deviation that Gama gives."""
    points = adjustment.points()
    row = {name: index for index, name in enumerate(points["id"])}
    return np.array(
        [
            points[prefix + axis][row[name]] - point[prefix + axis]
            for name, point in expected["points"].items()
            for axis in AXES
            if prefix + axis in point
        ]
    )


def a_priori(network, expected):
    """Without redundancy Gama scales its standard deviations by 0, so they are propagated here.

    The networks are one observed height, and intersections of two angles of two directions each.
    """
    ((name, point),) = expected["points"].items()
    table, stations = network.observations, network.stations
    if "height" in point:
        return {"points": {name: {"sd_height": 1.0}}}  # the file's variance is 1 mm²
    known = dict(zip(stations["id"], np.column_stack([stations["east"], stations["north"]])))
    rays = [(point["east"], point["north"]) - known[end] for end in set(table["station"])]
    inverse = np.linalg.inv([np.array([ray[1], -ray[0]]) / (ray @ ray) for ray in rays])
    sd_angle = np.sqrt(2) * 10e-4 * np.pi / 200  # each direction has 10 cc
    sd_east, sd_north = np.linalg.norm(inverse, axis=1) * sd_angle * 1000
    return {"points": {name: {"sd_east": sd_east, "sd_north": sd_north}}}


def test_every_network_is_tested(shared):
    assert len(NETWORKS) == 73


@pytest.mark.parametrize("name", NETWORKS)
def test_network_matches_gama(shared, name):
    path = shared / "data" / name
    expected = answers(path.parent)[path.name]
    adjustment = adjusted(read_gama(path))
    assert adjustment.degrees_of_freedom == expected["degrees_of_freedom"]
    assert adjustment.sigma0 == pytest.approx(expected["sigma0"], abs=0.002)
    assert np.abs(differences(adjustment, expected)).max() < 1e-4
    if not expected["degrees_of_freedom"]:
        expected = a_priori(read_gama(path), expected)
    assert np.abs(differences(adjustment, expected, "sd_")).max() < 0.05


def test_gama_mirrors_vectors_but_not_their_covariances(shared):
    """With x east, y north and clockwise angles, Gama negates each dy and nothing else.

    That is our result for correlations of the wrong sign, and our only visible difference.
    """
    path = shared / "data/gama/Ghilani_GNSS_Baselines.gkf"
    expected, network = answers(path.parent)[path.name], read_gama(path)
    assert np.abs(differences(adjusted(network), expected)).max() > 3e-5
    for column in ("corr_east_north", "corr_north_height"):
        network.observations[column][:] *= -1
    assert np.abs(differences(adjusted(network), expected)).max() < 1e-6
    assert adjusted(network).sigma0 == pytest.approx(expected["sigma0"], abs=1e-6)
