"""The report of a calibration: the corrections, their tests and the residuals."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..calibration.calibrate import POOR_FIT, Calibration
from ..calibration.terms import CONSTANT, CYCLIC, SCALE
from ..feedback import Feedback
from ..geodesy.units import MM, PPM
from ..language import tr
from ..survey.instruments import waves
from . import markup
from .markup import Column, Html, bullets, figure, join, note, section, table
from .plots import GREY, VERMILION, Plot
from .record import Origin, record_section, subject, warnings_section

MOST_ROWS = 2_000


def calibration_report(calibration: Calibration, feedback: Feedback | None = None) -> str:
    """Pass the `feedback` of the calibration, which holds its warnings."""
    feedback, settings = feedback or Feedback(), calibration.settings
    inputs = {
        "OBSERVATIONS": calibration.observations,
        "STATIONS": calibration.stations,
        "INSTRUMENT_TABLE": calibration.previous,
    }
    return markup.document(
        tr("Calibration on a baseline"),
        subject(calibration.observations),
        _verdict(calibration),
        warnings_section(feedback.warnings),
        section(tr("Corrections"), _corrections(calibration), _precision(calibration)),
        section(tr("Residuals"), _residual_plot(calibration), _cyclic_plot(calibration)),
        section(tr("Pillars"), _pillars(calibration)),
        section(tr("Distances"), _distances(calibration)),
        section(tr("Log"), bullets(feedback.messages)),
        record_section(Origin("edm:calibratebaseline"), inputs, settings, feedback),
        markup.signature(),
    )


def _verdict(calibration: Calibration) -> Html:
    fit = calibration.fit
    scattered = fit.sigma > np.fmin(POOR_FIT, calibration.largest_sigma)
    doubtful = scattered or fit.suspects().any() or fit.understatement(calibration.lines) > 1
    headline, *others = calibration.findings()
    if calibration.lines.instrument:
        others.append(f"{tr('Instrument')}: {calibration.lines.instrument}.")
    return markup.verdict("bad" if doubtful else "neutral", headline.removesuffix("."), *others)


def _corrections(calibration: Calibration) -> Html:
    fit, confidence = calibration.fit, calibration.settings.confidence
    names = {
        CONSTANT: [f"{tr('Additive constant')} (mm)"],
        SCALE: [f"{tr('Scale')} (ppm)"],
        CYCLIC: [f"{tr('Cyclic error')}, {wave} (mm)" for wave in ("sin", "cos")],
    }
    rows = []
    for term, (values, previous, _) in fit.estimates.items():
        unit = PPM if term == SCALE else MM
        change = fit.ratio(term, previous) if previous.any() else np.nan
        tests = (fit.limit(term, confidence), fit.ratio(term), change)
        before = previous if previous.any() else previous * np.nan
        rows += [
            (name, *(figures / unit), *tests)
            for name, figures in zip(names[term], np.column_stack([values, fit.sd(term), before]))
        ]
    titles = (
        tr("Value"), "σ", tr("Previous"), tr("Limit"), tr("Test against 0"),
        tr("Test against previous"),
    )  # fmt: skip
    labels, *figures = zip(*rows)
    explanation = tr(
        "Add the corrections to raw distances. A test value above the limit is significant at "
        "{confidence} %. Sine and cosine are tested together."
    )
    columns = [Column(title, values, 2) for title, values in zip(titles, figures)]
    return join(
        [
            note(explanation.format(confidence=f"{100 * confidence:g}")),
            table([Column(tr("Correction"), labels), *columns]),
        ]
    )


def _precision(calibration: Calibration) -> Html:
    fit = calibration.fit
    return table(
        [
            Column(tr("Distances"), [len(fit.residuals)], 0),
            Column(tr("Degrees of freedom"), [fit.freedom], 0),
            Column(tr("σ of one distance"), [fit.sigma / MM], 2, "mm"),
            Column(tr("Stated σ"), [calibration.stated_sigma / MM], 2, "mm"),
            Column(tr("Limit"), [calibration.largest_sigma / MM], 2, "mm"),
        ],
        [fit.sigma > calibration.largest_sigma],
    )


def _shown(calibration: Calibration) -> Ints:
    """The lines with the largest residuals, in the table's order."""
    return np.sort(np.argsort(-np.abs(calibration.fit.residuals))[:MOST_ROWS])


def _plot(width: float, x: Floats, y: Floats, least: float, calibration: Calibration) -> Plot:
    reach = 1.15 * max(float(np.abs(y).max()), least, 0.1)
    plot = Plot((0, width), (-reach, reach))
    plot.line(np.array([0, width]), np.zeros(2), GREY)
    shown = _shown(calibration)
    suspect = shown[calibration.fit.suspects()[shown]]
    plot.dots(x[shown], y[shown])
    plot.dots(x[suspect], y[suspect], VERMILION)
    return plot


def _residual_plot(calibration: Calibration) -> Html:
    fit, unit = calibration.fit, calibration.settings.units.length
    if not fit.freedom:
        return Html()
    lengths, sigma = fit.adjusted / unit.metres, fit.sigma / MM
    width = 1.03 * float(lengths.max())
    plot = _plot(width, lengths, fit.residuals / MM, sigma, calibration)
    for side in (-sigma, sigma):
        plot.line(np.array([0, width]), np.full(2, side), dashes="4 4")
    return figure(
        plot.picture(f"{tr('Distance')} ({unit.symbol})", f"{tr('Residual')} (mm)"),
        tr("Adjusted minus corrected distance. Dashes mark ±σ; suspect residuals are red."),
    )


def _cyclic_plot(calibration: Calibration) -> Html:
    fit, settings = calibration.fit, calibration.settings
    if CYCLIC not in fit.estimates or not settings.unit_length:
        return Html()
    unit, period = settings.units.length, settings.unit_length
    along = np.linspace(0, period, 101)
    curve = waves(along, period) @ fit.estimates[CYCLIC].values / MM
    remainders = calibration.lines.phase_length / unit.metres % period
    needed = (fit.corrections[CYCLIC] + fit.residuals) / MM
    plot = _plot(period, remainders, needed, float(curve.max()), calibration)
    plot.line(along, curve)
    return figure(
        plot.picture(f"{tr('Remainder')} ({unit.symbol})", f"{tr('Correction')} (mm)"),
        tr("The cyclic correction over one unit length, with the residuals around it."),
    )


def _pillars(calibration: Calibration) -> Html:
    unit, order = calibration.settings.units.length, np.argsort(calibration.fit.chainages)
    chainages = calibration.fit.chainages[order] / unit.metres
    return table(
        [
            Column(tr("Point"), [calibration.lines.pillars[index] for index in order]),
            Column(tr("Chainage"), chainages, 4, unit.symbol),
            Column(tr("Distance"), np.diff(chainages, prepend=np.nan), 4, unit.symbol),
        ]
    )


def _distances(calibration: Calibration) -> Html:
    fit, lines, unit = calibration.fit, calibration.lines, calibration.settings.units.length
    shown, pillars = _shown(calibration), np.array(lines.pillars, dtype=object)
    correction = np.sum(list(fit.corrections.values()), axis=0)
    lengths = {
        tr("Observed"): lines.displayed,
        tr("Horizontal"): fit.adjusted - fit.residuals - correction,
        tr("Adjusted"): fit.adjusted,
        tr("Certified"): lines.certified,
    }
    columns = [
        Column(tr("Row"), calibration.observations.row_numbers[lines.rows[shown]], 0),
        Column(tr("Station"), pillars[lines.start[shown]]),
        Column(tr("Target"), pillars[lines.end[shown]]),
        *(Column(title, m[shown] / unit.metres, 4, unit.symbol) for title, m in lengths.items()),
        Column(tr("Correction"), correction[shown] / MM, 2, "mm"),
        Column(tr("Residual"), fit.residuals[shown] / MM, 2, "mm"),
        Column(tr("Redundancy"), fit.redundancies[shown], 2),
    ]
    cut = markup.cut_note(len(shown), len(lines.rows))
    return join([table(columns, fit.suspects()[shown]), cut])
