"""Trimble JobXML, after Trimble's “Job XML Schema Definition Version 5.64”.

Its values are in decimal degrees, metres, °C and hPa, whatever the job displays. Distances hold no
prism constant, and no atmospheric correction unless the atmosphere record says so.
"""

from __future__ import annotations

import math
import re

from ...geodesy.units import DEGREE, PPM
from ...language import tr
from ..xml_file import Element, read_xml
from .book import Book, CorruptRecord, Row, number
from .circle import note_offset, note_scale, note_unread, tie_to_backsight
from .xml_values import child, day, is_true, text_of

SAME_PRESSURE = 1.0  # hPa, about 0.3 ppm
SAME_TEMPERATURE = 0.3  # °C, likewise

SIGNATURE = re.compile(r"<(\w{1,40}:)?JOBFile[\s>]")
_OFFSETS = {
    "AngleOffset", "HorizontalAngleOffset", "VerticalAngleOffset", "DistanceOffset",
    "DualPrismOffset", "CircularObject", "RemoteObject",
}  # fmt: skip
_UNREAD = ("MTA", "LevelData", "ReducedLevelData", "LaserOffset", "Polar", "ECEFDeltas")
_FACES = {"Face1": 1, "Face2": 2}


def read(text: str, book: Book) -> None:
    """The file is read again, so that the encoding which it declares counts."""
    root = read_xml(book.path, book.feedback)
    records = child(root, "FieldBook").children
    reader = _Reader(book, records)
    for index, record in enumerate([*records, *child(root, "Reductions").all("Point")]):
        if index % 1024 == 0:
            book.feedback.progress(0.8 * min(index / (len(records) + 1), 1))
        with book.reading(record.line):
            reader.read_record(record)
    reader.close_set()


def _number(element: Element, tag: str) -> float:
    return number(text_of(element, tag))


class _Reader:
    def __init__(self, book: Book, records: list[Element]) -> None:
        self.book = book
        self.by_id = {(record.tag, record.get("ID")): record for record in records}
        self.latest: dict[str, Element] = {}
        self.nothing = Element("", {}, book.path.name, 0)
        self.station = self.bearing = self.nothing
        self.oriented: list[Row] = []

    def read_record(self, record: Element) -> None:
        self.latest[record.tag] = record
        if record.tag == "StationRecord":
            self.latest.pop("AtmosphereRecord", None)
            self.latest.pop("BackBearingRecord", None)
            note_scale(self.book, record.line, _number(record, "ScaleFactor"))
        elif record.tag == "CorrectionsRecord":
            if text_of(record, "GridOrientation") not in ("", "IncreasingNorthEast"):
                message = tr(
                    "The job's coordinates do not increase to north and east. They were taken as "
                    "they are: give the job's CRS, or turn their signs."
                )
                self.book.remark(record.line, message)
        elif record.tag in ("PointRecord", "Point"):
            if record.all("Circle"):
                self._sighting(record)
            if not is_true(text_of(record, "Deleted")):
                self._point(record)

    def close_set(self) -> None:
        rows, self.oriented = self.oriented, []
        self.book.new_set()
        with self.book.reading(self.bearing.line):
            first, second = (_number(self.bearing, f"Face{n}HorizontalCircle") for n in (1, 2))
            circle = ((second + 180) % 360 if math.isnan(first) else first) * DEGREE
            name = text_of(self.bearing, "BackSight")
            tie_to_backsight(self.book, rows, self.bearing.line, name, circle)

    def _point(self, record: Element) -> None:
        for kind in _UNREAD:
            if record.all(kind):
                note_unread(self.book, record.line, kind)
        keyed = record.tag != "Point" and text_of(record, "Method") in ("Coordinates", "KeyedIn")
        for grid in record.all("Grid") or record.all("ComputedGrid"):
            east, north, height = (_number(grid, tag) for tag in ("East", "North", "Elevation"))
            name, code = text_of(record, "Name"), text_of(record, "Code")
            self.book.point(record.line, name, east, north, height, code, computed=not keyed)

    def _linked(self, record: Element, link: str, tag: str) -> Element:
        """The record that `link` names. Only without a link is it the latest of its kind."""
        key = text_of(record, link)
        return (self.by_id.get((tag, key)) if key else self.latest.get(tag)) or self.nothing

    def _sighting(self, record: Element) -> None:
        station = self._linked(record, "StationID", "StationRecord")
        bearing = self._linked(record, "BackBearingID", "BackBearingRecord")
        if station is not self.station or bearing is not self.bearing:
            self.close_set()
        if station is not self.station:
            self.book.set_up(station.line or record.line, text_of(station, "StationName"))
        self.station, self.bearing = station, bearing
        target = text_of(record, "Name")
        try:
            row = self.book.sight(record.line, target, **self._values(record))
        except CorruptRecord as reason:
            self.book.corrupt_sighting(record.line, target, str(reason))
            return
        self.oriented.append(row)
        if is_true(text_of(record, "Deleted")):
            self.book.disable(row, tr("the sighting was deleted in the field"))
        elif text_of(record, "Method") in _OFFSETS:
            note_offset(self.book, row)

    def _values(self, record: Element) -> Row:
        circle = child(record, "Circle")
        target = self._linked(record, "TargetID", "TargetRecord")
        instrument = self._linked(self.station, "InstrumentID", "InstrumentRecord")
        model = text_of(instrument, "Model") or text_of(instrument, "Type")
        air = self._atmosphere()
        values = {
            "direction": _number(circle, "HorizontalCircle") * DEGREE,
            "zenith": _number(circle, "VerticalCircle") * DEGREE,
            "face": _FACES.get(text_of(circle, "Face"), ""),
            "instrument_height": _number(self.station, "TheodoliteHeight"),
            "target_height": _number(target, "TargetHeight"),
            "code": text_of(record, "Code"),
            "date": day(record.get("TimeStamp")),
            "instrument": f"{model} {text_of(instrument, 'Serial')}".strip(),
            **self._weather(record, air),
        }
        if values["zenith"] < 0:
            raise CorruptRecord(tr("the zenith angle is negative"))
        distance = _number(circle, "EDMDistance")
        if distance < 0:
            raise CorruptRecord(tr("the distance is negative"))
        if distance > 0:
            values.update(self._distance(record, distance, target, air))
        return values

    def _atmosphere(self) -> Element:
        """The station's, until another is recorded during the set-up."""
        later = self.latest.get("AtmosphereRecord")
        if later and self.station is self.latest.get("StationRecord"):
            return later
        return self._linked(self.station, "AtmosphereID", "AtmosphereRecord")

    def _weather(self, record: Element, air: Element) -> Row:
        weather = {}
        for tag, same in (("Pressure", SAME_PRESSURE), ("Temperature", SAME_TEMPERATURE)):
            own, general = _number(record, tag), _number(air, tag)
            weather[tag.lower()] = general if math.isnan(own) else own
            if abs(own - general) > same:
                message = tr(
                    "The weather of some sightings is not that from which the book's ppm was "
                    "computed. Reduce the distances with a known instrument to use their own."
                )
                self.book.remark(record.line, message)
        return weather

    def _distance(self, record: Element, distance: float, target: Element, air: Element) -> Row:
        constant, ppm = _number(target, "PrismConstant"), _number(air, "PPM")
        held = text_of(air, "ApplyPPMToRawDistances").lower() in ("false", "0")
        if math.isnan(constant):
            message = tr("The book gives no prism constant for some distances; none was applied.")
            self.book.remark(record.line, message)
        if math.isnan(ppm) and not held:
            message = tr("The book gives no ppm for some raw distances; none was applied.")
            self.book.remark(record.line, message)
        scale = 0.0 if held or math.isnan(ppm) else ppm * PPM
        slope = distance * (1 + scale) + (0.0 if math.isnan(constant) else constant)
        if held and not abs(ppm) > 0:  # the instrument applied a correction that it did not tell
            return {"slope_distance": slope, "applied_constant": constant}
        return {
            "slope_distance": slope,
            "measured_distance": distance,
            "applied_ppm": ppm if held else 0.0,
            "fallback_ppm": math.nan if held else ppm,
            "applied_constant": 0.0,
            "additive_constant": constant,
        }
