"""Differences between forward and back sightings."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Mask, Numbering, first_given
from ..feedback import Feedback
from ..geodesy.ellipsoid import MEAN_RADIUS
from ..geodesy.units import MM, PPM, Units
from ..language import tr
from ..numerics import groups
from ..tables.table import Table
from .settings import MeanSettings

DISTANCE_PPM = 20
HEIGHT_PPM = 50  # about 3 mgon
REFRACTION_DOUBT = 0.3


def compare(means: Table, settings: MeanSettings, feedback: Feedback) -> Table:
    """Each sighting against the first in the opposite direction."""
    units, tolerance = settings.units, settings.tolerance * MM
    level, rise = _level_and_rise(means, units, settings.refraction)
    names, points = (means.texts("station"), means.texts("target")), Numbering()
    station, target = map(points.of, names)
    usable = means.switches("enabled", True) & ~np.isnan(level) & (station != target)
    usable &= (names[0] != "") & (names[1] != "") & (means.texts("disable") == "")
    way = groups.numbered(np.append(station, target), np.append(target, station))
    count = len(means)
    opposite = groups.first(way[:count], usable, 2 * count)[way[count:]]
    rows = np.flatnonzero(usable & (opposite >= 0))
    ends = np.minimum(rows, opposite[rows]), np.maximum(rows, opposite[rows])
    forward, back = np.divmod(np.unique(ends[0] * count + ends[1]), max(count, 1))

    length, metres = level[forward], units.length.metres
    along, up = length - level[back], rise[forward] + rise[back]
    allowed = tolerance + HEIGHT_PPM * PPM * length + REFRACTION_DOUBT * length**2 / MEAN_RADIUS
    excess = np.fmax(
        np.abs(along) / (tolerance + DISTANCE_PPM * PPM * length), np.abs(up) / allowed
    )
    table = Table(
        {
            "station": names[0][forward],
            "target": names[1][forward],
            "setup": means.texts("setup")[forward],
            "back_setup": means.texts("setup")[back],
            "horizontal_distance": (length + level[back]) / 2 / metres,
            "height_difference": (rise[forward] - rise[back]) / 2 / metres,
            "distance_misclosure": along / MM,
            "height_misclosure": up / MM,
            "status": np.where(excess > 1, "suspect", "ok").astype(object),
        },
        tr("Forward and back"),
    )
    _log(table, excess, feedback)
    return table


def _level_and_rise(means: Table, units: Units, refraction: float) -> tuple[Floats, Floats]:
    """The horizontal distance at mean height, and the height difference between the marks."""
    means = means.excusing(~means.switches("enabled", True))

    def length(column: str) -> Floats:
        return means.numbers(column) * units.length.metres

    slope = first_given(length("slope_distance"), length("measured_distance"))
    level, zenith = length("horizontal_distance"), means.angles("zenith", units.angle)
    bending = (1 - first_given(means.numbers("refraction"), refraction)) / (2 * MEAN_RADIUS)
    halfway = zenith - bending * first_given(slope * np.sin(zenith), level)
    level = first_given(slope * np.sin(halfway), level)
    rise = first_given(slope, groups.ratio(level, np.sin(halfway))) * np.cos(halfway)
    rise += first_given(length("instrument_height"), 0.0) - first_given(
        length("target_height"), 0.0
    )
    eccentric: Mask = np.zeros(len(means), dtype=bool)
    for column in ("centring", "eccentricity", "target_eccentricity"):
        eccentric |= np.nan_to_num(means.numbers(column)) != 0
    return np.where(eccentric, np.nan, level), rise


def _log(table: Table, excess: Floats, feedback: Feedback) -> None:
    if not len(table):
        return
    suspect = int(np.count_nonzero(excess > 1))
    (feedback.warn if suspect else feedback.info)(
        tr("Sightings forward and back: {count}; beyond the tolerance: {suspect}. Worst:").format(
            count=len(table), suspect=suspect
        )
    )
    for row in np.argsort(-excess, kind="stable")[: min(max(suspect, 1), 10)]:
        along, up = table["distance_misclosure"][row], table["height_misclosure"][row]
        (feedback.warn if suspect else feedback.info)(
            tr("{station} ↔ {target}: {along} mm in distance, {up} mm in height.").format(
                station=table["station"][row],
                target=table["target"][row],
                along=f"{along:+.1f}",
                up="–" if np.isnan(up) else f"{up:+.1f}",
            )
        )
