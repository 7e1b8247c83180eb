"""Each observation's test: standardised residual and minimal detectable error."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...numerics.groups import ratio
from ...numerics.significance import detectable_shift
from ..estimation.iteration import NetworkFit


def normalised_residuals(fit: NetworkFit) -> Floats:
    """Baarda's w, which is signed like the residual; NaN where nothing checks the observation.

    An observation with reduced or no weight is compared with what the others predict for it,
    which at full weight is the same thing.
    """
    weights, reliability = fit.normals.weights, fit.cofactors.reliability
    normalised = ratio(weights.matrix @ fit.residuals, np.sqrt(reliability.test_weight))
    reduced = np.flatnonzero(weights.factors < 1)
    share = np.where(weights.active[reduced], reliability.redundancy[reduced], 1.0)
    share[share <= 0] = np.nan
    variance = weights.sd[reduced] ** 2 + reliability.adjusted[reduced] / share
    normalised[reduced] = fit.residuals[reduced] / share / np.sqrt(variance)
    return np.asarray(normalised)


def detectable_errors(fit: NetworkFit) -> Floats:
    """Baarda's ∇ᵢ = δ₀ / √Mᵢᵢ, the error that the test finds with the chosen power.

    δ₀ is `detectable_shift`. The unit is the observation's, and the precision the a priori one.
    """
    settings, checked = fit.problem.network.settings, fit.cofactors.reliability.test_weight
    shift = detectable_shift(settings.significance, settings.power)
    return shift / np.sqrt(np.where(checked > 0, checked, np.nan))
