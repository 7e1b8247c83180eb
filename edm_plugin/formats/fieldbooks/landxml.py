"""The raw observations of LandXML's Survey element, after the LandXML schema."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...geodesy.units import DEGREE, GON, LengthUnit
from ...language import tr
from ..xml_file import Element, read_xml
from .book import Book, CorruptRecord, Row, number
from .circle import note_unread, packed_degrees, tie_to_backsight, zenith_from_rise
from .units import measured
from .xml_values import child, day, is_true

SIGNATURE = re.compile(r"<(\w{1,40}:)?LandXML[\s>]")
_METRES = {
    "millimeter": 0.001, "centimeter": 0.01, "meter": 1.0, "kilometer": 1000.0,
    "foot": 0.3048, "USSurveyFoot": LengthUnit.US_SURVEY_FEET.metres, "inch": 0.0254,
    "mile": 1609.344,
}  # fmt: skip
_PACKED = 0.0  # d.mmss is no multiple of a radian
_RADIANS = {"radians": 1.0, "grads": GON, "decimal degrees": DEGREE, "decimal dd.mm.ss": _PACKED}
_UNREAD = {"ReducedObservation", "ReducedArcObservation", "GPSVector", "GPSPosition"}
_FACES = {"true": 1, "1": 1, "false": 2, "0": 2}


def read(text: str, book: Book) -> None:
    """The file is read again, so that the encoding which it declares counts."""
    root = read_xml(book.path, book.feedback)
    units = _Units.read(root)
    if units.elevation != units.metres:
        message = tr("The points' heights were read in “elevationUnit”, which is not “linearUnit”.")
        book.remark(child(root, "Units").line, message)
    for index, element in enumerate(root.walk()):
        if index % 4096 == 0:
            book.feedback.check()
        if element.tag == "CgPoint":
            _point(book, units, element, _name(element), computed=False)
        elif element.tag in _UNREAD:
            note_unread(book, element.line, element.tag)
    for survey in root.all("Survey"):
        _Survey(book, units, survey).read()


class _Units(NamedTuple):
    metres: float
    elevation: float
    angular: float
    direction: float

    @classmethod
    def read(cls, root: Element) -> _Units:
        declared = child(root, "Units")
        systems = declared.all("Metric") + declared.all("Imperial")
        if not systems:
            raise declared.error(
                tr("the file does not state its units. Add <Units> with <Metric> or <Imperial>.")
            )
        system = systems[0]
        metres = system.choice("linearUnit", _METRES)
        foot = metres if system.get("linearUnit") == "USSurveyFoot" else _METRES["foot"]
        heights = {**_METRES, "feet": foot, "miles": _METRES["mile"]}
        angles = (system.choice(name, _RADIANS, 1.0) for name in ("angularUnit", "directionUnit"))
        return cls(metres, system.choice("elevationUnit", heights, metres), *angles)

    def length(self, element: Element, name: str) -> float:
        return number(element.get(name)) * self.metres

    def angle(self, element: Element, name: str) -> float:
        unit, text = self.direction if name == "azimuth" else self.angular, element.get(name)
        return packed_degrees(text) if unit == _PACKED else number(text) * unit


def _name(point: Element) -> str:
    """Some programs put a point's only name into its description."""
    if point.tag == "CgPoint":
        return point.get("name") or point.get("oID")
    return point.get("pntRef") or point.get("name") or point.get("desc")


def _point(book: Book, units: _Units, point: Element, name: str, *, computed: bool) -> None:
    """The text is north, east and perhaps the height."""
    with book.reading(point.line):
        values = [number(word) for word in point.text.split()]
        if len(values) in (2, 3):
            north, east = (value * units.metres for value in values[:2])
            height = values[2] * units.elevation if len(values) == 3 else math.nan
            book.point(point.line, name, east, north, height, point.get("code"), computed=computed)
        elif values:
            raise CorruptRecord(tr("a point needs two or three coordinates"))


class _Entry(NamedTuple):
    """An observation or a backsight, and the group or other element in which it stands."""

    element: Element
    parent: Element

    def get(self, name: str) -> str:
        return self.element.get(name) or self.parent.get(name)

    @property
    def point(self) -> Element:
        own = self.element.all("TargetPoint") or self.element.all("BacksightPoint")
        return own[0] if own else child(self.parent, "TargetPoint")


def _entries(parent: Element, setup: Element | None) -> Iterator[tuple[_Entry, Element | None]]:
    """In the order of the file, each with the set-up that encloses it."""
    for element in parent.children:
        if element.tag in ("RawObservation", "Backsight"):
            yield _Entry(element, parent), setup
        else:
            yield from _entries(element, element if element.tag == "InstrumentSetup" else setup)


class _Survey:
    def __init__(self, book: Book, units: _Units, survey: Element) -> None:
        self.book = book
        self.units = units
        self.survey = survey
        self.by_id = {(e.tag, e.get("id")): e for e in survey.walk() if e.get("id")}
        self.nothing = Element("", {}, survey.file, survey.line)
        self.backsight = _Entry(self.nothing, self.nothing)
        self.oriented: list[Row] = []
        self.targets: set[str] = set()

    def read(self) -> None:
        setups: dict[Element, list[_Entry]] = {e: [] for e in self.survey.all("InstrumentSetup")}
        for entry, around in _entries(self.survey, None):
            key = entry.get("setupID")
            setup = self.by_id.get(("InstrumentSetup", key)) if key else around
            # Sightings from nowhere share no orientation beyond their group.
            setups.setdefault(setup or entry.parent, []).append(entry)
        for setup, entries in setups.items():
            self._set_up(setup)
            self._read_entries(entries)

    def _set_up(self, setup: Element) -> None:
        point = child(setup, "InstrumentPoint")
        name = setup.get("stationName") or _name(point)
        details = self.by_id.get(("InstrumentDetails", setup.get("instrumentDetailsID")))
        words = (details.get(key) for key in ("model", "serialNumber")) if details else ()
        self.book.set_up(setup.line, name)
        self.book.carry(instrument=" ".join(words).strip())
        _point(self.book, self.units, point, name, computed=True)
        with self.book.reading(setup.line):
            self.book.carry(instrument_height=self.units.length(setup, "instrumentHeight"))

    def _read_entries(self, entries: list[_Entry]) -> None:
        groups: dict[Element, set[str]] = {}
        for entry in entries:
            groups.setdefault(entry.parent, set()).add(_name(entry.point))
        previous = None
        for entry in entries:
            self.book.feedback.check()
            if entry.element.tag == "Backsight":
                self._close_set()
                self.backsight, previous = entry, None
                continue
            if previous and self._is_new_round(previous, entry, groups[entry.parent]):
                self._close_set()
            self._sighting(entry)
            previous = entry
        self._close_set()

    def _is_new_round(self, previous: _Entry, entry: _Entry, targets: set[str]) -> bool:
        """A group that goes over known targets again is a round; one per target is not."""
        before, now = previous.get("setID"), entry.get("setID")
        if before and now:
            return before != now
        is_round = entry.parent is not previous.parent and len(targets) > 1
        return is_round and not targets.isdisjoint(self.targets)

    def _close_set(self) -> None:
        element, name = self.backsight.element, _name(self.backsight.point)
        with self.book.reading(element.line):
            circle = self.units.angle(element, "circle")
            tie_to_backsight(self.book, self.oriented, element.line, name, circle)
        self.backsight, self.oriented, self.targets = _Entry(self.nothing, self.nothing), [], set()
        self.book.new_set()

    def _sighting(self, entry: _Entry) -> None:
        element, target = entry.element, _name(entry.point)
        try:
            row = self.book.sight(element.line, target, **self._values(entry))
            self.oriented.append(row)
            self.targets.add(target)
        except CorruptRecord as reason:
            self.book.corrupt_sighting(element.line, target, str(reason))
            return
        offsets = child(element, "OffsetVals").attributes
        if is_true(element.get("unused")) or entry.get("status") == "deleted":
            self.book.disable(row, tr("the sighting is marked as unused or deleted"))
        elif any(text.strip(" +-.0") for key, text in offsets.items() if key.startswith("offset")):
            self.book.disable(row, tr("the prism stood at an offset from the target"))
        elif target:
            _point(self.book, self.units, entry.point, target, computed=True)

    def _values(self, entry: _Entry) -> Row:
        element, units = entry.element, self.units
        prism = self.by_id.get(("TargetSetup", entry.get("targetSetupID")), self.nothing)
        slope, level = (measured(units.length(element, f"{n}Distance")) for n in ("slope", "horiz"))
        direction, zenith = (units.angle(element, name) for name in ("horizAngle", "zenithAngle"))
        face = _FACES.get(element.get("directFace").lower(), 0)
        if zenith < 0:
            raise CorruptRecord(tr("the zenith angle is negative"))
        if face == 2 and zenith < math.pi:
            raise CorruptRecord(tr("a reverse reading has a zenith angle of face I"))
        if math.isnan(zenith):
            rise = units.length(element, "vertDistance")
            zenith = zenith_from_rise(self.book, element.line, rise, slope, level)
            zenith = math.tau - zenith if face == 2 else zenith
        if abs(number(prism.get("prismConstant"))) > 0 and slope > 0:
            message = tr(
                "LandXML does not tell whether a distance holds the prism constant. The distances "
                "were taken as they are; if they are raw, add the constant."
            )
            self.book.remark(element.line, message)
        carrier = element if element.get("targetHeight") else prism
        return {
            "direction": direction,
            "azimuth": units.angle(element, "azimuth") if math.isnan(direction) else math.nan,
            "zenith": zenith,
            "face": 2 if face == 2 or zenith > math.pi else 1,
            "slope_distance": slope,
            "horizontal_distance": level,
            "target_height": units.length(carrier, "targetHeight"),
            "code": entry.point.get("code"),
            "date": day(element.get("timeStamp") or element.get("date")),
        }
