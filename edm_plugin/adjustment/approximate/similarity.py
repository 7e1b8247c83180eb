"""The similarity transformation between two sets of places, some of which may be wrong."""

from __future__ import annotations

import numpy as np

from ...arrays import Array

MOST_TRIALS = 24


def fit(source: Array, target: Array, *, rigid: bool) -> tuple[complex, complex] | None:
    """Factor and shift with target ≈ factor · source + shift; None if the places coincide.

    factor = Σ s̄·t / Σ |s|², for the complex places s and t less their means. A `rigid` one is
    brought to the length 1.
    """
    good = agreeing(source, target, rigid=rigid)
    source, target = source[good], target[good]
    spread = source - source.mean()
    factor = complex(np.vdot(spread, target - target.mean()))
    if abs(factor) < 1e-6:
        return None
    factor /= abs(factor) if rigid else float(np.vdot(spread, spread).real)
    return factor, complex(target.mean() - factor * source.mean())


def agreeing(source: Array, target: Array, *, rigid: bool) -> Array:
    """The places that fit the best of some transformations through two of them."""
    count = len(source)
    if count < 3:
        return np.ones(count, dtype=bool)
    first = np.linspace(0, count - 1, min(count, MOST_TRIALS)).astype(np.intp)
    second = (first + count // 2) % count
    line = source[second] - source[first]
    factor = (target[second] - target[first]) / np.where(line == 0, 1, line)
    if rigid:
        factor = np.exp(1j * np.angle(factor))
    levers = source - source[first, None]
    gaps = np.abs(levers * factor[:, None] - target + target[first, None])
    typical = np.sort(gaps, axis=1)[:, count // 2]
    best = typical.argmin()
    return np.asarray(gaps[best] <= 5 * typical[best] + 0.02 * np.abs(levers[best] * factor[best]))
