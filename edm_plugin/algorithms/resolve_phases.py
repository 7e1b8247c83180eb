"""`edm:resolvephases`"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from types import SimpleNamespace
from typing import Any

from ..errors import InputError
from ..feedback import Feedback
from ..geodesy.units import Units
from ..language import tr
from ..options import Choice, Number, Numbers, Settings, unit_options
from ..reduction import phases
from ..reduction.phases import PhaseUnit
from ..tables.table import Table
from .form import Form, Output, observation_table

LOWEST_FREQUENCY = 500.0  # Hz; anything lower was meant as MHz


class Instrument(IntEnum):
    GEODIMETER_6 = 0
    NASM_2A = 1


@dataclass(frozen=True)
class PhaseOptions(Settings):
    units: Units = unit_options("length")
    preset: Instrument = Choice(
        "Instrument", Instrument.GEODIMETER_6, ("Geodimeter 6", "Geodimeter NASM 2A")
    ).field()
    unit_lengths: tuple[float, ...] = Numbers("Own unit lengths, like 10; 9.5").field()
    phase_unit: PhaseUnit = Choice(
        "Unit of the readings",
        PhaseUnit.LENGTH,
        ("length", "fraction of a unit length", "decimal degrees", "gon"),
    ).field()
    tolerance: float | None = Number(
        "Tolerance of the approximate distance (else 100 m)", least=0
    ).field()
    frequencies: tuple[float, ...] = Numbers("Own frequencies (Hz)").field()
    reference_index: float | None = Number(
        "Reference index, for own frequencies", least=1, most=1.001, decimals=9
    ).field()
    sd_phase: float | None = Number(
        "σ of a reading, as a fraction of its unit length", None, 1e-6, 0.05, decimals=6
    ).field()
    longest_distance: float | None = Number("Longest distance (if not set: 50 km)", least=0).field()

    def own_unit_lengths(self) -> tuple[float, ...]:
        if not self.frequencies:
            return tuple(length * self.units.length.metres for length in self.unit_lengths)
        index = self.reference_index
        if self.unit_lengths or index is None or min(self.frequencies) < LOWEST_FREQUENCY:
            raise InputError(
                tr("Give either UNIT_LENGTHS, or FREQUENCIES in Hz and REFERENCE_INDEX.")
            )
        return phases.half_waves(self.frequencies, index)


def compute(observations: Table, settings: PhaseOptions, feedback: Feedback) -> Any:
    preset, own = phases.PRESETS[settings.preset], settings.own_unit_lengths()
    tolerance, longest = settings.tolerance, settings.longest_distance
    metres = settings.units.length.metres
    search = phases.PhaseSettings(
        unit_lengths=own or preset.unit_lengths,
        instrument="" if own else preset.instrument,
        phase_unit=settings.phase_unit,
        sd_phase=settings.sd_phase or (phases.SD_PHASE if own else preset.sd_phase),
        tolerance=phases.TOLERANCE if tolerance is None else tolerance * metres,
        longest=phases.LONGEST if longest is None else longest * metres,
        units=settings.units,
    )
    return SimpleNamespace(output=phases.resolve_phases(observations, search, feedback))


FORM = Form(
    "resolvephases", compute, PhaseOptions,
    main=(observation_table(*phases.COLUMNS), "preset", "unit_lengths", "phase_unit", "tolerance"),
    advanced=("frequencies", "reference_index", "sd_phase", "longest_distance", "length_unit"),
    outputs=(Output("OUTPUT", "Distances"),),
)  # fmt: skip
