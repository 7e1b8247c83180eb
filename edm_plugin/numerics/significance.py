"""Quantiles and tests. scipy.special has them all, and loads much faster than scipy.stats."""

from __future__ import annotations

import math
from typing import NamedTuple

from scipy import special

from ..adjustment.settings import AdjustmentSettings, Precision

# Data that fit better than this are computed, not measured; their rounding is not tested.
LEAST_SIGMA0 = 1e-2


class GlobalTest(NamedTuple):
    """The two-sided χ² test of σ₀ against 1. Without redundancy, σ₀ is 0 and the test fails."""

    sigma0: float
    degrees_of_freedom: int
    lower: float
    upper: float

    @property
    def passed(self) -> bool:
        return self.degrees_of_freedom > 0 and self.lower <= self.sigma0 <= self.upper


def global_test(square_sum: float, freedom: int, confidence: float) -> GlobalTest:
    if freedom <= 0:
        return GlobalTest(0.0, 0, 0.0, 0.0)
    tail = (1 - confidence) / 2
    lower, upper = (math.sqrt(special.chdtri(freedom, p) / freedom) for p in (1 - tail, tail))
    return GlobalTest(math.sqrt(max(square_sum, 0.0) / freedom), freedom, lower, upper)


class ReferenceVariance(NamedTuple):
    """The σ₀ that results are scaled by, and the distributions that go with it."""

    sigma0: float
    freedom: int | None  # None where σ₀ is known a priori

    @classmethod
    def of(cls, settings: AdjustmentSettings, square_sum: float, freedom: int) -> ReferenceVariance:
        if settings.precision == Precision.A_PRIORI or freedom <= 0:
            return cls(1.0, None)
        return cls(math.sqrt(max(square_sum, 0.0) / freedom), freedom)

    @property
    def for_tests(self) -> float:
        return max(self.sigma0, LEAST_SIGMA0)

    def critical_residual(self, significance: float) -> float:
        """The two-sided limit of Baarda's w, or of Pope's τ; with one redundancy τ is always 1."""
        if self.freedom is None:
            return float(special.ndtri(1 - significance / 2))
        if self.freedom == 1:
            return math.inf
        t = float(special.stdtrit(self.freedom - 1, 1 - significance / 2))
        return t * math.sqrt(self.freedom / (self.freedom - 1 + t**2))

    def critical_value(self, confidence: float) -> float:
        """The two-sided limit of an estimate over its standard deviation."""
        if self.freedom is None:
            return float(special.ndtri((1 + confidence) / 2))
        return float(special.stdtrit(self.freedom, (1 + confidence) / 2))

    def ellipse_factor(self, confidence: float) -> float:
        """From the standard ellipse to the one that holds the point with this probability."""
        if self.freedom is None:
            return math.sqrt(special.chdtri(2, 1 - confidence))
        return math.sqrt(2 * special.fdtri(2, self.freedom, confidence))


def detectable_shift(settings: AdjustmentSettings) -> float:
    """Baarda's δ₀: 4.13 for a significance of 0.1 % and a power of 80 %."""
    return float(special.ndtri(1 - settings.significance / 2) + special.ndtri(settings.power))
