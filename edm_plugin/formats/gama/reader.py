"""From a gama-local file to tables and settings."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...language import tr
from ...survey.settings import DIMENSION, PRECISION
from ...tables.table import Table
from ..xml_file import Element, read_xml
from .conventions import read_conventions
from .grammar import checked_network
from .groups import read_groups
from .points import read_points
from .status import dimension_of, settle_status
from .tables import correlation_table, observation_table, station_table


class Stated(NamedTuple):
    """What a file states, as options of the adjustment."""

    dimension: int
    precision: int
    confidence: float
    flat_earth: bool = True
    refraction: float = 0.0
    plane_height: float = 0.0


@dataclass(frozen=True)
class GamaNetwork:
    """In gon, metres, mgon and mm, with the axes east and north and the angles clockwise."""

    stations: Table
    observations: Table
    correlations: Table
    settings: Stated
    description: str

    @property
    def tables(self) -> dict[str, Table]:
        return {name: vars(self)[name] for name in ("stations", "observations", "correlations")}

    def report(self, feedback: Feedback) -> None:
        """Say what was read, and how to adjust it."""
        feedback.info(
            tr("Points: {points}. Rows of observations: {rows}.").format(
                points=len(self.stations), rows=len(self.observations)
            )
        )
        settings = self.settings
        feedback.info(
            tr(
                "In “Adjust network”, set under Advanced: dimension “{dimension}”, precision "
                "“{precision}”, confidence {confidence}, flat Earth “{flat}”. As parameters: "
                "{parameters}"
            ).format(
                dimension=tr(DIMENSION.labels[settings.dimension]),
                precision=tr(PRECISION.labels[settings.precision]),
                confidence=settings.confidence,
                flat=tr("yes") if settings.flat_earth else tr("no"),
                parameters=" ".join(
                    f"{name.upper()}={str(value).lower()}"
                    for name, value in settings._asdict().items()
                ),
            )
        )
        if len(self.correlations):
            feedback.warn(
                tr(
                    "Observations in this file are correlated with each other. Give the output "
                    "CORRELATIONS to “Adjust network” too, or the result will differ."
                )
            )


def read_gama(path: str | Path, feedback: Feedback | None = None) -> GamaNetwork:
    feedback = feedback or Feedback()
    network = checked_network(read_xml(path, feedback))
    file, conventions = network.file, read_conventions(network)
    points = read_points(network, conventions)
    observed = read_groups(network, conventions, feedback)
    if not observed.rows:
        raise network.error(tr("the network has no observations. Add them."))
    rows = settle_status(observed.rows, points, file, feedback)
    _report_antenna_heights(network, feedback)
    stations = station_table(points, file)
    settings = Stated(int(dimension_of(rows)), int(conventions.precision), conventions.confidence)
    # In Gama, the ellipsoid has an effect only where there are zenith angles.
    if conventions.curved and any("zenith" in row and row["enabled"] for row in rows):
        settings = _curved(settings, stations, feedback)
    return GamaNetwork(
        stations,
        observation_table(rows, stations),
        correlation_table(observed.correlations, file),
        settings,
        " ".join(word for part in network.all("description") for word in part.text.split()),
    )


def _curved(settings: Stated, stations: Table, feedback: Feedback) -> Stated:
    feedback.warn(
        tr(
            "{file} names a latitude or an ellipsoid, so the Earth is taken as curved, without "
            "refraction. Gama tilts the angles into one Cartesian frame instead, so its results "
            "differ. For a flat Earth, delete both from <parameters>."
        ).format(file=stations.name)
    )
    heights = stations["height"][~np.isnan(stations["height"])]
    mean = round(float(heights.mean()), 3) if len(heights) else 0.0
    return settings._replace(flat_earth=False, plane_height=mean)


def _report_antenna_heights(network: Element, feedback: Feedback) -> None:
    lines = [
        element.line
        for element in network.walk()
        if element.tag == "vec" and element.number("from_dh", 0) != element.number("to_dh", 0)
    ]
    message = tr(
        "{file}: as in Gama, from_dh and to_dh are not applied to the vectors in lines {lines}. If "
        "a vector runs between the antennas, add from_dh to its dz and subtract to_dh."
    )
    feedback.warn_of(message, file=network.file, lines=lines)
