"""`edm:adjustgama`"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from types import SimpleNamespace
from typing import Any

from ..adjustment.settings import AdjustmentSettings
from ..feedback import Feedback
from . import adjust_network as network
from .form import Form
from .import_gama import FILE, LABEL, labelled, read


@dataclass(frozen=True)
class GamaAdjustmentSettings(AdjustmentSettings):
    crs: str | None = LABEL.field()


def compute(input: str, settings: GamaAdjustmentSettings, feedback: Feedback) -> Any:
    from ..report.record import Origin

    file = read(input, settings.crs, feedback)
    stated = replace(settings, crs=None, **file.settings._asdict())
    adjustment = network.compute(**file.tables, settings=stated, feedback=feedback)
    names = (output.name.lower() for output in FORM.outputs)
    outputs = {name: labelled(getattr(adjustment, name), settings.crs) for name in names}
    origin = Origin(f"edm:{FORM.id}", {"INPUT": input, "CRS": settings.crs})
    outputs["report"] = partial(adjustment.report, origin=origin)
    arguments = {**file.tables, "settings": stated}
    return SimpleNamespace(**outputs, adjustment=adjustment, arguments=arguments)


FORM = Form(
    "adjustgama", compute, GamaAdjustmentSettings,
    main=(FILE, "crs", "outliers"),
    advanced=("estimate_variances", *network.REVIEW),
    outputs=network.FORM.outputs,
)  # fmt: skip
