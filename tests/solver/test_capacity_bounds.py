"""Bounds with shifts, suppliers, deliveries and joined stations, against sums on paper."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

import pytest

from machsel.model.calendar import Shift, ShopCalendar
from machsel.model.changeovers import Changeover
from machsel.model.problem import Job, Operation
from machsel.solver.bounds import impossible, makespan_bound
from machsel.solver.bounds.market import Market
from machsel.solver.bounds.mixes import Mixes
from machsel.solver.bounds.workload import Work, Workload
from machsel.solver.convert import Converter
from tests.solver.test_bounds import machine, rate, refined, shop, step

WEEKDAYS = tuple(range(5))
# The clock starts on a Monday at six, so the shop closes at 8, 32, 56, 80 and 104.
CALENDAR = ShopCalendar(
    datetime(2027, 3, 1, 6),
    (Shift(WEEKDAYS, 6 * 3600, 14 * 3600),),
    patterns={"Two": (Shift(WEEKDAYS, 6 * 3600, 22 * 3600),)},
)
SAW = machine("Saw A", 100, available=2, owned=1, shift_options={"Two": Decimal(30)})


def cuts(count, hours=4):
    return [[step("Saw", hours)]] * count


@pytest.mark.parametrize(("count", "cost"), [(10, 0), (11, 30), (19, 100), (21, 130), (29, 160)])
def test_a_week_holds_40_hours_on_one_shift_and_72_on_two(count, cost):
    bound, fleet = refined(shop([SAW], cuts(count), 104, calendar=CALENDAR))
    assert bound == cost
    assert sum(fleet) == (1 if cost < 100 else 2)


def test_the_shortfall_is_in_working_time_and_counts_each_unit_once():
    # Two units on two shifts have done 160 of the 168 hours by Friday night.
    reason = impossible(shop([SAW], cuts(42), 104, calendar=CALENDAR))
    assert 'Station "Saw"' in reason
    assert "before 44 h. That is 4 h past the deadline of 40 h" in reason


def test_an_order_may_be_late_only_while_the_shop_is_closed():
    assert '"Job 1" while the shop is closed' in impossible(
        shop([SAW], cuts(1, 10), 8, calendar=CALENDAR)
    )


def test_a_job_waits_for_the_next_station_to_open():
    route = [step("Saw", 10), step("Mill", 3)]
    converter = shop([SAW, machine("Mill A", 1)], [route], 104, calendar=CALENDAR)
    assert converter.time(makespan_bound(converter.instance)) == 27


def test_a_unit_gives_nothing_before_it_is_delivered():
    saw = machine("Saw A", 100, available=4, owned=1, delivery=Decimal(12))
    assert refined(shop([saw], cuts(10), 20))[0] == 300


def test_a_supplier_charges_for_the_work_that_does_not_fit_and_needs_no_changeover():
    supplier = machine("Saw out", 7, outside=True, lead_time=Decimal(9), running_cost=rate(3))
    problem = shop([machine("Saw A", 100, available=2, owned=1), supplier], cuts(8), 20).problem
    assert refined(Converter(problem))[0] == 7 + 3 * 12
    jobs = tuple(Job(f, (Operation("Saw", Decimal(4), family=f),)) for f in "abcd")
    problem = replace(problem, jobs=jobs, changeovers=(Changeover("Saw", Decimal(50)),))
    assert refined(Converter(problem))[0] <= 7 + 3 * 16
    assert impossible(Converter(problem)) is None


def test_of_joined_stations_only_the_overloaded_one_is_named():
    machines = [machine("Saw A", 1, also={"Mill": Decimal(1)}), machine("Mill A", 1, available=9)]
    reason = impossible(shop(machines, [*cuts(6), [step("Mill", 4)], [step("Mill", 4)]], 20))
    assert 'Station "Saw" cannot' in reason
    assert "4 h past" in reason


def test_an_owned_unit_that_changes_shifts_gives_no_price_back():
    converter = shop([SAW], cuts(2), 104, calendar=CALENDAR)
    instance = converter.instance
    work = Work.at(instance, instance.stations[0])
    mixes = Mixes(Workload(work, instance.heads, instance.tails, instance.deadline))
    prices = Market(instance, {0: mixes}).prices[0, :-1]
    assert [converter.money(int(price)) for price in prices] == [0, 30, 100, 130, 130, 160]
