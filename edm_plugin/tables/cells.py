"""Reading one cell as text, a number, an angle or a switch. A bad cell raises ValueError."""

from __future__ import annotations

import math
import re

from ..geodesy.units import ARC_SECOND

_NUMBER = re.compile(r"[+-]?(\d+(?:\.\d*)?|\.\d+)([eE][+-]?\d+)?")
_SEXAGESIMAL = re.compile(
    r"""([+-]?)\s*(\d+)\s*(?:
        [°º]\s*(?:(\d+(?:[.,]\d+)?)\s*['′’]\s*(?:(\d+(?:[.,]\d+)?)\s*(?:["″”]|'')?)?)?
        | [-:\s]\s*(\d+)\s*[-:\s]\s*(\d+(?:[.,]\d+)?)
    )""",
    re.VERBOSE,
)
_OFF = {"0", "0.0", "0,0", "false", "f", "no", "n", "off", "nein", "falsch", "non", "faux"}
_ON = {"1", "1.0", "1,0", "true", "t", "yes", "y", "on", "ja", "wahr", "oui", "vrai"}


def text(cell: object) -> str:
    """The cell as trimmed text, empty if not given. The number 7.0 reads as "7"."""
    if isinstance(cell, str):
        return cell.strip()
    if cell is None:
        return ""
    if isinstance(cell, float):
        if math.isnan(cell):
            return ""
        if cell.is_integer():
            return str(int(cell))
    return str(cell)


def number(cell: object) -> float:
    """The cell as a finite number, NaN if not given."""
    written = text(cell).replace("−", "-")
    if not written:
        return math.nan
    if not _NUMBER.fullmatch(written) or math.isinf(float(written)):
        raise ValueError(written)
    return float(written)


def sexagesimal(cell: object) -> float | None:
    """Radians for text like 12°34'56.7" or 12-34-56.7, None for anything else.

    >>> round(sexagesimal("-0-30-00") / ARC_SECOND)
    -1800
    """
    match = _SEXAGESIMAL.fullmatch(" ".join(text(cell).split()).replace("−", "-"))
    if match is None:
        return None
    minutes = float((match[3] or match[5] or "0").replace(",", "."))
    seconds = float((match[4] or match[6] or "0").replace(",", "."))
    if minutes >= 60 or seconds > 60:
        raise ValueError(cell)
    angle = (float(match[2]) * 3600 + minutes * 60 + seconds) * ARC_SECOND
    return -angle if match[1] == "-" else angle


def switch(cell: object, default: bool) -> bool:
    """The cell as yes or no."""
    written = text(cell).lower()
    if not written:
        return default
    if written not in _ON | _OFF:
        raise ValueError(written)
    return written in _ON
