"""What the Gantt chart's width measures: working time, or the days of the calendar."""

from collections.abc import Callable, Collection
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
Side = Literal["left", "right"]
Ticks = list[tuple[float, str]]

# Every shift on the chart is listed, so a longer plan is shown in working time.
_MOST_DAYS = 30 * 366
# The deadline is in the whole view unless it is this many times as far off as the finish.
_DEADLINE_REACH = 4
# Due dates are many, and the last of them are not worth as much room.
_DUE_REACH = 1.25
_MARGIN = 1.02
_WEEK = 7 * DAY
_CLOCK_STEPS = (1, 5, 15, 30, 60, 300, 900, 1800, *(3600 * hours for hours in (1, 2, 4, 6, 12)))
_STEPS = (*_CLOCK_STEPS, DAY, 2 * DAY, _WEEK, 2 * _WEEK)
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 600)
# A step that gives this many times too many ticks gives too many even if most are folded away.
_MOST_FOLDED = 30


class Ruler:
    """Working time, where a place is the time itself.

    `horizon` takes in all work, and the deadline unless it would dwarf the work.
    With due dates, `dates` has the place by which each job is on time; NaN stands for none.
    """

    folded = False

    def __init__(self, problem: Problem, makespan: Decimal) -> None:
        self._problem = problem
        self.deadline = None if problem.deadline is None else float(problem.deadline)
        self.dates = _dates(problem, lambda _job, time: float(time))
        self.horizon = self._horizon(float(makespan))

    def title(self, start: float) -> str:
        return tr("Time since the start") if self._problem.on_clock else tr("Working time")

    def widest_caption(self, start: float, end: float) -> str:
        return max((caption for _, caption in self.ticks(start, end, 10)), key=len, default="")

    def ticks(self, start: float, end: float, most: float) -> Ticks:
        return span_ticks(self._problem.time_unit, start, end, most)

    def seams(self, start: float, end: float, most: float) -> Floats:
        """Where the days begin or, if those are too many, the weeks."""
        return np.empty(0)

    def starts(self, times: Floats) -> Floats:
        return times

    def ends(self, times: Floats) -> Floats:
        return times

    def place(self, time: Decimal) -> float:
        return float(self.starts(np.array([float(time)]))[0])

    def closed_for(self, pattern: str, ready: Decimal) -> Floats:
        """Rows of a first and last place, in which a unit is closed or not yet delivered."""
        spans = np.maximum(self._open_spans(pattern), self.place(ready))
        gaps = np.concatenate(([0], spans.ravel(), [self.horizon])).reshape(-1, 2)
        closed: Floats = gaps[gaps[:, 0] < np.minimum(gaps[:, 1], self.horizon)]
        return closed

    def _open_spans(self, pattern: str) -> Floats:
        return np.array([[0, self.horizon]])

    def _horizon(self, finish: float) -> float:
        deadline = self.deadline
        near = deadline if deadline and deadline <= _DEADLINE_REACH * finish else 0
        due = float(self.dates[self.dates <= _DUE_REACH * finish].max(initial=0))
        return _MARGIN * (max(finish, near, due) or 1)


class _Stretches:
    """Counts the seconds of the clock that lie in any of some spans, and all from `until` on."""

    def __init__(self, spans: Floats, until: float) -> None:
        spans = np.concatenate((spans[spans[:, 0].argsort()], [[until, np.inf]]))
        reach = np.maximum.accumulate(spans[:, 1])
        firsts = np.flatnonzero(np.append(True, spans[1:, 0] > reach[:-1]))
        self._opens = spans[firsts, 0]
        self._lengths = reach[np.append(firsts[1:], 0) - 1] - self._opens
        self._before = np.concatenate(([0], np.cumsum(self._lengths[:-1])))

    def count(self, clock: Floats) -> Floats:
        span = np.maximum(np.searchsorted(self._opens, clock, "right") - 1, 0)
        within = np.clip(clock - self._opens[span], 0, self._lengths[span])
        counts: Floats = self._before[span] + within
        return counts

    def clock(self, counts: Floats, side: Side = "right") -> Floats:
        # The span is chosen to the second, as it is for the dates in the table.
        span = np.maximum(np.searchsorted(self._before, np.round(counts), side) - 1, 0)
        clock: Floats = self._opens[span] + counts - self._before[span]
        return clock


class DateRuler(Ruler):
    """The clock counts seconds from the midnight before the work begins.

    A place counts them too, but if the ruler is `folded` only those in which the shop or one of
    the `patterns` is open.
    """

    def __init__(
        self,
        problem: Problem,
        calendar: ShopCalendar,
        makespan: Decimal,
        patterns: Collection[str],
        folded: bool,
    ) -> None:
        super().__init__(problem, makespan)
        self.folded, self._calendar, self._unit = folded, calendar, SECONDS[calendar.time_unit]
        self._origin = datetime.fromordinal(calendar.start_of(0).toordinal())
        if when := problem.dated_deadline:
            self.deadline = self._clock(closing_moment(when))
        elif problem.deadline is not None:
            self.deadline = self._clock(calendar.end_of(problem.deadline))

        def due_clock(job: Job, time: Decimal) -> float:
            given = due_as_given(problem, job)
            return self._clock(closing_moment(given) if given else calendar.end_of(time))

        self.dates = _dates(problem, due_clock)
        last = self._horizon(self._clock(calendar.end_of(makespan))) / _MARGIN
        until = (_MARGIN * last // DAY + 14) * DAY
        self._spans = {each: self._clock_spans(each, until) for each in {"", *patterns}}
        no_spans = np.empty((0, 2))
        self._axis = _Stretches(self._spans[""], until)
        if problem.on_clock:
            self._axis = _Stretches(no_spans, self._clock(calendar.start))
        self._shown = _Stretches(no_spans, 0)
        if folded:
            self._shown = _Stretches(np.concatenate(list(self._spans.values())), until)
        self.dates = self._shown.count(self.dates)
        self.deadline = None if self.deadline is None else self._place(self.deadline)
        self.horizon = _MARGIN * (self._place(last) or self._unit)

    def title(self, start: float) -> str:
        return text.day(self._moment(start))

    def widest_caption(self, start: float, end: float) -> str:
        return max((text.day(date(2027, 3, day), year=False) for day in range(22, 29)), key=len)

    def ticks(self, start: float, end: float, most: float) -> Ticks:
        """The finest round moments that fit. One that is folded away moves to the next opening."""
        least = (end - start) / max(most, 1)
        for step in _STEPS:
            clock = self._round_moments(start, end, step, _MOST_FOLDED * most)
            if clock is None:
                continue
            places = self._shown.count(clock)
            gaps = np.diff(np.unique(places))
            if step >= least and (not len(gaps) or np.median(gaps) >= least):
                return self._captioned(clock, places, step, least)
        return self._months(start, end, least)

    def seams(self, start: float, end: float, most: float) -> Floats:
        for step in (DAY, _WEEK):
            if (clock := self._round_moments(start, end, step, most)) is not None:
                return self._shown.count(clock)
        return np.empty(0)

    def starts(self, times: Floats) -> Floats:
        return self._shown.count(self._axis.clock(times * self._unit, "right"))

    def ends(self, times: Floats) -> Floats:
        return self._shown.count(self._axis.clock(times * self._unit, "left"))

    def _open_spans(self, pattern: str) -> Floats:
        return self._shown.count(self._spans[pattern])

    def _clock_spans(self, pattern: str, until: float) -> Floats:
        calendar = self._calendar
        if self._problem.on_clock:
            spans = calendar.hours(pattern).open_spans(Decimal(until // self._unit))
            seconds = np.array(spans, np.float64).reshape(-1, 2) * self._unit
            return seconds + self._clock(calendar.start)
        dated = calendar.open_spans(self._origin, self._origin + timedelta(seconds=until - DAY))
        return np.array([(self._clock(opens), self._clock(closes)) for opens, closes in dated])

    def _round_moments(self, start: float, end: float, step: int, most: float) -> Floats | None:
        """On the clock, with weeks from Monday. None if they are too many."""
        first = self._shown.clock(np.array([start]), "left")[0] if start > 0 else 0
        last = self._shown.clock(np.array([end]))[0]
        monday = -self._origin.weekday() * DAY if step >= _WEEK else 0
        first = monday + np.ceil((first - monday) / step) * step
        return None if (last - first) / step > most else np.arange(first, last, float(step))

    def _captioned(self, clock: Floats, places: Floats, step: int, least: float) -> Ticks:
        """Where two are too near, a date goes before a time of day, and a later one wins."""
        opens = self._shown.clock(places)
        dates = [k for k in reversed(range(len(clock))) if not clock[k] % DAY]
        times = np.flatnonzero((clock % DAY > 0) & (clock == opens)).tolist()
        ticks: Ticks = []
        for k in dates + times:
            if all(abs(places[k] - place) >= least for place, _ in ticks):
                moment = self._origin + timedelta(seconds=opens[k])
                day, time = text.day(moment, year=False), text.time_of_day(moment, step < 60)
                ticks.append((float(places[k]), time if clock[k] % DAY else day))
        return sorted(ticks)

    def _months(self, start: float, end: float, least: float) -> Ticks:
        first, last = self._moment(start), self._moment(end)
        days = (last - first).days * least / (end - start)
        step = next((s for s in _MONTH_STEPS if s * 28 >= days), _MONTH_STEPS[-1])
        months = range(first.year * 12 // step * step, last.year * 12 + last.month, step)
        moments = (datetime(month // 12, month % 12 + 1, 1) for month in months)
        return [(self._place(self._clock(m)), text.month(m)) for m in moments if m >= first]

    def _clock(self, moment: datetime) -> float:
        return (moment - self._origin).total_seconds()

    def _place(self, clock: float) -> float:
        return float(self._shown.count(np.array([clock]))[0])

    def _moment(self, place: float) -> datetime:
        return self._origin + timedelta(seconds=self._shown.clock(np.array([place]))[0])


def make_ruler(
    problem: Problem, makespan: Decimal, patterns: Collection[str], folded: bool
) -> Ruler:
    if calendar := problem.calendar:
        first, last = calendar.start_of(0), calendar.end_of(makespan)
        if last != BEYOND and (last - first).days <= _MOST_DAYS:
            return DateRuler(problem, calendar, makespan, patterns, folded)
    return Ruler(problem, makespan)


def _dates(problem: Problem, place_of: Callable[[Job, Decimal], float]) -> Floats:
    places = np.full(len(problem.jobs), np.nan)
    for number, job in enumerate(problem.jobs if problem.has_due_dates else ()):
        if (time := problem.date_of(job)) is not None:
            places[number] = max(0, place_of(job, time))
    return places
