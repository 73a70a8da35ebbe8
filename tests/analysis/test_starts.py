from datetime import datetime
from decimal import Decimal as D

from machsel.analysis.graph import changeover_times, critical_path, disjunctive_graph
from machsel.analysis.orders import on_time_sentence, order_text, orders_of
from machsel.analysis.starts import Starts
from machsel.model.calendar import Shift, ShopCalendar
from machsel.model.changeovers import Changeover
from machsel.model.check import check_plan
from machsel.model.curve import CostCurve
from machsel.model.plan import Assignment, Plan, ShiftChoice
from machsel.model.problem import Job, Machine, Operation, Problem


def weekdays(begins, ends):
    return (Shift((0, 1, 2, 3, 4), begins * 3600, ends * 3600),)


# Hour 0 is midnight before a Monday. The lathe works until 22:00, and the rest until 14:00.
CALENDAR = ShopCalendar(datetime(2027, 1, 4), weekdays(6, 14), patterns={"Long": weekdays(6, 22)})
MACHINES = (
    Machine("Lathe", "Turn", D(1), shift_options={"Long": D(1)}, also={"Drill": D(1)}),
    Machine("Mill", "Mill", D(1), available=2, owned=1, delivery=D(55)),
    Machine("Plater", "Plate", D(1), outside=True, lead_time=D(2)),
)
JOBS = (
    Job(
        "a",
        (Operation("Turn", D(10)), Operation("Mill", D(2), wait=D(1)), Operation("Plate", D(1))),
    ),
    Job(
        "b",
        (Operation("Drill", D(2), family="red"),),
        due=D(15),
        late_penalty=CostCurve(D(1)),
    ),
    Job("c", (Operation("Plate", D(1), family="red"),), release=D(32)),
    Job("d", (Operation("Mill", D(1)),), after=("c",)),
    Job("e", (Operation("Mill", D(1)),)),
)
CHANGEOVERS = Changeover("Drill", D(3)), Changeover("Plate", D(5))
SHOP = Problem(MACHINES, JOBS, time_step=D(1), calendar=CALENDAR, changeovers=CHANGEOVERS)
OPTIONS = (ShiftChoice("Lathe", 1, "Long"),)
ROWS = tuple(
    Assignment(job, step, machine, unit, D(start), D(end))
    for job, step, machine, unit, start, end in [
        ("a", 1, "Lathe", 1, 0, 16),
        ("a", 2, "Mill", 1, 16, 32),
        ("a", 3, "Plater", 1, 33, 36),
        ("b", 1, "Lathe", 1, 19, 21),
        ("c", 1, "Plater", 1, 32, 35),
        ("d", 1, "Mill", 2, 55, 56),
        ("e", 1, "Mill", 1, 34, 35),
    ]
)


def test_each_start_has_its_reason():
    assert not check_plan(SHOP, Plan("feasible", schedule=ROWS, shift_options=OPTIONS))
    starts = Starts(SHOP, ROWS, OPTIONS)
    assert [starts.sentence(k).replace(" Jan 2027", "") for k in range(len(ROWS))] == [
        "It is ready when the plan begins. Lathe is closed then, and opens at Mon 4 06:00.",
        "It follows step 1, which ends at Mon 4 16:00. "
        "Mill is closed then, and opens at Tue 5 06:00.",
        "The wait after step 2 lasts until Tue 5 09:00.",
        'Lathe is being changed over from "a" until Mon 4 19:00.',
        "Its job is released at Tue 5 08:00.",
        "Mill is delivered at Wed 6 07:00.",
        'Mill is busy with "a", step 2, until Tue 5 08:00. '
        "It could start at Tue 5 08:00; the plan holds it back.",
    ]


def test_the_path_follows_each_units_hours_and_a_supplier_has_no_queue():
    assert changeover_times(SHOP, ROWS) == [0, 0, 0, 3, 0, 0, 0]
    path = critical_path(SHOP, ROWS, "cost", OPTIONS)
    assert (path.rows, path.blocks, path.length) == ((0, 3), ((0, 3),), 21)
    assert critical_path(SHOP, ROWS, "makespan", OPTIONS).rows == (5,)
    path = critical_path(SHOP, ROWS[:5], "makespan", OPTIONS)
    assert (path.rows, path.length) == ((0, 1, 2), 36)
    graph = disjunctive_graph(SHOP, ROWS, "cost", OPTIONS)
    assert not graph.has_edge(("c", 1), ("a", 3))
    assert [graph.nodes["a", step]["duration"] for step in (1, 2, 3)] == [10, 2, 3]


def test_an_order_that_is_late_overnight_never_reads_as_on_time():
    book = orders_of(SHOP, ROWS)
    assert order_text(SHOP, book[0]).lateness == "late, after hours"
    assert on_time_sentence(SHOP, book).endswith(
        '"b" is late, but complete before the shop opens again.'
    )
