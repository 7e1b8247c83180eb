"""The whole chain of corrections, from a table of observations to a table of distances."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Floats, Ints, Mask, all_nan, first_given
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy.atmosphere.path import PathModel, Ray
from ..geodesy.units import MM, NANOSECOND_AND_BACK, PPM, LengthUnit
from ..language import listing, tr
from ..survey import weather
from ..survey.instruments import MICROWAVE, Instruments, look_up_instruments
from ..survey.notes import Notes
from ..survey.stations import Stations, read_stations
from ..tables.geometry import Geometry
from ..tables.table import Table
from . import applied, centring, mean_vapour
from .geometric import GeometricReduction
from .physical import (
    check_instruments,
    note_unapplied_constants,
    note_unapplied_cyclic,
    read_refraction,
    reduce_to_chord,
)
from .profiles import Profiles
from .settings import ReductionSettings
from .sightlines import Measures, Sightlines, locate, note_assumed_positions

DISTANCES = (
    "measured_distance", "travel_time", "slope_distance", "mark_distance", "horizontal_distance",
    "ellipsoid_distance", "grid_distance",
)  # fmt: skip
"""From the rawest to the most reduced."""

COLUMNS = (
    "station", "target", "enabled", "instrument", *DISTANCES, "zenith", "instrument_height",
    "target_height", "sd_distance", "additive_constant", "scale_ppm", *weather.COLUMNS,
    "station_elevation", "target_elevation", *centring.COLUMNS, "refraction", "target_refraction",
    "direction", "set", "azimuth", "height_difference", *applied.COLUMNS, "sounding",
)  # fmt: skip

LONGEST = 2_000_000.0  # m
# How far a distance may be from the coordinates: metres, and a share of the length
ROUGH_COORDINATES = (1.0, 200 * PPM)
FIXED_COORDINATES = (0.1, 50 * PPM)

_DEFAULTS = ReductionSettings()


def reduce_distances(
    observations: Table,
    stations: Table | None = None,
    instruments: Table | None = None,
    settings: ReductionSettings = _DEFAULTS,
    feedback: Feedback | None = None,
    *,
    soundings: Table | None = None,
) -> Table:
    """Every row and column of `observations`, with the corrections and the reduced distances.

    A row enters the chain at its rawest distance, and all later ones are computed anew.
    """
    feedback = feedback or Feedback()
    points = read_stations(stations, settings.crs, settings.units, feedback)
    entries = _Entries(observations, settings.units.length)
    notes = Notes(entries.active)
    entries.check(notes, feedback)
    devices = _look_up(observations, instruments, settings, feedback)
    feedback.progress(0.1)
    lines = locate(observations, points, entries.measures(), settings, feedback)
    if not lines.without_target.all():
        remark = tr("The row names no target. If it is a total or a remark, disable it.")
        notes.doubt(lines.without_target, remark)
    notes.doubt(lines.onto_itself, tr("Station and target are the same point."))
    feedback.progress(0.4)
    profiles = _profiles(soundings, observations, lines, settings, feedback)
    added = _run_chain(
        observations, entries, devices, profiles, lines, points, settings, notes, feedback
    )
    added["sd_distance"] = _sd_distance(observations, entries, devices)
    added["note"] = notes.column(observations, ~entries.enabled)
    notes.log(observations, feedback)
    if points.projection is None:
        feedback.info(
            tr(
                "There is no CRS, so grid distances lie in a local plane at height {height}."
            ).format(height=f"{settings.plane_height:g} {settings.units.length.symbol}")
        )
    geometry = None
    if len(points):
        ends = (end.position / points.unit for end in (lines.start, lines.end))
        geometry = Geometry.lines(*ends)
    feedback.progress(1.0)
    return observations.with_columns(added, geometry, points.crs)


class _Entries:
    """Where each row enters the chain, and with what length in metres."""

    def __init__(self, table: Table, unit: LengthUnit) -> None:
        self._table, self._unit = table, unit.metres
        self._given = {
            column: table.numbers(column) if table.has(column) else all_nan(len(table))
            for column in DISTANCES
        }
        self.enabled = table.switches("enabled", True)
        self.length = np.full(len(table), np.nan)
        self._step: Ints = np.full(len(table), len(DISTANCES))
        for step, column in reversed(list(enumerate(DISTANCES))):
            if not table.has(column):
                continue
            rows = ~np.isnan(self._given[column]) & self.enabled
            factor = NANOSECOND_AND_BACK if column == "travel_time" else unit.metres
            self.length[rows], self._step[rows] = self._given[column][rows] * factor, step
        self.active = self._step < len(DISTANCES)

    def check(self, notes: Notes, feedback: Feedback) -> None:
        if len(self._table) and not any(map(self._table.has, DISTANCES)):
            feedback.warn(
                tr(
                    "{table} has no column of distances. Name one {columns}, or choose it in the "
                    "field parameters."
                ).format(table=self._table.name, columns=" / ".join(DISTANCES))
            )
        notes.fail(self.length <= 0, tr("the distance is not positive."))
        notes.fail(self.length > LONGEST, tr("the distance is over 2000 km. Check its unit."))
        self.length[notes.failed] = np.nan

    def measures(self) -> Measures:
        sloping = self._step < DISTANCES.index("horizontal_distance")
        return Measures(self.enabled, self.length, sloping)

    def at(self, column: str) -> Mask:
        return np.asarray(self._step == DISTANCES.index(column))

    def lengths(self, *columns: str) -> Floats:
        """The lengths of the rows that enter at one of `columns`."""
        return np.where(np.logical_or.reduce([self.at(c) for c in columns]), self.length, np.nan)

    def output(self, column: str, metres: Floats) -> Floats:
        """`metres` in the user's unit, for the rows that enter before `column`; else as given."""
        computed = self._step < DISTANCES.index(column)
        return np.where(computed, metres / self._unit, self._given[column])


def _run_chain(
    table: Table,
    entries: _Entries,
    devices: Instruments,
    profiles: Profiles | None,
    lines: Sightlines,
    points: Stations,
    settings: ReductionSettings,
    notes: Notes,
    feedback: Feedback,
) -> dict[str, Array]:
    """The computed columns, in the user's units and in the order of the chain."""
    microwave = devices.per_row("carrier") == MICROWAVE
    refraction = read_refraction(table, microwave, settings.refraction)
    timed = entries.at("travel_time")
    displayed = entries.at("measured_distance")
    held = applied.read_applied(table, displayed, devices, settings.units.length.metres, notes)
    check_instruments(devices, displayed & ~held.kept, timed, notes)
    note_unapplied_constants(table, devices, entries.at("slope_distance"), notes)
    note_unapplied_cyclic(devices, timed | entries.at("slope_distance"), notes)
    raw = entries.lengths("measured_distance", "travel_time")
    geometry = GeometricReduction(
        table, lines, refraction, settings, points.projection is None, notes
    )
    ray = Ray(raw, *geometry.rough_heights(raw), refraction.mean, lines.course.radius, microwave)
    physical = reduce_to_chord(
        table, ray, timed, held, refraction, devices, profiles, settings, notes
    )
    feedback.progress(0.6)

    slope = first_given(physical.slope_distance, entries.lengths("slope_distance"))
    geometric = geometry.reduce(
        slope, entries.lengths("mark_distance"), entries.lengths("horizontal_distance")
    )
    feedback.progress(0.8)

    ellipsoid = first_given(geometric.ellipsoid_distance, entries.lengths("ellipsoid_distance"))
    note_assumed_positions(lines, points.projection, ~entries.at("grid_distance"), ellipsoid, notes)
    scale = np.where(entries.active & ~notes.failed, lines.course.scale, np.nan)
    grid = first_given(ellipsoid * scale, entries.lengths("grid_distance"))
    _compare_with_coordinates(grid, lines, settings.units.length, notes)

    corrections = {
        **physical.corrections,
        **geometric.corrections,
        "projection_correction": grid - ellipsoid,
    }
    distances = {
        "slope_distance": slope,
        "mark_distance": geometric.mark_distance,
        "horizontal_distance": geometric.horizontal_distance,
        "ellipsoid_distance": ellipsoid,
        "grid_distance": grid,
    }
    return {
        "refractivity": physical.refractivity,
        **{name: metres / settings.units.length.metres for name, metres in corrections.items()},
        **{name: entries.output(name, metres) for name, metres in distances.items()},
        "scale_factor": scale,
        # What an earlier run has left there no longer holds.
        **{name: np.full(len(table), np.nan) for name in mean_vapour.OUTPUTS if table.has(name)},
        **physical.vapour,
    }


def _profiles(
    soundings: Table | None,
    observations: Table,
    lines: Sightlines,
    settings: ReductionSettings,
    feedback: Feedback,
) -> Profiles | None:
    parabolic = settings.path_model == PathModel.PARABOLIC
    if soundings is not None and parabolic:
        undulation = first_given(lines.start.undulation, lines.end.undulation, 0.0)
        undulation = (undulation + first_given(lines.end.undulation, undulation)) / 2
        return Profiles(soundings, observations, undulation, settings.units.length)
    if soundings is not None or (parabolic and (observations.texts("sounding") != "").any()):
        feedback.warn(tr("No sounding is used: that needs both SOUNDINGS and PATH_MODEL 2."))
    return None


def _look_up(
    observations: Table, table: Table | None, settings: ReductionSettings, feedback: Feedback
) -> Instruments:
    ids = observations.texts("instrument")
    if settings.instrument:
        default = np.array([settings.instrument], dtype=object)
        if not look_up_instruments(default, table, settings.units).listed[0]:
            raise InputError(
                tr(
                    "The instrument “{id}” is not known. Choose one from the catalogue, or add it "
                    "to the instrument table."
                ).format(id=settings.instrument)
            )
        ids[ids == ""] = settings.instrument
    devices = look_up_instruments(ids, table, settings.units)
    unknown = [name for name, listed in zip(devices.names, devices.listed) if name and not listed]
    if unknown:
        feedback.warn(
            tr(
                "{table}: these instruments are neither in the catalogue nor in the instrument "
                "table: {ids}."
            ).format(table=observations.name, ids=listing(unknown))
        )
    return devices


def _sd_distance(table: Table, entries: _Entries, devices: Instruments) -> Floats:
    """Millimetres, as given or else from the instrument."""
    given = table.numbers("sd_distance")
    table.refuse(given < 0, "sd_distance", tr("{value} is negative. Give a positive value."))
    return first_given(given, devices.sd_distance(entries.length) / MM)


def _compare_with_coordinates(
    grid: Floats, lines: Sightlines, unit: LengthUnit, notes: Notes
) -> None:
    fixed = lines.start.fixed & lines.end.fixed
    constant, share = (np.where(fixed, *pair) for pair in zip(FIXED_COORDINATES, ROUGH_COORDINATES))
    excess = grid - lines.course.grid_length
    far = np.abs(excess) > constant + share * grid
    notes.doubt(far, tr("The distance is far from what the coordinates say."))
    notes.quantify(far, f"({{value}} {unit.symbol})", excess / unit.metres)
