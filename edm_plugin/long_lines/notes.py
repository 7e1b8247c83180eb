"""Remarks on single rows, in the form that the reduction gives its own."""

from __future__ import annotations

import numpy as np

from ..arrays import Mask
from ..language import tr
from ..survey.notes import Notes


class Remarks(Notes):
    """A failure costs a row one result and not all, so later remarks on it are kept."""

    def __init__(self, active: Mask) -> None:
        super().__init__(active)
        self.unusable = np.zeros(len(active), dtype=bool)

    def fail(self, rows: Mask, reason: str) -> None:
        self.doubt(rows & ~self.unusable, tr("Not used: {reason}").format(reason=reason))
        self.unusable |= rows
