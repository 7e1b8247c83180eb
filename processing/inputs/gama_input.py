"""What the two algorithms for gama-local files share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ...edm_plugin.errors import InputError
from ...edm_plugin.geodesy.projection import Projection
from ...edm_plugin.language import tr
from ...edm_plugin.tables.table import Table
from ..parameters import Parameter
from ..run import Run

if TYPE_CHECKING:
    from ...edm_plugin.formats.gama.reader import GamaNetwork


def parameters() -> list[Parameter]:
    files = tr("gama-local files (*.gkf *.xml);;All files (*)")
    return [
        QgsProcessingParameterFile("INPUT", tr("gama-local file"), fileFilter=files),
        QgsProcessingParameterCrs("CRS", tr("CRS, only to label the layers"), optional=True),
    ]


def read(run: Run) -> GamaNetwork:
    from ...edm_plugin.formats.gama.reader import read_gama

    path = run.algorithm.parameterAsFile(run.parameters, "INPUT", run.context)
    network = read_gama(path, run.feedback)
    if network.description:
        run.feedback.info(network.description[:500])
    return network


def label(run: Run) -> str | None:
    """The CRS of the layers. It must be a map projection in the file's unit."""
    crs = run.crs()
    if crs and Projection(crs).unit != 1:
        raise InputError(
            tr("A gama-local file is in metres, but this CRS is not. Choose another, or none.")
        )
    return crs


def labelled(outputs: dict[str, Any], crs: str | None) -> dict[str, Any]:
    """The same outputs, with `crs` on each layer that has shapes."""

    def relabel(output: Any) -> Any:
        if callable(output):
            return lambda: relabel(output())
        if isinstance(output, Table) and output.geometry is not None:
            return output.with_columns({}, output.geometry, crs)
        return output

    return {name: relabel(output) for name, output in outputs.items()} if crs else outputs
