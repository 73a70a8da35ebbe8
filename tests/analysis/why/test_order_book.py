from dataclasses import replace
from decimal import Decimal as D
from decimal import localcontext

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import machsel
from machsel.files.packing import pack, unpack
from machsel.files.saved_results import kind_of, reworded
from machsel.model.exact import EXACT
from machsel.model.pricing import unit_loads
from tests.analysis.why.test_explain import ON_FAST, rate, shop, why, with_fleet
from tests.solver.brute_force import optimum, order_books


def book(fee_a=None, fee_b=None):
    """On Fast, A and B are complete at 5 and 9; on Slow they would be at 9 and 17."""
    problem = shop(1)
    a, b = problem.jobs
    jobs = (replace(a, due=D(7), late_penalty=fee_a), replace(b, due=D(12), late_penalty=fee_b))
    return replace(problem, jobs=jobs, deadline=None)


def test_the_late_orders_are_named():
    found = why(book(), ON_FAST)
    trial = found.purchases[0].cheaper
    assert (trial.finish, trial.lateness, trial.late_orders) == (17, 5, ("B", "A"))
    assert trial.sentences == (
        "With the cheaper Slow in its place, the best schedule found has 2 orders late, "
        "by up to 5 h: B, A.",
        "That would save 40, but miss a date that must be kept.",
        "Proven late: on those machines some order is late by at least 5 h.",
    )
    mill, drill = found.stations
    assert (mill.slack, mill.idle, mill.finish_bound, drill.slack) == (2, 1, 9, 2)
    assert mill.lateness_bound == -2


@pytest.mark.parametrize(
    ("fees", "outcome", "saving", "proof"),
    [
        ((rate(2), rate(1)), "cheaper", 40 - 4 - 5, None),
        # B goes first, though A is then 10 h late.
        ((rate(1), rate(50)), "cheaper", 40 - 10, None),
        ((rate(30), rate(50)), "no_saving", 40 - 300, None),
        ((rate(1), None), "cheaper", 40 - 10, None),
        ((None, rate(1)), "late", 40 - 5, "workload"),
    ],
)
def test_with_fees_a_trial_is_judged_by_its_full_cost(fees, outcome, saving, proof):
    trial = why(book(*fees), ON_FAST).purchases[0].cheaper
    assert (trial.outcome, trial.saving, trial.proof) == (outcome, saving, proof)


def test_results_are_saved_whole_and_worded_alike():
    problem = book(rate(30), rate(50))
    risk = machsel.assess_risk(problem, ON_FAST, vary=50, replays=100)
    assert risk.often_late
    for key, result in (("why", why(problem, ON_FAST)), ("risk", risk)):
        back = unpack(kind_of(key), pack(result))
        assert reworded(key, problem, ON_FAST, back) == result


def after_slip(problem, plan, slipped, delay):
    """Each job's completion. Rows are pushed later until nothing moves."""
    rows = sorted(plan.schedule, key=lambda row: row.start)
    ends, steps = {}, {job.name: job.operations for job in problem.jobs}

    def ready(name, step):
        return ends.get((name, step), 0) + problem.wait(steps[name][step - 1])

    for _ in rows:
        units = {}
        for row in rows:
            job, own = problem.job_by_name[row.job], steps[row.job][row.step - 1]
            starts = [row.start, *(ready(part, len(steps[part])) for part in job.after)]
            starts += [ready(row.job, row.step - 1)] if row.step > 1 else []
            if length := row.end - row.start:
                free, family = units.get((row.machine, row.unit), (0, ""))
                starts.append(free + problem.changeover(own.station, family, own.family))
            end = ends[row.job, row.step] = max(starts) + length + (delay if row is slipped else 0)
            if length:
                units[row.machine, row.unit] = end, own.family
    return {name: ready(name, len(own)) for name, own in steps.items()}


def worst(problem, done):
    dates = ((job.name, problem.date_of(job)) for job in problem.jobs)
    return max(done[name] - date for name, date in dates if date is not None)


def holds(problem, plan, row, delay):
    done = after_slip(problem, plan, row, delay)
    hard = ((job.name, problem.hard_date_of(job)) for job in problem.jobs)
    planned = worst(problem, after_slip(problem, plan, None, 0))
    return worst(problem, done) <= max(0, planned) and all(
        date is None or done[name] <= date for name, date in hard
    )


def cannot_beat(problem, lateness):
    with localcontext(EXACT):
        less = lateness - D("1e-12")
        dates = [(job, problem.date_of(job)) for job in problem.jobs]
        jobs = tuple(replace(job, due=None if at is None else at + less) for job, at in dates)
    return optimum(replace(problem, jobs=jobs, deadline=None)) is None


@settings(max_examples=40, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(order_books(most_operations=4), st.sampled_from(["auto", "climb", "soonest"]))
def test_every_claim_holds_by_brute_force(problem, source):
    limits = {"iterations": 500, "threads": 1}
    if source == "soonest":
        rows = machsel.solve(problem, objective="makespan", **limits).schedule
        plan = machsel.Plan("feasible", schedule=rows)
    else:
        plan = machsel.solve(problem, method=source, **limits)
    assume(plan.found and not machsel.check(problem, plan))
    loads, found = unit_loads(problem, plan), why(problem, plan, iterations=10_000)
    if found.summary[0].startswith("Proven") and plan.cost:
        assert plan.cost.total == optimum(problem)
    for purchase in found.purchases:
        for trial in purchase.alternatives:
            changed = with_fleet(problem, loads, purchase, trial)
            if not problem.has_due_dates:
                changed = replace(changed, late_penalty=None)
            if trial.proof:
                assert optimum(changed) is None
            if trial.lateness_bound is not None:
                assert trial.lateness_bound <= trial.lateness
                assert cannot_beat(changed, trial.lateness_bound)
            if trial.plan:
                assert machsel.check(problem, trial.plan) == []
                assert trial.plan.lower_bound <= optimum(problem) <= trial.plan.cost.total
    with localcontext(EXACT):
        for station in found.stations:
            names = {machine.name for machine in problem.stations[station.station]}
            rows = [row for row in plan.schedule if row.machine in names]
            slack = D("1e20") if station.slack is None else station.slack
            assert all(holds(problem, plan, row, slack) for row in rows)
            more = all(holds(problem, plan, row, slack + problem.time_step) for row in rows)
            assert more == (station.slack is None)
        planned = worst(problem, after_slip(problem, plan, None, 0))
    assert all(s.lateness_bound is None or s.lateness_bound <= planned for s in found.stations)
    # With no variation, a replay is the plan.
    risk = machsel.assess_risk(problem, plan, replays=100, threads=1)
    assert risk.chance == (planned <= 0)
    assert 0 <= risk.quantiles[50] - risk.planned < problem.time_step
