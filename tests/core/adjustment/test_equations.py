"""Every kind of observation's derivatives against finite differences."""

import numpy as np
import pytest

from edm_plugin.adjustment.equations.model import Model
from edm_plugin.adjustment.equations.unknowns import Unknowns
from edm_plugin.adjustment.network import Estimate
from edm_plugin.adjustment.reading.observations import read_network
from edm_plugin.adjustment.settings import AdjustmentSettings, Dimension
from edm_plugin.feedback import Feedback
from edm_plugin.geodesy.projection import Projection
from edm_plugin.kinds import IS_ANGULAR, IS_BEARING, Kind
from edm_plugin.tables.table import Table

PLACES = {
    None: (0, 0),
    "EPSG:2056": (2_760_000, 1_200_000),
    "EPSG:2263": (1_000_000, 200_000),  # US survey feet
    "EPSG:2065": (1_050_000, 700_000),  # axes south and west
    "EPSG:3857": (1_000_000, 6_000_000),  # not conformal on the ellipsoid
}
COLUMNS = [kind.column for kind in Kind if kind.column == kind.name.lower()]


def network_with_every_kind(crs, dimension):
    rng = np.random.default_rng(1)
    positions = PLACES[crs] + rng.uniform(-4000, 4000, (3, 2))
    stations = {"id": list("ABC"), "east": positions[:, 0], "north": positions[:, 1]}
    stations.update(
        height=rng.uniform(300, 2000, 3), xi=rng.normal(0, 10, 3), eta=rng.normal(0, 10, 3)
    )
    rows = [{column: 90.0} for column in COLUMNS] + [{"slope_distance": 5000.0, "zenith": 90.0}]
    columns = {column: [row.get(column) for row in rows] for column in COLUMNS}
    same = {"station": "B", "target": "A", "backsight": "C", "instrument_height": 1.6}
    same.update({f"sd_observed_{axis}": 1 for axis in ("east", "north", "height")}, target_height=2)
    columns.update({name: [value] * len(rows) for name, value in same.items()})
    extras = {f"estimate_{name}": True for name in ("scale", "constant", "refraction")}
    settings = AdjustmentSettings(crs=crs, dimension=dimension, plane_height=500, **extras)
    return read_network(Table(columns), Table(stations), None, None, settings, Feedback())


@pytest.mark.parametrize("dimension", [Dimension.HEIGHTS, Dimension.PLANE, Dimension.SPATIAL])
@pytest.mark.parametrize("crs", PLACES)
def test_derivatives(crs, dimension):
    network = network_with_every_kind(crs, dimension)
    model = Model(network, np.flatnonzero(network.observations.used), Feedback())
    unknowns, estimate = Unknowns(network), Estimate.starting_at(network, network.points.given)
    design = model.linearise(estimate, unknowns)[1].toarray()
    kind = model.observations.kind
    for column in range(unknowns.count):
        size = 0.1 if column < unknowns.coordinate_count else 1e-4
        step = np.eye(unknowns.count)[column] * size
        ahead, behind = (model.misclosures(unknowns.moved(estimate, s * step)) for s in (1, -1))
        difference = (ahead - behind) / (2 * size)
        # By design, heights enter these kinds' values but not their gradients.
        rough = IS_BEARING[kind] | (kind == Kind.HORIZONTAL_DISTANCE)
        checked = ~(rough & (column in unknowns.of_points[:, 2]))
        lever = np.where(IS_ANGULAR[kind], 4000, 1)
        np.testing.assert_allclose(
            (design[:, column] * lever)[checked], (difference * lever)[checked], 1e-6, 2e-6
        )


@pytest.mark.parametrize("crs", [crs for crs in PLACES if crs])
def test_unproject_inverts_project(crs):
    projection = Projection(crs)
    positions = (
        PLACES[crs] + np.random.default_rng(0).uniform(-5e4, 5e4, (20, 2))
    ) * projection.unit
    again = projection.project(projection.unproject(positions))
    np.testing.assert_allclose(again, positions, rtol=0, atol=2e-7)
