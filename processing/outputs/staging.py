"""Files and tables are written aside first, and put in place together once all are complete."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from uuid import uuid4

from ...edm_plugin.errors import EdmError
from ...edm_plugin.formats.replacing import make_ready
from ...edm_plugin.language import listing, tr
from ..locations import Location
from . import geopackage
from .postgis import DraftTable

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")


@contextmanager
def reporting(place: Path | str) -> Iterator[None]:
    """Turn a failure of the system, GDAL or a server into a message about a file or a table."""
    try:
        yield
    except (OSError, RuntimeError) as error:
        file = tr(
            "{file} cannot be written ({reason}). Close it in other programs and check the "
            "free space, or choose another file."
        )
        table = tr("{table} cannot be written ({reason}). Choose another file or format.")
        problem = file if isinstance(place, Path) else table
        reason = getattr(error, "strerror", None) or error
        raise EdmError(problem.format(file=place, table=place, reason=reason)) from None


@dataclass
class Draft:
    """The new content of one file, in a hidden folder beside it."""

    target: Path
    folder: Path
    merge: bool  # its tables join those of a database file that exists
    styles: dict[str, str | None] = field(default_factory=dict)  # QML by table

    @property
    def path(self) -> Path:
        return self.folder / "new" / self.target.name


class Staging:
    def __init__(self) -> None:
        self._drafts: dict[Path, Draft] = {}
        self.tables: list[DraftTable] = []

    def draft(self, location: Location) -> Draft:
        target = location.path.resolve()
        if target not in self._drafts:
            # On Windows, mkdtemp hangs where access is denied, and locks other users out.
            folder = target.with_name(f".edm-{uuid4().hex[:12]}")
            folder.mkdir()
            merge = bool(location.table) and target.exists() and target.stat().st_size > 0
            self._drafts[target] = Draft(target, folder, merge)
            (folder / "new").mkdir()
            (folder / "old").mkdir()
        return self._drafts[target]

    def commit(self) -> None:
        """Put every draft in place, or none."""
        with ExitStack() as packages, ExitStack() as undo:
            merged = {}
            for draft in self._drafts.values():
                with reporting(draft.target):
                    _finish(draft)
                    if draft.merge:
                        merged[draft.target] = _merge(draft, packages)
                    else:
                        _move_in(draft, undo)
            for login in dict.fromkeys(table.login for table in self.tables):
                tables = [table for table in self.tables if table.login == login]
                with reporting(listing(table.target.table for table in tables)):
                    tables[0].target.ask("".join(table.swap() for table in tables))
            for target, package in merged.items():
                with reporting(target):
                    geopackage.succeed(package.CommitTransaction())
            undo.pop_all()

    def discard(self) -> None:
        for draft in self._drafts.values():
            shutil.rmtree(draft.folder, ignore_errors=True)
        for table in self.tables:
            table.discard()


def _merge(draft: Draft, packages: ExitStack) -> Any:
    """Copy the tables in a transaction, left open. The file stays, as QGIS may be reading it."""
    packages.enter_context(reporting(draft.target))
    package = packages.enter_context(geopackage.opened(draft.target, update=True))
    geopackage.succeed(package.StartTransaction())
    for table, qml in draft.styles.items():
        with geopackage.opened(draft.path) as source:
            geopackage.copy_table(source, package, table)
        if qml:
            geopackage.save_style(package, table, qml)
    return package


def _finish(draft: Draft) -> None:
    styles = {table: qml for table, qml in draft.styles.items() if qml}
    if styles and not draft.merge:
        with geopackage.opened(draft.path, update=True) as package:
            for table, qml in styles.items():
                geopackage.save_style(package, table, qml)
    for file in filter(Path.is_file, draft.path.parent.iterdir()):
        old = draft.target.with_name(file.name)
        make_ready(file, old if old.exists() else draft.target)


def _move_in(draft: Draft, undo: ExitStack) -> None:
    new = sorted(draft.path.parent.iterdir())
    places = [draft.target.with_name(file.name) for file in new]
    for old in dict.fromkeys([*places, *_side_files(draft.target)]):
        if old.is_file():
            _move(old, draft.folder / "old" / old.name, undo)
    for file, place in zip(new, places):
        _move(file, place, undo)


def _move(source: Path, target: Path, undo: ExitStack) -> None:
    source.replace(target)
    undo.callback(target.replace, source)


def _side_files(path: Path) -> list[Path]:
    """Files that describe the old content, and would be taken to describe the new."""
    location = Location(path)
    if location.is_shapefile:
        return [path.with_suffix(suffix) for suffix in _SHAPEFILE_PARTS]
    if location.suffix == ".csv":
        return [path.with_suffix(".csvt")]
    return [path.with_name(path.name + ending) for ending in ("-wal", "-shm", "-journal")]
