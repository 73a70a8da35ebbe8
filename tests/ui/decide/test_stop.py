"""Each analysis has an hour for a shop that it cannot settle, so only Stop can end it."""

import pytest
from PySide6.QtCore import Qt

import machsel
from machsel.resources import locate

DEADLINE = 105


@pytest.fixture(scope="module")
def plan():
    plan = machsel.solve(machsel.load("sheetmetal", deadline=DEADLINE), iterations=3000, threads=1)
    assert plan.status == "feasible"
    return plan


@pytest.fixture
def start(window, page, settle, plan):
    window.projects.open(locate("sheetmetal"))
    settle()
    session = window.session
    changes = {"deadline": DEADLINE, "scenarios": [{"name": "The same"}]}
    session.edit("Tighten", {**session.document, **changes})
    settle()
    session.plans.offer(session.problem, plan)

    def start_(key):
        tab = page("decide").show_tab(key)
        settle()
        assert not window.commands["stop"].isEnabled()
        tab.strip.seconds.setValue(3600)
        tab.strip.run_button.setFocus()
        tab.strip.run_button.click()
        assert tab.strip.running
        return tab

    return start_


@pytest.mark.parametrize("key", ["curve", "why", "scenarios", "risk", "case"])
def test_stop_ends_an_analysis_and_keeps_what_it_found(window, start, settle, wait, key):
    tab, session = start(key), window.session
    if key == "curve":
        wait(lambda: tab.chart.steps)
    elif key == "scenarios":
        wait(lambda: tab.strip._left.text() == "The same")
    tab.strip.stop_button.click()
    settle()
    assert tab.strip.run_button.isEnabled()
    assert not tab.strip.stop_button.isVisible()
    if key == "scenarios":
        assert "plan" in session.document["scenarios"][0]
    else:
        assert session.plans.current_finding(key)
    if key == "curve":
        assert tab.points


@pytest.mark.parametrize("way", ["tool bar", "Esc"])
def test_the_windows_stop_reaches_an_analysis(window, start, page, settle, qtbot, way):
    tab = start("curve")
    if way == "Esc":
        qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Escape)
    else:
        page("terms")
        qtbot.mouseClick(window.buttons["stop"], Qt.MouseButton.LeftButton)
    settle()
    assert not tab.strip.running
    assert window.session.plans.current_finding("curve")
    assert not window.commands["stop"].isEnabled()
