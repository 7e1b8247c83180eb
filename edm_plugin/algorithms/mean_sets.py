"""`edm:meansets`"""

from __future__ import annotations

from typing import Any

from ..sets.readings import COLUMNS
from ..sets.settings import MeanSettings
from .form import WEATHER_UNITS, Form, Output, observation_table


def compute(**arguments: Any) -> Any:
    from ..sets.means import Means

    return Means(**arguments)


FORM = Form(
    "meansets", compute, MeanSettings,
    main=(observation_table(*COLUMNS), "angle_unit"),
    advanced=(
        "length_unit", *WEATHER_UNITS, "floor_across", "floor_height", "tolerance", "refraction",
        "disable_unnamed",
    ),
    outputs=(
        Output("OUTPUT", "Means"),
        Output("READINGS", "Readings with residuals", usual=False),
        Output("SETUPS", "Set-ups", usual=False),
        Output("DIFFERENCES", "Forward and back", usual=False),
    ),
)  # fmt: skip
