"""Multifrontal Cholesky factorisation of the normal matrix."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from ...arrays import Floats
from ...feedback import Feedback
from .blocks import add_lower
from .fronts import Fronts

SLAB = 8000  # rows of the normal matrix


class Singular(Exception):
    """A pivot was zero, negative or weak. The caller finds out why; users never see this."""


class Factor:
    """A factorised normal matrix.

    For a front with the own block D and the border block B, the panel holds D⁻¹ above −B·D⁻¹.
    That form makes a solution two products per front, and is what the selected inverse needs.
    """

    def __init__(
        self,
        fronts: Fronts,
        design: sparse.csr_matrix,
        weights: sparse.csr_matrix,
        feedback: Feedback,
        stiffen: Callable[[Floats], Floats] | None = None,
    ) -> None:
        """Of designᵀ·weights·design. `stiffen` maps its diagonal to the one to factorise."""
        self.fronts = fronts
        self._feedback = feedback
        storage = self._assemble(design, weights)
        on_diagonal = fronts.locate(fronts.rank, fronts.rank)
        if stiffen is not None:
            storage[on_diagonal] = stiffen(storage[on_diagonal])
        diagonal = storage[on_diagonal][fronts.order]
        self.panels = fronts.panels(storage)
        self.weakest_pivot = float(np.min(self._eliminate() ** 2 / diagonal, initial=1))
        """The least share of an unknown's weight that the earlier unknowns do not explain."""

    def _assemble(self, design: sparse.csr_matrix, weights: sparse.csr_matrix) -> Floats:
        """Formed in the order of elimination, a slab at a time, which keeps it in the cache."""
        fronts = self.fronts
        columns = fronts.rank.astype(design.indices.dtype)[design.indices]
        ordered = sparse.csr_matrix((design.data, columns, design.indptr), design.shape)
        if weights.nnz > np.count_nonzero(weights.diagonal()):
            weighted = (weights @ ordered).T.tocsr()
        else:
            weighted = ordered.T.tocsr()
            weighted.data *= weights.diagonal()[weighted.indices]
        # Not np.zeros: its lazy pages fault twice, when read and again when written.
        storage = np.full(fronts.panel_start[-1], 0.0)
        for start in range(0, fronts.size, SLAB):
            self._feedback.check()
            slab = weighted[start : start + SLAB] @ ordered
            earlier = np.repeat(np.arange(start, start + slab.shape[0]), np.diff(slab.indptr))
            lower = np.flatnonzero(slab.indices >= earlier)
            storage[fronts.locate(slab.indices[lower], earlier[lower])] = slab.data[lower]
        return storage

    def _eliminate(self) -> Floats:
        pivots = [np.empty(0)]
        pending: dict[int, Floats] = {}  # what children have added to a front's border block
        for front, panel in enumerate(self.panels):
            if not front % 16 or panel.size > 50_000:
                self._feedback.check()
            own = panel.shape[1]
            # Transposed, the lower triangle of a C array is the upper one that LAPACK works on.
            root, failed = lapack.dpotrf(panel[:own].T, lower=0, clean=1)
            if failed or not np.isfinite(root[-1, -1]):
                raise Singular
            pivots.append(root.diagonal().copy())
            inverse_root = lapack.dtrtri(root, lower=0)[0]
            if len(panel) > own:
                border = blas.dtrsm(1.0, root, panel[own:].T, trans_a=1)
                if front in pending:
                    inherited = pending.pop(front).T
                    update = blas.dsyrk(-1.0, border, 1.0, inherited, trans=1, overwrite_c=1)
                else:
                    update = blas.dsyrk(-1.0, border, trans=1)
                self._pass_on(front, update.T, pending)
                panel[own:] = blas.dtrmm(-1.0, inverse_root, border, overwrite_b=1).T
            # Not NumPy's product: its wheels bring a second BLAS, and the two thread pools fight.
            panel[:own] = blas.dgemm(1.0, inverse_root, inverse_root, trans_b=1).T
        return np.concatenate(pivots)

    def _pass_on(self, front: int, update: Floats, pending: dict[int, Floats]) -> None:
        """Add what is left of a front to its parent. Only lower triangles count."""
        parent, places = self.fronts.parent[front], self.fronts.in_parent[front]
        panel = self.panels[parent]
        size, own = panel.shape
        split = int(places.searchsorted(own))
        add_lower(panel, places, places[:split], update[:, :split])
        if split < len(places):
            if parent not in pending:
                pending[parent] = np.full((size - own, size - own), 0.0)
            later = places[split:] - own
            add_lower(pending[parent], later, later, update[split:, split:])

    def solve(self, right: Floats) -> Floats:
        """The solution for one right-hand side, or for a column of each."""
        fronts = self.fronts
        values = right[fronts.order]
        bounds = fronts.first.tolist()
        steps = list(zip(bounds, bounds[1:], self.panels, fronts.borders))
        for start, stop, panel, border in steps:
            own = values[start:stop]
            if own.any():
                product = panel @ own
                own[...] = product[: stop - start]
                values[border] += product[stop - start :]
        self._feedback.check()
        for start, stop, panel, border in reversed(steps):
            values[start:stop] += panel[stop - start :].T @ values[border]
        self._feedback.check()
        return np.asarray(values[fronts.rank])
