"""A shop's calendar: turns the times of a plan into dates, and back.

A plan's axis is the shop's working time or, where there are shift patterns, clock time since the
start. Dates are local wall-clock time, to the second. A conversion costs two binary searches,
however far off it lies.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from decimal import ROUND_CEILING, Decimal
from fractions import Fraction
from functools import cached_property, partial
from itertools import accumulate

from machsel.model import limits
from machsel.model.exact import EXACT, ONE, ZERO, plain
from machsel.model.exact import SECONDS as SECONDS
from machsel.model.hours import ALWAYS, ENDLESS, Hours, ShiftHours, Span

DAY = 86_400
# Stands for every moment too far off to have a date.
BEYOND = datetime.max
_LAST_DAY = date.max.toordinal() - 1
# Twenty minutes are no finite decimal of an hour, so they are rounded up at this many places.
_PLACES = 9

# Seconds from a midnight: the first open one, and the first closed one.
DayHours = tuple[tuple[int, int], ...]


@dataclass(frozen=True, slots=True)
class Shift:
    """`days` count from Monday as 0. The times are seconds from the midnight before the shift.

    A night shift `ends` beyond `DAY`, and belongs whole to the day on which it begins.
    """

    days: tuple[int, ...]
    begins: int
    ends: int


@dataclass(frozen=True)
class ShopCalendar:
    """Working time 0 is the first open moment from `start` on. It needs at least one shift.

    `days_off` are pairs of a first and a last day. With `patterns`, the edges of all shifts move
    inward to `time_step`. Times are on the plan's axis; `hours` turns them into working time.
    """

    start: datetime
    shifts: tuple[Shift, ...]
    days_off: tuple[tuple[date, date], ...] = ()
    time_unit: str = "h"
    patterns: Mapping[str, tuple[Shift, ...]] = field(default_factory=dict, hash=False)
    time_step: Decimal = ONE

    def hours(self, pattern: str = "") -> Hours:
        """When a pattern is open, or by default the shop."""
        return self._hours[pattern] if self.patterns else ALWAYS

    def start_of(self, time: Decimal | float) -> datetime:
        """When work that starts at this time starts: never as the shop closes."""
        return self._days.moment(self._origin + self._seconds(time), 0)

    def end_of(self, time: Decimal | float) -> datetime:
        """When work that ends at this time ends: never as the shop opens, but for 0."""
        seconds = self._seconds(time)
        if not seconds:
            return self.start_of(ZERO)
        return self._days.moment(self._origin + seconds - 1, 1)

    def span(
        self, start: Decimal, end: Decimal, release: Decimal = ZERO
    ) -> tuple[datetime, datetime]:
        """An operation's dates. One of no length is dated with the work before it, if any."""
        first, last = self._seconds(start), self._seconds(end)
        if first < last:
            find, origin = self._days.moment, self._origin
            return find(origin + first, 0), find(origin + last - 1, 1)
        moment = self.start_of(start) if first <= self._seconds(release) else self.end_of(end)
        return moment, moment

    def working_time(self, moment: datetime) -> Decimal:
        """The shop's open time from the start to this moment."""
        return self.hours().worked(self.time_at(moment))

    def time_at(self, moment: datetime) -> Decimal:
        """Where the moment lies on the plan's axis.

        Endless decimals are all rounded the same way, so 06:20 to 13:20 is exactly seven hours.
        """
        seconds = max(0, self._days.worked(moment) - self._origin)
        time = EXACT.divide(seconds, SECONDS[self.time_unit])
        return plain(time.quantize(Decimal(1).scaleb(-_PLACES), ROUND_CEILING, EXACT))

    def deadline_time(self, when: date) -> Decimal:
        """A day with no time of day means its end."""
        return self.time_at(closing_moment(when))

    def release_time(self, when: date) -> Decimal:
        """A day with no time of day means its start."""
        return self.time_at(opening_moment(when))

    def open_spans(self, first: date, last: date) -> Iterator[tuple[datetime, datetime]]:
        """The shop's open stretches on these days, cut at each midnight."""
        for day in range(max(first.toordinal(), self.start.toordinal()), last.toordinal() + 1):
            midnight = datetime.fromordinal(min(day, _LAST_DAY))
            for begins, ends in self._shop.hours(day) if day <= _LAST_DAY else ():
                if (closes := midnight + timedelta(seconds=ends)) > self.start:
                    yield max(self.start, midnight + timedelta(seconds=begins)), closes

    @property
    def hours_a_week(self) -> Decimal:
        return weekly_hours(self.shifts)

    @cached_property
    def working_day(self) -> int:
        """Its seconds, or 0 if the shop's days differ in length, so that "a day" would mislead."""
        lengths = {
            _Days(tuple(replace(s, days=(0,)) for s in self.shifts if day in s.days), ()).week
            for day in {day for shift in self.shifts for day in shift.days}
        }
        return lengths.pop() if len(lengths) == 1 else 0

    @property
    def days_off_count(self) -> int:
        return len(self._shop.off)

    @cached_property
    def _shop(self) -> "_Days":
        return _Days(self.shifts, self.days_off)

    @cached_property
    def _days(self) -> "_Days":
        """What the axis counts."""
        return _Days((Shift(tuple(range(7)), 0, DAY),), ()) if self.patterns else self._shop

    @cached_property
    def _hours(self) -> dict[str, Hours]:
        step = Fraction(self.time_step) * SECONDS[self.time_unit]
        return {
            name: ShiftHours(
                partial(_steps, shifts, self.days_off, self.start, step), self.time_step
            )
            for name, shifts in {"": self.shifts, **self.patterns}.items()
        }

    @cached_property
    def _origin(self) -> int:
        return self._days.worked(self.start)

    def _seconds(self, time: Decimal | float) -> int:
        return max(0, round(EXACT.multiply(Decimal(time), SECONDS[self.time_unit])))


def weekly_hours(shifts: tuple[Shift, ...]) -> Decimal:
    """Shifts that overlap count once."""
    return plain(EXACT.divide(_Days(shifts, ()).week, SECONDS["h"]))


def _steps(
    shifts: tuple[Shift, ...],
    days_off: tuple[tuple[date, date], ...],
    start: datetime,
    step: Fraction,
) -> Iterator[Span]:
    """The open stretches in whole steps from `start`. `step` is in seconds."""
    days, first = _Days(shifts, days_off), start.toordinal()
    # Shifts that fill the week never close again after the last day off.
    last = max(days.off | {first}) + 2 if days.week == 7 * DAY else _LAST_DAY
    origin = (start - datetime.fromordinal(first)).seconds
    seconds, steps = step.as_integer_ratio()
    opened = closed = 0
    for day in range(min(limits.PATTERN_YEARS * 365, last + 1 - first)):
        midnight = day * DAY - origin
        for begins, ends in days.hours(first + day):
            if midnight + begins > closed:
                opens, reach = -(-opened * steps // seconds), closed * steps // seconds
                if opens < reach:
                    yield opens, reach
                opened = midnight + begins
            closed = max(closed, midnight + ends)
    yield -(-opened * steps // seconds), ENDLESS


def opening_moment(when: date) -> datetime:
    return when if isinstance(when, datetime) else datetime.fromordinal(when.toordinal())


def closing_moment(when: date) -> datetime:
    return when if isinstance(when, datetime) else datetime.fromordinal(when.toordinal() + 1)


class _Days:
    """Counts open seconds from day 1, a Monday: whole weeks, less what the days off take."""

    def __init__(self, shifts: tuple[Shift, ...], days_off: Iterable[tuple[date, date]]) -> None:
        self.off = {
            day
            for first, last in days_off
            for day in range(first.toordinal(), last.toordinal() + 1)
        }
        # By the weekday, whether the day is worked, and whether the day before it is.
        self._kinds = {
            (weekday, today, eve): _open_hours(shifts, weekday, today, eve)
            for weekday in range(7)
            for today in (True, False)
            for eve in (True, False)
        }
        self._usual = [_length(self._kinds[weekday, True, True]) for weekday in range(7)]
        self._week_so_far = [0, *accumulate(self._usual)]
        self.week = self._week_so_far[-1]
        # A day off also takes its night shift out of the next morning.
        self._short = sorted(self.off | {day + 1 for day in self.off})
        losses = (self._usual[(day - 1) % 7] - _length(self.hours(day)) for day in self._short)
        self._lost = [0, *accumulate(losses)]
        self._after_short = [self._before(day + 1) for day in self._short]

    def hours(self, day: int) -> DayHours:
        return self._kinds[(day - 1) % 7, day not in self.off, day - 1 not in self.off]

    def worked(self, moment: datetime) -> int:
        day, clock = moment.toordinal(), moment.hour * 3600 + moment.minute * 60 + moment.second
        today = sum(min(ends, clock) - begins for begins, ends in self.hours(day) if begins < clock)
        return self._before(day) + today

    def moment(self, second: int, later: int) -> datetime:
        """When the open second of this number begins, plus `later` seconds."""
        passed = bisect_right(self._after_short, second)
        weeks, rest = divmod(second + self._lost[passed], self.week)
        day = weeks * 7 + bisect_right(self._week_so_far, rest)
        if day > _LAST_DAY:
            return BEYOND
        left = second - self._before(day)
        for begins, ends in self.hours(day):
            if left < ends - begins:
                return datetime.fromordinal(day) + timedelta(0, begins + left + later)
            left -= ends - begins
        raise AssertionError("the day that was found holds the second")

    def _before(self, day: int) -> int:
        weeks, weekday = divmod(day - 1, 7)
        lost = self._lost[bisect_left(self._short, day)]
        return weeks * self.week + self._week_so_far[weekday] - lost


def _open_hours(shifts: tuple[Shift, ...], weekday: int, today: bool, eve: bool) -> DayHours:
    """From midnight to midnight, with shifts that overlap or touch made one."""
    parts = [(s.begins, min(s.ends, DAY)) for s in shifts if today and weekday in s.days]
    parts += [(0, s.ends - DAY) for s in shifts if eve and (weekday - 1) % 7 in s.days]
    merged: list[tuple[int, int]] = []
    for begins, ends in sorted(part for part in parts if part[0] < part[1]):
        if merged and begins <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(ends, merged[-1][1]))
        else:
            merged.append((begins, ends))
    return tuple(merged)


def _length(hours: DayHours) -> int:
    return sum(ends - begins for begins, ends in hours)
