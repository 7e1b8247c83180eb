"""An option is checked by its one declaration, whichever way it comes in."""

import math
import re
from importlib import import_module
from pathlib import Path

import geopandas as gpd
import numpy as np
import pytest
from shapely.geometry import LineString, Point

import edm_plugin as edm
from edm_plugin import options

ROOT = Path(__file__).resolve().parents[2]
FORMS = {
    name: import_module(f"edm_plugin.algorithms.{name}").FORM
    for name in edm.__all__
    if (ROOT / "edm_plugin/algorithms" / f"{name}.py").exists()
}


def refused_values(option):
    yield from (object(), {})
    if isinstance(option, options.Number):
        yield from (math.nan, math.inf, "1", True)
        for limit, away in ((option.least, -math.inf), (option.most, math.inf)):
            if math.isfinite(limit):
                yield limit if option.strictly else np.nextafter(limit, away)
    elif isinstance(option, (options.Choice, options.Choices)):
        yield from (-1, len(option.labels), 0.5, "0", True)


@pytest.mark.parametrize("name", FORMS)
def test_a_bad_value_is_refused_by_its_name_before_anything_is_read(name):
    form = FORMS[name]
    for key, option in form.options.items():
        assert f"\n  {key}=" in getattr(edm, name).__doc__
        for value in refused_values(option):
            with pytest.raises(edm.InputError, match=f"^{key} is .* but must be"):
                getattr(edm, name)("no such file", **{key: value})
            with pytest.raises(edm.InputError, match=f"^{key.upper()} is .* but must be"):
                form.settings.of({key: value})


@pytest.mark.parametrize("name", FORMS)
def test_each_choice_has_its_label(name):
    for option in FORMS[name].options.values():
        if isinstance(option, options.Choice):
            assert list(type(option.default)) == list(range(len(option.labels)))


@pytest.mark.parametrize("name", ["reduce_distances", "mean_sets", "adjust_network", "preanalysis"])
def test_refraction_has_the_same_limits_everywhere(name):
    with pytest.raises(edm.InputError, match="refraction is 130, but must be between -20 and 20"):
        getattr(edm, name)({}, refraction=130)


@pytest.mark.parametrize("lengths", ["10; 9.5", "10, 9.5", [10, 9.5], np.array([10, 9.5])])
def test_unit_lengths_as_text_or_as_a_list(lengths):
    readings = {"phase_1": [4.567], "phase_2": [9.067], "approximate_distance": [1234]}
    found = edm.resolve_phases(readings, unit_lengths=lengths, tolerance=50)
    assert found.output["measured_distance"] == pytest.approx([1234.567])


def test_a_file_is_asked_for_by_its_path():
    with pytest.raises(edm.InputError, match=r"input is .* but must be the path of a file"):
        edm.import_fieldbook({"station": ["A"]})


def test_drawn_sights_are_planned_like_named_ones():
    places = {"A": (2600000, 1200000), "B": (2600400, 1200000), "C": (2600200, 1200300)}
    points = gpd.GeoDataFrame(
        {"id": list(places)}, geometry=list(map(Point, places.values())), crs=2056
    )
    drawn = gpd.GeoDataFrame(geometry=[LineString([places[name] for name in "ABBCA"])], crs=2056)
    named = edm.preanalysis({"station": list("ABC"), "target": list("BCA")}, points, both_ways=True)
    result = edm.preanalysis(drawn, points, both_ways=True)
    assert result.degrees_of_freedom == named.degrees_of_freedom == 6
    assert result.points["semi_major"] == pytest.approx(named.points["semi_major"])
    with pytest.raises(edm.InputError, match="differ in their CRS"):
        edm.preanalysis(drawn.to_crs(21781), points)


@pytest.mark.filterwarnings("ignore::edm_plugin.EdmWarning")
def test_a_script_that_builds_reports_from_the_modules_keeps_working():
    from edm_plugin import sample
    from edm_plugin.adjustment.adjust import adjust_network
    from edm_plugin.feedback import Feedback
    from edm_plugin.reduction.reduce import reduce_distances
    from edm_plugin.report.reduction import reduction_report

    tables, log = (sample.observations(), sample.stations(), sample.instruments()), Feedback()
    reduced = reduce_distances(*tables, feedback=log)
    ours = edm.reduce_distances(*tables)
    for by_modules, by_api in (
        (reduction_report(reduced, *tables, feedback=log), ours.report()),
        (
            adjust_network(reduced, *tables[1:]).report(),
            edm.adjust_network(ours, *tables[1:]).report(),
        ),
    ):
        cells = [re.findall("<td.*?</td>", text) for text in (by_modules, by_api)]
        assert len(cells[0]) > 1000 and cells[0] == cells[1]
