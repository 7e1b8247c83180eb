"""From eccentric marks to the centres."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Mask, all_nan, first_given
from ..language import tr
from ..survey.notes import Notes
from ..survey.observations import CENTRING, ObservationRows


class Offset(NamedTuple):
    """A centre as seen from its eccentric mark: towards the far end, and to the left of that."""

    along: Floats
    across: Floats


class Centring(NamedTuple):
    given: Floats
    start: Offset
    end: Offset
    eccentric: Mask

    def correction(self, arc: Floats, start_factor: Floats, end_factor: Floats) -> Floats:
        """To add to `arc`. The factors bring each offset from its height to the ellipsoid."""
        if not self.eccentric.any():
            return 0 * arc
        along = arc - self.start.along * start_factor - self.end.along * end_factor
        across = self.start.across * start_factor + self.end.across * end_factor
        return first_given(self.given + 0 * arc, np.hypot(along, across) - arc)


def read_centring(rows: ObservationRows, sloping: Mask, notes: Notes) -> Centring:
    """`sloping` marks the rows that are reduced from the instrument, the only ones to centre."""
    if not any(map(rows.table.has, CENTRING)):
        none = Offset(np.zeros(len(rows)), np.zeros(len(rows)))
        return Centring(all_nan(len(rows)), none, none, rows.eccentric)
    given = rows.lengths("centring")
    offsets, elements = [], np.zeros(len(rows), dtype=bool)
    for prefix in ("", "target_"):
        length = rows.lengths(f"{prefix}eccentricity")
        angle = rows.angles(f"{prefix}eccentric_angle")
        off = np.abs(length) > 0
        notes.fail(
            sloping & np.isnan(given)
            & ((length < 0) | (off & np.isnan(angle)) | (np.isnan(length) & (np.abs(angle) > 0))),
            tr("an eccentric set-up needs both a positive eccentricity and its angle."),
        )  # fmt: skip
        offset = Offset(np.zeros(len(rows)), np.zeros(len(rows)))
        offset.along[off] = length[off] * np.cos(angle[off])
        offset.across[off] = length[off] * np.sin(angle[off])
        offsets.append(offset)
        elements |= off
    notes.doubt(
        sloping & elements & ~np.isnan(given),
        tr("Both centring and an eccentricity are given; centring is used."),
    )
    notes.doubt(
        ~sloping & rows.eccentric,
        tr("The centring is not applied: this kind of distance is taken to join the centres."),
    )
    return Centring(given, offsets[0], offsets[1], rows.eccentric)
