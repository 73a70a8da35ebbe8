"""A problem's times in words: dates if it has a calendar, and otherwise working time."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal

from machsel import text
from machsel.model.calendar import ShopCalendar
from machsel.model.exact import EXACT, ZERO, plain, rounded_up
from machsel.model.hours import Hours
from machsel.model.plan import Assignment, ShiftChoice
from machsel.model.problem import Job, Problem
from machsel.text import tr


class Timetable:
    """Reads a schedule's rows by the hours that their own units work."""

    def __init__(self, problem: Problem, shift_options: Iterable[ShiftChoice] = ()) -> None:
        self._problem = problem
        self._options = {(each.machine, each.unit): each.pattern for each in shift_options}

    def pattern(self, machine: str, unit: int) -> str:
        """The shop's own shifts have no name."""
        return self._options.get((machine, unit)) or self._problem.machine_by_name[machine].shifts

    def hours(self, row: Assignment) -> Hours:
        return self._problem.hours(self.pattern(row.machine, row.unit))

    def length(self, row: Assignment) -> Decimal:
        """The open time that it takes, with a supplier's lead time."""
        return plain(self.hours(row).between(row.start, row.end))

    def work(self, row: Assignment) -> Decimal:
        """Set-up and run time."""
        lead = self._problem.machine_by_name[row.machine].lead_time
        return plain(EXACT.subtract(self.length(row), rounded_up(lead, self._problem.time_step)))

    def as_worked(self, schedule: Iterable[Assignment]) -> tuple[Assignment, ...]:
        """A plan's row may start or end in closed time. These do so when their units do."""
        if not self._problem.on_clock:
            return tuple(schedule)
        return tuple(_trimmed(self.hours(row), row) for row in schedule)

    def work_end(self, row: Assignment) -> Decimal:
        """A supplier's lead time is shown after its work."""
        if not self._problem.machine_by_name[row.machine].lead_time:
            return row.end
        return self.hours(row).after(row.start, self.work(row))

    def changeover(self, row: Assignment, time: Decimal) -> Assignment:
        """The changeover before a row, at its latest."""
        hours = self.hours(row)
        start = hours.last_moment(EXACT.subtract(hours.worked(row.start), time))
        return _trimmed(hours, row._replace(start=start, end=row.start))


def _trimmed(hours: Hours, row: Assignment) -> Assignment:
    first, last = hours.worked(row.start), hours.worked(row.end)
    if first == last:
        return row
    return row._replace(start=hours.last_moment(first), end=hours.first_moment(last))


def row_dates(
    problem: Problem, calendar: ShopCalendar, rows: Iterable[Assignment]
) -> Iterator[tuple[datetime, datetime]]:
    """When each row starts and ends. Give it a schedule `as_worked`."""
    jobs = problem.job_by_name
    for row in rows:
        job = jobs.get(row.job)
        yield calendar.span(row.start, row.end, job.release if job else ZERO)


def row_texts(
    problem: Problem, job: str, start: Decimal, end: Decimal, year: bool = True
) -> tuple[str, str]:
    """When an operation of this job starts and ends."""
    unit = problem.time_unit
    if problem.calendar is None:
        return text.time_span(start, unit), text.time_span(end, unit)
    first, last = problem.calendar.span(start, end, problem.job_by_name[job].release)
    return text.date_time(first, unit, False, year), text.date_time(last, unit, first != last, year)


def working_text(problem: Problem, time: Decimal, rounding: str = ROUND_HALF_UP) -> str:
    """A stretch of the shop's time, for a sentence that also has dates: it says what it counts."""
    unit, day = problem.time_unit, problem.working_day
    said = text.time_span(time, unit, day=day, rounding=rounding)
    if problem.calendar is None or said != text.time_span(time, unit, rounding=rounding):
        return said
    return tr("{time} of working time", time=said)


def start_text(problem: Problem, time: Decimal) -> str:
    if problem.calendar is None:
        return text.time_span(time, problem.time_unit)
    return text.date_time(problem.calendar.start_of(time), problem.time_unit)


def end_text(problem: Problem, time: Decimal, year: bool = True) -> str:
    if problem.calendar is None:
        return text.time_span(time, problem.time_unit)
    return text.date_time(problem.calendar.end_of(time), problem.time_unit, True, year)


def deadline_text(problem: Problem) -> str:
    """A dated deadline is named as it was given. Empty if there is none."""
    when = problem.dated_deadline
    if when is None:
        return "" if problem.deadline is None else end_text(problem, problem.deadline)
    return _given_text(problem, when)


def due_as_given(problem: Problem, job: Job) -> date | None:
    """The date behind `problem.date_of(job)`, unless that was given as working time."""
    calendar, when, time = problem.calendar, job.due_date, problem.date_of(job)
    if calendar and when and calendar.deadline_time(when) == time:
        return when
    return problem.dated_deadline if time == problem.deadline else None


def due_text(problem: Problem, job: Job, year: bool = True) -> str:
    """The sooner of the job's due date and the deadline. Empty if there is neither."""
    if when := due_as_given(problem, job):
        return _given_text(problem, when, year)
    time = problem.date_of(job)
    return "" if time is None else end_text(problem, time, year)


def _given_text(problem: Problem, when: date, year: bool = True) -> str:
    if isinstance(when, datetime):
        return text.date_time(when, problem.time_unit, True, year)
    return text.day(when, year)
