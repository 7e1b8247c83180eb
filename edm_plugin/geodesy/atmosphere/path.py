"""The mean refractivity along a ray, from the air at its two ends."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Mask
from ..units import PPM
from .air import Air

KM = 1000.0
LEAST_RISE = 200.0  # m; over less, the two ends do not tell how N falls with height


class PathModel(IntEnum):
    EXPONENTIAL = 0
    MEAN_OF_ENDS = 1
    PARABOLIC = 2
    MEAN_WEATHER = 3


PATH_MODEL_NAMES = ("Exponential", "Mean of the two ends", "Parabolic", "Mean of the weather")


class Profile(NamedTuple):
    """How N usually changes with the height h in km: as exp(−decay·h), or by b·h + c·h²."""

    decay: float
    b: float
    c: float


# Deichl and Fischer, section 3.1
LIGHT = Profile(0.103, -30.0, 1.5)
MICROWAVES = Profile(0.136, -43.5, 2.1)


class Ray(NamedTuple):
    """Lengths in metres. The heights are NaN where they are not known."""

    length: Floats
    start_height: Floats
    end_height: Floats
    refraction: Floats
    radius: Floats
    microwave: Mask

    @property
    def rise(self) -> Floats:
        return np.nan_to_num(self.end_height - self.start_height)

    @property
    def sag(self) -> Floats:
        """(1 − k)·S² / (12R): how far the ray runs, on average, below the mean height of its ends.

        k is the coefficient of refraction, S the level length and R the Earth's radius.
        Source: Deichl and Fischer, (3.8) and (3.12).
        """
        level_squared = np.maximum(self.length**2 - self.rise**2, 0)
        return (1 - self.refraction) * level_squared / (12 * self.radius)

    @property
    def height_range(self) -> tuple[Floats, Floats]:
        """The lowest and the highest point, of which one may lie between the ends.

        At the share x of its length, the ray has the height h₁ + x·Δh − 6·sag·x·(1 − x).
        """
        rise, bow = self.rise, 6 * self.sag
        offset = np.divide(rise, 2 * bow, out=np.ones_like(rise), where=bow != 0)
        share = np.clip(0.5 - offset, 0, 1)
        turn = self.start_height + rise * share - bow * share * (1 - share)
        heights = np.array([self.start_height, turn, self.end_height])
        return heights.min(axis=0), heights.max(axis=0)


class Parabola(NamedTuple):
    """For each ray, b and c of N = a + b·h + c·h², with h in km."""

    b: Floats
    c: Floats


def usual_parabola(ray: Ray) -> Parabola:
    return Parabola(
        np.where(ray.microwave, MICROWAVES.b, LIGHT.b),
        np.where(ray.microwave, MICROWAVES.c, LIGHT.c),
    )


class PathRefractivity(NamedTuple):
    ends: Floats  # the mean if the height changed evenly from end to end
    sag: Floats  # what the ray's dip into denser air adds: the second velocity correction
    reported: Floats  # the mean as its paper states it: only (3.8) and (3.12) include the sag


def along_path(
    model: PathModel,
    refractivity: Callable[[Air], Floats],
    start: Air,
    end: Air,
    ray: Ray,
    parabola: Parabola | None = None,
) -> PathRefractivity:
    """Apply `model` where both ends have weather; elsewhere the one end stands for the path.

    Without a profile, the sag adds Höpcke's 10⁶·k·(1 − k)·D² / (12R²) to N. D is the ray's length.
    Source: Scherrer 1982, (9).
    """
    model = PathModel(model)  # a number that is no model must not pass for the last one
    at_start, at_end = refractivity(start), refractivity(end)
    both = ~np.isnan(at_start + at_end)
    # Höpcke's term, Scherrer (9)
    hoepcke = ray.refraction * (1 - ray.refraction) * (ray.length / ray.radius) ** 2 / 12 / PPM
    one = np.fmax(at_start, at_end)
    if not both.any():
        return PathRefractivity(one, hoepcke, one)
    if model == PathModel.EXPONENTIAL:
        ends, sag = _exponential(at_start, at_end, ray)
        reported = ends + sag
    elif model == PathModel.PARABOLIC:
        ends, sag = _parabolic(at_start, at_end, ray, parabola or usual_parabola(ray))
        reported = ends + sag
    else:
        if model == PathModel.MEAN_WEATHER:
            ends = refractivity(Air(*((a + b) / 2 for a, b in zip(start, end))))
        else:
            ends = (at_start + at_end) / 2
        sag, reported = hoepcke, ends
    return PathRefractivity(
        np.where(both, ends, one), np.where(both, sag, hoepcke), np.where(both, reported, one)
    )


def _exponential(at_start: Floats, at_end: Floats, ray: Ray) -> tuple[Floats, Floats]:
    """(N₁ − N₂) / ln(N₁/N₂), and N₁·K·sag, where N = A·exp(−K·h) at the height h.

    K = ln(N₁/N₂) / Δh, or the usual value where the ends are nearly level. Source: Deichl and
    Fischer, (3.8) and (3.10), with the series summed. For ends that differ by 20, 40 and 60, they
    find the mean smaller than (N₁ + N₂)/2 by:

    >>> ends = np.array([320.0, 340.0, 360.0])
    >>> ray = Ray(9000.0, np.zeros(3), np.zeros(3), 0.25, 6_378_000.0, np.ones(3, bool))
    >>> ((300 + ends) / 2 - _exponential(300.0, ends, ray)[0]).round(1).tolist()
    [0.1, 0.4, 0.9]
    """
    fall = np.log(at_start / at_end)
    share = np.divide(-np.expm1(-fall), fall, out=np.ones_like(fall), where=fall != 0)
    usual = np.where(ray.microwave, MICROWAVES.decay, LIGHT.decay) / KM
    rise = ray.rise
    decay = np.divide(fall, rise, out=usual, where=np.abs(rise) > LEAST_RISE)
    return at_start * share, at_start * decay * ray.sag


def _parabolic(
    at_start: Floats, at_end: Floats, ray: Ray, parabola: Parabola
) -> tuple[Floats, Floats]:
    """(N₁ + N₂)/2 − c·Δh²/6, and −(b + c·(h₁ + h₂))·sag, with heights and sag in km.

    Source: Deichl and Fischer, (3.12). Their microwaves from 500 m to 2100 m:

    >>> ray = Ray(9000.0, 500.0, 2100.0, 0.25, 6_378_000.0, True)
    >>> round(float(_parabolic(0.0, 0.0, ray, usual_parabola(ray))[0]), 1)
    -0.9
    """
    b, c = parabola
    gradient = b + c * np.nan_to_num(ray.start_height + ray.end_height) / KM
    return (at_start + at_end) / 2 - c * (ray.rise / KM) ** 2 / 6, -gradient * ray.sag / KM
