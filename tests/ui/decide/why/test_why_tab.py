from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

import machsel

NAME = "<b>Fast</b> & Co"
SHOP = {
    "deadline": 10,
    "machines": [
        {"name": NAME, "station": "Mill", "cost": 100, "speed": 2},
        {"name": "Slow", "station": "Mill", "cost": 60},
    ],
    "jobs": [{"name": "A", "operations": [{"station": "Mill", "time": 8}]}],
}


def test_a_cheaper_plan_is_taken_and_an_edit_outdates_it(window, page, open_project, settle):
    open_project(SHOP)
    session, tab = window.session, page("decide").show_tab("why")
    assert not tab.strip.run_button.isEnabled()
    soonest = machsel.solve(session.problem, objective="makespan", iterations=100)
    session.plans.offer(
        session.problem, replace(soonest, objective="cost", status="feasible", lower_bound=None)
    )
    tab.strip.run_button.click()
    settle()
    assert "it saves 40." in tab.frame.sentence.text()
    (name,) = (each for each in tab.cards.findChildren(QLabel) if each.text() == NAME)
    assert name.textFormat() == Qt.TextFormat.PlainText

    assert session.plans.shown.plan.cost.total == 60
    assert "now has a cheaper plan" in tab.strip.note.text()
    tab.strip.run_button.click()
    settle()
    assert session.plans.current_finding("why").result.purchases[0].machine == "Slow"

    session.edit("deadline", {**session.document, "deadline": 3})
    settle()
    assert tab.strip.note.text().startswith("Out of date")
    assert not tab.strip.run_button.isEnabled()
