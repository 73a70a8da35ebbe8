"""Remakes the screenshots in docs/pictures, or in the folder that is given.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python packaging/pictures.py
"""

import sys
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtWidgets import QApplication

from machsel.resources import examples
from machsel.ui.app import set_up
from machsel.ui.common.theme import set_theme
from machsel.ui.window.main_window import MainWindow

# A 1366×768 screen, less a title bar and a task bar.
SIZE = (1366, 700)
QUIET_SECONDS = 0.3


def settle(window: MainWindow) -> None:
    """Let the window work until it has had nothing to do for a moment."""
    quiet_since = time.monotonic()
    while time.monotonic() - quiet_since < QUIET_SECONDS:
        QApplication.processEvents()
        time.sleep(0.005)
        if window.session.tasks.busy:
            quiet_since = time.monotonic()


def take_pictures(window: MainWindow, folder: Path) -> None:
    def take(name: str) -> None:
        settle(window)
        if not window.grab().save(str(folder / f"{name}.png")):
            raise OSError(f"{name}.png could not be written in {folder}")

    take("start")
    window.projects.open(examples()[0].path)
    settle(window)
    window.workbench.solve()
    take("plan")
    for key in ("machines", "jobs", "terms"):
        window.workbench.enter_page(key)
        take(key)


def main() -> None:
    folder = Path(sys.argv[1] if sys.argv[1:] else Path(__file__).parents[1] / "docs/pictures")
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as settings:
        # Your own recent files and choices stay out of the pictures, and are left as they are.
        QStandardPaths.setTestModeEnabled(True)
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, settings)
        app = QApplication([])
        set_up(app)
        set_theme("light")
        window = MainWindow()
        window.resize(*SIZE)
        window.show()
        try:
            take_pictures(window, folder)
        finally:
            window.close_without_asking()


if __name__ == "__main__":
    main()
