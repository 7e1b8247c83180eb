"""A file's axes, sense of rotation and parameters."""

from __future__ import annotations

from dataclasses import dataclass

from ...language import tr
from ...survey.settings import Precision
from ..xml_file import Element

_COMPASS = {"e": ("east", 1), "w": ("east", -1), "n": ("north", 1), "s": ("north", -1)}
_AXES = {word: word for word in ("ne", "sw", "es", "wn", "en", "nw", "se", "ws")}
_SENSES = {"left-handed": 1, "right-handed": -1}
_PRECISIONS = {"aposteriori": Precision.ESTIMATED, "apriori": Precision.A_PRIORI}


@dataclass
class Conventions:
    """The defaults are Gama's."""

    axes: dict[str, tuple[str, int]]  # for x, y and z: our axis, and the sign
    clockwise: int  # 1, or -1 for angles that run the other way
    sigma_apr: float = 10.0
    confidence: float = 0.95
    precision: Precision = Precision.ESTIMATED
    curved: bool = False

    def update(self, parameters: Element) -> None:
        self.sigma_apr = positive(parameters, "sigma-apr", self.sigma_apr)
        self.confidence = parameters.number("conf-pr", self.confidence)
        if not 0 < self.confidence < 1:
            raise parameters.wrong("conf-pr", tr("Give a probability like 0.95."))
        self.precision = parameters.choice("sigma-act", _PRECISIONS, self.precision)
        self.curved |= bool(parameters.get("latitude") or parameters.get("ellipsoid"))


def read_conventions(network: Element) -> Conventions:
    x, y = (_COMPASS[letter] for letter in network.choice("axes-xy", _AXES, "ne"))
    conventions = Conventions(
        {"x": x, "y": y, "z": ("height", 1)}, network.choice("angles", _SENSES, 1)
    )
    for parameters in network.all("parameters"):
        conventions.update(parameters)
    return conventions


def positive(element: Element, name: str, default: float | None = None) -> float:
    value = element.number(name, default)
    if value <= 0:
        raise element.wrong(name, tr("Give a value greater than zero."))
    return value
