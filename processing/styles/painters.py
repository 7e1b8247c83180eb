"""The symbols of each kind of layer. No class differs from another by its hue alone."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...edm_plugin.language import tr
from .exaggeration import rescaled, show_factors
from .fields import find, reference

# Okabe and Ito's palette, which stays distinct with the common kinds of colour blindness.
BLACK, GREY = "#000000", "#999999"
SKY, BLUE, GREEN = "#56b4e9", "#0072b2", "#009e73"
ORANGE, VERMILION, PURPLE = "#e69f00", "#d55e00", "#cc79a7"

Rule = tuple[str, str, QgsSymbol]  # label, filter, symbol


class Facts(NamedTuple):
    """What the legend tells of a layer's rows; None where it has no such rows."""

    exaggeration: float | None = None
    shift_exaggeration: float | None = None
    confidence: float | None = None
    crowded: bool = False
    role: str = "role"  # the column that chooses a point's marker


def points(layer: QgsVectorLayer, facts: Facts) -> None:
    role = f"lower(trim({reference(layer, facts.role)}))"
    classes = [
        (tr("Fixed point"), f"{role} = 'fixed'", "equilateral_triangle", BLACK, 4.4),
        (tr("Datum point"), f"{role} = 'datum'", "diamond", "#ffffff", 2.8),
        (tr("Weighted point"), f"{role} = 'weighted'", "square", GREY, 2.4),
        (tr("Free point"), "ELSE", "circle", "#ffffff", 2.2),
    ]
    scale = 0.55 if facts.crowded else 1.0  # or the markers would bury the observations
    _set_rules(layer, [(rule[0], rule[1], _marker(*rule[2:], scale)) for rule in classes])
    _label(layer, reference(layer, "id"))


def _label(layer: QgsVectorLayer, expression: str) -> None:
    text = QgsTextFormat()
    text.setSize(9)
    text.setColor(QColor(BLACK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 3
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def residuals(layer: QgsVectorLayer, facts: Facts) -> None:
    """Each line bows aside by its standardised residual, so that repeated ones fan out."""
    status, value = reference(layer, "status"), reference(layer, "standardised")
    unchecked = f"({value} IS NULL OR coalesce({reference(layer, 'redundancy')}, 1) < 0.001)"
    size, ok = f"abs({value})", f"{status} = 'ok' AND NOT {unchecked}"
    classes = [
        (tr("Residual below 1 σ"), f"{ok} AND {size} < 1", SKY, 0.2, "solid"),
        (tr("1 to 2 σ"), f"{ok} AND {size} >= 1 AND {size} < 2", BLUE, 0.25, "solid"),
        (tr("2 σ or more"), f"{ok} AND {size} >= 2", ORANGE, 0.4, "solid"),
        (tr("Suspect"), f"{status} = 'suspect'", VERMILION, 0.7, "solid"),
        (tr("Rejected"), f"{status} = 'rejected'", BLACK, 0.5, "dash"),
        (tr("Unchecked"), f"{status} = 'ok' AND {unchecked}", PURPLE, 0.45, "dash dot"),
        (tr("Disabled"), f"{status} = 'disabled'", GREY, 0.4, "dot"),
    ]
    sigmas = f"if({status} = 'disabled', 6, clamp(-5, coalesce({value}, 0), 5))"
    rules = []
    for name, condition, colour, width, dashes in classes:
        line = _line(colour, width, dashes)
        rules.append((name, condition, _generated(line, _bowed(sigmas))))
    _set_rules(layer, rules)
    if find(layer, "standardised"):
        _draw_in_order(layer, size, ascending=True)  # the worst on top


def planned(layer: QgsVectorLayer, facts: Facts) -> None:
    """Planned observations, by how well the others will check them; the weakest on top."""
    value = reference(layer, "redundancy")
    weak = f"{value} >= 0.001 AND {value} < 0.1"
    classes = [
        (tr("Well checked: redundancy from 0.3"), f"{value} >= 0.3", SKY, 0.3, "solid"),
        (tr("0.1 to 0.3"), f"{value} >= 0.1 AND {value} < 0.3", BLUE, 0.4, "solid"),
        (tr("Poorly checked: below 0.1"), weak, ORANGE, 0.6, "solid"),
        (tr("Unchecked"), f"{value} < 0.001", PURPLE, 0.6, "dash dot"),
        (tr("Disabled"), f"{value} IS NULL", GREY, 0.4, "dot"),
    ]
    _set_rules(layer, [(rule[0], rule[1], _line(*rule[2:])) for rule in classes])
    _draw_in_order(layer, value, ascending=False)


def _draw_in_order(layer: QgsVectorLayer, expression: str, ascending: bool) -> None:
    clause = QgsFeatureRequest.OrderByClause(expression, ascending, True)
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([clause]))
    layer.renderer().setOrderByEnabled(True)


def vectors(layer: QgsVectorLayer, facts: Facts) -> None:
    kind, status = reference(layer, "kind"), reference(layer, "status")
    flagged = f"coalesce({status}, '') IN ('suspect', 'rejected')"
    residual = f"{kind} <> 'shift' AND"
    classes = [
        (tr("Shift"), f"{kind} = 'shift'", GREEN, 0.6, facts.shift_exaggeration),
        (tr("Residual"), f"{residual} NOT {flagged}", "#333333", 0.2, facts.exaggeration),
        (tr("Suspect or rejected"), f"{residual} {flagged}", VERMILION, 0.45, facts.exaggeration),
    ]
    rules, factors = [], []
    for name, condition, colour, width, factor in classes:
        if factor is not None:
            arrow = _generated(_arrow(colour, width), rescaled(layer, "start_point($geometry)"))
            rules.append((name, condition, arrow))
            factors.append(factor)
    _set_rules(layer, rules)
    show_factors(layer, factors)


def ellipses(layer: QgsVectorLayer, facts: Facts) -> None:
    _ellipses(layer, facts, tr("Confidence ellipse"), PURPLE, "solid")


def relative_ellipses(layer: QgsVectorLayer, facts: Facts) -> None:
    _ellipses(layer, facts, tr("Relative ellipse"), GREEN, "dash")


def _ellipses(layer: QgsVectorLayer, facts: Facts, name: str, colour: str, dashes: str) -> None:
    fill = QgsFillSymbol.createSimple(
        {
            "color": f"#38{colour[1:]}",
            "outline_color": colour,
            "outline_width": "0.35",
            "outline_style": dashes,
        }
    )
    if facts.confidence is not None:
        name = f"{name}, {100 * facts.confidence:g}\u00a0%"
    # The centre of the bounds, unlike the centroid, is exact for an ellipse as thin as a line.
    centre = (
        "make_point((x_min($geometry) + x_max($geometry)) / 2, "
        "(y_min($geometry) + y_max($geometry)) / 2)"
    )
    _set_rules(layer, [(name, "", _generated(fill, rescaled(layer, centre)))])
    show_factors(layer, [] if facts.exaggeration is None else [facts.exaggeration])


def _bowed(sigmas: str) -> str:
    """An expression for a curve between the line's ends, 1 % of its length aside for each σ."""
    return (
        "with_variable('a', start_point($geometry), with_variable('b', end_point($geometry), "
        "if(num_points($geometry) > 2 OR length($geometry) = 0, $geometry, "
        "smooth(make_line(@a, project(centroid($geometry), "
        f"length($geometry) * {sigmas} / 75, azimuth(@a, @b) + pi() / 2), @b), 3))))"
    )


def _set_rules(layer: QgsVectorLayer, rules: list[Rule]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for name, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, name))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _marker(shape: str, colour: str, size: float, scale: float) -> QgsMarkerSymbol:
    outline = {"outline_color": BLACK, "outline_width": f"{0.35 * scale**2:g}"}
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": f"{size * scale:g}", **outline}
    )


def _line(colour: str, width: float, dashes: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": dashes, "capstyle": "flat"}
    )


def _arrow(colour: str, width: float) -> QgsLineSymbol:
    head = QgsMarkerSymbol.createSimple(
        {"name": "filled_arrowhead", "color": colour, "outline_style": "no"}
    )
    size = 1.4 + 2.5 * width
    head.setSize(size)
    # A short arrow gets a small head, so that the eye goes to the long ones.
    head.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertySize,
        QgsProperty.fromExpression(
            f"min({size:g}, coalesce(1000 * length($geometry) / @map_scale, {size:g}))"
        ),
    )
    tip = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip.setSubSymbol(head)
    line = _line(colour, width)
    line.appendSymbolLayer(tip)
    return line


def _generated(symbol: QgsSymbol, expression: str) -> QgsSymbol:
    """A symbol that draws `symbol` on the geometry that `expression` gives."""
    kind = "Line" if isinstance(symbol, QgsLineSymbol) else "Fill"
    generator = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": expression, "SymbolType": kind}
    )
    outer = type(symbol)()
    generator.setSubSymbol(symbol)
    outer.changeSymbolLayer(0, generator)
    return outer
