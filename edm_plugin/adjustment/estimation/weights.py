"""The weight matrix of the observations."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Floats, Mask
from ...errors import InputError
from ...geodesy.units import MM
from ...kinds import IS_ANGLE, IS_BEARING, IS_DIRECTION, IS_DISTANCE
from ...language import tr
from ..equations.model import Model
from ..equations.surface import norm
from ..network import Estimate
from ..settings import DirectionWeights


def standard_deviations(model: Model, estimate: Estimate) -> Floats:
    """σ = √(σ₁² + x·c²): the stated σ₁, with a centring error c in each coordinate of each end.

    x is 2 for a distance, 2/L² for a bearing over the length L, and (a² + b² + d²) / (a·b)² for an
    angle between the sides a and b, opposite d. Weights by length make a direction's σ₁ the
    stated one over √(L / 1 km). All in metres and radians.
    """
    observations, settings = model.observations, model.network.settings
    kind, sd = observations.kind, observations.sd
    if settings.direction_weights == DirectionWeights.AS_GIVEN and not settings.sd_centring:
        return sd
    lengths = np.maximum(model.lengths(estimate), 1e-6)
    if settings.direction_weights == DirectionWeights.BY_LENGTH:
        sd = np.where(IS_DIRECTION[kind], sd / np.sqrt(lengths / 1000), sd)

    # What a centring error of 1 m in each coordinate of each end adds to the variance.
    exposure = np.where(IS_DISTANCE[kind], 2.0, 0.0)
    single = (IS_BEARING & ~IS_ANGLE)[kind]
    exposure[single] = 2 / lengths[single] ** 2
    angle, positions = IS_ANGLE[kind], estimate.coordinates[:, :2]
    backsight = positions[observations.backsight[angle]]
    fore, back = lengths[angle], norm(backsight - positions[observations.station[angle]])
    opposite = norm(backsight - positions[observations.target[angle]])
    exposure[angle] = (fore**2 + back**2 + opposite**2) / np.maximum(fore * back, 1e-12) ** 2
    return np.asarray(np.sqrt(sd**2 + exposure * (settings.sd_centring * MM) ** 2))


class Weights:
    """P = D·C⁻¹·D, for the correlation matrix C and the diagonal D = √factor / σ.

    An observation with the factor 0 is out, and takes its correlations with it.
    """

    def __init__(self, model: Model, sd: Floats, factors: Floats) -> None:
        self.sd = sd
        self.factors = factors
        self.active: Mask = factors > 0
        root = sparse.diags(np.sqrt(factors) / sd, format="csr")
        correlations = model.network.correlations
        if correlations is None:
            self.correlated: Mask = np.zeros(len(sd), dtype=bool)
            self.matrix = sparse.diags(factors / sd**2, format="csr")
        else:
            keep = sparse.diags(self.active.astype(float))
            among = (keep @ correlations[model.rows][:, model.rows] @ keep).tocsr()
            among.eliminate_zeros()
            self.correlated = np.diff(among.indptr) > 0
            self.matrix = (root @ _inverse_correlation(among, model) @ root).tocsr()

    def square_sum(self, residuals: Floats) -> float:
        """vᵀPv."""
        return float(residuals @ (self.matrix @ residuals))


def correlated_groups(correlations: sparse.csr_matrix) -> sparse.csr_matrix:
    """A matrix of ones with a row for each group of correlated observations, lone ones too."""
    count, group = csgraph.connected_components(correlations, directed=False)
    members = np.arange(len(group))
    return sparse.csr_matrix((np.ones(len(group)), (group, members)), shape=(count, len(group)))


def _inverse_correlation(correlations: sparse.csr_matrix, model: Model) -> sparse.csr_matrix:
    """Inverts block by block; blocks of one size go through LAPACK together."""
    groups = correlated_groups(correlations)
    sizes = np.diff(groups.indptr)
    values, rows, columns = [], [], []
    for size in np.unique(sizes):
        members = groups.indices[groups.indptr[:-1][sizes == size][:, None] + np.arange(size)]
        row, column = np.repeat(members, size, axis=1).ravel(), np.tile(members, size).ravel()
        blocks = np.asarray(correlations[row, column]).reshape(-1, size, size) + np.eye(size)
        impossible = np.linalg.eigvalsh(blocks)[:, 0] < 1e-10
        if impossible.any():
            culprits = model.rows[members[np.argmax(impossible)]]
            raise InputError(
                tr(
                    "The correlations between these observations contradict each other (their "
                    "matrix is not positive definite): {observations}. Check the correlations."
                ).format(observations=model.network.name_observations(culprits))
            )
        values.append(np.linalg.inv(blocks).ravel())
        rows.append(row)
        columns.append(column)
    entries = np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_matrix(entries, shape=correlations.shape)
