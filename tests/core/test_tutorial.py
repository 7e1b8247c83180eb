"""The figures in docs/guides/tutorial.md."""

from pathlib import Path

import numpy as np
import pytest

import edm_plugin as edm

PAGE = (Path(__file__).resolve().parents[2] / "docs/guides/tutorial.md").read_text(encoding="utf-8")

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def computed(**first_row):
    observations, tables = (
        edm.sample.observations(),
        (edm.sample.stations(), edm.sample.instruments()),
    )
    for column, value in first_row.items():
        observations[column][0] = value
    reduced = edm.reduce_distances(observations, *tables, formulas=2)
    return reduced, edm.adjust_network(reduced, *tables)


def test_the_sample():
    reduced, result = computed()
    for step in ("measured", "slope", "ellipsoid", "grid"):
        assert f"`{step}_distance` | {reduced[f'{step}_distance'][0]:.4f} |" in PAGE
    assert f"σ₀ = {result.sigma0:.3f} with {result.degrees_of_freedom} " in PAGE
    assert not result.global_test_passed and "suspect" not in result.residuals["status"]


def test_the_spoiled_distance_is_the_worst():
    _, result = computed(measured_distance=9548.7505)
    residuals = result.residuals
    worst = np.nanargmax(np.abs(residuals["standardised"]))
    assert (residuals["source_row"][worst], residuals["status"][worst]) == (1, "suspect")
    assert f"−{-residuals['standardised'][worst]:.2f}" in PAGE
    assert f"σ₀ = {result.sigma0:.3f}" in PAGE


def test_switching_it_off():
    _, result = computed(enabled=0)
    assert f"σ₀ = {result.sigma0:.3f} with {result.degrees_of_freedom} " in PAGE
    assert not result.global_test_passed
