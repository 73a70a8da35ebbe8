from decimal import Decimal

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from machsel.model.plan import Assignment, Cost, Plan
from machsel.model.problem import Job, Machine, Operation, Problem
from machsel.ui.common.theme import DARK, LIGHT
from machsel.ui.results.time_axis import TimeAxis

MILL = "<b>Mill</b> & Co"
LEFT = Qt.MouseButton.LeftButton


def show(window, settle, job_count):
    """Each job takes 10 h on the saw, 4 of them set-up, and then 5 h on the mill."""
    steps = (Operation("Sawing", Decimal(6), Decimal(4)), Operation("Milling", Decimal(5)))
    machines = (Machine("Saw", "Sawing", Decimal(5), owned=1), Machine(MILL, "Milling", Decimal(7)))
    jobs = tuple(Job(f"<i>{number}", steps) for number in range(job_count))
    rows = []
    for number, job in enumerate(jobs):
        start = Decimal(10 * number)
        rows.append(Assignment(job.name, 1, "Saw", 1, start, start + 10))
        rows.append(Assignment(job.name, 2, MILL, 1, start + 10, start + 15))
    problem = Problem(machines, jobs, deadline=rows[-1].end + 5)
    cost = Cost(*map(Decimal, (7, 0, 0, 7)))
    window.session.open(problem)
    window.session.show_plan(
        problem, Plan("feasible", cost=cost, makespan=rows[-1].end, schedule=tuple(rows))
    )
    settle()
    return window.gantt.chart


@pytest.fixture
def chart(window, settle):
    return show(window, settle, 2)


def at(chart, time, lane, down=0.25):
    frame = chart.frame()
    return QPointF(frame.x(time), frame.y(lane + down)).toPoint()


def colour_at(chart, *place):
    return chart.viewport().grab().toImage().pixelColor(at(chart, *place)).name()


def test_bars_stand_at_their_times_with_set_up_apart(chart):
    assert [(lane.name, lane.to_buy) for lane in chart.bars.lanes] == [("Saw", False), (MILL, True)]
    assert colour_at(chart, 8, 0) == colour_at(chart, 14, 1) == LIGHT.series[0]
    assert colour_at(chart, 18, 0) == LIGHT.series[1]
    assert colour_at(chart, 2.2, 0) not in (LIGHT.series[0], LIGHT.surface)
    assert colour_at(chart, 22.2, 0) == LIGHT.surface


def test_the_critical_path_is_underlined_until_switched_off(window, chart):
    under = 0.87
    marked = [colour_at(chart, *place, under) for place in ((8, 0), (18, 0), (22.2, 1), (12.2, 1))]
    assert [colour == LIGHT.text for colour in marked] == [True, True, True, False]
    window.commands["critical_path"].trigger()
    assert colour_at(chart, 8, 0, under) != LIGHT.text


def test_a_click_lights_the_whole_job_and_a_click_beside_clears_it(window, chart, qtbot):
    qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 22, 1))
    assert window.session.selection == ("<i>1", 2)
    assert colour_at(chart, 18, 0) == LIGHT.series[1]
    assert colour_at(chart, 8, 0) != LIGHT.series[0]
    qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 3, 1))
    assert window.session.selection is None


def test_a_tooltip_shows_names_as_they_are(chart):
    point = at(chart, 12, 1)
    event = QHelpEvent(QEvent.Type.ToolTip, point, chart.viewport().mapToGlobal(point))
    QApplication.sendEvent(chart.viewport(), event)
    lines = QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText().splitlines()
    QToolTip.hideText()
    assert lines[:3] == ["<i>0, step 2", f"{MILL} at Milling", "From 10 h to 15 h"]


def test_zoom_keeps_the_time_under_the_pointer_and_a_drag_pans(window, chart, qtbot):
    point, whole = QPointF(at(chart, 15, 0)), chart.frame().span
    keys, phase = Qt.KeyboardModifier.ControlModifier, Qt.ScrollPhase.NoScrollPhase
    turn = QWheelEvent(point, point, QPoint(), QPoint(0, 240), LEFT, keys, phase, False)
    QApplication.sendEvent(chart.viewport(), turn)
    assert chart.frame().span == pytest.approx(whole / 2.25)
    assert chart.frame().time_at(point.x()) == pytest.approx(15, abs=0.05)

    start, origin, target = chart.frame().start, at(chart, 15, 0), at(chart, 12, 0)
    qtbot.mousePress(chart.viewport(), LEFT, pos=origin)
    qtbot.mouseMove(chart.viewport(), target)
    qtbot.mouseRelease(chart.viewport(), LEFT, pos=target)
    assert chart.frame().start == pytest.approx(start + 3, abs=0.05)
    assert window.session.selection is None

    window.commands["zoom_fit"].trigger()
    assert (chart.frame().start, chart.frame().span) == (0, whole)


def test_many_lanes_scroll_to_the_last_job(window, settle, qtbot):
    window.gantt.grouping.setCurrentIndex(1)
    chart = show(window, settle, 100)
    chart.verticalScrollBar().setValue(chart.verticalScrollBar().maximum())
    qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 995, 99))
    assert window.session.selection == ("<i>99", 1)


def test_the_chart_follows_the_theme(chart, dark_theme):
    assert colour_at(chart, 22.2, 0) == DARK.surface


def test_ticks_are_round_and_exact():
    ticks = TimeAxis("h").ticks(0.05, 0.42, 4)
    assert [caption for _, caption in ticks] == ["0.1", "0.2", "0.3", "0.4"]
