"""The search over fleets, with too few iterations for CP-SAT to come to its aid."""

from dataclasses import replace
from decimal import Decimal
from random import Random
from types import SimpleNamespace

import pytest

import machsel
from machsel.model.calendar import Shift
from machsel.solver.auto.mixes import StationMixes, station_mixes
from machsel.solver.auto.patterns import rival_patterns
from machsel.solver.auto.siege import Siege
from machsel.solver.auto.trials import Trials
from machsel.solver.auto.turns import Way, take_turn
from machsel.solver.board import Board
from machsel.solver.crew import hire
from machsel.solver.settings import Settings
from machsel.solver.solve import solve
from tests.solver.test_bounds import machine, shop, step
from tests.solver.test_capacity_bounds import CALENDAR, SAW, cuts


def saw_with(days, count, deadline, release=0):
    """It may also work round the clock on those days, which is less in a week than two shifts."""
    patterns = {**CALENDAR.patterns, "Odd": (Shift(days, 6 * 3600, 30 * 3600),)}
    saw = replace(SAW, available=1, shift_options={"Two": Decimal(30), "Odd": Decimal(50)})
    calendar = replace(CALENDAR, patterns=patterns)
    return shop([saw], cuts(count, 1), deadline, release, calendar=calendar)


def test_the_least_makespan_may_need_a_pattern_that_is_open_for_less():
    # Two shifts end 40 hours of work on Wednesday, at 56.
    settings = Settings(objective="makespan", iterations=20_000, threads=1)
    assert solve(saw_with((0, 1), 40, 104).problem, settings).makespan == 40


def test_so_may_the_only_plan():
    # From Friday morning to Monday afternoon, two shifts have 24 hours and the weekend 48.
    plan = solve(saw_with((5, 6), 40, 176, 96).problem, Settings(iterations=20_000, threads=1))
    assert plan.cost.total == 50


def test_a_pattern_that_another_contains_is_no_rival():
    assert not rival_patterns(shop([SAW], cuts(5), 104, calendar=CALENDAR).instance)


def test_a_trim_leaves_out_or_cheapens_one_item():
    saws = [machine("Saw a", 10, available=2), machine("Saw b", 25, speed=2, available=2)]
    station = StationMixes(shop(saws, cuts(10, 2), 10).instance, 0)
    trims = {mix.counts for mix in station.trims(station.mix((1, 1)))}
    # One slow saw alone cannot do 20 hours of work in 10.
    assert trims == {(0, 1), (2, 0)}


def test_many_small_machines_are_a_neighbour_of_one_large():
    saws = [machine(f"Saw {k}", 10 + k, available=5) for k in range(5)]
    saws.append(machine("Saw large", 90, speed=4))
    station = StationMixes(shop(saws, cuts(10), 10).instance, 0)
    neighbours = station.neighbours(station.mix((0, 0, 0, 0, 0, 1)))
    assert (4, 0, 0, 0, 0, 0) in {mix.counts for mix in neighbours}


@pytest.mark.parametrize("seed", range(3))
def test_why_finds_nothing_to_drop(seed):
    random = Random(seed)
    machines = [
        machine(f"{station} {k}", random.randint(8, 12) * (2 + k), 1 + Decimal(k) / 2, available=3)
        for station in "ABCDE"
        for k in range(3)
    ]
    routes = [
        [step(station, random.randint(5, 60)) for station in random.sample("ABCDE", 5)]
        for _ in range(14)
    ]
    problem = shop(machines, routes, 260).problem
    plan = machsel.solve(problem, iterations=100_000, threads=1)
    reasons = machsel.why(problem, plan, iterations=20_000, threads=1).purchases
    outcomes = {other.outcome for reason in reasons for other in reason.alternatives}
    assert "late" in outcomes
    assert not outcomes & {"cheaper", "untried"}


def test_a_tilt_feeds_a_station_that_would_starve():
    random = Random(1)
    routes = [[step("A", random.randint(20, 40)), step("B", 2)] for _ in range(150)]
    routes += [[step("A", 2), step("B", random.randint(20, 40))] for _ in range(150)]
    instance = shop([machine("A 1", 1), machine("B 1", 1)], routes, 1).instance
    (scheduler,) = hire(Board(instance), 1, 1)
    # With the jobs in their order, B has next to nothing to do until A is nearly done.
    scheduler.fill((1, 1), instance.job_of, instance.station_of, 0 * instance.job_of, 0)
    scheduler.aim(0)
    busiest = max(scheduler.schedule().loads.values())
    assert scheduler.makespan > 1.8 * busiest
    scheduler.tilt(10)
    assert scheduler.makespan < 1.02 * busiest


def test_a_way_with_nothing_to_try_leaves_the_others_their_proportions():
    board = Board(shop([SAW], cuts(1), 10).instance, iterations=1000)

    def trial():
        board.count(1)
        return SimpleNamespace(schedule=None)

    ways = idle, often, seldom = Way(lambda: None, 5), Way(trial, 0.9), Way(trial, 0.1)
    turns = [take_turn(board, list(ways))[0] for _ in range(1000)]
    assert turns.count(idle) == 0
    assert turns.count(often) == pytest.approx(900, abs=3)
    assert turns.count(seldom) == pytest.approx(100, abs=3)


def test_a_siege_finds_the_tight_schedule_for_the_bounds_fleet():
    # Only Johnson's order ends at 20: the shortest first step, then all the work of B.
    routes = [[step("A", a), step("B", b)] for a, b in [(6, 5), (7, 3), (1, 6), (2, 5)]]
    machines = [machine("A 1", 1000), machine("B 1", 1000), machine("B 2", 1005, speed=2)]
    instance = shop(machines, routes, 20).instance
    board = Board(instance, iterations=100_000)
    (scheduler,) = hire(board, 1, 1)
    trials = Trials(scheduler, station_mixes(instance))
    siege, cheapest = Siege(board, lambda: (1, 1, 0)), instance.fleet_price((1, 1, 0))
    trials.start_afresh(trials.mixes_of((1, 0, 1)))
    trials.exhaust()
    assert siege.breed(scheduler, trials) is None, "the bound is still far below"
    board.raise_bound(cheapest)
    assert not board.proven
    siege.breed(scheduler, trials)
    assert (board.value, board.best.makespan) == (cheapest, 20)
