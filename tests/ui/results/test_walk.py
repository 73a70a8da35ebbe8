from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt

from machsel.solver.settings import Settings
from machsel.ui.solving.solver import Solver

MILL = "<b>Mill</b> & Co"


@pytest.fixture
def walk(window, open_project, turn_to, settle):
    """Two jobs of 10 h must end in 10 h, so the climb adds a second mill."""
    job = {"operations": [{"station": "Milling", "time": 10}]}
    open_project(
        {
            "deadline": 10,
            "machines": [{"name": MILL, "station": "Milling", "cost": 100, "available": 2}],
            "jobs": [{"name": "A", **job}, {"name": "B", **job}],
        }
    )
    window.findChild(Solver).start(Settings(method="climb", iterations=2000, threads=1))
    settle()
    return turn_to("walk")


def lanes(walk):
    return [lane.name for lane in walk.gantt.chart.bars.lanes]


def test_each_step_has_its_reason_and_its_schedule(walk, settle):
    items = map(walk.list.topLevelItem, range(walk.list.topLevelItemCount()))
    assert [[item.text(column) for column in range(4)] for item in items] == [
        ["1", "Start", "20 h, late", "100"],
        ["2", f"Add {MILL} #2", "10 h", "200"],
    ]
    assert walk.reason.text().startswith(f"Add {MILL} #2: Milling has the longest block (20 h)")
    assert walk.reason.textFormat() == Qt.TextFormat.PlainText
    assert lanes(walk) == [f"{MILL} #1", f"{MILL} #2"]
    walk.commands["previous"].trigger()
    settle()
    assert walk.reason.text() == "Start with the cheapest machine of every station."
    assert lanes(walk) == [f"{MILL} #1"]
    assert len(walk.gantt.chart.bars.marked) == 0


def test_the_deciding_block_is_lit_on_the_schedule_before(walk, settle):
    walk.before.click()
    walk.picture.setCurrentIndex(1)
    settle()
    graph = walk.graph.chart.graph
    assert graph.blocks.tolist() == [[0, 1]]
    assert graph.bars.marked.tolist() == [0, 1]


def test_a_click_on_the_plot_goes_to_that_step(walk, qtbot):
    point = walk.plot.mapFromScene(walk.plot.box.mapViewToScene(QPointF(1, 15)))
    qtbot.mouseClick(walk.plot.viewport(), Qt.MouseButton.LeftButton, pos=point)
    assert walk.current == 0


def test_a_saved_walk_has_its_reasons_but_no_schedules(window, walk, settle):
    shown = window.session.plans.shown
    steps = tuple(replace(step, schedule=(), machine="Gone") for step in shown.plan.walk)
    window.session.plans.set_beside(shown.problem, replace(shown.plan, walk=steps))
    settle()
    assert walk.reason.text().startswith("Add Gone: ")
    assert walk.gantt.placeholder.isVisible()
    assert "no schedules" in walk.gantt.placeholder.text()


def test_the_tab_is_there_only_for_a_walk(walk, plan_page, show_line):
    tab = plan_page.views.indexOf(walk)
    assert plan_page.tabs.isTabVisible(tab)
    show_line(2)
    assert not plan_page.tabs.isTabVisible(tab)
    assert not walk.isVisible()


def test_a_new_walk_starts_from_a_clean_slate(window, walk):
    window.session.work.set_solving(Settings(method="hiker"))
    assert walk.isVisible()
    assert (walk.list.topLevelItemCount(), walk.reason.text(), len(walk.plot.dots.data)) == (
        0,
        "",
        0,
    )
    assert walk.gantt.placeholder.text() == "The steps appear here as they are taken."
    window.session.work.set_solving(None)
    assert walk.list.topLevelItemCount() == 2


def test_on_the_clock_a_finish_is_a_date(window, open_project, turn_to, settle):
    days = ["mon", "tue", "wed", "thu", "fri"]
    day, long = ([{"days": days, "from": "06:00", "to": to}] for to in ("14:00", "22:00"))
    job = {"operations": [{"station": "Milling", "time": 40}]}
    mill = {"name": "Mill", "station": "Milling", "cost": 100, "available": 2, "shifts": "Long"}
    open_project(
        {
            "version": 2,
            "calendar": {"start": "2027-01-04", "shifts": day, "patterns": {"Long": long}},
            "investment": {"years": 2},
            "deadline": "2027-01-06",
            "machines": [mill],
            "jobs": [{"name": "A", **job}, {"name": "B", **job}],
        }
    )
    window.findChild(Solver).start(Settings(method="climb", iterations=2000, threads=1))
    settle()
    walk = turn_to("walk")
    finishes = [walk.list.topLevelItem(k).text(2) for k in range(2)]
    assert finishes == ["Fri 8 Jan 22:00, late", "Wed 6 Jan 14:00"]
    assert walk.list.headerItem().text(3) == "Present value"
    assert walk.plot.y_axis.source(60, 120, 5)[:2] == [(72, "Thu 7 Jan"), (96, "Fri 8 Jan")]
    window.findChild(Solver).start(Settings(objective="makespan", iterations=200, threads=1))
    settle()
    search = turn_to("search")
    assert search.title.text() == "Finish"
    assert search.plot.y_axis.source(61.5, 62.5, 1) == [(62, "Wed 6 Jan 14:00")]
