"""The calendar, against a count of its minutes one by one and against dates worked out by hand."""

import random
from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest

from machsel import text
from machsel.analysis import answer
from machsel.analysis.extra_shift import shift_offer
from machsel.files.plan_file import plan_from_json, plan_to_json
from machsel.files.project import to_document
from machsel.model.calendar import BEYOND
from machsel.model.calendar_text import WEEKDAYS
from machsel.model.plan import Assignment, Cost, Plan
from machsel.model.validation import validate

MONDAY = datetime(2027, 3, 1)
MINUTE = timedelta(minutes=1)


def shift(begins="06:00", ends="14:00", days=WEEKDAYS[:5]):
    return {"days": list(days), "from": begins, "to": ends}


def project(calendar=(), release=None, **fields):
    job = {"name": "J", "release": release, "operations": [{"station": "S", "time": 8}]}
    return {
        "calendar": {"start": "2027-03-01", "shifts": [shift()], **dict(calendar)},
        "machines": [{"name": "M", "station": "S", "cost": 5}],
        "jobs": [job],
    } | fields


def problem(*arguments, **fields):
    found = validate(project(*arguments, **fields))
    assert (found.errors, found.warnings) == ((), ())
    return found.problem


@pytest.mark.parametrize("seed", range(40))
def test_conversions_agree_with_counting_minutes(seed):
    draw = random.Random(seed)
    start, days = MONDAY + draw.randrange(7 * 1440) * MINUTE, 35
    off = {draw.randrange(-2, 20) for _ in range(draw.choice((0, 3, 15)))}
    shifts, minutes = [], set()
    for _ in range(draw.randint(1, 4)):
        begins = draw.choice((0, 360, 1320, draw.randrange(1440)))
        length = draw.choice((480, 1440, 1440 - begins, draw.randint(1, 1440)))
        weekdays = draw.sample(range(7), draw.randint(1, 7))
        clocks = (f"{MONDAY + each * MINUTE:%H:%M}" for each in (begins, begins + length))
        shifts.append(shift(*clocks, [WEEKDAYS[day] for day in weekdays]))
        for day in range(-1, days):
            if day % 7 in weekdays and day not in off:
                minutes.update(range(day * 1440 + begins, day * 1440 + begins + length))
    first = (start - MONDAY) // MINUTE
    worked = [MONDAY + each * MINUTE for each in sorted(minutes) if first <= each < days * 1440]
    days_off = [f"{MONDAY + timedelta(day):%F}" for day in off]
    fields = {"start": start.isoformat(), "shifts": shifts, "days_off": days_off}
    read = problem(fields, time_unit="min")
    calendar, in_hours = read.calendar, problem(fields).calendar
    assert validate(to_document(read)).problem == read

    edges = [n for n in range(1, len(worked)) if worked[n] - worked[n - 1] > MINUTE]
    for n in {0, *edges, *(n - 1 for n in edges), *draw.choices(range(len(worked)), k=60)}:
        assert calendar.start_of(n) == in_hours.start_of(Decimal(n) / 60) == worked[n]
        assert calendar.end_of(n + 1) == worked[n] + MINUTE
    for minute in draw.sample(range(-1440, days * 1440), 15):
        moment = MONDAY + minute * MINUTE
        count = sum(each < moment for each in worked)
        assert calendar.working_time(moment) == count
        assert in_hours.deadline_time(moment) == in_hours.release_time(moment)
        assert count <= in_hours.release_time(moment) * 60 < count + Decimal("1e-6")
    spans = calendar.open_spans(MONDAY, MONDAY + timedelta(days - 1))
    assert [a + n * MINUTE for a, b in spans for n in range((b - a) // MINUTE)] == worked


def test_a_night_shift_belongs_to_the_day_it_begins():
    calendar = problem({"shifts": [shift("22:00", "06:00")], "days_off": ["2027-03-02"]}).calendar
    assert calendar.end_of(8) == datetime(2027, 3, 2, 6)
    assert calendar.start_of(8) == datetime(2027, 3, 3, 22)


def test_a_bare_day_is_its_end_for_a_deadline_and_its_start_for_a_release():
    read = problem(release="2027-03-03", deadline="2027-03-03")
    assert (read.jobs[0].release, read.deadline) == (16, 24)
    again = to_document(read)
    assert (again["jobs"][0]["release"], again["deadline"]) == ("2027-03-03", "2027-03-03")


def test_work_of_no_length_is_never_dated_backwards_or_before_its_release():
    calendar, eight = problem().calendar, Decimal(8)
    assert calendar.span(eight, eight) == (datetime(2027, 3, 1, 14),) * 2
    assert calendar.span(eight, eight, release=eight) == (datetime(2027, 3, 2, 6),) * 2


def test_far_off_times_have_a_date_or_say_that_they_have_none():
    calendar = problem().calendar
    assert calendar.start_of(40 * 100_000) == datetime(2027, 3, 1, 6) + timedelta(weeks=100_000)
    assert calendar.end_of(Decimal(10) ** 15) == BEYOND
    assert text.date_time(BEYOND) == "a day after the year 9999"


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (
            project({"start": "2027-02-30"}),
            'calendar, start: cannot be "2027-02-30": there is no',
        ),
        (project({"shifts": []}), "calendar, shifts: there must be at least one shift"),
        (project({"shifts": [shift(ends="25:00")]}), "calendar, shift 1, to: cannot be"),
        (project({"shifts": [shift(days=["mo"])]}), "calendar, shift 1, days: must be one of"),
        (project({"days_off": ["2027-03-09/2027-03-02"]}), "calendar, day off 1: cannot be"),
        (project({"days_off": ["1900-01-01/2999-01-01"]}), "the limit is 10,000"),
        (project(time_unit="day"), "calendar: a calendar needs the time unit h, min or s"),
        (project(deadline="2027-02-28"), "deadline: 2027-02-28 is not after the calendar's start"),
        (project(deadline="2027-03-05T10:00Z"), "with no time zone"),
        (project(release="03/04/2027"), 'job "J", release: cannot be "03/04/2027"'),
        (project(deadline="2027-03-05") | {"calendar": None}, "the project has no calendar"),
    ],
)
def test_a_fault_names_its_place_and_cause(document, message):
    (fault,) = validate(document).errors
    assert message in str(fault)


def test_the_plan_file_and_the_answer_give_dates():
    read = problem({"shifts": [shift("07:00")]}, deadline="2027-03-02")
    row = Assignment("J", 1, "M", 1, Decimal(0), Decimal(8))
    cost = Cost(*map(Decimal, (5, 0, 0, 5)))
    plan = Plan("feasible", cost=cost, makespan=row.end, schedule=(row,))
    data = plan_to_json(plan, read)
    dates = {"start_date": "2027-03-01T07:00:00", "end_date": "2027-03-02T08:00:00"}
    assert data["schedule"] == [row._asdict() | dates]
    assert plan_from_json(data) == plan
    assert answer.finish_sentence(read, plan) == (
        "The work ends on Tue 2 Mar 2027 08:00, 6 h of working time before the deadline of "
        "Tue 2 Mar 2027."
    )


@pytest.mark.parametrize(
    ("shifts", "deadline", "hours"),
    [
        ([shift()], 40, 72),
        ([shift()], "2027-03-05", 80),
        ([shift()], 8, 8),
        ([shift("22:00", "06:00")], 16, 32),
        ([shift("07:00", "11:00"), shift("12:00", "16:00")], 16, 24),
        ([shift("06:00", "18:00"), shift("18:00", "02:00")], 40, 48),
    ],
)
def test_another_shift_gives_more_time_or_none(shifts, deadline, hours):
    document = project({"shifts": shifts}, deadline=deadline)
    offer = shift_offer(document, validate(document).problem, date(2027, 1, 1))
    assert offer.hours[next(iter(offer.patterns))] == hours
