import random
import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLineEdit

from machsel.model.check import check_plan
from machsel.model.plan import Plan
from machsel.solver.solve import solve
from machsel.ui.common.errors import log_path

IN_WORKER = "machsel.ui.session.plans.in_worker"
MILL = "<b>Mill</b> & Co"
# 20 h of work in 12 h: two slow mills cost 200, and one fast mill 150.
SMALL = {
    "name": "<i>Shop</i>",
    "currency": "EUR",
    "deadline": 12,
    "machines": [
        {"name": "Slow", "station": "Milling", "cost": 100, "available": 2},
        {"name": MILL, "station": "Milling", "cost": 150, "speed": 2},
    ],
    "jobs": [{"name": n, "operations": [{"station": "Milling", "time": 10}]} for n in "AB"],
}


def hard_shop():
    """A 20 × 15 job shop with no deadline: a plan comes at once, and a proof does not."""
    draw, stations = random.Random(1), [f"S{number}" for number in range(15)]
    routes = [
        [{"station": station, "time": draw.randint(1, 99)} for station in draw.sample(stations, 15)]
        for _ in range(20)
    ]
    return {
        "machines": [{"name": name, "station": name, "cost": 1} for name in stations],
        "jobs": [{"name": f"J{n}", "operations": route} for n, route in enumerate(routes)],
    }


@pytest.fixture
def press(window, qtbot):
    return lambda key: qtbot.mouseClick(window.buttons[key], Qt.MouseButton.LeftButton)


@pytest.fixture
def solving(window, open_project, press, wait, page):
    """A window in the middle of an hour's solve, with a plan on show."""
    open_project(hard_shop())
    window.options.objective.choose("makespan")
    window.options.seconds.setValue(3600)
    press("solve")
    wait(lambda: page("plan").gantt.chart.bars)
    assert window.session.work.solving
    return window


def test_solve_says_what_to_buy_with_names_as_they_are(window, open_project, press, settle, page):
    open_project(SMALL)
    press("solve")
    settle()
    answer = page("plan").answer
    assert (answer.headline.text(), answer.total.text()) == ("Buy 1 machine", "Total cost: 150 EUR")
    assert answer.proof.text() == "Proven cheapest: no plan costs less."
    assert [(row.name, row.value) for row in answer.purchases.rows] == [(f"1 × {MILL}", "150 EUR")]
    assert [(row.name, row.value) for row in answer.loads.rows] == [(f"{MILL} (new)", "100%")]
    assert [lane.name for lane in page("plan").gantt.chart.bars.lanes] == [MILL]
    assert window.workbench.heading.name.text() == "<i>Shop</i>"
    assert {each.textFormat() for each in window.findChildren(QLabel)} == {Qt.TextFormat.PlainText}

    window.session.edit("Deadline", window.session.document | {"deadline": 9})
    settle()
    assert answer.state.text().startswith("Out of date")


def test_the_chosen_method_is_used(window, open_project, press, settle, page):
    open_project(SMALL)
    window.options.method.choose("climb")
    press("solve")
    settle()
    assert page("plan").answer.headline.text() == "Buy 2 machines"


def test_an_impossible_deadline_is_explained(window, open_project, press, settle, page):
    open_project({**SMALL, "deadline": 4})
    press("solve")
    settle()
    assert page("plan").answer.headline.text() == "The deadline cannot be met"
    assert page("plan").answer.proof.text() == window.session.plans.shown.plan.reason != ""
    assert page("plan").gantt.chart.bars is None


def test_stop_keeps_the_best_plan(solving, press, settle, page):
    assert all(part in solving.progress.text.text() for part in ("Best so far", "left"))
    assert not solving.buttons["solve"].isEnabled()
    seen = solving.session.plans.shown.plan
    press("stop")
    settle()
    plan = solving.session.plans.shown.plan
    assert plan.makespan <= seen.makespan
    assert not check_plan(solving.session.problem, plan)
    assert page("plan").gantt.chart.bars.schedule == plan.schedule
    assert solving.buttons["solve"].isEnabled()


def test_closing_during_a_solve_leaves_no_thread(solving):
    assert threading.active_count() > 1
    solving.close_without_asking()
    assert [each for each in threading.enumerate() if each.name == "machsel task"] == []


def test_opening_during_a_solve_drops_its_plan(solving, page, settle):
    solving.session.open(None, None)
    settle()
    assert (solving.session.work.solving, solving.session.plans.shown) == (None, None)
    assert page("plan").gantt.chart.bars is None


def test_a_solver_error_is_shown_and_logged(window, open_project, press, read_message, monkeypatch):
    monkeypatch.setattr(IN_WORKER, lambda *_, **__: 1 / 0)
    open_project(SMALL)
    press("solve")
    assert "could not be solved" in read_message()
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    assert window.buttons["solve"].isEnabled()


def test_stop_does_not_wait_for_a_slow_search_and_takes_its_last_plan(
    window, open_project, press, wait, settle, monkeypatch
):
    release = threading.Event()

    def slow(search, problem, settings, **_):
        release.wait(60)
        return solve(problem, settings)

    monkeypatch.setattr(IN_WORKER, slow)
    open_project(SMALL)
    press("solve")
    press("stop")
    wait(lambda: not window.session.work.solving)
    assert window.session.plans.shown is None
    release.set()
    settle()
    assert window.session.plans.shown.plan.cost.total == 150


def test_escape_leaves_a_cell_first_and_stops_the_solve_second(solving, qtbot, settle):
    solving.workbench.reveal(("jobs", 0, "operations", 0, "time"))
    qtbot.keyClicks(solving.focusWidget(), "7")
    assert isinstance(solving.focusWidget(), QLineEdit)
    qtbot.keyClick(solving.focusWidget(), Qt.Key.Key_Escape)
    assert not solving.solver._task.stopping.is_set()
    assert solving.session.undo_stack.count() == 0
    qtbot.keyClick(solving.focusWidget(), Qt.Key.Key_Escape)
    settle()
    assert solving.session.work.solving is None


def test_solve_takes_the_cell_being_typed_in(window, open_project, press, qtbot, settle):
    open_project(SMALL)
    window.workbench.reveal(("jobs", 0, "operations", 0, "time"))
    qtbot.keyClick(window.focusWidget(), "1")
    press("solve")
    settle()
    # 1 h and 10 h fit on one slow mill.
    assert window.session.plans.shown.plan.cost.total == 100
    assert window.workbench.current == "plan"


@pytest.mark.parametrize(
    ("change", "says", "leads_to"),
    [
        ({"machines": []}, "Add the machines", "machines"),
        ({"jobs": []}, "Add the jobs", "jobs"),
        ({"jobs": [{"name": "A", "operations": []}]}, "Add the operations", "jobs"),
        ({"deadline": "soon"}, "Fix 1 error before solving", "terms"),
        ({"deadline": None}, "Set the deadline", "terms"),
    ],
)
def test_solve_says_what_is_missing_and_leads_there(
    window, open_project, press, settle, change, says, leads_to
):
    open_project(SMALL)
    bench, session = window.workbench, window.session
    edited = {key: value for key, value in (session.document | change).items() if value is not None}
    session.edit("Change", edited)
    press("solve")
    settle()
    assert bench.notice.isVisible() and bench.notice.text.text().startswith(says)
    assert (bench.guide.title.text(), bench.current, session.plans.shown) == (says, leads_to, None)
    window.commands["undo"].trigger()
    settle()
    assert not bench.notice.isVisible()
    assert bench.guide.title.text() == "Ready to solve"


def test_solving_again_in_vain_keeps_the_plan(window, open_project, press, settle, monkeypatch):
    open_project(SMALL)
    press("solve")
    settle()
    monkeypatch.setattr(IN_WORKER, lambda *_, **__: Plan("unknown"))
    press("solve")
    settle()
    assert window.session.plans.shown.plan.cost.total == 150
    window.session.edit("Deadline", window.session.document | {"deadline": 9})
    press("solve")
    settle()
    assert window.workbench.guide.title.text() == "No plan was found"


def test_a_shop_without_a_deadline_is_led_to_type_one(window, open_project, settle, qtbot):
    open_project({key: value for key, value in SMALL.items() if key != "deadline"})
    assert window.options.settings().objective == "cost"
    assert window.workbench.guide.title.text() == "Set the deadline"
    window.commands["page_terms"].trigger()
    qtbot.keyClicks(window.focusWidget(), "12\r")
    settle()
    assert window.session.problem.deadline == 12


def test_a_deadline_added_to_a_benchmark_is_not_ignored(window, settle, tmp_path):
    (file := tmp_path / "tiny.txt").write_text("1 2\n0 3 1 4\n")
    window.projects.open(file)
    settle()
    assert window.options.settings().objective == "makespan"
    window.session.edit("Deadline", window.session.document | {"deadline": 12})
    settle()
    assert window.options.settings().objective == "cost"
