"""Copies of unsaved work. Each has a folder and a lock, which a crash sets free."""

import logging
import os
import shutil
import threading
import time
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from secrets import token_hex

from PySide6.QtCore import QLockFile

from machsel.files.disk import write_atomically
from machsel.files.held import once_free
from machsel.files.load import Reading, read_document
from machsel.files.workfile import Opened, Origin, prepare, work_bytes
from machsel.model.faults import InputError

from ..common.folders import data_folder
from .snapshot import Snapshot

# A copy is a project file with this one key more.
_KEY = "machsel_recovery"

_log = logging.getLogger(__name__)


def recovery_folder() -> Path:
    return data_folder() / "recovery"


class Copy:
    """Its methods wait for the disk, and may be called from any thread."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder or recovery_folder() / f"{int(time.time())}-{token_hex(6)}"
        self._file = self.folder / "project.machsel"
        self._lock = QLockFile(f"{self.folder}.lock")
        # A lock goes stale when its process has gone, never by age.
        self._lock.setStaleLockTime(0)
        self._turn = threading.Lock()
        self._removed = False

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def write(self, snapshot: Snapshot) -> None:
        origin = snapshot.origin
        source, path = (each and str(each) for each in (origin.source, origin.path))
        note = {"source": source, "path": path, "digest": origin.digest}
        data = work_bytes({**snapshot.contents(), _KEY: note})
        with self._turn:
            if self._removed:
                return
            self.folder.parent.mkdir(parents=True, exist_ok=True)
            if not self.claim():
                raise OSError(f"{self.folder}.lock cannot be written")
            self.folder.mkdir(mode=0o700, exist_ok=True)
            write_atomically(self._file, data)

    def remove(self) -> None:
        with self._turn:
            self._removed = True
            # A copy that stayed would be offered at the next start, as if after a crash.
            with suppress(OSError):
                once_free(lambda: shutil.rmtree(self.folder))
            self.release()

    def read(self) -> "Found | None":
        """None if there is nothing to recover. A damaged file is left for mending by hand."""
        try:
            written = datetime.fromtimestamp(self._file.stat().st_mtime)
            document = read_document(self._file).document
        except FileNotFoundError:
            self.remove()
        except (OSError, InputError) as error:
            _log.info("A recovery file cannot be read: %s", error)
        else:
            origin = _origin(document.pop(_KEY, None))
            return Found(self, prepare(Reading(document), origin), written)
        return None


@dataclass(frozen=True, slots=True)
class Found:
    copy: Copy
    opened: Opened
    written: datetime


def find_abandoned(root: Path, passed_over: Collection[Path]) -> Found | None:
    """The newest copy that no running window holds. It is ours until it is released."""
    try:
        folders = [each for each in root.iterdir() if os.path.isdir(each)]
    except OSError:
        return None
    for folder in sorted(folders, reverse=True):
        copy = Copy(folder)
        if folder not in passed_over and copy.claim():
            if found := copy.read():
                return found
            copy.release()
    return None


def _origin(note: object) -> Origin:
    match note:
        case {"path": str(path), "digest": str(digest)} if os.path.isabs(path):
            return Origin(Path(path), Path(path), digest)
        case {"source": str(source)}:
            return Origin(Path(source))
    return Origin()
