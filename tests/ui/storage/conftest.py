import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLineEdit, QMessageBox

from machsel.model.edits import with_value


@pytest.fixture
def project_file(tmp_path):
    solved = Path(__file__).parents[2] / "fixtures/project-v1-solved.machsel"
    return Path(shutil.copy(solved, tmp_path / "shafts.machsel"))


@pytest.fixture
def session(window, project_file, settle):
    window.projects.open(project_file)
    settle()
    return window.session


@pytest.fixture
def edit(window):
    session = window.session
    return lambda path, value: session.edit("Edit", with_value(session.document, path, value))


@pytest.fixture
def dialog_of(program, wait):
    def shown(kind):
        return [w for w in program.topLevelWidgets() if isinstance(w, kind) and w.isVisible()]

    def find(kind):
        wait(lambda: shown(kind))
        return shown(kind)[0]

    return find


@pytest.fixture
def answer(qtbot, dialog_of, settle):
    """Click a button of the next question, and give the question."""

    def click(label):
        box = dialog_of(QMessageBox)
        text = box.text()
        (button,) = (each for each in box.buttons() if each.text().replace("&", "") == label)
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)
        settle()
        return text

    return click


@pytest.fixture
def name_file(dialog_of, settle):
    def type_(path):
        dialog = dialog_of(QFileDialog)
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()
        settle()

    return type_
