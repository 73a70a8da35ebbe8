"""Starts the window."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from machsel.text import use_language
from machsel.version import VERSION

from .common.garbage import GarbageCollector
from .common.icons import app_icon
from .common.language import WindowLanguage
from .common.theme import install_theme
from .window.commands import remembered_theme
from .window.main_window import MainWindow
from .window.pages import import_pages

# Painting takes the interpreter's lock many times a frame. While a task runs Python, each wait
# for it lasts this long, and the default of 5 ms would add up to a stutter.
_SWITCH_SECONDS = 0.0002


def run_window(path: Path | None) -> int:
    """Show the window, on a file if one is given, until it is closed. Returns the exit status."""
    app = QApplication(sys.argv[:1])
    set_up(app)
    window = MainWindow()
    sys.excepthook = lambda _kind, error, _trace: window.report_unexpected(error)
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window.close))
    show(window)
    if path is not None:
        window.projects.open(path)
    window.projects.offer_recovery()
    try:
        return app.exec()
    finally:
        sys.excepthook = sys.__excepthook__
        window.session.tasks.shut_down()


def show(window: MainWindow) -> None:
    window.show()
    window.session.tasks.start(lambda *_: import_pages(), lambda _: window.workbench.build_ahead())


def set_up(app: QApplication) -> None:
    """What must hold for the whole process before a window is made."""
    app.setApplicationName("machsel")
    app.setOrganizationName("machsel")
    app.setApplicationVersion(VERSION)
    app.setWindowIcon(app_icon())
    use_language(WindowLanguage())
    install_theme(app, remembered_theme())
    GarbageCollector(app)
    sys.setswitchinterval(_SWITCH_SECONDS)
