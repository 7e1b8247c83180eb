"""Starts the real QGIS desktop under Xvfb, and there runs a scenario as a user would."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def in_desktop(scenario, folder, language="en", **arguments):
    """What the function `scenario` of desktop_scenarios.py returns, in a new profile."""
    package = [sys.executable, str(ROOT / "scripts" / "package"), str(folder)]
    subprocess.run(package, check=True, capture_output=True)
    job = {"scenario": scenario, "folder": str(folder), "arguments": arguments}
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "EDM_JOB": json.dumps(job)}
    environment.update(HOME=str(folder), XDG_RUNTIME_DIR=str(folder), LANGUAGE=language)
    environment.pop("PYTHONPATH", None)
    settings = folder / "settings.ini"  # keeps QGIS from asking for news and for plugins
    settings.write_text(
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        "news-feed\\disabled=true\nplugin_installer\\checkOnStart=false\n"
        "[plugin-manager]\nautomatically-check-for-updates=false\n"
        "[qgis]\ncheckVersion=false\nallowVersionCheck=false\n"
    )
    command = [
        *("xvfb-run", "-a", "-s", "-screen 0 1500x900x24 -dpi 96"),
        *("timeout", "-s", "KILL", "150", shutil.which("qgis.bin") or "qgis"),
        *("--nologo", "--noversioncheck", "--lang", language),
        *("--globalsettingsfile", str(settings)),
        *("--profiles-path", str(folder / "profiles")),
        *("--code", str(Path(__file__).with_name("desktop_scenarios.py"))),
    ]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    output = done.stdout + done.stderr
    assert (folder / "answer.json").exists(), output
    answer = json.loads((folder / "answer.json").read_text())
    assert not answer["errors"], "\n".join(answer["errors"])
    assert done.returncode == 0, output
    return answer["result"]
