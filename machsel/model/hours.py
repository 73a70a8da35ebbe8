"""When a machine or the shop is open, on a plan's axis."""

import threading
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from decimal import Decimal

from machsel.model.exact import EXACT, ZERO, plain

# The first open time step, and the first closed one.
Span = tuple[int, int]
ENDLESS = 2**60
_growing = threading.Lock()


class Hours:
    """Always open, as everything is on an axis of working time."""

    def worked(self, moment: Decimal) -> Decimal:
        """The open time from 0 to the moment."""
        return moment

    def first_moment(self, worked: Decimal) -> Decimal:
        """When that much open time has just passed."""
        return worked

    def last_moment(self, worked: Decimal) -> Decimal:
        """When more than that begins to pass."""
        return worked

    def open_spans(self, until: Decimal) -> list[tuple[Decimal, Decimal]]:
        """The open stretches from 0 to that moment."""
        return [(ZERO, until)] if until > 0 else []

    def between(self, start: Decimal, end: Decimal) -> Decimal:
        """Below 0 if `end` comes first."""
        return EXACT.subtract(self.worked(end), self.worked(start))

    def after(self, moment: Decimal, work: Decimal) -> Decimal:
        """The first moment by which so much more open time has passed."""
        return self.first_moment(EXACT.add(self.worked(moment), work)) if work else moment

    def moved(self, date: Decimal, by: Decimal) -> Decimal:
        """The last moment that is only so much open time later, or sooner; never before 0."""
        worked = EXACT.add(self.worked(date), by)
        return date if not by else ZERO if worked < 0 else plain(self.last_moment(worked))


ALWAYS = Hours()


class ShiftHours(Hours):
    """`spans` lists the open stretches in time steps, in order and apart; the last is ENDLESS.

    They are read only as far as anyone asks.
    """

    def __init__(self, spans: Callable[[], Iterator[Span]], step: Decimal) -> None:
        self._source, self._unread, self._step = spans, spans(), step
        self._opens, self._closes, self._before = [0], [0], [0, 0]

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return ShiftHours, (self._source, self._step)

    def worked(self, moment: Decimal) -> Decimal:
        if moment <= 0:
            return ZERO
        steps, rest = self._in_steps(moment)
        self._read(self._closes, steps)
        index = bisect_right(self._opens, steps) - 1
        if steps >= self._closes[index]:
            return self._time(self._before[index + 1], ZERO)
        return self._time(self._before[index] + steps - self._opens[index], rest)

    def first_moment(self, worked: Decimal) -> Decimal:
        return self._moment(worked, at_opening=False) if worked > 0 else ZERO

    def last_moment(self, worked: Decimal) -> Decimal:
        return self._moment(max(ZERO, worked), at_opening=True)

    def open_spans(self, until: Decimal) -> list[tuple[Decimal, Decimal]]:
        spans = self.steps(self._in_steps(until)[0] + 1)
        times = ((self._time(opens, ZERO), self._time(closes, ZERO)) for opens, closes in spans)
        return [(opens, min(closes, until)) for opens, closes in times if opens < until]

    def steps(self, until: int) -> list[Span]:
        """The stretches that open before that time step."""
        self._read(self._closes, until)
        count = bisect_left(self._opens, until)
        return list(zip(self._opens[1:count], self._closes[1:count], strict=True))

    def _moment(self, worked: Decimal, at_opening: bool) -> Decimal:
        steps, rest = self._in_steps(worked)
        self._read(self._before, steps)
        find = bisect_right if at_opening or rest else bisect_left
        index = min(find(self._before, steps), len(self._opens)) - 1
        return self._time(self._opens[index] + steps - self._before[index], rest)

    def _in_steps(self, time: Decimal) -> tuple[int, Decimal]:
        steps, rest = EXACT.divmod(time, self._step)
        return int(steps), rest

    def _time(self, steps: int, rest: Decimal) -> Decimal:
        return plain(EXACT.fma(self._step, steps, rest))

    def _read(self, column: list[int], beyond: int) -> None:
        with _growing:
            while column[-1] <= beyond and self._closes[-1] < ENDLESS:
                opens, closes = next(self._unread)
                self._before.append(self._before[-1] + closes - opens)
                self._closes.append(closes)
                self._opens.append(opens)
