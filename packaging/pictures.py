"""Remakes the screenshots in docs/pictures, or in the folder that is given.

xvfb-run -s "-screen 0 1366x768x24" .venv/bin/python packaging/pictures.py
"""

import os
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

from machsel.resources import locate, manual
from machsel.ui.app import set_up
from machsel.ui.common.theme import set_theme
from machsel.ui.importing.dialog import ImportDialog
from machsel.ui.language.languages import install_language
from machsel.ui.reports.dialog import ReportDialog
from machsel.ui.window.main_window import MainWindow

# A 1366×768 screen, less a title bar and a task bar.
SIZE = QSize(1366, 700)
DIALOG_SIZE = (1200, 640)
QUIET_SECONDS = 0.3
# A new text reaches the outer layouts a turn of the event loop at a time, however slow the machine.
QUIET_TURNS = 6
PAGE_SIZE = QSize(720, 1010)
SAMPLES = {"en": "pump-parts.xlsx", "pl": "czesci-pomp.xlsx"}
TUTORIAL_TERMS = {"years": 5, "interest": 8, "repeats": 13}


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
    window.projects.open(locate("hydraulics"))
    settle(window)
    window.workbench.solve()
    take(window, folder / "plan.png")
    window.workbench.enter_page("machines")
    take(window, folder / "machines.png")


def tutorial(window: MainWindow, folder: Path, language: str) -> None:
    def picture(name: str) -> Path:
        return folder / f"tutorial-{name}.{language}.png"

    window.importer.import_file(manual() / "samples" / SAMPLES[language])
    settle(window)
    dialog = window.findChildren(ImportDialog)[-1]
    dialog.findings.questions.cards["dates"].buttons["two-shifts"].click()
    take(window, picture("import"), ImportDialog)
    dialog.go.click()
    settle(window)
    window.session.edit("", {**window.session.document, "investment": TUTORIAL_TERMS})
    window.workbench.solve()
    take(window, picture("plan"))
    window.workbench.show_page("decide").show_tab("case").strip.run_button.click()
    take(window, picture("case"))
    window.session.work.report_wanted.emit("manager")
    settle(window)
    save_first_page(window.findChildren(ReportDialog)[-1], picture("request"))


def save_first_page(dialog: ReportDialog, path: Path) -> None:
    """The preview is made the shape of the paper, and large enough to read."""
    dialog.preview.setFixedSize(PAGE_SIZE)
    QApplication.processEvents()
    save(dialog.preview, path)
    dialog.reject()


@contextmanager
def application() -> Iterator[None]:
    with tempfile.TemporaryDirectory() as settings:
        # Your own recent files and choices stay out of the pictures, and are left as they are.
        os.environ["MACHSEL_USER_FOLDER"] = settings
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
        with new_window(SIZE) as window:
            tour(window, folder)
        for language in SAMPLES:
            install_language(QApplication.instance(), language)
            with new_window(SIZE) as window:
                tutorial(window, folder, language)


if __name__ == "__main__":
    main()
