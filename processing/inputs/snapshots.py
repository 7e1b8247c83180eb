"""Takes from the project what a run needs, before the run leaves the main thread.

Whenever QGIS looks a layer up in the project (`mapLayerFromString`, and so every `parameterAs…`
for a layer or a CRS), it frees the project's cache of variables without a lock. The map reads that
cache at each redraw, so a look-up from a worker thread can crash or hang QGIS.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVectorLayerSelectedFeatureSource,
)
from qgis.PyQt import sip

from ..locations import as_text, location_of
from ..qt import is_null, unwatched
from .table_files import has_added_fields, is_direct, plain_source

_HINT = QgsProcessingUtils.LayerHint
_LAYERS = {  # by the type of the parameter
    "source": (QgsVectorLayer, _HINT.Vector),
    "raster": (QgsRasterLayer, _HINT.Raster),
    "crs": (QgsMapLayer, _HINT.UnknownType),
}


class Snapshot:
    """A layer as it was when the run began. It may since have been edited or removed."""

    def __init__(self, layer: QgsMapLayer) -> None:
        self.layer_id, self.name, self.crs = layer.id(), layer.name(), layer.crs()
        self.location = location_of(layer)
        self.locations = [self.location]  # and those of the layers behind it
        if layer.providerType() == "virtual":
            behind = (QgsProject.instance().mapLayer(x.layerId()) for x in layer.dependencies())
            self.locations += map(location_of, filter(None, behind))


class RasterSnapshot(Snapshot):
    def __init__(self, layer: QgsRasterLayer) -> None:
        super().__init__(layer)
        self.provider = unwatched(layer.dataProvider().clone())


class VectorSnapshot(Snapshot):
    """`part` is the parameter's value, if that has a selection, a limit or a filter expression."""

    def __init__(self, layer: QgsVectorLayer, part: Any = None) -> None:
        super().__init__(layer)
        self.fields, self.wkb_type = layer.fields(), layer.wkbType()
        self.whole = VectorSnapshot(layer) if part else None
        self.plain_source = None if part else plain_source(layer, self.location)
        stored = layer.providerType() == "postgres" and not layer.isModified()
        self.server_key = [self.fields[i].name() for i in layer.primaryKeyAttributes() if stored]
        selected = part and part.selectedFeaturesOnly
        kind = QgsVectorLayerSelectedFeatureSource if selected else QgsVectorLayerFeatureSource
        self._source = kind(layer)
        self._request = QgsFeatureRequest().setLimit(part.featureLimit if part else -1)
        expression = getattr(part, "filterExpression", "")  # from QGIS 3.32
        if expression:
            self._request.setFilterExpression(expression)
        now = expression or _reads_the_project(layer)
        self._features = list(self._source.getFeatures(self._request)) if now else None

    def features(self, with_geometry: bool = True) -> Iterable[QgsFeature]:
        """Also those with an invalid geometry, which Processing would skip or refuse."""
        request = QgsFeatureRequest(self._request)
        if not with_geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        return self._source.getFeatures(request) if self._features is None else self._features


def snapshots(
    algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """As `looked_up`, with a snapshot in place of each layer."""
    values = looked_up(algorithm, parameters, context)
    for name, layer in values.items():
        if isinstance(layer, QgsVectorLayer):
            given = parameters[name]
            values[name] = VectorSnapshot(layer, given if _is_partial(given) else None)
        elif isinstance(layer, QgsRasterLayer):
            values[name] = RasterSnapshot(layer)
    return values


def looked_up(
    algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """The parameters, with expressions evaluated, and with the layers and the CRS that they name.

    A file that the plugin reads by itself stays text, and so does what is not found. An
    expression that fails stays a `QgsProperty`, for the run to refuse.
    """
    values = dict(parameters)
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        value = given = parameters.get(name)
        if isinstance(given, QgsProperty):
            value = values[name] = _evaluated(given, kind, context)
        elif isinstance(given, QgsProcessingOutputLayerDefinition):
            value = values[name] = QgsProcessingOutputLayerDefinition(given)
            value.sink = QgsProperty.fromValue(as_text(given, context))
        settled = (Snapshot, QgsCoordinateReferenceSystem, QgsProperty)
        if kind in _LAYERS and not (value is None or isinstance(value, settled)):
            values[name] = _named(value, kind, context)
    return values


@contextmanager
def without_project(context: QgsProcessingContext) -> Iterator[QgsProcessingContext]:
    """A context that has all of `context` but the project. A failure takes its new layers away."""
    own = QgsProcessingContext()
    own.copyThreadSafeSettings(context)
    own.setProject(None)
    own.takeResultsFrom(context)  # or those of a model's earlier steps would be overwritten below
    store = unwatched(own.temporaryLayerStore())
    earlier, queued = set(store.mapLayers()), own.layersToLoadOnCompletion()
    try:
        yield own
    except BaseException:
        own.setLayersToLoadOnCompletion(queued)
        new = [layer for name, layer in store.mapLayers().items() if name not in earlier]
        store.removeMapLayers(list(map(unwatched, new)))
        raise
    finally:
        context.takeResultsFrom(own)
        sip.delete(own)


def _evaluated(given: QgsProperty, kind: str, context: QgsProcessingContext) -> Any:
    """NULL stands for the default, but not for a layer: an unknown variable is NULL too."""
    value = given.value(context.expressionContext(), None)[0]
    if not (given.isActive() and is_null(value)):
        return value
    expression = QgsExpression(given.asExpression())
    expression.evaluate(context.expressionContext())
    broken = expression.hasParserError() or expression.hasEvalError()
    return given if broken or kind in ("source", "raster") else None


def _named(value: Any, kind: str, context: QgsProcessingContext) -> Any:
    project, layer, text = context.project(), value, as_text(value, context)
    wanted, hint = _LAYERS[kind]
    if kind == "crs" and project is not None and text.lower() == "projectcrs":
        return project.crs()
    if isinstance(value, QgsMapLayer):
        text = value.name()
    else:
        layer = _find(text, wanted, project)
    if not isinstance(layer, QgsMapLayer) and (_is_partial(value) or not is_direct(text)):
        with without_project(context) as own:
            layer = QgsProcessingUtils.mapLayerFromString(text, own, kind != "crs", hint)
    if isinstance(layer, wanted) and layer.isValid():
        return layer.crs() if kind == "crs" else layer
    return QgsProcessingFeatureSourceDefinition(text) if _is_partial(value) else text


def _find(text: str, wanted: Any, project: QgsProject | None) -> Any:
    """By id, name or source, as QGIS does it, but leaving the project's cache alone.

    A script, or a model in QGIS 3.22, may prepare a run on a worker thread.
    """
    layers = project.mapLayers(True).values() if project is not None and text else ()
    plain = QgsProcessingUtils.normalizeLayerSource
    layers = [layer for layer in layers if isinstance(layer, wanted)]
    found = [x for x in layers if x.id() == text] + [x for x in layers if x.name() == text]
    for layer in layers:
        if plain(layer.source()) == plain(text.removeprefix(f"{layer.providerType()}://")):
            found.append(layer)
    return found[0] if found else None


def _is_partial(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit != -1
        or getattr(value, "filterExpression", "")
    )


def _reads_the_project(layer: QgsVectorLayer) -> bool:
    """Whether QGIS would fetch the project's variables or layers to deliver the features."""
    by_expression = layer.subsetString() and layer.providerType() in ("memory", "delimitedtext")
    return bool(by_expression or has_added_fields(layer) or layer.providerType() == "virtual")
