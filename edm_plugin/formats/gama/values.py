"""One observation element as a row of our table, and the measured values in it."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...language import tr
from ..row_tables import Row
from ..xml_file import Element, decimal
from .conventions import Conventions, positive
from .grammar import point_id
from .points import coordinate, given_axes

_CC, _ARC_SECOND = 0.1, 1 / 3.24  # in mgon
_SEXAGESIMAL = re.compile(r"([+-]?)(\d{1,9})-(\d{1,9})-(\d{1,9}(?:\.\d*)?)")
# For each element our column, and the attribute that holds its default standard deviation.
_ANGLES = {
    "direction": ("direction", "direction-stdev"),
    "angle": ("angle", "angle-stdev"),
    "azimuth": ("azimuth", "azimuth-stdev"),
    "z-angle": ("zenith", "zenith-angle-stdev"),
}
# Gama's horizontal distance lies in the plane of the coordinates, whatever the heights.
_DISTANCES = {"distance": "grid_distance", "s-distance": "slope_distance"}


class Value(NamedTuple):
    """What a covariance matrix has to know of a measured value."""

    row: Row
    kind: str
    sd: float  # in the file's unit; NaN where neither the element nor a default gives it
    unit: float = 1.0  # mm or mgon in the file's unit
    sign: int = 1  # -1 if we count the value the other way

    @property
    def sd_column(self) -> str:
        observed = self.kind in ("east", "north", "height")
        return f"sd_observed_{self.kind}" if observed else f"sd_{self.kind}"


class Section:
    """A <points-observations>, which has its own default standard deviations."""

    def __init__(self, element: Element, conventions: Conventions) -> None:
        self._conventions = conventions
        self._angle_sd = {tag: element.number(name, math.nan) for tag, (_, name) in _ANGLES.items()}
        terms = [decimal(word) for word in element.get("distance-stdev").split()]
        if len(terms) > 3 or any(map(math.isnan, terms)):
            remedy = tr("Give one to three numbers: a, b and c of a + b·D^c, in mm with D in km.")
            raise element.wrong("distance-stdev", remedy)
        self._distance_sd = terms + [math.nan, 0.0, 1.0][len(terms) :]

    def values(self, element: Element, group: Element) -> list[Value]:
        """They share one row, and come in the order of the covariance matrix."""
        row: Row = {"line": element.line, "extern": element.get("extern") or group.get("extern")}
        if element.tag == "point":
            row["station"] = point_id(element, "id")
            if not given_axes(element):
                raise element.error(tr("this point observes nothing. Give x and y, or z."))
            return self._components(element, row, given_axes(element))
        row.update(_ends(element, group))
        if element.tag == "dh":
            return [self._height_difference(element, row)]
        if element.tag == "vec":
            return self._components(element, row, "xyz")
        row["instrument_height"] = coordinate(element, "from_dh", group.number("from_dh", math.nan))
        target_height = "fs_dh" if element.tag == "angle" else "to_dh"
        row["target_height"] = coordinate(element, target_height, math.nan)
        return [(self._angle if element.tag in _ANGLES else self._distance)(element, row)]

    def _angle(self, element: Element, row: Row) -> Value:
        column = _ANGLES[element.tag][0]
        gon, unit = _gon(element)
        if column == "zenith" and not 0 <= gon <= 400:
            raise element.wrong("val", tr("Give the angle from the zenith, from 0 to 400 gon."))
        sign = 1 if column == "zenith" else self._conventions.clockwise
        row[column] = (sign * gon) % 400
        return Value(row, column, element.number("stdev", self._angle_sd[element.tag]), unit, sign)

    def _distance(self, element: Element, row: Row) -> Value:
        length = row[_DISTANCES[element.tag]] = positive(element, "val")
        a, b, c = self._distance_sd
        try:
            default = a + b * (length / 1000) ** c
        except (OverflowError, ZeroDivisionError):
            default = math.nan
        return Value(row, "distance", element.number("stdev", default))

    def _height_difference(self, element: Element, row: Row) -> Value:
        row["height_difference"] = coordinate(element, "val")
        kilometres = coordinate(element, "dist", math.nan)
        if kilometres < 0:
            raise element.wrong("dist", tr("Give the length that was levelled, in km."))
        row["levelling_length"] = kilometres * 1000
        default = self._conventions.sigma_apr * math.sqrt(kilometres)
        return Value(row, "height_difference", element.number("stdev", default))

    def _components(self, element: Element, row: Row, names: str) -> list[Value]:
        values, vector = [], element.tag == "vec"
        for name in names:
            axis, sign = self._conventions.axes[name]
            value = sign * coordinate(element, f"d{name}" if vector else name) + 0.0
            row[f"d_{axis}" if vector else f"observed_{axis}"] = value
            values.append(Value(row, f"d_{axis}" if vector else axis, math.nan, sign=sign))
        return values


def _ends(element: Element, group: Element) -> dict[str, str]:
    if element.tag == "direction":
        station = point_id(group, "from")
        if point_id(element, "from", station) != station:
            raise element.wrong("from", tr("Give each station's directions their own <obs>."))
    else:
        station = point_id(element, "from", group.get("from"))
    if element.tag != "angle":
        ends = {"station": station, "target": point_id(element, "to")}
    else:  # "to" and "rs" are the former names of "bs" and "fs"
        ends = {
            "station": station,
            "backsight": point_id(element, "bs", element.get("to")),
            "target": point_id(element, "fs", element.get("rs")),
        }
    if len(set(ends.values())) < len(ends):
        problem = tr("<{tag}> names the same point twice. Correct one of the ids.")
        raise element.error(problem.format(tag=element.tag))
    return ends


def _gon(element: Element) -> tuple[float, float]:
    """The angle, and the unit of its standard deviation, which follows how it is written."""
    text = element.require("val")
    parts = _SEXAGESIMAL.fullmatch(text)
    if parts and int(parts[3]) < 60 and float(parts[4]) <= 60:
        degrees = int(parts[2]) + int(parts[3]) / 60 + float(parts[4]) / 3600
        return (-degrees if parts[1] == "-" else degrees) / 0.9, _ARC_SECOND
    gon = decimal(text)
    if not abs(gon) <= 800:
        raise element.wrong("val", tr("Write gon like 63.9347, or degrees like 57-32-28.4."))
    return gon, _CC
