"""No bound may pass the optimum that brute force finds."""

import dataclasses
from unittest import mock

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, impossible, makespan_bound
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.convert import Converter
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
    max_examples=30, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)


@pytest.mark.parametrize("cost_model", COST_MODELS)
@seeded
@given(data=st.data())
def test_cost_bounds_stay_under_the_optimum(cost_model, data):
    problem = data.draw(small_problems(cost_model))
    best = optimum(problem)
    converter = Converter(problem)
    _check(converter, best)
    # A large catalog stops the search for mixes early, and other bounds must stand in for it.
    steps, step = iter(range(data.draw(st.integers(0, 4)))), Mixes.step

    def tiring_step(mixes):
        if next(steps, None) is None:
            mixes.effort += 10**4
        else:
            step(mixes)

    with mock.patch.object(Mixes, "step", tiring_step):
        _check(converter, best)


@pytest.mark.parametrize("dates", DATES)
@settings(seeded, max_examples=20)
@given(data=st.data())
def test_cost_bounds_of_an_order_book_stay_under_the_optimum(dates, data):
    problem = data.draw(order_books(dates))
    _check(Converter(problem), optimum(problem))


@pytest.mark.parametrize("kind", CAPACITY)
@settings(seeded, max_examples=15)
@given(data=st.data())
def test_bounds_hold_with_every_way_to_get_capacity(kind, data):
    problem = data.draw(capacity_problems(kind, most_operations=3))
    _check(Converter(problem), optimum(problem))
    converter = Converter(problem, "makespan")
    assert converter.time(makespan_bound(converter.instance)) <= optimum(problem, "makespan")


@settings(seeded, max_examples=25)
@given(capacity_problems(most_operations=3), st.sampled_from([100, 400, 3_000]))
def test_prices_on_a_coarse_grid_stay_under_the_optimum(problem, work):
    with mock.patch("machsel.solver.bounds.prices._WORK", work):
        _check(Converter(problem), optimum(problem))


def _check(converter, best):
    relaxation, board = Relaxation(converter.instance), Board(converter.instance)
    quick = relaxation.quick()
    list(relaxation.refine(board))
    if best is not None:
        assert not board.infeasible
        assert impossible(converter) is None
        assert converter.money(quick) <= converter.money(board.bound) <= best
        instance, fleet = converter.instance, relaxation.fleet
        assert all(0 <= n <= most for n, most in zip(fleet, instance.whole_catalog, strict=True))
        for pool in instance.pools:
            assert sum(fleet[k] for k in pool) <= instance.models[pool[0]].units


@seeded
@given(problem=small_problems("deadline") | order_books("hard"), data=st.data())
def test_makespan_bound_stays_under_the_optimum_of_any_fleet(problem, data):
    converter = Converter(problem, "makespan")
    fleet = tuple(
        model.units - data.draw(st.integers(0, min(1, model.units)))
        for model in converter.instance.models
    )
    machines = tuple(
        dataclasses.replace(machine, available=count, owned=0)
        for machine, count in zip(problem.machines, fleet, strict=True)
    )
    best = optimum(dataclasses.replace(problem, machines=machines), "makespan")
    bound = makespan_bound(converter.instance, fleet)
    if best is None:
        assert bound > converter.instance.horizon
    else:
        assert converter.time(bound) <= best
