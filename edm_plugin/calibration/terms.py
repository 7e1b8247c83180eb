"""The corrections that a calibration estimates, and their previous values."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, first_given
from ..feedback import Feedback
from ..language import tr
from ..survey.instruments import look_up_instruments, waves
from ..survey.observations import ObservationRows
from ..tables.table import Table
from .lines import Lines
from .settings import CalibrationSettings

CONSTANT, SCALE, CYCLIC = "constant", "scale", "cyclic"


class Term(NamedTuple):
    """One kind of correction. Values are metres and pure numbers."""

    design: Floats  # (rows, unknowns): the correction of a slope distance per unit of each
    previous: Floats  # for each unknown
    included: Floats  # the previous correction that each line holds
    least_strength: float  # below this singular value, the lines do not determine the term


def possible_terms(
    rows: ObservationRows,
    lines: Lines,
    instruments: Table | None,
    settings: CalibrationSettings,
    feedback: Feedback,
) -> dict[str, Term]:
    """The constant, the scale if a distance is certified, and the cyclic error if asked for."""
    table, (own_constant, own_scale) = rows.table, rows.constants
    ids = np.array([lines.instrument], dtype=object)
    found = look_up_instruments(ids, instruments, settings.units).constants
    old = {column: float(np.nan_to_num(values[0])) for column, values in found.items()}

    constant = _previous(table, lines, "additive_constant", own_constant, old, feedback)
    included = first_given(lines.added_constant, constant)
    terms = {CONSTANT: Term(np.ones((len(included), 1)), included[:1], included, 1e-3)}
    if not np.isnan(lines.certified).all():
        scale = _previous(table, lines, "scale_ppm", own_scale, old, feedback)
        length = lines.displayed
        least = 1e-3 * float(np.linalg.norm(length))
        terms[SCALE] = Term(length[:, None], np.array([scale]), scale * length, least)
    if settings.unit_length is not None:
        length = lines.phase_length - np.where(lines.raw, 0.0, constant)
        terms[CYCLIC] = _cyclic(length, settings.unit_length * settings.units.length.metres, old)
    if any(term.included[~lines.raw].any() for term in terms.values()):
        feedback.warn(
            tr(
                "Distances that are not raw are taken to include the previous calibration. The "
                "results replace it."
            )
        )
    return terms


def _previous(
    table: Table, lines: Lines, column: str, own: Floats, old: dict[str, float], feedback: Feedback
) -> float:
    """The one value that the rows have, of their own or from the instrument."""
    own = own[lines.rows]
    values = first_given(own, old[column])
    differs = np.zeros(len(table), dtype=bool)
    differs[lines.rows] = np.abs(values - values[0]) > 1e-9
    problem = tr("the rows differ in this value. Calibrate one instrument and prism at a time.")
    table.refuse(differs, column, problem)
    if not np.isnan(own).all():
        feedback.warn(
            tr(
                "{table}: the result replaces the column “{column}”. Remove that column before "
                "reducing, or it wins over the instrument table."
            ).format(table=table.name, column=table.find(column))
        )
    return float(values[0])


def _cyclic(length: Floats, unit_length: float, old: dict[str, float]) -> Term:
    previous, old_unit = np.array([old["cyclic_sine"], old["cyclic_cosine"]]), old["unit_length"]
    included = waves(length, old_unit or unit_length) @ previous
    comparable = abs(old_unit - unit_length) < 1e-9
    # A strength of 0.1 makes an amplitude ten times as uncertain as one distance.
    return Term(waves(length, unit_length), previous * comparable, included, 0.1)
