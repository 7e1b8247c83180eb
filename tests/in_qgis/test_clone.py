"""A plain clone in the plugins folder, and the Python options beside the Processing parameters."""

import os
import shutil
import subprocess

import pytest
from qgis.core import QgsApplication

import edm_plugin
from support import new_kinds
from support.clones import copy_tree


def install(name, tmp_path):
    """A clone in a new profile, and a function that runs one of its algorithms."""
    profile = tmp_path / "profiles" / "default"
    clone = copy_tree(profile / "python" / "plugins" / name)
    (profile / "QGIS").mkdir()
    for settings in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / settings).write_text(f"[PythonPlugins]\n{name}=true\n")
    homes = ("QGIS_CUSTOM_CONFIG_PATH", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME")
    environment = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}
    environment.update(dict.fromkeys(homes, str(tmp_path)), PATH=f"/usr/bin:{os.environ['PATH']}")
    program = shutil.which("qgis_process.bin") or "qgis_process"

    def run(algorithm, *parameters):
        command = [program, "run", f"edm:{algorithm}", "--", *parameters]
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr

    return clone, run


def test_a_new_kind_of_observation_gets_its_field_parameter(tmp_path):
    clone, run = install("with_offsets", tmp_path)
    new_kinds.add_kinds(clone / "edm_plugin")
    observations, stations, output = (tmp_path / f"{name}.csv" for name in ("o", "s", "residuals"))
    observations.write_text(new_kinds.OBSERVATIONS.replace("Ordinate", "aside"), encoding="utf-8")
    stations.write_text(new_kinds.STATIONS)
    tables = f"OBSERVATIONS={observations}", f"STATIONS={stations}"
    run("adjustnetwork", *tables, "OFFSET_FIELD=aside", f"RESIDUALS={output}")
    residuals = edm_plugin.read_table(output).numbers("residual")
    assert residuals == pytest.approx([-2, -2, -1000, 0], abs=1e-4)


@pytest.mark.parametrize("name", ["edm_plugin", "Vermessung_2"])
def test_a_clone_works_under_any_identifier(name, tmp_path):
    clone, run = install(name, tmp_path)
    sample, output = clone / "edm_plugin" / "sample", tmp_path / "reduced.csv"
    run(
        "reducedistances",
        f"OBSERVATIONS={sample / 'measurements.csv'}", f"STATIONS={sample / 'stations.csv'}",
        f"INSTRUMENTS={sample / 'instruments.csv'}", "CRS=EPSG:31467", f"OUTPUT={output}",
    )  # fmt: skip
    assert (edm_plugin.read_table(output).numbers("grid_distance") > 0).sum() == 141


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("function", ["reduce_distances", "adjust_network"])
def test_every_parameter_is_an_option_with_the_same_default(function):
    algorithm = QgsApplication.processingRegistry().algorithmById(
        f"edm:{function.replace('_', '')}"
    )
    options = {
        parameter.name().lower(): parameter.defaultValue()
        for parameter in algorithm.parameterDefinitions()
        if not parameter.isDestination() and parameter.type() != "source"
    }
    sample = edm_plugin.sample
    tables = (sample.stations(), sample.instruments())
    reduced = edm_plugin.reduce_distances(sample.observations(), *tables)
    plain, explicit = (getattr(edm_plugin, function)(reduced, *tables, **o) for o in ({}, options))
    assert (plain.messages, plain.warnings) == (explicit.messages, explicit.warnings)
    if function == "adjust_network":
        assert plain.sigma0 == explicit.sigma0
    else:
        assert plain.texts("grid_distance").tolist() == explicit.texts("grid_distance").tolist()
