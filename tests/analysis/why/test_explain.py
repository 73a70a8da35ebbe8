import threading
from dataclasses import replace
from decimal import Decimal as D

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import machsel
from machsel.model.curve import CostCurve
from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import priced, unit_loads
from machsel.model.problem import Job, Machine, Operation, Problem
from tests.solver.brute_force import optimum, small_problems


def rate(amount):
    return CostCurve(D(0), ((D(0), D(amount)),))


def job(name, *steps):
    return Job(name, tuple(Operation(station, D(time)) for station, time in steps))


def plan_of(*rows):
    rows = tuple(Assignment(*row[:4], D(row[4]), D(row[5])) for row in rows)
    return Plan("feasible", schedule=rows)


def why(problem, plan, **more):
    return machsel.why(problem, plan, **{"iterations": 20_000, "threads": 1, **more})


def shop(deadline, slow=None, **more):
    machines = (
        Machine("Fast", "Mill", D(100), D(2)),
        replace(Machine("Slow", "Mill", D(60)), **slow or {}),
        Machine("Oldest", "Mill", D(20), D("0.5")),
        Machine("Drill", "Drill", D(10), owned=1),
    )
    jobs = tuple(job(name, ("Mill", 8), ("Drill", 1)) for name in "AB")
    return Problem(machines, jobs, D(deadline), time_step=D(1), **more)


# Fast ends at 4 + 4 + 1 = 9, and Slow would at 8 + 8 + 1 = 17.
ON_FAST = plan_of(
    ("A", 1, "Fast", 1, 0, 4),
    ("A", 2, "Drill", 1, 4, 5),
    ("B", 1, "Fast", 1, 4, 8),
    ("B", 2, "Drill", 1, 8, 9),
)


def test_the_bottleneck_need_not_be_the_busiest():
    """The drill has 10 h of work and the mill 6 h, but each milled lot has 6 h still to go."""
    machines = tuple(Machine(name, name, D(1), owned=1) for name in ("Mill", "Drill", "X", "Y"))
    jobs = (
        *(job(name, ("Mill", 3), (name, 6)) for name in "XY"),
        *(job(name, ("Drill", 5)) for name in "AB"),
    )
    problem = Problem(machines, jobs, D(12))
    sentence = why(problem, machsel.solve(problem, iterations=500)).summary[-1]
    assert sentence.startswith("The bottleneck is Mill: ")
    assert "Drill is busier, but it also matters how late" in sentence


def test_a_needed_machine():
    found = why(shop(12), ON_FAST)
    (fast,) = found.purchases
    assert fast.sentences == (
        "It costs 100 and works 8 h, 89% of the time until the finish.",
        "Without it, step 1 of A would have no machine.",
        "With the cheaper Slow in its place, the best finish found is 17 h, 5 h late.",
        "That would save 40, but miss the deadline.",
        "Proven late: those machines cannot end before 17 h.",
    )
    assert found.better is None
    stations = [(s.station, s.idle, s.slack, s.bottleneck) for s in found.stations]
    assert stations == [("Mill", 1, 3, True), ("Drill", 7, 3, False)]


@pytest.mark.parametrize(
    ("problem", "outcome", "saving"),
    [
        (shop(17), "cheaper", 40),
        (shop(17, {"running_cost": rate(1)}), "cheaper", 24),
        (shop(17, {"running_cost": rate(3)}), "no_saving", -8),
        (shop(12, late_penalty=rate(2)), "cheaper", 30),
        (shop(12, late_penalty=rate(10)), "late", -10),
    ],
)
def test_savings_are_net(problem, outcome, saving):
    found = why(problem, ON_FAST)
    trial = found.purchases[0].cheaper
    assert (trial.outcome, trial.saving, trial.finish) == (outcome, saving, 17)
    assert (found.better is not None) == (outcome == "cheaper")
    if found.better:
        assert found.better.cost.total == 100 - saving
        assert found.summary[0] == f"A cheaper plan was found and checked: it saves {saving}."


def test_an_idle_owned_machine_is_free():
    trial = why(shop(17, {"owned": 1}), ON_FAST).purchases[0].without
    assert (trial.outcome, trial.saving) == ("cheaper", 100)


def test_a_bound_that_a_trial_undercuts_is_dropped():
    found = why(shop(17), replace(ON_FAST, lower_bound=D(100)))
    assert (found.better.lower_bound, found.better.status) == (0, "feasible")
    assert found.purchases[0].cheaper.proof is None


def test_stop_claims_only_what_the_bound_proves():
    stop = threading.Event()
    stop.set()
    for bound, proof in ((None, None), (D(60), None), (D(61), "lower_bound")):
        trial = why(shop(12), replace(ON_FAST, lower_bound=bound), stop=stop).purchases[0].cheaper
        assert (trial.outcome, trial.proof, trial.finish) == ("untried", proof, None)
    unbounded = why(shop(12), replace(ON_FAST, lower_bound=None), stop=stop)
    assert unbounded.summary[0].startswith("This needs a longer time")


def test_only_the_search_proves_a_clash_of_jobs():
    # Each station alone allows 1 + 4 = 5 hours, but on one mill every order ends at 6 or later.
    machines = (
        Machine("Mill", "Mill", D(5), available=2),
        Machine("Drill", "Drill", D(0), owned=1),
    )
    jobs = tuple(job(n, ("Mill", t), ("Drill", t)) for n, t in (("A", 1), ("B", 1), ("C", 2)))
    problem = Problem(machines, jobs, D(5), time_step=D(1))
    plan = plan_of(
        ("A", 1, "Mill", 1, 0, 1),
        ("A", 2, "Drill", 1, 1, 2),
        ("B", 1, "Mill", 1, 1, 2),
        ("B", 2, "Drill", 1, 2, 3),
        ("C", 1, "Mill", 2, 0, 2),
        ("C", 2, "Drill", 1, 3, 5),
    )
    trial = why(problem, plan).purchases[0].without
    assert (trial.finish, trial.finish_bound, trial.proof) == (6, 5, "search")
    hurried = why(problem, plan, iterations=50).purchases[0].without
    assert hurried.proof is None
    assert hurried.sentences[-1] == "Not proven: an on-time schedule was not found, but may exist."


def test_a_plan_that_does_not_fit_is_refused():
    with pytest.raises(machsel.InputError):
        why(shop(8), ON_FAST)


def with_fleet(problem, loads, purchase, trial):
    counts = {machine.name: machine.owned for machine in problem.machines}
    for load in loads:
        counts[load.machine.name] += not load.owned
    counts[purchase.machine] -= 1
    if trial.replacement:
        counts[trial.replacement] += 1
    machines = tuple(replace(m, available=counts[m.name]) for m in problem.machines)
    return replace(problem, machines=machines)


def finish_after_slip(plan, slipped, delay):
    in_job, on_unit = {}, {}
    for row in sorted(plan.schedule, key=lambda row: (row.start, row.end, row.step)):
        length, unit = row.end - row.start, (row.machine, row.unit)
        start = max(row.start, in_job.get(row.job, 0), on_unit.get(unit, 0) if length else 0)
        in_job[row.job] = start + length + (delay if row is slipped else 0)
        if length:
            on_unit[unit] = in_job[row.job]
    return max(in_job.values())


@settings(max_examples=80, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(small_problems(most_operations=5), st.sampled_from(["auto", "climb", "soonest"]))
def test_every_claim_holds_by_brute_force(problem, source):
    if source == "soonest":
        rows = machsel.solve(problem, objective="makespan", iterations=300, threads=1).schedule
        plan = Plan("feasible", schedule=rows, makespan=max(row.end for row in rows))
    else:
        plan = machsel.solve(problem, method=source, iterations=1000, threads=1)
    assume(plan.found and not machsel.check(problem, plan))
    loads, found = unit_loads(problem, plan), why(problem, plan)
    total = priced(problem, plan).cost.total
    if found.summary[0].startswith("Proven"):
        assert total == optimum(problem)
    for purchase in found.purchases:
        for trial in purchase.alternatives:
            changed = with_fleet(problem, loads, purchase, trial)
            soonest = optimum(changed, "makespan")
            assert (soonest is None) == (trial.outcome == "no_machine")
            if any(line.startswith("Proven late") for line in trial.sentences):
                assert soonest > problem.deadline
            if any("cannot give a cheaper" in line for line in trial.sentences):
                assert (optimum(changed) or total) >= total
            if trial.finish is not None:
                assert (trial.finish_bound or 0) <= soonest <= trial.finish
            if trial.plan:
                assert machsel.check(problem, trial.plan) == []
                assert trial.plan.lower_bound <= optimum(problem)
                assert optimum(changed) <= trial.plan.cost.total == total - trial.saving < total
    due, step = max(problem.deadline, plan.makespan), problem.time_step
    for station in found.stations:
        names = {machine.name for machine in problem.stations[station.station]}
        rows = [row for row in plan.schedule if row.machine in names]
        assert max(finish_after_slip(plan, row, station.slack) for row in rows) <= due
        assert max(finish_after_slip(plan, row, station.slack + step) for row in rows) > due
        assert station.finish_bound <= plan.makespan
