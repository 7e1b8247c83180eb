"""Keyword options, named and numbered as the Processing parameters, turned into settings."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import fields
from difflib import get_close_matches
from enum import IntEnum
from numbers import Integral, Real
from typing import Any

import numpy as np

from .arrays import Floats
from .errors import InputError
from .geodesy.units import Units
from .language import tr
from .survey.stations import Geoid


def field_options(columns: Iterable[str], prefix: str = "") -> dict[str, str]:
    """The column that each option chooses a header for."""
    return {f"{prefix}{column}_field": column for column in columns}


def read_settings(
    options: Mapping[str, Any], defaults: Any, units: Iterable[str], headers: Iterable[str]
) -> dict[str, Any]:
    """Checked arguments for the class of `defaults`. None stands for an option's default.

    `units` are the fields of `Units` on offer, and `headers` the options that name a column.
    """
    settings = {f.name: getattr(defaults, f.name) for f in fields(defaults) if f.name != "units"}
    known = {
        **settings,
        **{f"{unit}_unit": getattr(Units(), unit) for unit in units},
        **dict.fromkeys(headers, ""),
    }
    for name in options:
        if name not in known:
            raise _unknown(name, list(known))
    given = {
        name: _checked(name, value, known[name])
        for name, value in options.items()
        if value is not None
    }
    chosen = {unit: given[f"{unit}_unit"] for unit in units if f"{unit}_unit" in given}
    return {"units": Units(**chosen), **{name: given[name] for name in settings if name in given}}


def refusal(name: str, value: object, rule: str) -> InputError:
    return InputError(
        tr("{parameter} is {value}, but must be {rule}.").format(
            parameter=name, value=repr(value)[:80], rule=rule
        )
    )


def _unknown(name: str, known: list[str]) -> InputError:
    similar = get_close_matches(name.lower(), known, n=3, cutoff=0.75)
    names = similar or [option for option in known if not option.endswith("_field")]
    return InputError(
        tr("There is no option “{name}”. Choose one of: {options}.").format(
            name=name, options=", ".join(names)
        )
    )


def _checked(name: str, value: Any, default: Any) -> Any:
    if isinstance(value, np.generic):
        value = value.item()
    if name == "crs":
        return _crs(value)
    if name == "geoid":
        return _geoid(value)
    if isinstance(default, IntEnum):
        return _choice(name, value, type(default))
    if isinstance(default, bool):
        if not isinstance(value, int) or value not in (0, 1):
            raise refusal(name, value, "True / False")
        return bool(value)
    if isinstance(default, str):
        if not isinstance(value, str):
            raise refusal(name, value, tr("text"))
        return value.strip()
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise refusal(name, value, tr("a finite number"))
    return float(value)


def _choice(name: str, value: Any, choices: type[IntEnum]) -> IntEnum:
    if isinstance(value, bool) or not isinstance(value, Integral) or value not in list(choices):
        listed = (f"{choice.value} ({choice.name.lower()})" for choice in choices)
        raise refusal(name, value, " / ".join(listed))
    return choices(int(value))


def _crs(value: Any) -> str:
    if hasattr(value, "to_wkt"):
        return str(value.to_wkt())
    if isinstance(value, bool) or not isinstance(value, (str, int)):
        raise refusal("crs", value, tr("a code like EPSG:2056"))
    return value if isinstance(value, str) else f"EPSG:{value}"


def _geoid(function: Any) -> Geoid:
    rule = tr("a function that returns one undulation for each position")
    if not callable(function):
        raise refusal("geoid", function, rule)

    def undulations(positions: Floats) -> Floats:
        values = np.array(function(positions.copy()), dtype=float)
        if values.shape != (len(positions),) or np.isinf(values).any():
            raise refusal("geoid", function, rule)
        return values

    return undulations
