"""The stations with more columns, fit to be the adjustment's stations."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Array
from ..geodesy.units import Units
from ..survey.stations import Stations
from ..tables.geometry import Geometry
from ..tables.table import Table


def extended(stations: Stations, added: Mapping[str, Array], units: Units) -> Table:
    """Chosen columns take their documented names, and a Z, which outputs lack, becomes `height`."""
    table = stations.table
    kept = {column: table[table.find(column) or column] for column in table.headers}
    if (np.isnan(table.numbers("height")) & ~np.isnan(stations.heights)).any():
        kept["height"] = stations.heights / units.length.metres
    placed = not np.isnan(stations.positions).all()
    geometry = Geometry.points(stations.positions / stations.unit) if placed else None
    return table.with_columns({**kept, **added}, geometry, stations.crs)
