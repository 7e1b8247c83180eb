"""The adjustment from start to end."""

from __future__ import annotations

from ..errors import NetworkError
from ..feedback import Feedback
from ..language import tr
from ..report.record import named_inputs
from ..tables.table import Table
from .diagnosis.input_mistakes import recognise_input_mistakes
from .diagnosis.trial import Inputs, Trial
from .estimation.iteration import NoConvergence
from .quality.reweighting import reweight
from .results.adjustment import Adjustment
from .results.outcome import Outcome
from .results.summary import log_summary
from .settings import AdjustmentSettings


def adjust_network(
    observations: Table,
    stations: Table | None = None,
    instruments: Table | None = None,
    correlations: Table | None = None,
    settings: AdjustmentSettings | None = None,
    feedback: Feedback | None = None,
) -> Adjustment:
    """Adjust a network by least squares. The tables are those of `edm:adjustnetwork`."""
    settings, feedback = settings or AdjustmentSettings(), feedback or Feedback()
    trial = Trial(Inputs(observations, stations, instruments, correlations, settings), feedback)
    recognise_input_mistakes(trial, trial.solve(), feedback)
    try:
        fit, cofactors = reweight(trial.solver, trial.finish())
    except NoConvergence:
        raise NetworkError(
            tr(
                "The iteration stops converging once the weights are changed. Adjust with "
                "OUTLIERS set to flag only, and disable the suspect observations by hand."
            )
        ) from None
    outcome = Outcome(fit, feedback, cofactors)
    log_summary(outcome)
    return Adjustment(outcome, named_inputs(observations, stations, instruments, correlations))
