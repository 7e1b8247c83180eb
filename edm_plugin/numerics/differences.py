"""Values at the nodes of a graph from differences along its links, in spite of blunders.

The values are orientations, heights, or positions as complex numbers.
"""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import splu

from ..arrays import Array, Floats, Ints, Mask, wrap
from ..feedback import Feedback
from .groups import is_first, line_keys

MOST_ROUNDS = 10
LEAST_WEIGHT = 1e-12  # of the greatest; keeps the equations regular
LARGE = 30_000  # unknowns from which a factorisation may take too long to wait for
HUB = 200  # links at one node from which minimum degree ordering is slow


class Links(NamedTuple):
    """value[end] - value[start] = difference, give or take `tolerance`."""

    start: Ints
    end: Ints
    difference: Array
    tolerance: Floats
    weight: Floats


class NodeValues(NamedTuple):
    values: Array  # 0 at the first node of each part
    part: Ints
    trust: Floats  # per link: 1 if it fits, towards 0 for a blunder
    misfits: int  # links that miss by far more than their tolerance


def components(start: Ints, end: Ints, count: int) -> Ints:
    """The connected part that each of `count` nodes lies in."""
    graph = sparse.csr_matrix((np.ones(len(start), bool), (start, end)), shape=(count, count))
    return np.asarray(csgraph.connected_components(graph, directed=False)[1], dtype=np.intp)


def solve(links: Links, count: int, feedback: Feedback, *, circular: bool = False) -> NodeValues:
    """Sum along a spanning tree, then spread the misclosures by reweighted least squares."""
    part = components(links.start, links.end, count)
    held = is_first(part)
    values = _along_tree(links, held)

    def misfits() -> Array:
        misfit = links.difference - values[links.end] + values[links.start]
        return wrap(misfit) if circular else misfit

    def step() -> Array:
        return spreader(links.start, links.end, links.weight * trust, held)(misfits())

    trust = np.ones(len(links.start))
    if (np.abs(misfits()) <= links.tolerance).all():
        return NodeValues(values, part, trust, 0)
    for _ in range(MOST_ROUNDS):
        feedback.check()
        values += cancellable(step, count, feedback)
        excess = np.abs(misfits()) / links.tolerance
        excess /= max(1.0, 3 * float(np.median(excess)))
        before, trust = trust, 1 / np.maximum(excess, 1) ** 2
        if (trust > before / 4).all() and (trust < before * 4).all():
            break
    return NodeValues(values, part, trust, int((np.abs(misfits()) > 10 * links.tolerance).sum()))


def carry(
    known: Floats, start: Ints, end: Ints, difference: Floats, tolerance: Floats, feedback: Feedback
) -> tuple[Floats, Ints]:
    """`known` with its gaps filled, and each node's part. Only part 0 is tied to known values."""
    node = np.where(np.isfinite(known), 0, np.arange(1, len(known) + 1))
    offset = np.nan_to_num(known)
    difference = difference - offset[end] + offset[start]
    rows = np.flatnonzero(np.isfinite(difference) & (node[start] != node[end]))
    links: tuple[Array, ...] = (node[start], node[end], difference, tolerance, tolerance**-2)
    values, part, *_ = solve(Links(*(column[rows] for column in links)), len(known) + 1, feedback)
    return values[node] + offset, part[node]


def spreader(start: Ints, end: Ints, weight: Floats, held: Mask) -> Callable[[Array], Array]:
    """A function from the misfits of the links to the moves of the nodes that lessen them most."""
    rows = np.arange(len(start))
    design = sparse.csc_matrix(
        (np.repeat([-1.0, 1.0], len(rows)), (np.tile(rows, 2), np.concatenate([start, end]))),
        shape=(len(rows), len(held)),
    )[:, np.flatnonzero(~held)]
    weighted = design.T @ sparse.diags(np.maximum(weight / weight.max(), LEAST_WEIGHT))
    factor = factorised(weighted @ design)

    def moves(misfits: Array) -> Array:
        right, result = weighted @ misfits, np.zeros(len(held), dtype=misfits.dtype)
        result[~held] = factor(right.real)
        if np.iscomplexobj(right):
            result[~held] += 1j * factor(right.imag)
        return result

    return moves


def factorised(normal: sparse.spmatrix) -> Callable[[Array], Array]:
    """The solver of a positive definite system."""
    normal = sparse.csc_matrix(normal)
    normal.setdiag(normal.diagonal() * (1 + 1e-14))
    order = "COLAMD" if np.diff(normal.indptr).max() > HUB else "MMD_AT_PLUS_A"
    factor = splu(normal, order, diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    return lambda right: np.asarray(factor.solve(np.ascontiguousarray(right)))


def cancellable(job: Callable[[], Array], size: int, feedback: Feedback) -> Array:
    """Run a large job on another thread, so that the run can be cancelled meanwhile.

    The job makes and drops its own factorisation: SciPy keeps track of that memory by thread.
    """
    if size < LARGE:
        return job()
    executor = ThreadPoolExecutor(1)
    work = executor.submit(job)
    executor.shutdown(wait=False)
    while not wait([work], timeout=0.2).done:
        feedback.check()
    return work.result()


def _along_tree(links: Links, roots: Mask) -> Array:
    """The sums of the differences from each part's root, along the links of greatest weight."""
    count = len(roots)
    size = count + 1  # one more node joins the roots
    order = np.argsort(-links.weight, kind="stable")
    keys, first = np.unique(line_keys(links.start, links.end, size)[order], return_index=True)
    best, tops = order[first], np.flatnonzero(roots)
    ends = np.divmod(np.append(keys, tops * size + count), size)
    graph = sparse.csr_matrix((np.append(first + 1.0, np.ones(len(tops))), ends), (size, size))
    tree = csgraph.minimum_spanning_tree(graph)
    parent = csgraph.breadth_first_order(tree, count, directed=False)[1].astype(np.intp)
    parent[count] = count
    nodes = np.flatnonzero(~roots)
    link = best[np.searchsorted(keys, line_keys(nodes, parent[nodes], size))]
    values = np.zeros(size, dtype=links.difference.dtype)
    values[nodes] = np.where(links.end[link] == nodes, 1, -1) * links.difference[link]
    while (parent != count).any():
        values, parent = values + values[parent], parent[parent]
    return values[:count]
