"""The public functions, for scripts that run without QGIS."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from .adjustment import adjust
from .adjustment.reading.columns import CORRELATIONS, OBSERVATIONS
from .adjustment.settings import AdjustmentSettings
from .errors import InputError
from .feedback import Feedback
from .formats.sheets.table_file import read_file
from .geodesy.atmosphere.ray import LARGEST_REFRACTION
from .geodesy.units import Units
from .language import tr
from .options import field_options, read_settings, refusal
from .reduction import profiles, reduce
from .reduction.settings import ReductionSettings
from .reduction.soundings import COLUMNS as READINGS
from .reduction.soundings import SoundingSettings, fit_soundings
from .report.reduction import reduction_report
from .survey.instruments import COLUMNS as INSTRUMENTS
from .survey.stations import COLUMNS as STATIONS
from .tables.python_objects import from_object
from .tables.table import Table

_FIELDS = {
    "observations": field_options(reduce.COLUMNS),
    "stations": field_options(STATIONS),
    "instruments": field_options(INSTRUMENTS, "instruments_"),
}
_REDUCTION_FIELDS = {**_FIELDS, "soundings": field_options(profiles.COLUMNS, "soundings_")}
_SOUNDING_FIELDS = {"readings": field_options(READINGS)}
_ADJUSTMENT_FIELDS = {
    **_FIELDS,
    "observations": field_options(OBSERVATIONS),
    "correlations": field_options(CORRELATIONS),
}


class EdmWarning(UserWarning):
    """Something in the data deserves a look. The same text is in the result's `warnings`."""


class Reduction(Table):
    """The observations with their corrections and reduced distances, and the run's log."""

    def __init__(self, table: Table, feedback: Feedback, report: Callable[[], str]) -> None:
        vars(self).update(vars(table))
        self._report = report
        self.messages: list[str] = feedback.messages
        self.warnings: list[str] = feedback.warnings

    def report(self) -> str:
        """One printable HTML file. Save it as UTF-8."""
        return self._report()

    def __repr__(self) -> str:
        return f"<Reduction of {len(self)} rows, {len(self.warnings)} warnings>"


@dataclass(frozen=True, eq=False)
class Adjustment:
    """The outputs of `edm:adjustnetwork` under their names in lower case, and the run's log."""

    sigma0: float
    degrees_of_freedom: int
    global_test_passed: bool
    points: Table = field(repr=False)
    residuals: Table = field(repr=False)
    unknowns: Table = field(repr=False)
    components: Table = field(repr=False)
    messages: list[str] = field(repr=False)
    warnings: list[str]
    _report: Callable[[], str] = field(repr=False)

    def report(self) -> str:
        """One printable HTML file. Save it as UTF-8."""
        return self._report()


def read_table(source: Any) -> Table:
    """A table from a file, a dictionary of columns, a structured array or a data frame.

    A file is CSV, XLSX or ODS. The cells of a CSV file stay text;
    `Table.numbers` reads a column as numbers.
    """
    with _reporting() as feedback:
        return _table(source, "table", feedback)


def reduce_distances(
    observations: Any,
    stations: Any = None,
    instruments: Any = None,
    soundings: Any = None,
    **options: Any,
) -> Reduction:
    """Reduce distances for instrument, atmosphere, geometry and map projection.

    A table is anything that `read_table` takes. The options are the parameters of
    `edm:reducedistances` in lower case, such as `crs="EPSG:2056"` or `formulas=2`.
    """
    units = ("angle", "length", "temperature", "pressure")
    headers = [option for table in _REDUCTION_FIELDS.values() for option in table]
    settings = ReductionSettings(**read_settings(options, ReductionSettings(), units, headers))
    if abs(settings.refraction or 0) > LARGEST_REFRACTION:
        limits = f"{-LARGEST_REFRACTION:g} … {LARGEST_REFRACTION:g}"
        raise refusal("refraction", settings.refraction, limits)
    with _reporting() as feedback:
        sources = (observations, stations, instruments, soundings)
        tables = _tables(sources, _REDUCTION_FIELDS, options, settings.units, feedback)
        reduced = reduce.reduce_distances(**tables, settings=settings, feedback=feedback)
        report = partial(reduction_report, reduced, **tables, settings=settings, feedback=feedback)
        return Reduction(reduced, feedback, report)


def fit_sounding(readings: Any, **options: Any) -> Table:
    """Fit a parabolic profile of refractivity to each ascent, for `reduce_distances`.

    The options are the parameters of `edm:fitsounding` in lower case, such as `carrier=1`.
    """
    units, headers = ("length", "temperature", "pressure"), _SOUNDING_FIELDS["readings"]
    settings = SoundingSettings(**read_settings(options, SoundingSettings(), units, headers))
    with _reporting() as feedback:
        tables = _tables((readings,), _SOUNDING_FIELDS, options, settings.units, feedback)
        return fit_soundings(tables["readings"], settings, feedback)


def adjust_network(
    observations: Any,
    stations: Any = None,
    instruments: Any = None,
    correlations: Any = None,
    **options: Any,
) -> Adjustment:
    """Adjust a levelling, plane or spatial network by least squares.

    A table is anything that `read_table` takes, or a `Reduction`. The options are the parameters
    of `edm:adjustnetwork` in lower case, such as `sd_distance=1.5` or `outliers=1`.
    """
    headers = [option for table in _ADJUSTMENT_FIELDS.values() for option in table]
    chosen = read_settings(options, AdjustmentSettings(), ("angle", "length"), headers)
    settings = AdjustmentSettings(**chosen)
    with _reporting() as feedback:
        sources = (observations, stations, instruments, correlations)
        tables = _tables(sources, _ADJUSTMENT_FIELDS, options, settings.units, feedback)
        result = adjust.adjust_network(**tables, settings=settings, feedback=feedback)
        return Adjustment(
            sigma0=float(result.sigma0),
            degrees_of_freedom=int(result.degrees_of_freedom),
            global_test_passed=bool(result.global_test_passed),
            points=result.points(),
            residuals=result.residuals(),
            unknowns=result.unknowns(),
            components=result.components(),
            messages=feedback.messages,
            warnings=feedback.warnings,
            _report=result.report,
        )


@contextmanager
def _reporting() -> Iterator[Feedback]:
    """Issues the warnings at the caller's line, also after an error, which they may explain."""
    feedback = Feedback()
    try:
        yield feedback
    finally:
        for message in feedback.warnings:
            warnings.warn(message, EdmWarning, stacklevel=4)


def _table(
    source: Any,
    name: str,
    feedback: Feedback,
    headers: Mapping[str, str] | None = None,
    columns: Collection[str] = (),
) -> Table:
    if isinstance(source, Table):
        table = copy(source)  # a report must show the input as it was during the run
        table.columns = {header: values.copy() for header, values in source.columns.items()}
        return table
    if isinstance(source, (str, os.PathLike)):
        return read_file(os.fsdecode(source), feedback, headers, columns)
    return from_object(source, name, feedback)


def _tables(
    sources: tuple[Any, ...],
    fields: Mapping[str, Mapping[str, str]],
    options: Mapping[str, Any],
    units: Units,
    feedback: Feedback,
) -> dict[str, Any]:
    """The tables that were given, by name, each with the headers that the options choose."""
    tables = {}
    for source, (name, columns) in zip(sources, fields.items()):
        headers = {column: options[key] for key, column in columns.items() if options.get(key)}
        if source is None and not headers and name not in ("observations", "readings"):
            continue
        if source is None:
            raise InputError(tr("The table “{table}” is needed. Give it.").format(table=name))
        table = tables[name] = _table(source, name, feedback, headers, columns.values())
        table.headers, table.units = {**table.headers, **headers}, units
        table.require(*headers)
        table.report_aliases(columns.values(), feedback)
    if "stations" in tables:
        _refuse_unread_geometry(tables["stations"])
    return tables


def _refuse_unread_geometry(stations: Table) -> None:
    if stations.geometry is None and "geometry" in stations.columns and not stations.has("east"):
        raise InputError(
            tr(
                "{table}: the column “geometry” is not read. Add the columns east and north."
            ).format(table=stations.name)
        )
