"""What a report needs to know about a run of an algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .locations import as_text
from .run import Run

if TYPE_CHECKING:
    from ..edm_plugin.report.record import Origin


def origin_of(run: Run) -> Origin:
    """The algorithm, with those of its parameters that the core's settings do not hold."""
    from ..edm_plugin.report.record import Origin

    algorithm, context = run.algorithm, run.context
    more: dict[str, object] = {}
    if run.given("GEOID") and algorithm.parameterDefinition("GEOID"):
        # Its name only: the source of a layer on a server can hold a password.
        more["GEOID"] = run.parameters["GEOID"].name
    if algorithm.name() == "adjustgama":
        more.update(INPUT=as_text(run.parameters["INPUT"], context), CRS=run.crs())
    return Origin(f"edm:{algorithm.name()}", more)
