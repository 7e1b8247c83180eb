"""`edm:adjustnetwork` in the toolbox."""

from typing import Any

from ...edm_plugin.algorithms.adjust_network import FORM
from ...edm_plugin.language import tr_later
from .. import handover
from ..algorithm import Algorithm
from ..run import Run


class AdjustNetwork(Algorithm):
    form = FORM
    title = tr_later("Adjust network")
    help_text = tr_later(
        "Adjusts a levelling, plane or spatial network by least squares, and tests every "
        "observation.\n"
        "Observations have a row per sighting: station, target, and any of direction, "
        "zenith, azimuth, angle, height_difference, a reduced distance (such as "
        "slope_distance or grid_distance) or a vector (d_east, d_north, d_height). Raw "
        "distances go through “Reduce distances” first.\n"
        "Stations are a point layer, or a table with id, east, north and height. The role "
        "of a point is fixed, free, datum or weighted; with no control point the network is "
        "free. New points need no coordinates.\n"
        "A standard deviation comes from the row, else from its instrument, else from the "
        "values here. σ₀ is 1 when they are right. Residuals are adjusted minus observed."
    )

    def call(self, run: Run, **arguments: Any) -> Any:
        adjustment = super().call(run, **arguments)
        handover.offer(run, arguments, adjustment)
        return adjustment


ALGORITHM = AdjustNetwork
