"""How long an order book lasts, and what follows from that: hours of wages, and books a year."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Context, Decimal

from machsel.model.calendar import BEYOND, SECONDS, Shift, ShopCalendar, closing_moment
from machsel.model.exact import plain
from machsel.model.problem import Problem

USUAL_WEEK_HOURS = Decimal(40)
_WEEKS_A_YEAR = 52
_WORKING_DAY = 8 * SECONDS["h"]


def last_date(problem: Problem) -> tuple[Decimal, date | None] | None:
    """The last date by which a job is on time: on the plan's axis, and as it was given."""
    dates = [
        (job.due, job.due_date)
        if job.due is not None and job.due == problem.date_of(job)
        else (problem.deadline, problem.dated_deadline)
        for job in problem.jobs
        if job.operations
    ] or [(problem.deadline, problem.dated_deadline)]
    known = [(time, given) for time, given in dates if time is not None]
    # Dates in one closed stretch are the same working time.
    return max(known, key=lambda each: (each[0], closing_moment(each[1] or date.min)), default=None)


def book_end(problem: Problem, calendar: ShopCalendar) -> datetime | None:
    """`calendar` is the problem's own or, if it has none, the one that it is taken to work."""
    if (last := last_date(problem)) is None:
        return None
    end = closing_moment(last[1]) if last[1] else calendar.end_of(last[0])
    return end if calendar.start < end < BEYOND else None


def open_hours(calendar: ShopCalendar, shifts: tuple[Shift, ...], end: datetime) -> Decimal:
    """What these shifts work from the calendar's start, with its days off."""
    return ShopCalendar(calendar.start, shifts, calendar.days_off).time_at(end)


def book_weeks(problem: Problem) -> Decimal | None:
    """In working weeks, so that Monday to Friday is one. None if there is no date to go by."""
    if calendar := problem.calendar:
        end = book_end(problem, calendar)
        hours = open_hours(replace(calendar, days_off=()), calendar.shifts, end) if end else None
        return hours / calendar.hours_a_week if hours else None
    time, _ = last_date(problem) or (None, None)
    seconds = SECONDS.get(problem.time_unit, _WORKING_DAY)
    return time * seconds / SECONDS["h"] / USUAL_WEEK_HOURS if time else None


def books_a_year(weeks: Decimal) -> Decimal:
    """To two digits, since it is a guess."""
    return plain(Context(prec=2).divide(_WEEKS_A_YEAR, weeks))
