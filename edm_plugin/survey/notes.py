"""What there is to say about single rows, for the column `note` and for the log."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Floats, Ints, Mask, Texts, repeated
from ..feedback import Feedback
from ..language import listing, tr
from ..tables.table import Table

MARK = "EDM: "  # sets these notes apart from the user's own, so that a second run replaces them
_EARLIER = re.compile(r"(^| \| )EDM: .*", re.DOTALL)


class Notes:
    """Collects remarks on the rows that are being reduced. Other rows are ignored."""

    def __init__(self, active: Mask) -> None:
        self._active = active
        self.failed = np.zeros(len(active), dtype=bool)
        self._remarks: list[tuple[Ints, str, bool]] = []
        self._details: list[tuple[Ints, Texts]] = []
        self._worst: list[tuple[int, float, str]] = []

    def assume(self, rows: Mask, text: str) -> None:
        """The rows are reduced, with something assumed in place of a missing value."""
        self._add(rows, text, warn=False)

    def doubt(self, rows: Mask, text: str) -> None:
        """The rows are reduced, but their input looks wrong."""
        self._add(rows, text, warn=True)

    def fail(self, rows: Mask, reason: str) -> None:
        """The rows go no further. Only a row's first reason is kept: the rest follow from it."""
        if rows.any():
            self._add(rows, tr("Not reduced: {reason}").format(reason=reason), warn=True)
            self.failed |= rows & self._active

    def quantify(self, rows: Mask, text: str, values: Floats, style: str = "+.3f") -> None:
        """Add each row's own figure, as the field {value} of `text`, to its note."""
        chosen = np.flatnonzero(rows & self._active & ~self.failed)
        figures = [text.format(value=format(value, style)) for value in values[chosen].tolist()]
        self._details.append((chosen, np.array(figures, dtype=object)))

    def log_worst(self, rows: Mask, text: str, values: Floats) -> None:
        """Put the largest figure and its row, as the fields {value} and {row}, in the log only."""
        chosen = np.flatnonzero(rows & self._active & ~self.failed)
        if len(chosen):
            row = int(chosen[np.argmax(values[chosen])])
            self._worst.append((row, float(values[row]), text))

    def column(self, table: Table, disabled: Mask) -> Texts:
        """The user's own notes, followed by these."""
        texts, place = [""], np.zeros(len(table), dtype=np.intp)
        off = (np.flatnonzero(disabled), tr("Disabled."), False)
        for rows, text, _ in [off, *self._remarks]:
            # Rows with the same remarks share one string.
            before, which = np.unique(place[rows], return_inverse=True)
            place[rows] = len(texts) + which
            texts += [f"{texts[old]} {text}" if old else MARK + text for old in before.tolist()]
        notes = np.array(texts, dtype=object)[place]
        for rows, figures in self._details:
            notes[rows] += " " + figures
        own = table.texts("note") if table.has("note") else repeated("", 0)
        for row in np.flatnonzero(own != "").tolist():
            notes[row] = " | ".join(filter(None, (_EARLIER.sub("", own[row]), notes[row])))
        return notes

    def log_remarks(self, table: Table, feedback: Feedback) -> None:
        for rows, text, warn in self._remarks:
            (feedback.warn if warn else feedback.info)(
                tr("{table}, rows {rows}: {note}").format(
                    table=table.name, rows=listing(table.row_numbers[rows].tolist()), note=text
                )
            )

    def log(self, table: Table, feedback: Feedback) -> None:
        self.log_remarks(table, feedback)
        for row, value, text in self._worst:
            feedback.info(text.format(value=f"{value:.1f}", row=table.row_numbers[row]))
        counts = {"total": int(self._active.sum()), "failed": int(self.failed.sum())}
        feedback.info(
            tr("Reduced {done} of {total} distances.").format(
                done=counts["total"] - counts["failed"], total=counts["total"]
            )
        )
        if counts["failed"]:
            feedback.warn(
                tr(
                    "{failed} of {total} rows could not be reduced. The column “note” says why."
                ).format(**counts)
            )

    def _add(self, rows: Mask, text: str, *, warn: bool) -> None:
        chosen = np.flatnonzero(rows & self._active & ~self.failed)
        if len(chosen):
            self._remarks.append((chosen, text, warn))
