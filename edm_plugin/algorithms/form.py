"""What an algorithm takes and gives. Its Processing parameters and its Python function follow."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from ..options import Option, Settings, field_parameter
from ..survey import instruments


@dataclass(frozen=True)
class InputTable:
    name: str
    label: str
    columns: Sequence[str]
    optional: bool = False
    prefix: str = ""

    @property
    def fields(self) -> dict[str, str]:
        """The parameters that choose a header, and the column that each is for."""
        return {field_parameter(self.name, column, self.prefix): column for column in self.columns}


@dataclass(frozen=True)
class InputFile:
    label: str
    filter: str
    name: str = "INPUT"


class Gives(Enum):
    TABLE = auto()
    POINTS = auto()
    LINES = auto()
    POLYGONS = auto()
    ANY_SHAPE = auto()
    REPORT = auto()
    NUMBER = auto()
    BOOLEAN = auto()


@dataclass(frozen=True)
class Output:
    name: str
    label: str
    gives: Gives = Gives.TABLE
    usual: bool = True  # else it starts skipped in the dialog


@dataclass(frozen=True)
class Form:
    """`main` and `advanced` list the parameters as the dialog shows them; options go by name.

    `compute` takes the inputs by their names in lower case, `settings` and `feedback`. Its result
    has each output as such an attribute: a value, or a function that is called only if the output
    is wanted. It imports SciPy, and what uses it, itself: QGIS loads every form at each start.
    """

    id: str
    compute: Callable[..., Any]
    settings: type[Settings]
    main: Sequence[InputTable | InputFile | str]
    advanced: Sequence[InputTable | str]
    outputs: Sequence[Output]

    @property
    def inputs(self) -> list[InputTable | InputFile]:
        return [item for item in (*self.main, *self.advanced) if not isinstance(item, str)]

    @property
    def tables(self) -> list[InputTable]:
        return [item for item in self.inputs if isinstance(item, InputTable)]

    @property
    def options(self) -> dict[str, Option]:
        known = self.settings.options()
        return {item: known[item] for item in (*self.main, *self.advanced) if isinstance(item, str)}


def observation_table(*columns: str) -> InputTable:
    return InputTable("OBSERVATIONS", "Observations", columns)


def station_table(*columns: str, optional: bool = True) -> InputTable:
    return InputTable("STATIONS", "Stations", columns, optional)


INSTRUMENT_TABLE = InputTable("INSTRUMENTS", "Instruments", instruments.COLUMNS, True)
REPORT = Output("REPORT", "Report", Gives.REPORT)
DEGREES_OF_FREEDOM = Output("DEGREES_OF_FREEDOM", "Degrees of freedom", Gives.NUMBER)
WEATHER_UNITS = ("temperature_unit", "pressure_unit")
