"""The load by period, against sums that are worked out on paper."""

from datetime import date
from decimal import Decimal

from machsel.analysis.loads import load_by_period, period_text, summary, verdict
from machsel.model.check import check_plan
from machsel.model.plan import Assignment, Plan
from machsel.model.pricing import priced
from machsel.model.validation import validate

SAW = {"name": "Saw", "station": "Sawing", "cost": 5, "owned": 1, "available": 2}
DAYS = [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": "14:00"}]


def loads_of(machines, rows, **fields):
    """A row is a job of one step: its operation, machine, unit, start and end."""
    jobs = [{"name": str(k), "operations": [row[0]]} for k, row in enumerate(rows)]
    document = {"format": "machsel", "version": 2, "machines": machines, "jobs": jobs, **fields}
    problem = validate(document).problem
    schedule = tuple(
        Assignment(str(k), 1, *row[1:3], *map(Decimal, row[3:])) for k, row in enumerate(rows)
    )
    assert not check_plan(problem, priced(problem, Plan("feasible", schedule=schedule)))
    return load_by_period(problem, schedule)


def sawing(time, **more):
    return {"station": "Sawing", "time": time, **more}


def test_weeks_run_from_monday_and_end_with_the_deadline():
    # From a Wednesday, with the second Friday off: 24, 32 and 40 h, and 16 h to the deadline.
    calendar = {"start": "2027-03-03", "shifts": DAYS, "days_off": ["2027-03-12"]}
    rows = [(sawing(100), "Saw", 1, 0, 100), (sawing(30), "Saw", 2, 40, 70)]
    machines = [SAW | {"delivery": "2027-03-09"}]
    loads = loads_of(machines, rows, calendar=calendar, deadline="2027-03-23")
    assert [period.day for period in loads.periods] == [date(2027, 3, d) for d in (1, 8, 15, 22)]
    (saws,) = loads.stations
    assert saws.work == (24, 48, 54, 4)
    assert saws.today == (24, 32, 40, 16)
    assert saws.planned == (24, 56, 80, 32)
    assert saws.over == (0, 16, 14, 0)
    assert verdict(loads, saws) == "Over today's capacity in 2 weeks"
    assert period_text(loads, loads.periods[1]) == "Week of Mon 8 Mar 2027"


def test_a_short_plan_goes_by_day_with_shifts_suppliers_and_shared_machines(mixed_shop):
    _, problem, plan = mixed_shop
    loads = load_by_period(problem, plan.schedule, plan.shift_options)
    assert (loads.kind, len(loads.periods)) == ("day", 4)
    stations = {each.station: each for each in loads.stations}
    turning = stations["Turning"]
    assert loads.stations[0] is turning
    assert (turning.work, turning.today) == ((16, 4, 0, 2), (8, 8, 8, 8))
    # The centre comes on Tuesday, and mills for 4 h then and for 2 h on Wednesday.
    assert turning.planned == (16, 20, 22, 24)
    assert (stations["Milling"].work, stations["Milling"].planned) == ((0, 4, 2, 0), (0, 8, 8, 6))
    assert (stations["Hardening"].sent_out, stations["Hardening"].work) == ((0, 4, 2, 0), (0,) * 4)
    assert verdict(loads, stations["Grinding"]) == "No machine today"


def test_a_faster_machine_counts_in_the_time_of_the_owned_one():
    fast = {"name": "Fast", "station": "Sawing", "cost": 9, "speed": 3}
    loads = loads_of([SAW, fast], [(sawing(75), "Fast", 1, 0, 25)], deadline=25)
    assert [period[:2] for period in loads.periods[-2:]] == [(22, 24), (24, 25)]
    (saws,) = loads.stations
    assert (saws.work[0], saws.today[0], saws.planned[0], sum(saws.work)) == (6, 2, 8, 75)
    assert loads.weighed


def test_a_changeover_counts_and_minutes_fall_into_whole_hours():
    rows = [
        (sawing(100, family="A"), "Saw", 1, 30, 130),
        (sawing(700, family="B"), "Saw", 1, 200, 900),
    ]
    changeovers = [{"station": "Sawing", "time": 30}]
    loads = loads_of([SAW], rows, deadline=900, time_unit="min", changeovers=changeovers)
    assert loads.stations[0].work[:5] == (60, 60, 20, 60, 60)
    assert summary(loads) == "The work fits today's capacity at every station."


def test_work_of_no_length_has_no_load():
    loads = loads_of([SAW], [(sawing(0), "Saw", 1, 0, 0)], deadline=1)
    assert loads.periods == loads.stations == ()
