import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from machsel.ui.common.theme import DARK, LIGHT
from machsel.ui.results.time_axis import round_ticks

MILL = "<b>Mill</b> & Co"
LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def chart(show_line):
    return show_line(2).gantt.chart


def at(chart, time, lane, down=0.25):
    frame = chart.frame()
    return QPointF(frame.x(time), frame.y(lane + down)).toPoint()


def colour_at(chart, *place):
    return chart.viewport().grab().toImage().pixelColor(at(chart, *place)).name()


def test_bars_stand_at_their_times_with_set_up_apart(chart):
    assert [(lane.name, lane.tag) for lane in chart.bars.lanes] == [("Saw", ""), (MILL, "buy")]
    assert colour_at(chart, 8, 0) == colour_at(chart, 14, 1) == LIGHT.series[0]
    assert colour_at(chart, 18, 0) == LIGHT.series[1]
    assert colour_at(chart, 2.2, 0) not in (LIGHT.series[0], LIGHT.surface)
    assert colour_at(chart, 22.2, 0) == LIGHT.surface


def test_the_critical_path_is_underlined_until_switched_off(plan_page, chart):
    under = 0.87
    marked = [colour_at(chart, *place, under) for place in ((8, 0), (18, 0), (22.2, 1), (12.2, 1))]
    assert [colour == LIGHT.text for colour in marked] == [True, True, True, False]
    plan_page.commands["critical_path"].trigger()
    assert colour_at(chart, 8, 0, under) != LIGHT.text


def test_a_click_lights_the_whole_job_and_a_click_beside_clears_it(window, chart, qtbot):
    qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 22, 1))
    assert window.session.selection.current == ("<i>1", 2)
    assert colour_at(chart, 18, 0) == LIGHT.series[1]
    assert colour_at(chart, 8, 0) != LIGHT.series[0]
    qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 3, 1))
    assert window.session.selection.current is None


def test_a_tooltip_shows_names_as_they_are(chart, read_tooltip):
    lines = read_tooltip(chart.viewport(), at(chart, 12, 1))
    assert lines[:3] == ["<i>0, step 2", f"{MILL} at Milling", "From 10 h to 15 h"]


def test_zoom_keeps_the_time_under_the_pointer_and_a_drag_pans(window, plan_page, chart, qtbot):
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
    assert window.session.selection.current is None

    plan_page.commands["zoom_fit"].trigger()
    assert (chart.frame().start, chart.frame().span) == (0, whole)


def test_many_lanes_scroll_to_the_last_job(window, show_line, settle, qtbot):
    gantt = show_line(100).gantt
    gantt.grouping.setCurrentText("By job")
    settle()
    chart = gantt.chart
    chart.verticalScrollBar().setValue(chart.verticalScrollBar().maximum())
    qtbot.mouseClick(chart.viewport(), LEFT, pos=at(chart, 995, 99))
    assert window.session.selection.current == ("<i>99", 1)


def test_the_chart_follows_the_theme(chart, dark_theme):
    assert colour_at(chart, 22.2, 0) == DARK.surface


def test_ticks_are_round_and_exact():
    ticks = round_ticks(0.05, 0.42, 4)
    assert [caption for _, caption in ticks] == ["0.1", "0.2", "0.3", "0.4"]


def test_the_arrow_keys_step_along_a_row_across_rows_and_through_a_job(window, chart, qtbot):
    key, seen = Qt.Key, []
    for each in (key.Key_Right, key.Key_Right, key.Key_Right, key.Key_Down, key.Key_End):
        qtbot.keyClick(chart, each)
        seen.append(window.session.selection.current)
    assert seen == [("<i>0", 1), ("<i>1", 1), ("<i>1", 1), ("<i>0", 2), ("<i>1", 2)]
    qtbot.keyClick(chart, key.Key_Left, Qt.KeyboardModifier.ControlModifier)
    assert window.session.selection.current == ("<i>1", 1)
    qtbot.keyClick(chart, key.Key_Escape)
    assert window.session.selection.current is None


def test_a_bar_chosen_by_key_comes_into_view(chart, qtbot):
    chart.show_time(0, 3)
    qtbot.keyClick(chart, Qt.Key.Key_Right)
    qtbot.keyClick(chart, Qt.Key.Key_Right)
    assert 10 < chart.frame().start < chart.frame().end < 20
