"""The way from tables to files and back, through an algorithm that only copies."""

import resource
import signal
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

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

    def __init__(self, table=None, last=None):
        super().__init__()
        self.table, self.last = table, last
        self.initAlgorithm()

    def compute(self, run):
        if run.given("INPUT"):
            self.table = run.table(*self.form.tables)
        return {"POINTS": self.table, "REPORT": lambda: "new", "LAST": self.last or self.table}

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


@pytest.mark.parametrize("existing", [False, True])
@pytest.mark.parametrize("file", ["a.gpkg", "a.shp", "a.csv", "a.xlsx", "a.gpkg|layername=t"])
def test_a_failed_run_changes_nothing(tmp_path, file, existing):
    report = tmp_path / "report.html"
    if existing:
        Copy(points(3))(POINTS=tmp_path / file)
        report.write_text("old")
    before = contents(tmp_path)
    copy = Copy(points(), fail)
    with pytest.raises(QgsProcessingException, match="no luck"):
        copy(POINTS=loaded(tmp_path / file), REPORT=report, LAST=tmp_path / "b.gpkg")
    assert contents(tmp_path) == before
    assert not copy.context.layersToLoadOnCompletion()


def test_a_cancelled_run_leaves_no_layer_in_memory():
    feedback = QgsProcessingFeedback()
    copy = Copy(points(), lambda: feedback.cancel() or points())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        copy(feedback, POINTS=loaded("TEMPORARY_OUTPUT"), LAST="TEMPORARY_OUTPUT")
    assert not copy.context.layersToLoadOnCompletion()
    assert not copy.context.temporaryLayerStore().count()


@pytest.mark.parametrize("file", ["a.shp", "a.gpkg|layername=t"])
def test_a_failure_at_the_last_moment_brings_the_old_results_back(tmp_path, file):
    Copy(points(3))(POINTS=tmp_path / file)
    (tmp_path / "broken.gpkg").write_text("not a database")
    with pytest.raises(QgsProcessingException, match=r"broken\.gpkg cannot be written"):
        Copy(points(5))(POINTS=tmp_path / file, LAST=in_package(tmp_path / "broken.gpkg", "t"))
    assert len(read(tmp_path / file)) == QgsVectorLayer(str(tmp_path / file)).featureCount() == 3
    assert (tmp_path / "broken.gpkg").read_text() == "not a database"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx", "ods"])
def test_a_full_disk_is_reported(tmp_path, suffix):
    table = points(4000, noise=[np.random.default_rng(row).bytes(60).hex() for row in range(4000)])
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="cannot be written"):
            Copy(table)(POINTS=tmp_path / f"a.{suffix}")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert not contents(tmp_path)


def test_tables_join_a_package_that_is_being_read(tmp_path):
    file = tmp_path / "a.gpkg"
    Copy(points(3))(POINTS=file)
    for _ in range(2):
        results = Copy()(INPUT=file, POINTS=in_package(file, "b"), LAST=in_package(file, "c"))
    assert results["LAST"] == f"{file}|layername=c"
    assert [len(read(f"{file}|layername={table}")) for table in "abc"] == [3, 3, 3]
    package = ogr.Open(str(file))
    assert sorted(row["f_table_name"] for row in package.GetLayer("layer_styles")) == ["a", "b"]


def test_inputs_and_other_outputs_are_not_overwritten(tmp_path):
    file, link = tmp_path / "a.gpkg", tmp_path / "link.gpkg"
    Copy(points())(POINTS=file, LAST=tmp_path / "a.shp")
    link.symlink_to(file)
    for values in [
        {"INPUT": file, "POINTS": file},
        {"INPUT": file, "POINTS": link},
        {"INPUT": file, "POINTS": in_package(file, "A")},
        {"INPUT": QgsVectorLayer(f"{file}|layername=a"), "POINTS": file},
        {"INPUT": tmp_path / "a.shp", "POINTS": tmp_path / "a.dbf"},
        {"POINTS": tmp_path / "b.gpkg", "LAST": tmp_path / "b"},
        {"POINTS": in_package(file, "b"), "LAST": file},
    ]:
        with pytest.raises(QgsProcessingException, match="would overwrite"):
            Copy(points())(**values)


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="folder that exists"):
        Copy(points())(POINTS=tmp_path / "absent" / "a.gpkg")


def test_a_shapefile_keeps_digits_and_letters(tmp_path, log):
    source = QgsVectorLayer("None?field=rough:double(5,1)&field=name:string(2)", "in", "memory")
    feature = QgsFeature(source.fields())
    feature.setAttributes([0.5, "Žo"])
    source.dataProvider().addFeature(feature)
    source.dataProvider().changeAttributeValues({1: {0: 5234593.812345678}})
    result = read(Copy()(INPUT=source, POINTS=tmp_path / "t.shp")["POINTS"])
    assert (result["rough"][0], result["name"][0]) == (read(source)["rough"][0], "Žo")

    table = points(
        1,
        scale_factor=np.array([0.999612345678901]),
        scale_factors=np.array([2**53 + 1]),
        größenänderung=["é" * 127],
    )
    result = read(Copy(table)(log, POINTS=tmp_path / "a.shp")["POINTS"])
    assert [values[0] for values in result.columns.values()] == [
        values[0] for values in table.columns.values()
    ]
    assert "scale_factors → scale_fa_1" in log.warnings[0]
    with pytest.raises(QgsProcessingException, match=r"row 2, column “note”.*too long"):
        Copy(points(note=["", "é" * 128]))(POINTS=tmp_path / "a.shp")


@pytest.mark.parametrize("keys", [[4, 9], [9, 4], [1, 1], [1, None], ["a", "b"], [1.5, 2.5]])
def test_fid_and_geom_columns_pass_through(tmp_path, keys):
    fid = np.array(keys) if None not in keys else np.array(keys, dtype=float)
    file = tmp_path / "a.gpkg"
    Copy(points(fid=fid, geom=["x", "y"]))(POINTS=file)
    result = read(Copy()(INPUT=file, POINTS=in_package(file, "again"))["POINTS"])
    assert (result["fid"].tolist(), result["geom"].tolist()) == (keys, ["x", "y"])


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_text_stays_text_in_spreadsheets(tmp_path, suffix):
    ids = ["=1+1", "+A", "-B", "@C", "'=D", "007", "-12", "of:=1+1", "Säntis", 'a,"b"']
    file = tmp_path / f"a.{suffix}"
    Copy(Table({"id": ids, "value": np.arange(10) - 0.5}))(POINTS=file)
    result = read(file)
    assert result["id"].tolist() == ids
    assert result.numbers("value")[0] == -0.5
    if suffix == "csv":
        assert not any(line.lstrip('"')[0] in "=+@" for line in file.read_text().splitlines())


@pytest.mark.parametrize("file", ["a.gpkg", "a.gpkg|layername=t", "a.shp", None])
@pytest.mark.parametrize("custom", [False, True])
def test_the_crs_or_its_absence_survives(tmp_path, file, custom):
    crs = QgsCoordinateReferenceSystem.fromProj(
        "+proj=tmerc +lat_0=47.1 +lon_0=9.123456789 +k=1.000071234 +x_0=2600000 +ellps=bessel"
    )
    destination = tmp_path / file if file else "TEMPORARY_OUTPUT"
    Copy(points())(POINTS=destination)
    copy = Copy(points(crs=crs.toWkt() if custom else None))
    written = copy(POINTS=destination)["POINTS"]
    result = read(written if file else copy.context.getMapLayer(written))
    if custom:
        found = QgsCoordinateReferenceSystem(result.crs).toProj()
        assert set(crs.toProj().split()) <= set(found.split())
    else:
        assert result.crs is None
    assert result.geometry.vertices[0, 0, 0] == 2600000.123456789


def test_a_wrong_encoding_is_pointed_out(tmp_path, log):
    (tmp_path / "a.csv").write_text("id,height\nA,1\nBär,2\n", "cp1252")
    (tmp_path / "a.csvt").write_text("String,Real")  # so that QGIS reads it
    Copy()(log, INPUT=tmp_path / "a.csv")
    assert "row 2, column “id”" in log.warnings[0]
    (tmp_path / "b.csv").write_text("")
    with pytest.raises(QgsProcessingException, match="is empty"):
        read(tmp_path / "b.csv")


def test_messages_name_the_table_in_a_package(tmp_path):
    source = Copy(points())(POINTS=in_package(tmp_path / "job.gpkg", "marks"))["POINTS"]
    assert "marks" in read(source).name


def test_types_follow_their_columns_through_new_columns_and_other_rows(tmp_path):
    (tmp_path / "in.csv").write_text("id;code;count;height\nA;007;1;1,5\nB;12;2;1,250\nC;13;3;7\n")
    table = read(tmp_path / "in.csv").take(np.array([2, 1]), {"count": np.array([0, 2])})
    table = table.with_columns({"again": table["count"]}, None, None).take(np.array([1]))
    assert table.row_numbers.tolist() == [2]
    (row,) = QgsVectorLayer(Copy(table)(POINTS=tmp_path / "a.gpkg")["POINTS"]).getFeatures()
    assert list(map(repr, row.attributes()[1:])) == ["'B'", "'12'", "3", "1.25", "3"]
