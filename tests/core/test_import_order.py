"""Imports point down the list in docs/architecture.md, and no modules import each other."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Released scripts call `Adjustment.report()`, so this one import points up.
UPWARDS = {("edm_plugin/adjustment/results/adjustment.py", "edm_plugin/report/adjustment.py")}


def module_file(path):
    return next((f for f in (path / "__init__.py", path.with_suffix(".py")) if f.is_file()), None)


def imports(file):
    """The files of the plugin and the libraries that a file imports, in functions too."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module
        elif isinstance(node, ast.ImportFrom):
            base = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                yield module_file(base / alias.name) or module_file(base)


FILES = [ROOT / "plugin.py"]
FILES += [f for part in ("gui", "processing", "edm_plugin") for f in (ROOT / part).rglob("*.py")]
FACADE = ROOT / "edm_plugin/__init__.py"  # loads the public names on first use
GRAPH = {
    file.relative_to(ROOT).as_posix(): {
        other.relative_to(ROOT).as_posix()
        for other in imports(file)
        if isinstance(other, Path) and other != FACADE
    }
    for file in FILES
    if file != FACADE
}


def listed(heading):
    """The names in the first column of the table under a heading, row by row."""
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    table = re.search(rf"^#+ {heading}\n.*?((^\|[^\n]*\n)+)", page, re.DOTALL | re.MULTILINE)[1]
    return [re.findall(r"`(.*?)`", row.split("|")[1]) for row in table.splitlines()[2:]]


def against_the_order(rows, folder=""):
    """Files that no row covers, and imports that do not point to a later row or stay in a part."""
    places = {folder + name: row for row, names in enumerate(rows) for name in names}
    assert [name for name in places if not (ROOT / name).exists()] == []

    def part(file):
        return max((name for name in places if file.startswith(name)), key=len, default=None)

    inside = [file for file in GRAPH if file.startswith(folder) and GRAPH[file]]
    assert [file for file in inside if part(file) is None] == []
    return {
        (file, other)
        for file in inside
        for other in GRAPH[file]
        if part(other) not in (None, part(file)) and places[part(other)] <= places[part(file)]
    }


def test_imports_point_down():
    rows = listed("Plugin") + [[f"edm_plugin/{x}" for x in row] for row in listed("Core")]
    assert against_the_order(rows) == UPWARDS


def test_imports_point_down_within_the_adjustment():
    assert against_the_order(listed("An adjustment"), "edm_plugin/adjustment/") == set()


def test_no_modules_import_each_other():
    assert len(list(TopologicalSorter(GRAPH).static_order())) == len(GRAPH) > 200


def test_the_core_never_imports_qgis():
    core = (name for f in FILES if "edm_plugin" in f.relative_to(ROOT).parts for name in imports(f))
    libraries = {name.split(".")[0] for name in core if isinstance(name, str)}
    assert "numpy" in libraries and not libraries & {"qgis", "osgeo", "PyQt5", "PyQt6"}
