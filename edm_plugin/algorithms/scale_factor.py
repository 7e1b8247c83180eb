"""`edm:scalefactor`"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from ..reduction.scale_factors import COLUMNS, ScaleSettings, line_factors, point_factors
from ..tables.geometry import Polylines
from ..tables.table import Table
from .form import Form, Gives, InputTable, Output


def compute(input: Table, lines: Polylines | None = None, **arguments: Any) -> Any:
    if lines is None:
        return SimpleNamespace(output=point_factors(input, **arguments))
    return SimpleNamespace(output=line_factors(input, lines, **arguments))


FORM = Form(
    "scalefactor", compute, ScaleSettings,
    main=(
        InputTable("INPUT", "Points, lines, or a table with east and north", COLUMNS),
        "crs", "mean_height", "geoid",
    ),
    advanced=("angle_unit", "length_unit"),
    outputs=(Output("OUTPUT", "Scale factors", Gives.ANY_SHAPE),),
)  # fmt: skip
