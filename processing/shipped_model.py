"""A `.model3` file of the plugin, offered in the toolbox like any algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingModelAlgorithm, QgsProcessingMultiStepFeedback

from ..edm_plugin.algorithms.form import Form
from ..edm_plugin.language import tr
from .algorithm import Runnable
from .inputs.snapshots import snapshots
from .locations import as_text
from .run import Run

FOLDER = Path(__file__).parent / "models"
_TEMPORARY = QgsProcessing.TEMPORARY_OUTPUT


class ShippedModel(Runnable, QgsProcessingModelAlgorithm):
    """A subclass gives its `name`, which is also its file's, its title and its help.

    The file's labels are English; they are the algorithms' own, and are translated with them.
    """

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(FOLDER / f"{self.name()}.model3"))
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))
            if definition.type() == "enum":
                definition.setOptions([tr(option) for option in definition.options()])

    def forms(self) -> list[Form]:
        return [step.algorithm().form for step in self.childAlgorithms().values()]

    def style_for(self, output: str) -> str:
        step, _, name = output.partition(":")
        return str(self.childAlgorithm(step).algorithm().style_for(name))

    def execute(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """Chain the steps in memory, and then write the outputs of all of them, or none.

        QGIS's own runner would have written an early step's outputs before a later step fails.
        """
        whole = Run(self, parameters, context, feedback)
        steps = sorted(self.childAlgorithms(), key=lambda s: len(self.dependsOnChildAlgorithms(s)))
        # Where a step puts what a later one reads. None stands for a layer that nobody keeps.
        passed = {
            output: parameters.get(output) if _in_memory(parameters.get(output), context) else None
            for step in steps
            for output in self._links(step).values()
        }
        progress = QgsProcessingMultiStepFeedback(len(steps), feedback)
        made: dict[str, Any] = {}
        results, given, finished = {}, {}, []
        for number, step in enumerate(steps):
            algorithm = self.childAlgorithm(step).algorithm().create()
            progress.setCurrentStep(number)
            progress.setProgressText(algorithm.displayName())
            whole.feedback.check()
            values = self._values(step, parameters)
            values.update({name: made[output] for name, output in self._links(step).items()})
            values.update({n: x or _TEMPORARY for n, x in _of_step(step, passed).items()})
            given[step] = {name: getattr(x, "layer_id", x) for name, x in values.items()}
            run = Run(algorithm, snapshots(algorithm, values, context), context, progress)
            computed = algorithm.compute(run)
            finished.append((step, run, run.when_written))
            run.when_written = []
            results.update({f"{step}:{name}": value for name, value in computed.items()})
            made.update({f"{step}:{name}": value for name, value in run.write(computed).items()})
        offered = [output.name() for output in self.destinationParameterDefinitions()]
        saved = whole.write({name: results[name] for name in offered if not passed.get(name)})
        made.update(saved)
        for step, run, actions in finished:
            run.copies = {name: saved[x] for name, x in self._links(step).items() if x in saved}
            for action in actions:
                action(run, _of_step(step, made))
        by_step = {step: _of_step(step, made) for step in steps}
        outputs = {name: made.get(name) for name in offered}
        return {**outputs, "CHILD_INPUTS": given, "CHILD_RESULTS": by_step}

    def _values(self, step: str, parameters: dict[str, Any]) -> dict[str, Any]:
        """The step's parameters that are the model's own, or are set in its file."""
        return {
            name: parameters.get(x.parameterName()) if x.parameterName() else x.staticValue()
            for name, (x,) in self.childAlgorithm(step).parameterSources().items()
        }

    def _links(self, step: str) -> dict[str, str]:
        """The step's parameters that an earlier step feeds, each with its “step:OUTPUT”."""
        return {
            name: f"{source.outputChildId()}:{source.outputName()}"
            for name, (source,) in self.childAlgorithm(step).parameterSources().items()
            if source.outputChildId()
        }


def _of_step(step: str, outputs: dict[str, Any]) -> dict[str, Any]:
    """Those named “step:OUTPUT”, by the names that the step's algorithm gives them."""
    return {n.partition(":")[2]: x for n, x in outputs.items() if n.startswith(f"{step}:")}


def _in_memory(destination: Any, context: Any) -> bool:
    return as_text(destination, context).startswith(("memory:", _TEMPORARY))
