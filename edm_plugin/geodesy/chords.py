"""The geometry of a straight line above the ellipsoid. NaN passes through every function."""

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


def _lift(start_height: Floats, end_height: Floats, section: Section) -> Floats:
    """The denominator of Scherrer (14). Each end feels the curvature a third of the way along."""
    step = section.radius_change / 6
    return (1 + start_height / (section.radius - step)) * (1 + end_height / (section.radius + step))


def _root(square: Floats) -> Floats:
    return np.sqrt(np.where(square >= 0, square, np.nan))


def chord_from_heights(slope: Floats, start: Floats, end: Floats, section: Section) -> Floats:
    """The chord on the ellipsoid; NaN where the heights differ by more than the distance."""
    return _root((slope**2 - (end - start) ** 2) / _lift(start, end, section))


def slope_from_chord(chord: Floats, start: Floats, end: Floats, section: Section) -> Floats:
    """The inverse of `chord_from_heights`."""
    return _root(chord**2 * _lift(start, end, section) + (end - start) ** 2)


def sight(slope: Floats, zenith: Floats, start: Floats, radius: Floats) -> tuple[Floats, Floats]:
    """The chord on the ellipsoid and the rise, for the zenith angle of the straight line."""
    level, up = slope * np.abs(np.sin(zenith)), slope * np.cos(zenith)
    half_angle = np.arctan2(level, radius + start + up) / 2
    return 2 * radius * np.sin(half_angle), up + level * np.tan(half_angle)


def arc_from_chord(chord: Floats, radius: Floats) -> Floats:
    """Scherrer (19), in closed form."""
    return 2 * radius * np.arcsin(np.minimum(chord / (2 * radius), 1))


def chord_from_arc(arc: Floats, radius: Floats) -> Floats:
    return arc * np.sinc(arc / (2 * np.pi * radius))
