"""Keeps text from becoming a formula in a spreadsheet, in a way that reading undoes.

Such text gets an apostrophe in front. So does text that already looks guarded, which makes the
round trip exact. Signed numbers stay as they are.
"""

from __future__ import annotations

import re
from typing import Any

# "of:=" is what GDAL writes as a formula into an ODS file.
_FORMULA = re.compile(r"'*\s*(?![+-](\d+(?:\.\d*)?|\.\d+)([eE][+-]?\d+)?\Z)([=+@-]|of:=)")
GUARDED_SUFFIXES = (".csv", ".tsv", ".ods")  # XLSX marks its text cells as text


def guarded(cell: Any) -> Any:
    """The cell as it goes into the file.

    >>> guarded("=A1"), guarded("-1.5")
    ("'=A1", '-1.5')
    """
    return "'" + cell if isinstance(cell, str) and _FORMULA.match(cell) else cell


def unguarded(cell: Any) -> Any:
    """The cell as it was before `guarded`."""
    if isinstance(cell, str) and cell.startswith("'") and _FORMULA.match(cell):
        return cell[1:]
    return cell
