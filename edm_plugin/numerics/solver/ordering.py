"""Nested dissection: an order of elimination that keeps the Cholesky factor sparse."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...arrays import Floats, Ints
from ...feedback import Feedback

LEAF_UNKNOWNS = 96


def dissect(
    graph: sparse.csr_matrix, positions: Floats, sizes: Ints, feedback: Feedback
) -> tuple[Ints, Ints]:
    """Each vertex's front, and the vertices, both in the order of elimination.

    Every part is halved at the median of its longer axis, and the fewest vertices that cover the
    cut edges become its separator. So a far target or an unknown shared by all observations ends
    in the root without being looked for. `sizes` counts each vertex's unknowns. All parts of one
    level are split at once; part p has the halves 2p and 2p + 1.
    """
    count = len(sizes)
    if np.isnan(positions).any():
        positions = _graph_positions(graph)
    ranks = np.argsort(np.argsort(positions, axis=0, kind="stable"), axis=0)
    edges = sparse.triu(graph, 1, format="coo")
    first, second = edges.row.astype(np.intp), edges.col.astype(np.intp)
    part = np.ones(count, dtype=np.int64)
    along = np.zeros(count, dtype=np.intp)  # place along its separator, so borders come in runs
    waiting = np.arange(count)  # vertices without a front, sorted by part
    while len(waiting):
        feedback.check()
        starts = np.flatnonzero(np.diff(part[waiting], prepend=0))
        members = np.diff(starts, append=len(waiting))
        large = (np.add.reduceat(sizes[waiting], starts) > LEAF_UNKNOWNS) & (members > 1)
        placed = positions[waiting]
        extent = np.maximum.reduceat(placed, starts) - np.minimum.reduceat(placed, starts)
        axis = np.repeat(np.argmax(extent, axis=1), members)
        waiting = waiting[np.argsort(part[waiting] * count + ranks[waiting, axis])]
        along[waiting] = ranks[waiting, 1 - axis]
        side = np.full(count, -1, dtype=np.int8)
        upper = np.arange(len(waiting)) >= np.repeat(starts + members // 2, members)
        side[waiting] = np.where(np.repeat(large, members), upper, -1)

        cut = side[first] + side[second] == 1
        ends = np.where(side[first[cut]] == 0, [first[cut], second[cut]], [second[cut], first[cut]])
        side[_smallest_cover(*ends)] = -1
        waiting = waiting[side[waiting] >= 0]
        part[waiting] = 2 * part[waiting] + side[waiting]
        open_edges = (side[first] >= 0) & (side[second] >= 0)
        first, second = first[open_edges], second[open_edges]

    # Children before their parent, and each subtree in one piece.
    depth = np.frexp(part)[1].astype(np.int64)
    postorder = ((part + 1) << (depth.max(initial=0) - depth)) * 64 - depth
    front = np.unique(postorder, return_inverse=True)[1]
    return front, np.argsort(front * count + along)


def _smallest_cover(left: Ints, right: Ints) -> Ints:
    """The fewest vertices that touch every edge of a bipartite graph, by König's theorem."""
    if not len(left):
        return left
    lefts, row = np.unique(left, return_inverse=True)
    rights, column = np.unique(right, return_inverse=True)
    shape = (len(lefts), len(rights))
    edges = sparse.csr_matrix((np.ones(len(row)), (row, column)), shape=shape)
    partner = csgraph.maximum_bipartite_matching(edges, perm_type="row")
    reached = np.ones(len(lefts), dtype=bool)
    reached[partner[partner >= 0]] = False
    # Alternating paths from the unmatched left vertices, which hang on one extra vertex.
    root, onward = len(lefts), partner[column] >= 0
    tails = np.concatenate([row[onward], np.full(reached.sum(), root)])
    heads = np.concatenate([partner[column[onward]], np.flatnonzero(reached)])
    paths = sparse.csr_matrix((np.ones(len(tails)), (tails, heads)), shape=(root + 1, root + 1))
    reached[csgraph.breadth_first_order(paths, root, return_predecessors=False)[1:]] = True
    return np.concatenate([lefts[~reached], rights[np.unique(column[reached[row]])]])


def _graph_positions(graph: sparse.csr_matrix) -> Floats:
    """Stand-ins for missing positions: the number of steps from three far-apart vertices."""
    parts, part = csgraph.connected_components(graph, directed=False)
    last = np.cumsum(np.bincount(part, minlength=parts)) - 1

    def steps_from_farthest(score: Floats) -> Floats:
        sources = np.lexsort((score, part))[last]
        return np.asarray(csgraph.dijkstra(graph, indices=sources, unweighted=True, min_only=True))

    one = steps_from_farthest(steps_from_farthest(np.zeros(len(part))))
    two = steps_from_farthest(one)
    three = steps_from_farthest(np.minimum(one, two))
    four = steps_from_farthest(three)
    apart = part * 2.0 * len(part)
    return np.column_stack([one - two + apart, three - four])
