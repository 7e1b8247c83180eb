"""How a computation reports to whoever runs it."""

from __future__ import annotations

from collections.abc import Collection

from .errors import Cancelled
from .language import listing, tr


class Feedback:
    """Collects messages. Subclass it to show them, to show progress or to cancel."""

    def __init__(self) -> None:
        self.messages: list[str] = []
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        self.messages.append(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def warn_of(self, message: str, **fields: Collection[object]) -> None:
        """Fill the message's fields with texts and lists. Say nothing if a list is empty."""
        lists = {name: items for name, items in fields.items() if not isinstance(items, str)}
        if all(map(len, lists.values())):
            self.warn(message.format_map(fields | {n: listing(lists[n]) for n in lists}))

    def cancelled(self) -> bool:
        return False

    def show_progress(self, fraction: float) -> None:
        """Called with a share of the work, from 0 to 1."""

    def check(self) -> None:
        """Raise `Cancelled` if the user asked for it. Call it at least once a second."""
        if self.cancelled():
            raise Cancelled(tr("The run was cancelled; nothing was written."))

    def progress(self, fraction: float) -> None:
        self.check()
        self.show_progress(fraction)

    def muted(self) -> Feedback:
        """For a trial whose messages would mislead; it can still be cancelled."""
        return _Muted(self)


class _Muted(Feedback):
    def __init__(self, parent: Feedback) -> None:
        super().__init__()
        self._parent = parent

    def cancelled(self) -> bool:
        return self._parent.cancelled()
