"""The algorithm `edm:refraction`."""

from __future__ import annotations

from typing import Any

from ...edm_plugin.geodesy.atmosphere.refractivity import Formulas
from ...edm_plugin.language import tr
from ...edm_plugin.long_lines.settings import REFRACTION_COLUMNS, Method, RefractionSettings
from ...edm_plugin.reduction.settings import ReductionSettings
from ...edm_plugin.survey import instruments
from .. import parameters
from ..algorithm import Algorithm
from ..inputs.geoid import geoid_from
from ..run import Run
from .reduce_distances import STATION_COLUMNS


class Refraction(Algorithm):
    def name(self) -> str:
        return "refraction"

    def displayName(self) -> str:
        return tr("Coefficient of refraction")

    def tags(self) -> list[str]:
        return tr("edm,refraction,zenith,reciprocal,weather,survey").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Finds each sighting's coefficient of refraction k, ready for “Reduce distances” "
            "and “Adjust network”. Each method gets a column; <i>k_method</i> says which one gave "
            "<i>refraction</i>.</p>"
            "<p><b>Reciprocal</b> needs a <i>zenith</i> angle from both ends on one <i>date</i>, "
            "and a distance or coordinates. <b>One-way</b> needs one angle and exact heights. "
            "<b>Weather</b> needs pressure and temperature at both ends, over 200 m apart in "
            "height.</p>"
            "<p>In mountains, give the <b>Stations</b> their <i>geoid_undulation</i>, <i>xi</i> "
            "and <i>eta</i>.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        methods = [
            tr("Reciprocal, else one-way, else weather"),
            tr("Reciprocal"),
            tr("One-way"),
            tr("Weather"),
        ]
        sd = tr("Standard deviation of a zenith angle (mgon or ″; else 1 mgon)")
        largest = tr("Largest standard deviation of a k that is used")
        usual = RefractionSettings()
        self.add(
            parameters.table("OBSERVATIONS", tr("Observations")),
            parameters.table("STATIONS", tr("Stations"), optional=True),
            parameters.crs(),
            parameters.table("INSTRUMENTS", tr("Instruments"), optional=True),
            parameters.choice("METHOD", tr("Method"), methods),
            parameters.angle_unit(),
            *parameters.advanced(
                parameters.geoid(),
                parameters.number("SD_ZENITH", sd, None, minValue=1e-6),
                parameters.number("LARGEST_SD", largest, usual.largest_sd, minValue=0),
                parameters.formulas(),
                parameters.plane_height(),
                parameters.length_unit(),
                *parameters.weather_units(),
            ),
            *parameters.columns("OBSERVATIONS", REFRACTION_COLUMNS),
            *parameters.columns("STATIONS", (*STATION_COLUMNS, "height_role", "sd_height")),
            *parameters.columns("INSTRUMENTS", instruments.COLUMNS, prefix="INSTRUMENTS_"),
            parameters.layer_output("OUTPUT", tr("Sightings with refraction"), parameters.LINES),
        )

    def style_for(self, output: str) -> str:
        return "plain"

    def compute(self, run: Run) -> dict[str, Any]:
        from ...edm_plugin.long_lines.refraction import find_refraction

        observations = run.table("OBSERVATIONS")
        stations, crs = run.optional_table("STATIONS"), run.crs()
        settings = RefractionSettings(
            ReductionSettings(
                crs=crs,
                units=run.units(),
                geoid=geoid_from(run, (None if stations is None else stations.crs) or crs),
                plane_height=run.number("PLANE_HEIGHT"),
                formulas=Formulas(run.choice("FORMULAS")),
            ),
            method=Method(run.choice("METHOD")),
            sd_zenith=run.optional_number("SD_ZENITH"),
            largest_sd=run.number("LARGEST_SD"),
        )
        devices = run.optional_table("INSTRUMENTS")
        found = find_refraction(observations, stations, devices, settings, run.feedback)
        return {"OUTPUT": found}


ALGORITHM = Refraction
