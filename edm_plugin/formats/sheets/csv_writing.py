"""Tables into CSV files."""

from __future__ import annotations

import csv
import os
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from ...errors import InputError
from ...language import tr
from ...tables import cells, decimals
from ...tables.column_types import typed
from ...tables.table import Table
from ..replacing import make_ready
from .spreadsheet import guarded


def write_csv(table: Table, path: str | os.PathLike[str]) -> None:
    """Write comma-separated UTF-8 with every digit. The file is replaced whole or not at all.

    Text that a spreadsheet would run as a formula gets an apostrophe, which reading takes off.
    """
    if not isinstance(table, Table) or not isinstance(path, (str, os.PathLike)):
        raise InputError(
            tr("Give a table and then a path, as in write_csv(result.points, 'points.csv').")
        )
    target = Path(os.path.realpath(path))
    draft = target.parent / f".edm-{uuid4().hex}.csv"
    try:
        _write(table, draft)
        make_ready(draft, target)
        draft.replace(target)
    except (OSError, UnicodeError) as error:
        raise InputError(
            tr(
                "{file} cannot be written ({reason}). Close it in other programs, or choose "
                "another place."
            ).format(file=os.fspath(path), reason=getattr(error, "strerror", error))
        ) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _write(table: Table, path: Path) -> None:
    columns = [map(_cell, _with_points(table, header)) for header in table.columns]
    with path.open("x", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(map(guarded, table.columns))
        writer.writerows(zip(*columns))


def _with_points(table: Table, header: str) -> list[object]:
    """Decimal commas from an input would stand beside the decimal points of the results."""
    items: list[object] = table[header].tolist()
    return list(typed(table, header)[0]) if "," in decimals.joined(items) else items


def _cell(value: object) -> str:
    return str(guarded(value if isinstance(value, str) else cells.text(value)))
