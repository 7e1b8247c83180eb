"""`edm:scalefactor` in the toolbox."""

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...edm_plugin.algorithms.scale_factor import FORM
from ...edm_plugin.errors import InputError
from ...edm_plugin.feedback import Feedback
from ...edm_plugin.language import tr, tr_later
from ...edm_plugin.tables.geometry import Polylines
from ..algorithm import Algorithm
from ..outputs.writing import WithGeometries
from ..run import Run

ARC_STEP = np.radians(0.005)  # chords this short fall 0.0003 ppm short of a circular arc


class ScaleFactor(Algorithm):
    form = FORM
    title = tr_later("Scale factors")
    keywords = tr_later("scale,factor,combined,convergence,grid,ground,projection,survey")
    help_text = tr_later(
        "<p>Tells how lengths on the ground and in the map grid differ, for points, lines, or "
        "a table with <i>east</i> and <i>north</i>, in any projected CRS.</p>"
        "<p><i>scale_factor</i> is grid over ellipsoid, <i>height_factor</i> is ellipsoid over "
        "ground, and <i>combined_factor</i> is their product: multiply a horizontal ground "
        "distance by it to get the grid distance. <i>convergence</i> runs clockwise from true "
        "north to grid north. Lines also get their length on each surface.</p>"
        "<p>Heights come from the column <i>height</i>, else from Z, else from the height to "
        "assume. Give a geoid unless they are ellipsoidal: 50 m change the factor by 8 ppm.</p>"
    )

    def call(self, run: Run, **arguments: Any) -> Any:
        source = run.source("INPUT")
        kind, kinds = QgsWkbTypes.geometryType(source.wkb_type), QgsWkbTypes.GeometryType
        if kind == kinds.NullGeometry:
            return super().call(run, **arguments)
        if kind not in (kinds.PointGeometry, kinds.LineGeometry):
            raise InputError(
                tr(
                    "{table} holds neither points nor lines. Convert it with “Centroids” or "
                    "“Polygons to lines”."
                ).format(table=arguments["input"].name)
            )
        shapes = []
        for feature in source.features():
            run.feedback.check()
            shapes.append(feature.geometry())
        lines = _polylines(shapes, run.feedback) if kind == kinds.LineGeometry else None
        result = super().call(run, **arguments, lines=lines)
        result.output = WithGeometries(result.output, shapes, source.wkb_type)
        return result


def _polylines(shapes: list[QgsGeometry], feedback: Feedback) -> Polylines:
    lines = []
    for row, shape in enumerate(shapes):
        feedback.check()
        for part in [] if shape.isEmpty() else shape.constParts():
            line = part.curveToLine(ARC_STEP)
            lines.append((row, [(point.x(), point.y(), point.z()) for point in line.points()]))
    return Polylines.of(lines)


ALGORITHM = ScaleFactor
