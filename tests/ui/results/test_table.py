import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from machsel.ui.session import Step

MILL = "<b>Mill</b> & Co"
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def panel(show_line, turn_to):
    show_line(11)
    return turn_to("table")


def column(panel, number):
    return [panel.model.index(row, number).data() for row in range(panel.model.rowCount())]


def middle(panel, row, number):
    return panel.table.visualRect(panel.model.index(row, number)).center()


def test_headings_sort_numbers_as_numbers(panel, qtbot, settle):
    assert column(panel, 5)[:4] == ["0 h", "10 h", "10 h", "20 h"]
    header = panel.table.horizontalHeader()
    qtbot.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionPosition(5) + 20, 8))
    settle()
    assert column(panel, 5)[:4] == ["110 h", "100 h", "100 h", "90 h"]
    qtbot.mouseClick(header.viewport(), LEFT, pos=QPoint(20, 8))
    settle()
    assert column(panel, 0)[::2] == [f"<i>{number}" for number in range(11)]


def test_the_filter_needs_every_word(panel, qtbot, settle, read_tooltip):
    qtbot.keyClicks(panel.filter, "MILL <i>1")
    settle()
    assert column(panel, 0) == ["<i>1", "<i>10"]
    assert column(panel, 8) == ["", "yes"]
    assert panel.counter.text() == "2 of 22 operations"
    assert read_tooltip(panel.table.viewport(), middle(panel, 0, 4)) == [MILL]


def test_the_selection_is_shared_both_ways(window, panel, qtbot, turn_to):
    qtbot.mouseClick(panel.table.viewport(), LEFT, pos=middle(panel, 1, 0))
    assert turn_to("gantt").chart.selected == ("<i>0", 2)
    window.session.selection.select(Step("<i>10", 2))
    turn_to("table")
    assert [index.row() for index in panel.table.selectionModel().selectedRows()] == [21]


def test_copied_rows_paste_as_text_under_their_headings(show_line, turn_to, qtbot, settle):
    show_line(2, prefix="=")
    panel = turn_to("table")
    qtbot.mouseClick(panel.table.viewport(), LEFT, pos=middle(panel, 0, 0))
    qtbot.keyClick(panel.table, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    qtbot.keyClick(panel.table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    settle()
    assert QApplication.clipboard().text().splitlines() == [
        "Job\tStep\tOperation\tStation\tMachine\tStart [h]\tEnd [h]\tTakes [h]\tCritical",
        "'=0\t1\t\tSawing\tSaw\t0\t10\t10\tyes",
        f"'=0\t2\t\tMilling\t{MILL}\t10\t15\t5\t",
    ]
    qtbot.mouseClick(panel.copy_button, LEFT)
    settle()
    assert len(QApplication.clipboard().text().splitlines()) == 5
