import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

SHOP = {
    "machines": [
        {"name": "Slow", "station": "Turning", "cost": 10},
        {"name": "Fast", "station": "Turning", "cost": 30, "speed": 4},
        {"name": "Mill", "station": "Milling", "cost": 20},
    ],
    "jobs": [
        {
            "name": "J10",
            "quantity": 10,
            "note": "kept",
            "operations": [
                {"name": "Rough", "station": "Turning", "setup": 1, "time": 2},
                {"name": "Key", "station": "Milling", "time": 1},
            ],
        },
        {"name": "J2", "operations": [{"name": "Face", "station": "Milling", "time": 3}]},
    ],
}


@pytest.fixture
def jobs(open_project, page):
    open_project(SHOP)
    return page("jobs")


@pytest.fixture
def keys(window):
    """Type texts and press keys such as "<Ctrl+D>", wherever the focus is."""

    def send(*items):
        for item in items:
            if item.startswith("<"):
                combination = QKeySequence(item[1:-1])[0]
                QTest.keyClick(
                    window.focusWidget(), combination.key(), combination.keyboardModifiers()
                )
            else:
                for letter in item:
                    QTest.keyClick(window.focusWidget(), letter)

    return send


@pytest.fixture
def click():
    def click_(panel, row, column):
        view = panel.view
        view.setFocus()
        middle = view.visualRect(panel.model.index(row, column)).center()
        QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=middle)

    return click_


@pytest.fixture
def paste(keys):
    def paste_(text):
        QApplication.clipboard().setText(text)
        keys("<Ctrl+V>")

    yield paste_
    QApplication.clipboard().clear()


@pytest.fixture
def shown():
    """The texts of one column, without the blank row."""
    return lambda panel, column: [
        panel.model.index(row, column).data() for row in range(len(panel.model.rows))
    ]


@pytest.fixture
def stored(window):
    return lambda: window.session.document["jobs"]
