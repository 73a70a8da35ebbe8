"""An order book's marks, on a plan small enough to work out by hand."""

from decimal import Decimal

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtWidgets import QApplication

from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import priced
from machsel.solver.settings import Settings
from machsel.ui.common.theme import LIGHT
from machsel.ui.results.gantt.bars import make_bars
from machsel.ui.results.gantt.order_marks import due_marks
from machsel.ui.results.gantt.panel import gantt_marks
from machsel.ui.session import Step
from machsel.ui.solving.solver import Solver

SAW, BENCH = 0, 1
PAINTED = {"station": "Sawing", "time": 4, "family": "<b>red", "wait": 3, "number": "0020"}
SHOP = {
    "version": 2,
    "machines": [
        {"name": "Saw", "station": "Sawing", "cost": 5},
        {"name": "Bench", "station": "Fitting", "cost": 7},
    ],
    "changeovers": [{"station": "Sawing", "time": 2, "to": "<b>red"}],
    "jobs": [
        {"name": "Shaft", "operations": [{"station": "Sawing", "time": 3}]},
        {"name": "Body", "part": "B-1", "operations": [PAINTED]},
        {
            "name": "Pump",
            "customer": "<i>Works",
            "after": ["Shaft", "Body"],
            "due": 14,
            "late_penalty": 1,
            "operations": [{"station": "Fitting", "time": 6}],
        },
        {"name": "Spare", "due": 25, "operations": [{"station": "Fitting", "time": 4}]},
    ],
}
ROWS = [
    ("Shaft", "Saw", 0, 3),
    ("Body", "Saw", 5, 9),
    ("Pump", "Bench", 12, 18),
    ("Spare", "Bench", 18, 22),
]


@pytest.fixture
def chart(window, open_project, turn_to):
    open_project(SHOP)
    rows = tuple(Assignment(job, 1, on, 1, Decimal(a), Decimal(b)) for job, on, a, b in ROWS)
    problem = window.session.problem
    window.session.plans.offer(problem, priced(problem, Plan("feasible", schedule=rows)))
    return turn_to("gantt").chart


def at(chart, time, lane, down):
    frame = chart.frame()
    return QPointF(frame.x(time), frame.y(lane + down)).toPoint()


def colours_at(chart, time, lane):
    """All that lie across the lane."""
    image, top = chart.viewport().grab().toImage(), at(chart, time, lane, 0)
    pixels = (top + QPoint(0, y) for y in range(int(chart.frame().lane_height)))
    return {image.pixelColor(pixel).name() for pixel in pixels}


def test_changeovers_waits_and_late_work_stand_at_their_times(plan_page, chart):
    plan_page.commands["critical_path"].trigger()
    grey = [LIGHT.muted in colours_at(chart, time, SAW) for time in (2.5, 3.5, 7, 11.5, 12.5)]
    assert grey == [False, True, False, True, False]
    red = [LIGHT.bad in colours_at(chart, time, BENCH) for time in (13, 14, 17.5, 19)]
    assert red == [False, True, True, False]
    assert LIGHT.text in colours_at(chart, 25, BENCH)
    assert LIGHT.text not in colours_at(chart, 24, BENCH)


def test_the_legend_has_only_what_the_plan_has(chart, show_line):
    def captions():
        return [mark.caption for mark in gantt_marks(chart.bars, LIGHT)]

    assert captions() == ["Run", "Family changeover", "Wait", "Critical path", "Due", "Late work"]
    show_line(2)
    assert captions() == ["Set-up", "Run", "Critical path"]


def test_a_click_lights_the_parts_and_what_they_go_into(window, chart, qtbot):
    def click(*place):
        qtbot.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=at(chart, *place))
        middles = ((1.5, SAW), (7, SAW), (16, BENCH), (21, BENCH))
        return [LIGHT.series[k] in colours_at(chart, *each) for k, each in enumerate(middles)]

    assert click(16, BENCH, 0.5) == [True, True, True, False]
    assert click(1, SAW, 0.5) == [True, False, True, False]
    # The shaft has no date of its own, so the pump's is drawn through every lane.
    assert LIGHT.bad in colours_at(chart, 14, SAW) | colours_at(chart, 13.98, SAW)
    assert all(click(20, SAW, 0.5))
    assert click(25, BENCH, 0.05) == [False, False, False, True]
    assert window.session.selection.current == Step("Spare", 1)


def test_tooltips_carry_the_labels_and_the_dates(chart, read_tooltip):
    assert read_tooltip(chart.viewport(), at(chart, 7, SAW, 0.5)) == [
        *("Body, step 1", "Step no.: 0020", "Saw at Sawing", "From 5 h to 9 h"),
        *("Run: 4 h", "Family: <b>red", "Changeover before it: 2 h"),
        *("Wait after it: 3 h", "Part: B-1", "Goes into: Pump"),
        "On the critical path: a delay here adds to the worst lateness.",
    ]
    assert read_tooltip(chart.viewport(), at(chart, 16, BENCH, 0.5))[4:8] == [
        *("Customer: <i>Works", "Made from: Shaft, Body", "Due: 14 h", "Complete: 18 h (4 h late)")
    ]


def test_a_crowd_of_due_dates_leaves_only_the_missed_ones_marked(window, open_project, chart):
    fitting = {"operations": [{"station": "Fitting", "time": 1}], "late_penalty": 1}
    jobs = [{"name": str(k), "due": 3 if k == 9 else k + 1, **fitting} for k in range(100)]
    window.session.mark_saved(window.session.contents, window.session.origin)
    open_project({**SHOP, "jobs": jobs})
    rows = [Assignment(str(k), 1, "Bench", 1, Decimal(k), Decimal(k + 1)) for k in range(100)]
    chart.set_bars(bars := make_bars(window.session.problem, rows, "machine"))
    chart.zoom_to_fit()
    assert due_marks(bars, chart.frame(), bars.lit(None)).tolist() == [9]
    assert due_marks(bars, chart.frame(), bars.lit(("50", 1))).tolist() == [50]
    chart.show_time(20.5, 10)
    assert due_marks(bars, chart.frame(), bars.lit(None)).tolist() == list(range(20, 30))


def test_the_graph_joins_the_parts_to_their_assembly(chart, turn_to):
    graph = turn_to("graph").chart.graph
    jobs = [graph.bars.schedule[row].job for row in graph.rows]
    assert {(jobs[a], jobs[b]) for a, b in graph.part_arcs} == {("Shaft", "Pump"), ("Body", "Pump")}
    assert [jobs[head] for _, head in graph.critical_arcs] == ["Body", "Pump"]
    assert all(graph.places[a, 0] < graph.places[b, 0] for a, b in graph.part_arcs)


def test_the_table_filters_by_labels_and_copies_them(chart, turn_to, qtbot, settle):
    panel = turn_to("table")
    qtbot.keyClicks(panel.filter, "b-1")
    settle()
    panel.copy_button.click()
    settle()
    headings, line = (each.split("\t")[8:] for each in QApplication.clipboard().text().splitlines())
    assert dict(zip(headings, line, strict=True)) == {
        "Critical": "yes",
        "Changeover [h]": "2",
        "Wait [h]": "3",
        "Family": "<b>red",
        "Step no.": "0020",
        "Part": "B-1",
        "Customer": "",
    }


def test_the_walk_shows_the_worst_lateness(window, open_project, turn_to, settle):
    job = {"operations": [{"station": "Sawing", "time": 10}]}
    saws = [{"name": "Saw", "station": "Sawing", "cost": 100, "available": 2}]
    jobs = [{"name": "A", "due": 12, **job}, {"name": "B", "due": 15, **job}]
    open_project({"version": 2, "machines": saws, "jobs": jobs})
    window.findChild(Solver).start(Settings(method="climb", iterations=2000, threads=1))
    settle()
    walk = turn_to("walk")
    cells = [walk.list.headerItem(), *map(walk.list.topLevelItem, (0, 1))]
    assert [item.text(2) for item in cells] == ["Worst lateness", "5 h", "2 h to spare"]
    assert walk.plot.dots.getData()[1].tolist() == [5, -2]
