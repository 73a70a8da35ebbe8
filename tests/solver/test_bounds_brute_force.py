"""No bound may pass the optimum that brute force finds."""

import dataclasses

import pytest
from tests.solver.brute_force import COST_MODELS, optimum, small_problems
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, impossible, makespan_bound
from machsel.solver.convert import Converter

seeded = settings(
    max_examples=50, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck)
)


@pytest.mark.parametrize("cost_model", COST_MODELS)
@seeded
@given(data=st.data())
def test_cost_bounds_stay_under_the_optimum(cost_model, data):
    problem = data.draw(small_problems(cost_model))
    best = optimum(problem)
    converter = Converter(problem)
    relaxation, board = Relaxation(converter.instance), Board(converter.instance)
    quick = relaxation.quick()
    list(relaxation.refine(board))
    if best is not None:
        assert not board.infeasible
        assert impossible(converter) is None
        assert converter.money(quick) <= converter.money(board.bound) <= best
        for model, count in zip(converter.instance.models, relaxation.fleet, strict=True):
            assert model.owned <= count <= model.units


@seeded
@given(problem=small_problems("deadline"), data=st.data())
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
