"""Details, menus, finding and folding, on two saws that feed one mill."""

from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import priced

LEFT, Key = Qt.MouseButton.LeftButton, Qt.Key
MACHINES = [
    {"name": "Old & slow", "station": "Sawing", "cost": 1, "owned": 1},
    {"name": "New saw", "station": "Sawing", "cost": 5},
    {"name": "Mill", "station": "Milling", "cost": 7, "owned": 1},
]
STEPS = [{"station": "Sawing", "time": 10}, {"station": "Milling", "time": 5}]
ROWS = [
    ("17 pins", 1, "Old & slow", 0, 10),
    ("7 shafts", 1, "New saw", 0, 10),
    ("17 pins", 2, "Mill", 10, 15),
    ("7 shafts", 2, "Mill", 15, 20),
]


@pytest.fixture
def gantt(window, open_project, page, settle):
    jobs = [{"name": name, "operations": STEPS} for name in ("17 pins", "7 shafts")]
    open_project({"deadline": 25, "machines": MACHINES, "jobs": jobs})
    rows = tuple(Assignment(*row[:3], 1, *map(Decimal, row[3:])) for row in ROWS)
    problem = window.session.problem
    window.session.plans.offer(problem, priced(problem, Plan("feasible", schedule=rows)))
    view = page("plan").gantt
    settle()
    view.chart.setFocus()
    return view


def at(chart, time, down):
    return QPointF(chart.frame().x(time), chart.frame().y(down)).toPoint()


def menu_of(widget, point=None):
    """By the mouse at a point, or else by the menu key. Gives the entries by their texts."""
    reason = QContextMenuEvent.Reason.Mouse if point else QContextMenuEvent.Reason.Keyboard
    place = point or QPoint(5, 5)
    QApplication.sendEvent(widget, QContextMenuEvent(reason, place, widget.mapToGlobal(place)))
    menu = QApplication.activePopupWidget()
    menu.hide()
    return {action.text(): action for action in menu.actions()}


def test_a_click_says_why_it_starts_then_and_moves_nothing(window, gantt, qtbot):
    point = at(gantt.chart, 17, 2.5)
    qtbot.mouseClick(gantt.chart.viewport(), LEFT, pos=point)
    assert gantt.details.isVisible()
    assert gantt.details.title.text() == "7 shafts, step 2"
    assert 'Mill is busy with "17 pins", step 2, until 15' in gantt.details.why.text()
    assert at(gantt.chart, 17, 2.5) == point
    menu_of(gantt.chart)["Go to what it waits for"].trigger()
    assert window.session.selection.current == ("17 pins", 2)
    qtbot.keyClick(gantt.chart, Key.Key_Escape)
    assert not gantt.details.isVisible()


def test_only_another_schedule_clears_the_selection(window, gantt, qtbot, settle):
    session = window.session
    qtbot.keyClick(gantt.chart, Key.Key_Right)
    session.edit("Later", {**session.document, "deadline": 30})
    settle()
    assert session.selection.current == ("17 pins", 1)
    plan = session.plans.shown.plan
    rows = (row._replace(start=row.start + 1, end=row.end + 1) for row in plan.schedule)
    later = priced(session.problem, replace(plan, schedule=tuple(rows)))
    session.plans.set_beside(session.problem, later, shown=True)
    settle()
    assert session.selection.current is None
    assert not gantt.details.isVisible()


def test_a_machine_is_barred_in_one_undo_step_but_never_the_last(window, gantt, settle):
    session, area = window.session, gantt.chart.viewport()
    before = session.document
    assert not menu_of(area, at(gantt.chart, 12, 2.5))[
        "Only Mill can do this operation"
    ].isEnabled()
    menu_of(area, at(gantt.chart, 5, 0.5))["Bar Old && slow from this operation"].trigger()
    settle()
    assert [job.operations[0].times for job in session.problem.jobs] == [{"Old & slow": None}, {}]
    assert session.plans.out_of_date
    session.undo_stack.undo()
    assert session.document is before


def test_an_old_plan_offers_no_edit_of_what_is_gone(window, gantt, settle):
    session = window.session
    session.edit(
        "Other", {**session.document, "jobs": [{"name": "7 shafts", "operations": STEPS[1:]}]}
    )
    settle()
    for lane in (0.5, 1.5):
        menu = menu_of(gantt.chart.viewport(), at(gantt.chart, 5, lane))
        assert not any(menu[text].isEnabled() for text in menu if "this operation" in text)


def test_menus_lead_to_the_table_and_back_and_to_the_job(window, gantt, plan_page, settle, qtbot):
    menu_of(gantt.chart.viewport(), at(gantt.chart, 17, 2.5))["Show its row in the table"].trigger()
    settle()
    table = plan_page.table.table
    assert table.isVisible() and table.currentIndex().row() == 3
    menu_of(table.viewport(), QPoint(9, 9))["Show in the Gantt chart"].trigger()
    assert gantt.details.isVisible()
    menu_of(gantt.chart)["Edit this operation"].trigger()
    settle()
    assert window.workbench.current == "jobs"
    assert window.focusWidget().currentIndex().row() == 1


def test_typing_finds_a_job_with_its_own_number_first(window, gantt, qtbot):
    selection, seen = window.session.selection, []
    for key in (Key.Key_7, Key.Key_Return, Key.Key_X):
        qtbot.keyClick(window.focusWidget(), key)
        seen.append((selection.current, gantt.finder.counter.text()))
    assert seen == [(("7 shafts", 1), "1 of 2"), (("17 pins", 1), "2 of 2"), (None, "No such job")]
    qtbot.keyClick(gantt.finder, Key.Key_Escape)
    assert (gantt.finder.text(), window.focusWidget()) == ("", gantt.chart)


def test_a_station_folds_and_each_bar_can_still_be_clicked(window, gantt, qtbot):
    chart = gantt.chart
    qtbot.mouseClick(chart.viewport(), LEFT, pos=QPoint(10, at(chart, 0, 0.5).y()))
    assert [(lane.name, lane.tag) for lane in chart.bars.lanes] == [
        ("Sawing (2)", "buy"),
        ("Mill", ""),
    ]
    for down, job in ((0.3, "17 pins"), (0.7, "7 shafts")):
        qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 5, down))
        assert window.session.selection.current == (job, 1)
    qtbot.keyClick(chart, Key.Key_Space)
    assert len(chart.bars.lanes) == 3
    gantt.grouping.setCurrentText("By station")
    assert [lane.name for lane in chart.bars.lanes] == ["Sawing (2)", "Milling"]


def test_a_long_plan_opens_near_enough_to_read(show_line):
    plan = show_line(100)
    frame = plan.gantt.chart.frame()
    assert frame.start == 0 and frame.x(10.0) - frame.x(0.0) > 40
    plan.commands["zoom_fit"].trigger()
    assert plan.gantt.chart.frame().end > 1005
