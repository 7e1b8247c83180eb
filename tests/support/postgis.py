"""A PostgreSQL server with PostGIS, in a temporary folder and on a free port of 127.0.0.1."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

START_SECONDS = 60


@dataclass(frozen=True)
class Server:
    programs: Path
    folder: Path  # also holds its Unix socket
    port: int
    password: str

    def address(self, host="127.0.0.1", database="postgres"):
        """In the form that libpq, GDAL and QGIS share."""
        login = f"user=surveyor password={self.password}"
        return f"dbname={database} host={host} port={self.port} {login}"

    def sql(self, statements, database="postgres"):
        """The rows of the answer, each as text with | between its cells."""
        command = [self.programs / "psql", "-XAtq", self.address(database=database)]
        done = subprocess.run([*command, "-c", statements], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()


def programs():
    """The folder of the server's programs, or None if PostGIS is not installed."""
    controls = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    return Path("/usr/lib/postgresql", controls[-1].parts[-3], "bin") if controls else None


@contextmanager
def running():
    with tempfile.TemporaryDirectory(prefix="edm-postgis-") as name:
        server = Server(programs(), Path(name), _free_port(), secrets.token_hex())
        data, log, password = (server.folder / x for x in ("data", "log", "password"))
        password.write_text(server.password)
        owner = {"cwd": name}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            owner.update(user="nobody", group="nogroup", extra_groups=[])
            for path in (name, password):
                shutil.chown(path, "nobody")
        options = ["--username=surveyor", f"--pwfile={password}", "--auth=scram-sha-256"]
        options += ["--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run([server.programs / "initdb", *options, data], check=True, **owner)
        # The signal ends the server even if the tests crash.
        command = ["setpriv", "--pdeathsig", "QUIT", server.programs / "postgres", "-F", "-D", data]
        command += ["-h", "127.0.0.1", "-p", str(server.port), "-k", name]
        with log.open("w") as file, subprocess.Popen(command, stderr=file, **owner) as process:
            try:
                deadline = time.monotonic() + START_SECONDS
                while "ready to accept connections" not in log.read_text():
                    assert process.poll() is None and time.monotonic() < deadline, log.read_text()
                    time.sleep(0.05)
                yield server
            finally:
                process.send_signal(signal.SIGINT)  # does not wait for QGIS's idle connections


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]
