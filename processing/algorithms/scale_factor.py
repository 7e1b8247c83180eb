"""The algorithm `edm:scalefactor`."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessing, QgsWkbTypes

from ...edm_plugin.errors import InputError
from ...edm_plugin.feedback import Feedback
from ...edm_plugin.language import tr
from ...edm_plugin.reduction import scale_factors
from ...edm_plugin.reduction.scale_factors import ScaleSettings
from ...edm_plugin.tables.geometry import Polylines
from .. import parameters
from ..algorithm import Algorithm
from ..inputs.geoid import geoid_from
from ..outputs.writing import WithGeometries
from ..run import Run

ARC_STEP = np.radians(0.005)  # chords this short fall 0.0003 ppm short of a circular arc


class ScaleFactor(Algorithm):
    def name(self) -> str:
        return "scalefactor"

    def displayName(self) -> str:
        return tr("Scale factors")

    def tags(self) -> list[str]:
        return tr("scale,factor,combined,convergence,grid,ground,projection,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Tells how lengths on the ground and in the map grid differ, for points, lines, or "
            "a table with <i>east</i> and <i>north</i>, in any projected CRS.</p>"
            "<p><i>scale_factor</i> is grid over ellipsoid, <i>height_factor</i> is ellipsoid over "
            "ground, and <i>combined_factor</i> is their product: multiply a horizontal ground "
            "distance by it to get the grid distance. <i>convergence</i> runs clockwise from true "
            "north to grid north. Lines also get their length on each surface.</p>"
            "<p>Heights come from the column <i>height</i>, else from Z, else from the height to "
            "assume. Give a geoid unless they are ellipsoidal: 50 m change the factor by 8 ppm.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            parameters.table("INPUT", tr("Points, lines, or a table with east and north")),
            parameters.crs(),
            parameters.mean_height(),
            parameters.geoid(),
            *parameters.advanced(parameters.angle_unit(), parameters.length_unit()),
            *parameters.columns("INPUT", scale_factors.COLUMNS),
            parameters.layer_output(
                "OUTPUT", tr("Scale factors"), QgsProcessing.SourceType.TypeVectorAnyGeometry
            ),
        )

    def compute(self, run: Run) -> dict[str, Any]:
        source, table, crs = run.source("INPUT"), run.table("INPUT"), run.crs()
        settings = ScaleSettings(
            crs, run.units(), geoid_from(run, table.crs or crs), run.optional_number("MEAN_HEIGHT")
        )
        kind, kinds = QgsWkbTypes.geometryType(source.wkb_type), QgsWkbTypes.GeometryType
        if kind == kinds.NullGeometry:
            return {"OUTPUT": scale_factors.point_factors(table, settings, run.feedback)}
        if kind not in (kinds.PointGeometry, kinds.LineGeometry):
            raise InputError(
                tr(
                    "{table} holds neither points nor lines. Convert it with “Centroids” or "
                    "“Polygons to lines”."
                ).format(table=table.name)
            )
        shapes = []
        for feature in source.features():
            run.feedback.check()
            shapes.append(feature.geometry())
        if kind == kinds.PointGeometry:
            result = scale_factors.point_factors(table, settings, run.feedback)
        else:
            lines = _polylines(shapes, run.feedback)
            result = scale_factors.line_factors(table, lines, settings, run.feedback)
        return {"OUTPUT": WithGeometries(result, shapes, source.wkb_type)}


def _polylines(shapes: list[QgsGeometry], feedback: Feedback) -> Polylines:
    lines = []
    for row, shape in enumerate(shapes):
        feedback.check()
        for part in [] if shape.isEmpty() else shape.constParts():
            line = part.curveToLine(ARC_STEP)
            lines.append((row, [(point.x(), point.y(), point.z()) for point in line.points()]))
    return Polylines.of(lines)


ALGORITHM = ScaleFactor
