"""From eccentric marks to the centres."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Mask, all_nan, first_given
from ..language import tr
from ..survey.notes import Notes
from ..survey.observations import CENTRING, ObservationRows


class Centring(NamedTuple):
    """Each centre as seen from its eccentric mark: e·(cos θ + i·sin θ), or 0."""

    given: Floats
    start: Array
    end: Array
    eccentric: Mask

    def correction(self, arc: Floats, start_factor: Floats, end_factor: Floats) -> Floats:
        """S′ − S, with S′² = (S − e₁·cos θ₁ − e₂·cos θ₂)² + (e₁·sin θ₁ + e₂·sin θ₂)².

        S is the arc between the marks and S′ that between the centres, in metres. At each end, θ
        is the angle between the far end and the centre, and e the eccentricity, which its factor
        brings down to the ellipsoid. A given correction goes first.
        """
        if not self.eccentric.any():
            return 0 * arc
        centred = np.abs(arc - self.start * start_factor - self.end * end_factor)
        return first_given(self.given + 0 * arc, centred - arc)


def read_centring(rows: ObservationRows, sloping: Mask, notes: Notes) -> Centring:
    """`sloping` marks the rows that are reduced from the instrument, the only ones to centre."""
    if not any(map(rows.table.has, CENTRING)):
        none = all_nan(len(rows))
        return Centring(none, none, none, rows.eccentric)
    given = rows.lengths("centring")
    offsets = []
    for prefix in ("", "target_"):
        length = rows.lengths(f"{prefix}eccentricity")
        angle = rows.angles(f"{prefix}eccentric_angle")
        off = np.abs(length) > 0
        notes.fail(
            sloping & np.isnan(given)
            & ((length < 0) | (off & np.isnan(angle)) | (np.isnan(length) & (np.abs(angle) > 0))),
            tr("an eccentric set-up needs both a positive eccentricity and its angle."),
        )  # fmt: skip
        offsets.append(np.where(off, length * np.exp(1j * angle), 0))
    notes.doubt(
        sloping & np.any(offsets, axis=0) & ~np.isnan(given),
        tr("Both centring and an eccentricity are given; centring is used."),
    )
    notes.doubt(
        ~sloping & rows.eccentric,
        tr("The centring is not applied: this kind of distance is taken to join the centres."),
    )
    return Centring(given, offsets[0], offsets[1], rows.eccentric)
