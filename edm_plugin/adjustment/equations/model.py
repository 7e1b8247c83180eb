"""All the observation equations of a network, linearised into one sparse design matrix."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from ...arrays import Array, Floats, Ints, first_given, wrap
from ...errors import InputError
from ...feedback import Feedback
from ...geodesy.ellipsoid import MEAN_RADIUS
from ...kinds import IS_ANGULAR, IS_BEARING, Kind
from ...language import tr
from ..network import Estimate, Network, Observations
from ..settings import Dimension, North
from . import bearings, coordinates, distances, zeniths
from .local_plane import LocalPlane
from .on_ellipsoid import OnEllipsoid
from .surface import Surface, norm
from .terms import Context, Equations
from .unknowns import Unknowns

BLOCK = 200_000  # observations between two looks at the cancel button

EQUATIONS: dict[Kind, Callable[[Observations, Context], Equations]] = {
    Kind.DIRECTION: bearings.direction,
    Kind.ANGLE: bearings.angle,
    Kind.AZIMUTH: bearings.azimuth,
    Kind.ZENITH: zeniths.zenith,
    Kind.ZENITH_BY_SLOPE: zeniths.zenith_by_slope,
    Kind.SLOPE_DISTANCE: distances.slope,
    Kind.SLOPE_BY_ZENITH: distances.slope_by_zenith,
    Kind.MARK_DISTANCE: distances.mark,
    Kind.HORIZONTAL_DISTANCE: distances.horizontal,
    Kind.ELLIPSOID_DISTANCE: distances.ellipsoid,
    Kind.GRID_DISTANCE: distances.grid,
    Kind.HEIGHT_DIFFERENCE: partial(coordinates.difference, 2),
    Kind.D_EAST: partial(coordinates.difference, 0),
    Kind.D_NORTH: partial(coordinates.difference, 1),
    Kind.D_HEIGHT: partial(coordinates.difference, 2),
    Kind.OBSERVED_EAST: partial(coordinates.coordinate, 0),
    Kind.OBSERVED_NORTH: partial(coordinates.coordinate, 1),
    Kind.OBSERVED_HEIGHT: partial(coordinates.coordinate, 2),
}


class Model:
    """The equations of some of a network's observations, given by their indices `rows`."""

    def __init__(self, network: Network, rows: Ints, feedback: Feedback) -> None:
        self.network = network
        self.rows = rows
        every = np.array_equal(rows, np.arange(len(network.observations)))
        self.observations = network.observations if every else network.observations.take(rows)
        self._feedback = feedback

    def misclosures(self, estimate: Estimate) -> Floats:
        """Computed minus observed; NaN where a coordinate is missing."""
        equations = self._equations(self.observations, self._context(estimate))
        return self._minus_observed([computed for computed, _ in equations])

    def linearise(self, estimate: Estimate, unknowns: Unknowns) -> tuple[Floats, sparse.csr_matrix]:
        """The misclosures and the design matrix, whose pattern depends on no value."""
        computed, design = _assemble(
            self._equations(self.observations, self._context(estimate)), unknowns
        )
        return self._minus_observed(computed), design

    def flat_design(self, estimate: Estimate, unknowns: Unknowns) -> sparse.csr_matrix:
        """The design matrix of the bare figure on a flat Earth, every row in metres.

        What the Earth's curvature or an instrument's height only seems to determine is exactly
        singular here, so this is the matrix on which ranks are judged.
        """
        nothing = np.zeros(len(self.observations))
        bare = replace(self.observations, instrument_height=nothing, target_height=nothing)
        positions, heights = estimate.coordinates[:, :2], estimate.coordinates[:, 2]
        flat = LocalPlane(
            positions, heights, np.zeros_like(positions), np.zeros(len(heights)), 0.0, 0.0
        )
        context = Context(flat, estimate, spatial=False, grid_azimuths=False)
        design = _assemble(self._equations(bare, context), unknowns)[1]
        lengths = self.lengths(estimate)
        levers = np.where(IS_ANGULAR[bare.kind], lengths, 1.0)
        design.data *= np.repeat(levers, np.diff(design.indptr))
        # On a flat Earth there is no refraction; its true derivative takes the place of zero.
        bent = np.flatnonzero(design.indices == unknowns.columns["refraction"][0])
        row = np.searchsorted(design.indptr, bent, side="right") - 1
        if not self.network.settings.flat_earth:
            design.data[bent] = -(lengths[row] ** 2) / (2 * MEAN_RADIUS)
        return design

    def lengths(self, estimate: Estimate) -> Floats:
        """The length of each sight line in the grid; NaN where it has no positions."""
        observations, positions = self.observations, estimate.coordinates[:, :2]
        lengths = norm(positions[observations.target] - positions[observations.station])
        return np.where(
            observations.kind == Kind.ZENITH_BY_SLOPE, observations.paired_value, lengths
        )

    def _equations(self, observations: Observations, context: Context) -> Iterator[Equations]:
        starts = np.flatnonzero(np.diff(observations.kind, prepend=-1))
        bounds = np.union1d(starts, np.arange(0, len(observations), BLOCK)).tolist()
        for start, stop in zip(bounds, [*bounds[1:], len(observations)]):
            self._feedback.check()
            block = observations.take(slice(start, stop))
            with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
                equations = EQUATIONS[Kind(block.kind[0])](block, context)
            yield equations

    def _minus_observed(self, computed: list[Floats]) -> Floats:
        misclosures = np.concatenate([np.empty(0), *computed]) - self.observations.value
        circular = IS_BEARING[self.observations.kind]
        misclosures[circular] = wrap(misclosures[circular])
        return misclosures

    def _context(self, estimate: Estimate) -> Context:
        network = self.network
        return Context(
            surface_under(network, estimate.coordinates),
            estimate,
            spatial=network.dimension == Dimension.SPATIAL,
            grid_azimuths=network.settings.azimuth_north == North.GRID,
        )


def surface_under(network: Network, coordinates: Floats) -> Surface:
    settings, positions = network.settings, np.ascontiguousarray(coordinates[:, :2])
    metres = settings.units.length.metres
    heights, undulations = coordinates[:, 2], _undulations(network, coordinates)
    known = heights[np.isfinite(heights)]
    if settings.mean_height is not None:
        assumed = settings.mean_height * metres
    elif len(known):
        assumed = float(known.mean())
    else:
        assumed = 0.0 if network.projection else settings.plane_height * metres
    rough = first_given(heights, assumed) + undulations
    common = (positions, heights + undulations, network.points.deflections, rough)
    if network.projection and not settings.flat_earth and network.needed()[0].any():
        return OnEllipsoid(*common, network.projection)
    curvature = 0.0 if settings.flat_earth else 1 / MEAN_RADIUS
    return LocalPlane(*common, curvature, settings.plane_height * metres)


def _undulations(network: Network, coordinates: Floats) -> Floats:
    undulations, geoid = network.points.undulations.copy(), network.settings.geoid
    if geoid is not None:
        wanted = np.isnan(undulations) & np.isfinite(coordinates[:, 0]) & network.on_the_geoid()
        undulations[wanted] = geoid(coordinates[wanted, :2] / network.stations.unit)
        uncovered = wanted & np.isnan(undulations)
        if uncovered.any():
            raise InputError(
                tr(
                    "The geoid raster has no value at these points: {points}. Choose a raster "
                    "that covers them, or give them a geoid_undulation."
                ).format(points=network.name_points(uncovered))
            )
    return first_given(undulations, 0.0)


def _assemble(
    blocks: Iterator[Equations], unknowns: Unknowns
) -> tuple[list[Floats], sparse.csr_matrix]:
    computed, counts, derivatives = [], [np.zeros(1, dtype=np.intp)], [np.empty(0)]
    indices: list[Array] = [np.empty(0, dtype=np.int32)]
    for values, terms in blocks:
        placed = [(unknowns.columns[name][index], slope) for name, index, slope in terms]
        placed = [term for term in placed if term[0].max() >= 0] or placed[:1]
        columns = np.column_stack([column for column, _ in placed])
        present = columns >= 0
        computed.append(values)
        counts.append(present.sum(axis=1))
        indices.append(columns[present])
        derivatives.append(np.column_stack([slope for _, slope in placed])[present])
    pointers = np.cumsum(np.concatenate(counts))
    return computed, sparse.csr_matrix(
        (np.concatenate(derivatives), np.concatenate(indices), pointers),
        shape=(len(pointers) - 1, unknowns.count),
    )
