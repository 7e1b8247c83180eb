"""From the displayed distance or the travel time to the straight slope distance."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Mask, first_given, or_zero
from ..geodesy.atmosphere.air import Air
from ..geodesy.atmosphere.path import PathRefractivity, Ray, along_path
from ..geodesy.atmosphere.ray import (
    LIGHT_REFRACTION,
    MICROWAVE_REFRACTION,
    coefficient_at_station,
)
from ..geodesy.atmosphere.vapour import VapourModel
from ..geodesy.units import PPM
from ..language import tr
from ..survey.instruments import Instruments
from ..survey.notes import Notes
from ..survey.observations import CONSTANTS, ObservationRows
from ..survey.weather import read_weather
from .applied import read_applied
from .mean_vapour import mean_vapour
from .profiles import Profiles
from .settings import ReductionSettings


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
        """−(k² + Δk²/60)·D³ / (24R²), to add to the ray's length D, in metres.

        k is the mean coefficient, Δk its change along the ray, and R the Earth's radius.
        Source: Scherrer 1982, (12), which has no term for Δk.
        """
        square = self.mean**2 + (self.end - self.start) ** 2 / 60
        return -square * length * (length / radius) ** 2 / 24


class Physical(NamedTuple):
    """NaN in the rows that do not start from a raw measurement, or fail."""

    refractivity: Floats
    corrections: dict[str, Floats]
    slope_distance: Floats
    vapour: dict[str, Floats]  # the columns of the vapour model, if one is chosen


def read_refraction(rows: ObservationRows, microwave: Mask, default: float | None) -> Refraction:
    ends, usual = (
        rows.refraction_at_ends(),
        np.where(microwave, MICROWAVE_REFRACTION, LIGHT_REFRACTION),
    )
    start = first_given(*ends, usual if default is None else default)
    return Refraction(start, first_given(ends[1], start))


class PhysicalReduction:
    """The corrections for the instrument and the air."""

    def __init__(
        self, rows: ObservationRows, devices: Instruments, settings: ReductionSettings, notes: Notes
    ) -> None:
        self._rows, self._devices, self._settings, self._notes = rows, devices, settings, notes
        self._applied = read_applied(rows, devices, notes)

    def check(self, displayed: Mask, timed: Mask, corrected: Mask) -> None:
        """The masks mark the rows that start from a display, a travel time and a slope distance."""
        devices, notes = self._devices, self._notes
        self._check_instruments(displayed & ~self._applied.kept, timed)
        if corrected.any():
            constant, scale = (
                first_given(own, devices.per_row(column), 0.0)
                for column, own in zip(CONSTANTS, self._rows.constants)
            )
            notes.doubt(
                corrected & ((constant != 0) | (scale != 0)),
                tr(
                    "The additive constant and scale_ppm are not applied: a slope_distance is "
                    "taken to include them."
                ),
            )
        notes.doubt(
            (timed | corrected) & devices.cyclic[devices.place],
            tr("The cyclic correction is not applied: it needs a measured_distance."),
        )

    def reduce(
        self, ray: Ray, timed: Mask, refraction: Refraction, profiles: Profiles | None
    ) -> Physical:
        """D·(1 + m)·n₀/n + c, with the cyclic correction, and straightened to the chord.

        D is `ray.length` in metres: as displayed or, where `timed`, as in a vacuum, with n₀ = 1.
        m is the scale correction, c the additive constant, n₀ the instrument's reference index and
        n the mean index along the ray. Source: Scherrer 1982, (1) to (13), to first order.
        """
        applied, notes = self._applied, self._notes
        raw = ~np.isnan(ray.length) & ~notes.failed
        constant, scale = self._instrument_corrections(raw)
        wanted = raw & ~notes.failed & ~applied.kept
        path, vapour = self._air_along(wanted, ray, profiles)
        scaled = ray.length * (1 + scale)
        index = np.where(timed, 1.0, self._devices.per_row("reference_index"))
        for_air = np.where(applied.kept, applied.fallback, index / (1 + path.ends * PPM) - 1)
        applied.note_replaced(for_air, notes)
        bare = scaled + applied.taken_out(ray.length)
        first = bare + (bare - applied.constant) * for_air
        second = first / (1 + path.sag * PPM / (1 + or_zero(path.ends) * PPM))
        corrections = {
            "constant_correction": constant,
            "scale_correction": ray.length * scale,
            "cyclic_correction": self._cyclic_correction(ray.length, timed),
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

    def _check_instruments(self, displayed: Mask, timed: Mask) -> None:
        """Fail the raw measurements whose instrument lacks a constant that they need."""
        devices, notes, raw = self._devices, self._notes, displayed | timed
        unlisted = raw & ~devices.listed[devices.place]
        unnamed = np.array([not name for name in devices.names], dtype=bool)[devices.place]
        notes.fail(
            unlisted & unnamed,
            tr(
                "no instrument is named. Fill the column instrument, or set the INSTRUMENT "
                "parameter."
            ),
        )
        notes.fail(unlisted, tr("the instrument is not known. Add it to the instrument table."))
        notes.fail(
            raw & ~devices.microwave & np.isnan(devices.per_row("wavelength")),
            tr(
                "the instrument table needs this instrument's wavelength, or the carrier microwave."
            ),
        )
        notes.fail(
            displayed & np.isnan(devices.per_row("reference_index")),
            tr("the instrument table needs this instrument's reference_index."),
        )

    def _air_along(
        self, wanted: Mask, ray: Ray, profiles: Profiles | None
    ) -> tuple[PathRefractivity, dict[str, Floats]]:
        rows, settings, notes = self._rows, self._settings, self._notes
        start, end = read_weather(rows, wanted, ray, settings.formulas, notes)
        wavelength = np.where(ray.microwave, np.nan, self._devices.per_row("wavelength"))

        def refractivity(air: Air) -> Floats:
            return settings.formulas.refractivity(air, ray.microwave, wavelength)

        parabola = None
        if profiles is not None:
            parabola = profiles.parabola(ray, (start.measured, end.measured), notes)
        path = along_path(settings.path_model, refractivity, start, end, ray, parabola)
        if settings.vapour_model == VapourModel.OFF:
            return path, {}
        shift, columns = mean_vapour(rows.table, (start, end), refractivity, ray, settings, notes)
        return PathRefractivity(path.ends + shift, path.sag, path.reported + shift), columns

    def _cyclic_correction(self, displayed: Floats, timed: Mask) -> Floats:
        """The error repeats with the phase, which knows no ppm and no prism constant."""
        if not self._devices.cyclic.any():
            return np.zeros(len(displayed))
        bare = displayed + self._applied.taken_out(displayed) - self._applied.constant
        return np.where(timed, 0.0, self._devices.cyclic_correction(bare))

    def _instrument_corrections(self, raw: Mask) -> tuple[Floats, Floats]:
        """The additive constant, and the scale correction as a pure number."""
        (of_row, scale), notes = self._rows.constants, self._notes
        of_instrument = self._devices.per_row("additive_constant")
        constant = self._applied.constant_to_add(of_row, of_instrument, raw, notes)
        scale = first_given(scale, self._devices.per_row("scale_ppm"), 0.0)
        notes.doubt(
            raw & (np.abs(constant) > 1),
            tr("The additive constant is over 1 m. Was it given in millimetres?"),
        )
        notes.fail(raw & (np.abs(scale) > 0.01), tr("scale_ppm is beyond ±10000."))
        return constant, scale
