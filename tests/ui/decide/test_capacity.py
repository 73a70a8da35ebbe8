"""The Decide tabs on a shop with shift patterns; the sums are worked out with `SHOP`."""

from datetime import datetime

import machsel
from machsel.ui.decide.scenarios.dialog import ScenarioDialog
from tests.analysis.test_capacity_decisions import SHOP


def test_a_point_that_ends_in_closed_time_is_adopted_as_a_date(open_project, page, window, settle):
    machines = [SHOP["machines"][0] | {"shift_options": {"Two": 100}}]
    jobs = [{"name": "A", "operations": [{"station": "Turn", "time": 12}]}]
    open_project(SHOP | {"machines": machines, "jobs": jobs})
    tab = page("decide").show_tab("curve")
    tab.strip.run_button.click()
    settle()
    assert list(tab.chart.steps) == [(18, 600), (34, 0)]
    assert tab.table.headerItem().text(1) == "Present value"
    tab.choose(0)
    tab.detail.adopt_button.click()
    settle()
    session = window.session
    assert session.problem.dated_deadline == datetime(2027, 3, 1, 18)
    assert session.plans.shown.plan.patterns == {("Old", 1): "Two"}


def test_a_point_that_is_late_after_hours_moves_the_date(open_project, page, window, settle):
    machines = [SHOP["machines"][0] | {"shift_options": {"Two": 100}}]
    jobs = [{"name": "A", "due": 8, "operations": [{"station": "Turn", "time": 12}]}]
    open_project(SHOP | {"machines": machines, "jobs": jobs, "deadline": None})
    tab = page("decide").show_tab("curve")
    tab.strip.run_button.click()
    settle()
    assert list(tab.chart.steps) == [(0, 600), (4, 0)]
    assert tab.table.topLevelItem(0).text(0) == "late, after hours"
    tab.detail.adopt_button.click()
    settle()
    session = window.session
    assert session.problem.jobs[0].due_date == datetime(2027, 3, 2, 6)
    assert machsel.check(session.problem, session.plans.shown.plan) == []
    assert session.plans.current_finding("curve")


def test_a_scenario_asks_for_shifts_and_a_supplier(open_project, page, window, settle, dialog_of):
    open_project(SHOP)
    window.workbench.show_page("decide")
    tab = page("decide").show_tab("scenarios")
    settle()
    tab.new.click()
    dialog = dialog_of(ScenarioDialog)
    dialog.options["Old", "Two"].setCurrentText("Require")
    dialog.options["Old", "Long"].setCurrentText("Forbid")
    dialog.models["Sub"].setCurrentText("Send it all that it can do")
    dialog.accept()
    settle()
    assert window.session.document["scenarios"] == [
        {"name": "Scenario 1", "require": {"Sub": 1}}
        | {"require_shifts": {"Old": "Two"}, "forbid_shifts": {"Old": ["Long"]}}
    ]
