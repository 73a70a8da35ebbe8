"""The Plan page shows the best plan known, whichever search found it."""

import json
from dataclasses import replace
from decimal import Decimal

import pytest

import machsel
from machsel.editing.edits import with_value
from machsel.files.saved_plan import store_plan
from machsel.resources import locate
from machsel.solver.settings import Settings

# 20 h of work in 12 h: the walks end on two slow mills for 200, and one fast mill costs 150.
MILLS = {
    "deadline": 12,
    "machines": [
        {"name": "Slow", "station": "Milling", "cost": 100, "available": 2},
        {"name": "Fast", "station": "Milling", "cost": 150, "speed": 2},
    ],
    "jobs": [{"name": n, "operations": [{"station": "Milling", "time": 10}]} for n in "AB"],
}
BEST = "Buy 1 machine"
WALKED = "Buy 2 machines"


@pytest.fixture
def solve(window, settle):
    def solve_(method="auto", iterations=2000, **more):
        window.solver.start(Settings(method=method, iterations=iterations, threads=1, **more))
        settle()

    return solve_


@pytest.fixture
def edit(window, settle):
    def edit_(**changes):
        window.session.edit("Change", window.session.document | changes)
        settle()

    return edit_


@pytest.fixture
def panel(page, settle):
    def turn():
        answer = page("plan").answer
        settle()
        return answer

    return turn


def saved_cost(window):
    return json.loads(window.session.path.read_text(encoding="utf-8"))["plan"]["cost"]["total"]


def test_a_second_solve_cut_short_saves_no_dearer_plan(
    window, solve, settle, wait, answer, edit, tmp_path
):
    path = tmp_path / "shop.machsel"
    path.write_bytes(locate("sheetmetal").read_bytes())
    window.projects.open(path)
    settle()
    session, seen = window.session, []
    edit(deadline=105)
    solve(iterations=10_000)
    window.projects.save()
    settle()
    first = saved_cost(window)
    window.projects.open(path)
    settle()
    edit(name="Renamed")
    session.plans.changed.connect(lambda: seen.append(session.plans.shown.plan.cost.total))
    window.solver.start(Settings(time_limit=3600, threads=1, seed=2))
    wait(lambda: not session.work.solving or session.work.progress)
    window.close()
    answer("Save")
    assert max([saved_cost(window), *seen]) <= first


def test_a_hike_stands_beside_the_proven_plan(window, open_project, solve, panel, page, settle):
    open_project(MILLS)
    solve()
    assert not panel().choice.isVisible()
    solve("hiker")
    choice = panel().choice
    assert (panel().headline.text(), window.session.plans.best.plan.status) == (BEST, "optimal")
    assert (choice.best.text(), choice.beside.text()) == ("Best known: 150", "Hiker: 200")
    assert page("plan").tabs.isTabVisible(5) and page("plan").walk.steps[1].cost == 200
    choice.beside.click()
    assert panel().headline.text() == WALKED
    window.projects.save()
    settle()
    assert saved_cost(window) == 150
    choice.best.click()
    assert panel().headline.text() == BEST


@pytest.mark.parametrize("question", ["curve", "scenarios"])
def test_a_better_plan_from_decide_reaches_the_plan_page(
    open_project, solve, panel, page, settle, question
):
    open_project(MILLS | {"scenarios": [{"name": "Sooner", "deadline": 11}]})
    solve("climb")
    assert panel().headline.text() == WALKED
    tab = page("decide").show_tab(question)
    settle()
    tab.strip.run_button.click()
    settle()
    if question == "scenarios":
        assert [tab.grid.item(2, column).text() for column in (0, 1)] == ["150", "150"]
    assert panel().headline.text() == BEST
    assert panel().choice.beside.text() == "Climb: 200"


def test_what_if_follows_a_better_plan_on_the_plan_page(window, open_project, solve, page, settle):
    open_project(MILLS)
    later = replace(window.session.problem, deadline=Decimal(13))
    stored = store_plan(later, machsel.solve(later, method="climb", iterations=2000, threads=1))
    window.session.edit(
        "Scenario",
        window.session.document
        | {"scenarios": [{"name": "Later", "deadline": 13, "plan": stored}]},
    )
    tab = page("decide").show_tab("scenarios")
    settle()
    assert tab.grid.item(2, 1).text() == "200"
    solve()
    assert [tab.grid.item(2, column).text() for column in (0, 1)] == ["150", "150"]


def test_a_chosen_point_is_shown_beside_a_cheaper_late_plan(
    window, open_project, page, panel, settle
):
    open_project(MILLS | {"late_penalty": 1})
    tab = page("decide").show_tab("curve")
    tab.strip.run_button.click()
    settle()
    tab.choose(0)
    tab.detail.adopt_button.click()
    settle()
    # One slow mill ends 10 h after the adopted deadline.
    assert (panel().headline.text(), panel().choice.best.text()) == (BEST, "Best known: 110")
    exported = []
    window.exporter.with_current_plan(exported.append)
    assert exported[0].plan.cost.total == 150


def test_a_plan_survives_an_edit_only_if_it_holds(window, open_project, solve, edit, panel):
    open_project(MILLS)
    solve()
    plans = window.session.plans
    edit(deadline=20)
    # One slow mill would now do, so the proof is gone.
    assert (panel().headline.text(), plans.best.plan.status) == (BEST, "feasible")
    assert panel().state.text().startswith("This plan comes from an earlier search")
    edit(deadline=11)
    assert (plans.out_of_date, plans.best.plan.status) == (False, "optimal")
    edit(deadline=9)
    assert panel().state.text().startswith("Out of date")


def test_an_export_right_after_an_edit_gets_the_plan_that_survives(
    window, open_project, solve, settle
):
    open_project(MILLS)
    solve()
    exported = []
    window.session.edit("Later", window.session.document | {"deadline": 20})
    window.exporter.with_current_plan(exported.append)
    settle()
    assert [(each.problem.deadline, each.plan.cost.total) for each in exported] == [(20, 150)]


def test_an_earlier_answer_comes_back_with_its_project(
    window, open_project, solve, edit, panel, settle
):
    open_project(MILLS)
    solve()
    assert not panel().history.isVisible()
    edit(jobs=MILLS["jobs"][:1])
    solve()
    solve(objective="makespan")
    menu, session = panel().history.answers, window.session
    menu.aboutToShow.emit()
    assert [action.text()[8:] for action in menu.actions()] == [
        "Soonest finish: 5 h",
        "Deadline 12 h: 100",
        "Deadline 12 h: 150",
    ]
    menu.actions()[2].trigger()
    assert (panel().headline.text(), len(session.problem.jobs)) == (BEST, 2)
    assert (session.plans.out_of_date, session.plans.best.plan.status) == (False, "optimal")
    window.commands["undo"].trigger()
    settle()
    assert (len(session.problem.jobs), session.plans.best.plan.cost.total) == (1, 100)


def test_decide_shows_its_results_after_opening(window, open_project, solve, page, settle):
    open_project(with_value(MILLS, ("machines", 1, "available"), 2))
    solve()
    tabs = {key: page("decide").show_tab(key) for key in ("curve", "why", "risk")}
    tabs["risk"].vary.setValue(30)
    for tab in tabs.values():
        tab.strip.run_button.click()
        settle()
    tabs["risk"].adopt_button.click()
    settle()
    safer, path = window.session.plans.shown.plan.cost.total, window.session.path
    assert safer > 150
    window.projects.save()
    settle()
    window.session.open(None, None)
    tabs["risk"].vary.setValue(5)
    assert not tabs["curve"].points
    window.projects.open(path)
    settle()
    assert tabs["curve"].table.topLevelItemCount() == len(tabs["curve"].points) == 3
    assert tabs["why"].cards
    assert (tabs["risk"].vary.value(), tabs["risk"].histogram.isEnabled()) == (30, True)
    plans = window.session.plans
    assert (plans.shown.plan.cost.total, plans.beside.plan.cost.total) == (150, safer)
    assert not window.session.modified
