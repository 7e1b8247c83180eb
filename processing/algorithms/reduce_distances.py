"""The algorithm `edm:reducedistances`."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterString

from ...edm_plugin.geodesy.atmosphere.path import PathModel, path_model_names
from ...edm_plugin.geodesy.atmosphere.ray import LARGEST_REFRACTION
from ...edm_plugin.geodesy.atmosphere.refractivity import Formulas
from ...edm_plugin.geodesy.atmosphere.vapour import VapourModel, vapour_model_names
from ...edm_plugin.language import tr
from ...edm_plugin.reduction import profiles, reduce
from ...edm_plugin.reduction.settings import ReductionSettings, SlopeFrom
from ...edm_plugin.survey import instruments
from .. import handover, parameters
from ..algorithm import Algorithm
from ..inputs.geoid import geoid_from
from ..origin import origin_of
from ..run import Run

STATION_COLUMNS = ("id", "east", "north", "height", "role", "geoid_undulation", "xi", "eta")


class ReduceDistances(Algorithm):
    def name(self) -> str:
        return "reducedistances"

    def displayName(self) -> str:
        return tr("Reduce distances")

    def tags(self) -> list[str]:
        return tr("edm,distance,reduction,atmosphere,ppm,slope,ellipsoid,grid,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Corrects measured distances for the instrument and the weather, and reduces them "
            "to the horizontal, the ellipsoid and the map grid. Each correction gets a column.</p>"
            "<p><b>Observations</b> has a row per sighting, with <i>station</i>, <i>target</i> and "
            "a distance. A <i>measured_distance</i> (as displayed, uncorrected) needs an "
            "instrument, <i>pressure</i>, <i>temperature</i> and, if possible, <i>humidity</i>. "
            "A <i>slope_distance</i> is already corrected for the weather. Either needs a "
            "<i>zenith</i> angle or the heights of both ends.</p>"
            "<p><b>Stations</b> gives each point's <i>id</i>, position and <i>height</i>. Rough "
            "positions are enough, and new points that the sightings reach need no row.</p>"
            "<p><b>Instruments</b> is needed only for those that the catalogue lacks, or to "
            "change its values: <i>id</i>, <i>wavelength</i> (µm), <i>reference_index</i>, "
            "<i>additive_constant</i>, <i>scale_ppm</i>, <i>sd_mm</i>, <i>sd_ppm</i>.</p>"
            "<p>Read the column <i>note</i> of the result: it says what was assumed, what looks "
            "wrong, and why a row could not be reduced. Units, formulas and your own column "
            "names are under Advanced.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.add(
            parameters.table("OBSERVATIONS", tr("Observations")),
            parameters.table("STATIONS", tr("Stations"), optional=True),
            parameters.crs(),
            parameters.table("INSTRUMENTS", tr("Instruments"), optional=True),
            QgsProcessingParameterString(
                "INSTRUMENT", tr("Instrument, for rows that name none"), optional=True
            ),
            parameters.mean_height(),
            *parameters.advanced(
                parameters.geoid(),
                *_methods(),
                parameters.plane_height(),
                parameters.angle_unit(),
                parameters.length_unit(),
                *parameters.weather_units(),
            ),
            *parameters.columns("OBSERVATIONS", reduce.COLUMNS),
            *parameters.columns("STATIONS", STATION_COLUMNS),
            *parameters.columns("INSTRUMENTS", instruments.COLUMNS, prefix="INSTRUMENTS_"),
            *parameters.columns("SOUNDINGS", profiles.COLUMNS, prefix="SOUNDINGS_"),
            parameters.layer_output("OUTPUT", tr("Reduced distances"), parameters.LINES),
            parameters.report_output(),
        )

    def compute(self, run: Run) -> dict[str, Any]:
        from ...edm_plugin.report.reduction import reduction_report

        observations = run.table("OBSERVATIONS")
        stations = run.optional_table("STATIONS")
        crs = run.crs()
        settings = ReductionSettings(
            crs=crs,
            units=run.units(),
            instrument=run.text("INSTRUMENT"),
            geoid=geoid_from(run, (None if stations is None else stations.crs) or crs),
            refraction=run.optional_number("REFRACTION"),
            mean_height=run.optional_number("MEAN_HEIGHT"),
            plane_height=run.number("PLANE_HEIGHT"),
            formulas=Formulas(run.choice("FORMULAS")),
            path_model=PathModel(run.choice("PATH_MODEL")),
            slope_from=SlopeFrom(run.choice("SLOPE_FROM")),
            vapour_model=VapourModel(run.choice("VAPOUR_MODEL")),
        )
        table = run.optional_table("INSTRUMENTS")
        arguments = (observations, stations, table, settings, run.feedback)
        soundings = run.optional_table("SOUNDINGS")
        reduced = reduce.reduce_distances(*arguments, soundings=soundings)
        handover.trace(run, observations, reduced)
        return {
            "OUTPUT": reduced,
            "REPORT": lambda: reduction_report(reduced, *arguments, origin_of(run), soundings),
        }


def _methods() -> list[parameters.Parameter]:
    slopes = [tr("Zenith angle up to 1 km, heights beyond"), tr("Heights"), tr("Zenith angle")]
    return [
        parameters.number(
            "REFRACTION",
            tr("Coefficient of refraction (if not set: light 0.13, microwaves 0.25)"),
            None,
            minValue=-LARGEST_REFRACTION,
            maxValue=LARGEST_REFRACTION,
        ),
        parameters.formulas(),
        parameters.choice(
            "PATH_MODEL", tr("Path model, for weather at both ends"), path_model_names()
        ),
        parameters.table("SOUNDINGS", tr("Soundings, for the parabolic path model"), optional=True),
        parameters.choice("VAPOUR_MODEL", tr("Mean vapour pressure"), vapour_model_names()),
        parameters.choice("SLOPE_FROM", tr("Slope from, where a row has both"), slopes),
    ]


ALGORITHM = ReduceDistances
