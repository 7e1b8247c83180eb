"""The Heerbrugg base extension network: seven stations, 142 electronic distances.

Source: K. Deichl and W. Fischer, Basismessung Heerbrugg 1959, Teil IV, Astronomisch-geodätische
Arbeiten in der Schweiz 30. The figures were read from scans of its tables. 80 rows are raw (two
misread digits corrected); 62 are published only as reduced, and one of those, a keying error in
the paper, is disabled. The coordinates are approximate and the heights ellipsoidal.
"""

from __future__ import annotations

import sys
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any

import numpy as np

from ..algorithms.form import Form, Gives, Output
from ..arrays import Array
from ..formats.sheets.csv_file import read_csv
from ..options import Choice, Settings
from ..tables.geometry import Geometry
from ..tables.table import Table

CRS = "EPSG:31467"
_TEXTS = {
    "id", "name", "row", "station", "target", "date", "instrument", "carrier", "pressure_unit",
    "role", "measure",
}  # fmt: skip


def stations() -> Table:
    return _placed(_read("stations.csv"), CRS)


def observations() -> Table:
    return _read("measurements.csv")


def instruments() -> Table:
    return _read("instruments.csv")


def airborne_triangle() -> tuple[Table, Table, Table]:
    """Planned sights, stations and instruments of K. Killian's three aircraft (ÖZfV 60 (2), 1972).

    The accuracies are his. The place is arbitrary.
    """
    points = _placed(_read("killian-stations.csv"), "EPSG:25833")
    return _read("killian-sights.csv"), points, _read("killian-instruments.csv")


def _placed(table: Table, crs: str) -> Table:
    positions = np.column_stack([table["east"], table["north"]])
    return table.with_columns({}, Geometry.points(positions), crs)


def _read(file: str) -> Table:
    table = read_csv(Path(__file__).with_name(file))
    return Table({header: _typed(table, header) for header in table.columns}, table.name)


def _typed(table: Table, header: str) -> Array:
    if header in _TEXTS:
        return np.where(table[header] == "", np.array(None), table[header])
    numbers = table.numbers(header)
    return numbers.astype(int) if header == "enabled" else numbers


class Example(IntEnum):
    HEERBRUGG = 0
    KILLIAN = 1


@dataclass(frozen=True)
class SampleSettings(Settings):
    example: Example = Choice(
        "Example", Example.HEERBRUGG, ("Heerbrugg network", "Killian's airborne triangle (planned)")
    ).field()


def compute(settings: SampleSettings, **_: Any) -> Any:
    tables = airborne_triangle() if settings.example else (observations, stations, instruments)
    return SimpleNamespace(**dict(zip(("observations", "stations", "instruments"), tables)))


FORM = Form(
    "sample", compute, SampleSettings,
    main=("example",),
    advanced=(),
    outputs=(
        Output("STATIONS", "Stations", Gives.POINTS),
        Output("OBSERVATIONS", "Observations"),
        Output("INSTRUMENTS", "Instruments"),
    ),
)  # fmt: skip


class _Callable(ModuleType):
    """The public name `sample` is both this module and the function of `edm:sample`."""

    def __call__(self, example: int | None = None, **options: Any) -> Any:
        from ..api.results import Result
        from ..api.running import run

        return run(FORM, Result, (), {"example": example, **options})


sys.modules[__name__].__class__ = _Callable
