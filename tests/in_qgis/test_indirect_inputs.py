"""Inputs that are named by an expression, or read through a query, a view or a virtual layer."""

import sqlite3
from contextlib import closing

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsProperty, QgsVectorLayer

from support.copying import Copy, in_package, points, read


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def job(tmp_path):
    """The tables `first` and `marks`, and a view of a view of `marks`."""
    file = tmp_path / "job.gpkg"
    Copy(points(3))(POINTS=in_package(file, "first"), LAST=in_package(file, "marks"))
    with closing(sqlite3.connect(file)) as package:
        package.executescript(
            "CREATE VIEW some AS SELECT fid, id FROM marks WHERE id <> 'P0';"
            'CREATE VIEW few AS SELECT * FROM "some";'
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('few', 'attributes')"
        )
    return file


@pytest.mark.parametrize("way", ["view", "query", "virtual"])
def test_an_output_never_replaces_the_table_behind_an_input(job, project, way):
    marks = QgsVectorLayer(f"{job}|layername=marks", "marks")
    project.addMapLayer(marks)
    source, provider = {
        "view": (f"{job}|layername=few", "ogr"),
        "query": (f"{job}|subset=SELECT * FROM marks WHERE id <> 'P0'", "ogr"),
        "virtual": ("?query=SELECT id FROM marks WHERE id <> 'P0'", "virtual"),
    }[way]
    layer = QgsVectorLayer(source, "part", provider)
    with pytest.raises(QgsProcessingException, match="POINTS would overwrite INPUT"):
        Copy()(INPUT=layer, POINTS=in_package(job, "marks"))
    Copy()(INPUT=layer, POINTS=in_package(job, "copy"))
    assert [len(read(f"{job}|layername={name}")) for name in ("marks", "copy")] == [3, 2]


@pytest.fixture
def sample(run):
    return run("sample", **dict.fromkeys(("STATIONS", "OBSERVATIONS", "INSTRUMENTS"), "memory:"))


@pytest.mark.parametrize("algorithm", ["reducedistances", "reduceandadjust"])
@pytest.mark.parametrize(
    ("name", "text"),
    [("GEOID", "@typo"), ("STATIONS", "@typo"), ("INSTRUMENTS", "'a' +"), ("MEAN_HEIGHT", "1 +"),
     ("FORMULAS", "to_int('two')")],
)  # fmt: skip
def test_an_expression_that_fails_is_named(run, sample, algorithm, name, text):
    with pytest.raises(QgsProcessingException, match=f"^{name}: the expression"):
        run(algorithm, **{**sample, name: QgsProperty.fromExpression(text)})


def test_null_stands_for_a_default_and_a_model_tells_its_steps_inputs(run, sample):
    given = {"MEAN_HEIGHT": QgsProperty.fromExpression("NULL"), "FORMULAS": 2}
    result = run("reduceandadjust", **sample, **given)
    assert result["CHILD_RESULTS"]["adjust"]["SIGMA0"] == pytest.approx(1.275, abs=5e-4)
    inputs = result["CHILD_INPUTS"]["reduce"]
    assert (inputs["FORMULAS"], inputs["STATIONS"]) == (2, sample["STATIONS"].id())
