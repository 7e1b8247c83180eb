"""The measured lines of a baseline, reduced to one level by the usual chain."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, Texts, factorise, first_given, repeated
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy.units import MM, NANOSECOND_AND_BACK, PPM
from ..language import listing, tr
from ..reduction.reduce import DISTANCES, reduce_distances
from ..reduction.settings import ReductionSettings
from ..survey import weather
from ..survey.ids import refuse_lost_zeros
from ..survey.notes import MARK
from ..survey.stations import read_stations
from ..tables.columns import simplified
from ..tables.table import Table
from .settings import CalibrationSettings

UNNAMED = "EDM"  # the id of an instrument that has none
LARGEST_ERROR = (2.0, 0.001)  # of a distance against its certificate: metres, and a share


class Lines(NamedTuple):
    """One element per row that is used, in metres."""

    rows: Ints
    pillars: list[str]
    start: Ints
    end: Ints
    instrument: str
    raw: Mask
    displayed: Floats  # where the row is not raw, the rawest distance that it has
    phase_length: Floats  # less the ppm and the prism constant that the instrument applied
    level: Floats  # horizontal at the baseline's level, with the previous calibration in it
    gain: Floats  # by how much `level` grows with the slope distance
    added_constant: Floats  # by the reduction; NaN where the row is not raw
    certified: Floats  # NaN where the pair of pillars has none
    sd: Floats  # as stated for the row or the instrument, else NaN


def read_lines(
    table: Table,
    stations: Table | None,
    instruments: Table | None,
    settings: CalibrationSettings,
    feedback: Feedback,
) -> Lines:
    metres = settings.units.length.metres
    table.require("station", "target")
    given = {column: table.numbers(column) * metres for column in DISTANCES}
    given["travel_time"] *= NANOSECOND_AND_BACK / metres
    length = first_given(*given.values())
    used = _used_rows(table, length, feedback)
    pillars, start, end = _pillars(table, used)
    instrument = _instrument(table, used, settings.instrument or _unnamed_in(instruments))
    raw = ~np.isnan(first_given(given["measured_distance"], given["travel_time"]))
    shown = ~np.isnan(given["measured_distance"])
    sloping = raw | ~np.isnan(given["slope_distance"])
    if settings.unit_length is not None:
        problem = tr("a travel time has no cyclic error. Leave UNIT_LENGTH empty.")
        table.refuse(used & raw & ~shown, "travel_time", problem)

    heights = _heights(table, stations, pillars, settings, feedback)
    assumed = {"instrument": repeated(instrument, len(table)), **_without_weather(table, used)}
    if heights is None:
        assumed.update(_levelled(table, used, sloping, length, feedback))
    source = table.with_columns(assumed, None, None).excusing(~used)
    reduced = reduce_distances(
        source, heights, instruments, _reduction_settings(settings, heights), feedback
    )
    level = reduced["grid_distance"] * metres
    _refuse_failed(table, reduced, used & ~(level > 0), given)
    slope = np.where(sloping, reduced["slope_distance"] * metres, level)
    ppm, prism = (
        np.where(shown, np.nan_to_num(table.numbers(column)), 0.0)
        for column in ("applied_ppm", "applied_constant")
    )
    return Lines(
        rows=np.flatnonzero(used),
        pillars=pillars,
        start=start,
        end=end,
        instrument=instrument,
        raw=raw[used],
        displayed=length[used],
        phase_length=((length - prism * metres) / (1 + ppm * PPM))[used],
        level=level[used],
        gain=slope[used] / level[used],
        added_constant=reduced["constant_correction"][used] * metres,
        certified=_certified(table, used, pairs_of(start, end), level, metres),
        sd=reduced["sd_distance"][used] * MM,
    )


def pairs_of(start: Ints, end: Ints) -> Ints:
    """A number for each row's two pillars, whichever way it was measured."""
    keys = np.minimum(start, end) * (max(start.max(), end.max()) + 1) + np.maximum(start, end)
    return np.unique(keys, return_inverse=True)[1]


def _used_rows(table: Table, length: Floats, feedback: Feedback) -> Mask:
    enabled, lacking = table.switches("enabled", True), np.isnan(length)
    if lacking[enabled].all():
        raise InputError(
            tr("{table} has no enabled row with a distance. Name a column {columns}.").format(
                table=table.name, columns=" / ".join(DISTANCES)
            )
        )
    if lacking[enabled].any():
        feedback.warn(
            tr("{table}, rows {rows}: {note}").format(
                table=table.name,
                rows=listing(table.row_numbers[enabled & lacking].tolist()),
                note=tr("Not used: {reason}").format(reason=tr("the row holds no distance.")),
            )
        )
    return np.asarray(enabled & ~lacking)


def _pillars(table: Table, used: Mask) -> tuple[list[str], Ints, Ints]:
    ends = {column: table.texts(column) for column in ("station", "target")}
    for column, ids in ends.items():
        problem = tr("the point has no id. Name it, or delete the row.")
        table.refuse(used & (ids == ""), column, problem)
    problem = tr("Station and target are the same point.")
    table.refuse(used & (ends["station"] == ends["target"]), "target", problem)
    names, place = factorise(np.column_stack(list(ends.values()))[used].ravel())
    return names, place[::2], place[1::2]


def _instrument(table: Table, used: Mask, default: str) -> str:
    ids: Texts = table.texts("instrument")
    ids[ids == ""] = default
    first = str(ids[used][0])
    table.refuse(
        used & np.array([simplified(name) != simplified(first) for name in ids]),
        "instrument",
        tr("the rows name more than one instrument. Calibrate one at a time."),
    )
    return first


def _unnamed_in(instruments: Table | None) -> str:
    """The id that an earlier calibration gave to the instrument without a name, if any."""
    ids: list[str] = [] if instruments is None else instruments.texts("id").tolist()
    return UNNAMED if simplified(UNNAMED) in map(simplified, ids) else ""


def _without_weather(table: Table, used: Mask) -> dict[str, Floats]:
    """Where the whole baseline has no weather, displayed distances count as they are."""
    columns = (*weather.READINGS, *(f"target_{reading}" for reading in weather.READINGS))
    if any((table.texts(column)[used] != "").any() for column in columns):
        return {}
    known = (table.numbers(column) for column in ("fallback_ppm", "applied_ppm"))
    return {"fallback_ppm": first_given(*known, 0.0)}


def _heights(
    table: Table,
    stations: Table | None,
    pillars: list[str],
    settings: CalibrationSettings,
    feedback: Feedback,
) -> Table | None:
    """The pillars with their heights and nothing else; None if none has a height."""
    if stations is None:
        return None
    refuse_lost_zeros(table, stations)
    points = read_stations(stations, None, settings.units, feedback)
    heights = np.append(points.heights, np.nan)[points.index(np.array(pillars, dtype=object))]
    lacking = [name for name, height in zip(pillars, heights) if np.isnan(height)]
    if np.isnan(points.heights).all():
        return None
    if lacking:
        raise InputError(
            tr("{table}: these pillars have no height: {points}. Give it for all.").format(
                table=stations.name, points=listing(lacking)
            )
        )
    return Table({"id": pillars, "height": heights / settings.units.length.metres}, stations.name)


def _levelled(
    table: Table, used: Mask, sloping: Mask, length: Floats, feedback: Feedback
) -> dict[str, Floats]:
    """The columns that pillars of equal height give, where no zenith angle is measured."""
    units = table.units
    zenith = table.angles("zenith", units.angle)
    mark = table.numbers("mark_distance")
    lacking, marked = used & sloping & np.isnan(zenith), used & ~sloping & ~np.isnan(mark)
    marked &= np.isnan(zenith)
    if not (lacking | marked).any():
        return {}
    feedback.warn(
        tr(
            "Without heights or zenith angles the pillars are taken as level. A rise of 0.5 m in "
            "100 m would falsify a distance by 1.25 mm."
        )
    )
    above = [np.nan_to_num(table.numbers(f"{end}_height")) for end in ("instrument", "target")]
    rise = (above[1] - above[0]) * units.length.metres
    assumed = np.arccos(np.clip(rise / np.maximum(length, MM), -1, 1))
    return {
        "zenith": units.angle.from_radians(np.where(lacking, assumed, zenith)),
        "mark_distance": np.where(marked, np.nan, mark),
        "horizontal_distance": np.where(marked, mark, table.numbers("horizontal_distance")),
    }


def _reduction_settings(settings: CalibrationSettings, heights: Table | None) -> ReductionSettings:
    height = settings.plane_height
    if height is None:
        height = 0.0 if heights is None else float(heights["height"].mean())
    return ReductionSettings(units=settings.units, plane_height=height, formulas=settings.formulas)


def _refuse_failed(table: Table, reduced: Table, failed: Mask, given: dict[str, Floats]) -> None:
    if failed.any():
        row = int(np.argmax(failed))
        column = next(name for name, values in given.items() if not np.isnan(values[row]))
        raise table.error(row, column, reduced["note"][row].rpartition(MARK)[2])


def _certified(table: Table, used: Mask, pair: Ints, level: Floats, metres: float) -> Floats:
    """A certified distance in one row holds for all rows between the same pillars."""
    given = table.numbers("certified_distance") * metres
    table.refuse(
        used & (np.abs(given - level) > LARGEST_ERROR[0] + LARGEST_ERROR[1] * level),
        "certified_distance",
        tr("{value} is far from the measured distance. Check both, and their unit."),
    )
    of_pair = np.full(pair.max() + 1, np.nan)
    np.fmax.at(of_pair, pair, given[used])
    differs = used.copy()
    differs[used] = np.abs(given[used] - of_pair[pair]) > 0.001 * MM
    problem = tr("{value} differs from another row for these pillars. Give one value.")
    table.refuse(differs, "certified_distance", problem)
    return of_pair[pair]
