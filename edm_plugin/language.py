"""Translation of users' messages, without a dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterable

CONTEXT = "EdmToolbox"

_translator: Callable[[str], str] | None = None


def set_translator(translator: Callable[[str], str] | None) -> None:
    """Route messages through `translator`; None restores English."""
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """Translate a message. Pass a literal, and fill its named fields with `format` afterwards."""
    return text if _translator is None else _translator(text)


def tr_later(text: str) -> str:
    """Mark a text for the translators, where it is declared before the language is known."""
    return text


def listing(items: Iterable[object], most: int = 12) -> str:
    """Items joined by commas, cut short so that a message stays readable.

    >>> listing(range(5), most=3)
    '0, 1, 2 and 2 more'
    """
    names = list(items)
    shown = ", ".join(str(name) for name in names[:most])
    if len(names) <= most:
        return shown
    return tr("{items} and {count} more").format(items=shown, count=len(names) - most)
