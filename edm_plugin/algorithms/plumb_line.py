"""`edm:plumbline`"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from ..tables.table import Table
from ..vertical.plumb_line import COLUMNS, PlumbLineSettings, plumb_line_curvature
from .astrolabe import STATION_COLUMNS
from .form import Form, Gives, Output, station_table


def compute(stations: Table, **arguments: Any) -> Any:
    return SimpleNamespace(output=plumb_line_curvature(stations, **arguments))


FORM = Form(
    "plumbline", compute, PlumbLineSettings,
    main=(
        station_table(*STATION_COLUMNS, *COLUMNS, optional=False), "crs", "gradient_unit",
        "angle_unit", "law",
    ),
    advanced=("normal_removed", "latitude", "density", "length_unit"),
    outputs=(Output("OUTPUT", "Stations with curvatures", Gives.POINTS),),
)  # fmt: skip
