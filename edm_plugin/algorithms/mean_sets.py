"""`edm:meansets`"""

from __future__ import annotations

from typing import Any

from ..language import tr_later
from ..sets.readings import COLUMNS
from ..sets.settings import MeanSettings
from .form import (
    WEATHER_UNITS,
    Form,
    Output,
    observation_table,
)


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
        Output("OUTPUT", tr_later("Means")),
        Output("READINGS", tr_later("Readings with residuals"), usual=False),
        Output("SETUPS", tr_later("Set-ups"), usual=False),
        Output("DIFFERENCES", tr_later("Forward and back"), usual=False),
    ),
)  # fmt: skip
