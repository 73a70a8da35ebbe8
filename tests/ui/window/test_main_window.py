import subprocess
import sys

import pytest
from PySide6.QtCore import QMimeData, QPointF, QSettings, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from machsel.resources import examples
from machsel.ui.common.theme import DARK, colours, set_theme
from machsel.ui.window.commands import remembered_theme
from machsel.ui.window.main_window import MainWindow

CTRL, LEFT = Qt.KeyboardModifier.ControlModifier, Qt.MouseButton.LeftButton
SHOP = {
    "name": "Shop [*]",
    "deadline": 12,
    "machines": [{"name": "Mill", "station": "Milling", "cost": 100}],
    "jobs": [{"name": "A", "operations": [{"station": "Milling", "time": 10}]}],
}
TIME = ("jobs", 0, "operations", 0, "time")


def time_of(window):
    return window.session.document["jobs"][0]["operations"][0].get("time")


@pytest.fixture
def shop(window, open_project):
    open_project(SHOP)
    return window


@pytest.fixture
def second_window(window):
    made = []
    yield lambda: made.append(MainWindow()) or made[-1]
    for each in made:
        each.close_without_asking()
        each.deleteLater()


def test_the_start_loads_the_plots_and_leaves_the_exact_solver_for_later():
    # pyqtgraph defines Qt classes, so a task must never be the first to import it.
    script = (
        "import sys; from machsel.ui import app;"
        "program = app.QApplication([]); app.set_up(program); window = app.MainWindow();"
        "print(*{'pyqtgraph', 'networkx', 'ortools', 'pandas'} & set(sys.modules))"
    )
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert result.stdout.split() == [b"pyqtgraph"]


def test_the_start_page_opens_examples_and_recent_files(shop, qtbot, settle, tmp_path):
    qtbot.keyClick(shop, "w", CTRL)
    assert shop.start.isVisible()
    settle()
    QApplication.processEvents()
    assert shop.start.verticalScrollBar().maximum() == 0
    qtbot.mouseClick(shop.start.examples[1], LEFT)
    settle()
    assert shop.session.origin.source == examples()[1].path
    qtbot.keyClick(shop, "w", CTRL)
    assert [action.text() for action in shop.menus.recent.actions()] == ["shop.machsel"]
    qtbot.keyClick(shop.start.recent[0], Qt.Key.Key_Return)
    settle()
    assert shop.session.path == tmp_path / "shop.machsel"
    assert shop.workbench.isVisible()


def test_keys_turn_the_pages_which_fit_a_small_screen(shop, qtbot):
    for digit, key in zip("4321", ("plan", "terms", "jobs", "machines"), strict=True):
        qtbot.keyClick(shop, digit, CTRL)
        assert shop.workbench.current == key
        assert shop.workbench.navigation.buttons[key].isChecked()
        assert ("Zoom in" in [each.text() for each in shop.menus.view.actions()]) == (key == "plan")
    assert shop.workbench.minimumSizeHint().width() <= 1366
    assert shop.workbench.minimumSizeHint().height() <= 620


def test_a_page_is_entered_at_its_table(shop, qtbot, page):
    qtbot.mouseClick(shop.workbench.navigation.buttons["jobs"], LEFT)
    assert shop.focusWidget() is page("jobs").jobs.view


def test_the_title_marks_unsaved_work_and_undo_names_its_step(shop, qtbot, settle):
    assert shop.windowHandle().title() == "Shop [*] – machsel"
    shop.session.edit("Cut & dry", shop.session.document | {"deadline": 20})
    assert shop.windowHandle().title() == "Shop [*]* – machsel"
    assert shop.commands["undo"].text() == "&Undo: Cut && dry"
    qtbot.keyClick(shop, "z", CTRL)
    assert (shop.session.document["deadline"], shop.isWindowModified()) == (12, False)
    qtbot.keyClick(shop, "y", CTRL)
    qtbot.keyClick(shop, "s", CTRL)
    settle()
    assert (shop.session.document["deadline"], shop.isWindowModified()) == (20, False)


def test_the_edit_menu_and_its_keys_work_on_the_focused_table(shop, qtbot):
    clipboard = QApplication.clipboard()
    shop.workbench.reveal(TIME)
    shop.commands["cut"].trigger()
    assert (clipboard.text().strip(), time_of(shop)) == ("10", None)
    clipboard.setText("4")
    shop.commands["paste"].trigger()
    assert time_of(shop) == 4
    clipboard.setText("5")
    qtbot.keyClick(shop.focusWidget(), "v", CTRL)
    clipboard.clear()
    shop.commands["copy"].trigger()
    assert clipboard.text().strip() == "5"


def test_closing_asks_about_a_cell_still_being_typed(shop, qtbot, wait):
    shop.workbench.reveal(TIME)
    qtbot.keyClick(shop.focusWidget(), "3")
    for answer, stays in (("Cancel", True), ("Discard", False)):
        assert not shop.close()
        (box,) = (each for each in shop.findChildren(QMessageBox) if each.isVisible())
        box.button(getattr(QMessageBox.StandardButton, answer)).click()
        assert (shop.isVisible(), time_of(shop)) == (stays, 3)


def test_a_dropped_file_opens_and_is_never_moved(window, settle):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(examples()[0].path)])
    actions = Qt.DropAction.MoveAction | Qt.DropAction.CopyAction
    for kind in (QDragEnterEvent, QDropEvent):
        event = kind(QPointF(50, 50), actions, data, LEFT, Qt.KeyboardModifier.ShiftModifier)
        QApplication.sendEvent(window, event)
        assert event.dropAction() == Qt.DropAction.CopyAction
    settle()
    assert window.session.origin.source == examples()[0].path


def test_an_unusual_goal_or_method_shows_beside_solve(window, open_project):
    open_project({})
    options = window.options
    menu = {action.text(): action for action in options.button.menu().actions()}
    assert options.button.isVisible() and options.button.text() == ""
    menu["Hiker"].trigger()
    menu["Soonest finish"].trigger()
    assert options.button.text() == "Soonest finish · Hiker"
    assert (options.settings().objective, options.settings().method) == ("makespan", "hiker")
    menu["Automatic"].trigger()
    assert options.button.text() == "Soonest finish"


def test_choices_are_remembered(window, second_window):
    window.options.method.choose("hiker")
    window.options.seconds.setValue(45)
    window.commands["theme_dark"].trigger()
    assert colours() is DARK
    set_theme("system")
    window.resize(1000, 601)
    assert window.close()
    again = second_window()
    settings = again.options.settings()
    assert (settings.method, settings.time_limit, again.height()) == ("hiker", 45, 601)
    assert again.options.button.text() == "Hiker"
    assert remembered_theme() == "dark" and again.commands["theme_dark"].isChecked()


@pytest.mark.parametrize("junk", ["junk", ["a", "b"], "9" * 30, -5])
def test_damaged_settings_give_the_defaults(second_window, junk):
    for key in ("solve/method", "solve/seconds", "window/theme", "window/geometry"):
        QSettings().setValue(key, junk)
    settings = second_window().options.settings()
    assert (settings.method, settings.time_limit, remembered_theme()) == ("auto", 10, "system")


@pytest.mark.parametrize(
    ("command", "says"), [("solve", "Start a new project"), ("about", "offline")]
)
def test_commands_that_answer_with_a_message(window, read_message, command, says):
    window.commands[command].trigger()
    assert says in read_message()


def test_a_recurring_error_is_shown_once(window, read_message):
    for _ in range(3):
        window.report_unexpected(ValueError("again"))
    assert "ValueError: again" in read_message()
