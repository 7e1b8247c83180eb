"""How strongly two measurements of one side are correlated: Deichl and Fischer, section 8.2."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..feedback import Feedback
from ..language import tr
from ..numerics import groups
from ..survey.catalogue import CATALOGUE
from ..survey.instruments import MICROWAVE, Instruments
from ..tables.columns import simplified
from ..tables.table import Table

COLUMNS = ("first", "second", "same_day", "same_period", "other_period")

_RANKS = {"microwave": 0, "light": 0, "10cm": 1, "3cm": 1}  # an instrument's id ranks above all
_BANDS = {"mra1": "10cm", "di50": "3cm", "dm20": "3cm"}  # Deichl and Fischer, table 8.1
_SHORTEST_MICROWAVE, _BETWEEN_BANDS = 1000.0, 55_000.0  # µm


class Preset(IntEnum):
    BY_WAVELENGTH = 0  # table 8.3
    SIMPLE = 1  # table 8.4
    UNCORRELATED = 2


class Rule(NamedTuple):
    """For two different instruments or, where `second` is empty, for one and the same."""

    first: str
    second: str
    coefficients: tuple[float, ...]  # same day, same period, other period

    def fits(self, one: set[str], other: set[str], same: bool) -> bool:
        if same or not self.second:
            return same and not self.second and self.first in one
        return any(self.first in a and self.second in b for a, b in ((one, other), (other, one)))


_LIGHT = [Rule("light", second, (0.8, 0.4, 0.0)) for second in ("", "light")]
_PRESETS = {
    # The table has no row for two light instruments; they get that of one, as in table 8.4.
    Preset.BY_WAVELENGTH: [
        *_LIGHT,
        Rule("10cm", "", (0.9, 0.8, 0.4)),
        Rule("3cm", "", (0.9, 0.7, 0.4)),
        Rule("10cm", "10cm", (0.8, 0.7, 0.4)),
        Rule("10cm", "3cm", (0.7, 0.5, 0.3)),
        Rule("3cm", "3cm", (0.8, 0.6, 0.4)),
        Rule("microwave", "light", (0.2, 0.1, 0.0)),
    ],
    Preset.SIMPLE: [
        *_LIGHT,
        *(Rule("microwave", second, (0.8, 0.4, 0.0)) for second in ("", "microwave")),
        Rule("microwave", "light", (0.4, 0.0, 0.0)),
    ],
    Preset.UNCORRELATED: [
        *(Rule(carrier, second, (0.0, 0.0, 0.0)) for carrier in _RANKS for second in ("", *_RANKS))
    ],
}


class Correlations:
    """The coefficients between the rows of a table."""

    def __init__(
        self,
        instruments: Instruments,
        occasions: tuple[Ints, Ints],
        preset: Preset,
        own: Table | None,
        feedback: Feedback,
    ) -> None:
        keys = np.array([simplified(name) for name in instruments.names], dtype=object)
        numbers = groups.numbered(keys)
        first = np.unique(numbers, return_index=True)[1]
        self.instrument = numbers[instruments.place]
        self.day, self.period = occasions
        names = [_names(instruments, index) for index in first]
        bandless = np.array([not one & {"light", "10cm", "3cm"} for one in names])
        bandless &= preset is Preset.BY_WAVELENGTH
        for index in np.flatnonzero(bandless):
            names[index].add("10cm")  # the more strongly correlated band
        self.band_assumed: Mask = bandless[self.instrument]
        rules = [*_PRESETS[preset], *_read_rules(own, set(keys), feedback)][::-1]
        self._coefficients = np.empty((len(first), len(first), 3))
        for i, one in enumerate(names):
            feedback.check()
            for j, other in enumerate(names):
                fitting = (rule.coefficients for rule in rules if rule.fits(one, other, i == j))
                self._coefficients[i, j] = next(fitting)

    def between(self, rows: Ints) -> Floats:
        instrument, day, period = self.instrument[rows], self.day[rows], self.period[rows]
        apart = (day[:, None] != day).astype(np.int8) + (period[:, None] != period)
        matrix = self._coefficients[instrument[:, None], instrument, apart]
        np.fill_diagonal(matrix, 1.0)
        return matrix


def read_occasions(table: Table, side: Ints, used: Mask, gap: float) -> tuple[Ints, Ints]:
    """Each row's day and period. A side's new period starts after more than `gap` days."""
    dates, named = table.dates("date"), table.texts("period")
    dated = used & ~np.isnat(dates)
    table.refuse(
        dated & (named == "") & np.isin(side, side[dated & (named != "")]),
        "period",
        tr("other rows of this side name their period. Name it in all, or in none."),
    )
    days = np.where(dated, dates.astype(np.int64), np.nan)
    rows = np.flatnonzero(dated & (named == ""))
    rows = rows[np.lexsort((days[rows], side[rows]))]
    counted = np.zeros(len(table), dtype=np.intp)
    counted[rows] = 1 + np.cumsum(np.diff(days[rows], prepend=days[rows[:1]]) > gap)
    period = groups.numbered(named, counted)
    return groups.numbered(period, days), period


def _names(instruments: Instruments, index: int) -> set[str]:
    """All that a rule may call an instrument."""
    key = simplified(instruments.names[index])
    if instruments.constants["carrier"][index] != MICROWAVE:
        return {key, "light"}
    wavelength = instruments.constants["wavelength"][index]
    if wavelength >= _SHORTEST_MICROWAVE:
        return {key, "microwave", "10cm" if wavelength > _BETWEEN_BANDS else "3cm"}
    bands = (band for name, band in _BANDS.items() if CATALOGUE[name] is CATALOGUE.get(key))
    return {key, "microwave", *bands}


def _read_rules(table: Table | None, ids: set[str], feedback: Feedback) -> list[Rule]:
    """The user's rules, from the general to the particular."""
    if table is None:
        return []
    table.require("first", *COLUMNS[2:])
    values = [table.numbers(column) for column in COLUMNS[2:]]
    for column, numbers in zip(COLUMNS[2:], values):
        problem = tr("“{value}” is no correlation. Give a number above -1 and below 1.")
        table.refuse(~(np.abs(numbers) < 1), column, problem)
    rules: dict[tuple[str, ...], Rule] = {}
    for row, names in enumerate(zip(table.texts("first"), table.texts("second"))):
        first, second = map(simplified, names)
        second = "" if second == first and first not in _RANKS else second
        pair = tuple(sorted((first, second)))
        if not first or pair in rules:
            problem = tr("name an instrument or a carrier, and each pair only once.")
            raise table.error(row, "first", problem)
        rules[pair] = Rule(first, second, tuple(float(numbers[row]) for numbers in values))
    unknown = sorted({name for pair in rules for name in pair} - {"", *_RANKS, *ids})
    message = tr("{table}: these are neither carriers nor instruments in use: {ids}.")
    feedback.warn_of(message, table=table.name, ids=unknown)
    return sorted(
        rules.values(),
        key=lambda rule: sum(_RANKS.get(name, 3) for name in (rule.first, rule.second)),
    )
