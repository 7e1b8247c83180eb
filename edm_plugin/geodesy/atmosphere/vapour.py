"""The mean vapour pressure of a line, from the air at its two ends (Bakkelid 1965)."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum

import numpy as np

from ...arrays import Floats
from .air import Air
from .humidity import Psychrometry


class VapourModel(IntEnum):
    """What changes evenly along the line, and how its mean is taken."""

    OFF = 0
    VAPOUR_PRESSURE = 1
    WET_BULB_MIDPOINT = 2
    WET_BULB_INTEGRATED = 3
    HUMIDITY_MIDPOINT = 4
    HUMIDITY_INTEGRATED = 5


VAPOUR_MODEL_NAMES = (
    "Left to the path model",
    "Linear vapour pressure",
    "Linear wet bulb, at the midpoint",
    "Linear wet bulb, integrated",
    "Linear relative humidity, at the midpoint",
    "Linear relative humidity, integrated",
)


def mean_vapour_pressures(
    start: Air, end: Air, psychrometry: Psychrometry
) -> dict[VapourModel, Floats]:
    """The mean of e along the line in hPa, by each model.

    Pressure p and temperature t change evenly. So does e itself; or the wet bulb t′, with
    e = E(t′) − C·p·(t − t′); or the relative humidity f, with e = f·E(t). E is the saturation
    pressure. Source: Bakkelid 1965, (9) to (13). His example, in mmHg and with his E:

    >>> from ..units import MMHG
    >>> his = Psychrometry(over_water=lambda t: (t**2 / 60 + 0.3 * t + 4.65) * MMHG)
    >>> readings = (710 * MMHG, 14.0, 12.0), (640 * MMHG, 8.0, 6.0)
    >>> ends = [Air(p, t, his.from_wet_bulb(p, t, wet)) for p, t, wet in readings]
    >>> [round(float(e / MMHG), 2) for e in mean_vapour_pressures(*ends, his).values()][:3]
    [7.96, 7.81, 7.86]
    """
    wet = [psychrometry.wet_bulb(*air) for air in (start, end)]
    humidity = [
        air.vapour_pressure / psychrometry.saturation(air.temperature) for air in (start, end)
    ]

    def by_wet_bulb(share: float) -> Floats:
        pressure = _between(start.pressure, end.pressure, share)
        dry = _between(start.temperature, end.temperature, share)
        return psychrometry.from_unfrozen_bulb(pressure, dry, _between(wet[0], wet[1], share))

    def by_humidity(share: float) -> Floats:
        dry = _between(start.temperature, end.temperature, share)
        return psychrometry.saturation(dry) * _between(humidity[0], humidity[1], share)

    means = {
        VapourModel.VAPOUR_PRESSURE: _between(start.vapour_pressure, end.vapour_pressure, 0.5),
        VapourModel.WET_BULB_MIDPOINT: by_wet_bulb(0.5),
        VapourModel.WET_BULB_INTEGRATED: _integrated(by_wet_bulb),
        VapourModel.HUMIDITY_MIDPOINT: by_humidity(0.5),
        VapourModel.HUMIDITY_INTEGRATED: _integrated(by_humidity),
    }
    # Between two very dry ends, an even wet bulb would ask for less than no vapour.
    return {model: np.maximum(mean, 0) for model, mean in means.items()}


def _between(start: Floats, end: Floats, share: float) -> Floats:
    return start + (end - start) * share


def _integrated(at: Callable[[float], Floats]) -> Floats:
    """The mean from 0 to 1, by Gauss–Legendre."""
    nodes, weights = np.polynomial.legendre.leggauss(4)
    return np.asarray(sum(w / 2 * at((x + 1) / 2) for x, w in zip(nodes, weights)))
