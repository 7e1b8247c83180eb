"""The algorithm `edm:fitsounding`."""

from __future__ import annotations

from typing import Any

from ...edm_plugin.geodesy.atmosphere.refractivity import Formulas
from ...edm_plugin.language import tr
from ...edm_plugin.reduction.soundings import COLUMNS, Carrier, SoundingSettings, fit_soundings
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run


class FitSounding(Algorithm):
    def name(self) -> str:
        return "fitsounding"

    def displayName(self) -> str:
        return tr("Fit soundings")

    def tags(self) -> list[str]:
        return tr("edm,sounding,balloon,radiosonde,refractivity,profile,atmosphere").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "<p>Fits the refractivity N = a + b·h + c·h², with h in km, to each ascent of a "
            "balloon or drone. Give the result to “Reduce distances” as its soundings, with the "
            "parabolic path model.</p>"
            "<p><b>Readings</b> has a row per reading: <i>sounding</i> (the ascent's name), "
            "<i>height</i>, <i>pressure</i>, <i>temperature</i>, and one of <i>humidity</i>, "
            "<i>wet_temperature</i> and <i>vapour_pressure</i>.</p>"
            "<p>Choose the carrier of the instrument whose distances you will reduce.</p>"
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        wavelength = SoundingSettings().wavelength
        self.add(
            parameters.table("INPUT", tr("Readings")),
            parameters.choice("CARRIER", tr("Carrier"), [tr("microwave"), tr("light")]),
            *parameters.advanced(
                parameters.number("WAVELENGTH", tr("Wavelength") + " (µm)", wavelength, 4),
                parameters.formulas(),
                parameters.length_unit(),
                *parameters.weather_units(),
            ),
            *parameters.columns("INPUT", COLUMNS),
            parameters.layer_output("OUTPUT", tr("Soundings")),
        )

    def style_for(self, output: str) -> str:
        return "plain"

    def compute(self, run: Run) -> dict[str, Any]:
        settings = SoundingSettings(
            units=run.units(),
            carrier=Carrier(run.choice("CARRIER")),
            wavelength=run.number("WAVELENGTH"),
            formulas=Formulas(run.choice("FORMULAS")),
        )
        return {"OUTPUT": fit_soundings(run.table("INPUT"), settings, run.feedback)}


ALGORITHM = FitSounding
