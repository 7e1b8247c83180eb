"""Points placed in one system of coordinates, and what they say about the others."""

from __future__ import annotations

import cmath
from collections import defaultdict
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...numerics.groups import Lists
from .figure import NORTH, Figure
from .intersections import NEAREST, Arc, Circle, PositionLine, Ray
from .polar_blocks import PolarBlocks

MOST_VOTES = 16  # rays that orient a set or a bundle
MOST_LINES = 24  # of each kind for one point
SAME_TURN = 0.02  # rad


class Ties:
    """The figure, arranged by point."""

    def __init__(self, figure: Figure, feedback: Feedback) -> None:
        rays, sides, count = figure.rays, figure.sides, figure.point_count
        self.figure, self.feedback = figure, feedback
        self.blocks = PolarBlocks(figure, feedback)
        if self.blocks.misfits and figure.reversible.any():
            turned = rays._replace(reading=rays.reading + np.pi * figure.reversible)
            other = PolarBlocks(figure._replace(rays=turned), feedback)
            self.blocks = min(self.blocks, other, key=lambda blocks: blocks.misfits)
        feedback.check()
        heading, sets = np.exp(1j * self.blocks.bearing), np.tile(rays.set, 2)
        near, far = np.append(rays.station, rays.target), np.append(rays.target, rays.station)
        # (far end, set, bundle, heading from the far end within the bundle)
        self.rays = Lists(
            near, count, [far, sets, self.blocks.bundle[sets], np.append(-heading, heading)]
        )
        self.bundle_ends = Lists(self.blocks.bundle[sets], figure.set_count, [near])
        ends = np.append(sides.start, sides.end), np.append(sides.end, sides.start)
        self.sides = Lists(ends[0], count, [ends[1], np.tile(sides.length, 2)])
        self.near, self.far = np.append(near, ends[0]), np.append(far, ends[1])
        self.degree = np.bincount(self.near, minlength=count)
        self.point_count = int(np.count_nonzero(self.degree))

    def neighbours(self, point: int) -> list[int]:
        return [row[0] for row in self.rays[point]] + [row[0] for row in self.sides[point]]


class Frame:
    """A frame that is not `scaled` has a unit of its own, and so makes no use of lengths."""

    def __init__(self, ties: Ties, *, scaled: bool = True, north_up: bool = False) -> None:
        self.ties, self.scaled, self.north_up = ties, scaled, north_up
        self.places: dict[int, complex] = {}
        self.guessed: set[int] = set()
        self.control: dict[int, complex] = {}  # places in the main frame, if this is a local one
        self._shared: list[int] = []
        self._of_set: dict[int, list[complex]] = defaultdict(list)
        self._of_bundle: dict[int, list[complex]] = defaultdict(list)
        self._voted: dict[int, list[list[complex]]] = {}
        self._agreed: dict[int, tuple[int, complex, complex, int]] = {}

    def put(self, point: int, place: complex) -> list[int]:
        """Place a point, and return the bundles that it is the first to orient."""
        places, oriented = self.places, []
        voted: list[list[complex]] = []
        for far, own, bundle, heading in self.ties.rays[point]:
            if far in places and abs(place - places[far]) > NEAREST:
                vote = (place - places[far]) / heading
                of_set, of_bundle = self._of_set[own], self._of_bundle[bundle]
                if not of_bundle:
                    oriented.append(bundle)
                of_set.append(vote)
                of_bundle.append(vote)
                voted += (of_set, of_bundle)
        if point in self.control:
            self._shared.append(point)
        places[point], self._voted[point] = place, voted
        return oriented

    def take_back(self, point: int) -> None:
        """Undo the last `put`."""
        del self.places[point]
        if point in self.control:
            self._shared.pop()
        for votes in self._voted.pop(point):
            votes.pop()

    def bundles(self) -> list[int]:
        return [bundle for bundle, votes in self._of_bundle.items() if votes]

    def has_angles(self) -> bool:
        """Whether some bundle has rays that are not all parallel."""
        places = self.places
        first: dict[int, complex] = {}
        for point in places:
            for far, _, bundle, heading in self.ties.rays[point]:
                if far in places and abs((heading / first.setdefault(bundle, heading)).imag) > 1e-3:
                    return True
        return False

    def turn(self, bundle: int) -> complex | None:
        """What turns the headings of a bundle into this frame."""
        if self.north_up and bundle == NORTH:
            return 1 + 0j
        votes = self._of_bundle.get(bundle)
        return self._consensus(votes)[0] if votes else None

    def position_lines(self, point: int) -> list[PositionLine]:
        places = self.places
        lines: list[PositionLine] = []
        first: dict[int, tuple[complex, complex]] = {}
        rays = [ray for ray in self.ties.rays[point] if ray[0] in places]
        for far, own, bundle, heading in _some(rays):
            turn = self._turn_of_set(own, bundle)
            if turn is not None:
                lines.append(Ray(places[far], heading * turn))
                continue
            origin, back = first.setdefault(bundle, (places[far], heading))
            if abs(origin - places[far]) > NEAREST:
                lines.append(Arc(origin, places[far], heading / back))
                first[bundle] = places[far], heading
        if self.scaled:
            sides = _some([side for side in self.ties.sides[point] if side[0] in places])
            lines += [Circle(places[far], length) for far, length in sides]
            if len(sides) == len(lines) == 2 and point in self.control:
                # Known points are a known distance apart, which may settle the side.
                for far in self._shared[-1:]:
                    lines.append(Circle(places[far], abs(self.control[point] - self.control[far])))
        return lines

    def _turn_of_set(self, own: int, bundle: int) -> complex | None:
        """The bundle's turn, which does not drift, unless the set's own rays speak against it."""
        common, votes = self.turn(bundle), self._of_set.get(own)
        if common is None or own == NORTH or not votes or len(votes) < 2:
            return common
        turn, support = self._consensus(votes)
        return turn if support > 1 and abs(turn - common) > SAME_TURN else common

    def _consensus(self, votes: list[complex]) -> tuple[complex, int]:
        """The mean of the largest group of votes that agree, long lines counting most."""
        count, key = min(len(votes), MOST_VOTES), id(votes)
        cached = self._agreed.get(key)
        if cached and cached[:2] == (count, votes[count - 1]):
            return cached[2:]
        units = [(vote / abs(vote), vote) for vote in votes[:count]]
        groups = (
            [vote for other, vote in units if abs(other - unit) < SAME_TURN] for unit, _ in units
        )
        group = max(groups, key=lambda group: (len(group), abs(sum(group))))
        turn = cmath.rect(1, cmath.phase(sum(vote * abs(vote) for vote in group)))
        self._agreed[key] = count, votes[count - 1], turn, len(group)
        return turn, len(group)

    def moved(self, factor: complex, *, scaled: bool) -> Frame:
        """A copy, turned and scaled."""
        frame = Frame(self.ties, scaled=scaled)
        frame.guessed = self.guessed
        for point, place in self.places.items():
            frame.put(point, place * factor)
        return frame


def _some(rows: list[Any]) -> list[Any]:
    return rows[:: len(rows) // MOST_LINES + 1]
