import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu

ROUTING = """\
Job,Quantity,Step,Station,Time [h]
Shaft,2,1,Turning,1.5
Shaft,2,2,Milling,2
Gear,1,1,Milling,4
"""


@pytest.fixture
def preview(window, settle, tmp_path):
    """Import a text as a file, as far as the preview."""

    def show(text=ROUTING, name="routing.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        window.importer.import_file(tmp_path / name)
        settle()
        return window.importer.dialog

    return show


@pytest.fixture
def click(qtbot, settle):
    def click_(button):
        assert button.isVisible()
        assert button.isEnabled()
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton, pos=QPoint(8, button.height() // 2))
        settle()

    return click_


@pytest.fixture
def give_role(qtbot, settle):
    """Click a column's head, and choose from its menu."""

    def give(dialog, column, name):
        dialog.preview.go_to(0, column)
        heads = dialog.preview.horizontalHeader()
        middle = heads.sectionViewportPosition(column) + heads.sectionSize(column) // 2
        qtbot.mouseClick(heads.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(middle, 25))
        (menu,) = (each for each in dialog.findChildren(QMenu) if each.isVisible())
        (action,) = (each for each in menu.actions() if each.text() == name)
        qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
        settle()

    return give


@pytest.fixture
def choose(settle):
    def choose_(dialog, field, value):
        box = dialog.choices.boxes[field]
        box.setCurrentIndex(box.findData(value))
        box.activated.emit(box.currentIndex())
        settle()

    return choose_
