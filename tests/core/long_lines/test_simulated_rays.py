"""The coefficient of refraction of rays that are simulated without the plugin."""

import pytest

import edm_plugin as edm
from support.earth import Star

pytestmark = pytest.mark.filterwarnings("ignore::edm_plugin.api.EdmWarning")


@pytest.mark.parametrize("crs", [None, "EPSG:2056"])
@pytest.mark.parametrize(
    ("kind", "deflection"),
    [("slope", 10), ("mark", 0), ("horizontal", 10), ("ellipsoid", 10), ("grid", 10)],
)
def test_one_way_refraction_from_every_distance(kind, deflection, crs):
    star = Star(crs, deflection=deflection)
    sightings = star.sightings("zenith", f"{kind}_distance", refraction=0.4)
    found = edm.refraction(sightings, star.stations(), crs=crs)
    # A mark distance is raised to the sight only to first order, which costs 0.01 mm of height.
    assert found["k_one_way"] == pytest.approx(0.4, abs=2e-4 if kind == "mark" else 5e-5)
