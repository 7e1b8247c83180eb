"""The sheets of an OpenDocument spreadsheet (OpenDocument 1.3, part 3, section 9)."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from .records import Record
from .spreadsheet import unguarded
from .workbook import Archive, Grid, clock, number, percentage

CONTENT = "content.xml"

_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"(-?)PT(\d+)H(\d+)M([\d.]+)S")
_MOST_SPACES = 100


def sheets(archive: Archive) -> dict[str, Callable[[], list[Record]]]:
    """For each sheet by name, a function that returns its rows."""
    reader = _Reader(archive)
    archive.parse(CONTENT, reader.start, reader.end)
    return {name: grid.records.copy for name, grid in reader.grids.items()}


class _Reader:
    def __init__(self, archive: Archive) -> None:
        self.grids: dict[str, Grid] = {}
        self._archive = archive
        self._grid = Grid(archive)
        self._row, self._column, self._down = 0, 0, 1
        self._cell: dict[str, str] = {}
        self._text: list[str] = []
        self._in_paragraph = False
        self._aside = 0  # inside a comment or a drawing
        self._merged: list[tuple[int, int, int]] = []

    def start(self, tag: str, values: dict[str, str]) -> None:
        if self._aside or tag in ("annotation", "frame", "custom-shape", "shapes"):
            self._aside += 1
        elif self._in_paragraph:
            spaces = min(int(values.get("text:c", 1)), _MOST_SPACES)
            gap = {"s": " " * spaces, "tab": "\t", "line-break": "\n"}.get(tag, "")
            self._text += [values.get("", ""), gap]
        elif tag == "p":
            self._in_paragraph = True
        elif tag in _CELLS:
            self._cell, self._text = values, []
        elif tag == "table-row":
            self._column, self._down = 0, int(values.get("table:number-rows-repeated", 1))
        elif tag == "table":
            self._grid = self.grids[values.get("table:name", "")] = Grid(self._archive)
            self._row, self._merged = 0, []

    def end(self, tag: str, text: str) -> None:
        if self._aside:
            self._aside -= 1
        elif self._in_paragraph:
            self._in_paragraph = tag != "p"
            self._text.append(text if self._in_paragraph else text + "\n")
        elif tag in _CELLS:
            across = int(self._cell.get("table:number-columns-repeated", 1))
            self._grid.put(self._row, self._column, self._content(), self._down, across)
            if (rows := int(self._cell.get("table:number-rows-spanned", 1))) > 1:
                self._merged.append((self._row, self._column, rows))
            self._column += across
        elif tag == "table-row":
            self._row += self._down
        elif tag == "table":
            for merged in self._merged:
                self._grid.merge_down(*merged)

    def _content(self) -> Any:
        cell, shown = self._cell, "".join(self._text).removesuffix("\n")
        kind = cell.get("office:value-type")
        if cell.get("calcext:value-type") == "error":
            return shown
        if kind in ("float", "currency"):
            value = number(float(cell["office:value"]))
            padded = re.fullmatch(r"0\d{1,20}", shown) and int(shown) == value
            return shown if padded else value
        if kind == "percentage":
            return percentage(float(cell["office:value"]))
        if kind == "time" and (time := _DURATION.fullmatch(cell["office:time-value"])):
            seconds = int(time[2]) * 3600 + int(time[3]) * 60 + float(time[4])
            return clock(-seconds if time[1] else seconds)
        if kind in ("date", "boolean"):
            return cell[f"office:{kind}-value"]
        return unguarded(shown) if self._text or kind else cell.get("table:formula", "")
