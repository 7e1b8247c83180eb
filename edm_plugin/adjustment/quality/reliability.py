"""Each observation's test: standardised residual and minimal detectable error."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ..estimation.cofactors import Reliability
from ..estimation.iteration import NetworkFit


def normalised_residuals(fit: NetworkFit, reliability: Reliability) -> Floats:
    """Baarda's w, which is signed like the residual; NaN where nothing checks the observation.

    An observation with reduced or no weight is compared with what the others predict for it,
    which at full weight is the same thing.
    """
    weights = fit.normals.weights
    checked = np.where(reliability.test_weight > 0, reliability.test_weight, np.nan)
    normalised = weights.matrix @ fit.residuals / np.sqrt(checked)
    reduced = np.flatnonzero(weights.factors < 1)
    share = np.where(weights.active[reduced], reliability.redundancy[reduced], 1.0)
    share[share <= 0] = np.nan
    variance = weights.sd[reduced] ** 2 + reliability.adjusted[reduced] / share
    normalised[reduced] = fit.residuals[reduced] / share / np.sqrt(variance)
    return np.asarray(normalised)


def detectable_errors(reliability: Reliability, shift: float) -> Floats:
    """The error that the test finds with the chosen power, from the a priori precision."""
    return shift / np.sqrt(np.where(reliability.test_weight > 0, reliability.test_weight, np.nan))
