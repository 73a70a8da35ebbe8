"""The real window, set up as the program sets it up."""

import gc
import json
import sys

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QMessageBox

from machsel.analysis.tips import search as tips
from machsel.text import Language, use_language
from machsel.ui.app import set_up
from machsel.ui.common.folders import place_settings
from machsel.ui.common.garbage import GarbageCollector
from machsel.ui.common.theme import set_theme
from machsel.ui.window.main_window import MainWindow

WAIT_MS = 60_000


@pytest.fixture(scope="module")
def program(qapp):
    switch_interval = sys.getswitchinterval()
    set_up(qapp, "en")
    yield qapp
    # Copied cells that are left on the clipboard crash pytest as it exits.
    qapp.clipboard().clear()
    for child in qapp.findChildren(GarbageCollector):
        child.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    gc.enable()
    use_language(Language())
    sys.setswitchinterval(switch_interval)


def open_dialogs(app):
    return [
        each for each in app.topLevelWidgets() if isinstance(each, QDialog) and each.isVisible()
    ]


@pytest.fixture
def window(program, qtbot, user_folders, monkeypatch):
    """A dialog that the test leaves open fails it. Tips are off: each solve would wait for them."""
    monkeypatch.setattr(tips, "SECONDS", 0)
    place_settings()
    window = MainWindow()
    window.resize(1366, 740)
    with qtbot.waitActive(window):
        window.show()
        # An X server with no window manager activates nothing by itself.
        window.activateWindow()
    yield window
    left_open = []
    for dialog in open_dialogs(program):
        left_open.append(dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle())
        dialog.reject()
    window.close_without_asking()
    window.deleteLater()
    program.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert left_open == []


@pytest.fixture
def page(window):
    """Turn to "machines", "jobs", "terms" or "plan", and return that page."""
    return window.workbench.show_page


@pytest.fixture
def dark_theme(program):
    set_theme("dark")
    yield
    set_theme("system")


@pytest.fixture
def wait(qtbot):
    """Wait until a condition holds, however slow the machine."""
    return lambda condition: qtbot.waitUntil(lambda: bool(condition()), timeout=WAIT_MS)


@pytest.fixture
def settle(window, wait):
    """Wait until the window's background work is done."""
    return lambda: wait(lambda: not window.session.tasks.busy)


@pytest.fixture
def read_message(program, wait):
    """Wait for a message, close it, and return its text."""

    def read():
        wait(lambda: open_dialogs(program))
        (box,) = open_dialogs(program)
        assert box.textFormat().name == "PlainText"
        text = box.text()
        box.accept()
        return text

    return read


@pytest.fixture
def open_project(window, settle, tmp_path):
    """Write a project file with the given fields and open it."""

    def open_(fields):
        path = tmp_path / "shop.machsel"
        path.write_text(json.dumps({"format": "machsel", "version": 1, **fields}), encoding="utf-8")
        window.projects.open(path)
        settle()

    return open_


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
