"""Replays on calendars, held against a count minute by minute."""

import math
import random
from dataclasses import replace
from datetime import datetime
from decimal import Decimal as D

import numpy as np
import pytest

import machsel
from machsel.analysis.graph import critical_path, retimed
from machsel.analysis.risk import safer
from machsel.model.calendar import Shift, ShopCalendar
from machsel.model.changeovers import Changeover
from machsel.model.curve import CostCurve
from machsel.model.investment import Investment
from machsel.model.plan import Assignment, Plan, ShiftChoice
from machsel.model.problem import Job, Machine, Operation, Problem

DAY = 1440
# Minutes of each day. Minute 0 is a midnight.
OPEN = {"": (360, 420), "Long": (300, 480), "Late": (400, 530)}
SHIFTS = {name: (Shift(tuple(range(7)), a * 60, b * 60),) for name, (a, b) in OPEN.items()}
CALENDAR = ShopCalendar(
    datetime(2027, 1, 4), SHIFTS[""], (), "min", {name: SHIFTS[name] for name in ("Long", "Late")}
)
MACHINES = (
    Machine("Lathe", "Turn", D(1), available=2, shift_options={"Long": D(1)}, also={"Mill": D(1)}),
    Machine("Mill", "Mill", D(1), available=2, owned=1, shifts="Late", delivery=D(1900)),
    Machine("Plater", "Turn", D(1), outside=True, lead_time=D(20), shifts="Long"),
)
UNITS = {
    ("Lathe", 1): "",
    ("Lathe", 2): "Long",
    ("Mill", 1): "Late",
    ("Mill", 2): "Late",
    ("Plater", 1): "Long",
}
OPTIONS = (ShiftChoice("Lathe", 2, "Long"),)
CHANGEOVER = 25
# For each pattern, the start of every open minute.
MINUTES = {
    name: np.array([minute for minute in range(90 * DAY) if a <= minute % DAY < b])
    for name, (a, b) in OPEN.items()
}


def worked(pattern, moment):
    minutes = MINUTES[pattern]
    begun = np.searchsorted(minutes, moment)
    return begun - np.where(begun > 0, np.maximum(0, minutes[begun - 1] + 1 - moment), 0)


def later(pattern, moment, work):
    total = worked(pattern, moment) + work
    whole = np.ceil(total).astype(int) - 1
    return np.where(work > 0, MINUTES[pattern][whole] + total - whole, moment)


def draw_shop(seed):
    """The jobs, and each step's unit in an order that every unit keeps."""
    dice, jobs, steps = random.Random(seed), [], []
    for name in "abcd":
        operations = tuple(
            Operation(
                dice.choice(["Turn", "Mill"]),
                D(dice.choice([0, 15, 30, 60, 95])),
                wait=D(dice.choice([0, 0, 40])),
                family=dice.choice(["", "red"]),
            )
            for _ in range(2)
        )
        parts = ("a", "c") if name == "d" else ()
        jobs.append(Job(name, operations, release=D(dice.choice([0, 390, 900])), after=parts))
        for step, operation in enumerate(operations):
            barred = "Mill" if operation.station == "Turn" else "Plater"
            steps.append((jobs[-1], step, dice.choice([u for u in UNITS if u[0] != barred])))
    steps.sort(key=lambda each: (each[0].name == "d", each[1]))
    changeovers = tuple(Changeover(at, D(CHANGEOVER)) for at in ("Turn", "Mill"))
    fields = {"time_unit": "min", "time_step": D(1), "changeovers": changeovers}
    return Problem(MACHINES, tuple(jobs), calendar=CALENDAR, **fields), steps


def play(steps, luck):
    """Each step's start and end, and each job's completion. `luck` gives a station's factors."""
    done, free, family, times = {}, {}, {}, []
    for job, step, unit in steps:
        operation, pattern = job.operations[step], UNITS[unit]
        length = int(operation.time) + 20 * (unit[0] == "Plater")
        start = np.maximum(int(job.release), 1900 * (unit == ("Mill", 2)))
        for before in [job.name] if step else job.after:
            start = np.maximum(start, done[before])
        queues = length and unit[0] != "Plater"
        if queues:
            change = CHANGEOVER * (family.get(unit, "") != operation.family)
            start = np.maximum(start, later(pattern, free.get(unit, 0), change))
        end = later(pattern, start, length * luck(operation.station))
        if queues:
            free[unit], family[unit] = end, operation.family
        done[job.name] = later("", end, int(operation.wait))
        times.append((start, end))
    return times, done


def plan_of(steps):
    times, done = play(steps, lambda _: 1)
    rows = tuple(
        Assignment(job.name, step + 1, *unit, D(int(start)), D(int(end)))
        for (job, step, unit), (start, end) in zip(steps, times, strict=True)
    )
    return Plan("feasible", schedule=rows, shift_options=OPTIONS), done


def with_dues(problem, dues):
    fee = CostCurve(D(1))
    jobs = (replace(job, due=D(int(dues[job.name])), late_penalty=fee) for job in problem.jobs)
    return replace(problem, jobs=tuple(jobs))


@pytest.mark.parametrize("seed", range(16))
def test_no_variation_gives_the_plans_own_times(seed):
    problem, steps = draw_shop(seed)
    plan, done = plan_of(steps)
    makespan = int(max(done.values()))
    risk = machsel.assess_risk(replace(problem, deadline=D(makespan)), plan, replays=100)
    assert (risk.chance, set(risk.quantiles.values())) == (1, {makespan})
    assert critical_path(problem, plan.schedule, "makespan", OPTIONS).length == makespan
    assert [r.end for r in retimed(problem, plan.schedule, OPTIONS)] == [
        r.end for r in plan.schedule
    ]
    # One order is due a minute too soon, be that in working time or not.
    name = max(done, key=done.get)
    risk = machsel.assess_risk(with_dues(problem, done | {name: makespan - 1}), plan, replays=100)
    lateness = int(worked("", makespan) - worked("", makespan - 1))
    assert (risk.chance, risk.often_late) == (0, ((name, 1),))
    assert {risk.planned, *risk.quantiles.values()} == {lateness}
    assert risk.histogram[0].end > 0


@pytest.mark.parametrize("seed", range(8))
def test_replays_agree_with_counting_minutes(seed):
    problem, steps = draw_shop(seed)
    plan, planned = plan_of(steps)
    # Starting as the shift opens is no pause, and must not hold an operation back.
    plan = replace(plan, schedule=retimed(problem, plan.schedule, OPTIONS)) if seed % 2 else plan
    dues = {name: time + 7 * (seed % 3) for name, time in planned.items()}
    count, dice, shapes = 20_000, np.random.default_rng(seed), {"Turn": 4, "Mill": 25}
    _, done = play(steps, lambda at: dice.gamma(shapes[at], 1 / shapes[at], count))
    late = {name: done[name] > dues[name] for name in done}
    worst = np.max([worked("", done[name]) - worked("", dues[name]) for name in done], axis=0)
    risk = machsel.assess_risk(
        with_dues(problem, dues), plan, vary=50, stations={"Mill": 20}, replays=count
    )
    error = 4 * math.sqrt(0.5 / count)
    assert risk.chance == pytest.approx(1 - np.any(list(late.values()), axis=0).mean(), abs=error)
    for name, missed in late.items():
        assert dict(risk.often_late).get(name, 0) == pytest.approx(missed.mean(), abs=error)
    for percent, time in risk.quantiles.items():
        assert (worst <= int(time) - 1).mean() - error < percent / 100
        assert (worst <= int(time)).mean() + error > percent / 100
    assert {each.station for each in risk.critical} <= {"Turn", "Mill"}


def test_a_lot_that_comes_early_waits_for_the_delivery():
    machines = (Machine("Saw", "Saw", D(1)), Machine("Mill", "Mill", D(1), delivery=D(9)))
    job = Job("a", (Operation("Saw", D(10)), Operation("Mill", D(5))))
    rows = Assignment("a", 1, "Saw", 1, D(0), D(10)), Assignment("a", 2, "Mill", 1, D(10), D(15))
    plan = Plan("feasible", schedule=rows)
    risk = machsel.assess_risk(Problem(machines, (job,), D(15)), plan, stations={"Saw": 100})
    assert risk.quantiles[50] == 14


def offer_for(problem):
    limits = {"iterations": 1500, "threads": 1}
    plan = machsel.solve(problem, **limits)
    assert plan.cost.total == 0
    offer = machsel.assess_risk(problem, plan, vary=10, confidence=95, **limits).offer
    assert machsel.check(problem, offer.plan) == []
    return offer


@pytest.mark.parametrize(
    ("wage", "cost", "adds"), [(30, 60, "Long on Lathe"), (70, 100, "work sent to Turners")]
)
def test_the_safer_plan_may_take_a_shift_or_a_supplier(wage, cost, adds):
    machines = (
        Machine("Lathe", "Turn", D(500), available=2, owned=1, shift_options={"Long": D(wage)}),
        Machine("Turners", "Turn", D(100), outside=True),
    )
    jobs = tuple(Job(name, (Operation("Turn", D(30)),)) for name in "ab")
    terms = {"calendar": CALENDAR, "investment": Investment(years=2)}
    offer = offer_for(Problem(machines, jobs, D(600), time_unit="min", time_step=D(1), **terms))
    assert (offer.met, offer.plan.cost.total) == (True, cost)
    assert f"costs {cost} (present value)" in offer.sentences[0]
    assert f"It adds {adds}." in offer.sentences


def test_a_plainly_unfinished_plan_is_not_offered(monkeypatch):
    """A search that is cut short gives each job a machine of its own, where two would do."""
    machines = (Machine("Lathe", "Turn", D(100), available=8, owned=1),)
    jobs = tuple(Job(name, (Operation("Turn", D(10)),)) for name in "abcdefgh")

    def cut_short(problem, *_, **__):
        rows = (Assignment(j.name, 1, "Lathe", k, D(0), D(10)) for k, j in enumerate(jobs, 1))
        return Plan("feasible", schedule=retimed(problem, tuple(rows)), lower_bound=D(100))

    monkeypatch.setattr(safer, "solve", cut_short)
    assert offer_for(Problem(machines, jobs, D(80))).plan.cost.total == 100
    monkeypatch.setattr(safer, "strengthen", lambda *_: None)
    offer = offer_for(Problem(machines, jobs, D(80)))
    assert (offer.met, offer.needs_time, offer.plan.cost.total) == (False, True, 0)
    assert offer.sentences[0].startswith("The search needs more time")
