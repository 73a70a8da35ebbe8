"""Pictures of every view, in each language and theme, with contact sheets to look them over.

QT_QPA_PLATFORM=offscreen .venv/bin/python packaging/gallery.py [PROJECT ...]

It takes a small example and the projects given, and prints any text that is cut off.
"""

import argparse
import shutil
import tempfile
from pathlib import Path

from fit import SMALLEST, cut_off
from pictures import application, new_window, settle
from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication, QWidget
from views import Walk, analyse

from machsel.ui.common.theme import set_theme
from machsel.ui.language.languages import install_language
from machsel.ui.language.names import NAMES
from machsel.ui.window.main_window import MainWindow

ROOT = Path(__file__).parents[1]
SMALL_SHOP = ROOT / "resources/examples/hydraulics.machsel"
THEMES = ("light", "dark")
COLUMNS, ROWS = 2, 3
TILE = SMALLEST * 0.75
CAPTION = 24


def solve(window: MainWindow, seconds: int) -> None:
    """The file keeps the plan, so the next language need not solve again."""
    window.options.seconds.setValue(seconds)
    window.workbench.solve()
    settle(window)
    window.projects.save()
    settle(window)


def photograph(project: Path, folder: Path, themes: list[str], seconds: int) -> None:
    with new_window(SMALLEST) as window:
        pictures: dict[str, dict[str, QImage]] = {theme: {} for theme in themes}

        def take(name: str, view: QWidget, theme: str) -> None:
            pictures[theme][name] = view.grab().toImage()
            for fault in cut_off(view) if theme == themes[0] else ():
                print(f"{folder.name}, {name}: {fault}", flush=True)

        def take_in_each_theme(name: str) -> None:
            for theme in themes:
                set_theme(theme)
                settle(window)
                take(name, window, theme)

        take_in_each_theme("start")
        window.projects.open(project)
        settle(window)
        if window.session.plans.shown is None:
            solve(window, seconds)
        else:
            window.session.work.solved.emit()
        # The tips that follow a solve do not outlast the scenario that is added next.
        take_in_each_theme("plan-fresh")
        # Their sentences are written in the language of the moment.
        analyse(window, seconds)
        for theme in themes:
            set_theme(theme)
            for name, view in Walk(window):
                take(name, view, theme)
            store(pictures[theme], folder.with_name(f"{folder.name}-{theme}"))


def store(pictures: dict[str, QImage], folder: Path) -> None:
    """Each picture in the folder, and the contact sheets beside it."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in (*folder.glob("*.png"), *folder.parent.glob(f"{folder.name}-*.png")):
        old.unlink()
    named, each = list(pictures.items()), COLUMNS * ROWS
    for name, picture in named:
        picture.save(str(folder / f"{name}.png"))
    for number, first in enumerate(range(0, len(named), each), 1):
        contact_sheet(named[first : first + each]).save(f"{folder}-{number}.png")


def contact_sheet(pictures: list[tuple[str, QImage]]) -> QImage:
    cell = TILE + QSize(CAPTION // 2, CAPTION)
    sheet = QImage(COLUMNS * cell.width(), ROWS * cell.height(), QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.gray)
    with QPainter(sheet) as painter:
        for index, (name, picture) in enumerate(pictures):
            row, column = divmod(index, COLUMNS)
            corner = QPoint(column * cell.width(), row * cell.height() + CAPTION)
            painter.drawText(corner + QPoint(4, -6), name)
            size = picture.size().scaled(
                TILE.boundedTo(picture.size()), Qt.AspectRatioMode.KeepAspectRatio
            )
            small = picture.scaled(size, mode=Qt.TransformationMode.SmoothTransformation)
            painter.drawImage(QRect(corner, size), small)
    return sheet


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("projects", nargs="*", type=Path)
    parser.add_argument("--folder", type=Path, default=ROOT / "build/gallery")
    parser.add_argument("--seconds", type=int, default=10, help="for each search")
    parser.add_argument("--languages", nargs="+", choices=NAMES, default=list(NAMES))
    parser.add_argument("--themes", nargs="+", choices=THEMES, default=list(THEMES))
    parser.add_argument("--no-example", action="store_true", help="only the projects given")
    options = parser.parse_args()
    with application(), tempfile.TemporaryDirectory() as copies:
        for project in [*([] if options.no_example else [SMALL_SHOP]), *options.projects]:
            copy = Path(shutil.copyfile(project, Path(copies, project.name)))
            for code in options.languages:
                install_language(QApplication.instance(), code)
                folder = options.folder / f"{project.stem}-{code}"
                photograph(copy, folder, options.themes, options.seconds)


if __name__ == "__main__":
    main()
