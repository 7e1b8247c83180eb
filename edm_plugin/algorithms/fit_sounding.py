"""`edm:fitsounding`"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from ..reduction.soundings import COLUMNS, SoundingSettings, fit_soundings
from ..tables.table import Table
from .form import WEATHER_UNITS, Form, InputTable, Output


def compute(input: Table, **arguments: Any) -> Any:
    return SimpleNamespace(output=fit_soundings(input, **arguments))


FORM = Form(
    "fitsounding", compute, SoundingSettings,
    main=(InputTable("INPUT", "Readings", COLUMNS), "carrier"),
    advanced=("wavelength", "formulas", "length_unit", *WEATHER_UNITS),
    outputs=(Output("OUTPUT", "Soundings"),),
)  # fmt: skip
