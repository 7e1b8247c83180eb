"""`edm:importgama`"""

from __future__ import annotations

from dataclasses import dataclass
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..feedback import Feedback
from ..geodesy.projection import Projection
from ..language import tr
from ..options import Crs, Settings
from ..survey.settings import DIMENSION, PRECISION
from ..tables.table import Table
from .form import Form, Gives, InputFile, Output

if TYPE_CHECKING:
    from ..formats.gama.reader import GamaNetwork


FILE = InputFile("gama-local file", "gama-local files (*.gkf *.xml);;All files (*)")
LABEL = Crs("CRS, only to label the layers")


@dataclass(frozen=True)
class GamaSettings(Settings):
    crs: str | None = LABEL.field()


def read(path: str, crs: str | None, feedback: Feedback) -> GamaNetwork:
    from ..formats.gama.reader import read_gama

    if crs and Projection(crs).unit != 1:
        raise InputError(
            tr("A gama-local file is in metres, but this CRS is not. Choose another, or none.")
        )
    network = read_gama(path, feedback)
    if network.description:
        feedback.info(network.description[:500])
    return network


def labelled(output: Any, crs: str | None) -> Any:
    """The same output, with `crs` if it has shapes."""
    if callable(output):
        return lambda: labelled(output(), crs)
    shaped = crs and isinstance(output, Table) and output.geometry is not None
    return output.with_columns({}, output.geometry, crs) if shaped else output


def compute(input: str, settings: GamaSettings, feedback: Feedback) -> Any:
    network = read(input, settings.crs, feedback)
    network.report(feedback)
    if settings.crs and not network.settings.flat_earth:
        feedback.warn(
            tr(
                "On a curved Earth “Adjust network” applies the projection of this CRS. For "
                "the result of “Adjust GNU Gama file”, import without a CRS."
            )
        )
    tables = {name: labelled(table, settings.crs) for name, table in network.tables.items()}
    return SimpleNamespace(**tables, **network.settings._asdict())


FORM = Form(
    "importgama", compute, GamaSettings,
    main=(FILE, "crs"),
    advanced=(),
    outputs=(
        Output("STATIONS", "Stations", Gives.POINTS),
        Output("OBSERVATIONS", "Observations", Gives.LINES),
        Output("CORRELATIONS", "Correlations"),
        Output("DIMENSION", DIMENSION.label, Gives.NUMBER),
        Output("PRECISION", PRECISION.label, Gives.NUMBER),
        Output("CONFIDENCE", "Confidence", Gives.NUMBER),
        Output("FLAT_EARTH", "Flat Earth", Gives.BOOLEAN),
        Output("REFRACTION", "Refraction coefficient", Gives.NUMBER),
        Output("PLANE_HEIGHT", "Height of the local plane", Gives.NUMBER),
    ),
)  # fmt: skip
