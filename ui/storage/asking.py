"""The questions and file dialogs of opening and saving. None of them blocks."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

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
    kinds = [
        tr("Projects and benchmarks ({patterns})", patterns="*.machsel *.fjs *.txt"),
        tr("All files ({patterns})", patterns="*"),
    ]
    dialog = QFileDialog(window, tr("Open a project"), str(folder))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters(kinds)
    _show(dialog, then)


def ask_file_to_save(window: QWidget, suggestion: Path, then: Callable[[Path], object]) -> None:
    dialog = QFileDialog(window, tr("Save the project"), str(suggestion.parent))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilter(tr("Projects ({patterns})", patterns=f"*{SUFFIX}"))
    dialog.setDefaultSuffix(SUFFIX)
    dialog.selectFile(suggestion.name)
    _show(dialog, then)


def _show(dialog: QFileDialog, then: Callable[[Path], object]) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.accepted.connect(lambda: then(Path(dialog.selectedFiles()[0])))
    dialog.open()
