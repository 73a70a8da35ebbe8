from dataclasses import replace
from decimal import Decimal as D
from pathlib import Path

import pytest

from machsel.files.load import load
from machsel.files.plan_file import read_plan
from machsel.model.check import check_plan
from machsel.model.plan import Assignment, Cost, Plan
from machsel.model.problem import Job, Machine, Operation, Problem

FIXTURES = Path(__file__).parents[1] / "fixtures"
PROBLEM = load(FIXTURES / "project-v1.machsel")
# Its costs are worked out on paper: running 6.5 × 12.5 + (40 + 3 × 10 + 3.2 × 20), and
# 2.5 h late for 500 + 2 × 100 + 0.5 × 300. Its last row has no length and lies inside the first.
PLAN = read_plan(FIXTURES / "plan-v1.json")
BARE = Plan("feasible", schedule=PLAN.schedule)


def paths(plan, problem=PROBLEM):
    return [fault.path for fault in check_plan(problem, plan)]


def with_row(index, plan=BARE, **changes):
    rows = list(plan.schedule)
    rows[index] = rows[index]._replace(**changes)
    return replace(plan, schedule=tuple(rows))


def test_a_right_plan_passes_in_any_row_order_and_without_claims():
    assert paths(PLAN) == paths(BARE) == []
    assert paths(replace(PLAN, schedule=PLAN.schedule[::-1])) == []


@pytest.mark.parametrize(
    ("index", "changes", "key", "words"),
    [
        (3, {"machine": "Saw"}, "machine", 'no machine "Saw"'),
        (0, {"machine": "CNC lathe"}, "machine", "cannot be done"),
        (2, {"machine": "Old lathe", "unit": 2}, "machine", "cannot be done"),
        (0, {"unit": 3}, "unit", "no unit 3"),
        (0, {"unit": 0}, "unit", "no unit 0"),
        (3, {"end": D("3.0999999999999999999999999999999")}, "end", "takes 0.9 h"),
        (2, {"start": D("0.9"), "end": D("2.1")}, "start", "release at 1 h"),
        (0, {"start": D(-1), "end": D("5.5")}, "start", "release at 0 h"),
        (1, {"start": D("6.4"), "end": D("12.4")}, "start", "step 1 ends at 6.5 h"),
    ],
)
def test_a_wrong_row_is_named(index, changes, key, words):
    fault = check_plan(PROBLEM, with_row(index, **changes))[0]
    assert fault.path == ("schedule", index, key)
    assert words in fault.cause


def test_missing_repeated_and_foreign_rows_are_all_listed():
    rows = PLAN.schedule
    plan = replace(BARE, schedule=(*rows[1:], rows[4], rows[4]._replace(step=9)))
    assert [str(fault) for fault in check_plan(PROBLEM, plan)] == [
        'job "Flange", step 3: is in the schedule more than once',
        'job "Wałek", step 1: is missing from the schedule',
        'job "Flange", step 9: the project has no such operation',
    ]


def test_a_long_operation_overlaps_each_one_inside_it_but_not_one_that_touches():
    spans = {"A": (0, 10), "B": (1, 2), "C": (3, 4), "D": (10, 11)}
    problem = Problem(
        (Machine("M", "S", D(1)),),
        tuple(Job(name, (Operation("S", D(e - s)),)) for name, (s, e) in spans.items()),
    )
    rows = tuple(Assignment(name, 1, "M", 1, D(s), D(e)) for name, (s, e) in spans.items())
    assert paths(Plan("feasible", schedule=rows), problem) == [
        ("schedule", 1, "start"),
        ("schedule", 2, "start"),
    ]


@pytest.mark.parametrize("part", ["machines", "running", "penalty", "total"])
def test_money_may_be_off_by_a_cent_and_no_more(part):
    def off_by(amount):
        cost = replace(PLAN.cost, **{part: getattr(PLAN.cost, part) + D(amount)})
        return paths(replace(PLAN, cost=cost))

    assert off_by("0.01") == off_by("-0.01") == []
    assert off_by("0.011") == off_by("-0.011") == [("cost", part)]


def test_a_unit_past_the_owned_ones_has_a_price():
    assert paths(with_row(4, PLAN, unit=2)) == [("cost", "machines"), ("cost", "total")]


def test_a_hard_deadline_may_be_met_exactly_but_not_missed():
    hard = replace(PROBLEM, late_penalty=None)
    assert paths(BARE, replace(hard, deadline=D("12.5"))) == []
    assert paths(BARE, replace(hard, deadline=D("12.49"))) == [("makespan",)]


def test_the_makespan_objective_has_no_deadline_and_an_exact_bound():
    cost = Cost(D("105000.5"), D("215.25"), D(0), D("105215.75"))
    plan = replace(PLAN, status="optimal", objective="makespan", cost=cost, lower_bound=D("12.5"))
    assert paths(plan) == paths(plan, replace(PROBLEM, late_penalty=None)) == []
    assert paths(replace(plan, lower_bound=D("12.49"))) == [("lower_bound",)]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"makespan": D("12.4")}, [("makespan",)]),
        ({"lower_bound": D(106066)}, [("lower_bound",)]),
        ({"status": "optimal"}, [("lower_bound",)]),
        ({"status": "optimal", "lower_bound": None}, [("lower_bound",)]),
        ({"status": "optimal", "lower_bound": D("106065.75")}, []),
        ({"status": "unknown"}, [("status",)]),
    ],
)
def test_claims(changes, expected):
    assert paths(replace(PLAN, **changes)) == expected
