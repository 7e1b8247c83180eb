"""The <point> elements: coordinates, and which of them are fixed or adjusted."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...language import tr
from ..xml_file import Element
from .conventions import Conventions
from .grammar import point_id

# The roles of the position and of the height. Capitals mark Gama's constrained coordinates.
_ADJUSTED = {
    "xy": ("free", ""), "XY": ("datum", ""), "z": ("", "free"), "Z": ("", "datum"),
    "xyz": ("free", "free"), "XYZ": ("datum", "datum"),
    "XYz": ("datum", "free"), "xyZ": ("free", "datum"),
}  # fmt: skip
_FIXED = {
    word: (position and "fixed", height and "fixed")
    for word, (position, height) in _ADJUSTED.items()
}


@dataclass
class Point:
    """All that the file says of one id. A role is empty where it gives no status."""

    line: int
    coordinates: dict[str, float] = field(default_factory=dict)
    role: str = ""
    height_role: str = ""
    redefined: bool = False


def read_points(network: Element, conventions: Conventions) -> dict[str, Point]:
    """A later element adds to an earlier one of the same id, or overrides it."""
    points: dict[str, Point] = {}
    for element in network.walk():
        if element.tag != "point":
            continue
        point = points.setdefault(point_id(element, "id"), Point(element.line))
        for name in given_axes(element):
            axis, sign = conventions.axes[name]
            value = sign * coordinate(element, name) + 0.0
            point.redefined |= point.coordinates.get(axis, value) != value
            point.coordinates[axis] = value
        for name, meanings in (("adj", _ADJUSTED), ("fix", _FIXED)):
            role, height_role = element.choice(name, meanings, ("", ""))
            point.role, point.height_role = role or point.role, height_role or point.height_role
    return points


def given_axes(element: Element) -> str:
    """Which of x, y and z a <point> gives."""
    return ("xy" if element.get("x") or element.get("y") else "") + (element.get("z") and "z")


def coordinate(element: Element, name: str, default: float | None = None) -> float:
    value = element.number(name, default)
    if abs(value) > 1e8:
        raise element.wrong(name, tr("It is longer than the equator; give it in metres."))
    return value
