"""Which elements and attributes exist. A misspelt one is refused, never skipped."""

from __future__ import annotations

from ...language import tr
from ..xml_file import Element

_SIGHTING = "from to val stdev from_dh to_dh extern"
# For each element its attributes, and the elements that it may hold.
_ELEMENTS = {
    "gama-local": ("version", "network"),
    "gama-xml": ("version", "network"),
    "network": ("axes-xy angles epoch", "description parameters points-observations"),
    "description": ("", ""),
    "parameters": (
        "sigma-apr conf-pr tol-abs sigma-act algorithm angular angles cov-band latitude "
        "ellipsoid language encoding update-constrained-coordinates",
        "",
    ),
    "points-observations": (
        "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev",
        "point obs height-differences coordinates vectors",
    ),
    "point": ("id x y z fix adj", ""),
    "obs": (
        "from orientation from_dh",
        "direction distance angle s-distance z-angle azimuth dh cov-mat",
    ),
    **dict.fromkeys(("direction", "distance", "s-distance", "z-angle", "azimuth"), (_SIGHTING, "")),
    "angle": ("from bs fs to rs val stdev from_dh bs_dh fs_dh extern", ""),
    "height-differences": ("", "dh cov-mat"),
    "dh": ("from to val stdev dist extern", ""),
    "coordinates": ("extern", "point cov-mat"),
    "vectors": ("", "vec cov-mat"),
    "vec": ("from to dx dy dz from_dh to_dh extern", ""),
    "cov-mat": ("dim band", ""),
}
_ATTRIBUTES = {tag: set(names.split()) for tag, (names, _) in _ELEMENTS.items()}
_CHILDREN = {tag: set(names.split()) for tag, (_, names) in _ELEMENTS.items()}


def checked_network(root: Element) -> Element:
    """The <network> of a document in which every name is known."""
    if root.tag not in ("gama-local", "gama-xml"):
        problem = tr("the file starts with <{tag}>, not <gama-local>. Choose a gama-local input.")
        raise root.error(problem.format(tag=root.tag[:80]))
    for element in root.walk():
        _check(element)
    if len(root.children) != 1:
        raise root.error(tr("the file must hold exactly one <network>. Give each its own file."))
    return root.children[0]


def point_id(element: Element, name: str, default: str = "") -> str:
    """In an id, any run of white space counts as one space."""
    return " ".join((element.get(name) or default or element.require(name)).split())


def _check(element: Element) -> None:
    tag = element.tag
    for name in element.attributes:
        if name not in _ATTRIBUTES[tag] and not name.startswith(("xmlns", "xsi:")):
            raise element.error(
                tr("<{tag}> has no attribute “{name}”. Delete it, or use: {known}.").format(
                    tag=tag, name=name[:80], known=", ".join(_ELEMENTS[tag][0].split()) or "–"
                )
            )
    for child in element.children:
        if child.tag not in _CHILDREN[tag]:
            raise child.error(
                tr("<{child}> cannot stand in <{tag}>. Move it, or use: {known}.").format(
                    child=child.tag[:80], tag=tag, known=", ".join(_ELEMENTS[tag][1].split()) or "–"
                )
            )
    if element.text.strip() and tag not in ("description", "cov-mat"):
        problem = tr("<{tag}> holds the stray text “{text}”. Delete it, or make it a comment.")
        raise element.error(problem.format(tag=tag, text=element.text.strip()[:80]))
