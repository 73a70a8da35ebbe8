"""Bounds, proofs and reasons for order books, on cases worked out on paper."""

from dataclasses import replace
from decimal import Decimal

import pytest

from machsel.model.changeovers import Changeover
from machsel.model.problem import Job, Operation, Problem
from machsel.solver import cpsat
from machsel.solver.bounds import impossible, makespan_bound
from machsel.solver.convert import Converter
from tests.solver.test_bounds import machine, rate, refined
from tests.solver.test_cpsat import proved

SAW = machine("Saw", 10, available=3)


def cut(time, family="", wait=0):
    return Operation("Saw", Decimal(time), family=family, wait=Decimal(wait))


def job(name, *steps, due=None, **more):
    return Job(str(name), steps, due=None if due is None else Decimal(due), **more)


def book(jobs, saws=SAW, objective="cost", **more):
    return Converter(Problem((saws,), tuple(jobs), time_step=Decimal(1), **more), objective)


def change(time, before=None, after=None):
    return Changeover("Saw", Decimal(time), before, after)


@pytest.mark.parametrize(("deadline", "cost"), [(18, 10), (17, 20)])
def test_three_families_on_one_unit_need_two_changeovers(deadline, cost):
    jobs = [job(n, cut(2, family)) for n, family in enumerate(["", "a", "b"] * 2)]
    converter = book(jobs, deadline=Decimal(deadline), changeovers=(change(3),))
    assert refined(converter)[0] == cost


def test_a_changeover_within_a_family_counts_between_all_its_operations():
    jobs = [job(n, cut(2, "a")) for n in range(4)]
    converter = book(
        jobs, replace(SAW, available=1), "makespan", changeovers=(change(5, "a", "a"),)
    )
    assert makespan_bound(converter.instance) == 4 * 2 + 3 * 5


@pytest.mark.parametrize("fee", ["0.1", 1, 9])
def test_the_fees_that_a_backlog_forces_are_weighed_against_more_machines(fee):
    # Six cuts of 4 h, due at 4 h, are 60 h late in all on one saw, 24 h on two and 12 h on three.
    # The bound lets saws share a cut, and then sees at least half of that.
    converter = book(job(n, cut(4), due=4, late_penalty=rate(fee)) for n in range(6))
    bound, _ = refined(converter)
    costs = [10 * n + Decimal(fee) * late for n, late in [(1, 60), (2, 24), (3, 12)]]
    halves = [10 * n + Decimal(fee) * late / 2 for n, late in [(1, 60), (2, 24), (3, 12)]]
    assert min(halves) <= bound <= min(costs)
    assert converter.value(proved(converter.instance).bound) == min(costs)


@pytest.mark.parametrize(("between", "makespan"), [(1, 3), (0, 52)])
def test_a_long_changeover_is_avoided_only_by_way_of_work_that_takes_time(between, makespan):
    jobs = [job(1, cut(1, "a"), cut(1, "c")), job(2, cut(between, "b"))]
    one_saw = replace(SAW, available=1)
    converter = book(jobs, one_saw, "makespan", changeovers=(change(50, "a", "c"),))
    board = proved(converter.instance)
    assert board.value == board.bound == makespan


def test_changeovers_count_toward_the_size_of_the_model():
    jobs = [job(n, cut(1, str(n % 5)), due=900) for n in range(300)]
    assert cpsat.fits(book(jobs).instance)
    assert not cpsat.fits(book(jobs, changeovers=(change(1),)).instance)


def test_orders_that_are_late_alone_are_named_with_the_latest_first():
    jobs = [
        job("Overdue", cut(2), due=0),
        job("Part", cut(4, wait=3)),
        job("Pump", cut(1, wait=2), due="4.5", after=("Part",)),
        job("Priced", cut(9), due=1, late_penalty=rate(1)),
        job("Just in time", cut(3), due=3),
    ]
    reason = impossible(book(jobs))
    assert reason.startswith("2 orders are late")
    assert '"Pump" by 5 h 30 min; "Overdue" by 2 h.' in reason
    assert impossible(book(jobs[3:])) is None


def test_a_long_list_of_overdue_orders_is_cut_short():
    reason = impossible(book(job(n, cut(n), due=0) for n in range(1, 41)))
    assert reason.startswith("40 orders are late")
    assert '"36" by 36 h; and 35 more.' in reason


def test_a_station_that_cannot_keep_the_hard_dates_is_named():
    # Twelve cuts of 2 h take three saws 8 h. The other two orders can wait.
    jobs = [job(n, cut(2), due="5.5") for n in range(12)]
    jobs += job("No date", cut(7)), job("Priced", cut(7), due=1, late_penalty=rate(1))
    reason = impossible(book(jobs))
    assert 'Station "Saw"' in reason
    assert "at least 2 h 30 min late" in reason
