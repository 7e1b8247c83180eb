"""The adjustment against published results and simulated truth."""

import numpy as np
import pytest

from edm_plugin.adjustment.settings import DirectionWeights
from edm_plugin.formats.sheets.csv_file import read_csv
from support.networks import adjust, changed, coordinates
from support.reference import DATA, SAMPLE


def test_heerbrugg_sides_match_table_8_7():
    folder = DATA / "heerbrugg"
    result = adjust(
        read_csv(folder / "sides.csv"), read_csv(SAMPLE / "stations.csv"), crs="EPSG:31467"
    )
    published, residuals = read_csv(folder / "sides-published.csv"), result.residuals()
    assert result.degrees_of_freedom == 8
    assert result.sigma0 == pytest.approx(0.689, abs=5e-4)
    assert residuals["adjusted"] == pytest.approx(published.numbers("adjusted"), abs=0.002)
    assert residuals["sd_adjusted"] == pytest.approx(published.numbers("sd_adjusted"), abs=2)
    assert set(result.points()["role"]) == {"datum"}


@pytest.mark.parametrize("case", "abc")
def test_zeger(case):
    folder = DATA / "zeger"
    observations = read_csv(folder / "observations.csv")
    if case == "b":
        observations = changed(observations, enabled=observations["target"] != "D")
    result = adjust(
        observations,
        read_csv(folder / "stations.csv"),
        sd_direction=1.0,
        sd_distance=20.0,
        sd_ppm=0.0,
        direction_weights=DirectionWeights(case == "c"),
    )
    published, axes = read_csv(folder / "shifts-published.csv"), ("shift_east", "shift_north")
    rows = published["case"] == case
    shifts = coordinates(result.points(), published["id"][rows], axes)
    assert shifts == pytest.approx(coordinates(published, axes=axes)[rows], abs=1)


@pytest.mark.parametrize(("prefix", "axes"), [("plane-", 2), ("", 3)])
def test_mountain_gives_its_truth(prefix, axes):
    folder, names = DATA / "mountain", ("east", "north", "height")[:axes]
    result = adjust(
        read_csv(folder / f"{prefix}sightings.csv"),
        read_csv(folder / f"{prefix}stations.csv"),
        crs="EPSG:2056",
        refraction=0.0,
    )
    errors = coordinates(result.points(), axes=names) - coordinates(
        read_csv(folder / "truth.csv"), axes=names
    )
    assert np.abs(errors).max() < 1e-5
    assert set(result.residuals()["status"]) == {"ok"}
