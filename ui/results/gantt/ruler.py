"""What the Gantt chart's width measures: working time, or the days of the calendar."""

from collections.abc import Callable
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from machsel import text
from machsel.analysis.dates import due_as_given
from machsel.model.calendar import BEYOND, DAY, SECONDS, ShopCalendar, closing_moment
from machsel.model.problem import Job, Problem
from machsel.text import tr

from ..time_axis import span_ticks

Floats = NDArray[np.float64]

# Every shift on the chart is listed, so a longer plan is shown in working time.
_MOST_DAYS = 30 * 366
# The deadline is in the first view unless it is this many times as far off as the finish.
_DEADLINE_REACH = 4
# Due dates are many, and the last of them are not worth as much room.
_DUE_REACH = 1.25
_MARGIN = 1.02
_CLOCK_STEPS = (1, 5, 15, 30, 60, 300, 900, 1800, *(3600 * hours for hours in (1, 2, 3, 6, 12)))
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 600)


class Ruler:
    """Working time, where a place is the time itself.

    `horizon` is what to show at first: all work, and the deadline unless it would dwarf the work.
    With due dates, `dates` has the place by which each job is on time; NaN stands for none.
    """

    def __init__(self, problem: Problem, makespan: Decimal) -> None:
        self._problem = problem
        self.deadline = None if problem.deadline is None else float(problem.deadline)
        self.dates = _dates(problem, lambda _job, time: float(time))
        self.horizon = self._horizon(float(makespan))

    def title(self, start: float) -> str:
        if self._problem.on_clock:
            return tr("Time since the start")
        return tr("Working time")

    def widest_caption(self, end: float) -> str:
        return text.exact_time(round(end), "h")

    def ticks(self, start: float, end: float, most: float) -> list[tuple[float, str]]:
        return span_ticks(self._problem.time_unit, start, end, most)

    def starts(self, times: Floats) -> Floats:
        return times

    def ends(self, times: Floats) -> Floats:
        return times

    def closed_for(self, pattern: str, ready: Decimal) -> Floats:
        """Rows of a first and last place, in which a unit is closed or not yet delivered."""
        spans = np.maximum(self._open_spans(pattern), self.starts(np.array([float(ready)])))
        gaps = np.concatenate(([0], spans.ravel(), [self.horizon])).reshape(-1, 2)
        closed: Floats = gaps[gaps[:, 0] < gaps[:, 1]]
        return closed

    def _open_spans(self, pattern: str) -> Floats:
        return np.array([[0, self.horizon]])

    def _horizon(self, finish: float) -> float:
        deadline = self.deadline
        near = deadline if deadline and deadline <= _DEADLINE_REACH * finish else 0
        due = float(self.dates[self.dates <= _DUE_REACH * finish].max(initial=0))
        return _MARGIN * (max(finish, near, due) or 1)


class DateRuler(Ruler):
    """A place is the seconds since the midnight before the work begins."""

    def __init__(self, problem: Problem, calendar: ShopCalendar, makespan: Decimal) -> None:
        super().__init__(problem, makespan)
        self._unit = SECONDS[calendar.time_unit]
        self._origin = datetime.fromordinal(calendar.start_of(0).toordinal())
        if when := problem.dated_deadline:
            self.deadline = self._place(closing_moment(when))
        elif problem.deadline is not None:
            self.deadline = self._place(calendar.end_of(problem.deadline))

        def place_of(job: Job, time: Decimal) -> float:
            given = due_as_given(problem, job)
            return self._place(closing_moment(given) if given else calendar.end_of(time))

        self.dates = _dates(problem, place_of)
        self.horizon = self._horizon(self._place(calendar.end_of(makespan)))
        until = self._moment(self.horizon + DAY)
        # The stretches that the plan's axis counts.
        spans = (
            [(calendar.start, until)]
            if problem.on_clock
            else calendar.open_spans(self._origin, until)
        )
        places = [(self._place(opens), self._place(closes)) for opens, closes in spans]
        self._counted: Floats = np.array(places)
        self._opens, closes = self._counted.T
        self._worked = np.concatenate(([0], np.cumsum(closes - self._opens)[:-1]))

    def title(self, start: float) -> str:
        return text.day(self._moment(start))

    def widest_caption(self, end: float) -> str:
        return text.day(date(2027, 3, 24), year=False)

    def ticks(self, start: float, end: float, most: float) -> list[tuple[float, str]]:
        least = (end - start) / max(most, 1)
        if least > 14 * DAY:
            return self._months(start, end, least)
        step = next(s for s in (*_CLOCK_STEPS, DAY, 2 * DAY, 7 * DAY, 14 * DAY) if s >= least)
        monday = -self._origin.weekday() * DAY if step >= 7 * DAY else 0
        places = range(monday + int(np.ceil((start - monday) / step)) * step, int(end) + 1, step)
        return [(place, self._caption(place, step)) for place in places]

    def starts(self, times: Floats) -> Floats:
        return self._places(times, "right")

    def ends(self, times: Floats) -> Floats:
        return self._places(times, "left")

    def _open_spans(self, pattern: str) -> Floats:
        if not self._problem.on_clock:
            return self._counted
        spans = self._problem.hours(pattern).open_spans(Decimal(self.horizon // self._unit + 1))
        return self.starts(np.array(spans, np.float64).reshape(-1, 2))

    def _places(self, times: Floats, side: Literal["left", "right"]) -> Floats:
        seconds = times * self._unit
        # The shift is chosen to the second, as it is for the dates in the table.
        shift = np.maximum(np.searchsorted(self._worked, np.round(seconds), side) - 1, 0)
        places: Floats = self._opens[shift] + seconds - self._worked[shift]
        return places

    def _caption(self, place: int, step: int) -> str:
        moment = self._moment(place)
        return text.time_of_day(moment, step < 60) if place % DAY else text.day(moment, year=False)

    def _months(self, start: float, end: float, least: float) -> list[tuple[float, str]]:
        step = next((s for s in _MONTH_STEPS if s * 30 * DAY >= least), _MONTH_STEPS[-1])
        first, last = self._moment(start), self._moment(end)
        months = range(first.year * 12 // step * step, last.year * 12 + last.month, step)
        moments = (datetime(month // 12, month % 12 + 1, 1) for month in months)
        return [(self._place(each), text.month(each)) for each in moments if each >= first]

    def _place(self, moment: datetime) -> float:
        return (moment - self._origin).total_seconds()

    def _moment(self, place: float) -> datetime:
        return self._origin + timedelta(seconds=place)


def make_ruler(problem: Problem, makespan: Decimal, dated: bool) -> Ruler:
    calendar = problem.calendar
    if dated and calendar:
        first, last = calendar.start_of(0), calendar.end_of(makespan)
        if last != BEYOND and (last - first).days <= _MOST_DAYS:
            return DateRuler(problem, calendar, makespan)
    return Ruler(problem, makespan)


def _dates(problem: Problem, place_of: Callable[[Job, Decimal], float]) -> Floats:
    places = np.full(len(problem.jobs), np.nan)
    for number, job in enumerate(problem.jobs if problem.has_due_dates else ()):
        if (time := problem.date_of(job)) is not None:
            places[number] = max(0, place_of(job, time))
    return places
