"""Bounds on cases worked out on paper: each needs one of the arguments to reach its value."""

from decimal import Decimal

import pytest

from machsel.model.curve import CostCurve
from machsel.model.problem import Job, Machine, Operation, Problem
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, impossible, makespan_bound
from machsel.solver.convert import Converter


def machine(name, cost, speed=1, available=1, **more):
    return Machine(name, name.split()[0], Decimal(cost), Decimal(speed), available, **more)


def step(station, time, **times):
    own = {f"{station} {k}": None if t is None else Decimal(t) for k, t in times.items()}
    return Operation(station, Decimal(time), times=own)


def rate(per_hour):
    return CostCurve(Decimal(0), ((Decimal(0), Decimal(per_hour)),))


def shop(machines, routes, deadline, release=0, **more):
    jobs = tuple(
        Job(f"Job {index + 1}", tuple(route), release=Decimal(release))
        for index, route in enumerate(routes)
    )
    return Converter(
        Problem(tuple(machines), jobs, Decimal(deadline), time_step=Decimal(1), **more)
    )


def refined(converter):
    relaxation, board = Relaxation(converter.instance), Board(converter.instance)
    list(relaxation.refine(board))
    return None if board.infeasible else (converter.money(board.bound), relaxation.fleet)


SAWS = [machine("Saw slow", 10, available=3), machine("Saw fast", 17, speed=2, available=2)]


def test_mixes_come_cheapest_first_and_all_have_the_capacity():
    converter = shop(SAWS, [[step("Saw", 2)]] * 15, deadline=10)
    relaxation = Relaxation(converter.instance)
    assert converter.money(relaxation.quick()) == 27
    assert relaxation.fleet == (1, 1)
    assert relaxation.station_mixes(0)[:4] == [(1, 1), (3, 0), (0, 2), (2, 1)]


def test_owned_units_are_free_and_always_in_the_fleet():
    saws = [machine("Saw slow", 10, available=3, owned=2), SAWS[1]]
    assert refined(shop(saws, [[step("Saw", 2)]] * 15, deadline=10)) == (10, (3, 0))


def test_long_operations_cannot_share_a_unit():
    assert refined(shop(SAWS[:1], [[step("Saw", 6)]] * 3, deadline=10)) == (30, (3,))


def test_a_long_job_needs_one_fast_machine_at_either_station():
    mills = [machine("Mill slow", 10), machine("Mill fast", 30, speed=2)]
    converter = shop(SAWS + mills, [[step("Saw", 8), step("Mill", 8)]], deadline=12)
    assert converter.money(Relaxation(converter.instance).quick()) == 20
    assert refined(converter) == (27, (0, 1, 1, 0))


@pytest.mark.parametrize(("per_hour", "cost"), [("0.5", 15), (2, 17)])
def test_a_penalty_is_weighed_against_a_faster_machine(per_hour, cost):
    converter = shop(SAWS, [[step("Saw", 2)]] * 10, deadline=10, late_penalty=rate(per_hour))
    assert refined(converter)[0] == cost


def test_a_penalty_of_nothing_still_makes_the_deadline_soft():
    converter = shop(SAWS, [[step("Saw", 50)]], deadline=10, late_penalty=CostCurve())
    assert impossible(converter) is None
    assert refined(converter) == (10, (1, 0))


def test_work_fills_the_machine_that_is_cheaper_to_run_first():
    saws = [machine("Saw a", 10, running_cost=rate(1)), machine("Saw b", 10, running_cost=rate(5))]
    assert refined(shop(saws, [[step("Saw", 1)]] * 14, deadline=10))[0] == 20 + 10 * 1 + 4 * 5


def test_prices_past_64_bits_stay_exact():
    saws = [machine("Saw a", 10**15, available=3), machine("Saw b", "1e-20")]
    bound, _ = refined(shop(saws, [[step("Saw", 1)]] * 25, deadline=10))
    assert bound == Decimal("2000000000000000.00000000000000000001")


def test_thousands_of_units():
    saws = [machine("Saw a", 10, available=5000)]
    assert refined(shop(saws, [[step("Saw", 1)]] * 4001, deadline=2)) == (20010, (2001,))


def test_makespan_counts_the_work_that_only_some_machines_can_do():
    saws = [machine(f"Saw {name}", 1) for name in "abcd"]
    converter = shop(saws, [[step("Saw", 1, c=None, d=None)]] * 20 + [[step("Saw", 1)]], 99)
    assert makespan_bound(converter.instance) == 10
    assert makespan_bound(converter.instance, (1, 0, 1, 1)) == 20


def test_makespan_weighs_unrelated_times():
    # Saw a does the six that suit it and two of the others; saw b does the remaining four.
    routes = [[step("Saw", 1, b=9)]] * 6 + [[step("Saw", 3, b=3)]] * 6
    converter = shop([machine("Saw a", 1), machine("Saw b", 1)], routes, 99)
    assert makespan_bound(converter.instance) == 12


@pytest.mark.parametrize(
    ("routes", "release", "words"),
    [
        ([[step("Saw", 2)], [step("Saw", 12)] * 2], 0, ['"Job 2" takes 12 h', "2 h past"]),
        ([[step("Saw", 8)]], 7, ['"Job 1" is released at 7 h', "before 11 h", "1 h past"]),
        ([[step("Saw", 2)]] * 49, 0, ['Station "Saw"', "before 14 h", "4 h past"]),
    ],
)
def test_the_reason_names_the_cause_and_the_shortfall(routes, release, words):
    converter = shop(SAWS, routes, deadline=10, release=release)
    assert all(word in impossible(converter) for word in words)
    assert refined(converter) is None


def test_a_deadline_that_is_just_met_is_not_impossible():
    converter = shop(SAWS, [[step("Saw", 2)]] * 35, deadline=10)
    assert impossible(converter) is None
    assert refined(converter) == (64, (3, 2))
