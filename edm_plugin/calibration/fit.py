"""Least squares with equal weights for the pillars and the corrections, and its tests."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import linalg, special

from ..arrays import Floats, Mask
from ..errors import InputError
from ..geodesy.units import MM
from ..language import tr
from ..numerics import groups
from ..numerics.significance import ReferenceVariance
from .lines import Lines
from .terms import CONSTANT, Term

LEAST_SIGMA = 0.001 * MM  # lines that fit better are computed; their rounding is not tested
OUTLIER_SIGNIFICANCE = 0.001


class Estimate(NamedTuple):
    """The unknowns of one term, in metres and pure numbers."""

    values: Floats
    previous: Floats
    cofactors: Floats


class BaselineFit(NamedTuple):
    """Lengths are metres. Without redundancy `sigma` is NaN, and so is all that rests on it."""

    estimates: dict[str, Estimate]
    chainages: Floats
    corrections: dict[str, Floats]  # by term, for each line
    adjusted: Floats
    residuals: Floats
    redundancies: Floats
    freedom: int
    sigma: float

    def sd(self, term: str) -> Floats:
        return np.asarray(self.sigma * np.sqrt(np.diag(self.estimates[term].cofactors)))

    def ratio(self, term: str, against: Floats | float = 0.0) -> float:
        """The test value: |t| for one unknown, and the root of F for two."""
        values, _, cofactors = self.estimates[term]
        change = values - against
        square = change @ np.linalg.solve(cofactors, change) / len(change)
        return float(np.sqrt(square) / np.maximum(self.sigma, LEAST_SIGMA))

    def limit(self, term: str, confidence: float) -> float:
        """What `ratio` exceeds if the term is significant."""
        unknowns = len(self.estimates[term].values)
        return math.sqrt(special.fdtri(unknowns, self.freedom or math.nan, confidence))

    def largest_sigma(self, stated: float, confidence: float) -> float:
        """The one-sided χ² limit of `sigma` for an instrument that is as good as stated."""
        freedom = self.freedom or math.nan
        return stated * math.sqrt(special.chdtri(freedom, 1 - confidence) / freedom)

    def suspects(self) -> Mask:
        """The lines that fail Pope's τ test."""
        if not self.freedom:
            return np.zeros(len(self.residuals), dtype=bool)
        limit = ReferenceVariance(1.0, self.freedom).critical_residual(OUTLIER_SIGNIFICANCE)
        sd = max(self.sigma, LEAST_SIGMA) * np.sqrt(np.maximum(self.redundancies, 1e-6))
        return np.asarray(np.abs(self.residuals) > limit * sd)

    def understatement(self, lines: Lines) -> float:
        """By what factor the deviations grow if repeats count once; 1 if not significantly."""
        line = groups.numbered(lines.start, lines.end)
        means = groups.mean(line, self.residuals, groups.size_of(line))[line]
        repeats = len(line) - int(line.max()) - 1
        if not 0 < repeats < self.freedom or self.sigma < LEAST_SIGMA:
            return 1.0
        between = float(means @ means) / (self.freedom - repeats)
        within = float(np.sum((self.residuals - means) ** 2)) / repeats
        limit = special.fdtri(self.freedom - repeats, repeats, 0.99)
        return math.sqrt(between) / self.sigma if between > limit * within else 1.0


def fit_baseline(lines: Lines, rough: Floats, terms: dict[str, Term]) -> BaselineFit:
    """Least squares for D + c + m·D + a·sin(2πD/U) + b·cos(2πD/U) + v = |xⱼ − xᵢ|.

    D is a distance between the pillars at the chainages xᵢ and xⱼ, and v its residual. c is the
    additive constant, m the scale correction, and a and b are the cyclic error for the unit
    length U. Lengths are metres. On a slope, the corrections count `lines.gain` times.

    Terms that the lines do not determine are left out, and keep their previous values.
    """
    first = _solve(lines, rough, terms)
    # On a slope the gain is not constant: take its mean over the change that was found.
    change = first.adjusted - first.residuals - lines.level
    gain = (2 * lines.gain * lines.level + change / lines.gain) / (2 * lines.level + change)
    return _solve(lines._replace(gain=gain), rough, terms)


def _solve(lines: Lines, rough: Floats, terms: dict[str, Term]) -> BaselineFit:
    spans = _spans(lines, rough)
    certified = ~np.isnan(lines.certified)
    # Certified distances and the first pillar hold the chainages but for the moves in `free`.
    held = np.vstack([spans[certified], np.eye(len(rough))[rough.argmin()]])
    gaps = np.append((lines.certified - spans @ rough)[certified], 0.0)
    chainages = rough + np.linalg.lstsq(held, gaps, rcond=None)[0]
    free = linalg.null_space(held.T @ held, rcond=1e-10)
    known = np.where(certified, lines.certified, spans @ chainages)

    design, places = _design(-spans @ free, lines, terms)
    bare = lines.level - lines.gain * sum(terms[name].included for name in places)
    basis, triangle = np.linalg.qr(design)
    inverse = np.linalg.inv(triangle)
    unknowns, cofactors = inverse @ (basis.T @ (known - bare)), inverse @ inverse.T
    residuals = known - bare - design @ unknowns
    freedom = design.shape[0] - design.shape[1]
    moves = free @ unknowns[: free.shape[1]]
    return BaselineFit(
        estimates={
            name: Estimate(unknowns[at], terms[name].previous, cofactors[at, at])
            for name, at in places.items()
        },
        chainages=chainages + moves,
        corrections={name: design[:, at] @ unknowns[at] for name, at in places.items()},
        adjusted=known + spans @ moves,
        residuals=residuals,
        redundancies=1 - (basis**2).sum(axis=1),
        freedom=freedom,
        sigma=math.sqrt(residuals @ residuals / freedom) if freedom else math.nan,
    )


def _spans(lines: Lines, rough: Floats) -> Floats:
    """The matrix that turns chainages into the lines' lengths."""
    spans, rows = np.zeros((len(lines.rows), len(rough))), np.arange(len(lines.rows))
    forward = np.where(rough[lines.end] >= rough[lines.start], 1.0, -1.0)
    spans[rows, lines.end], spans[rows, lines.start] = forward, -forward
    return spans


def _design(
    design: Floats, lines: Lines, terms: dict[str, Term]
) -> tuple[Floats, dict[str, slice]]:
    """Append each term that the unknowns before it cannot imitate, and say where it stands."""
    places, level_design = {}, design  # a slope must not pass for information
    for name, term in terms.items():
        basis = np.linalg.qr(level_design)[0] if level_design.size else level_design
        rest = term.design - basis @ (basis.T @ term.design)
        if np.linalg.eigvalsh(rest.T @ rest)[0] > term.least_strength**2:
            places[name] = slice(design.shape[1], design.shape[1] + rest.shape[1])
            design = np.hstack([design, lines.gain[:, None] * term.design])
            level_design = np.hstack([level_design, term.design])
        elif name == CONSTANT:
            raise InputError(
                tr(
                    "The additive constant cannot be determined. Measure a line both as a whole "
                    "and in parts, or give a certified_distance."
                )
            )
    return design, places
