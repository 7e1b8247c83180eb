"""The layers and the CRS that a run's parameters name."""

from __future__ import annotations

import os

from qgis.core import (
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ...edm_plugin.errors import InputError
from ...edm_plugin.language import tr
from ..locations import as_text
from ..qt import crs_definition
from .table_files import direct_path
from .values import Values


class Sources(Values):
    """The parameters that QGIS has to look up."""

    _stand_in: QgsVectorLayer | None = None

    def source(self, name: str) -> QgsProcessingFeatureSource:
        """For the geometries. A file that is read directly has none, and no features here."""
        if direct_path(self.parameters.get(name), self.context):
            if self._stand_in is None:
                self._stand_in = QgsVectorLayer("None", name, "memory")
            return QgsProcessingFeatureSource(self._stand_in, self.context)
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            file = as_text(self.parameters.get(name), self.context)
            if os.path.isfile(file):
                raise InputError(
                    tr(
                        "{file} cannot be opened as a table. Save it as a GeoPackage, or as CSV in "
                        "UTF-8 with the column names in the first line."
                    ).format(file=file)
                )
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def crs(self) -> str | None:
        if not self.given("CRS"):
            return None
        crs = self.algorithm.parameterAsCrs(self.parameters, "CRS", self.context)
        value = self.parameters["CRS"]
        if not crs.isValid() and isinstance(value, str) and value != "ProjectCrs":
            raise InputError(
                tr("The CRS “{crs}” is not known. Give a code like EPSG:2056.").format(crs=value)
            )
        return crs_definition(crs)

    def _whole(self, name: str) -> QgsProcessingFeatureSource | None:
        """The whole layer, where the parameter may stand for only some of its features."""
        value = self.parameters.get(name)
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            return None
        return self.algorithm.parameterAsSource({name: value.source}, name, self.context)
