"""What happens after the cost, and to a very large shop, against values worked out on paper."""

from decimal import Decimal
from random import Random

import pytest

import machsel
from machsel.model.validation import validate
from machsel.solver.auto import opening


def shop(jobs, machines, **terms):
    rows = [
        {"name": f"J{n}", "operations": [{"station": s, "time": t} for s, t in steps]}
        for n, steps in enumerate(jobs)
    ]
    return {"time_step": 1, "machines": machines, "jobs": rows, **terms}


def machine(station, **more):
    return {"name": station, "station": station, "cost": 10, **more}


def solved(document, **limits):
    return machsel.solve(validate(document).problem, threads=1, **{"iterations": 30_000} | limits)


def waiting(plan):
    pairs = zip(plan.schedule, plan.schedule[1:], strict=False)
    return sum(b.start - a.end for a, b in pairs if a.job == b.job)


@pytest.mark.parametrize("seed", range(5))
def test_a_loose_deadline_still_gets_the_soonest_finish(seed):
    """Johnson's rule gives the least makespan of a line of two machines."""
    draw = Random(seed)
    times = [(draw.randint(1, 30), draw.randint(1, 30)) for _ in range(9)]
    order = sorted(t for t in times if t[0] < t[1])
    order += sorted((t for t in times if t[0] >= t[1]), key=lambda t: -t[1])
    first = second = 0
    for a, b in order:
        first += a
        second = max(first, second) + b
    jobs = [[("A", a), ("B", b)] for a, b in times]
    plan = solved(shop(jobs, [machine("A", available=2), machine("B")], deadline=1000))
    assert (plan.status, plan.value, plan.makespan) == ("optimal", 20, second)


def test_of_two_orders_that_end_together_the_one_with_less_waiting_is_given():
    # Every order of A's work ends at 100 with the long job. Only one lets no lot lie before B.
    jobs = [[("A", 1), ("B", 9)], [("A", 9), ("B", 5)], [("A", 5), ("B", 2)], [("C", 100)]]
    plan = solved(shop(jobs[::-1], [machine(name) for name in "ABC"], deadline=100))
    assert (plan.makespan, waiting(plan)) == (100, 0)


def test_slack_is_not_bought_with_running_costs():
    machines = [
        machine("A", owned=1, running_cost=1),
        {"name": "Fast", "station": "A", "cost": 0, "owned": 1, "speed": 2, "running_cost": 5},
    ]
    plan = solved(shop([[("A", 10)]] * 3, machines, deadline=40))
    assert (plan.value, plan.makespan) == (30, 30)


def test_with_due_dates_the_worst_slack_counts_and_not_the_last_finish():
    document = shop([[("A", 4), ("B", 10)], [("A", 5)]], [machine("A"), machine("B")])
    document["jobs"][0]["due"], document["jobs"][1]["due"] = 100, 10
    ends = {row.job: row.end for row in solved(document).schedule}
    assert ends == {"J0": 19, "J1": 5}


def test_a_long_order_book_keeps_every_station_busy_from_the_start(monkeypatch):
    """Three units hold A's work in 98% of the time, and B's too. C has half as much."""
    monkeypatch.setattr(opening, "VERY_LARGE", 1000)
    draw = Random(1)
    times = [draw.randint(1, 19) for _ in range(1500)]
    jobs = [[(name, time) for name in "ABC"[: 2 + n % 2]] for n, time in enumerate(times)]
    work = sum(times)
    machines = [machine(name, available=9) for name in "ABC"]
    plan = solved(
        shop(jobs, machines, deadline=Decimal(work) / 3 // Decimal("0.98")), iterations=100
    )
    assert (plan.status, plan.value) == ("optimal", 80)
