"""The geometry of a straight line above the ellipsoid.

Lengths are metres and angles radians. NaN passes through every function.
"""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..arrays import Floats


class Section(Protocol):
    """The ellipsoid's normal section under a line."""

    @property
    def radius(self) -> Floats:
        """In the line's azimuth, at its middle."""

    @property
    def radius_change(self) -> Floats:
        """From start to end."""


def level_factor(start_height: Floats, end_height: Floats, radius: Floats) -> Floats:
    """D / D₀ = 1 + h/R: a level distance at the ends' mean height h, over that on the ellipsoid.

    Source: Scherrer 1982, (16).
    """
    return 1 + (start_height + end_height) / (2 * radius)


def _lift(start_height: Floats, end_height: Floats, section: Section) -> Floats:
    """The denominator of Scherrer (14). Each end feels the curvature a third of the way along."""
    step = section.radius_change / 6
    return (1 + start_height / (section.radius - step)) * (1 + end_height / (section.radius + step))


def _root(square: Floats) -> Floats:
    return np.sqrt(np.where(square >= 0, square, np.nan))


def chord_from_heights(slope: Floats, start: Floats, end: Floats, section: Section) -> Floats:
    """c = √((s² − (h₂ − h₁)²) / ((1 + h₁/R)(1 + h₂/R))), the chord on the ellipsoid.

    s is the slope distance, h₁ and h₂ the ellipsoidal heights of its ends, and R the section's
    radius. NaN where the heights differ by more than s. Source: Scherrer 1982, (14), example 2:

    >>> from types import SimpleNamespace
    >>> sphere = SimpleNamespace(radius=6_378_000.0, radius_change=0.0)
    >>> round(float(chord_from_heights(14732.019, 1450.2, 1561.7, sphere)), 2)
    14728.12
    """
    return _root((slope**2 - (end - start) ** 2) / _lift(start, end, section))


def slope_from_chord(chord: Floats, start: Floats, end: Floats, section: Section) -> Floats:
    """s = √(c²·(1 + h₁/R)(1 + h₂/R) + (h₂ − h₁)²), the inverse of `chord_from_heights`."""
    return _root(chord**2 * _lift(start, end, section) + (end - start) ** 2)


def sight(slope: Floats, zenith: Floats, start: Floats, radius: Floats) -> tuple[Floats, Floats]:
    """The chord c = 2R·sin(γ/2) on the ellipsoid, and the rise s·cos z + s·sin z·tan(γ/2).

    s is the slope distance, z the zenith angle of the straight line and h the height of its start.
    The angle at the Earth's centre follows from tan γ = s·sin z / (R + h + s·cos z).
    Source: Scherrer 1982, (16) and (17), in closed form.
    """
    level, up = slope * np.abs(np.sin(zenith)), slope * np.cos(zenith)
    half_angle = np.arctan2(level, radius + start + up) / 2
    return 2 * radius * np.sin(half_angle), up + level * np.tan(half_angle)


def arc_from_chord(chord: Floats, radius: Floats) -> Floats:
    """S = 2R·asin(c / 2R), the arc of the radius R over the chord c.

    Source: Scherrer 1982, (19), in closed form. His example 2:

    >>> round(float(arc_from_chord(14728.120, 6_378_000.0)), 3)
    14728.123
    """
    return 2 * radius * np.arcsin(np.minimum(chord / (2 * radius), 1))


def chord_from_arc(arc: Floats, radius: Floats) -> Floats:
    """c = 2R·sin(S / 2R), the inverse of `arc_from_chord`. R may be infinite.

    >>> round(float(chord_from_arc(14728.123, 6_378_000.0)), 3)
    14728.12
    """
    return arc * np.sinc(arc / (2 * np.pi * radius))
