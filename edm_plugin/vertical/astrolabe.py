"""Astronomic positions and deflections of the vertical from transits at equal altitude."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import special

from ..arrays import Floats, Ints, Mask, factorise, first_given, repeated, wrap
from ..errors import InputError
from ..feedback import Feedback
from ..geodesy.units import ARC_SECOND, DEGREE
from ..language import listing, tr
from ..survey.rows import Rows
from ..survey.stations import Stations, read_stations
from ..tables.table import Table
from .almucantar import DAILY_ABERRATION, Fix, consistent, latitude_longitude, solve
from .settings import AstrolabeSettings
from .station_table import extended
from .transits import Transits, read_transits

POOR_GEOMETRY = 3.0  # times the standard deviation that stars all round would give
HOPELESS_SCATTER = 60 * ARC_SECOND
UNUSUAL_DEFLECTION, IMPOSSIBLE_DEFLECTION = 60.0, 600.0  # ″
_POSITION = (
    "astro_latitude", "astro_longitude", "astro_altitude", "sd_latitude", "sd_longitude",
    "sd_astro_altitude", "sd_transit", "transits",
)  # fmt: skip
_RESIDUAL = ("star_azimuth", "astro_altitude", "residual", "redundancy")


class Positions(NamedTuple):
    stations: Table
    residuals: Table


def astronomic_positions(
    table: Table, station_table: Table | None, settings: AstrolabeSettings, feedback: Feedback
) -> Positions:
    """The stations with what the transits in `table` give, and the transits with residuals."""
    read = Rows(table, settings.units)
    aberration = 0.0 if settings.aberration_applied else DAILY_ABERRATION
    transits = read_transits(read, (settings.pole_x, settings.pole_y), aberration)
    ids = table.texts("station")
    if station_table is None:
        station_table = Table({"id": factorise(ids[read.enabled])[0]}, table.name)
    stations = read_stations(station_table, settings.crs, settings.units, feedback)
    owner = np.where(read.enabled, stations.index(ids), -1)
    problem = tr("“{value}” is not among the stations. Add it, or correct the id.")
    read.table.refuse(owner < 0, "station", problem)
    expected = settings.sd_transit * ARC_SECOND
    found = np.full((len(stations), len(_POSITION)), np.nan)
    lines = np.full((len(table), len(_RESIDUAL)), np.nan)
    status = repeated("disabled", len(table))
    observed = np.unique(owner[owner >= 0])
    for done, station in enumerate(observed):
        feedback.progress(done / len(observed))
        rows, name = np.flatnonzero(owner == station), stations.ids[station]
        own = transits.at(rows)
        fix = _screened_fix(own, expected, table.name, name, feedback)
        _judge(fix, expected, name, table.row_numbers[rows], feedback)
        found[station], lines[rows] = _position(fix, expected), _residuals(fix, own.sets)
        status[rows] = np.where(fix.used, "ok", "rejected")
    added = dict(zip(_POSITION, found.T))
    added.update(_deflections(stations, added, feedback))
    # Stations without transits keep what they have.
    added = {c: first_given(values, stations.table.numbers(c)) for c, values in added.items()}
    feedback.progress(1.0)
    return Positions(
        extended(stations, added, settings.units),
        table.with_columns({**dict(zip(_RESIDUAL, lines.T)), "status": status}, None, None),
    )


def _screened_fix(
    transits: Transits, expected: float, table: str, name: str, feedback: Feedback
) -> Fix:
    used = np.ones(len(transits.sets), dtype=bool)
    for number in range(transits.sets.max() + 1):
        feedback.check()
        used[transits.sets == number] = consistent(transits.at(transits.sets == number), expected)
    fix = solve(transits, used)
    if fix is None:
        raise InputError(
            tr(
                "{table}: the transits at {station} do not fix a position. It takes three stars in "
                "clearly different azimuths, and one more for each further set."
            ).format(table=table, station=name)
        )
    if fix.scatter > HOPELESS_SCATTER:
        raise InputError(
            tr(
                "{table}: the transits at {station} are not at one altitude; they scatter by "
                "{scatter}″. Check the stars, the sets, and that hours and degrees are decimal or "
                "written like 20:37:08.25."
            ).format(table=table, station=name, scatter=f"{fix.scatter / ARC_SECOND:.0f}")
        )
    return fix


def _judge(fix: Fix, expected: float, name: str, rows: Ints, feedback: Feedback) -> None:
    """Warn of blunders, of a fit that is worse than expected, and of weak geometry."""
    misses = zip(rows[~fix.used], fix.residuals[~fix.used] / ARC_SECOND)
    message = tr("{station}: these rows contradict the others and are left out: {rows}.")
    feedback.warn_of(message, station=name, rows=[f"{row} ({v:+.1f}″)" for row, v in misses])
    if (
        fix.freedom
        and fix.scatter**2 > expected**2 * special.chdtri(fix.freedom, 1e-3) / fix.freedom
    ):
        feedback.warn(
            tr(
                "{station}: the transits scatter by {scatter}″, more than SD_TRANSIT allows. Look "
                "for blunders in the residuals."
            ).format(station=name, scatter=f"{fix.scatter / ARC_SECOND:.2f}")
        )
    unchecked = fix.used & (fix.leverage > 0.95)
    message = tr("{station}: a blunder in rows {rows} would not show. Observe more stars.")
    feedback.warn_of(message, station=name, rows=rows[unchecked])
    variances, axes = np.linalg.eigh(fix.cofactors[:2, :2])
    weakness = np.sqrt(variances[1] * fix.used.sum() / 2)
    if weakness > POOR_GEOMETRY:
        azimuth = round(np.arctan2(axes[1, 1], axes[0, 1]) / DEGREE) % 180
        feedback.warn(
            tr(
                "{station}: poor geometry. Towards azimuth {azimuth}° the position is {factor} "
                "times weaker than with stars all round the horizon."
            ).format(station=name, azimuth=azimuth, factor=f"{weakness:.0f}")
        )


def _position(fix: Fix, expected: float) -> list[float]:
    """The values of `_POSITION`. A scatter from few stars is not trusted to be small."""
    latitude, longitude = latitude_longitude(fix.zenith)
    sd = (fix.scatter if fix.freedom >= 3 else max(fix.scatter, expected)) / ARC_SECOND
    north, east = sd * np.sqrt(np.diag(fix.cofactors)[:2])
    return [
        latitude / DEGREE,
        longitude / DEGREE,
        fix.altitudes.mean() / DEGREE,
        north,
        east / np.cos(latitude),
        sd * np.sqrt(fix.cofactors[2:, 2:].mean()),
        sd,
        fix.used.sum(),
    ]


def _residuals(fix: Fix, sets: Ints) -> Floats:
    """The values of `_RESIDUAL`, a row per transit."""
    return np.column_stack(
        [
            fix.azimuths / DEGREE % 360,
            fix.altitudes[sets] / DEGREE,
            fix.residuals / ARC_SECOND,
            np.where(fix.used, np.maximum(1 - fix.leverage, 0), np.nan),
        ]
    )


def _deflections(
    stations: Stations, found: dict[str, Floats], feedback: Feedback
) -> dict[str, Floats]:
    """ξ = Φ − φ and η = (Λ − λ)·cos φ, in arc seconds.

    Φ and Λ are the astronomic latitude and longitude, and φ and λ the geodetic ones.
    """
    longitude = latitude = np.full(len(stations), np.nan)
    if stations.projection is not None:
        longitude, latitude = stations.projection.unproject(stations.positions)
    xi = (found["astro_latitude"] * DEGREE - latitude) / ARC_SECOND
    eta = wrap(found["astro_longitude"] * DEGREE - longitude) * np.cos(latitude) / ARC_SECOND
    _check_deflections(stations, np.hypot(xi, eta), ~np.isnan(found["transits"]), feedback)
    return {
        "xi": xi,
        "eta": eta,
        "sd_xi": np.where(np.isnan(xi), np.nan, found["sd_latitude"]),
        "sd_eta": found["sd_longitude"] * np.cos(latitude),
    }


def _check_deflections(
    stations: Stations, size: Floats, observed: Mask, feedback: Feedback
) -> None:
    large = tr(
        "{stations}: the deflection is over {limit}″. Check the coordinates, the CRS, and that "
        "the sidereal time is Greenwich's."
    )
    if (size > IMPOSSIBLE_DEFLECTION).any():
        names = listing(stations.ids[size > IMPOSSIBLE_DEFLECTION])
        raise InputError(large.format(stations=names, limit=f"{IMPOSSIBLE_DEFLECTION:g}"))
    given = ~(np.isnan(stations.table.numbers("xi")) & np.isnan(stations.table.numbers("eta")))
    lacking = np.isnan(size)
    for rows, message in (
        (size > UNUSUAL_DEFLECTION, large),
        (observed & lacking, tr("{stations}: xi and eta need coordinates and a CRS.")),
        (given & ~lacking, tr("{stations}: the given xi and eta are replaced.")),
        (
            ~observed & ~given,
            tr("{stations}: no transits and no xi and eta. The adjustment will take them as 0."),
        ),
    ):
        feedback.warn_of(message, stations=stations.ids[rows], limit=f"{UNUSUAL_DEFLECTION:g}")
