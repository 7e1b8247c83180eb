"""Inputs and outputs on a real PostgreSQL server with PostGIS."""

import json

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QEventLoop, Qt, QTime

from edm_toolbox.edm_plugin.tables.table import Table
from support import postgis
from support.copying import Copy, contents, fail, in_package, loaded, points, read

JSON = {
    "crew": ["Zoë", 'the "new" one'],
    "checks": [1, 2.5, None, {"ok": True}],
    "at": 1706782272000,
}
UUID = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"
# Each column's type, its value in SQL, and that value in a format that lacks the type.
SPECIAL = {
    "x_jsonb": ("jsonb", json.dumps(JSON), JSON),
    "x_json": ("json", '[1, "a"]', [1, "a"]),
    "x_ints": ("int[]", "{1,NULL,3}", [1, None, 3]),
    "x_floats": ("float8[]", "{0.1,2600000.123456789}", [0.1, 2600000.123456789]),
    "x_texts": (
        "text[]",
        '{"a,b","c\\"d","",NULL,"e\\\\f\ng"}',
        ["a,b", 'c"d', "", None, "e\\f\ng"],
    ),
    "x_dates": ("date[]", "{2024-02-01}", ["2024-02-01"]),
    "x_uuid": ("uuid", UUID, UUID),
    "x_numeric": ("numeric", "2600000.12345678", 2600000.12345678),
    "x_bytes": ("bytea", "\\x00ff10", "\\x00ff10"),
    "x_date": ("date", "2024-02-01", "2024-02-01"),
    "x_time": ("time", "10:11:12.5", "10:11:12.500"),
    "x_local": ("timestamp", "2024-02-01 10:11:12.125", "2024-02-01T10:11:12.125"),
    "x_zoned": ("timestamptz", "2024-02-01 10:11:12+02", "2024-02-01T08:11:12.000Z"),
}


@pytest.fixture(scope="module")
def running_server():
    if postgis.programs() is None:
        pytest.skip("PostgreSQL with PostGIS is not installed")
    with postgis.running() as server:
        server.sql("CREATE DATABASE archive")
        server.sql("CREATE EXTENSION postgis")
        server.sql("CREATE EXTENSION postgis", "archive")
        yield server


@pytest.fixture
def server(running_server):
    """With the table `marks` of three points, and an empty schema `office`."""
    running_server.sql("DROP SCHEMA IF EXISTS office, surveyor CASCADE; CREATE SCHEMA office")
    for name in tables(running_server):
        running_server.sql(f"DROP TABLE {name} CASCADE")
    running_server.sql(
        "CREATE TABLE marks (k int PRIMARY KEY, id text, geom geometry(Point, 2056));"
        "INSERT INTO marks SELECT k, 'M' || k, 'SRID=2056;POINT(1 2)' FROM generate_series(1, 3) k"
    )
    return running_server


def tables(server):
    """The number of rows in each table."""
    names = server.sql(
        "SELECT relid::regclass FROM pg_stat_user_tables WHERE relname <> 'spatial_ref_sys'"
    )
    return {name: int(server.sql(f"SELECT count(*) FROM {name}")[0]) for name in names}


def at(server, table, shape=" (geom)", **where):
    return f"postgres://{server.address(**where)} table={table}{shape}"


@pytest.fixture
def spellings(server, tmp_path, monkeypatch):
    """Of the address of `marks`."""
    services = tmp_path / "services.conf"
    services.write_text("[job]\n" + server.address().replace(" ", "\n"))
    monkeypatch.setenv("PGSERVICEFILE", str(services))
    return [
        at(server, '"public"."marks"'),
        at(server, '"marks"'),
        at(server, '""."marks"'),
        at(server, "'marks'", host="127.1"),
        at(server, "marks", host=server.folder),
        "postgres://service='job' table=\"marks\" (geom)",
    ]


def test_an_input_is_not_replaced_however_it_is_spelt(server, spellings):
    url = f"postgresql://surveyor:{server.password}@127.0.0.1:{server.port}/postgres"
    through_gdal = [
        f"PG:{server.address()}|layername=marks",
        f"PG:{server.address()} tables=marks",
        f"{url}|layername=public.marks",
    ]
    query = f'{server.address()} key=k table="(SELECT * FROM Marks WHERE k > 1)" (geom)'
    inputs = [
        *spellings,
        spellings[0] + " sql=k > 1",
        QgsVectorLayer(query, "some", "postgres"),
        *(QgsVectorLayer(source, "layer", "ogr") for source in through_gdal),
    ]
    outputs = [
        *spellings,
        *(spellings[0].replace("postgres://", x) for x in ("postgis:", "postgres:")),
    ]
    pairs = [(x, outputs[0]) for x in inputs] + [(inputs[0], x) for x in outputs]
    for source, output in [*pairs, (inputs[-1], outputs[-1]), (inputs[3], loaded(outputs[4]))]:
        with pytest.raises(QgsProcessingException) as refusal:
            Copy()(INPUT=source, POINTS=output)
        assert "POINTS would overwrite INPUT in the table" in str(refusal.value)
        assert server.password not in str(refusal.value)
    assert tables(server) == {"marks": 3}


def test_two_outputs_do_not_share_a_table(server, spellings):
    server.sql("DROP TABLE marks")
    long = "é" * 31  # PostgreSQL keeps 63 bytes of a name
    pairs = [(spellings[0], other) for other in spellings]
    for first, second in [*pairs, (at(server, f'"{long}ab"'), at(server, f'"{long}ac"'))]:
        with pytest.raises(QgsProcessingException, match="LAST would overwrite POINTS"):
            Copy(points())(POINTS=first, LAST=second)
    assert not tables(server)


def test_a_table_is_not_written_through_gdal(server, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    address = f"PG:{server.address()}"
    for output in (f"{address}|layername=marks", f"ogr:{address}", in_package(address, "marks")):
        with pytest.raises(QgsProcessingException, match="POINTS: give a table on a server as"):
            Copy()(INPUT=at(server, "marks"), POINTS=output)
    assert (tables(server), contents(tmp_path)) == ({"marks": 3}, {})


def test_a_namesake_elsewhere_is_another_table(server):
    source = at(server, "marks")
    Copy()(INPUT=source, POINTS=at(server, '"office"."marks"'), LAST=at(server, '"Marks"'))
    Copy()(INPUT=source, POINTS=at(server, "marks", database="archive"))
    assert tables(server) == {"marks": 3, "office.marks": 3, '"Marks"': 3}
    assert server.sql("SELECT count(*) FROM marks", "archive") == ["3"]


def test_a_name_without_a_schema_is_in_the_current_one(server):
    server.sql("CREATE SCHEMA surveyor")  # a user's own schema comes before public
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        Copy(points())(POINTS=at(server, "marks"), LAST=at(server, '"surveyor"."marks"'))
    Copy(points(5))(POINTS=at(server, "marks"))
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        Copy()(INPUT=at(server, "marks"), POINTS=at(server, '"surveyor"."marks"'))
    assert tables(server) == {"public.marks": 3, "marks": 5}


def test_a_user_without_privileges_writes_only_where_allowed(server):
    server.sql(
        f"CREATE ROLE clerk LOGIN PASSWORD '{server.password}';"
        "GRANT SELECT ON marks TO clerk; GRANT ALL ON SCHEMA office TO clerk"
    )
    source, own, denied = (
        at(server, table).replace("surveyor", "clerk")
        for table in ("marks", '"office"."marks"', "t")
    )
    Copy()(INPUT=source, POINTS=own)
    with pytest.raises(QgsProcessingException, match=r"(?s)t cannot be written.*permission denied"):
        Copy()(INPUT=source, POINTS=denied)
    assert tables(server) == {"marks": 3, "office.marks": 3}


@pytest.mark.parametrize("shape", [" (geom)", ""])
def test_a_table_is_replaced_and_loaded(server, shape):
    name = '"o\'dd name"'
    for count in (2, 5):
        copy = Copy(points(count))
        written = copy(POINTS=loaded(at(server, name, shape)))["POINTS"]
    assert tables(server) == {"marks": 3, name: 5}
    assert list(copy.context.layersToLoadOnCompletion()) == [written]
    result = read(written)
    assert (result.crs, result["id"].tolist()) == ("EPSG:2056", ["P0", "P1", "P2", "P3", "P4"])
    assert result.geometry.vertices[0, 0, 0] == 2600000.123456789


def test_a_failed_run_changes_no_table(server, tmp_path):
    marks, new, package = at(server, "marks"), at(server, "new"), tmp_path / "a.gpkg"
    Copy(points(3), report="old")(POINTS=package, REPORT=tmp_path / "a.html")
    twice = Table({"k": np.append(np.arange(500), 0)})
    keyed = new.replace("table=", "key='k' table=")
    server.sql("CREATE TABLE seen (k int); CREATE VIEW viewer AS SELECT * FROM seen")
    for last, outputs, reason in [
        (fail, {"POINTS": marks, "LAST": new}, "no luck"),
        (twice, {"POINTS": marks, "LAST": keyed}, "duplicate key"),
        (None, {"POINTS": marks, "LAST": at(server, '"absent"."t"')}, "absent"),
        (None, {"POINTS": marks, "LAST": at(server, "seen")}, "depend"),
        (None, {"POINTS": in_package(package, "a"), "LAST": at(server, "seen")}, "depend"),
    ]:
        copy = Copy(points(7), last)
        with pytest.raises(QgsProcessingException, match=reason):
            copy(REPORT=tmp_path / "a.html", **{n: loaded(x) for n, x in outputs.items()})
        assert tables(server) == {"marks": 3, "seen": 0}
        assert (len(read(package)), (tmp_path / "a.html").read_text()) == (3, "old")
        assert not copy.context.layersToLoadOnCompletion()


def test_a_run_that_is_cancelled_while_it_writes_changes_no_table(server):
    class Impatient(QgsProcessingFeedback):
        def isCanceled(self):
            return sum(tables(server).values()) > 3

    with pytest.raises(QgsProcessingException, match="cancelled"):
        Copy(points(6000))(Impatient(), POINTS=at(server, "marks"))
    assert tables(server) == {"marks": 3}


def add_special_columns(server, table):
    columns = (f"ADD {name} {kind} DEFAULT '{text}'" for name, (kind, text, _) in SPECIAL.items())
    server.sql(f"ALTER TABLE {table} {', '.join(columns)}")


def special_columns(server, table):
    cells = ", ".join(f"pg_typeof({name}), {name}::text" for name in SPECIAL)
    return sorted(server.sql(f"SELECT DISTINCT ({cells})::text FROM {table}"))


@pytest.fixture
def observations(server):
    """One row with every special value, and one with none."""
    server.sql(
        "CREATE TABLE obs (k int PRIMARY KEY, slope_distance numeric, zenith numeric);"
        "INSERT INTO obs VALUES (1, 100, 100), (2, 200, 100)"
    )
    add_special_columns(server, "obs")
    server.sql(f"UPDATE obs SET {', '.join(f'{name} = NULL' for name in SPECIAL)} WHERE k = 2")
    return at(server, "obs", "")


def test_special_columns_keep_their_types_on_the_server(run, server, observations):
    server.sql("ALTER TABLE obs ADD matrix int[] DEFAULT '{{1,2},{3,4}}'")
    run("reducedistances", OBSERVATIONS=observations, OUTPUT=at(server, "reduced"))
    assert special_columns(server, "reduced") == special_columns(server, "obs")
    assert server.sql("SELECT matrix[2][1] FROM reduced") == ["3", "3"]


def test_special_columns_of_a_part_or_with_unsaved_edits(server, observations):
    layer = QgsVectorLayer(observations.removeprefix("postgres://") + " sql=k = 1", "", "postgres")
    assert (read(layer)["x_jsonb"].tolist(), read(layer)["x_dates"][0]) == ([JSON], ["2024-02-01"])
    query = f'{server.address()} key=k table="(SELECT * FROM obs ORDER BY k DESC)"'
    table = read(QgsVectorLayer(query, "", "postgres"))
    assert dict(zip(table["k"], table["x_jsonb"])) == {1: JSON, 2: None}
    layer.startEditing()
    for name, value in (("x_jsonb", {"edited": 1}), ("x_ints", [7, 8])):
        layer.changeAttributeValue(1, layer.fields().indexOf(name), value)
    Copy()(INPUT=layer, POINTS=at(server, "t"))
    cells = server.sql("SELECT x_jsonb -> 'edited', x_ints[2], x_dates[1] FROM t")
    assert cells == ["1|8|2024-02-01"]


def test_json_and_lists_from_a_file_reach_the_server(server, tmp_path):
    row = {"type": "Feature", "geometry": None, "properties": {"j": JSON, "list": [1, 2]}}
    (tmp_path / "a.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [row]})
    )
    Copy()(INPUT=tmp_path / "a.geojson", POINTS=at(server, "t"))
    (text,) = server.sql("SELECT json_build_array(j::json, list::json) FROM t")
    assert json.loads(text) == [JSON, [1, 2]]


def plain(value, expected):
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    if isinstance(value, QByteArray):
        return "\\x" + value.data().hex()
    if isinstance(value, list):
        return [plain(x, None) if x or x in (0, "") else None for x in value]
    if isinstance(value, str) and isinstance(expected, (dict, list, float)):
        return json.loads(value)
    return value.replace("/", "-") if isinstance(value, str) else value


@pytest.mark.parametrize(
    "file",
    [None, "a.gpkg", "a.sqlite|layername=t", "a.shp", "a.csv", "a.geojson", "a.xlsx", "a.ods"],
)
def test_special_columns_reach_every_format(run, observations, tmp_path, file):
    output = tmp_path / file if file else "memory:"
    for _ in range(2):  # the second time, a table joins a file that exists
        layer = run("reducedistances", OBSERVATIONS=observations, OUTPUT=output)["OUTPUT"]
    full, empty = (QgsVectorLayer(layer) if file else layer).getFeatures()
    if file == "a.geojson":  # QGIS 3.22 reads no time zone from a file
        full["x_zoned"] = json.loads(output.read_text())["features"][0]["properties"]["x_zoned"]
        full["x_zoned"] = QDateTime.fromString(full["x_zoned"], Qt.DateFormat.ISODate)
    expected = {name: value for name, (_, _, value) in SPECIAL.items()}
    assert {name: plain(full[name], value) for name, value in expected.items()} == expected
    assert not any(empty[name] for name in SPECIAL)
    assert not isinstance(empty["x_bytes"], QByteArray) or empty["x_bytes"].isNull()


def test_special_columns_pass_through_every_algorithm(run, server):
    names = ("OBSERVATIONS", "STATIONS", "INSTRUMENTS")
    sample = run("sample", **{name: at(server, name.lower()) for name in names})
    for table in ("observations", "stations"):
        add_special_columns(server, table)
    server.sql(
        "CREATE TABLE phases (k int PRIMARY KEY, phase_1 float, phase_2 float, phase_3 float,"
        " approximate_distance float); INSERT INTO phases VALUES (1, 2.067, 0.115, 1.234, 1200)"
    )
    add_special_columns(server, "phases")
    observed, reduced = {"OBSERVATIONS": sample["OBSERVATIONS"]}, at(server, "t0")
    for number, (algorithm, output, inputs) in enumerate(
        [
            ("reducedistances", "OUTPUT", sample),
            ("refraction", "OUTPUT", sample),
            ("meansets", "OUTPUT", observed),
            ("meansets", "READINGS", observed),
            ("combinedistances", "MEASUREMENTS", {"OBSERVATIONS": reduced}),
            ("adjustnetwork", "POINTS", {**sample, "OBSERVATIONS": reduced}),
            ("reduceandadjust", "reduce:OUTPUT", sample),
            ("reduceandadjust", "adjust:POINTS", sample),
            ("scalefactor", "OUTPUT", {"INPUT": sample["STATIONS"]}),
            ("resolvephases", "OUTPUT", {"OBSERVATIONS": at(server, "phases", "")}),
        ]
    ):
        run(algorithm, **inputs, **{output: at(server, f"t{number}")})
        assert special_columns(server, f"t{number}") == special_columns(server, "phases"), algorithm


def test_a_background_run_reads_and_writes_the_server(server, observations):
    algorithm = QgsApplication.processingRegistry().algorithmById("edm:reducedistances")
    context, feedback, loop = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop()
    values = {"OBSERVATIONS": observations, "OUTPUT": at(server, "marks")}
    task = QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert tables(server) == {"obs": 2, "marks": 2}, feedback.textLog()
    assert special_columns(server, "marks") == special_columns(server, "obs")


def test_neither_the_log_nor_the_report_shows_the_password(run, log, server, tmp_path):
    names, report = ("OBSERVATIONS", "STATIONS", "INSTRUMENTS"), tmp_path / "a.html"
    inputs = run("sample", **{name: at(server, name.lower()) for name in names})
    log.lines.clear()  # Processing itself logs the addresses of the results
    run("reducedistances", **inputs, REPORT=report)
    assert "observations" in report.read_text()
    assert server.password not in log.text + report.read_text()


def test_a_table_and_its_partitions_count_as_one(server):
    server.sql(
        "CREATE TABLE parts (k int PRIMARY KEY, id text) PARTITION BY RANGE (k);"
        "CREATE TABLE low PARTITION OF parts FOR VALUES FROM (0) TO (10);"
        "INSERT INTO parts VALUES (1, 'A')"
    )
    for source, output in (("parts", "low"), ("low", "parts")):
        with pytest.raises(QgsProcessingException, match="POINTS would overwrite INPUT"):
            Copy()(INPUT=at(server, source, ""), POINTS=at(server, output, ""))
    assert tables(server) == {"marks": 3, "parts": 1, "low": 1}
    server.sql("DROP TABLE parts")
