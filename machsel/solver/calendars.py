"""A problem's shift patterns in ticks, as far as any schedule can need them."""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np

from machsel.model import limits
from machsel.model.calendar import DAY, SECONDS, ShopCalendar, weekly_hours
from machsel.model.exact import EXACT
from machsel.model.hours import ENDLESS, ShiftHours
from machsel.solver.open_time import OpenTime


def clock_horizon(
    calendar: ShopCalendar, patterns: list[str], ready: int, work: int, pieces: int
) -> int:
    """By when so many `pieces` of work in turn have ended, begun at `ready`. All is in time steps.

    Each piece may have to wait up to a week for its pattern to open.
    """
    day = Fraction(DAY, SECONDS[calendar.time_unit]) / Fraction(calendar.time_step)
    reach = math.ceil(limits.PATTERN_YEARS * 365 * day)
    endless_from = max(ready, reach) + work + 1
    weekly = min(_least_in_a_week(calendar, name, 7 * day) for name in patterns)
    if weekly <= 0:
        return endless_from
    off = [last.toordinal() + 2 - calendar.start.toordinal() for _, last in calendar.days_off]
    usual_from = max(Fraction(ready), day * max(off, default=0))
    return min(endless_from, math.ceil(usual_from + (pieces + work / weekly) * (7 * day + 1)))


def open_time(calendar: ShopCalendar, pattern: str, horizon: int, per_step: int) -> OpenTime:
    """`horizon` is in time steps."""
    hours = calendar.hours(pattern)
    assert isinstance(hours, ShiftHours)
    spans = [(opens, min(closes, horizon)) for opens, closes in hours.steps(horizon)]
    table = np.array([*spans, (horizon, horizon)], np.int64) * per_step
    table[-1, 1] = 2 * ENDLESS
    return OpenTime(*table.T.copy())


def _least_in_a_week(calendar: ShopCalendar, pattern: str, week: Fraction) -> Fraction:
    """The open time steps in any stretch of `week` of them, days off aside."""
    step = calendar.time_step
    if week.denominator == 1:
        length = EXACT.multiply(step, week.numerator)
        hours = replace(calendar, days_off=()).hours(pattern)
        return Fraction(hours.between(length, 2 * length)) / Fraction(step)
    shifts = calendar.patterns.get(pattern, calendar.shifts)
    edges = 2 * sum(len(shift.days) for shift in shifts)
    return Fraction(weekly_hours(shifts)) / 168 * week - edges - 2
