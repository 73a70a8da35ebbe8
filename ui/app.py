"""Starts the window."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QTimer
from PySide6.QtGui import QFont, QFontInfo
from PySide6.QtWidgets import QApplication, QStyle

from machsel.text import tr
from machsel.turns import take_turns_within
from machsel.version import VERSION

from .common.focus import finish_typing
from .common.folders import place_settings
from .common.garbage import GarbageCollector
from .common.icons import app_icon
from .common.plain import show_message
from .common.theme import install_theme
from .common.wheel import WheelGuard
from .language.languages import install_language
from .language.menu import remembered_language
from .window.commands import remembered_theme
from .window.main_window import MainWindow
from .worker.client import end_worker, start_worker

# Painting takes the interpreter's lock many times a frame. While a task validates or prepares a
# view, each wait for it lasts this long. The default of 5 ms adds up to stalls of 300 ms.
_SWITCH_SECONDS = 0.00005


def run_window(path: Path | None) -> int:
    """Show the window, on a file if one is given, until it is closed. Returns the exit status."""
    app = QApplication(sys.argv[:1])
    set_up(app)
    window = MainWindow()

    def switch(code: str) -> None:
        nonlocal window
        if successor := switch_language(app, window, code):
            window = successor
            window.language_chosen.connect(switch)

    window.language_chosen.connect(switch)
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
        end_worker()
        window.session.tasks.shut_down()


def show(window: MainWindow) -> None:
    window.show()
    window.workbench.build_ahead()


def switch_language(app: QCoreApplication, old: MainWindow, code: str) -> MainWindow | None:
    """Texts are set as a window is built, so a new one takes over. None if that would lose work."""
    if old.session.tasks.in_earnest or old.session.plans.findings:
        why = tr("Changing it now would drop running work or the results on the Decide page.")
        show_message(old, tr("The language changes when you next start machsel."), why, "info")
        return None
    finish_typing(old)
    install_language(app, code)
    new = MainWindow()
    new.restoreGeometry(old.saveGeometry())
    new.session.take_over(old.session)
    new.options.objective.choose(old.options.objective.value)
    show(new)
    if old.session.document is not None and old.workbench.current:
        new.workbench.enter_page(old.workbench.current)
    # This also removes the old window's recovery copy. The new one writes its own.
    old.session.open(None, None)
    old.close_without_asking()
    old.deleteLater()
    return new


def set_up(app: QApplication, language: str | None = None) -> None:
    """What must hold for the whole process before a window is made."""
    app.setApplicationName("machsel")
    app.setOrganizationName("machsel")
    app.setApplicationVersion(VERSION)
    place_settings()
    app.setWindowIcon(app_icon())
    install_language(app, language or remembered_language())
    _make_sure_of_a_font(app)
    install_theme(app, remembered_theme())
    # The first of Qt's own icons takes 50 ms to find, which would stall whichever page needs it.
    app.style().standardIcon(QStyle.StandardPixmap.SP_LineEditClearButton)
    start_worker()
    GarbageCollector(app)
    WheelGuard(app)
    take_turns_within(_SWITCH_SECONDS)


def _make_sure_of_a_font(app: QApplication) -> None:
    """A system with no fonts would show every letter as a box."""
    if not QFontInfo(app.font()).family():
        from .reports.paper.type import load_fonts

        load_fonts()
        app.setFont(QFont("DejaVu Sans", app.font().pointSize()))
