"""The words of a Leica GSI block (Leica Geosystems, “GSI Online for Leica TPS and DNA”).

A word has an index, four characters of information that end in the unit, a sign and 8 or 16
characters of data.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...geodesy.units import DEGREE, GON, MM
from ...language import tr
from .book import Book, CorruptRecord, number
from .units import MIL, foot, sexagesimal, unknown_unit

_WORD = re.compile(r"(11|41|\d\d\d?)[\d. ]{2,3}([\d. ])([+-])(.*)", re.ASCII)
_PPM_AND_CONSTANT = re.compile(r"([+-]\d+)([+-]\d+)", re.ASCII)
_STEPS = {".": 1e3, "0": 1e3, "1": 1e3, "6": 1e4, "7": 1e4, "8": 1e5}  # in a metre or a foot
_FEET = ("1", "7")
_ANGLE_STEP = {"2": GON / 1e5, "3": DEGREE / 1e5, "5": MIL / 1e4}


class Word(NamedTuple):
    unit: str
    sign: str
    data: str


class Block:
    """One line. A word that is absent, or filled with dashes, reads as NaN or as ""."""

    def __init__(self, line: int, record: str, book: Book) -> None:
        self.line = line
        self.words: dict[int, Word] = {}
        self.fault = ""  # why the words end before the line does
        self._book = book
        record = record.strip()
        size = 23 if record.startswith("*") or record[15:16].strip() else 15
        record = record.removeprefix("*")
        for start in range(0, len(record), size + 1):
            word = record[start : start + size + 1].removesuffix(" ")
            found = _WORD.fullmatch(word)
            if not found or len(word) != size or found.start(3) != 6 or self.has(int(found[1])):
                self.fault = tr("“{word}” is not a valid GSI word here").format(word=word)
                break
            self.words[int(found[1])] = Word(found[2], found[3], found[4])

    def has(self, *indices: int) -> bool:
        """Whether any of these words is there."""
        return not self.words.keys().isdisjoint(indices)

    def text(self, index: int) -> str:
        """Without the zeros that fill the word."""
        if index not in self.words:
            return ""
        text = self.words[index].data.strip().lstrip("0").strip() or "0"
        return text if text.strip("-") else ""

    def length(self, index: int, usual_unit: str = ".") -> float:
        value = self._integer(index)
        if math.isnan(value):
            return value
        unit = self.words[index].unit.replace(".", usual_unit)
        if unit not in _STEPS:
            raise unknown_unit(unit)
        return value / _STEPS[unit] * (foot(self._book, self.line) if unit in _FEET else 1)

    def angle(self, index: int) -> float:
        value = self._integer(index)
        if math.isnan(value):
            return value
        unit = self.words[index].unit
        if unit == "4":
            return sexagesimal(value / 1e5)
        if unit not in _ANGLE_STEP:
            raise unknown_unit(unit)
        return value * _ANGLE_STEP[unit]

    def quantity(self, index: int) -> float:
        """Ppm or weather: the unit gives only the number of decimals."""
        unit = self.words[index].unit.replace(".", "6") if self.has(index) else "6"
        if unit not in _STEPS:
            raise unknown_unit(unit)
        return self._integer(index) / _STEPS[unit]

    def typed_height(self, index: int) -> float:
        """A height keyed into a code block: millimetres, or metres if it has a decimal point."""
        text = self.text(index)
        value = number(self.words[index].sign + text) if text else math.nan
        return value if "." in text else value / 1000

    def ppm_and_constant(self) -> tuple[float, float]:
        """From word 51, or from the finer words 59 and 58."""
        ppm, constant = self.quantity(59), self.length(58, "6")
        if not self.text(51):
            return ppm, constant
        written = self.words[51].sign + self.words[51].data
        found = _PPM_AND_CONSTANT.fullmatch(written)
        if not found:
            problem = tr("“{value}” is not a ppm value and a prism constant")
            raise CorruptRecord(problem.format(value=written))
        return (
            float(found[1]) if math.isnan(ppm) else ppm,
            float(found[2]) * MM if math.isnan(constant) else constant,
        )

    def _integer(self, index: int) -> float:
        if index not in self.words:
            return math.nan
        _, sign, data = self.words[index]
        if data.isascii() and data.isdigit():
            return float(sign + data)
        if not self.text(index):
            return math.nan
        raise CorruptRecord(tr("“{value}” is not a number").format(value=data))
