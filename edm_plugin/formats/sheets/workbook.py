"""What XLSX and ODS files share: a zip archive of XML parts, and a grid of cells."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any
from xml.parsers import expat

from ...errors import InputError
from ...feedback import Feedback
from ...language import tr
from ..text_file import read_bytes
from .records import Record, check_size

MOST_UNPACKED_BYTES = 512 * 2**20
MOST_LEVELS = 64
MOST_LETTERS = 2**17  # in one cell

_CHUNK = 2**20

Start = Callable[[str, dict[str, str]], None]
End = Callable[[str, str], None]


class Archive:
    """Parses parts as a stream. A damaged one raises ValueError or what zipfile and Expat raise."""

    def __init__(self, path: Path, feedback: Feedback) -> None:
        self.name = path.name
        self._zip = zipfile.ZipFile(io.BytesIO(read_bytes(path)))
        self._feedback = feedback
        self._unpacked = 0
        self._cells = 0

    def has(self, part: str) -> bool:
        return part in self._zip.NameToInfo

    def spend(self, cells: int) -> None:
        """Count cells before they are made."""
        self._cells += cells
        check_size(self.name, count=self._cells)

    def parse(self, part: str, start: Start, end: End | None = None) -> None:
        """Tags come without their prefix. `start` finds the text before it under the key ""."""
        entry = self._zip.getinfo(part)
        self._unpacked += entry.file_size  # zipfile never yields more than this
        if self._unpacked > MOST_UNPACKED_BYTES:
            raise InputError(
                tr("{file} unpacks to more than {size} MB. Save the sheet as CSV.").format(
                    file=self.name, size=MOST_UNPACKED_BYTES // 2**20
                )
            )
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("compression")
        parser = _parser(start, end)
        with self._zip.open(entry) as stream:
            fed = 0
            while chunk := stream.read(_CHUNK):
                self._feedback.check()
                parser.Parse(chunk, False)
                fed += len(chunk)
                if fed - parser.CurrentByteIndex > 4 * _CHUNK:  # Expat would scan it ever again
                    raise ValueError("endless tag")
        parser.Parse(b"", True)


def _parser(start: Start, end: End | None) -> Any:
    pieces: list[str] = []
    level = 0

    def opened(tag: str, attributes: dict[str, str]) -> None:
        nonlocal level
        level += 1
        if level > MOST_LEVELS:
            raise ValueError(f"more than {MOST_LEVELS} levels")
        if pieces:
            attributes[""] = "".join(pieces)
            pieces.clear()
        start(tag.rpartition(":")[2], attributes)

    def closed(tag: str) -> None:
        nonlocal level
        level -= 1
        if end is not None:
            end(tag.rpartition(":")[2], "".join(pieces))
        pieces.clear()

    def refuse_entity(*_: object) -> None:
        raise ValueError("entity declaration")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.CharacterDataHandler = pieces.append
    parser.EntityDeclHandler = refuse_entity
    return parser


class Grid:
    """The cells of one sheet. Empty cells take no room unless a filled one follows."""

    def __init__(self, archive: Archive) -> None:
        self.records: list[Record] = []
        self._archive = archive

    def put(self, row: int, column: int, value: Any, down: int = 1, across: int = 1) -> None:
        if value == "":
            return
        if min(row, column, down - 1, across - 1) < 0:
            raise ValueError("cell address")
        if isinstance(value, str) and len(value) > MOST_LETTERS:
            raise ValueError("cell too long")
        records, end = self.records, column + across
        check_size(self._archive.name, row + down, end)
        if row + down > len(records):
            self._archive.spend(8 * (row + down - len(records)))  # a row weighs as much
            records += [[] for _ in range(row + down - len(records))]
        for record in records[row : row + down]:
            self._archive.spend(max(end - len(record), across))
            record += [""] * (column - len(record))
            record[column:end] = [value] * across

    def merge_down(self, row: int, column: int, rows: int) -> None:
        """A cell that spans rows holds for each of them."""
        if 0 <= row < len(self.records) and column < len(self.records[row]):
            rows = min(rows, len(self.records) - row)
            self.put(row, column, self.records[row][column], rows)


def number(value: float) -> int | float:
    return int(value) if value.is_integer() and abs(value) < 2**53 else value


def percentage(share: float) -> str:
    return f"{share * 100:.12g}%"


def clock(seconds: float) -> str:
    """A time as it was typed. People keep sexagesimal angles in such cells."""
    minutes, rest = divmod(round(abs(seconds) * 1e6), 60_000_000)
    sign = "-" if seconds < 0 else ""
    written = f"{sign}{minutes // 60}:{minutes % 60:02}:{rest / 1e6:09.6f}"
    return written.rstrip("0").rstrip(".")
