"""What takes part: Gama uses only the coordinates that are marked as fixed or adjusted."""

from __future__ import annotations

from collections import defaultdict

from ...feedback import Feedback
from ...language import listing, tr
from ...survey.settings import Dimension
from ..row_tables import Row
from .points import Point

_POSITION = {"direction", "angle", "azimuth", "grid_distance", "slope_distance", "d_east"}
_POSITION |= {"observed_east"}
_HEIGHT = {"zenith", "slope_distance", "height_difference", "d_height", "observed_height"}
_UNLISTED = Point(0)


def settle_status(
    rows: list[Row], points: dict[str, Point], file: str, feedback: Feedback
) -> list[Row]:
    """The rows, disabled where Gama leaves them out. Gives each point the roles we need."""
    lacking: dict[str, None] = {}
    rows = [part for row in rows for part in _parts(row, points)]
    for row in rows:
        without = [name for name in _ends(row) if not _takes_part(points.get(name, _UNLISTED), row)]
        row["enabled"] = int(not without)
        if without:
            row["note"] = tr("neither fixed nor adjusted: {points}").format(points=listing(without))
            lacking.update(dict.fromkeys(without))
    lines = dict.fromkeys(row["line"] for row in rows if not row["enabled"])
    message = tr(
        "{file}: the observations in lines {lines} are disabled, because they need coordinates of "
        "{points} that are marked neither “fix” nor “adj”. To use them, add that in a <point>."
    )
    feedback.warn_of(message, file=file, lines=lines, points=lacking)
    _disable_lone_targets(rows, file, feedback)
    _settle_roles(rows, points, file, feedback)
    _report_redefined(points, file, feedback)
    return rows


def dimension_of(rows: list[Row]) -> Dimension:
    columns = {column for row in rows if row["enabled"] for column in row}
    if not columns & _HEIGHT:
        return Dimension.PLANE
    return Dimension.SPATIAL if columns & {"zenith", *_POSITION} else Dimension.HEIGHTS


def _ends(row: Row) -> list[str]:
    return [row[end] for end in ("station", "target", "backsight") if end in row]


def _takes_part(point: Point, row: Row) -> bool:
    if not point.role and not _POSITION.isdisjoint(row):
        return False
    if not point.height_role and not _HEIGHT.isdisjoint(row):
        return False
    return bool("zenith" not in row or point.role or "east" in point.coordinates)


def _parts(row: Row, points: dict[str, Point]) -> list[Row]:
    """A vector or coordinates of which only one part can be used become two rows."""
    column = "d_height" if "d_east" in row else "observed_height"
    if column not in row or _POSITION.isdisjoint(row):
        return [row]
    ends = [points.get(name, _UNLISTED) for name in _ends(row)]
    if all(end.role for end in ends) == all(end.height_role for end in ends):
        return [row]
    position = {name: value for name, value in row.items() if not name.endswith("_height")}
    height = {n: value for n, value in row.items() if "east" not in n and "north" not in n}
    return [position, height]


def _disable_lone_targets(rows: list[Row], file: str, feedback: Feedback) -> None:
    """Repeated directions to a set's only target would add redundancy that Gama does not count."""
    sets: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        if row["enabled"] and "set" in row:
            sets[row["set"]].append(row)
    lines = []
    for members in sets.values():
        if len(members) > 1 and len({row["target"] for row in members}) == 1:
            for row in members:
                row.update(enabled=0, note=tr("the set has only one target"))
                lines.append(row["line"])
    message = tr(
        "{file}: the directions in lines {lines} are disabled, because their set has only one "
        "target."
    )
    feedback.warn_of(message, file=file, lines=lines)


def _settle_roles(rows: list[Row], points: dict[str, Point], file: str, feedback: Feedback) -> None:
    used: dict[str, set[str]] = defaultdict(set)
    for row in rows:
        if row["enabled"]:
            for name in _ends(row):
                used[name].update(row)
    for name, point in points.items():
        if not point.role and "zenith" in used[name]:
            point.role = "fixed"  # its position only gives the zenith angle a length
    empty = _free_empty(points, "role", "east", {n for n in used if used[n] & _POSITION})
    empty += _free_empty(points, "height_role", "height", {n for n in used if used[n] & _HEIGHT})
    message = tr(
        "{file}: coordinates of {points} are marked as fixed or constrained, but are not given. "
        "They are adjusted as free; give them if they are to define the datum."
    )
    feedback.warn_of(message, file=file, points=dict.fromkeys(empty))


def _free_empty(points: dict[str, Point], role: str, axis: str, observed: set[str]) -> list[str]:
    """Free the coordinates that are not given, and name the points where that matters."""
    held = any(
        getattr(points[name], role) == "fixed" and axis in points[name].coordinates
        for name in observed
    )
    counting = ("fixed",) if held else ("fixed", "datum")
    freed = []
    for name, point in points.items():
        if axis not in point.coordinates:
            if name in observed and getattr(point, role) in counting:
                freed.append(name)
            setattr(point, role, "free")
    return freed


def _report_redefined(points: dict[str, Point], file: str, feedback: Feedback) -> None:
    moved = [
        name
        for name, point in points.items()
        if point.redefined and "fixed" in (point.role, point.height_role)
    ]
    message = tr(
        "{file} gives differing coordinates for these fixed points, and the last ones are used: "
        "{points}."
    )
    feedback.warn_of(message, file=file, points=moved)
