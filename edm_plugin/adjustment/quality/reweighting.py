"""After the first fit: variance components and outliers, in turn until neither changes."""

from __future__ import annotations

import numpy as np

from ..estimation.cofactors import Cofactors
from ..estimation.iteration import NetworkFit
from ..estimation.solving import Solver
from ..settings import Outliers
from .robust import robust_fit
from .snooping import snoop
from .variances import balance


def reweight(solver: Solver, fit: NetworkFit) -> tuple[NetworkFit, Cofactors | None]:
    """The final fit, and its cofactors if they were needed on the way."""
    problem, settings = fit.problem, solver.network.settings
    if fit.degrees_of_freedom <= 0 or (
        settings.outliers == Outliers.FLAG and not settings.estimate_variances
    ):
        return fit, None
    cofactors = Cofactors(problem, fit.normals)
    if settings.outliers == Outliers.ROBUST:
        for _ in range(3 if settings.estimate_variances else 1):
            if settings.estimate_variances:
                fit, cofactors = balance(solver, fit, cofactors)
            fit, cofactors = robust_fit(solver, fit, cofactors)
        return fit, cofactors
    while True:
        if settings.estimate_variances:
            fit, cofactors = balance(solver, fit, cofactors)
        if settings.outliers == Outliers.FLAG:
            return fit, cofactors
        rejected, estimate = snoop(fit, cofactors)
        if not rejected:
            return fit, cofactors
        factors = fit.normals.weights.factors.copy()
        factors[np.array(rejected)] = 0.0
        fit = solver.iterate(problem, estimate, factors)
        cofactors = Cofactors(problem, fit.normals)
