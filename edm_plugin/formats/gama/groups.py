"""The groups of observations, each with its standard deviations and correlations."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ...feedback import Feedback
from ...language import tr
from ..row_tables import Row
from ..xml_file import Element
from .conventions import Conventions
from .covariance import read_covariance
from .values import Section, Value

_AXES = ("east", "north", "height")


@dataclass
class Observed:
    """The rows of the tables of observations and of correlations."""

    rows: list[Row] = field(default_factory=list)
    correlations: list[Row] = field(default_factory=list)


def read_groups(network: Element, conventions: Conventions, feedback: Feedback) -> Observed:
    observed, sets = Observed(), 0
    for element in network.all("points-observations"):
        section = Section(element, conventions)
        for group in element.children:
            feedback.check()
            sets += group.tag == "obs"
            _read_group(group, section, str(sets), observed)
    return observed


def _read_group(group: Element, section: Section, name: str, observed: Observed) -> None:
    values: list[Value] = []
    for element in group.children:
        if element.tag == "cov-mat":
            if element is not group.children[-1]:
                raise element.error(tr("<cov-mat> must be the last in its group. Move it there."))
            _weigh_by_matrix(values, element, observed)
            return
        own = section.values(element, group)
        values += own
        observed.rows.append(own[0].row)
        own[0].row["observation_id"] = str(len(observed.rows))
        if element.tag == "direction":
            own[0].row["set"] = name
    if values and group.tag in ("coordinates", "vectors"):
        raise group.error(tr("<{tag}> has no <cov-mat>. Add one.").format(tag=group.tag))
    for value, element in zip(values, group.children):
        value.row[value.sd_column] = _own_sd(value, element) * value.unit


def _own_sd(value: Value, element: Element) -> float:
    if 0 < value.sd < math.inf:
        return value.sd
    if element.tag == "dh":
        remedy = tr("Give a positive “stdev” or “dist”, or a <cov-mat>.")
    else:
        remedy = tr("Give a positive “stdev”, a default in <points-observations>, or a <cov-mat>.")
    problem = tr("the standard deviation of <{tag}> is missing, zero or negative. {remedy}")
    raise element.error(problem.format(tag=element.tag, remedy=remedy))


def _weigh_by_matrix(values: list[Value], matrix: Element, observed: Observed) -> None:
    deviations, pairs = read_covariance(matrix, len(values))
    for value, sd in zip(values, deviations):
        value.row[value.sd_column] = sd * value.unit
    for one, other, correlation in pairs:
        first, second = values[one], values[other]
        correlation *= first.sign * second.sign
        if first.row is second.row:
            axes = sorted((end.kind.removeprefix("d_") for end in (first, second)), key=_AXES.index)
            first.row["corr_" + "_".join(axes)] = correlation
            continue
        observed.correlations.append(
            {
                "first": first.row["observation_id"],
                "first_kind": first.kind,
                "second": second.row["observation_id"],
                "second_kind": second.kind,
                "correlation": correlation,
                "line": matrix.line,
            }
        )
