"""The page of deadline and costs, used by keys and clicks."""

from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPushButton

SHOP = {
    "currency": "EUR",
    "deadline": 40,
    "machines": [
        {"name": "Saw", "station": "S", "cost": 10, "running_cost": 30},
        {"name": "<b>Mill</b> & Co", "station": "S", "cost": 50, "speed": 2},
        {"name": "Sold out", "station": "S", "cost": 50, "speed": 9, "available": 0},
    ],
    "jobs": [
        {"name": "Pin", "operations": [{"station": "S", "time": 20}]},
        {
            "name": "Shaft",
            "quantity": 4,
            "release": 3,
            "operations": [
                {"station": "S", "setup": 1, "time": 3},
                {"station": "S", "times": {"Saw": 0.5}},
            ],
        },
    ],
}


@pytest.fixture
def terms(open_project, page, settle):
    def open_(**changes):
        open_project(SHOP | changes)
        shown = page("terms")
        settle()
        return shown

    return open_


@pytest.fixture
def enter(qtbot, settle):
    def enter_(field, words):
        field.take_focus()
        qtbot.keyClick(field, Qt.Key.Key_Delete)
        qtbot.keyClicks(field, words)
        qtbot.keyClick(field, Qt.Key.Key_Return)
        settle()

    return enter_


@pytest.fixture
def to_minutes(window, qtbot, settle):
    """Choose minutes, press a button of the question, and return the question."""

    def choose(shown, answer):
        qtbot.keyClick(shown.project.time_unit, Qt.Key.Key_Up)
        settle()
        [box] = [each for each in window.findChildren(QDialog) if each.isVisible()]
        question = box.outcome.text()
        next(
            each for each in box.findChildren(QPushButton) if each.text().replace("&", "") == answer
        ).click()
        settle()
        return question

    return choose


def test_each_finished_edit_is_one_undo_step(window, terms, enter, qtbot):
    shown, session = terms(mine=1), window.session
    before = session.document
    enter(shown.project.fields["name"], "Line 2")
    enter(shown.project.fields["currency"], "PLN")
    enter(shown.project.fields["time_step"], "0,25")
    enter(shown.deadline.field, "37:30")
    changes = {"name": "Line 2", "currency": "PLN", "time_step": 0.25, "deadline": 37.5}
    assert session.document == before | changes
    assert shown.deadline.field.text() == "37.5"
    for _ in range(4):
        qtbot.keyClick(shown.deadline.field, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert session.document is before
    assert shown.deadline.field.text() == "40"


@pytest.mark.parametrize("deadline", [1200, 1.125, 0.001, 1234.567])
def test_a_shown_number_reads_back_as_itself(window, terms, enter, deadline):
    field = terms(deadline=deadline).deadline.field
    shown = field.text()
    enter(field, "5")
    enter(field, shown)
    assert window.session.problem.deadline == Decimal(str(deadline))


def test_text_that_is_no_number_is_kept_and_marked(window, terms, enter):
    shown = terms()
    enter(shown.deadline.field, "Friday")
    assert window.session.document["deadline"] == "Friday"
    assert "This is not a time" in shown.deadline.field.toolTip()
    assert "Check the deadline: this is not a time" in shown.deadline.hint.text()
    enter(shown.deadline.field, "")
    assert "deadline" not in window.session.document
    assert shown.deadline.field.toolTip() == ""


def test_escape_drops_what_is_typed_and_a_command_takes_it(window, terms, qtbot, settle):
    field = terms().deadline.field
    field.take_focus()
    qtbot.keyClicks(field, "99")
    qtbot.keyClick(field, Qt.Key.Key_Escape)
    assert (field.text(), window.session.undo_stack.count()) == ("40", 0)
    qtbot.keyClicks(field, "55")
    window.commands["save"].trigger()
    settle()
    assert '"deadline": 55' in window.session.path.read_text(encoding="utf-8")


def test_tab_goes_through_the_page_in_reading_order(window, terms, qtbot):
    shown = terms(late_penalty=5)
    project, penalty, costs = shown.project, shown.penalty, shown.running_costs
    project.fields["name"].setFocus()
    for expected in (
        *(project.time_unit, project.fields["currency"], project.fields["time_step"]),
        project.fields["efficiency"],
        *(project.investment.fold, shown.deadline.to_due_dates, shown.deadline.field),
        *(penalty.choices["rate"], penalty.rate),
        *shown.calendar.presets,
        *(costs.table, costs.editor.choices["rate"], costs.editor.rate),
    ):
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Tab)
        assert window.focusWidget() is expected


def test_the_hint_gives_the_longest_job_on_the_fastest_machines(terms, enter):
    # Released at 3, then 1 + 4 × 3 / 2 on the mill, then 4 × 0.5 on the saw.
    deadline = terms().deadline
    assert 'The longest job, "Shaft", cannot end before 12 h' in deadline.hint.text()
    enter(deadline.field, "12")
    assert deadline.hint.text().startswith("The longest job")
    enter(deadline.field, "11.99")
    assert deadline.hint.text().startswith("No plan can be on time")


@pytest.mark.parametrize(
    ("answer", "unit", "deadline", "steps"),
    [("Convert", "min", 2400, 1), ("Only relabel", "min", 40, 1), ("Cancel", "h", 40, 0)],
)
def test_a_new_time_unit_asks(window, terms, to_minutes, answer, unit, deadline, steps):
    shown = terms()
    assert "Every figure converts exactly." in to_minutes(shown, answer)
    problem = window.session.problem
    assert (problem.time_unit, problem.deadline) == (unit, deadline)
    assert shown.project.time_unit.currentData() == unit
    assert window.session.undo_stack.count() == steps


def test_rounding_is_shown_before_it_is_done(window, terms, to_minutes):
    question = to_minutes(terms(late_penalty=100), "Convert and round")
    assert "late_penalty: 100 → 1.666666667" in question
    assert window.session.document["late_penalty"] == Decimal("1.666666667")


def test_a_day_has_as_many_hours_as_the_user_says(window, terms, qtbot, settle):
    qtbot.keyClick(terms().project.time_unit, Qt.Key.Key_Down)
    settle()
    question = window.findChild(QDialog)
    assert question.day_hours.isVisible()
    question.day_hours.setValue(16)
    settle()
    question.convert_button.click()
    settle()
    problem = window.session.problem
    assert (problem.deadline, problem.machines[0].running_cost(1)) == (2.5, 480)


def test_a_project_without_times_changes_its_unit_unasked(window, page, qtbot, settle):
    window.projects.new()
    shown = page("terms")
    assert shown.running_costs.empty.isVisible()
    qtbot.keyClick(shown.project.time_unit, Qt.Key.Key_Up)
    settle()
    assert window.session.document["time_unit"] == "min"


def test_each_machine_has_its_own_running_cost(window, terms, enter, qtbot):
    costs = terms().running_costs
    qtbot.keyClick(costs.table, Qt.Key.Key_Down)
    costs.editor.choices["rate"].click()
    enter(costs.editor.rate, "7,5")
    assert [m.get("running_cost") for m in window.session.document["machines"]] == [30, 7.5, None]
    cells = [costs.table.model().index(1, column).data() for column in (0, 1)]
    assert cells == ["<b>Mill</b> & Co", "7.5 EUR/h"]


@pytest.mark.parametrize("junk", ["x", [1], {"rates": 3}, {"rates": [7, [], [1, {}]]}, -1, True])
def test_every_fault_can_be_revealed_whatever_the_file_holds(window, terms, junk):
    keys = ("name", "currency", "time_unit", "time_step", "deadline", "late_penalty")
    shown = terms(machines=[3, {"running_cost": junk}], jobs=[], **dict.fromkeys(keys, junk))
    mine = [f for f in window.session.validation.errors if {*keys[1:], "running_cost"} & {*f.path}]
    assert len(mine) >= 5
    for fault in mine:
        window.workbench.reveal(fault.path)
        assert shown.isAncestorOf(window.focusWidget())
        assert not shown.grab().isNull()
    assert window.session.undo_stack.count() == 0
