"""Parameter definitions that several algorithms share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..edm_plugin.geodesy.atmosphere.refractivity import formula_names
from ..edm_plugin.language import tr

TABLE = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def table(name: str, label: str, *, optional: bool = False) -> Parameter:
    return QgsProcessingParameterFeatureSource(name, label, [TABLE], optional=optional)


def columns(source: str, names: Iterable[str], prefix: str = "") -> list[Parameter]:
    """An advanced parameter `<PREFIX><COLUMN>_FIELD` for each column of the table `source`."""
    tables = {
        "OBSERVATIONS": tr("Observations"),
        "STATIONS": tr("Stations"),
        "INSTRUMENTS": tr("Instruments"),
        "INSTRUMENT_TABLE": tr("Instruments"),
        "SOUNDINGS": tr("Soundings"),
    }
    fields = []
    for column in names:
        label = tr("{table}: column for “{column}”").format(
            table=tables.get(source, tr("Input")), column=column
        )
        field = QgsProcessingParameterField(
            f"{prefix}{column.upper()}_FIELD", label, None, source, optional=True
        )
        field.setMetadata({"edm_column": column})
        fields.append(field)
    return advanced(*fields)


def number(
    name: str, label: str, default: float | None, decimals: int = 3, **limits: float
) -> Parameter:
    """A real number, optional where `default` is None. `limits` are minValue and maxValue."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None, **limits)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def choice(name: str, label: str, options: list[str]) -> Parameter:
    return QgsProcessingParameterEnum(name, label, options, defaultValue=0)


def switch(name: str, label: str) -> Parameter:
    return QgsProcessingParameterBoolean(name, label, defaultValue=False)


def layer_output(name: str, label: str, shape: Any = TABLE, *, usual: bool = True) -> Parameter:
    """An output that can be skipped; in the dialog it starts skipped unless it is `usual`."""
    return QgsProcessingParameterFeatureSink(
        name, label, shape, optional=True, createByDefault=usual
    )


def report_output() -> Parameter:
    """Processing shows a file with this filter in its results viewer."""
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), "HTML (*.html)", optional=True, createByDefault=True
    )


def crs() -> Parameter:
    label = tr("CRS, for coordinates that have none")
    return QgsProcessingParameterCrs("CRS", label, optional=True)


def geoid() -> Parameter:
    label = tr("Geoid (raster of undulations in metres)")
    return QgsProcessingParameterRasterLayer("GEOID", label, optional=True)


def mean_height() -> Parameter:
    return number("MEAN_HEIGHT", tr("Height to assume where none is known"), None)


def plane_height() -> Parameter:
    return number("PLANE_HEIGHT", tr("Without a CRS: height at which the local plane lies"), 0.0)


def formulas() -> Parameter:
    options = formula_names()
    return choice("FORMULAS", tr("Formulas for light and for microwaves"), options)


def angle_unit() -> Parameter:
    return choice("ANGLE_UNIT", tr("Angle unit"), [tr("gon"), tr("decimal degrees"), "d.mmss"])


def length_unit() -> Parameter:
    options = [tr("metres"), tr("international feet"), tr("US survey feet")]
    return choice("LENGTH_UNIT", tr("Unit of distances and heights"), options)


def weather_units() -> list[Parameter]:
    return [
        choice("TEMPERATURE_UNIT", tr("Temperature unit"), ["°C", "°F", "K"]),
        choice("PRESSURE_UNIT", tr("Pressure unit"), ["hPa, mbar", "mmHg, Torr", "inHg"]),
    ]
