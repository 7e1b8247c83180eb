"""What `write_csv` does to a file that exists."""

import os
import resource

import pytest

import edm_plugin as edm


@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_replaced_file_keeps_its_permissions(tmp_path, mode):
    path = tmp_path / "a.csv"
    path.write_text("old")
    path.chmod(mode)
    owner = (1234, 5678) if os.geteuid() == 0 else (os.geteuid(), os.getegid())
    os.chown(path, *owner)
    edm.write_csv(edm.read_table({"id": ["A"]}), path)
    status = path.stat()
    assert (status.st_mode & 0o777, status.st_uid, status.st_gid) == (mode, *owner)
    assert path.read_bytes() == b"id\r\nA\r\n"


def test_a_cut_file_never_replaces_a_good_one(tmp_path):
    path, table = tmp_path / "a.csv", edm.read_table({"id": ["A" * 100]})
    path.write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (50, limits[1]))
    try:
        with pytest.raises(edm.InputError, match="cannot be written"):
            edm.write_csv(table, path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
