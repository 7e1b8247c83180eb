"""The worked examples in the docstrings of `edm_plugin`."""

import doctest
import importlib
from pathlib import Path

import numpy as np
import pytest

import edm_plugin

PACKAGE = Path(edm_plugin.__file__).parent
MODULES = [
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted(PACKAGE.rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("name", MODULES)
def test_the_examples_give_what_they_show(name):
    module = importlib.import_module(name)
    failed, attempted = doctest.testmod(module, extraglobs={"np": np})
    assert not failed
    # None hides where doctest does not look.
    assert attempted == Path(module.__file__).read_text(encoding="utf-8").count(">>> ")
