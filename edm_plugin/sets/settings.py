"""What a user can choose about the means."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..geodesy.units import Units


@dataclass(frozen=True)
class MeanSettings:
    """The lengths are millimetres."""

    units: Units = field(default_factory=Units)
    refraction: float = 0.13
    tolerance: float = 10.0  # between forward and back, on a short line
    floor_across: float = 0.3  # the least that a direction's standard deviation spans at the target
    floor_height: float = 1.0  # the same for a zenith angle
    disable_unnamed: bool = False  # else the adjustment refuses such a row
