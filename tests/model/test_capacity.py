"""Shifts, suppliers and money, on a shop whose plan and sums were worked out on paper."""

from copy import deepcopy
from dataclasses import replace
from decimal import Decimal as D

import pytest

from machsel.files.plan_file import plan_from_json, plan_to_json
from machsel.files.project import to_document
from machsel.model.check import check_plan
from machsel.model.easier import by_deadline
from machsel.model.orders import completions, orders
from machsel.model.plan import Assignment, Cost, Plan, ShiftChoice
from machsel.model.pricing import priced
from machsel.model.validation import validate

WEEK = ["mon", "tue", "wed", "thu", "fri"]
SHOP = {
    "time_step": D("0.5"),
    "efficiency": 80,
    "investment": {"years": 5, "interest": 8, "repeats": 12},
    "calendar": {
        "start": "2027-03-04",  # A Thursday.
        "shifts": [{"days": WEEK, "from": "06:00", "to": "14:00"}],
        "patterns": {"Long": [{"days": WEEK, "from": "06:00", "to": "22:10"}]},
    },
    "changeovers": [{"station": "Mill", "time": 1}],
    "machines": [
        {"name": "Lathe", "station": "Turn", "cost": 9000, "owned": 1, "running_cost": 10}
        | {"also": {"Mill": D("0.5")}, "shift_options": {"Long": 300}},
        {"name": "Miller", "station": "Mill", "cost": 50000, "efficiency": 100, "delivery": 8}
        | {"resale": 10000, "yearly_cost": 2000},
        {"name": "Plater", "station": "Plate", "cost": 700, "outside": True, "lead_time": 3}
        | {"running_cost": {"fixed": 40, "rates": [[0, 5]]}},
    ],
    "jobs": [
        {"name": "A", "due": "2027-03-05", "late_penalty": 20}
        | {
            "operations": [
                {"station": "Turn", "time": 8, "wait": 2},
                {"station": "Plate", "time": 4},
            ]
        },
        {"name": "B", "due": 24}
        | {
            "operations": [
                {"station": "Mill", "time": 2, "family": "x"},
                {"station": "Plate", "time": 1},
            ]
        },
        {"name": "C", "due": "2027-03-05", "operations": [{"station": "Mill", "time": 3}]},
    ],
}
PROBLEM = validate(SHOP).problem
# Hours since Thursday's midnight: Friday's shift is 30 to 38, and Monday's 102 to 110.
ROWS = [
    ("A", 1, "Lathe", 6, 16),  # 8 h at 80%, into the long shift.
    ("A", 2, "Plater", 32, 104),  # The wait ends 2 h into Friday; then 5 h and 3 h of lead time.
    ("B", 1, "Lathe", 17, 22),  # A changeover, and 2 h at half speed and 80%.
    ("B", 2, "Plater", 30, "34.5"),  # Beside A: 1.25 h is rounded up to 1.5.
    ("C", 1, "Miller", 14, 33),  # Delivered as Thursday's shift ends.
]
PLAN = Plan(
    "feasible",
    schedule=tuple(Assignment(job, step, name, 1, D(a), D(b)) for job, step, name, a, b in ROWS),
    shift_options=(ShiftChoice("Lathe", 1, "Long"),),
)


def changed(path, value):
    document = deepcopy(SHOP)
    row = document
    for key in path[:-1]:
        row = row[key]
    row[path[-1]] = value
    return document


def test_the_plan_is_valid_and_costs_what_the_annuity_table_says():
    # At 8% for five years the annuity is 3.9927 and the discount 0.6806; twelve books are 47.9124.
    machines = 50000 - 6806 + D("7985.4") + 700
    running = D("47.9124") * (15 * 10 + (40 + 25) + (40 + D("7.5")))
    shifts, penalty = D("47.9124") * 300, D("47.9124") * 2 * 20
    plan = priced(PROBLEM, PLAN)
    assert plan.cost == Cost(machines, running, penalty, D("80746.621"), shifts)
    assert plan.makespan == 104 and check_plan(PROBLEM, plan) == []


def test_the_plan_file_names_the_axis_and_keeps_the_shifts():
    plan = priced(PROBLEM, PLAN)
    written = plan_to_json(plan, PROBLEM)
    assert written["axis"] == "clock"
    assert written["shift_options"] == [{"machine": "Lathe", "unit": 1, "pattern": "Long"}]
    assert plan_from_json(written) == plan


@pytest.mark.parametrize(
    ("row", "start", "end", "cause"),
    [
        (0, 6, 17, "takes 10 h"),
        (1, 31, 103, "before the wait"),
        (2, 16, 21, "needs a changeover of 1 h"),
        (3, 30, "31.5", "takes 4.5 h"),
        (4, 13, 32, 'before "Miller" is delivered'),
        (4, 36, 103, "after its due date"),
    ],
)
def test_a_row_that_breaks_a_rule_is_named(row, start, end, cause):
    rows = list(PLAN.schedule)
    rows[row] = rows[row]._replace(start=D(start), end=D(end))
    faults = check_plan(PROBLEM, replace(PLAN, schedule=tuple(rows)))
    assert any(cause in fault.cause.replace("\xa0", " ") for fault in faults)


@pytest.mark.parametrize(
    ("choices", "cause"),
    [
        ([], "takes"),
        ([("Lathe", 1, "Nights")], "no shift option"),
        ([("Miller", 1, "Long")], "no shift option"),
        ([("Saw", 1, "Long")], "no machine"),
        ([("Lathe", 1, "Long")] * 2, "twice"),
    ],
)
def test_a_unit_works_only_the_shifts_that_it_is_offered_and_given(choices, cause):
    plan = replace(PLAN, shift_options=tuple(ShiftChoice(*each) for each in choices))
    assert cause in check_plan(PROBLEM, plan)[0].cause


def test_an_order_that_ends_overnight_is_late_by_no_working_time():
    problem = validate(changed(("jobs", 2, "due"), 8)).problem
    (order,) = orders(problem, completions(problem, [Assignment("C", 1, "Lathe", 1, D(9), D(20))]))
    assert (order.date, order.late, order.lateness) == (14, True, 0)


def test_a_problem_is_written_back_in_working_time_or_else_as_a_date():
    document = to_document(by_deadline(PROBLEM, D(40)))
    assert (document["jobs"][1]["due"], document["deadline"]) == (24, "2027-03-05T16:00")
    assert replace(validate(document).problem, deadline=None, deadline_date=None) == PROBLEM


@pytest.mark.parametrize(
    ("path", "value", "place", "cause"),
    [
        (("machines", 0, "shifts"), "long", 'machine "Lathe", shifts', 'did you mean "Long"'),
        (("machines", 0, "shift_options"), {"N": 1}, 'shift_options, "N"', "no shift pattern"),
        (("machines", 1, "resale"), 50001, 'machine "Miller", resale', "more than the price"),
        (("machines", 2, "available"), 2, 'machine "Plater", available', "one unit"),
        (("machines", 2, "owned"), 2, 'machine "Plater", owned', "one unit"),
        (("machines", 1, "lead_time"), 1, 'machine "Miller", lead_time', "only a supplier"),
        (("machines", 0, "also", "Mill"), 0, 'also, "Mill"', "0"),
        (("changeovers", 0, "station"), "Plate", "changeover 1, station", "only suppliers"),
        (("efficiency",), 0, "efficiency", "0"),
        (("calendar", "patterns", "Long"), [], 'patterns, "Long"', "at least one shift"),
        (("calendar", "patterns", "Long", 0, "to"), "25:00", '"Long", shift 1, to', "24:00"),
        (("calendar", "patterns", "Long", 0, "to"), "06:20", 'patterns, "Long"', "whole time step"),
        (("calendar", "patterns", " "), SHOP["calendar"]["shifts"], "patterns", "needs a name"),
        (("jobs", 0, "quantity"), 10**7, "patterns", "years"),
    ],
)
def test_a_fault_names_its_place(path, value, place, cause):
    (fault,) = validate(changed(path, value)).errors
    assert fault.place.endswith(place) and cause in fault.cause
