"""On shops too large for brute force, no bound may rule out a plan that is known to exist."""

from dataclasses import replace
from types import SimpleNamespace

from hypothesis import HealthCheck, given, settings

import machsel
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation
from machsel.solver.bounds.chains import Chains
from machsel.solver.bounds.choices import Choices
from machsel.solver.bounds.mixes import Option
from machsel.solver.bounds.shop import Shop
from machsel.solver.convert import Converter
from tests.solver.brute_force import busy_shops
from tests.solver.test_bounds import machine, refined, shop, step


@settings(max_examples=12, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(busy_shops())
def test_a_plan_that_meets_its_dates_to_the_tick_is_never_refuted(problem):
    check_planted(problem)


def check_planted(problem):
    converter = Converter(problem)
    plan = machsel.solve(problem, objective="makespan", iterations=300, threads=1)
    schedule = converter.schedule(plan.schedule, plan.shift_options)
    done = converter.instance.completions(schedule.end)
    for dates in done, 0 * done + done.max():
        instance = replace(converter.instance.dated(dates), limit=dates)
        board = Board(instance)
        list(Relaxation(instance).refine(board))
        assert not board.infeasible
        assert board.bound <= instance.cost(schedule)
        # The plan's own fleet alone, so that no other can pass in its place.
        chains, fleet = Chains(instance), schedule.fleet(len(instance.models))
        whole = Shop(instance, chains, instance.deadline)
        list(whole.screen())
        stations = {
            index: SimpleNamespace(
                workload=mixes.workload,
                passed=[Option(0, tuple(fleet[k] for k in instance.stations[index].models))],
                rest=None,
            )
            for index, mixes in whole.mixes.items()
        }
        choices = Choices(instance, chains, stations, instance.deadline)
        list(choices.search(0, 0, 5_000_000))
        assert choices.cheapest


def test_a_fleet_with_room_enough_is_refuted_if_no_order_of_its_work_fits():
    # Two saws have 18 hours for 18 hours of work, but no cuts add up to 9.
    jobs = [[step("Saw", hours)] for hours in (2, 2, 4, 4, 6)]
    assert refined(shop([machine("Saw A", 10, available=3)], jobs, 9))[0] == 30
