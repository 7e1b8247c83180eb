"""The standard deviations of values that have none of their own."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class PrecisionSettings:
    """In mm, ppm and mgon or ″. `sd_direction` and `sd_zenith` of None mean 1 mgon."""

    sd_direction: float | None = None
    sd_zenith: float | None = None
    sd_distance: float = 2.0
    sd_ppm: float = 2.0
    sd_levelling: float = 1.0
    sd_vector: float = 10.0
