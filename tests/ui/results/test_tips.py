"""The tips under the answer, in the real window."""

import pytest

from machsel.analysis.tips import search

# 20 h of work in 10 h: one fast mill for 350, or two slow ones for 200 if two were allowed.
SHOP = {
    "deadline": 10,
    "machines": [
        {"name": "<b>Slow", "station": "Milling", "cost": 100},
        {"name": "Fast", "station": "Milling", "cost": 350, "speed": 2},
    ],
    "jobs": [{"name": n, "operations": [{"station": "Milling", "time": 10}]} for n in "AB"],
}


@pytest.fixture
def panel(window, open_project, page, settle, monkeypatch):
    monkeypatch.setattr(search, "SECONDS", 4)
    open_project(SHOP)
    window.workbench.solve()
    settle()
    return page("plan").answer


def said(panel):
    return [card.sentence.text() for card in panel.tips.cards if card.isVisible()]


def test_a_tip_edits_and_solves_and_undo_takes_it_back(window, panel, settle):
    assert said(panel)[0] == 'You allow only 1 unit of "<b>Slow". With 2, a plan costs 150 less.'
    panel.tips.cards[0].button.click()
    settle()
    assert (panel.headline.text(), panel.total.text()) == ("Buy 2 machines", "Total cost: 200")
    assert [each[:12] for each in said(panel)] == ["Little slack"]
    window.session.undo_stack.undo()
    settle()
    assert (panel.total.text(), said(panel)) == ("Total cost: 350", [])


def test_a_tip_turns_to_its_tab_and_asks_there(window, panel, page, settle):
    panel.tips.cards[1].button.click()
    assert window.workbench.current == "decide"
    assert type(page("decide")._views.currentWidget()).__module__.endswith("risk.tab")
    settle()
    assert window.session.plans.current_finding("risk").result.offer


def test_a_delivery_that_is_set_aside_stays_on_record(
    window, open_project, page, settle, monkeypatch
):
    monkeypatch.setattr(search, "SECONDS", 4)
    open_project(SHOP | {"version": 2, "machines": [SHOP["machines"][1] | {"delivery": 30}]})
    window.workbench.solve()
    settle()
    panel = page("plan").answer
    panel.tips.cards[0].button.click()
    settle()
    assert panel.total.text() == "Total cost: 350"
    assert panel.assumptions.text.text() == (
        '• "Fast" is taken to be here from the start, though its delivery was given as 30 h'
    )


def test_an_unproven_answer_offers_a_longer_search(window, show_line, settle):
    panel = show_line(2).answer
    window.options.seconds.setValue(3)
    assert panel.longer.isVisible()
    panel.longer.click()
    assert window.session.work.solving.time_limit == 18 and panel.longer.isHidden()
    settle()
    assert panel.proof.text().startswith("Proven cheapest") and panel.longer.isHidden()
    assert window.options.seconds.value() == 3


def test_an_edit_during_the_search_for_tips_drops_it(window, panel, settle):
    session = window.session
    session.work.solved.emit()
    assert session.tasks.busy
    assert not (session.tasks.in_earnest or session.work.solving or session.work.analyses)
    session.edit("Later", {**session.document, "deadline": 11})
    settle()
    assert said(panel) == []
