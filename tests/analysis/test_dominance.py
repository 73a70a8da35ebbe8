import random
from decimal import Decimal

import pytest

from machsel.analysis.dominance import beaten_models
from machsel.model.validation import validate


def problem_of(machines, operations):
    document = {
        "machines": [{"station": "S", **machine} for machine in machines],
        "jobs": [{"name": "J", "operations": [{"station": "S", **op} for op in operations]}],
    }
    return validate(document).problem


def verdict(good=(), poor=(), operations=({"time": 1}, {"time": 2})):
    machines = [
        {"name": "Good", "cost": 10, "speed": 2, **dict(good)},
        {"name": "Poor", "cost": 20, **dict(poor)},
    ]
    return beaten_models(problem_of(machines, operations))


def test_work_of_no_length_cannot_stand_in_for_a_step_between_two_families():
    machines = [{"name": n, "station": "S", "cost": c} for n, c in (("Good", 10), ("Poor", 20))]
    steps = [{"station": "S", "time": 1, "times": {"Good": 0}, "family": "grey"}]
    shop = {"machines": machines, "jobs": [{"name": "J", "operations": steps}]}
    changing = shop | {"changeovers": [{"station": "S", "time": 9, "from": "black", "to": "white"}]}
    assert list(beaten_models(validate(shop).problem)) == ["Poor"]
    assert beaten_models(validate(changing).problem) == {}


@pytest.mark.parametrize(("available", "limited"), [(1, True), (2, False)])
def test_a_beaten_model_may_be_needed_while_the_better_one_can_run_out(available, limited):
    (name, beaten), *others = verdict({"available": available}).items()
    assert (name, beaten.by.name, beaten.limited, others) == ("Poor", "Good", limited, [])
    assert ("may still be needed" in beaten.sentences()[1]) == limited


@pytest.mark.parametrize(
    "change",
    [
        {"poor": {"owned": 1}},
        {"good": {"owned": 1}},
        {"good": {"enabled": False}},
        {"good": {"cost": 20, "speed": 1}},
        {"good": {"running_cost": 1}},
        {"good": {"running_cost": {"fixed": 1}}, "poor": {"running_cost": 99}},
        {"good": {"running_cost": {"rates": [[0, 1], [50, 3]]}}, "poor": {"running_cost": 2}},
        {"good": {"running_cost": {"rates": [[0, 3], [5, 0]]}}, "poor": {"running_cost": 2}},
        {"operations": [{"time": 1, "times": {"Good": None}}]},
        {"operations": [{"time": 1, "times": {"Poor": 0.4}}]},
        {"operations": [{"time": 1}, {"times": {"Poor": 9}}]},
    ],
)
def test_one_count_in_its_favour_saves_a_model(change):
    assert verdict(**change) == {}


def test_typed_times_count_and_not_the_nominal_speed():
    assert "Poor" in verdict({"speed": 0.5}, operations=[{"time": 1, "times": {"Good": 1}}])


def test_the_marks_agree_with_comparing_every_operation():
    chance, marked = random.Random(1), 0
    for _ in range(300):
        machines = [
            {"name": name, "cost": chance.randint(1, 3), "speed": chance.randint(1, 3)}
            for name in "ABC"
        ]
        typed = {n: chance.choice([None, 1, 3]) for n in chance.sample("ABC", chance.randint(0, 2))}
        problem = problem_of(machines, [{"time": 6, "times": typed}, {"time": 6}])
        (job,) = problem.jobs
        counts = {
            machine.name: [
                machine.cost,
                *(problem.duration(job, op, machine) or Decimal(99) for op in job.operations),
            ]
            for machine in problem.machines
        }
        expected = {
            name
            for name, ours in counts.items()
            for theirs in counts.values()
            if theirs != ours and all(a <= b for a, b in zip(theirs, ours, strict=True))
        }
        assert set(beaten_models(problem)) == expected
        marked += len(expected)
    assert marked > 100


def capacity_verdict(good, poor, setup=0):
    week = [{"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}]
    document = {
        "calendar": {"start": "2027-01-04", "shifts": week, "patterns": {"A": week, "B": week}},
        "investment": {"years": 5},
        "machines": [
            {"name": "Good", "station": "S", "cost": 10, "speed": 2, **good},
            {"name": "Poor", "station": "S", "cost": 20, **poor},
            {"name": "Other", "station": "T", "cost": 1, "owned": 1},
        ],
        "jobs": [
            {"name": at, "operations": [{"station": at, "time": 1, "setup": setup}]} for at in "ST"
        ],
    }
    return beaten_models(validate(document).problem)


@pytest.mark.parametrize(
    ("good", "poor", "beaten"),
    [
        ({}, {"also": {"T": 1}}, False),
        ({"also": {"T": 1}}, {"also": {"T": 2}}, False),
        ({"also": {"T": 2}}, {"also": {"T": 2}}, True),
        ({"efficiency": 49}, {}, False),
        ({"efficiency": 50}, {}, True),
        ({"delivery": 5}, {"delivery": 4}, False),
        ({"delivery": 4}, {"delivery": 5}, True),
        ({}, {"shifts": "A"}, False),
        ({"shift_options": {"B": 1}}, {"shift_options": {"A": 9}}, False),
        ({"shift_options": {"A": 10}}, {"shift_options": {"A": 9}}, False),
        ({"shift_options": {"A": 9, "B": 1}}, {"shift_options": {"A": 9}}, True),
        ({}, {"outside": True}, False),
        ({"outside": True}, {}, False),
        ({"outside": True, "lead_time": 2}, {"outside": True, "lead_time": 1}, False),
        ({"outside": True, "lead_time": 1}, {"outside": True, "lead_time": 1}, True),
        ({"yearly_cost": 3}, {}, False),
        ({}, {"resale": 11}, False),
        ({}, {"resale": 10}, True),
    ],
)
def test_every_way_of_having_capacity_counts(good, poor, beaten):
    assert list(capacity_verdict(good, poor)) == ["Poor"] * beaten


def test_speed_does_not_make_up_for_slow_set_ups():
    assert capacity_verdict({"efficiency": 90}, {}, setup=1) == {}


def test_a_rivals_units_can_run_out_at_its_other_stations():
    assert not capacity_verdict({}, {})["Poor"].limited
    assert capacity_verdict({"also": {"T": 1}}, {})["Poor"].limited
