"""`edm:reduceandadjust` in the toolbox."""

from ...edm_plugin.language import tr_later
from ..shipped_model import ShippedModel


class ReduceAndAdjust(ShippedModel):
    title = tr_later("Reduce and adjust")
    help_text = tr_later(
        "Runs “Reduce distances” and then “Adjust network”: from raw distances to adjusted "
        "points, residuals, ellipses and a report.\n"
        "The columns must have their documented names. For more settings, run the two "
        "algorithms one after the other, or open a copy of this model in the model designer."
    )

    def name(self) -> str:
        return "reduceandadjust"


ALGORITHM = ReduceAndAdjust
