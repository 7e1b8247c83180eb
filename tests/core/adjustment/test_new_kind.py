"""A new kind of observation takes three source files, and all else follows from its record."""

import importlib
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest

import edm_plugin
from support.networks import changed, coordinates, table
from support.new_kinds import OBSERVATIONS, STATIONS, add_kinds

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
SOURCE = Path(edm_plugin.__file__).parent


@pytest.fixture(scope="module")
def edm(tmp_path_factory):
    """The public API of the changed copy."""
    package = tmp_path_factory.mktemp("source") / "with_offsets"
    shutil.copytree(SOURCE, package, ignore=shutil.ignore_patterns("__pycache__"))
    add_kinds(package)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(package.parent)
        yield importlib.import_module(package.name)
    for name in [name for name in sys.modules if name.split(".")[0] == package.name]:
        del sys.modules[name]


def adjust(edm, observations, **options):
    return edm.adjust_network(observations.columns, table(STATIONS).columns, **options)


def test_three_files_differ(edm):
    copy = Path(edm.__file__).parent
    before, after = (
        {(path.relative_to(root), path.read_bytes()) for path in root.rglob("*.py")}
        for root in (SOURCE, copy)
    )
    assert sorted(path.name for path, _ in after - before) == ["kinds.py", "model.py", "offsets.py"]


def test_it_is_found_by_its_alias_and_adjusted(edm):
    result = adjust(edm, table(OBSERVATIONS))
    np.testing.assert_allclose(coordinates(result.points, ["P"]), [[30, 40]], rtol=0, atol=1e-6)
    assert (result.degrees_of_freedom, result.sigma0) == (1, pytest.approx(np.sqrt(2)))
    residuals = result.residuals
    assert residuals["kind"].tolist() == ["offset", "offset", "offset", "distance"]
    assert residuals["backsight"].tolist() == ["B", "A", "B", ""]
    assert residuals["status"].tolist() == ["ok", "ok", "disabled", "ok"]
    assert residuals["residual"] == pytest.approx([-2, -2, -1000, 0], abs=1e-4)
    assert residuals["redundancy"][:2] == pytest.approx([0.5, 0.5])
    assert result.components["kind"].tolist() == ["distance", "offset"]
    report = result.report()
    assert "Rectangular offsets" in report and "Taped distances" in report and "-29.9980" in report


@pytest.mark.parametrize(("header", "options"), [("offset", {}), ("y", {"offset_field": "y"})])
def test_its_column_and_field_option(edm, header, options):
    given = table(OBSERVATIONS)
    result = adjust(edm, changed(given, Ordinate=None, **{header: given["Ordinate"]}), **options)
    assert result.residuals["residual"] == pytest.approx([-2, -2, -1000, 0], abs=1e-4)


def test_its_default_weight_and_its_unit(edm):
    in_feet = {c: table(OBSERVATIONS).numbers(c) / 0.3048 for c in ("Ordinate", "Bandmaß")}
    observations = changed(table(OBSERVATIONS), sd_offset=None, **in_feet)
    result = adjust(edm, observations, sd_vector=4, length_unit=1)
    assert result.sigma0 == pytest.approx(np.sqrt(0.5))
    assert result.residuals["adjusted"][0] == pytest.approx(30 / 0.3048)


def test_a_row_still_gives_one_distance(edm):
    result = adjust(edm, changed(table(OBSERVATIONS), grid_distance=[np.nan, np.nan, 50.001]))
    distances = result.residuals["kind"] == "distance"
    assert result.residuals["observed"][distances].tolist() == [50.001]


def test_its_bad_rows_are_refused(edm):
    with pytest.raises(edm.InputError, match=r"backsight.*not named"):
        adjust(edm, changed(table(OBSERVATIONS), backsight=["B", "", "B"]))
