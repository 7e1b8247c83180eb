"""`edm:combinedistances`"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from ..long_lines import correlations
from ..long_lines.settings import COMBINE_COLUMNS, CombineSettings
from .form import INSTRUMENT_TABLE, Form, InputTable, Output, observation_table


def compute(**arguments: Any) -> Any:
    from ..long_lines.combine import combine_distances

    combined = combine_distances(**arguments)
    return SimpleNamespace(output=combined.sides, measurements=combined.measurements)


_CORRELATIONS = InputTable(
    "CORRELATIONS", "Own correlations", correlations.COLUMNS, True, "CORRELATIONS_"
)
FORM = Form(
    "combinedistances", compute, CombineSettings,
    main=(observation_table(*COMBINE_COLUMNS), INSTRUMENT_TABLE, "preset", _CORRELATIONS),
    advanced=("period_gap", "sd_distance", "sd_ppm", "length_unit"),
    outputs=(
        Output("OUTPUT", "Means"),
        Output("MEASUREMENTS", "Readings with residuals", usual=False),
    ),
)  # fmt: skip
