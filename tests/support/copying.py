"""An algorithm that only copies, for tests of the way from tables to outputs and back."""

from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject

from edm_toolbox.edm_plugin.algorithms.form import REPORT, Form, InputTable, Output
from edm_toolbox.edm_plugin.errors import EdmError
from edm_toolbox.edm_plugin.options import Settings
from edm_toolbox.edm_plugin.tables.geometry import Geometry
from edm_toolbox.edm_plugin.tables.table import Table
from edm_toolbox.processing.algorithm import Algorithm


class Copy(Algorithm):
    """Writes INPUT, or else the table it was given, to POINTS and then to LAST."""

    form = Form(
        "copy", dict, Settings, [InputTable("INPUT", "Input", [], optional=True)], [],
        [Output("POINTS", "Points"), REPORT, Output("LAST", "Last")],
    )  # fmt: skip

    def __init__(self, table=None, last=None, report="new"):
        super().__init__()
        self.table, self.last, self.report = table, last, report
        self.initAlgorithm()

    def compute(self, run):
        if run.given("INPUT"):
            self.table = run.table(*self.form.tables)
        last = self.last or self.table
        return {"POINTS": self.table, "REPORT": lambda: self.report, "LAST": last}

    def __call__(self, feedback=None, **values):
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        values = {key: str(v) if isinstance(v, Path) else v for key, v in values.items()}
        return self.processAlgorithm(values, self.context, feedback)


def points(count=2, crs="EPSG:2056", **columns):
    positions = np.arange(2.0 * count).reshape(-1, 2) + 2600000.123456789
    columns = {"id": [f"P{row}" for row in range(count)], **columns}
    return Table(columns, geometry=Geometry.points(positions), crs=crs)


def read(source):
    copy = Copy()
    copy(INPUT=source)
    return copy.table


def in_package(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


def loaded(destination):
    return QgsProcessingOutputLayerDefinition(str(destination), QgsProject.instance())


def contents(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.iterdir()}


def fail():
    raise EdmError("no luck")
