"""Instruments: the user's table laid over the built-in catalogue."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask, Texts, factorise, first_given
from ..geodesy.units import MM, PPM, Units
from ..language import tr
from ..tables.columns import simplified
from ..tables.table import Table
from .catalogue import CATALOGUE, Entry

COLUMNS = (
    "id", "carrier", "wavelength", "reference_index", "additive_constant", "scale_ppm",
    "nominal_frequency", "actual_frequency", "sd_mm", "sd_ppm", "sd_direction", "sd_zenith",
    "unit_length", "cyclic_sine", "cyclic_cosine",
)  # fmt: skip

LIGHT, MICROWAVE = 0.0, 1.0
WAVELENGTHS = (0.3, 2.0)  # µm
LARGEST_FREQUENCY_ERROR = 1000 * PPM
LARGEST_CYCLIC_ERROR = 0.02  # of the unit length


@dataclass(frozen=True)
class Instruments:
    """The instrument of each observation row; NaN where a value is not given.

    Values are metres, radians and pure numbers, but wavelengths stay in µm. `scale_ppm` includes
    the frequency error.
    """

    names: list[str]  # the distinct ids; "" stands for rows that name none
    place: Ints  # each row's index into `names`
    listed: Mask  # for each of `names`, whether the table or the catalogue has it
    constants: dict[str, Floats]  # by column, for each of `names`

    def per_row(self, column: str) -> Floats:
        return self.constants[column][self.place]

    @property
    def unknown(self) -> list[str]:
        return [name for name, listed in zip(self.names, self.listed) if name and not listed]

    @property
    def microwave(self) -> Mask:
        """For each row."""
        return np.asarray(self.per_row("carrier") == MICROWAVE)

    @property
    def cyclic(self) -> Mask:
        """For each of `names`, whether it has a cyclic error."""
        sine, cosine = self.constants["cyclic_sine"], self.constants["cyclic_cosine"]
        return np.asarray((np.abs(sine) > 0) | (np.abs(cosine) > 0))

    def cyclic_correction(self, distance: Floats) -> Floats:
        """What to add to a distance as displayed, less any applied ppm and prism constant."""
        phase = 2 * np.pi * distance / self.per_row("unit_length")
        sine = self.per_row("cyclic_sine") * np.sin(phase)
        cosine = self.per_row("cyclic_cosine") * np.cos(phase)
        return np.asarray(np.nan_to_num(sine) + np.nan_to_num(cosine))

    def sd_distance(self, distance: Floats) -> Floats:
        """The maker's constant plus proportional part; NaN where neither is given."""
        constant, proportional = self.per_row("sd_mm"), self.per_row("sd_ppm")
        total = np.nan_to_num(constant) + np.nan_to_num(proportional) * distance
        return np.where(np.isnan(constant) & np.isnan(proportional), np.nan, total)


def look_up_instruments(ids: Texts, table: Table | None, units: Units) -> Instruments:
    """Find each row's instrument, whatever the case and spacing of its id."""
    names, place = factorise(ids)
    if table is None or not len(table):
        table = Table({"id": []})
    row_of = _rows_by_id(table)
    keys = [simplified(name) for name in names]
    rows = np.array([row_of.get(key, -1) for key in keys], dtype=np.intp)
    own, built_in = _read(table, list(row_of)), _from_catalogue(keys)
    factors = {
        "additive_constant": units.length.metres,
        "unit_length": units.length.metres,
        "cyclic_sine": units.length.metres,
        "cyclic_cosine": units.length.metres,
        "scale_ppm": PPM,
        "sd_mm": MM,
        "sd_ppm": PPM,
        "sd_direction": units.angle.small,
        "sd_zenith": units.angle.small,
    }
    constants = {
        column: first_given(np.append(values, np.nan)[rows], built_in[column])
        * factors.get(column, 1.0)
        for column, values in own.items()
    }
    listed = (rows >= 0) | np.array([key in CATALOGUE for key in keys], dtype=bool)
    return Instruments(names, place, listed, constants)


def _rows_by_id(table: Table) -> dict[str, int]:
    table.require("id")
    row_of: dict[str, int] = {}
    for row, name in enumerate(table.texts("id")):
        key = simplified(name)
        if not key:
            problem = tr("the instrument has no id. Name it, or delete the row.")
            raise table.error(row, "id", problem)
        if key in row_of:
            problem = tr("the id “{id}” is a duplicate of row {row}. Rename or delete one of them.")
            raise table.error(
                row, "id", problem.format(id=name, row=table.row_numbers[row_of[key]])
            )
        row_of[key] = row
    return row_of


def _from_catalogue(keys: list[str]) -> dict[str, Floats]:
    """Every column for these simplified ids, in the units of the table."""
    entries = [CATALOGUE.get(key) for key in keys]
    values = {column: np.full(len(keys), np.nan) for column in COLUMNS[1:]}
    for column in Entry._fields[1:]:
        values[column] = np.array([getattr(entry, column, None) for entry in entries], dtype=float)
    known = np.array([entry is not None for entry in entries], dtype=bool)
    values["carrier"][known] = np.where(np.isnan(values["wavelength"]), MICROWAVE, LIGHT)[known]
    return values


def _read(table: Table, keys: list[str]) -> dict[str, Floats]:
    """The user's values, checked, in the units of the table."""
    values = {column: table.numbers(column) for column in COLUMNS[2:]}
    built_in = _from_catalogue(keys)
    carrier = first_given(
        table.choices("carrier", {"light": LIGHT, "microwave": MICROWAVE}),
        built_in["carrier"],
        np.where(np.isnan(values["wavelength"]), np.nan, LIGHT),
    )
    for column in ("sd_mm", "sd_ppm", "sd_direction", "sd_zenith"):
        table.refuse(values[column] < 0, column, tr("{value} is negative. Give a positive value."))
    table.refuse(
        (carrier == LIGHT)
        & ((values["wavelength"] < WAVELENGTHS[0]) | (values["wavelength"] > WAVELENGTHS[1])),
        "wavelength",
        tr("{value} is no wavelength of light in µm. Write 658 nm as 0.658."),
    )
    table.refuse(
        (values["reference_index"] < 1) | (values["reference_index"] > 1.001),
        "reference_index",
        tr("{value} is no refractive index of air. Write it like 1.0002863."),
    )
    _check_cyclic(table, values)
    nominal = first_given(values["nominal_frequency"], built_in["nominal_frequency"])
    scale = _scale_ppm(table, values["scale_ppm"], nominal, values["actual_frequency"])
    return {**values, "carrier": carrier, "scale_ppm": scale}


def _check_cyclic(table: Table, values: dict[str, Floats]) -> None:
    unit = values["unit_length"]
    table.refuse(unit <= 0, "unit_length", tr("{value} is not positive. Give a positive value."))
    for column in ("cyclic_sine", "cyclic_cosine"):
        size = np.abs(values[column])
        table.refuse((size > 0) & np.isnan(unit), column, tr("{value} needs a unit_length."))
        table.refuse(
            size > LARGEST_CYCLIC_ERROR * unit,
            column,
            tr("{value} is too large for the unit_length. Give both in the length unit."),
        )


def _scale_ppm(table: Table, given: Floats, nominal: Floats, actual: Floats) -> Floats:
    """The scale correction as given, else from the frequencies: Scherrer (2)."""
    table.refuse(
        ~np.isnan(actual) & ~(np.abs(actual - nominal) < LARGEST_FREQUENCY_ERROR * nominal),
        "actual_frequency",
        tr("{value} needs a nominal_frequency close to it. Give both in Hz."),
    )
    from_frequency = (nominal - actual) / actual / PPM
    table.refuse(
        np.abs(given - from_frequency) > 0.05,
        "scale_ppm",
        tr("{value} contradicts the frequencies. Give either scale_ppm or actual_frequency."),
    )
    return first_given(given, from_frequency)
