"""Runs on worker threads: they read what was chosen, and leave the project alone."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsField,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.core import QgsProcessingFeatureSourceDefinition as Part
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop

from edm_toolbox.processing.inputs.snapshots import without_project

TABLES = ("STATIONS", "OBSERVATIONS", "INSTRUMENTS")
MICROWAVES = "instrument = 'MRA1'"


@pytest.fixture
def project():
    project = QgsProject.instance()
    project.clear()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:31467"))
    yield project
    project.clear()


@pytest.fixture
def layers(run, project):
    sample = run("sample", **dict.fromkeys(TABLES, "memory:"))
    for name in TABLES:
        sample[name].setName(name.title())
    return {name: project.addMapLayer(sample[name]) for name in TABLES}


@pytest.fixture
def inputs(layers):
    return {name: layer.id() for name, layer in layers.items()}


@pytest.fixture
def geoid(project, tmp_path):
    """40 m all around Heerbrugg."""
    path, crs = str(tmp_path / "geoid.tif"), osr.SpatialReference()
    crs.ImportFromEPSG(4314)
    raster = gdal.GetDriverByName("GTiff").Create(path, 2, 2, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((8, 2, 0, 49, 0, -2))
    raster.SetProjection(crs.ExportToWkt())
    raster.GetRasterBand(1).WriteRaster(0, 0, 2, 2, np.full(4, 40.0).tobytes())
    del raster
    return project.addMapLayer(QgsRasterLayer(path, "geoid"))


@contextmanager
def cache_untouched(filled):
    """Fails if the project's cache of variables is emptied or filled in the meantime.

    A change that is made without signals shows only if the cache is empty.
    """
    project = QgsProject.instance()

    def cached():
        return QgsExpressionContextUtils.projectScope(project).variable("project_ellipsoid")

    def change(ellipsoid):
        project.blockSignals(True)
        project.writeEntry("Measure", "/Ellipsoid", ellipsoid)
        project.blockSignals(False)

    change("bessel")
    project.layerStore()  # empties it
    assert not filled or cached() == "bessel"
    yield
    change("intl")
    assert cached() == ("bessel" if filled else "intl")


class Job:
    """Prepared at once, as the dialog does it."""

    def __init__(self, algorithm, **parameters):
        if isinstance(algorithm, str):
            algorithm = QgsApplication.processingRegistry().algorithmById(f"edm:{algorithm}")
        self.context, self.feedback = QgsProcessingContext(), QgsProcessingFeedback()
        self.context.setProject(QgsProject.instance())
        self.context.expressionContext().appendScope(
            QgsExpressionContextUtils.projectScope(QgsProject.instance())
        )
        self.task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.feedback)

    def finish(self):
        loop, outcome = QEventLoop(), []
        self.task.executed.connect(lambda *answer: (outcome.extend(answer), loop.quit()))
        QgsApplication.taskManager().addTask(self.task)
        loop.exec()
        self.succeeded, self.results = outcome
        return self

    def column(self, output, name):
        assert self.succeeded, self.feedback.textLog()
        return [row[name] for row in self.context.getMapLayer(self.results[output]).getFeatures()]


def apart(name, **parameters):
    """Run it twice in the background: with the project's cache empty, and with it filled."""
    for filled in (False, True):
        job = Job(name, **parameters)
        with cache_untouched(filled):
            job.finish()
    return job


def distances_read(inputs, observations):
    parameters = {**inputs, "OBSERVATIONS": observations, "reduce:OUTPUT": "memory:"}
    return apart("reduceandadjust", **parameters).column("reduce:OUTPUT", "measured_distance")


def measured(layer, expression="true"):
    return [feature["measured_distance"] for feature in layer.getFeatures(expression)]


@pytest.mark.parametrize("filled", [False, True])
def test_the_check_notices_a_look_up(project, inputs, filled):
    with pytest.raises(AssertionError), cache_untouched(filled):
        if filled:
            Job("sample").context.getMapLayer(inputs["STATIONS"])
        else:
            QgsExpressionContextUtils.projectScope(project)


def test_no_algorithm_looks_its_inputs_up_in_the_background(inputs, geoid):
    """Most of them refuse these tables, but only after reading them."""
    for algorithm in QgsApplication.processingRegistry().providerById("edm").algorithms():
        by_type = {"source": inputs["OBSERVATIONS"], "raster": geoid.id(), "crs": "EPSG:31467"}
        by_type.update(sink="memory:", file=geoid.source())
        parameters = {
            each.name(): inputs.get(each.name(), by_type[each.type()])
            for each in algorithm.parameterDefinitions()
            if each.type() in by_type
        }
        parameters.update({name: "memory:" for name in TABLES if algorithm.name() == "sample"})
        assert "Traceback" not in apart(algorithm, **parameters).feedback.textLog()


def test_outputs_are_written_and_styled_apart_from_the_project(project, inputs, tmp_path):
    places = {
        "reduce:OUTPUT": tmp_path / "reduced.csv",
        "adjust:POINTS": tmp_path / "points.gpkg",
        "adjust:VECTORS": tmp_path / "vectors.shp",
        "adjust:RESIDUALS": "TEMPORARY_OUTPUT",
    }
    outputs = {n: QgsProcessingOutputLayerDefinition(str(x), project) for n, x in places.items()}
    outputs["adjust:REPORT"] = str(tmp_path / "report.html")
    job = apart("reduceandadjust", **inputs, **outputs, FORMULAS=2)
    assert len(job.context.layersToLoadOnCompletion()) == 4
    assert job.results["CHILD_RESULTS"]["adjust"]["SIGMA0"] == pytest.approx(1.275, abs=5e-4)


def test_a_selection_is_the_one_at_the_start(layers, inputs):
    layer = layers["OBSERVATIONS"]
    layer.selectByExpression(MICROWAVES)
    expected = measured(layer, MICROWAVES)
    assert 0 < len(expected) < 142
    assert sorted(distances_read(inputs, Part(layer.id(), True))) == sorted(expected)
    job = Job(
        "reducedistances", **{**inputs, "OBSERVATIONS": Part(layer.id(), True)}, OUTPUT="memory:"
    )
    layer.removeSelection()
    assert sorted(job.finish().column("OUTPUT", "measured_distance")) == sorted(expected)


@pytest.mark.parametrize("selected", [False, True])
def test_a_feature_limit(layers, inputs, selected):
    layer = layers["OBSERVATIONS"]
    layer.selectByExpression("$id > 10")
    found = distances_read(inputs, Part(layer.id(), selected, 120))
    assert len(found) == 120
    assert set(found) <= set(measured(layer)[10:] if selected else measured(layer)[:120])


def test_a_limit_on_a_file_counts_too(run, project, tmp_path):
    files = run("sample", **{name: tmp_path / f"{name}.csv" for name in TABLES})
    files["OBSERVATIONS"] = Part(files["OBSERVATIONS"], False, 9)
    job = apart("reducedistances", **files, CRS="EPSG:31467", OUTPUT="memory:")
    assert len(job.column("OUTPUT", "station")) == 9


@pytest.mark.parametrize("kind", ["memory", "gpkg", "delimitedtext", "virtual"])
def test_a_filtered_layer(run, project, layers, inputs, tmp_path, kind):
    layer = layers["OBSERVATIONS"]
    expected = measured(layer, MICROWAVES)
    if kind == "gpkg":
        layer = QgsVectorLayer(run("sample", OBSERVATIONS=tmp_path / "o.gpkg")["OBSERVATIONS"])
    elif kind == "delimitedtext":
        run("sample", OBSERVATIONS=tmp_path / "o.csv")
        layer = QgsVectorLayer(f"{(tmp_path / 'o.csv').as_uri()}?geomType=none", "o", kind)
    elif kind == "virtual":
        layer = QgsVectorLayer(f"?layer_ref={layer.id()}:o&query=select * from o", "v", kind)
    project.addMapLayer(layer)
    assert layer.setSubsetString(MICROWAVES)
    assert distances_read(inputs, layer.id()) == expected


def test_a_filter_expression_of_the_parameter(layers, inputs):
    layer = layers["OBSERVATIONS"]
    part = Part(layer.id())
    part.filterExpression = MICROWAVES  # QGIS offers it from 3.32 on
    expected = measured(layer, MICROWAVES if Qgis.QGIS_VERSION_INT >= 33200 else "true")
    assert distances_read(inputs, part) == expected


def test_virtual_and_joined_fields_and_unsaved_edits(project, layers, inputs):
    layer = layers["OBSERVATIONS"]
    QgsExpressionContextUtils.setProjectVariable(project, "crew", "north")
    layer.addExpressionField("@crew", QgsField("crew", layer.fields().field("station").type()))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(layers["STATIONS"])
    join.setJoinFieldName("id")
    join.setTargetFieldName("station")
    join.setJoinFieldNamesSubset(["name"])
    join.setPrefix("place_")
    assert layer.addJoin(join) and layer.startEditing() and layer.deleteFeature(1)
    job = apart("reducedistances", **inputs, OUTPUT="memory:")
    assert job.column("OUTPUT", "crew") == ["north"] * 141
    assert job.column("OUTPUT", "place_name") == [f["place_name"] for f in layer.getFeatures()]
    layer.rollBack()


@pytest.mark.parametrize("way", ["id", "name", "source"])
def test_a_layer_is_found_by_its_id_name_or_source(layers, inputs, way):
    layer = layers["OBSERVATIONS"]
    assert distances_read(inputs, getattr(layer, way)()) == measured(layer)


def test_inputs_may_be_removed_once_the_run_has_begun(run, project, inputs, geoid):
    expected = run("reducedistances", **inputs, GEOID=geoid.source(), OUTPUT="memory:")["OUTPUT"]
    job = Job("reducedistances", **inputs, GEOID=geoid.id(), OUTPUT="memory:")
    project.removeAllMapLayers()
    found = job.finish().column("OUTPUT", "grid_distance")
    assert found == [feature["grid_distance"] for feature in expected.getFeatures()]


@pytest.mark.parametrize("way", ["code", "project", "layer", "expression"])
def test_a_crs_a_geoid_and_an_expression(project, layers, geoid, tmp_path, way):
    """On the central meridian of Gauss-Krüger, where the scale is 1, at 600 m + 40 m."""
    points = tmp_path / "points.csv"
    points.write_text("id,east,north\nA,3500000,5240000\n")
    QgsExpressionContextUtils.setProjectVariable(project, "site_height", 300)
    crs = {"code": "EPSG:31467", "project": "ProjectCrs", "layer": layers["STATIONS"].id()}
    job = apart(
        "scalefactor",
        INPUT=str(points),
        CRS=crs.get(way, QgsProperty.fromExpression("@project_crs")),
        GEOID=geoid.id(),
        MEAN_HEIGHT=QgsProperty.fromExpression("2 * @site_height"),
        OUTPUT="memory:",
    )
    assert job.column("OUTPUT", "combined_factor") == pytest.approx([1 - 640 / 6.38e6], abs=1e-7)


def test_a_script_may_prepare_a_run_on_its_own_thread(project, layers, inputs):
    layers["OBSERVATIONS"].selectByExpression("$id <= 5")
    chosen = {**inputs, "OBSERVATIONS": Part(inputs["OBSERVATIONS"], True), "CRS": "EPSG:31467"}

    def script():
        context = QgsProcessingContext()
        context.setProject(project)
        algorithm = QgsApplication.processingRegistry().algorithmById("edm:reducedistances")
        results, _ = algorithm.run(
            {**chosen, "OUTPUT": "memory:"}, context, QgsProcessingFeedback()
        )
        return context.temporaryLayerStore().mapLayer(results["OUTPUT"]).featureCount()

    for filled in (False, True):
        with cache_untouched(filled), ThreadPoolExecutor(1) as worker:
            assert worker.submit(script).result() == 5


def own_model():
    """A step of QGIS, a step of the plugin, and a shipped model. Each has an output."""
    model = QgsProcessingModelAlgorithm("mine")
    for name in TABLES:
        parameter = QgsProcessingParameterFeatureSource(name, name, [-1, 5])
        model.addModelParameter(parameter, QgsProcessingModelParameter(name))
    given = {name: Source.fromModelParameter(name) for name in TABLES}
    copied = {**given, "OBSERVATIONS": Source.fromChildOutput("copy", "OUTPUT")}
    for step, name, sources, output in (
        ("copy", "native:removeduplicatesbyattribute", {"INPUT": given["OBSERVATIONS"]}, "OUTPUT"),
        ("reduce", "edm:reducedistances", copied, "OUTPUT"),
        ("both", "edm:reduceandadjust", copied, "adjust:POINTS"),
    ):
        child = QgsProcessingModelChildAlgorithm(name)
        child.setChildId(step)
        if step == "copy":
            child.addParameterSources("FIELDS", [Source.fromStaticValue("measured_distance")])
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        offered = QgsProcessingModelOutput(step, step)
        offered.setChildId(step)
        offered.setChildOutputName(output)
        child.setModelOutputs({step: offered})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def test_a_users_model_takes_a_selection_and_keeps_the_results_of_all_steps(
    project, layers, inputs
):
    model, layer = own_model(), layers["OBSERVATIONS"]
    layer.selectByExpression("$id > 10")
    names = {x.description(): x.name() for x in model.destinationParameterDefinitions()}
    outputs = {n: QgsProcessingOutputLayerDefinition("memory:", project) for n in names.values()}
    job = Job(model, **{**inputs, "OBSERVATIONS": Part(layer.id(), True)}, **outputs).finish()
    assert set(job.column(names["reduce"], "measured_distance")) == set(measured(layer)[10:])
    assert len(job.column(names["both"], "id")) == 7
    assert set(job.results["CHILD_RESULTS"]) == {"copy", "reduce", "both"}
    loaded = job.context.layersToLoadOnCompletion()
    assert set(loaded) == {job.results[name] for name in names.values()}
    assert loaded[job.results[names["both"]]].postProcessor() is not None


class Cancelling(QgsProcessingFeedback):
    def setProgressText(self, text):
        if text == "Adjust network":
            self.cancel()


@pytest.mark.parametrize("ending", ["failed", "cancelled", "unwritable"])
@pytest.mark.parametrize("reduced", ["memory:", "new.gpkg", "old.csv"])
def test_a_model_that_does_not_finish_leaves_nothing(project, inputs, tmp_path, ending, reduced):
    (tmp_path / "old.csv").write_text("earlier")
    place = reduced if reduced == "memory:" else str(tmp_path / reduced)
    parameters = {**inputs, "reduce:OUTPUT": QgsProcessingOutputLayerDefinition(place, project)}
    if ending == "failed":
        parameters["DIMENSION"] = 1  # heights, from distances alone
    elif ending == "unwritable":
        parameters["adjust:POINTS"] = str(tmp_path / "absent" / "points.gpkg")
    context = QgsProcessingContext()
    context.setProject(project)
    feedback = Cancelling() if ending == "cancelled" else QgsProcessingFeedback()
    model = QgsApplication.processingRegistry().algorithmById("edm:reduceandadjust")
    assert not model.run(parameters, context, feedback)[1]
    assert "Traceback" not in feedback.textLog()
    assert not context.layersToLoadOnCompletion() and not context.temporaryLayerStore().count()
    assert {x.name: x.read_text() for x in tmp_path.iterdir()} == {"old.csv": "earlier"}


def test_pyqt_is_not_told_when_a_run_deletes_its_context():
    """Told from a worker, it would change a list that has no lock: see `qt.unwatched`."""
    context = QgsProcessingContext()
    watched = context.temporaryLayerStore()
    with without_project(context) as own:
        store = own.temporaryLayerStore()
    sip.delete(context)
    assert sip.isdeleted(own) and sip.isdeleted(watched) and not sip.isdeleted(store)
