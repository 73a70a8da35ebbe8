"""The questions and file dialogs of opening and saving. None of them blocks."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from machsel.files import grids
from machsel.files.workfile import SUFFIX
from machsel.text import tr

from ..common.icons import icon

Button = QMessageBox.StandardButton


class Choice(NamedTuple):
    """`button` gives the choice its usual place on each platform."""

    button: Button
    text: str
    then: Callable[[], object] = lambda: None


def ask(window: QWidget, text: str, *choices: Choice) -> None:
    """Enter takes the first choice. Esc, or closing the box, takes the last."""
    box = QMessageBox(window)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setWindowTitle("machsel")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setIconPixmap(icon("warning", "warning").pixmap(36))
    box.setText(text)
    for choice in choices:
        box.addButton(choice.button).setText(choice.text)
    box.setDefaultButton(choices[0].button)
    box.setEscapeButton(choices[-1].button)

    def answered() -> None:
        clicked = box.standardButton(box.clickedButton())
        next((each for each in choices if each.button == clicked), choices[-1]).then()

    box.finished.connect(answered)
    box.open()


def ask_file_to_open(window: QWidget, folder: Path, then: Callable[[Path], object]) -> None:
    patterns = _patterns(SUFFIX, *grids.SUFFIXES, ".fjs", ".txt")
    kind = tr("Projects, spreadsheets and benchmarks ({patterns})", patterns=patterns)
    _ask_existing(QFileDialog(window, tr("Open a project"), str(folder)), kind, then)


def ask_file_to_import(window: QWidget, folder: Path, then: Callable[[Path], object]) -> None:
    kind = tr("Spreadsheets ({patterns})", patterns=_patterns(*grids.SUFFIXES, ".txt"))
    _ask_existing(QFileDialog(window, tr("Import routings or a catalog"), str(folder)), kind, then)


def ask_file_to_save(window: QWidget, suggestion: Path, then: Callable[[Path], object]) -> None:
    dialog = QFileDialog(window, tr("Save the project"), str(suggestion.parent))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilter(tr("Projects ({patterns})", patterns=f"*{SUFFIX}"))
    dialog.setDefaultSuffix(SUFFIX)
    dialog.selectFile(suggestion.name)
    _show(dialog, then)


def file_name(title: str, suffix: str) -> str:
    """A name that every system allows."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]+', " ", title)[:80].strip(" .")
    return f"{name or tr('New project')}{suffix}"


def _patterns(*suffixes: str) -> str:
    return " ".join(f"*{suffix}" for suffix in suffixes)


def _ask_existing(dialog: QFileDialog, kind: str, then: Callable[[Path], object]) -> None:
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters([kind, tr("All files ({patterns})", patterns="*")])
    _show(dialog, then)


def _show(dialog: QFileDialog, then: Callable[[Path], object]) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.accepted.connect(lambda: then(Path(dialog.selectedFiles()[0])))
    dialog.open()
