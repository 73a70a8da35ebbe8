"""Files that another program has open. Only Windows really refuses; elsewhere that is acted."""

import builtins
import os
import sys

import pytest

from machsel.files import held, workfile
from machsel.files.disk import check_writable, read_bytes, write_atomically
from machsel.model.faults import InputError

IN_USE = "another program, such as Excel, seems to have the file open"


@pytest.fixture
def path(tmp_path):
    (tmp_path / "orders.xlsx").write_bytes(b"old")
    return tmp_path / "orders.xlsx"


@pytest.fixture
def hold(path, monkeypatch):
    """Another program takes the file for itself, and lets go at the given pause, or never."""
    handles, pauses = [], []

    def refusing(call):
        def refuse(*arguments, **keywords):
            if handles and str(path) in map(str, arguments):
                raise OSError(held.HELD, os.strerror(held.HELD), str(path))
            return call(*arguments, **keywords)

        return refuse

    def let_go():
        if handles and (handle := handles.pop()):
            _winapi.CloseHandle(handle)

    if sys.platform == "win32":
        import _winapi
    else:
        for module, name in ((os, "replace"), (os, "open"), (builtins, "open")):
            monkeypatch.setattr(module, name, refusing(getattr(module, name)))

    def take(until=None):
        def pause(seconds):
            pauses.append(seconds)
            if len(pauses) == until:
                let_go()

        monkeypatch.setattr(held, "sleep", pause)
        handles.append(None)
        if sys.platform == "win32":
            access, mode = _winapi.GENERIC_READ, _winapi.OPEN_EXISTING
            handles[0] = _winapi.CreateFile(str(path), access, 0, 0, mode, 0, 0)
        return let_go

    yield take
    let_go()


def test_a_brief_hold_is_outwaited_by_a_write(path, hold):
    hold(until=3)
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new"


def test_a_brief_hold_is_outwaited_by_a_read(path, hold):
    hold(until=3)
    assert read_bytes(path) == b"old"


def test_a_lasting_hold_is_named_and_loses_nothing(path, hold):
    let_go = hold()
    with pytest.raises(OSError, match=IN_USE) as caught:
        write_atomically(path, b"new")
    assert caught.value.filename == str(path)
    for attempt in (read_bytes, check_writable):
        with pytest.raises(InputError, match=IN_USE):
            attempt(path)
    # Not "it has changed on the disk", which nobody knows.
    with pytest.raises(OSError, match=IN_USE):
        workfile.save_file({}, path, "digest")
    let_go()
    assert (path.read_bytes(), os.listdir(path.parent)) == (b"old", [path.name])


def test_a_folder_that_refuses_writes_is_asked_once(tmp_path, monkeypatch):
    tries, real = [], os.open

    def refuse(name, flags, *more):
        if not flags & os.O_CREAT:
            return real(name, flags, *more)
        tries.append(name)
        assert len(tries) == 1
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(os, "open", refuse)
    with pytest.raises(InputError, match="cannot be written: Permission denied"):
        check_writable(tmp_path / "report.pdf")


def test_the_check_leaves_no_trace(path):
    check_writable(path)
    check_writable(path.with_name("new.pdf"))
    assert (path.read_bytes(), os.listdir(path.parent)) == (b"old", [path.name])
