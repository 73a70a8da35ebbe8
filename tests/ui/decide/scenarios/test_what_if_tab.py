from pathlib import Path

import pytest

from machsel.editing.edits import with_value
from machsel.ui.decide.scenarios.dialog import ScenarioDialog
from machsel.ui.decide.scenarios.grid import PlanDialog

FIXTURE = Path(__file__).parents[3] / "fixtures" / "project-v1-scenarios.machsel"
RESULT, TOTAL = 1, 2


@pytest.fixture
def tab(window, page, settle, tmp_path):
    (tmp_path / "shop.machsel").write_bytes(FIXTURE.read_bytes())
    window.projects.open(tmp_path / "shop.machsel")
    settle()
    window.workbench.show_page("decide")
    page("decide").reveal(("scenarios", 0))
    settle()
    return page("decide").show_tab("scenarios")


def cell(tab, row, column):
    return " ".join(tab.grid.item(row, column).text().replace(",", " ").split())


def test_results_are_marked_kept_and_outdated(window, tab, settle, dialog_of):
    session = window.session
    assert (cell(tab, TOTAL, 1), cell(tab, RESULT, 2)) == ("2 000 EUR", "Not solved yet")
    tab.strip.run_button.click()
    settle()
    assert cell(tab, TOTAL, 2) == "▲ 2 400 EUR (+900)"
    assert cell(tab, TOTAL, 3) == "▼ 1 000 EUR (−500)"
    for column, ending in ((2, "costs 900 EUR more."), (3, "costs 500 EUR less.")):
        tab.grid.setCurrentCell(0, column)
        assert " ".join(tab.frame.sentence.text().split()).endswith(ending)
    assert [round(2400 * bar.share) for bar in tab.bars.bars[:4]] == [1500, 2000, 2400, 1000]
    assert all("plan" in row for row in session.document["scenarios"])
    assert not session.plans.out_of_date
    assert cell(tab, tab.grid.rowCount() - 1, 2) == "▲ 2"
    window.projects.save()
    settle()
    window.projects.open(session.path)
    settle()
    window.workbench.show_page("decide")
    settle()
    assert (cell(tab, RESULT, 2), cell(tab, TOTAL, 2)) == ("Proven cheapest", "▲ 2 400 EUR (+900)")
    tab.grid.setCurrentCell(0, 2)
    tab.look.click()
    settle()
    dialog = dialog_of(PlanDialog)
    assert "2 required units of Drill are paid for" in dialog.summary.text()
    assert dialog.gantt.chart.bars is not None
    dialog.reject()
    session.edit("Price", with_value(session.document, ("machines", 0, "cost"), 900))
    settle()
    assert cell(tab, RESULT, 2) == "Out of date"
    session.undo_stack.undo()
    settle()
    assert cell(tab, RESULT, 2) == "Proven cheapest"


def test_a_scenario_is_made_applied_and_undone(window, tab, settle, dialog_of, answer):
    session = window.session
    tab.new.click()
    dialog = dialog_of(ScenarioDialog)
    dialog.demand.setText("lots")
    dialog.accept()
    assert "must be a number" in dialog.error.text()
    dialog.demand.setText("150")
    dialog.more.click()
    dialog.models["Fast"].setCurrentText("Require 1")
    dialog.accept()
    settle()
    before = session.document
    tab.apply.click()
    assert "become owned" in answer("Apply")
    problem = session.problem
    assert (problem.jobs[0].quantity, problem.machines[1].owned) == (1.5, 1)
    assert (len(problem.calendar.shifts), len(session.document["scenarios"])) == (2, 6)
    session.undo_stack.undo()
    settle()
    assert session.document is before


def test_the_methods_are_compared(window, tab, settle):
    for _ in range(6):
        tab.delete.click()
        settle()
    tab.strip.seconds.setValue(1)
    tab.methods.click()
    settle()
    rows = window.session.document["scenarios"]
    assert [row["plan"]["method"] for row in rows] == ["auto", "climb", "hiker", "exact"]
    assert cell(tab, TOTAL, 2) == "▲ 2 000 EUR (+500)"
