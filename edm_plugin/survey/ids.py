"""Ids that come twice, or that were stored as numbers and no longer match another table's."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress

from ..language import tr
from ..tables import cells
from ..tables.table import Table

_WHOLE = re.compile(r"(\d+)[.,]0")


def rows_by_id(table: Table, column: str, ids: Iterable[str]) -> dict[str, int]:
    """The row of each of the `ids`, which stand for the column's cells. Duplicates are refused."""
    row_of: dict[str, int] = {}
    for row, name in enumerate(ids):
        if row_of.setdefault(name, row) != row:
            problem = tr("the id “{id}” is a duplicate of row {row}. Rename or delete one of them.")
            first = table.row_numbers[row_of[name]]
            raise table.error(row, column, problem.format(id=table.texts(column)[row], row=first))
    return row_of


def refuse_lost_zeros(observations: Table, stations: Table, *, all_listed: bool = False) -> None:
    """Raise where one table has the text 007 or 1.10 and the other the number 7 or 1.1.

    Ids that are text and `all_listed` in the stations have lost nothing, which saves the search.
    """
    columns = [
        column
        for column in ("station", "target", "backsight")
        if not (all_listed and _is_text(observations, column))
    ]
    listed = _distinct(stations, "id") if columns else set()
    for column in columns if listed else ():
        named = _distinct(observations, column)
        _compare(observations, column, named, stations, listed)
        _compare(stations, "id", listed, observations, named)
        _refuse_added_zero(observations, column, named, stations, listed)
        _refuse_added_zero(stations, "id", listed, observations, named)


def _is_text(table: Table, column: str) -> bool:
    header = table.find(column)
    return header is None or set(map(type, table[header].tolist())) <= {str, type(None)}


def _distinct(table: Table, column: str) -> set[object]:
    header = table.find(column)
    found = [] if header is None else table[header].tolist()
    try:
        return set(found)
    except TypeError:
        return {cell for cell in found if isinstance(cell, (str, int, float))}


def _refuse_added_zero(
    table: Table, column: str, ids: set[object], other: Table, others: set[object]
) -> None:
    """Programs that take ids for real numbers save 7 as 7.0."""
    for text in sorted(x for x in ids - others if isinstance(x, str) and _WHOLE.fullmatch(x)):
        if text[:-2] in others and text[:-2] not in ids:
            problem = tr(
                "the id was saved as the number “{value}”, which does not match “{text}” in "
                "{other}. Store the column as text, and write the ids alike."
            ).format(text=text[:-2], value="{value}", other=other.name)
            table.refuse(table.texts(column) == text, column, problem)


def _compare(table: Table, column: str, ids: set[object], other: Table, texts: set[object]) -> None:
    numbers = {cell for cell in ids if isinstance(cell, (int, float))}
    for text in sorted(cell.strip() for cell in texts if isinstance(cell, str)) if numbers else ():
        number = None
        with suppress(ValueError):
            number = cells.number(text)
        if number in numbers and cells.text(number) != text:
            problem = tr(
                "the ids in this column were read as numbers, so QGIS or a spreadsheet has turned "
                "“{text}” into {value}, which no longer matches “{text}” in {other}. Store the "
                "column as text. For a CSV file, give its path as the input, or add it with "
                "“Detect field types” off."
            ).format(text=text, value="{value}", other=other.name)
            table.refuse(table.texts(column) == cells.text(number), column, problem)
