"""What `solve` promises, whatever the method."""

import threading
from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest

import machsel
from machsel.model.problem import Job, Machine, Operation, Problem
from machsel.resources import examples
from machsel.solver import outcome
from machsel.solver.settings import Settings
from machsel.solver.solve import solve

METHODS = ("auto", "climb", "hiker", "exact")
EXAMPLES = {example.key: machsel.load(example.path) for example in examples()}


def saws(jobs, deadline, **machine):
    saw = Machine("Saw", "Sawing", **{"cost": Decimal(10), **machine})
    cut = Operation("Sawing", Decimal(5))
    return Problem((saw,), tuple(Job(f"J{j}", (cut,)) for j in range(jobs)), Decimal(deadline))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("example", ["example", "joinery"])
def test_a_seed_and_an_iteration_limit_repeat(example, method):
    settings = Settings(method=method, iterations=6_000, threads=1, seed=7)
    first, second = (solve(EXAMPLES[example], settings) for _ in range(2))
    assert first == second
    assert first.iterations == second.iterations


@pytest.mark.parametrize("method", METHODS)
def test_a_million_units_on_offer_cost_only_those_needed(method):
    plan = solve(saws(12, 15, available=1_000_000), Settings(method=method, iterations=20_000))
    assert plan.cost.total == 40


@pytest.mark.parametrize("method", METHODS)
def test_the_largest_times_and_prices_stay_exact(method):
    cut = Operation("Sawing", Decimal(10**14 + 1))
    problem = replace(
        saws(0, 2 * 10**14 + 2, available=4, cost=Decimal("999999999999999.99")),
        jobs=tuple(Job(f"J{j}", (cut,)) for j in range(4)),
        time_step=Decimal(1),
    )
    plan = solve(problem, Settings(method=method, iterations=5_000, threads=1))
    assert (plan.cost.total, plan.makespan) == (Decimal("1999999999999999.98"), 2 * 10**14 + 2)


@pytest.mark.parametrize("method", METHODS)
def test_no_work_costs_nothing(method):
    plan = solve(saws(0, 1), Settings(method=method))
    assert (plan.status, plan.cost.total, plan.schedule) == ("optimal", 0, ())


def test_stop_keeps_the_plan_that_progress_showed():
    stop, seen = threading.Event(), []

    def listen(progress):
        if progress.plan:
            seen.append(progress.plan)
            stop.set()

    plan = solve(EXAMPLES["sheetmetal"], Settings(method="hiker", time_limit=20), listen, stop)
    assert plan.lower_bound <= plan.value <= seen[0].value


def test_a_plan_that_fails_its_check_is_never_given_out(monkeypatch):
    rows = outcome.Converter.rows
    monkeypatch.setattr(outcome.Converter, "rows", lambda *args: rows(*args)[1:])
    with pytest.raises(outcome.SolverError, match="failed its check"):
        solve(saws(3, 15))


def test_auto_beats_the_published_walks_on_the_first_example():
    costs = {
        method: solve(EXAMPLES["example"], Settings(method=method, iterations=100_000, threads=1))
        for method in ("auto", "climb", "hiker")
    }
    assert costs["auto"].value < costs["hiker"].value <= costs["climb"].value


def test_a_shop_of_many_units_and_models_comes_near_its_bound():
    random = Random(1)
    machines = tuple(
        Machine(f"{s}{k}", s, Decimal(1000 + 700 * k), 1 + Decimal(k) / 2, available=10)
        for s in "ABC"
        for k in range(20)
    )
    steps = [Operation(random.choice("ABC"), Decimal(random.randint(1, 99))) for _ in range(1500)]
    jobs = tuple(Job(f"J{j}", tuple(steps[j::500])) for j in range(500))
    plan = solve(Problem(machines, jobs, Decimal(500)), Settings(iterations=3_000, threads=1))
    assert plan.value < plan.lower_bound * Decimal("1.25")
