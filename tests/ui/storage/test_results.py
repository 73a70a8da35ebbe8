"""The shafts need the fast lathe (1,500) to end by 6 h, or one slow lathe (1,000) by 9 h."""

import json

import pytest

from machsel.ui.storage import autosave
from machsel.ui.storage.recovery import recovery_folder

KEYS = ("curve", "why", "risk")


def results(session):
    return {key: each.result for key in KEYS if (each := session.plans.current_finding(key))}


@pytest.fixture
def tabs(session, page, settle):
    """The three tabs, each after its run."""
    tabs = {key: page("decide").show_tab(key) for key in KEYS}
    tabs["risk"].vary.setValue(15)
    tabs["risk"].stations.boxes["Sawing"].setValue(30)
    tabs["risk"].seek.setChecked(False)
    for tab in tabs.values():
        tab.strip.run_button.click()
        settle()
    assert (tuple(results(session)), session.modified) == (KEYS, True)
    return tabs


def test_the_results_are_there_after_saving_and_opening(window, session, tabs, settle):
    found, path = results(session), session.path
    window.projects.save()
    settle()
    window.projects.close_project()
    assert (session.plans.findings, tabs["curve"].points) == ({}, ())
    tabs["risk"].vary.setValue(1)
    window.projects.open(path)
    settle()
    assert (results(session), session.modified) == (found, False)
    curve, why, risk = tabs.values()
    assert [(each.makespan, each.cost.total) for each in curve.points] == [(5, 1500), (9, 1000)]
    assert why.frame.sentence.text() == "Proven: no plan costs less, whatever is bought."
    assert (risk.vary.value(), risk.stations.shares()) == (15, {"Sawing": 30})
    assert (risk.histogram.isEnabled(), risk.notice.text()) == (True, "")


def test_the_results_are_recovered(monkeypatch, window, session, request, wait, settle, answer):
    def copied():
        texts = [each.read_text("utf-8") for each in recovery_folder().glob("*/project.machsel")]
        return next((text for text in texts if '"risk":' in text), None)

    monkeypatch.setattr(autosave, "AFTER_EDIT_MS", 0)
    request.getfixturevalue("tabs")
    wait(copied)
    found, left = results(session), recovery_folder() / "1"
    text = copied()
    window.projects.close_project()
    answer("Don't save")
    left.mkdir()
    (left / "project.machsel").write_text(text, "utf-8")
    window.projects.offer_recovery()
    answer("Recover")
    assert (results(session), session.modified) == (found, True)


def test_a_damaged_result_costs_nothing_else(window, session, tabs, settle, read_message):
    window.projects.save()
    settle()
    file = json.loads(session.path.read_text("utf-8"))
    file["saved_results"]["why"] = file["saved_results"]["why"][:-40]
    session.path.write_text(json.dumps(file))
    window.projects.open(session.path)
    assert "check these points" in read_message()
    assert (tuple(results(session)), session.plans.shown.plan.status) == (
        ("curve", "risk"),
        "optimal",
    )
