import random
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLabel, QLineEdit

from machsel.model.check import check_plan
from machsel.resources import examples
from machsel.ui.common.errors import log_path

MILL = "<b>Mill</b> & Co"
# 20 h of work in 12 h: two slow mills cost 200, and one fast mill 150.
SMALL = {
    "name": "<i>Shop</i>",
    "currency": "EUR",
    "deadline": 12,
    "machines": [
        {"name": "Slow", "station": "Milling", "cost": 100, "available": 2},
        {"name": MILL, "station": "Milling", "cost": 150, "speed": 2},
    ],
    "jobs": [{"name": n, "operations": [{"station": "Milling", "time": 10}]} for n in "AB"],
}


def hard_shop():
    """A 20 × 15 job shop with no deadline: a plan comes at once, and a proof does not."""
    draw, stations = random.Random(1), [f"S{number}" for number in range(15)]
    routes = [
        [{"station": station, "time": draw.randint(1, 99)} for station in draw.sample(stations, 15)]
        for _ in range(20)
    ]
    return {
        "machines": [{"name": name, "station": name, "cost": 1} for name in stations],
        "jobs": [{"name": f"J{n}", "operations": route} for n, route in enumerate(routes)],
    }


@pytest.fixture
def press(window, qtbot):
    return lambda key: qtbot.mouseClick(window.buttons[key], Qt.MouseButton.LeftButton)


@pytest.fixture
def solving(window, open_project, press, wait):
    """A window in the middle of an hour's solve, with a plan on show."""
    open_project(hard_shop())
    window.options.seconds.setValue(3600)
    press("solve")
    wait(lambda: window.gantt.chart.bars)
    assert window.session.solving
    return window


def test_solve_says_what_to_buy_with_names_as_they_are(window, open_project, press, settle):
    open_project(SMALL)
    press("solve")
    settle()
    answer = window.answer
    assert answer.headline.text() == "Buy 1 machine for 150 EUR and finish in 10 h."
    assert answer.proof.text() == "Proven cheapest: no plan costs less."
    assert [(row.name, row.value) for row in answer.purchases.rows] == [(f"1 × {MILL}", "150 EUR")]
    assert [(row.name, row.value) for row in answer.loads.rows] == [(f"{MILL} (new)", "100%")]
    assert [lane.name for lane in window.gantt.chart.bars.lanes] == [MILL]
    assert window.heading.name.text() == "<i>Shop</i>"
    assert {each.textFormat() for each in window.findChildren(QLabel)} == {Qt.TextFormat.PlainText}

    window.session.set_problem(replace(window.session.problem, name="Edited"))
    assert answer.state.text().startswith("Out of date")


def test_the_chosen_method_is_used(window, open_project, press, settle):
    open_project(SMALL)
    window.options.method.setCurrentText("Climb")
    press("solve")
    settle()
    assert window.answer.headline.text() == "Buy 2 machines for 200 EUR and finish in 10 h."


def test_an_impossible_deadline_is_explained(window, open_project, press, settle):
    open_project({**SMALL, "deadline": 4})
    press("solve")
    settle()
    assert window.answer.headline.text() == "The deadline cannot be met."
    assert window.answer.proof.text() == window.session.shown.plan.reason != ""
    assert window.gantt.chart.bars is None


def test_stop_keeps_the_best_plan(solving, press, settle):
    assert all(part in solving.progress.text.text() for part in ("Best", "Lower bound", "left"))
    assert not solving.buttons["solve"].isEnabled()
    seen = solving.session.shown.plan
    press("stop")
    settle()
    plan = solving.session.shown.plan
    assert plan.makespan <= seen.makespan
    assert not check_plan(solving.session.problem, plan)
    assert solving.gantt.chart.bars.schedule == plan.schedule
    assert solving.buttons["solve"].isEnabled()


def test_closing_during_a_solve_leaves_no_thread(solving):
    assert threading.active_count() > 1
    assert solving.close()
    assert [each for each in threading.enumerate() if each.name == "machsel task"] == []


def test_opening_during_a_solve_drops_its_plan(solving, open_project):
    open_project(SMALL)
    assert (solving.session.solving, solving.session.shown) == (None, None)
    assert solving.gantt.chart.bars is None


def test_a_faulty_file_is_explained_and_the_project_stays(window, open_project, read_message):
    open_project(SMALL)
    open_project({**SMALL, "machines": [{**SMALL["machines"][1], "speed": 0, "cost": -1}]})
    message = read_message()
    assert all(part in message for part in ("shop.machsel could not", MILL, "speed", "cost"))
    assert len(window.session.problem.machines) == 2


def test_an_unknown_key_warns_and_the_file_opens(window, open_project, read_message):
    open_project({**SMALL, "curency": "EUR"})
    assert "curency" in read_message()
    assert window.session.title == "<i>Shop</i>"


def test_solve_with_no_project_says_what_is_missing(press, read_message):
    press("solve")
    assert "Open a file" in read_message()


def test_a_solver_error_is_shown_and_logged(window, open_project, press, read_message, monkeypatch):
    monkeypatch.setattr("machsel.ui.solving.solver.solve", lambda *_: 1 / 0)
    open_project(SMALL)
    press("solve")
    assert "could not be solved" in read_message()
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    assert window.buttons["solve"].isEnabled()


def test_the_menu_and_the_file_dialog_open_projects(window, press, settle, qtbot):
    window.commands["open_example"].trigger()
    settle()
    assert window.session.path == examples()[0].path
    press("open")
    name = window.findChild(QFileDialog).findChild(QLineEdit, "fileNameEdit")
    name.setText(str(examples()[1].path))
    qtbot.keyClick(name, Qt.Key.Key_Return)
    settle()
    assert window.session.path == examples()[1].path


def test_a_recurring_error_is_shown_once(window, read_message):
    for _ in range(3):
        window.report_unexpected(ValueError("again"))
    assert "ValueError: again" in read_message()
