"""The folders of the toolbox."""

from __future__ import annotations

from ..edm_plugin.language import tr


def group_of(algorithm: str) -> tuple[str, str]:
    """The id and the title of an algorithm's folder; empty for the main ones, which lie on top."""
    field_data = ("importfieldbook", "meansets", "resolvephases", "calibratebaseline")
    groups = {
        ("field", tr("Field data")): field_data,
        ("gama", "GNU Gama"): ("importgama", "adjustgama"),
        ("longlines", tr("Long lines")): ("combinedistances", "fitsounding", "refraction"),
        ("vertical", tr("Plumb line")): ("astrolabe", "plumbline"),
        ("workflows", tr("Workflows")): ("fieldbooktonetwork", "reduceandadjust"),
    }
    return next((group for group, names in groups.items() if algorithm in names), ("", ""))
