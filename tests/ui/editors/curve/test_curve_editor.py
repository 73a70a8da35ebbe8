"""The deadline's late fee, typed into the real window."""

import pytest
from PySide6.QtCore import Qt


@pytest.fixture
def penalty(open_project, page, settle):
    def open_(curve):
        open_project({"deadline": 40, "late_penalty": curve, "machines": [], "jobs": []})
        editor = page("terms").penalty
        settle()
        return editor

    return open_


@pytest.fixture
def stored(window):
    return lambda: window.session.document.get("late_penalty")


@pytest.fixture
def enter(window, qtbot):
    def enter_(words, key=Qt.Key.Key_Return):
        qtbot.keyClicks(window.focusWidget(), words)
        qtbot.keyClick(window.focusWidget(), key)

    return enter_


def test_the_curve_is_drawn_before_the_edit_is_finished(penalty, stored, qtbot):
    editor = penalty(None)
    editor.choices["rate"].click()
    assert "the deadline must be kept" in editor.plot.message
    editor.rate.take_focus()
    qtbot.keyClicks(editor.rate, "15")
    assert (editor.plot.picture.corners(), stored()) == ([(0, 0), (10, 150)], None)
    qtbot.keyClicks(editor.rate, "x")
    assert editor.plot.picture is None
    qtbot.keyClick(editor.rate, Qt.Key.Key_Backspace)
    qtbot.keyClick(editor.rate, Qt.Key.Key_Return)
    assert stored() == 15


def test_a_fixed_sum_and_rates_are_built_by_keys(penalty, stored, enter):
    editor = penalty(None)
    editor.choices["stretches"].click()
    editor.stretches.fixed.take_focus()
    enter("2000")
    editor.stretches.add_button.click()
    enter("150")
    editor.stretches.add_button.click()
    enter("24", Qt.Key.Key_Tab)
    enter("400")
    assert stored() == {"fixed": 2000, "rates": [[0, 150], [24, 400]]}
    assert editor.plot.picture.corners() == [(0, 2000), (24, 5600), (36, 10400)]
    editor.stretches.rows[0][2].click()
    assert editor.plot.picture.corners() == [(0, 2000), (24, 2000), (36, 6800)]


def test_a_change_of_shape_keeps_the_rate_and_can_be_undone(window, penalty, stored):
    editor = penalty(12)
    for shape, curve in (("stretches", {"rates": [[0, 12]]}), ("rate", 12), ("none", None)):
        editor.choices[shape].click()
        assert stored() == curve
    window.commands["undo"].trigger()
    assert (editor.choices["rate"].isChecked(), editor.rate.text()) == (True, "12")


def test_the_arrow_keys_choose_a_shape(window, penalty, stored, qtbot):
    penalty(12).choices["rate"].setFocus()
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Left)
    assert stored() is None


def test_a_fault_far_down_is_revealed_and_mended(window, penalty, stored, enter, settle):
    rates = [[start, 1] for start in range(1000)]
    rates[700][0] = 5
    editor = penalty({"rates": rates, "note": "kept"})
    window.workbench.reveal(window.session.validation.errors[0].path)
    assert "rising order" in window.focusWidget().toolTip()
    enter("700")
    settle()
    assert stored() == {"rates": [[start, 1] for start in range(1000)], "note": "kept"}
    assert not editor.stretches.add_button.isEnabled()


def test_a_rate_stays_with_the_machine_it_was_typed_for(window, open_project, qtbot):
    machines = [{"name": name, "station": "S", "cost": 1, "running_cost": 5} for name in "AB"]
    open_project({"machines": machines, "jobs": []})
    window.workbench.reveal(("machines", 0, "running_cost"))
    qtbot.keyClicks(window.focusWidget(), "99")
    table = window.workbench.show_page("terms").running_costs.table
    second = table.visualRect(table.model().index(1, 0)).center()
    qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=second)
    assert table.currentIndex().row() == 1
    assert [each["running_cost"] for each in window.session.document["machines"]] == [99, 5]
