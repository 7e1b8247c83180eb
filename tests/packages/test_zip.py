"""The zip against the QGIS plugin repository's rules; see docs/development/publishing.md."""

import configparser
import re
import subprocess
import sys
import zipfile
from pathlib import Path, PurePosixPath

import pytest

import edm_plugin
from support.clones import ROOT, copy_tree

# The domain .invalid is reserved for addresses that do not exist.
PUBLISHER = {
    "email": "publisher@test.invalid",
    "repository": "https://test.invalid/edm%20toolbox",
    "tracker": "https://test.invalid/bugs",
    "homepage": "https://test.invalid/",
}
OPTIONS = [f"--{name}={value}" for name, value in PUBLISHER.items()]
LEFTOVERS = ("gui/.hidden", "gui/__pycache__/a.pyc", "processing/run.py.orig", "output/a.py")


def package(clone, folder, *options):
    command = [sys.executable, "-I", "-S", clone / "scripts" / "package", folder, *options]
    return subprocess.run(command, capture_output=True, text=True)


def metadata(archive):
    parser = configparser.ConfigParser()
    parser.optionxform = str
    parser.read_string(archive.read("edm_toolbox/metadata.txt").decode("utf-8"))
    return dict(parser["general"])


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    clone = copy_tree(tmp_path_factory.mktemp("zip") / "any-name")
    for name in LEFTOVERS:
        (clone / name).parent.mkdir(parents=True, exist_ok=True)
        (clone / name).touch()
    return clone


@pytest.fixture(scope="module")
def archive(clone):
    done = package(clone, clone / "dist", *OPTIONS)
    assert (done.returncode, done.stderr) == (0, "")
    with zipfile.ZipFile(done.stdout.strip()) as archive:
        yield archive


def test_the_archive_is_sound_small_and_harmless(archive):
    assert archive.testzip() is None
    assert Path(archive.filename).stat().st_size <= 25_000_000
    for entry in archive.infolist():
        path = PurePosixPath(entry.filename)
        assert path.parts[0] == "edm_toolbox"
        assert not re.search(r"\.\.|\\|\.pyc|/\.|__pycache__|__MACOSX|\.orig", entry.filename)
        assert path.suffix not in (".exe", ".dll", ".so", ".dylib", ".bat", ".sh", ".ps1", ".cmd")
        assert not entry.external_attr >> 16 & 0o111


def test_it_holds_what_the_plugin_needs_and_no_more(archive, clone):
    names = {name.partition("/")[2] for name in archive.namelist()}
    assert {"__init__.py", "LICENSE", "plugin.py", metadata(archive)["icon"]} <= names
    for pattern in ("gui/*.py", "i18n/*.qm", "processing/models/*.model3", "edm_plugin/*/*.csv"):
        files = {path.relative_to(clone).as_posix() for path in clone.glob(pattern)}
        assert files and files <= names, pattern
    assert not [name for name in names if re.match("tests|benchmarks|scripts|output", name)]


def test_the_metadata_are_complete(archive):
    fields = metadata(archive)
    for name in ("name", "description", "about", "version", "qgisMinimumVersion", "author"):
        assert fields[name]
    assert PUBLISHER.items() <= fields.items()
    assert "/" not in fields["author"] and "supportsQt6" not in fields


def test_there_is_one_version(archive):
    assert metadata(archive)["version"] == edm_plugin.__version__
    assert Path(archive.filename).name == f"edm_toolbox-{edm_plugin.__version__}.zip"


def test_the_same_files_give_the_same_zip(archive, clone, tmp_path):
    (clone / "plugin.py").touch()
    again = Path(package(clone, tmp_path, *OPTIONS).stdout.strip())
    assert again.read_bytes() == Path(archive.filename).read_bytes()


def test_it_says_what_a_publisher_must_add(clone, tmp_path):
    done = package(clone, tmp_path, OPTIONS[0])
    with zipfile.ZipFile(done.stdout.strip()) as archive:
        empty = [name for name, value in metadata(archive).items() if not value]
    assert re.findall(r"--(\w+)", done.stderr) == empty


@pytest.mark.parametrize("option", ["--email=nobody", "--tracker=bugs", "--author=a/b"])
def test_a_malformed_field_builds_nothing(clone, tmp_path, option):
    done = package(clone, tmp_path, option)
    assert done.returncode == 2 and f"{option.split('=')[0]} must be" in done.stderr
    assert not list(tmp_path.iterdir())


def test_the_wheel_declares_every_library_that_it_imports():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "edm_plugin").rglob("*.py"))
    imported = re.findall(r"^ *(?:from|import) (numpy|scipy|pyproj|shapely|qgis)\b", source, re.M)
    declared = re.search(r"^dependencies = (.*)", (ROOT / "pyproject.toml").read_text(), re.M)[1]
    assert set(imported) == set(re.findall(r'"([a-z]+)', declared))
