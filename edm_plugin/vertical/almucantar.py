"""The zenith as the centre of the circle on which stars were timed (Gerstbach 1974, section 3)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import special

from ..arrays import Floats, Ints, Mask
from .transits import Transits

# The speed of the equator over that of light, and the squared eccentricity, both for GRS 80.
DAILY_ABERRATION = 7.292115e-5 * 6_378_137 / 299_792_458
ECCENTRICITY_SQUARED = 0.00669438
CONVERGED = 1e-11  # radians
SINGULAR = 1e-4  # smallest over largest singular value of the design matrix
FALSE_ALARM = 0.01  # shared among the transits of a set
TRIALS = 400


class Fix(NamedTuple):
    """The unknowns are the zenith's move north and east, and each set's altitude."""

    zenith: Floats
    altitudes: Floats
    cofactors: Floats
    used: Mask
    azimuths: Floats
    residuals: Floats  # the thread's altitude minus the star's at the recorded time
    leverage: Floats  # the cofactor of each adjusted altitude

    @property
    def freedom(self) -> int:
        return int(self.used.sum()) - len(self.cofactors)

    @property
    def scatter(self) -> float:
        """The standard deviation of one transit; 0 without redundancy."""
        square_sum = np.sum(self.residuals[self.used] ** 2)
        return float(np.sqrt(square_sum / self.freedom)) if self.freedom else 0.0


def latitude_longitude(zenith: Floats) -> tuple[float, float]:
    x, y, z = zenith
    return float(np.arctan2(z, np.hypot(x, y))), float(np.arctan2(y, x))


def solve(transits: Transits, used: Mask) -> Fix | None:
    """Least squares for v = h₀ + Δh − h − x·cos A − y·sin A, repeated until x and y vanish.

    h and A are a star's altitude and azimuth under the present zenith, which moves by x to the
    north and y to the east. h₀ is the set's altitude and Δh the thread's offset. All are radians.
    None where the `used` transits do not fix a zenith.
    """
    members = np.eye(transits.sets.max() + 1)[transits.sets]
    counts = members[used].sum(axis=0)
    if used.sum() < 2 + len(counts) or not counts.all():
        return None
    zenith = _plane_normal(transits.stars[used], members[used])
    for _ in range(50):
        axes = _north_east(zenith)
        altitudes, azimuths = _seen(transits, zenith, axes)
        design = np.column_stack([-np.cos(azimuths), -np.sin(azimuths), members])
        observed = altitudes - transits.offsets
        step, _, _, singular = np.linalg.lstsq(design[used], observed[used], rcond=None)
        if singular[-1] < SINGULAR * singular[0]:
            return None
        zenith = _normalised(zenith + step[:2] @ axes)
        if np.hypot(*step[:2]) < CONVERGED:
            cofactors = np.linalg.inv(design[used].T @ design[used])
            leverage = np.sum(design @ cofactors * design, axis=1)
            residuals = design @ step - observed
            return Fix(zenith, step[2:], cofactors, used, azimuths, residuals, leverage)
    return None


def consistent(transits: Transits, least_sd: float) -> Mask:
    """The transits of one set that agree with each other.

    Blunders hide each other in a fit of all. So the best three quarters are fitted first, and the
    others join them unless Student's t, with a scatter of at least `least_sd`, speaks against it.
    """
    count = len(transits.stars)
    everything = np.ones(count, dtype=bool)
    if count < 5:
        return everything
    used = np.zeros(count, dtype=bool)
    used[_best_first(transits, count - count // 4)] = True
    while not used.all():
        fix = solve(transits, used)
        if fix is None:
            return everything
        limit = special.stdtrit(fix.freedom, 1 - FALSE_ALARM / count / 2) * fix.scatter
        limit = max(limit, special.ndtri(1 - FALSE_ALARM / count / 2) * least_sd)
        joining = ~used & (np.abs(fix.residuals) <= limit * np.sqrt(1 + fix.leverage))
        if not joining.any():
            break
        used = used | joining
    return used


def _best_first(transits: Transits, wanted: int) -> Ints:
    """The `wanted` transits nearest to the best of many circles through three stars."""
    triples = np.random.default_rng(0).integers(len(transits.stars), size=(3, TRIALS))
    timed, stars, offsets = transits.stars, transits.stars, transits.offsets[:, None]
    for _ in range(3 if offsets.any() else 1):
        a, b, c = stars[triples]
        normals = np.cross(b - a, c - a)
        proper = np.linalg.norm(normals, axis=1) > 1e-12
        if not proper.any():
            return np.arange(wanted)
        zeniths, a = _normalised(normals[proper]), a[proper]
        sines = np.sum(zeniths * a, axis=1, keepdims=True)
        zeniths, sines = zeniths * np.copysign(1, sines), np.abs(sines)
        misses = np.abs(_arcsin(zeniths @ stars.T) - _arcsin(sines))
        best = np.argmin(np.sort(misses, axis=1)[:, wanted - 1])
        # For the next round, each star moves from its thread to the set's altitude.
        upward = _normalised(zeniths[best] - timed * (timed @ zeniths[best])[:, None])
        stars = timed * np.cos(offsets) - upward * np.sin(offsets)
    return np.argsort(misses[best])[:wanted]


def _plane_normal(stars: Floats, members: Floats) -> Floats:
    """Stars of equal altitude lie in a level plane, so no approximate position is needed."""
    centres = members.T @ stars / members.sum(axis=0)[:, None]
    normal = np.linalg.svd(stars - members @ centres, full_matrices=False)[2][-1]
    return np.asarray(normal * np.copysign(1, normal @ stars.sum(axis=0)))


def _north_east(zenith: Floats) -> Floats:
    longitude = latitude_longitude(zenith)[1]
    east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
    return np.array([np.cross(zenith, east), east])


def _seen(transits: Transits, zenith: Floats, axes: Floats) -> tuple[Floats, Floats]:
    """Altitude and azimuth, with each star drawn towards the east by the station's speed."""
    ring = np.hypot(*zenith[:2]) / np.sqrt(1 - ECCENTRICITY_SQUARED * zenith[2] ** 2)
    north, east = axes @ transits.stars.T
    east = east + transits.aberration * ring
    return np.arctan2(transits.stars @ zenith, np.hypot(north, east)), np.arctan2(east, north)


def _normalised(vectors: Floats) -> Floats:
    lengths = np.linalg.norm(vectors, axis=-1, keepdims=True)
    return np.asarray(vectors / np.maximum(lengths, np.finfo(float).tiny))


def _arcsin(sines: Floats) -> Floats:
    return np.asarray(np.arcsin(np.clip(sines, -1, 1)))
