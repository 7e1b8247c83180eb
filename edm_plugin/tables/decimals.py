"""Numbers written with a decimal point or comma, with or without thousands separators."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Mask
from ..errors import InputError
from ..language import tr_later
from . import cells

AMBIGUOUS = tr_later(
    "“{value}” is ambiguous: its comma or point may be the decimal mark or a thousands "
    "separator. Use one decimal mark throughout, and no thousands separators."
)

_GAPS = "'’ \u00a0\u202f\u2009"
_EITHER = r"[+−-]?[1-9]\d{0,2}[.,]\d{3}"  # 1.234 and 1,234
_OTHER = {".": ",", ",": "."}


def _grammar(mark: str) -> str:
    grouped = rf"[1-9]\d{{0,2}}([{_OTHER[mark]}{_GAPS}])\d{{3}}(?:\1\d{{3}})*(?:[{mark}]\d*)?"
    return rf"[+−-]?(?:(?:\d+(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d+)?|{grouped})"


_AMBIGUOUS = re.compile(_EITHER)
_NUMBER = {mark: re.compile(_grammar(mark)) for mark in _OTHER}
_PROOF = {
    mark: re.compile(rf"^(?!{_EITHER}$)(?=.*[.,]){_grammar(mark)}$", re.MULTILINE)
    for mark in _OTHER
}
_GROUPS = {mark: re.compile(rf"[{mark}]\d{{3}}[.,]\d") for mark in _OTHER}
_PLAIN = {mark: str.maketrans(f"{mark}−", ".-", _OTHER[mark] + _GAPS) for mark in _OTHER}


class AmbiguousNumberError(InputError):
    """A file's points may be decimal marks or thousands separators."""


class Numbers(NamedTuple):
    values: Floats  # NaN where not given or not read
    unread: Mask
    ambiguous: Mask  # those of `unread` that may be decimals or thousands


def joined(items: list[Any]) -> str:
    """The text cells, one to a line."""
    try:
        return "\n".join(items)
    except TypeError:
        return "\n".join([item for item in items if isinstance(item, str)])


def proven_marks(lines: str) -> set[str]:
    """The decimal marks that some line can only be read with.

    >>> proven_marks("1,234\\n12"), proven_marks("1,234\\n0,5"), proven_marks("1,234,567")
    (set(), {','}, {'.'})
    """
    marks = [mark for mark in _OTHER if mark in lines or _GROUPS[_OTHER[mark]].search(lines)]
    if marks and any(blank in lines for blank in " \t\r\u00a0"):
        lines = "\n".join(map(str.strip, lines.split("\n")))
    return {mark for mark in marks if _PROOF[mark].search(lines)}


def is_ambiguous(cell: str) -> bool:
    return _AMBIGUOUS.fullmatch(cell) is not None


def is_number(cell: object) -> bool:
    return any(number.fullmatch(cells.text(cell)) for number in _NUMBER.values())


def read_numbers(items: list[Any], marks_of_table: Callable[[], set[str]]) -> Numbers:
    """A column's numbers. The table is asked for its marks only where the column proves none."""
    lines = joined(items)
    marks = proven_marks(lines)
    if not marks and ("." in lines or "," in lines):
        marks = marks_of_table() or {"."}
    values = np.full(len(items), np.nan)
    unread, ambiguous = np.zeros((2, len(items)), dtype=bool)
    odd: Iterable[int] = range(len(items))
    # Python's float also takes "nan", "inf" and "1_0", so those get a second look.
    if "_" not in lines and not ("." in lines and marks == {","}) and len(marks) < 2:
        quick = items
        if marks == {","}:
            quick = [x.replace(",", ".") if isinstance(x, str) else x for x in items]
        try:
            values = np.array([np.nan if x is None or x == "" else float(x) for x in quick])
            odd = [row for row in np.flatnonzero(~np.isfinite(values)).tolist() if items[row]]
        except (TypeError, ValueError, OverflowError):
            pass
    meanings = _meanings(lines, marks) if odd else {}
    for row in odd:
        written = cells.text(items[row])
        mark: str | None = "." if _NUMBER["."].fullmatch(written) else ","
        if isinstance(items[row], str) and is_ambiguous(written):
            mark = meanings.get(written[-4])
            ambiguous[row] = mark is None
        values[row] = _number(written, mark)
        unread[row] = written != "" and math.isnan(values[row])
    return Numbers(values, unread, ambiguous)


def _meanings(lines: str, marks: set[str]) -> dict[str, str]:
    """For the sign in 1.234 or 1,234, the decimal mark by which to read it, if that is certain."""
    meanings = {}
    for sign, other in _OTHER.items():
        groups = _GROUPS[sign].search(lines) is not None
        if sign in marks and not groups:
            meanings[sign] = sign
        elif groups and marks == {other}:
            meanings[sign] = other
    return meanings


def _number(written: str, mark: str | None) -> float:
    if mark is None or not _NUMBER[mark].fullmatch(written):
        return math.nan
    value = float(written.translate(_PLAIN[mark]))
    return value if math.isfinite(value) else math.nan
