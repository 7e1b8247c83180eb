"""One point from its position lines (rays, circles, arcs): intersection, resection, arc section."""

from __future__ import annotations

import cmath
import math
from itertools import combinations
from typing import NamedTuple, Union

MOST_CROSSED = 6  # position lines that are intersected in pairs; all of them judge the result
TOLERANCE = 2e-3  # of the length of a sight
OF_A_LENGTH = TOLERANCE / 4  # the tolerance of a measured distance
FLOOR = 0.02  # m
WORST = 10.0  # tolerances; a greater misfit costs hardly more
DECISIVE = 1.0  # difference in cost that settles a choice
MISFIT = 5.0  # cost from which lines disagree
NEAREST = 1e-3  # m; a point is not where it was sighted from
GOOD_ANGLE = 0.25  # rad
NARROWEST = 1e-4  # sine of the angle at which lines must cross


class Ray(NamedTuple):
    origin: complex
    heading: complex

    def misfit(self, place: complex) -> tuple[float, complex]:
        """In tolerances, with its gradient."""
        offset = (place - self.origin) / self.heading
        tolerance = TOLERANCE + FLOOR / abs(offset)
        return cmath.phase(offset) / tolerance, 1j / (place - self.origin).conjugate() / tolerance


class Circle(NamedTuple):
    origin: complex
    radius: float

    def misfit(self, place: complex) -> tuple[float, complex]:
        offset, tolerance = place - self.origin, FLOOR + OF_A_LENGTH * self.radius
        return (abs(offset) - self.radius) / tolerance, offset / abs(offset) / tolerance


class Arc(NamedTuple):
    """The places from which `end` is seen turned by `turn` against `origin`."""

    origin: complex
    end: complex
    turn: complex

    def misfit(self, place: complex) -> tuple[float, complex]:
        back, fore = self.origin - place, self.end - place
        tolerance = TOLERANCE + FLOOR / min(abs(back), abs(fore))
        gradient = 1j * (1 / back - 1 / fore).conjugate()
        return cmath.phase(fore / back / self.turn) / tolerance, gradient / tolerance

    def carrier(self) -> Ray | Circle:
        """The circle of the angle β over the chord c, whose centre is at c·(1 + i·cot β)/2."""
        chord = self.end - self.origin
        if abs(self.turn.imag) < 1e-6:
            return Ray(self.origin, chord / abs(chord))
        from_origin = chord / 2 * (1 + 1j * self.turn.real / self.turn.imag)
        return Circle(self.origin + from_origin, abs(from_origin))


PositionLine = Union[Ray, Circle, Arc]


class Candidate(NamedTuple):
    cost: float
    place: complex


def cost_of(misfit: float) -> float:
    squared = misfit * misfit
    return squared if squared < WORST else WORST + math.log(squared / WORST) / 10


def cost_at(lines: list[PositionLine], place: complex) -> float:
    try:
        return sum([cost_of(line.misfit(place)[0]) for line in lines])
    except ZeroDivisionError:
        return math.inf


def candidates(lines: list[PositionLine]) -> list[Candidate]:
    """The best place, and a second one if the lines cannot tell the two apart."""
    count = min(len(lines), MOST_CROSSED)
    some = [lines[step * len(lines) // count] for step in range(count)]
    taken = [line.origin for line in some] + [arc.end for arc in some if isinstance(arc, Arc)]
    carriers = [line.carrier() if isinstance(line, Arc) else line for line in some]
    found = [
        Candidate(cost_at(lines, place), place)
        for one, other in combinations(carriers, 2)
        for place in _crossings(one, other)
        if min([abs(place - point) for point in taken]) > NEAREST
    ]
    found.sort(key=lambda candidate: candidate.cost)
    if not found or found[0].cost > WORST * (len(lines) - 1) or math.isinf(found[0].cost):
        return []
    best = _polished(lines, found[0])
    reach = min(abs(best.place - point) for point in taken)
    for rival in found[1:]:
        if rival.cost > found[0].cost + 3 * DECISIVE:
            break
        if abs(rival.place - best.place) > 0.05 * reach:
            rival = _polished(lines, rival)
            if abs(rival.place - best.place) > 0.05 * reach:
                return [best, rival]
    return [best]


def is_sharp(lines: list[PositionLine], candidate: Candidate) -> bool:
    """Whether the lines agree on a place and cross there at a good angle."""
    gradients = [line.misfit(candidate.place)[1] for line in lines]
    parallel = abs(sum(cmath.rect(1, 2 * cmath.phase(gradient)) for gradient in gradients))
    return candidate.cost <= MISFIT and parallel < math.cos(GOOD_ANGLE) * len(lines)


def _polished(lines: list[PositionLine], candidate: Candidate) -> Candidate:
    """One least-squares step over the lines that fit."""
    if len(lines) < 3:
        return candidate
    total, skew, right = 0.0, 0j, 0j
    for line in lines:
        misfit, gradient = line.misfit(candidate.place)
        weight = 1 / (1 + misfit * misfit / WORST) ** 2
        total += weight * abs(gradient) ** 2
        skew += weight * gradient * gradient
        right -= 2 * weight * misfit * gradient
    determinant = total * total - abs(skew) ** 2
    if determinant <= 1e-9 * total * total:
        return candidate
    place = candidate.place + (total * right - skew * right.conjugate()) / determinant
    cost = cost_at(lines, place)
    return Candidate(cost, place) if cost < candidate.cost else candidate


def _crossings(one: Ray | Circle, other: Ray | Circle) -> list[complex]:
    if isinstance(one, Circle):
        return _of_circles(one, other) if isinstance(other, Circle) else _of_both(other, one)
    if isinstance(other, Circle):
        return _of_both(one, other)
    sine = (one.heading / other.heading).imag
    if abs(sine) < NARROWEST:
        return []
    return [one.origin + one.heading * ((other.origin - one.origin) / other.heading).imag / sine]


def _of_both(ray: Ray, circle: Circle) -> list[complex]:
    centre = (circle.origin - ray.origin) / ray.heading
    half_chord = math.sqrt(max(circle.radius**2 - centre.imag**2, 0))
    return [ray.origin + ray.heading * (centre.real + side * half_chord) for side in (1, -1)]


def _of_circles(one: Circle, other: Circle) -> list[complex]:
    """The arc section: (r₁² − r₂² + b²) / 2b along the base b, and on either side of it."""
    base = other.origin - one.origin
    length = abs(base)
    if length < NARROWEST * min(one.radius, other.radius) or length == 0:
        return []
    along = (one.radius**2 - other.radius**2 + length**2) / (2 * length)
    # Circles that just miss each other still give a point off their base, as a start needs.
    across = math.sqrt(max(one.radius**2 - along**2, (NARROWEST * min(one.radius, length)) ** 2))
    return [one.origin + base / length * complex(along, side * across) for side in (1, -1)]
