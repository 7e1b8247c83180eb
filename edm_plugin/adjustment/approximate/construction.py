"""Fills a frame by whole blocks where it can, and else point by point, the best tied first."""

from __future__ import annotations

import heapq
from collections import Counter, deque
from collections.abc import Iterable
from itertools import count

import numpy as np

from ...arrays import Array
from . import similarity
from .frame import Frame
from .intersections import MISFIT, Candidate, candidates, is_sharp
from .rough_adjustment import adjust_roughly
from .sides import by_likelihood, look_ahead

GAP = 0.1  # m at a placed point, from which a block is deformed to fit
SMALL_BLOCK = 3  # points; these are judged one by one, on all their observations
ENOUGH_IN_COMMON = 8  # points that a local frame shares with the main one
ADJUST_EVERY = 60  # points placed one by one
MOST_LOOKS = 400
PATIENCE = 20  # points placed before a misfit is dealt with


class Construction:
    """With `main`, the frame is a local one that stops once it can be fitted onto that frame."""

    def __init__(self, frame: Frame, main: Frame | None = None) -> None:
        self.frame, self._main = frame, main
        self._ties, self._blocks = frame.ties, frame.ties.blocks
        self._support: Counter[int] = Counter()
        self._neighbours: Counter[int] = Counter()
        self._queue: list[tuple[int, int, int]] = []
        self._queued: dict[int, int] = {}
        self._ticket = count()
        self._touched: deque[int] = deque()
        self._anchors: Counter[int] = Counter()
        self._doubtful: dict[int, None] = {}
        self._undecided: dict[int, None] = {}
        self._overdue: deque[tuple[int, int]] = deque()
        self._recent: list[int] = []
        self._in_common = self._looks = self._mendings = 0
        self._spread(list(frame.places))

    def add(self, places: Iterable[tuple[int, complex]]) -> None:
        frame, added, oriented = self.frame, [], []
        for point, place in places:
            if point not in frame.places:
                oriented += frame.put(point, place)
                added.append(point)
                if len(added) % 5000 == 0:
                    self._ties.feedback.check()
        self._spread(added)
        for bundle in oriented:
            for point in set(self._ties.bundle_ends.arrays(bundle)[0].tolist()):
                if point not in frame.places and self._support[point] > 1:
                    self._enqueue(point)

    def run(self) -> None:
        """Place all that is certain."""
        while self._in_common < ENOUGH_IN_COMMON:
            self._ties.feedback.check()
            if self._touched:
                self._take_block(self._touched.popleft())
            elif self._overdue and self._overdue[0][0] < len(self._recent):
                self._look_closer(self._overdue.popleft()[1])
            elif self._queue:
                self._try_point()
            elif self._doubtful:
                self._look_closer(next(iter(self._doubtful)))
            else:
                return

    def guess(self, hints: Array | None = None) -> bool:
        """Place the points whose side is open, each with all that follows. False if none was."""
        frame, before = self.frame, len(self.frame.places)
        while self._undecided and self._in_common < ENOUGH_IN_COMMON:
            point = next(iter(self._undecided))
            del self._undecided[point]
            found = self._candidates(point)
            if found:
                # The third point of a local frame only chooses between it and its mirror image.
                if len(frame.places) > 2 or self._main is None:
                    frame.guessed.add(point)
                if hints is not None and np.isfinite(hints[point]):
                    found.sort(key=lambda candidate: abs(candidate.place - hints[point]))
                self._settle(point, found[0])
                self.run()
        return len(frame.places) > before

    def _spread(self, added: list[int]) -> None:
        places, support = self.frame.places, self._support
        if self._main is not None:
            self._in_common += sum(point in self._main.places for point in added)
        reached, touched = [], []
        for number, point in enumerate(added):
            missing = [far for far in self._ties.neighbours(point) if far not in places]
            reached += missing
            if missing:
                self._neighbours.update(set(missing))
            touched += [block for (block,) in self._blocks.at_point[point]]
            if number % 5000 == 4999:
                self._ties.feedback.check()
        support.update(reached)
        self._anchors.update(touched)
        self._touched.extend(dict.fromkeys(touched))
        for point in dict.fromkeys(reached):
            if support[point] > 1:
                self._enqueue(point)

    def _enqueue(self, point: int) -> None:
        ticket = self._queued[point] = next(self._ticket)
        heapq.heappush(self._queue, (-min(self._neighbours[point], 3), ticket, point))

    def _candidates(self, point: int) -> list[Candidate]:
        if point in self.frame.places:
            return []
        return by_likelihood(self.frame, point, candidates(self.frame.position_lines(point)))

    def _try_point(self) -> None:
        _, ticket, point = heapq.heappop(self._queue)
        if self._queued[point] == ticket:
            lines = [] if point in self.frame.places else self.frame.position_lines(point)
            found = candidates(lines)
            if len(found) == 1 and is_sharp(lines, found[0]):
                self._settle(point, found[0])
            elif found:
                self._doubtful[point] = None
                if found[0].cost > MISFIT:
                    self._overdue.append((len(self._recent) + PATIENCE, point))

    def _look_closer(self, point: int) -> None:
        """Points with two places, a glancing cut or a blunder have waited for more to go by."""
        self._doubtful.pop(point, None)
        found = self._candidates(point)
        if len(found) == 1:
            self._settle(point, found[0])
        elif found:
            self._looks += 1
            if self._looks > MOST_LOOKS and self._ties.degree[point] > 2:
                self._settle(point, found[0])
            elif choice := look_ahead(self.frame, point, found):
                self._settle(point, choice)
            else:
                self._undecided[point] = None

    def _settle(self, point: int, candidate: Candidate) -> None:
        self.add([(point, candidate.place)])
        self._recent.append(point)
        if candidate.cost > MISFIT and self._mendings < 20 + len(self._recent) / ADJUST_EVERY:
            self._mendings += 1
            adjust_roughly(self.frame, self._recent[-8 * ADJUST_EVERY :], mend=True)
        elif len(self._recent) % ADJUST_EVERY == 0:
            # Small errors would otherwise be magnified from point to point.
            rounds = len(self._recent) // ADJUST_EVERY
            adjust_roughly(self.frame, self._recent[-2 * ADJUST_EVERY * (rounds & -rounds) :])

    def _take_block(self, block: int) -> None:
        frame, size, anchors = self.frame, self._blocks.sizes[block], self._anchors[block]
        if anchors == size or size <= SMALL_BLOCK or not frame.scaled:
            return
        turn = frame.turn(int(self._blocks.bundle_of[block]))
        if anchors < 2 and turn is None:
            return
        points, shape = self._blocks.members.arrays(block)
        if self._main is not None and all(p in self._main.places for p in points.tolist()):
            return
        given = np.array([frame.places.get(point, np.nan) for point in points.tolist()], complex)
        held = np.isfinite(given)
        fitted = similarity.fit(shape[held], given[held], rigid=True)
        if fitted is None:
            if turn is None:
                return
            fitted = turn, given[held][0] - turn * shape[held][0]
        places = shape * fitted[0] + fitted[1]
        if np.abs(places - given)[held].max() > GAP:
            odd = held.copy()
            odd[held] = ~similarity.agreeing(shape[held], given[held], rigid=True)
            places = self._blocks.fitted_to(
                block, np.where(held, given, places), held, odd, fitted[0]
            )
        new = zip(points[~held].tolist(), places[~held].tolist())
        if self._main is None and len(frame.places) + size - anchors == self._ties.point_count:
            frame.places.update(new)  # nothing is left for these points to help with
            self._touched.clear()
            self._queue.clear()
        else:
            self.add(new)
