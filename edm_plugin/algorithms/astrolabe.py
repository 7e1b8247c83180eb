"""`edm:astrolabe`"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from ..tables.table import Table
from ..vertical.settings import AstrolabeSettings
from ..vertical.transits import COLUMNS
from .form import Form, Gives, InputTable, Output, station_table

STATION_COLUMNS = ("id", "east", "north", "height", "xi", "eta")


def compute(input: Table, stations: Table | None, **arguments: Any) -> Any:
    from ..vertical.astrolabe import astronomic_positions

    found = astronomic_positions(input, stations, **arguments)
    return SimpleNamespace(output=found.stations, residuals=found.residuals)


FORM = Form(
    "astrolabe", compute, AstrolabeSettings,
    main=(
        InputTable("INPUT", "Transits", COLUMNS), station_table(*STATION_COLUMNS), "crs",
    ),
    advanced=("sd_transit", "pole_x", "pole_y", "aberration_applied", "length_unit"),
    outputs=(
        Output("OUTPUT", "Stations with deflections", Gives.POINTS),
        Output("RESIDUALS", "Residuals", usual=False),
    ),
)  # fmt: skip
