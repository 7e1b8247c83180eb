"""From the displayed distance or the travel time to the straight slope distance."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Mask, first_given, or_zero
from ..geodesy.atmosphere.air import Air
from ..geodesy.atmosphere.path import PathRefractivity, Ray, along_path
from ..geodesy.atmosphere.ray import (
    LARGEST_REFRACTION,
    LIGHT_REFRACTION,
    MICROWAVE_REFRACTION,
    coefficient_at_station,
)
from ..geodesy.atmosphere.vapour import VapourModel
from ..geodesy.units import PPM
from ..language import tr
from ..survey.instruments import LIGHT, MICROWAVE, Instruments
from ..survey.notes import Notes
from ..survey.weather import read_weather
from ..tables.table import Table
from .applied import Applied
from .mean_vapour import mean_vapour
from .profiles import Profiles
from .settings import ReductionSettings

USUAL_REFRACTION = {LIGHT: LIGHT_REFRACTION, MICROWAVE: MICROWAVE_REFRACTION}


class Refraction(NamedTuple):
    """The coefficient at each end of a ray."""

    start: Floats
    end: Floats

    @property
    def mean(self) -> Floats:
        return (self.start + self.end) / 2

    @property
    def at_station(self) -> Floats:
        """The constant coefficient that gives the same angle between ray and chord there."""
        return coefficient_at_station(self.start, self.end)

    def ray_to_chord(self, length: Floats, radius: Floats) -> Floats:
        """Scherrer (12), with a term for the change in curvature."""
        square = self.mean**2 + (self.end - self.start) ** 2 / 60
        return -square * length * (length / radius) ** 2 / 24


class Physical(NamedTuple):
    """NaN in the rows that do not start from a raw measurement, or fail."""

    refractivity: Floats
    corrections: dict[str, Floats]
    slope_distance: Floats
    vapour: dict[str, Floats]  # the columns of the vapour model, if one is chosen


def read_refraction(table: Table, microwave: Mask, default: float | None) -> Refraction:
    ends = []
    for column in ("refraction", "target_refraction"):
        ends.append(table.numbers(column))
        table.refuse(
            np.abs(ends[-1]) > LARGEST_REFRACTION,
            column,
            tr("{value} is no coefficient of refraction. Write it like 0.13."),
        )
    usual = np.where(microwave, USUAL_REFRACTION[MICROWAVE], USUAL_REFRACTION[LIGHT])
    start = first_given(*ends, usual if default is None else default)
    return Refraction(start, first_given(ends[1], start))


def check_instruments(instruments: Instruments, displayed: Mask, timed: Mask, notes: Notes) -> None:
    """Fail the raw measurements whose instrument lacks a constant that they need."""
    raw = displayed | timed
    unlisted = raw & ~instruments.listed[instruments.place]
    unnamed = np.array([not name for name in instruments.names], dtype=bool)[instruments.place]
    notes.fail(
        unlisted & unnamed,
        tr("no instrument is named. Fill the column instrument, or set the INSTRUMENT parameter."),
    )
    notes.fail(unlisted, tr("the instrument is not known. Add it to the instrument table."))
    notes.fail(
        raw & (instruments.per_row("carrier") != MICROWAVE)
        & np.isnan(instruments.per_row("wavelength")),
        tr("the instrument table needs this instrument's wavelength, or the carrier microwave."),
    )  # fmt: skip
    notes.fail(
        displayed & np.isnan(instruments.per_row("reference_index")),
        tr("the instrument table needs this instrument's reference_index."),
    )


def note_unapplied_constants(
    table: Table, instruments: Instruments, corrected: Mask, notes: Notes
) -> None:
    """A slope distance enters the chain after the instrument's corrections."""
    if not corrected.any():
        return
    constant, scale = (
        first_given(table.numbers(column), instruments.per_row(column), 0.0)
        for column in ("additive_constant", "scale_ppm")
    )
    notes.doubt(
        corrected & ((constant != 0) | (scale != 0)),
        tr(
            "The additive constant and scale_ppm are not applied: a slope_distance is taken to "
            "include them."
        ),
    )


def note_unapplied_cyclic(instruments: Instruments, rows: Mask, notes: Notes) -> None:
    if instruments.cyclic.any():
        notes.doubt(
            rows & instruments.cyclic[instruments.place],
            tr("The cyclic correction is not applied: it needs a measured_distance."),
        )


def reduce_to_chord(
    table: Table,
    ray: Ray,
    timed: Mask,
    applied: Applied,
    refraction: Refraction,
    instruments: Instruments,
    profiles: Profiles | None,
    settings: ReductionSettings,
    notes: Notes,
) -> Physical:
    """Scherrer (1) to (13). `ray.length` is as displayed or, where `timed`, as in a vacuum."""
    raw = ~np.isnan(ray.length) & ~notes.failed
    constant, scale = _instrument_corrections(table, raw, applied, instruments, settings, notes)
    rows = raw & ~notes.failed & ~applied.kept
    path, vapour = _air_along(table, rows, ray, instruments, profiles, settings, notes)
    scaled = ray.length * (1 + scale)
    index = np.where(timed, 1.0, instruments.per_row("reference_index"))
    for_air = np.where(applied.kept, applied.fallback, index / (1 + path.ends * PPM) - 1)
    applied.note_replaced(for_air, notes)
    bare = scaled + applied.taken_out(ray.length)
    first = bare + (bare - applied.constant) * for_air
    second = first / (1 + path.sag * PPM / (1 + or_zero(path.ends) * PPM))
    corrections = {
        "constant_correction": constant,
        "scale_correction": ray.length * scale,
        "cyclic_correction": _cyclic_correction(ray.length, timed, applied, instruments),
        "first_velocity_correction": first - scaled,
        "second_velocity_correction": second - first,
        "ray_curvature_correction": refraction.ray_to_chord(second, ray.radius),
    }
    slope = ray.length + sum(corrections.values())
    notes.fail(slope <= 0, tr("the corrected distance is not positive. Check the constants."))
    lost = ~raw | notes.failed
    for values in (*corrections.values(), slope, path.reported, *vapour.values()):
        values[lost] = np.nan
    return Physical(path.reported, corrections, slope, vapour)


def _air_along(
    table: Table,
    rows: Mask,
    ray: Ray,
    instruments: Instruments,
    profiles: Profiles | None,
    settings: ReductionSettings,
    notes: Notes,
) -> tuple[PathRefractivity, dict[str, Floats]]:
    start, end = read_weather(table, rows, ray, settings, notes)
    wavelength = np.where(ray.microwave, np.nan, instruments.per_row("wavelength"))

    def refractivity(air: Air) -> Floats:
        return settings.formulas.refractivity(air, ray.microwave, wavelength)

    parabola = None
    if profiles is not None:
        parabola = profiles.parabola(ray, (start.measured, end.measured), notes)
    path = along_path(settings.path_model, refractivity, start, end, ray, parabola)
    if settings.vapour_model == VapourModel.OFF:
        return path, {}
    shift, columns = mean_vapour(table, (start, end), refractivity, ray, settings, notes)
    return PathRefractivity(path.ends + shift, path.sag, path.reported + shift), columns


def _cyclic_correction(
    displayed: Floats, timed: Mask, applied: Applied, instruments: Instruments
) -> Floats:
    """The error repeats with the phase, which knows nothing of a ppm or a prism constant."""
    if not instruments.cyclic.any():
        return np.zeros(len(displayed))
    bare = displayed + applied.taken_out(displayed) - applied.constant
    return np.where(timed, 0.0, instruments.cyclic_correction(bare))


def _instrument_corrections(
    table: Table,
    raw: Mask,
    applied: Applied,
    instruments: Instruments,
    settings: ReductionSettings,
    notes: Notes,
) -> tuple[Floats, Floats]:
    """The additive constant, and the scale correction as a pure number."""
    of_row = table.numbers("additive_constant") * settings.units.length.metres
    constant = applied.constant_to_add(of_row, instruments.per_row("additive_constant"), raw, notes)
    scale = first_given(table.numbers("scale_ppm") * PPM, instruments.per_row("scale_ppm"), 0.0)
    notes.doubt(
        raw & (np.abs(constant) > 1),
        tr("The additive constant is over 1 m. Was it given in millimetres?"),
    )
    notes.fail(raw & (np.abs(scale) > 0.01), tr("scale_ppm is beyond ±10000."))
    return constant, scale
