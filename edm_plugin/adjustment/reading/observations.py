"""From rows with several values to one observation per value."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array, Ints, Mask, factorise, first_given, repeated
from ...feedback import Feedback
from ...kinds import (
    IS_ANGULAR,
    IS_COORDINATE,
    IS_VERTICAL,
    IS_ZENITH,
    USES_HEIGHT,
    USES_POSITION,
    Kind,
)
from ...language import listing, tr
from ...survey.ids import refuse_lost_zeros
from ...survey.instruments import Instruments, look_up_instruments
from ...survey.precision import read_sd
from ...survey.stations import Role, Stations, read_stations
from ...tables.table import Table
from ..network import Network, Observations, Points
from ..settings import AdjustmentSettings, Dimension
from . import values as measured
from .companions import pair_slopes_and_zeniths, read_refraction, sd_with_companion
from .correlations import read_correlations
from .points import read_points
from .values import Values

_COORDINATES = (Kind.OBSERVED_EAST, Kind.OBSERVED_NORTH, Kind.OBSERVED_HEIGHT)
_FACES = {"1": 1, "2": 2, "I": 1, "II": 2, "L": 1, "R": 2}


def read_network(
    table: Table,
    station_table: Table | None,
    instrument_table: Table | None,
    correlation_table: Table | None,
    settings: AdjustmentSettings,
    feedback: Feedback,
) -> Network:
    stations = read_stations(station_table, settings.crs, settings.units, feedback)
    table.require("station")
    table = table.excusing(~table.switches("enabled", True))
    values = measured.read_values(table, stations, settings.units)
    feedback.check()
    points, (station, target, backsight) = _read_ends(values, stations, feedback)
    feedback.check()
    placed = bool(np.isfinite(stations.positions).any() or values.given(Kind.OBSERVED_EAST).any())
    dimension = measured.choose_dimension(values, settings.dimension, placed)
    if stations.projection is not None and not placed and dimension != Dimension.HEIGHTS:
        feedback.warn(
            tr(
                "No point has a position, so {crs} is not used: the result is a local plane."
            ).format(crs=stations.projection.name)
        )
        stations, settings = replace(stations, projection=None), replace(settings, geoid=None)
    eccentric = measured.eccentric_rows(table)
    measured.report_unapplied_constants(values, feedback)
    projected = stations.projection is not None
    measured.choose_distances(values, dimension, points, (station, target), projected, feedback)
    raw, raw_distance = measured.unreduced_distances(values, dimension, settings.units)
    if raw.any():
        slope = np.where(raw, raw_distance, values[Kind.SLOPE_DISTANCE])
        values.by_kind[Kind.SLOPE_DISTANCE] = slope
    measured.report_empty_rows(values, feedback)
    instruments = look_up_instruments(table.texts("instrument"), instrument_table, settings.units)
    _report_unknown_instruments(table, instruments, feedback)

    metres = settings.units.length.metres
    shared = {
        "station": station,
        "target": target,
        "backsight": backsight,
        "instrument": instruments.place,
        "face": _read_faces(values),
        "instrument_height": first_given(table.numbers("instrument_height") * metres, 0.0),
        "target_height": first_given(table.numbers("target_height") * metres, 0.0),
        "refraction": read_refraction(table),
    }
    companions = pair_slopes_and_zeniths(values, dimension, ~raw, settings)
    parts = []
    for kind, numbers in values.by_kind.items():
        feedback.check()
        rows = np.flatnonzero(~np.isnan(numbers) & (station >= 0) & (target >= 0))
        notes = _reasons(kind, dimension, values.on(kind), raw, eccentric)
        used = ~np.isnan(numbers) & (notes == "")
        sd = read_sd(table, kind, numbers, used, instruments, settings, feedback)
        own = {
            "observed": numbers,
            "sd": sd,
            "used": used,
            "notes": notes,
            "enabled": values.on(kind),
        }
        if kind == Kind.SLOPE_DISTANCE:
            own["unreduced"] = raw
        if kind in companions:
            own["paired_value"] = companions[kind]
            own["sd"] = sd_with_companion(kind, own, table, instruments, settings, feedback)
        columns = {name: column[rows] for name, column in {**shared, **own}.items()}
        parts.append(_of_one_kind(kind, rows, columns))
    observations = _joined(parts)
    control = _weighted_points(stations, points, observations, dimension)
    if control:
        observations = _joined(parts + control)
    _number_sets(observations, table)
    return Network(
        settings,
        dimension,
        table,
        stations,
        points,
        observations,
        instruments.names or [""],
        read_correlations(observations, table, correlation_table, points),
    )


def _read_ends(values: Values, stations: Stations, feedback: Feedback) -> tuple[Points, list[Ints]]:
    table, lines = values.table, values.of(~IS_COORDINATE)
    if lines.any():
        table.require("target")
    angles = values.given(Kind.ANGLE)
    ids = [table.texts("station"), table.texts("target")]
    ids.append(np.where(angles, table.texts("backsight"), ""))
    points, (station, target, backsight) = read_points(stations, ids, feedback)
    refuse_lost_zeros(table, stations.table, all_listed=len(points) == len(stations))
    unnamed = tr("the point is not named. Give its id, or disable the row.")
    table.refuse((lines | values.of(IS_COORDINATE)) & (station < 0), "station", unnamed)
    table.refuse(lines & (target < 0), "target", unnamed)
    angles &= values.enabled
    table.refuse(angles & (backsight < 0), "backsight", unnamed)
    coincident = tr("both ends of the line are the same point, “{value}”. Correct one of the ids.")
    table.refuse(lines & (station == target), "target", coincident)
    table.refuse(angles & ((backsight == station) | (backsight == target)), "backsight", coincident)
    return points, [station, np.where(target < 0, station, target), backsight]


def _read_faces(values: Values) -> Ints:
    zenith = values[Kind.ZENITH]
    by_zenith = np.where(np.isnan(zenith), np.nan, 1 + (zenith > np.pi))
    return first_given(by_zenith, values.table.choices("face", _FACES), 0).astype(np.intp)


def _reasons(kind: Kind, dimension: Dimension, enabled: Mask, raw: Mask, eccentric: Mask) -> Array:
    """Why each row's value of this kind stays out; empty where it enters."""
    notes = repeated("", len(enabled))
    if dimension == Dimension.PLANE and IS_VERTICAL[kind]:
        notes.fill(tr("not part of a plane adjustment"))
    elif dimension == Dimension.HEIGHTS and not IS_VERTICAL[kind]:
        notes.fill(tr("not part of a height adjustment"))
    elif kind == Kind.SLOPE_DISTANCE:
        notes[raw] = tr("the distance is not reduced")
    elif IS_ANGULAR[kind]:
        notes[eccentric] = tr(
            "measured at an eccentric mark; give the centred angle in a row of its own"
        )
    notes[~enabled] = tr("disabled in the input")
    return notes


def _weighted_points(
    stations: Stations, points: Points, sighted: Observations, dimension: Dimension
) -> list[Observations]:
    """The coordinates of weighted points are observations, where the network needs them."""
    parts = []
    for axis, kind in enumerate(_COORDINATES):
        vertical = IS_VERTICAL[kind]
        roles = points.height_roles if vertical else points.roles
        relevant = sighted.used & (USES_HEIGHT if vertical else USES_POSITION)[sighted.kind]
        weighted = (roles == Role.WEIGHTED) & sighted.ends(relevant, len(points))
        if not weighted.any() or dimension == (Dimension.PLANE if vertical else Dimension.HEIGHTS):
            continue
        sd = stations.sd[:, axis]
        stations.table.refuse(
            weighted[: len(stations)] & ~(sd > 0),
            f"sd_{kind.label}",
            tr(
                "the standard deviation of a weighted point is missing, zero or negative. Give "
                "it in mm, or make the point fixed."
            ),
        )
        rows = np.flatnonzero(weighted)
        columns = {"station": rows, "observed": points.given[rows, axis], "sd": sd[rows]}
        parts.append(_of_one_kind(kind, rows, {**columns, "of_station": np.ones(len(rows), bool)}))
    return parts


def _of_one_kind(kind: Kind, rows: Ints, columns: dict[str, Array]) -> Observations:
    defaults: dict[str, Any] = {
        "kind": int(kind), "of_station": False, "backsight": -1, "orientation": -1,
        "instrument": 0, "face": 0, "instrument_height": 0.0, "target_height": 0.0,
        "refraction": np.nan, "paired_value": np.nan, "used": True, "enabled": True,
        "unreduced": False, "rejected": False,
    }  # fmt: skip
    if kind != Kind.ANGLE:
        columns.pop("backsight", None)
    if IS_COORDINATE[kind]:
        columns["target"] = columns["station"]
    for name in defaults.keys() - columns.keys():
        columns[name] = np.full(len(rows), defaults[name])
    columns.setdefault("notes", repeated("", len(rows)))
    value, second = columns["observed"], columns["face"] == 2
    if IS_ZENITH[kind]:
        value = np.where(second, 2 * np.pi - value, value)
    elif kind in (Kind.DIRECTION, Kind.AZIMUTH):
        value = value - np.pi * second
    return Observations(row=rows, value=value.copy(), **columns)


def _joined(parts: list[Observations]) -> Observations:
    parts = sorted((part for part in parts if len(part)), key=lambda part: part.kind[0])
    return Observations(
        **{name: np.concatenate([vars(part)[name] for part in parts]) for name in vars(parts[0])}
    )


def _number_sets(observations: Observations, table: Table) -> None:
    directions = observations.kind == Kind.DIRECTION
    names, place = factorise(table.texts("set")) if table.has("set") else ([""], None)
    keys = observations.station[directions] * len(names)
    if place is not None:
        keys += place[observations.row[directions]]
    observations.orientation[directions] = np.unique(keys, return_inverse=True)[1]


def _report_unknown_instruments(table: Table, instruments: Instruments, feedback: Feedback) -> None:
    unknown = [
        name for name, known in zip(instruments.names, instruments.listed) if name and not known
    ]
    if unknown:
        feedback.warn(
            tr(
                "{table}: these instruments are neither in the instrument table nor in the "
                "catalogue, so rows without a standard deviation get the default: {instruments}."
            ).format(table=table.name, instruments=listing(unknown))
        )
