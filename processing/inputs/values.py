"""The values of a run's parameters."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProperty

from ...edm_plugin import options
from ...edm_plugin.algorithms.form import Form
from ...edm_plugin.errors import InputError
from ...edm_plugin.geodesy.units import Units
from ...edm_plugin.language import tr
from ...edm_plugin.tables import cells
from ..qt import is_null


def refuse_unevaluated(algorithm: Any, parameters: dict[str, Any]) -> None:
    for name, value in parameters.items():
        if isinstance(value, QgsProperty) and algorithm.parameterDefinition(name):
            problem = tr("{parameter}: the expression “{expression}” gives no value. Correct it.")
            raise InputError(problem.format(parameter=name, expression=value.asExpression()[:200]))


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

    def check_numbers(self, forms: list[Form]) -> None:
        for key, option in (item for form in forms for item in form.options.items()):
            name = key.upper()
            known = self.algorithm.parameterDefinition(name) and isinstance(option, options.Number)
            if known and not isinstance(self.parameters.get(name), QgsProperty):
                option.checked(name, self.optional_number(name))

    def option(self, name: str, option: options.Option) -> Any:
        """The value of a parameter that is neither a layer nor a CRS."""
        if not self.given(name):
            return None
        if isinstance(option, options.Number):
            return self.number(name)
        read = {
            options.Choice: self.algorithm.parameterAsEnum,
            options.Choices: self.algorithm.parameterAsEnums,
            options.Switch: self.algorithm.parameterAsBoolean,
        }.get(type(option), self.algorithm.parameterAsString)
        return read(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context)).strip()

    def units(self) -> Units:
        """The units chosen; the default for those that the algorithm does not offer."""
        offered = [x for x in options.UNITS if self.algorithm.parameterDefinition(x.upper())]
        return options.units_of({x: self.option(x.upper(), options.UNITS[x]) for x in offered})
