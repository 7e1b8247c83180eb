"""What is needed to repeat a run: its inputs, settings and versions."""

from __future__ import annotations

import hashlib
import platform
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import IntEnum

import numpy as np
import scipy

from .. import __version__
from ..arrays import Array
from ..feedback import Feedback
from ..geodesy import proj_thread
from ..language import tr
from ..options import Settings, field_parameter
from ..tables import cells
from ..tables.table import Table
from .markup import Column, Html, bullets, note, paragraph, section, table, tag

Inputs = Mapping[str, "Table | None"]
"""The tables of a run, by the name of their parameter."""


@dataclass(frozen=True)
class Origin:
    """What only the caller knows: the algorithm, and parameters that the settings do not hold."""

    algorithm: str
    parameters: Mapping[str, object] = field(default_factory=dict)


def named_inputs(*tables: Table | None) -> Inputs:
    """For tables in the order in which the computations take them."""
    return dict(zip(("OBSERVATIONS", "STATIONS", "INSTRUMENTS", "CORRELATIONS"), tables))


def subject(source: Table) -> str:
    """The line under the title."""
    now = datetime.now().astimezone().isoformat(" ", "minutes")
    return tr("{name}, computed on {time} with EDM Toolbox {version}").format(
        name=source.name, time=now, version=__version__
    )


def warnings_section(warnings: list[str]) -> Html:
    listed = bullets(list(dict.fromkeys(warnings)))
    return section(tr("Warnings"), listed or paragraph(tr("The run gave no warning.")))


def record_section(origin: Origin, inputs: Inputs, settings: Settings, feedback: Feedback) -> Html:
    given = {name: source for name, source in inputs.items() if source is not None}
    parameters = {**_parameters(settings), **_field_parameters(given), **origin.parameters}
    names, values = list(parameters), [_written(value) for value in parameters.values()]
    half, gap = (len(names) + 1) // 2, [""] * (len(names) % 2)
    used = ", ".join(f"{name} {version}" for name, version in versions().items())
    return section(
        tr("To repeat the run"),
        paragraph(tr("Algorithm: {algorithm}.").format(algorithm=origin.algorithm)),
        paragraph(tr("Versions: {versions}.").format(versions=used)),
        tag("h3", tr("Inputs")),
        note(tr("A checksum covers the headers, cells and positions as read, not the file.")),
        table(
            [
                Column(tr("Parameter"), list(given)),
                Column(tr("Name"), [source.name for source in given.values()]),
                Column(tr("Rows"), [len(source) for source in given.values()], 0),
                Column("SHA-256", [checksum(source, feedback) for source in given.values()]),
            ]
        ),
        *(
            note(tr("The CRS of {input} is {crs}.").format(input=name, crs=source.crs))
            for name, source in given.items()
            if source.crs
        ),
        tag("h3", tr("Settings")),
        table(
            [
                Column(tr("Parameter"), names[:half]),
                Column(tr("Value"), values[:half]),
                Column(tr("Parameter"), names[half:] + gap),
                Column(tr("Value"), values[half:] + gap),
            ]
        ),
    )


def versions() -> dict[str, str]:
    found = {
        "EDM Toolbox": __version__,
        "Python": platform.python_version(),
        "NumPy": np.__version__,
        "SciPy": scipy.__version__,
        **proj_thread.versions(),
    }
    qgis = sys.modules.get("qgis.core")  # there only if QGIS is what runs this
    return found if qgis is None else {**found, "QGIS": qgis.Qgis.QGIS_VERSION}


def checksum(source: Table, feedback: Feedback) -> str:
    """SHA-256 of the content, whatever the table's name and the order of its columns."""
    digest = hashlib.sha256()
    for header in sorted(source.columns):
        feedback.check()
        digest.update(hashlib.sha256(_encoded(header)).digest())
        digest.update(hashlib.sha256(_content(source[header])).digest())
    if source.geometry is not None:
        digest.update(_content(source.geometry.vertices))
    return digest.hexdigest()


def _content(values: Array) -> bytes:
    if values.dtype.kind == "f":
        return bytes(np.where(np.isnan(values), np.nan, values).astype("<f8").tobytes())
    items = values.tolist()
    try:
        return _encoded("\0".join(items))
    except TypeError:
        return _encoded("\0".join(map(cells.text, items)))


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


def _parameters(settings: Settings) -> dict[str, object]:
    found = {name.upper(): settings.value_of(name) for name in settings.options()}
    return found if found.get("GEOID") is None else {**found, "GEOID": tr("given")}


def _field_parameters(inputs: Mapping[str, Table]) -> dict[str, str]:
    return {
        field_parameter(name, column): header
        for name, source in inputs.items()
        for column, header in source.headers.items()
    }


def _written(value: object) -> str:
    if value is None or value == "":
        return tr("not set")
    if isinstance(value, IntEnum):
        return f"{value.value} ({value.name.lower().replace('_', ' ')})"
    if isinstance(value, tuple):
        return ",".join(map(str, value))
    return str(value).lower() if isinstance(value, bool) else str(value)
