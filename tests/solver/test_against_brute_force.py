"""Every method, through `solve`, against the true optimum of small random problems."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from machsel.solver.settings import Settings
from machsel.solver.solve import solve
from tests.solver.brute_force import (
    CAPACITY,
    COST_MODELS,
    DATES,
    capacity_problems,
    optimum,
    order_books,
    small_problems,
)

seeded = settings(
    max_examples=15, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)


def assert_proven(problem, objective, threads):
    best = optimum(problem, objective)
    for method in ("auto", "exact"):
        # A proof ends the solve, so the limit is only reached by a failure.
        limits = Settings(method=method, objective=objective, threads=threads, time_limit=20)
        plan = solve(problem, limits)
        assert plan.status == ("infeasible" if best is None else "optimal"), method
        if best is not None:
            assert plan.value == plan.lower_bound == best, method


@pytest.mark.parametrize("cost_model", COST_MODELS)
@seeded
@given(data=st.data(), threads=st.sampled_from([1, 2]))
def test_auto_and_exact_prove_the_least_cost(cost_model, data, threads):
    assert_proven(data.draw(small_problems(cost_model)), "cost", threads)


@pytest.mark.parametrize("dates", DATES)
@settings(seeded, max_examples=10)
@given(data=st.data(), threads=st.sampled_from([1, 2]))
def test_auto_and_exact_prove_the_least_cost_of_an_order_book(dates, data, threads):
    assert_proven(data.draw(order_books(dates)), "cost", threads)


@pytest.mark.parametrize("kind", CAPACITY)
@settings(seeded, max_examples=8)
@given(data=st.data(), objective=st.sampled_from(["cost", "cost", "makespan"]))
def test_auto_and_exact_prove_the_best_way_to_get_capacity(kind, data, objective):
    assert_proven(data.draw(capacity_problems(kind, most_operations=3)), objective, 1)


@seeded
@given(small_problems("deadline") | order_books("hard"), st.sampled_from([1, 2]))
def test_auto_and_exact_prove_the_least_makespan(problem, threads):
    assert_proven(problem, "makespan", threads)


@settings(seeded, max_examples=25)
@given(small_problems(most_operations=5) | order_books())
def test_the_published_walks_claim_no_more_than_is_true(problem):
    best = optimum(problem)
    for method in ("climb", "hiker"):
        plan = solve(problem, Settings(method=method, iterations=500, threads=1))
        if best is None:
            assert not plan.found
        elif plan.found:
            assert plan.lower_bound <= best <= plan.value
            assert plan.status == "feasible" or plan.value == best
        else:
            assert plan.status == "unknown"
