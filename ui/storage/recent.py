"""The files that were last opened or saved, newest first. All windows share the list."""

import json
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

from machsel.files.workfile import is_example

_KEY = "recent_files"
_MOST = 10


def recent_files() -> list[Path]:
    """The files are not looked for: a network drive can take seconds to answer."""
    try:
        names = json.loads(str(QSettings().value(_KEY, "[]")))
        return [Path(name) for name in names] if isinstance(names, list) else []
    except (ValueError, TypeError):
        return []


def remember(path: Path) -> None:
    _store([path, *(each for each in recent_files() if each != path)])


def forget(path: Path) -> None:
    _store([each for each in recent_files() if each != path])


def usual_folder() -> Path:
    # The program's own folder is no place for a user's work.
    if files := [path for path in recent_files() if not is_example(path)]:
        return files[0].parent
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))


def _store(paths: list[Path]) -> None:
    # As one text, because QSettings gives a list of one back as its item.
    QSettings().setValue(_KEY, json.dumps([str(path) for path in paths[:_MOST]]))
