"""Makes the plugin importable as QGIS would see it, with the repository root off the path.

The root must stay off `sys.path` because its folder `processing` would hide QGIS's own.
"""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
_links = Path(tempfile.mkdtemp(prefix="edm-tests-"))
atexit.register(shutil.rmtree, _links)
(_links / "edm_toolbox").symlink_to(ROOT)
(_links / "edm_plugin").symlink_to(ROOT / "edm_plugin")
sys.path.insert(0, str(_links))


def pytest_collection_modifyitems(items):
    for item in items:
        if "in_qgis" in item.path.parts:
            item.add_marker(pytest.mark.qgis)


@pytest.fixture(scope="session")
def shared():
    """The folder beside the repository with other projects' files, which are not copied here."""
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        reason = "needs files that are not in the repository; ../shared is absent"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return folder


@pytest.hookimpl(trylast=True)
def pytest_sessionfinish(session):
    """In CI a skipped test is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
