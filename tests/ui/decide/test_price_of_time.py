"""Two 4 h lots: two lathes (2,000) end at 4 h, and one (1,000) at 8 h."""

from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage

import machsel

SHOP = {
    "deadline": 6,
    "machines": [{"name": "<b>Lathe</b>", "station": "T", "cost": 1000, "available": 2}],
    "jobs": [{"name": name, "operations": [{"station": "T", "time": 4}]} for name in "AB"],
}


@pytest.fixture
def traced(open_project, page, settle):
    def trace(**changes):
        open_project(SHOP | changes)
        tab = page("decide").show_tab("curve")
        tab.strip.run_button.click()
        settle()
        return tab

    return trace


@pytest.mark.parametrize(
    ("changes", "sentence"),
    [
        ({}, "On this curve, being on time costs 2 000; the next step (8 h) saves 1 000."),
        ({"late_penalty": 1}, "the next step (8 h) saves 1 000 before late fees."),
        ({"deadline": 8}, "The cheapest plan on this curve is already on time, and costs 1 000."),
        ({"deadline": 3}, "No plan on this curve is on time; the nearest (4 h) costs 2 000."),
        ({"deadline": None}, "The soonest plan found (4 h) costs 2 000."),
    ],
)
def test_the_opening_sentence(traced, changes, sentence):
    assert " ".join(traced(**changes).frame.sentence.text().split()).endswith(sentence)


def test_keys_and_clicks_choose_a_point(traced, qtbot, settle):
    tab = traced()
    assert list(tab.chart.steps) == [(4, 2000), (8, 1000)]
    assert tab.detail.later.text().endswith("Saves 1\xa0000. Ends 4 h later. Drops <b>Lathe</b>.")
    qtbot.keyClick(tab.chart, Qt.Key.Key_Right)
    settle()
    assert tab.detail.sooner.text().endswith("000 more. Ends 4 h sooner. Adds <b>Lathe</b>.")
    assert tab.table.currentItem().text(0) == "8 h"
    assert len(tab.detail.gantt.chart.bars.lanes) == 1
    first = tab.chart.staircase().place(tab.chart.steps[0]).toPoint()
    qtbot.mouseClick(tab.chart, Qt.MouseButton.LeftButton, pos=first)
    assert tab.plan.makespan == 4


@pytest.mark.parametrize(
    ("penalty", "claim"), [({}, ("optimal", 2000)), ({"late_penalty": 1}, ("feasible", None))]
)
def test_adopting_is_one_step_and_keeps_only_true_claims(traced, window, settle, penalty, claim):
    tab, session = traced(**penalty), window.session
    tab.detail.adopt_button.click()
    settle()
    plan = session.plans.shown.plan
    assert (session.problem.deadline, plan.cost.total) == (4, 2000)
    assert (plan.status, plan.lower_bound) == claim
    assert not session.plans.out_of_date
    assert session.plans.current_finding("curve")
    session.undo_stack.undo()
    settle()
    assert (session.problem.deadline, session.undo_stack.canUndo()) == (6, False)


@pytest.mark.parametrize("deadline", [6, 8])
def test_undoing_an_adoption_brings_the_earlier_plan_back(traced, window, settle, deadline):
    tab, session = traced(deadline=deadline), window.session
    earlier = session.plans.best.plan
    tab.choose(1)
    tab.detail.adopt_button.click()
    settle()
    adopted = session.plans.shown.plan
    for step, plan, due in [("undo", earlier, deadline), ("redo", adopted, 8)] * 2:
        window.commands[step].trigger()
        settle()
        assert session.plans.shown.plan.schedule == plan.schedule
        assert (session.problem.deadline, session.plans.out_of_date) == (due, False)


def test_an_edit_outdates_the_curve_until_it_is_undone(traced, window, settle, read_message):
    tab, session = traced(), window.session
    session.edit("Drop a job", {**session.document, "jobs": session.document["jobs"][:1]})
    settle()
    assert "Out of date" in tab.strip.note.text()
    assert not tab.detail.adopt_button.isEnabled()
    window.commands["export_curve"].trigger()
    assert "no curve" in read_message()
    session.undo_stack.undo()
    settle()
    assert session.plans.current_finding("curve")
    assert tab.detail.adopt_button.isEnabled()


def test_a_budget_is_answered_refused_or_adopted(traced, window, settle):
    tab = traced()

    def ask(amount):
        tab.budget.setText(amount)
        tab.budget_button.click()
        settle()
        return tab.strip.note.text()

    assert "as an amount" in ask("plenty")
    assert "No plan costs less than 1\xa0000." in ask("900")
    ask("1,500")
    assert tab.detail.proof.text() == "Proven soonest for a budget of 1\xa0500."
    tab.detail.adopt_button.click()
    settle()
    plan = window.session.plans.shown.plan
    assert (plan.makespan, plan.objective, plan.lower_bound) == (8, "cost", 1000)
    assert machsel.check(window.session.problem, plan) == []


@pytest.mark.parametrize(
    ("chart", "word"), [("gantt", "<b>Lathe</b>"), ("graph", "<b>Lathe</b>"), ("curve", "Deadline")]
)
def test_charts_save_on_white(traced, window, settle, dark_theme, name_file, tmp_path, chart, word):
    traced().detail.adopt_button.click()
    settle()
    for ending in ("png", "svg"):
        window.commands[f"export_{chart}"].trigger()
        name_file(tmp_path / f"chart.{ending}")
    image = QImage(str(tmp_path / "chart.png"))
    assert image.pixelColor(image.width() - 60, 34).name() == "#ffffff"
    assert word in "".join(ElementTree.parse(tmp_path / "chart.svg").getroot().itertext())


SHIFT = {"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}
# From Monday at 6:00, the lots are due after 5 h and 6.5 h. One lathe makes B 1.5 h late.
BOOK = {
    "version": 2,
    "deadline": 40,
    "calendar": {"start": "2027-03-01", "shifts": [SHIFT]},
    "jobs": [SHOP["jobs"][0] | {"due": 5}, SHOP["jobs"][1] | {"due": "2027-03-01T12:30"}],
}


def test_a_late_point_moves_the_dates_and_the_curve_with_them(traced, window, settle):
    tab, session = traced(**BOOK), window.session
    assert list(tab.chart.steps) == [(-1, 2000), (1.5, 1000)]
    assert tab.table.headerItem().text(0) == "Worst lateness"
    tab.choose(1)
    tab.detail.adopt_button.click()
    settle()
    assert [job["due"] for job in session.document["jobs"]] == [6.5, "2027-03-01T14:00:00"]
    assert session.problem.deadline == 41.5
    plan = session.plans.shown.plan
    assert (plan.status, plan.value, machsel.check(session.problem, plan)) == ("optimal", 1000, [])
    assert list(tab.chart.steps) == [(-2.5, 2000), (0, 1000)]
    assert [p.lateness for p in session.plans.current_finding("curve").result.points] == [-2.5, 0]
    assert "Adopted" in tab.strip.note.text()
    session.undo_stack.undo()
    settle()
    assert (tab.table.currentItem().text(0), session.undo_stack.canUndo()) == (
        "1 h 30 min late",
        False,
    )


def test_a_point_in_time_leaves_the_dates_and_one_new_date_outdates_it(traced, window, settle):
    tab, session = traced(**BOOK), window.session
    tab.detail.adopt_button.click()
    settle()
    assert (session.plans.shown.plan.value, session.undo_stack.canUndo()) == (2000, False)
    first, second = session.document["jobs"]
    for change, current in ({"late_penalty": 7}, True), ({"due": 9}, False):
        session.edit("Edit", session.document | {"jobs": [first | change, second]})
        settle()
        assert bool(session.plans.current_finding("curve")) == current
        assert tab.detail.adopt_button.isEnabled() == current
