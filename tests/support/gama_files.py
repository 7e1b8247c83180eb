"""A simulated network with every kind of observation, written in any of Gama's conventions."""

import numpy as np

from edm_plugin.adjustment.adjust import adjust_network
from edm_plugin.adjustment.settings import AdjustmentSettings

TRUTH = {
    "A": (1000.0, 2000.0, 300.0),
    "B": (1400.0, 2100.0, 320.0),
    "007": (1300.0, 2500.0, 290.0),
    "Žďár": (900.0, 2400.0, 350.0),
}
COMPASS = {"e": (1, 0, 0), "w": (-1, 0, 0), "n": (0, 1, 0), "s": (0, -1, 0)}


def document(body, network="", parameters="", defaults=""):
    """The body starts in line 2."""
    return (
        f"<gama-local><network {network}><parameters {parameters}/>"
        f"<points-observations {defaults}>\n{body}\n</points-observations></network></gama-local>"
    )


def _matrix(random, turn, sd):
    """A random covariance of clockwise, east and north values, as the file has to give it."""
    root = np.eye(len(turn)) + 0.3 * random.normal(size=turn.shape)
    matrix = turn @ root @ root.T @ turn.T * sd**2
    upper = " ".join(f"{value:.12g}" for value in matrix[np.triu_indices(len(turn))])
    return f'<cov-mat dim="{len(turn)}" band="{len(turn) - 1}">{upper}</cov-mat>'


def _attributes(values, prefix=""):
    return " ".join(f'{prefix}{axis}="{value:.6f}"' for axis, value in zip("xyz", values))


def simulated(axes="en", clockwise=True, degrees=False, noise=1.0):
    """The same measurements, whatever the conventions."""
    random, sense = np.random.default_rng(3), 1 if clockwise else -1
    turn = np.array([COMPASS[axes[0]], COMPASS[axes[1]], (0, 0, 1)], dtype=float)
    truth = {name: np.array(place) for name, place in TRUTH.items()}

    def angle(radians):
        radians = radians % (2 * np.pi)
        if not degrees:
            return f"{radians * 200 / np.pi:.9f}"
        minutes, seconds = divmod(np.degrees(radians) * 3600, 60)
        return f"{minutes // 60:.0f}-{minutes % 60:02.0f}-{seconds:09.6f}"

    def error(sd, count=None):
        return random.normal(size=count) * sd * noise

    def bearing(start, end):
        return np.arctan2(*(truth[end] - truth[start])[:2]) + error(1e-5)

    unit = 0.324 if degrees else 1.0
    lines = [f'<point id="A" {_attributes(turn @ truth["A"])} fix="xyz"/>']
    lines += [
        f'<point id="{name}" {_attributes(turn @ (truth[name] + 0.1))} adj="xyz"/>'
        for name in list(truth)[1:]
    ]
    lines.append('<obs from="A">')
    for name in list(truth)[1:]:
        lines.append(f'<direction to="{name}" val="{angle(sense * (bearing("A", name) - 1))}"/>')
    lines.append(f'<distance to="B" val="{np.hypot(400, 100) + error(0.003):.6f}"/>')
    lines.append(_matrix(random, np.diag([sense * unit] * 3 + [1]), 5) + "</obs>")
    east, north, up = truth["007"] - truth["B"] + (0, 0, 0.4)
    level, between = np.hypot(east, north), bearing("B", "007") - bearing("B", "A")
    lines += [
        '<obs from="B" from_dh="1.6">',
        f'<s-distance to="007" to_dh="2" val="{np.hypot(level, up) + error(0.003):.6f}"/>',
        f'<z-angle to="007" to_dh="2" val="{angle(np.arctan2(level, up) + error(1e-5))}"/>',
        f'<angle bs="A" fs="007" val="{angle(sense * between)}"/>',
        f'<azimuth to="Žďár" val="{angle(sense * bearing("B", "Žďár"))}" stdev="{8 * unit}"/>',
        "</obs><height-differences>",
        f'<dh from="A" to="B" val="{20 + error(0.002):.6f}" dist="0.4"/>',
        "</height-differences><vectors>",
    ]
    for name in ("007", "Žďár"):
        vector = turn @ (truth[name] - truth["A"] + error(0.004, 3))
        lines.append(f'<vec from="A" to="{name}" {_attributes(vector, "d")}/>')
    lines.append(_matrix(random, np.kron(np.eye(2), turn), 4) + "</vectors><coordinates>")
    for name in ("B", "Žďár"):
        lines.append(f'<point id="{name}" {_attributes(turn @ (truth[name] + error(0.005, 3)))}/>')
    lines.append(_matrix(random, np.kron(np.eye(2), turn), 5) + "</coordinates>")
    return document(
        "\n".join(lines),
        f'axes-xy="{axes}" angles="{"left" if clockwise else "right"}-handed"',
        'sigma-apr="3" conf-pr="0.9" sigma-act="apriori"',
        f'distance-stdev="2 2" angle-stdev="{9 * unit}" zenith-angle-stdev="{7 * unit}"',
    )


def adjusted(network):
    """What was read from a file, adjusted with the file's settings."""
    settings = AdjustmentSettings(**network.settings._asdict())
    return adjust_network(**network.tables, settings=settings)
