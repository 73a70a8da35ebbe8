"""Getting text from the disk with clear errors, and putting bytes there without risk."""

import errno
import json
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from machsel.files.drafts import draft_in
from machsel.files.held import once_free
from machsel.model import limits
from machsel.model.faults import Fault, InputError
from machsel.text import number, tr

FilePath = str | os.PathLike[str]


@contextmanager
def blame(path: FilePath) -> Iterator[None]:
    """Put this file's name on any InputError that has none yet."""
    try:
        yield
    except InputError as error:
        raise InputError(error.faults, error.file or os.fspath(path)) from None


def open_to_read(path: FilePath) -> BinaryIO:
    # Windows refuses a folder in the words that it has for a file that is held.
    if os.path.isdir(path):
        raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), os.fspath(path))
    return once_free(lambda: open(path, "rb"))


def read_bytes(path: FilePath) -> bytes:
    try:
        with open_to_read(path) as file:
            # A pipe has no size until it is read.
            if os.fstat(file.fileno()).st_size <= limits.FILE_BYTES:
                data = file.read(limits.FILE_BYTES + 1)
                if len(data) <= limits.FILE_BYTES:
                    return data
        megabytes = number(limits.FILE_BYTES / 1_000_000)
        cause = tr("the file is larger than the limit of {limit} MB", limit=megabytes)
    except (FileNotFoundError, ValueError):  # ValueError: a name that no file can have.
        cause = tr("there is no such file")
    except IsADirectoryError:
        cause = tr("this is a folder, not a file")
    except OSError as error:
        cause = tr("the file cannot be read: {reason}", reason=error.strerror)
    raise InputError([Fault("", cause)], os.fspath(path))


def read_text(path: FilePath) -> str:
    """UTF-8, UTF-16 or UTF-32. A code page is refused: a wrong guess would garble names."""
    data = read_bytes(path)
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = tr("this is not UTF-8 text; save the file again with the encoding UTF-8")
        fault = Fault(tr("line {line}", line=line), cause)
        raise InputError([fault], os.fspath(path)) from None
    return text.lstrip("\ufeff")


def protect(inputs: Iterable[FilePath | None], output: FilePath) -> None:
    """A user's file holds more than we read, so one that is being read is never written over."""
    for source in filter(None, inputs):
        if os.path.exists(source) and os.path.exists(output) and os.path.samefile(source, output):
            cause = tr("this file is being read; choose another name to write")
            raise InputError([Fault("", cause)], os.fspath(output))


def check_writable(path: FilePath) -> None:
    """Before a search, so that its time is not lost to a mistyped folder or an open file."""
    target = Path(os.path.realpath(path))
    try:
        if target.is_dir():
            raise OSError(errno.EISDIR, tr("this is a folder"))
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(errno.EACCES, tr("it is read-only"))
        if not target.parent.is_dir():
            raise OSError(errno.ENOENT, tr("there is no folder {folder}", folder=target.parent))
        # Not with `tempfile`, which on Windows takes a refusal for a name in use, and tries on.
        with draft_in(target.parent) as draft:
            draft.touch(exist_ok=False)
        if target.is_file():
            once_free(lambda: os.close(os.open(target, os.O_WRONLY)))
    except OSError as error:
        cause = tr("the file cannot be written: {reason}", reason=error.strerror)
        raise InputError([Fault("", cause)], os.fspath(path)) from None


def write_atomically(path: FilePath, data: bytes) -> None:
    """Afterwards the file is whole: the new one, or on OSError the old one."""
    target = Path(os.path.realpath(path))
    # Renaming would replace a read-only file without a word.
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), os.fspath(path))
    if target.exists() and not target.is_file():
        # A device or a pipe must be written to, not replaced; a folder raises.
        target.write_bytes(data)
        return
    try:
        with draft_in(target.parent) as draft:
            with open(draft, "xb") as file:
                # Best effort: the file may be new, and some drives have no permissions.
                with suppress(OSError):
                    shutil.copymode(target, draft)
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            once_free(lambda: os.replace(draft, target))
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
