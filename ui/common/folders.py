"""Where machsel keeps what is the user's but no project: settings, recovery copies and the log."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

# Names one folder for all of them. Windows and macOS have no variable that moves theirs.
VARIABLE = "MACHSEL_USER_FOLDER"


def data_folder() -> Path:
    return _folder(QStandardPaths.StandardLocation.AppLocalDataLocation)


def config_folder() -> Path:
    return _folder(QStandardPaths.StandardLocation.AppConfigLocation)


def place_settings() -> None:
    if folder := os.environ.get(VARIABLE):
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)


def _folder(usual: QStandardPaths.StandardLocation) -> Path:
    return Path(os.environ.get(VARIABLE) or QStandardPaths.writableLocation(usual))
