"""The sheets of an Excel workbook (ECMA-376, part 1, section 18)."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import lru_cache, partial
from typing import Any

from .records import Record
from .workbook import Archive, Grid, clock, number, percentage

WORKBOOK = "xl/workbook.xml"

_BUILT_IN = {
    **dict.fromkeys((9, 10), "%"),
    **dict.fromkeys((14, 15, 16, 17, 22), "yyyy"),
    **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h:mm"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard')
_ADDRESS = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_ESCAPE = re.compile(r"_x(00[0-9A-F]{2})_")


def sheets(archive: Archive) -> dict[str, Callable[[], list[Record]]]:
    """For each sheet by name, the hidden ones last, a function that reads its rows."""
    book = _elements(archive, WORKBOOK, "sheet", "workbookPr")
    parts = {
        link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:]
        for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    }
    from_1904 = any(element.get("date1904") in ("1", "true") for element in book)
    epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    read = partial(_records, archive, _shared_strings(archive), _formats(archive), epoch)
    return {
        sheet["name"]: partial(read, parts[link])
        for sheet in sorted(book, key=lambda sheet: sheet.get("state", "visible") != "visible")
        for key, link in sheet.items()
        if key.endswith(":id")
    }


def _elements(archive: Archive, part: str, *tags: str) -> list[dict[str, str]]:
    found: list[dict[str, str]] = []
    archive.parse(part, lambda tag, values: found.append(values) if tag in tags else None)
    return found


def _shared_strings(archive: Archive) -> list[str]:
    strings: list[str] = []
    runs: list[str] = []

    def end(tag: str, text: str) -> None:
        if tag == "t":
            runs.append(text)
        elif tag == "rPh":  # a reading aid, not a part of the text
            del runs[-1:]
        elif tag == "si":
            archive.spend(1)
            strings.append(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), "".join(runs)))
            runs.clear()

    if archive.has("xl/sharedStrings.xml"):
        archive.parse("xl/sharedStrings.xml", lambda *_: None, end)
    return strings


def _formats(archive: Archive) -> dict[str, str]:
    """For each cell style that changes what a number means: "date", "time", "%" or zeros."""
    codes, styles, section = dict(_BUILT_IN), [], ""

    def start(tag: str, values: dict[str, str]) -> None:
        nonlocal section
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[int(values["numFmtId"])] = values["formatCode"][:255]
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(int(values.get("numFmtId", 0)))

    if archive.has("xl/styles.xml"):
        archive.parse("xl/styles.xml", start)
    return {str(place): _meaning(codes.get(style, "")) for place, style in enumerate(styles)}


@lru_cache(maxsize=256)
def _meaning(code: str) -> str:
    code = _LITERALS.sub("", code.lower())
    for meaning, letters in (("date", "yd"), ("time", "hs"), ("%", "%")):
        if set(letters) & set(code):
            return meaning
    return code if re.fullmatch("00+", code) else ""


def _place(address: str) -> tuple[int, int]:
    match = _ADDRESS.fullmatch(address)
    if match is None:
        raise ValueError("cell address")
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - 64
    return int(match[2]) - 1, column - 1


def _shown(value: float, meaning: str, epoch: datetime) -> Any:
    if meaning == "date" and 0 <= value < 2e6:
        moment = epoch + timedelta(seconds=round(value * 86400))
        return moment.isoformat().removesuffix("T00:00:00")
    if meaning == "time":
        return clock(value * 86400)
    if meaning == "%":
        return percentage(value)
    if meaning.startswith("0") and value.is_integer():
        return str(int(value)).zfill(len(meaning))
    return number(value)


def _records(
    archive: Archive, strings: list[str], formats: dict[str, str], epoch: datetime, part: str
) -> list[Record]:
    grid, row, column = Grid(archive), -1, -1
    cell: dict[str, str] = {}

    def start(tag: str, values: dict[str, str]) -> None:
        nonlocal row, column, cell
        if tag == "c":
            cell = values
            row, column = _place(values["r"]) if "r" in values else (row, column + 1)
        elif tag == "row":
            row, column = int(values.get("r", row + 2)) - 1, -1
        elif tag == "mergeCell" and ":" in values["ref"]:
            (top, left), (bottom, _) = map(_place, values["ref"].split(":"))
            grid.merge_down(top, left, bottom - top + 1)

    def end(tag: str, text: str) -> None:
        if tag in ("v", "t"):
            cell["text"] = cell.get("text", "") + text
        elif tag == "f":
            cell["formula"] = "=" + text
        elif tag == "c":
            grid.put(row, column, content())

    def content() -> Any:
        kind, text = cell.get("t", "n"), cell.get("text", "")
        if not text:  # a formula that was never calculated must not pass for an empty cell
            return "" if kind == "str" else cell.get("formula", "")
        if kind == "n":
            return _shown(float(text), formats.get(cell.get("s", "0"), ""), epoch)
        if kind == "b":
            return "false" if text == "0" else "true"
        return strings[int(text)] if kind == "s" else text

    archive.parse(part, start, end)
    return grid.records
