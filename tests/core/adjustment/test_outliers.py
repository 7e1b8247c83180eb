import subprocess
import sys

import numpy as np
import pytest

from edm_plugin.adjustment.settings import Outliers, Precision
from edm_plugin.formats.sheets.csv_file import read_csv
from support.networks import adjust, changed, coordinates, correlate, simulate, table


@pytest.mark.parametrize("outliers", [Outliers.REJECT, Outliers.ROBUST])
def test_twenty_blunders_in_a_thousand_points(shared, tmp_path, outliers):
    script = shared / "tools/make_network.py"
    subprocess.run([sys.executable, script, "1000", tmp_path, "--blunders", "20"], check=True)
    observations, stations, blunders = (
        read_csv(tmp_path / f"{name}.csv") for name in ("observations", "stations", "blunders")
    )
    result = adjust(observations, stations, outliers=outliers)
    residuals = result.residuals()
    lines = residuals["station"] + " " + residuals["target"]
    planted = np.isin(lines, blunders["station"] + " " + blunders["target"])
    planted &= residuals["kind"] == "distance"
    found = residuals["status"] == ("rejected" if outliers == Outliers.REJECT else "suspect")
    assert found[planted].sum() == 20
    assert found[~planted].mean() < 0.003
    assert result.sigma0 == pytest.approx(1, abs=0.03)


@pytest.mark.parametrize("correlated", [False, True])
@pytest.mark.parametrize("precision", Precision)
@pytest.mark.parametrize("fixed", [0, 3])
def test_rejecting_equals_adjusting_again_after_each(fixed, precision, correlated):
    observations, stations, _ = simulate(2, count=40, fixed=fixed)
    distances = observations["grid_distance"].copy()
    distances[[3, 4, 5, 17, 90, 91]] += [0.05, -0.03, 0.02, 0.08, 0.015, 0.04]
    observations, correlations = changed(observations, grid_distance=distances), None
    if correlated:
        observations, correlations = correlate(observations)
    settings = {"precision": precision, "significance": 0.01}
    quick = adjust(observations, stations, None, correlations, outliers=Outliers.REJECT, **settings)

    # The slow way: take the worst value out of the table, and start again.
    gone = set()
    while True:
        slow = adjust(observations, stations, None, correlations, **settings)
        residuals = slow.residuals()
        worst = np.nanargmax(np.abs(residuals["standardised"]))
        if residuals["status"][worst] == "ok":
            break
        kind, row = residuals["kind"][worst], residuals["source_row"][worst]
        gone.add((kind, row))
        column = "grid_distance" if kind == "distance" else kind
        values = np.where(np.arange(len(observations)) == row - 1, np.nan, observations[column])
        observations = changed(observations, **{column: values})
        if correlated:
            correlations = correlate(observations)[1]
    residuals = quick.residuals()
    rejected = residuals["status"] == "rejected"
    assert set(zip(residuals["kind"][rejected], residuals["source_row"][rejected])) == gone
    assert len(gone) >= 6
    assert (quick.sigma0, quick.degrees_of_freedom) == pytest.approx(
        (slow.sigma0, slow.degrees_of_freedom)
    )
    np.testing.assert_allclose(coordinates(quick.points()), coordinates(slow.points()), 0, 1e-7)


def test_observations_that_cannot_be_told_apart_are_named():
    loop = "station,target,height_difference,sd_height_difference\nA,B,1,1\nB,C,1,2\nC,A,-1.95,1"
    result = adjust(
        table(loop),
        table("id,height,role\nA,0,fixed\nB,1\nC,2"),
        outliers=Outliers.REJECT,
        precision=Precision.A_PRIORI,
    )
    residuals = result.residuals()
    assert list(residuals["status"]) == ["ok", "rejected", "ok"]
    assert "could just as well lie in height difference A → B (row 1)" in residuals["note"][1]
    assert residuals["residual"][1] == pytest.approx(-50)


def test_critical_values_match_the_tables():
    observations, stations, _ = simulate(1, count=6, neighbours=2)
    baarda = adjust(observations, stations, precision=Precision.A_PRIORI).outcome
    assert baarda.critical == pytest.approx(3.2905, abs=1e-4)
    # Pope's τ for 10 degrees of freedom at 5 %, from Student's 2.262 for 9.
    assert baarda.reference._replace(freedom=10).critical_residual(0.05) == pytest.approx(
        1.904, abs=1e-3
    )
