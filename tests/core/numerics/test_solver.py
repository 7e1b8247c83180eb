"""The sparse solver against dense linear algebra."""

from itertools import combinations

import numpy as np
import pytest
from scipy import sparse

from edm_plugin.feedback import Feedback
from edm_plugin.numerics.solver import blocks, ordering
from edm_plugin.numerics.solver.cholesky import Factor, Singular
from edm_plugin.numerics.solver.fronts import Fronts
from edm_plugin.numerics.solver.inverse import SelectedInverse


def random_design(rng, points, hub):
    """Two unknowns a point; each row joins near points, and with `hub` also point 0."""
    positions = rng.uniform(0, 1, (points, 2))
    near = np.argsort(np.linalg.norm(positions[:, None] - positions, axis=2), axis=1)[:, :4]
    design = np.zeros((points * 4 + 2, points * 2))
    for row, (station, target) in enumerate(zip(np.repeat(np.arange(points), 4), near.ravel())):
        for point in {station, target, 0 if hub else station}:
            design[row, 2 * point : 2 * point + 2] = rng.normal(size=2)
    design[-2:, :40] = rng.normal(size=(2, 40))
    return sparse.csr_matrix(design), positions


@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("hub", [True, False])
@pytest.mark.parametrize("seed", range(3))
def test_solution_and_selected_inverse_are_exact(seed, hub, placed):
    rng = np.random.default_rng(seed)
    design, positions = random_design(rng, 250, hub)
    positions = positions if placed else positions * np.nan
    fronts = Fronts(design, np.arange(500) // 2, positions, Feedback())
    normal = (design.T @ design).tocsr()
    factor, dense = (
        Factor(fronts, design, sparse.identity(design.shape[0], format="csr"), Feedback()),
        np.linalg.inv(normal.toarray()),
    )
    right = rng.normal(size=(500, 3))
    assert len(fronts) > 5
    np.testing.assert_allclose(factor.solve(right), dense @ right, atol=1e-9)
    np.testing.assert_allclose(factor.solve(right[:, 0]), dense @ right[:, 0], atol=1e-9)
    product = SelectedInverse(factor, Feedback()).along_rows(design).toarray()
    np.testing.assert_allclose(product, (design @ dense) * (design.toarray() != 0), atol=1e-9)


def test_a_hub_is_eliminated_last():
    design, positions = random_design(np.random.default_rng(0), 250, hub=True)
    fronts = Fronts(design, np.arange(500) // 2, positions, Feedback())
    assert fronts.front_of[fronts.rank[0]] == len(fronts) - 1


@pytest.mark.parametrize("seed", range(10))
def test_the_separator_is_a_smallest_cover(seed):
    rng = np.random.default_rng(seed)
    left, right = rng.integers(0, 5, 8), rng.integers(5, 10, 8)

    def covers(vertices):
        return (np.isin(left, vertices) | np.isin(right, vertices)).all()

    cover = ordering._smallest_cover(left, right)
    assert covers(cover)
    assert not any(covers(fewer) for fewer in combinations(range(10), len(cover) - 1))


def test_an_indefinite_matrix_is_refused():
    matrix = sparse.csr_matrix([[1.0, 2.0], [2.0, 1.0]])
    fronts = Fronts(matrix, np.arange(2), np.zeros((2, 2)), Feedback())
    with pytest.raises(Singular):
        Factor(fronts, sparse.identity(2, format="csr"), matrix, Feedback())


@pytest.mark.parametrize("gaps", [3, 150])
def test_blocks_move_alike_by_runs_and_by_indices(gaps):
    rng = np.random.default_rng(gaps)
    places = np.delete(np.arange(400), rng.choice(400, gaps, replace=False))
    source, block = rng.normal(size=(400, 400)), np.empty((len(places),) * 2)
    blocks.gather(source, places, block)
    assert np.array_equal(block, source[np.ix_(places, places)])
    target, expected = np.zeros((400, 400)), np.zeros((400, 400))
    blocks.add_lower(target, places, places[:200], block[:, :200])
    expected[np.ix_(places, places[:200])] = block[:, :200]
    assert np.array_equal(np.tril(target), np.tril(expected))
