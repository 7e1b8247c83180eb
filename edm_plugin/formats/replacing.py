"""What a complete new file needs before it takes the place of an old one."""

from __future__ import annotations

import os
import shutil
from contextlib import suppress
from pathlib import Path


def make_ready(new: Path, old: Path) -> None:
    """Bring `new` to the disk, with the group, owner and permissions of `old` as far as we may.

    Raises OSError if the file cannot grow by a byte. It has then met a size limit or a full disk,
    which several of GDAL's drivers pass over in silence.
    """
    size = new.stat().st_size
    with new.open("ab", buffering=0) as file:
        file.write(b"\0")
        file.truncate(size)
        os.fsync(file.fileno())
    with suppress(OSError, AttributeError):  # Windows has no chown
        os.chown(new, -1, old.stat().st_gid)
        os.chown(new, old.stat().st_uid, -1)
    with suppress(OSError):
        shutil.copystat(old, new)  # with a POSIX access list, and with the times
        os.utime(new)
