"""Remakes the screenshots in docs/pictures, or in the folder that is given.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python packaging/pictures.py
"""

import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QSettings, QSize, QStandardPaths
from PySide6.QtGui import QFont, QImage
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from machsel.resources import examples, manual
from machsel.ui.app import set_up
from machsel.ui.common.theme import set_theme
from machsel.ui.importing.dialog import ImportDialog
from machsel.ui.reports.dialog import ReportDialog
from machsel.ui.window.main_window import MainWindow

# A 1366×768 screen, less a title bar and a task bar.
SIZE = QSize(1366, 700)
DIALOG_SIZE = (1200, 640)
QUIET_SECONDS = 0.3
# A new text reaches the outer layouts a turn of the event loop at a time, however slow the machine.
QUIET_TURNS = 6
ORDER_BOOK = Path(__file__).parents[1] / "tests/fixtures/order-books/pump-orders.xlsx"
TUTORIAL_DATES = {"Pump shaft": {"due": 48}, "Cover": {"due": 16}, "Flange": {"due": 32}}


def settle(window: MainWindow, seconds: float = QUIET_SECONDS) -> None:
    """Let the window work until it has had nothing to do for a moment."""
    quiet_since, quiet_turns = time.monotonic(), 0
    while quiet_turns < QUIET_TURNS or time.monotonic() - quiet_since < seconds:
        QApplication.processEvents()
        time.sleep(0.005)
        quiet_turns += 1
        if window.session.tasks.busy:
            quiet_since, quiet_turns = time.monotonic(), 0


def save(widget: QWidget, path: Path) -> None:
    """In 256 colours, which makes the file far smaller."""
    picture = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    counts = Counter(memoryview(picture.constBits()).cast("I"))
    common = [colour for colour, _ in counts.most_common()]
    # The commonest of each rough hue too, or a line of green text would turn grey.
    hues: dict[int, int] = {}
    for colour in common:
        hues.setdefault(colour & 0xE0E0E0, colour)
    palette = list(dict.fromkeys([*common[:64], *hues.values(), *common]))[:256]
    if not picture.convertToFormat(QImage.Format.Format_Indexed8, palette).save(str(path)):
        raise OSError(f"{path} could not be written")


def take(window: MainWindow, path: Path, kind: type[QDialog] | None = None) -> None:
    """The window or, given a kind, its dialog."""
    settle(window)
    subject = window.findChildren(kind)[-1] if kind else window
    if kind:
        subject.resize(*DIALOG_SIZE)
        settle(window)
    save(subject, path)


def tour(window: MainWindow, folder: Path) -> None:
    take(window, folder / "start.png")
    window.projects.open(examples()[0].path)
    settle(window)
    window.workbench.solve()
    take(window, folder / "plan.png")
    for key in ("machines", "jobs"):
        window.workbench.enter_page(key)
        take(window, folder / f"{key}.png")


def tutorial(window: MainWindow, folder: Path) -> None:
    for sheet in ("routings", "catalog"):
        window.importer.import_file(manual() / f"samples/{sheet}.csv")
        settle(window)
        if sheet == "routings":
            take(window, folder / "tutorial-import.png", ImportDialog)
        window.findChildren(ImportDialog)[-1].go.click()
        settle(window)
    window.session.edit("Set the deadline", {**window.session.document, "deadline": 60})
    window.workbench.enter_page("terms")
    take(window, folder / "tutorial-deadline.png")
    window.workbench.solve()
    take(window, folder / "tutorial-plan.png")
    document = window.session.document
    jobs = [{**job, **TUTORIAL_DATES.get(job["name"], {})} for job in document["jobs"]]
    window.session.edit("Set the due dates", {**document, "jobs": jobs})
    window.workbench.enter_page("jobs")
    take(window, folder / "tutorial-due.png")
    window.workbench.solve()
    settle(window)
    window.commands["print"].trigger()
    take(window, folder / "tutorial-report.png", ReportDialog)


def order_book(window: MainWindow, folder: Path) -> None:
    window.importer.import_file(ORDER_BOOK)
    settle(window)
    dialog = window.findChildren(ImportDialog)[-1]
    dialog.findings.questions.cards["dates"].buttons["two-shifts"].click()
    settle(window)
    dialog.findings.questions.cards["ordered"].buttons["ahead"].click()
    take(window, folder / "import-order-book.png", ImportDialog)
    dialog.reject()


@contextmanager
def application() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as settings:
        # Your own recent files and choices stay out of the pictures, and are left as they are.
        QStandardPaths.setTestModeEnabled(True)
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, settings)
        app = QApplication([])
        set_up(app, "en")
        set_theme("light")
        font = app.font()
        # Coloured fringes on letters would use up the palette.
        font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
        app.setFont(font)
        yield


@contextmanager
def new_window(size: QSize) -> Iterator[MainWindow]:
    window = MainWindow()
    window.resize(size)
    window.show()
    try:
        yield window
    finally:
        window.close_without_asking()


def main() -> None:
    folder = Path(sys.argv[1] if sys.argv[1:] else Path(__file__).parents[1] / "docs/pictures")
    folder.mkdir(parents=True, exist_ok=True)
    with application():
        for steps in (tour, order_book, tutorial):
            with new_window(SIZE) as window:
                steps(window, folder)


if __name__ == "__main__":
    main()
