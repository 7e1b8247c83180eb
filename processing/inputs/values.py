"""The values of a run's parameters."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterField,
)

from ...edm_plugin.errors import InputError
from ...edm_plugin.geodesy.units import AngleUnit, LengthUnit, PressureUnit, TemperatureUnit, Units
from ...edm_plugin.language import tr
from ...edm_plugin.tables import cells
from ..qt import is_null


class Values:
    """Typed access to the parameters. An optional one that was left empty reads as None."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm = algorithm
        # QGIS takes a NumPy number for no number at all, and would use the default in silence.
        self.parameters = {
            name: value.item() if isinstance(value, np.generic) else value
            for name, value in parameters.items()
        }
        self.context = context

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def number(self, name: str) -> float:
        value = float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))
        written = self.parameters.get(name)
        if isinstance(written, str) and self.given(name):
            try:
                value = cells.number(written)
            except ValueError:
                value = math.nan
        if not math.isfinite(value):
            raise InputError(tr("{parameter} must be a number like 12.5.").format(parameter=name))
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def switch(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context)).strip()

    def units(self) -> Units:
        """The units chosen; the default for those that the algorithm does not offer."""

        def chosen(name: str) -> int:
            return self.choice(name) if self.algorithm.parameterDefinition(name) else 0

        return Units(
            AngleUnit(chosen("ANGLE_UNIT")),
            LengthUnit(chosen("LENGTH_UNIT")),
            TemperatureUnit(chosen("TEMPERATURE_UNIT")),
            PressureUnit(chosen("PRESSURE_UNIT")),
        )

    def _chosen_headers(self, source: str) -> dict[str, str]:
        fields = self._field_parameters(source)
        return {column: self.text(name) for column, name in fields.items() if self.given(name)}

    def _field_parameters(self, source: str) -> dict[str, str]:
        """For each column of a table, the parameter that chooses its header."""
        return {
            parameter.metadata()["edm_column"]: parameter.name()
            for parameter in self.algorithm.parameterDefinitions()
            if isinstance(parameter, QgsProcessingParameterField)
            and parameter.parentLayerParameterName() == source
        }
