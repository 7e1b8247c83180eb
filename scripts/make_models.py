"""Writes the models in processing/models. Run it with the oldest supported QGIS.

A newer QGIS would name the models' outputs differently, and users' scripts rely on the names.
"""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

ROOT = Path(__file__).resolve().parents[1]
SHOWN = (
    "INPUT",
    "OBSERVATIONS",
    "STATIONS",
    "CRS",
    "INSTRUMENTS",
    "INSTRUMENT",
    "ANGLE_UNIT",
    "OUTLIERS",
)
SETTLED = {"DISABLE_UNNAMED": True}  # nobody can name a station between the steps
RESULTS = "POINTS RESIDUALS VECTORS ELLIPSES REPORT"


class Step(NamedTuple):
    name: str
    algorithm: str
    asks: str  # parameters that the model offers as its own
    takes: dict[str, str]  # parameters fed by an earlier step, as "step:OUTPUT"
    gives: str


MODELS = {
    "reduceandadjust": (
        "Reduce and adjust",
        [
            Step(
                "reduce",
                "reducedistances",
                "OBSERVATIONS STATIONS CRS INSTRUMENTS INSTRUMENT MEAN_HEIGHT FORMULAS GEOID "
                "ANGLE_UNIT LENGTH_UNIT TEMPERATURE_UNIT PRESSURE_UNIT",
                {},
                "OUTPUT",
            ),
            Step(
                "adjust",
                "adjustnetwork",
                "STATIONS CRS INSTRUMENTS MEAN_HEIGHT GEOID ANGLE_UNIT LENGTH_UNIT SD_DIRECTION "
                "SD_ZENITH SD_DISTANCE SD_PPM OUTLIERS DIMENSION",
                {"OBSERVATIONS": "reduce:OUTPUT"},
                RESULTS,
            ),
        ],
    ),
    "fieldbooktonetwork": (
        "Field book to adjusted network",
        [
            Step("import", "importfieldbook", "INPUT CRS STATION ENCODING US_SURVEY_FEET", {}, ""),
            Step(
                "means",
                "meansets",
                "FLOOR_ACROSS FLOOR_HEIGHT",
                {"OBSERVATIONS": "import:OBSERVATIONS"},
                "OUTPUT",
            ),
            Step(
                "adjust",
                "adjustnetwork",
                "STATIONS CRS DIMENSION OUTLIERS SD_CENTRING ESTIMATE_VARIANCES MEAN_HEIGHT GEOID "
                "SD_DIRECTION SD_ZENITH SD_DISTANCE SD_PPM",
                {"OBSERVATIONS": "means:OUTPUT"},
                RESULTS,
            ),
        ],
    ),
}


def build(title: str, steps: list[Step]) -> QgsProcessingModelAlgorithm:
    model, source = (
        QgsProcessingModelAlgorithm(title, "EDM Toolbox"),
        QgsProcessingModelChildParameterSource,
    )
    asked: list[str] = []
    for level, step in enumerate(steps):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"edm:{step.algorithm}")
        child = QgsProcessingModelChildAlgorithm(algorithm.id())
        child.setChildId(step.name)
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(560, 120 + 260 * level))
        for name in step.asks.split():
            if name not in asked:
                component = QgsProcessingModelParameter(name)
                component.setPosition(QPointF(140, 40 + 45 * len(asked)))
                definition = algorithm.parameterDefinition(name).clone()
                flag = definition.Flag.FlagAdvanced
                definition.setFlags(
                    definition.flags() & ~flag if name in SHOWN else definition.flags() | flag
                )
                model.addModelParameter(definition, component)
                asked.append(name)
            child.addParameterSources(name, [source.fromModelParameter(name)])
        for name, origin in step.takes.items():
            child.addParameterSources(name, [source.fromChildOutput(*origin.split(":"))])
        for definition in algorithm.parameterDefinitions():
            optional = definition.flags() & definition.Flag.FlagOptional
            if not optional and definition.name() not in child.parameterSources():
                value = SETTLED.get(definition.name(), definition.defaultValue())
                child.addParameterSources(definition.name(), [source.fromStaticValue(value)])
        outputs = {}
        for place, name in enumerate(step.gives.split()):
            output = QgsProcessingModelOutput(
                name, algorithm.parameterDefinition(name).description()
            )
            output.setChildId(step.name)
            output.setChildOutputName(name)
            output.setPosition(QPointF(900, 160 + 260 * level + 45 * place))
            outputs[name] = output
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.setParameterOrder(asked)
    model.updateDestinationParameters()
    return model


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if os.environ.get("QT_HASH_SEED") != "0":  # fixes the order of XML attributes, if set at start
        os.execve(sys.executable, [sys.executable, *sys.argv], {**os.environ, "QT_HASH_SEED": "0"})
    with tempfile.TemporaryDirectory() as folder:
        application = QgsApplication([], False, folder)
        application.initQgis()
        (Path(folder) / "edm_toolbox").symlink_to(ROOT)
        sys.path.insert(0, folder)
        plugin = __import__("edm_toolbox").classFactory(None)
        plugin.initProcessing()
        for name, (title, steps) in MODELS.items():
            if not build(title, steps).toFile(str(ROOT / "processing/models" / f"{name}.model3")):
                sys.exit(f"{name} cannot be written")
        plugin.unload()


if __name__ == "__main__":
    main()
