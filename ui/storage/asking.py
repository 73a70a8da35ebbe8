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
# Windows keeps these names for devices, whatever follows a dot.
_DEVICE = re.compile(r"^(CON|PRN|AUX|NUL|(?:COM|LPT)[0-9¹²³]|CONIN\$|CONOUT\$) *(?=\.|$)", re.I)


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
    ask_existing_file(window, tr("Open a project"), folder, kind, then)


def ask_files_to_import(
    window: QWidget, folder: Path, then: Callable[[list[Path]], object]
) -> None:
    kind = tr("Spreadsheets ({patterns})", patterns=_patterns(*grids.SUFFIXES, ".txt"))
    dialog = _existing(window, tr("Import one or more spreadsheets"), folder, kind)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    _show(dialog, then)


def ask_existing_file(
    window: QWidget, title: str, folder: Path, kind: str, then: Callable[[Path], object]
) -> None:
    _show(_existing(window, title, folder, kind), lambda paths: then(paths[0]))


def ask_file_to_save(window: QWidget, suggestion: Path, then: Callable[[Path], object]) -> None:
    kind = tr("Projects ({patterns})", patterns=f"*{SUFFIX}")
    ask_new_file(window, tr("Save the project"), suggestion, kind, SUFFIX, then)


def ask_new_file(
    window: QWidget,
    title: str,
    suggestion: Path,
    kind: str,
    suffix: str,
    then: Callable[[Path], object],
) -> None:
    dialog = QFileDialog(window, title, str(suggestion.parent))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilter(kind)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(suggestion.name)
    _show(dialog, lambda paths: then(paths[0]))


def file_name(title: str, suffix: str) -> str:
    """A name that every system allows."""
    name = re.sub(r'[\x00-\x1f<>:"/\\|?*]+', " ", title)[:80].strip(" .")
    name = _DEVICE.sub(r"\1_", name)
    return f"{name or tr('New project')}{suffix}"


def _patterns(*suffixes: str) -> str:
    return " ".join(f"*{suffix}" for suffix in suffixes)


def _existing(window: QWidget, title: str, folder: Path, kind: str) -> QFileDialog:
    dialog = QFileDialog(window, title, str(folder))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters([kind, tr("All files ({patterns})", patterns="*")])
    return dialog


def _show(dialog: QFileDialog, then: Callable[[list[Path]], object]) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.accepted.connect(lambda: then([Path(name) for name in dialog.selectedFiles()]))
    dialog.open()
