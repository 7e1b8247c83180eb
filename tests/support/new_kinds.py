"""Adds two kinds of observation to a copy of the source, as a developer would."""

RECORDS = """\
    OFFSET = Record(
        Trait.POSITION | Trait.BACKSIGHT, "Rectangular offsets", "Ordinate", "sd_vector"
    )
    TAPED_DISTANCE = Record(_LEVEL | Trait.GRID, "Taped distances", "Bandmaß", "sd_distance")
"""
EQUATION = '''\
import numpy as np

from .surface import norm
from .terms import Equations, by_point


def offset(observations, context):
    """How far the target lies to the right of the line from station to backsight."""
    station, back, target = observations.station, observations.backsight, observations.target
    base, line = context.surface.offsets(station, back), context.surface.offsets(station, target)
    length = norm(base)[:, None]
    right = base[:, ::-1] * [1, -1] / length
    share = (line * base).sum(axis=1, keepdims=True) / length**2
    terms = by_point(target, right) + by_point(back, -share * right)
    return Equations((line * right).sum(axis=1), terms + by_point(station, (share - 1) * right))
'''
ENTRIES = "    Kind.OFFSET: offsets.offset,\n    Kind.TAPED_DISTANCE: distances.grid,\n"

# A base line runs 100 m north from A to B. P lies 30 m to its right and 40 m along it, so 50 m from
# A. Its offset is measured 2 mm too long and 2 mm too short, and wrongly in a row that says so.
STATIONS = "id,east,north,role\nA,0,0,fixed\nB,0,100,fixed\nP,28,43,free\n"
OBSERVATIONS = """\
station,backsight,target,Ordinate,sd_offset,Bandmaß,disable
A,B,P,30.002,2,,
B,A,P,-29.998,2,,
A,B,P,31,2,50,offset
"""


def add_kinds(package):
    """Touches three files of `package`, a copy of `edm_plugin`."""
    equations = package / "adjustment" / "equations"
    _insert(package / "kinds.py", "    D_EAST = Record(", RECORDS)
    (equations / "offsets.py").write_text(EQUATION, encoding="utf-8")
    _insert(equations / "model.py", "from .local_plane", "from . import offsets\n")
    _insert(equations / "model.py", "    Kind.DIRECTION:", ENTRIES)


def _insert(path, before, lines):
    text = path.read_text(encoding="utf-8")
    assert text.count(before) == 1
    path.write_text(text.replace(before, lines + before), encoding="utf-8")
