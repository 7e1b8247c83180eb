"""After the first fit: variance components and outliers, in turn until neither changes."""

from __future__ import annotations

from ..estimation.iteration import NetworkFit
from ..estimation.solving import Solver
from ..settings import Outliers
from .robust import robust_fit
from .snooping import snoop
from .variances import balance


def reweight(solver: Solver, fit: NetworkFit) -> NetworkFit:
    settings = solver.network.settings
    if fit.degrees_of_freedom <= 0:
        return fit
    if settings.outliers == Outliers.ROBUST:
        for _ in range(3 if settings.estimate_variances else 1):
            fit = robust_fit(solver, balance(solver, fit) if settings.estimate_variances else fit)
        return fit
    while True:
        if settings.estimate_variances:
            fit = balance(solver, fit)
        if settings.outliers == Outliers.FLAG:
            return fit
        rejected, estimate = snoop(fit)
        if not rejected:
            return fit
        factors = fit.normals.weights.factors.copy()
        factors[rejected] = 0.0
        fit = solver.iterate(fit.problem, estimate, factors)
