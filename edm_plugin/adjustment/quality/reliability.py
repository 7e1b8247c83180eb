"""Each observation's test: standardised residual and minimal detectable error.

v are the residuals, P the weights, and M = P·Qvv·P the cofactors of P·v. Source: Baarda 1968.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...numerics.groups import ratio
from ...numerics.significance import detectable_shift
from ..estimation.iteration import NetworkFit


def normalised_residuals(fit: NetworkFit) -> Floats:
    """Baarda's wᵢ = (P·v)ᵢ / √Mᵢᵢ, signed like the residual; NaN where nothing checks it.

    An observation with reduced or no weight is compared with what the others predict for it,
    which at full weight is the same thing: wᵢ = (vᵢ/r) / √(σᵢ² + q/r), for its redundancy number r
    and the variance q of its adjusted value.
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
