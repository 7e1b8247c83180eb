"""Correlations: within a row's vector or coordinates, and between any two observations."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Mask
from ...kinds import AXES, IS_COORDINATE, IS_VECTOR, LABELS
from ...language import tr
from ...numerics.groups import is_first, line_keys
from ...tables.table import Table
from ..network import Observations, Points
from .columns import CORRELATIONS

Pairs = tuple[Ints, Ints, Floats]
_WITHIN_ROW = {"corr_east_north": (0, 1), "corr_east_height": (0, 2), "corr_north_height": (1, 2)}


def read_correlations(
    observations: Observations, table: Table, listed: Table | None, points: Points
) -> sparse.csr_matrix | None:
    """The symmetric matrix without its diagonal, or None if nothing is correlated."""
    pairs = _within_rows(observations, table)
    if listed is not None and len(listed):
        pairs.append(_from_table(observations, table, listed, points, pairs))
    if not any(len(first) for first, _, _ in pairs):
        return None
    first, second, values = (np.concatenate(part) for part in zip(*pairs))
    half = sparse.csr_matrix((values, (first, second)), shape=(len(observations),) * 2)
    return (half + half.T).tocsr()


def _coefficients(table: Table, column: str) -> Floats:
    values = table.numbers(column)
    problem = tr("{value} is not a correlation. Give a value strictly between -1 and 1.")
    table.refuse(np.abs(values) >= 1, column, problem)
    return values


def _within_rows(observations: Observations, table: Table) -> list[Pairs]:
    def index_by_row(kinds: Mask) -> Ints:
        index = np.full(len(table), -1)
        chosen = np.flatnonzero(kinds[observations.kind] & ~observations.of_station)
        index[observations.row[chosen]] = chosen
        return index

    pairs = []
    for column in filter(table.has, _WITHIN_ROW):
        values = np.nan_to_num(_coefficients(table, column))
        for kinds in (IS_VECTOR, IS_COORDINATE):
            first, second = (index_by_row(kinds & (axis == AXES)) for axis in _WITHIN_ROW[column])
            rows = (first >= 0) & (second >= 0) & (values != 0)
            pairs.append((first[rows], second[rows], values[rows]))
    return pairs


def _from_table(
    observations: Observations, table: Table, listed: Table, points: Points, known: list[Pairs]
) -> Pairs:
    listed.require(*CORRELATIONS)
    own_ids = np.concatenate([table.texts("observation_id"), points.ids])
    names = own_ids[observations.row + observations.of_station * len(table)]
    index: dict[tuple[str, str], int] = {}
    for number, key in enumerate(zip(names, LABELS[observations.kind])):
        index[key] = -2 if key in index else number

    ends = []
    for column in ("first", "second"):
        kinds = [kind.lower() for kind in listed.texts(f"{column}_kind")]
        end = np.array([index.get(key, -1) for key in zip(listed.texts(column), kinds)])
        listed.refuse(
            end == -1,
            column,
            tr(
                "“{value}” has no observation of this kind. Give the observation_id of a row, or "
                "the id of a weighted point, and a kind like distance, d_east or height."
            ),
        )
        problem = tr("several rows have the observation_id “{value}”. Make it unique.")
        listed.refuse(end == -2, column, problem)
        ends.append(end)
    values = _coefficients(listed, "correlation")
    listed.refuse(np.isnan(values), "correlation", tr("the value is missing. Give it."))
    pairs = [*known, (ends[0], ends[1], values)]
    keys = np.concatenate([line_keys(one, other, len(observations)) for one, other, _ in pairs])
    problem = tr("this pair is given twice, or is one observation with itself. Delete the row.")
    listed.refuse(~is_first(keys)[-len(listed) :] | (ends[0] == ends[1]), "second", problem)
    return pairs[-1]
