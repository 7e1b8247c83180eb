"""The choice between two places that fit a point equally well."""

from __future__ import annotations

import math
from collections import Counter

from .frame import Frame
from .intersections import DECISIVE, WORST, Candidate, candidates

DEPTH = 8  # points placed on trial
MOST_NEIGHBOURS = 40


def by_likelihood(frame: Frame, point: int, found: list[Candidate]) -> list[Candidate]:
    """First the place that is farther from the points to which nothing was measured.

    Surveyors measure to what is near, so a figure seldom folds back over itself.
    """
    if len(found) < 2:
        return found
    places, ties = frame.places, frame.ties
    tied = set(ties.neighbours(point))
    strangers = {
        far
        for near in tied
        if near in places
        for far in ties.neighbours(near)[:MOST_NEIGHBOURS]
        if far in places and far not in tied
    }

    def room(candidate: Candidate) -> float:
        return min((abs(candidate.place - places[far]) for far in strangers), default=0.0)

    return sorted(found, key=room, reverse=True)


def look_ahead(frame: Frame, point: int, found: list[Candidate]) -> Candidate | None:
    """The place with which the next few points fit clearly better, if there is one."""
    first = _least_cost(frame, [point], found[0], math.inf)
    second = _least_cost(frame, [point], found[1], first + 3 * DECISIVE)
    if abs(first - second) < 2 * DECISIVE:
        return None
    # If neither fits, a blunder is near, and the likelier place is the safer one.
    return found[1] if second < min(first, 1.5 * WORST) else found[0]


def _least_cost(frame: Frame, trail: list[int], candidate: Candidate, bound: float) -> float:
    """Of placing the last point of the trail and those that follow; at most `bound`."""
    if candidate.cost >= bound or len(trail) > DEPTH:
        return min(candidate.cost, bound)
    frame.put(trail[-1], candidate.place)
    rest = bound - candidate.cost
    following, found, penalty = _next_point(frame, trail)
    if not found:
        rest = min(rest, penalty)
    for option in found:
        rest = min(rest, _least_cost(frame, [*trail, following], option, rest))
        if rest < DECISIVE / 2:
            break
    frame.take_back(trail[-1])
    return candidate.cost + rest


def _next_point(frame: Frame, trail: list[int]) -> tuple[int, list[Candidate], float]:
    """The neighbour with the most ties to the trail and the frame; or the cost of a dead end."""
    ties, places = frame.ties, frame.places
    near = Counter(
        far
        for point in trail
        for far in ties.neighbours(point)[:MOST_NEIGHBOURS]
        if far not in places
    )
    support = {point: sum(far in places for far in ties.neighbours(point)) for point in near}
    for point in sorted(near, key=lambda point: -support[point]):
        lines = frame.position_lines(point) if support[point] > 1 else []
        found = candidates(lines)
        if found:
            return point, by_likelihood(frame, point, found), 0.0
        if len(lines) > 1:
            return -1, [], WORST
    return -1, [], 0.0
