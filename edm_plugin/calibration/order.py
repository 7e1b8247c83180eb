"""The order of the pillars along the line, from the distances alone."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..language import listing, tr
from ..numerics import groups
from .lines import Lines

MOST_PILLARS = 200
KEPT_LAYOUTS = 1024  # all that there are, up to twelve pillars
COMPACT = 1e-9  # of layouts that fit equally well, the shortest is taken


def rough_chainages(lines: Lines, feedback: Feedback) -> Floats:
    """Each pillar's distance from the end of the line that the table names first.

    Every next pillar is tried on both sides of a neighbour, and the best layouts are kept.
    """
    between = _between(lines)
    layouts, misfits = np.full((1, len(between)), np.nan), np.zeros(1)
    first, second = np.unravel_index(np.nanargmax(between), between.shape)
    layouts[0, [first, second]] = 0, between[first, second]
    while np.isnan(layouts[0]).any():
        feedback.check()
        pillar = _next_pillar(lines, between, layouts[0])
        known = np.flatnonzero(~np.isnan(between[pillar] + layouts[0]))
        sides = np.repeat([1, -1], len(layouts))
        layouts, misfits = np.tile(layouts, (2, 1)), np.tile(misfits, 2)
        layouts[:, pillar] = layouts[:, known[0]] + sides * between[pillar, known[0]]
        apart = np.abs(layouts[:, known] - layouts[:, [pillar]])
        misfits += ((apart - between[pillar, known]) ** 2).sum(axis=1)
        span = np.nanmax(layouts, axis=1) - np.nanmin(layouts, axis=1)
        best = np.argsort(misfits + COMPACT * span, kind="stable")[:KEPT_LAYOUTS]
        layouts, misfits = layouts[best], misfits[best]
    _warn_of_loose_pillars(lines, between, feedback)
    chainages = layouts[0] if layouts[0].argmin() < layouts[0].argmax() else -layouts[0]
    return np.asarray(chainages - chainages.min())


def _between(lines: Lines) -> Floats:
    """The median distance between each two pillars; NaN where none is measured."""
    count = len(lines.pillars)
    if count > MOST_PILLARS:
        raise InputError(
            tr("There are over {count} pillars. Give only the rows of the baseline.").format(
                count=MOST_PILLARS
            )
        )
    between = np.full((count, count), np.nan)
    medians = groups.median(lines.side, lines.level, groups.size_of(lines.side))[lines.side]
    between[lines.start, lines.end] = between[lines.end, lines.start] = medians
    return between


def _next_pillar(lines: Lines, between: Floats, layout: Floats) -> int:
    """The one with the most distances to pillars that are placed."""
    waiting = np.isnan(layout)
    ties = waiting * (~np.isnan(between[:, ~waiting])).sum(axis=1)
    if not ties.any():
        raise InputError(
            tr("No distance ties these pillars to the others: {points}. Check their ids.").format(
                points=listing([lines.pillars[index] for index in np.flatnonzero(waiting)])
            )
        )
    return int(ties.argmax())


def _warn_of_loose_pillars(lines: Lines, between: Floats, feedback: Feedback) -> None:
    loose = (~np.isnan(between)).sum(axis=1) == 1
    certified = ~np.isnan(lines.certified)
    loose[lines.start[certified]] = loose[lines.end[certified]] = False
    message = tr(
        "These pillars are tied to only one other, so their side is guessed and they add nothing "
        "to the calibration: {points}."
    )
    feedback.warn_of(message, points=[lines.pillars[index] for index in np.flatnonzero(loose)])
