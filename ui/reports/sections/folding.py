"""The printed Gantt chart's axis, which leaves out the time when nothing works."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from itertools import accumulate

from machsel import text
from machsel.model.calendar import BEYOND
from machsel.model.plan import Assignment
from machsel.model.problem import Problem
from machsel.text import tr

from ...results.gantt.lanes import Opening
from ...results.time_axis import round_ticks
from .scales import MOST_DAYS, time_ticks, time_title

Stretch = tuple[float, float]


class Fold:
    """A place is the time until then in which the shop or any of these units is open."""

    def __init__(self, problem: Problem, openings: Iterable[Opening], until: Decimal) -> None:
        self._problem, openings = problem, set(openings)
        spans = {
            pattern: [(float(a), float(b)) for a, b in problem.hours(pattern).open_spans(until)]
            for pattern in {"", *(pattern for pattern, _ in openings)}
        }
        merged = _merged(span for own in spans.values() for span in own) or [(0.0, float(until))]
        self._opens = [opens for opens, _ in merged]
        self._before = [0.0, *accumulate(closes - opens for opens, closes in merged)]
        self._closed = {
            (pattern, ready): self._gaps(spans[pattern], float(ready))
            for pattern, ready in openings
        }

    @property
    def title(self) -> str:
        if self._problem.on_clock:
            return tr("Hours when no machine is open are left out")
        return time_title(self._problem)

    @property
    def has_closed_time(self) -> bool:
        return any(self._closed.values())

    def place(self, time: Decimal | float) -> float:
        index = max(0, bisect_right(self._opens, float(time)) - 1)
        passed = max(0.0, float(time) - self._opens[index])
        return min(self._before[index] + passed, self._before[index + 1])

    def time(self, place: float) -> float:
        index = min(bisect_right(self._before, place), len(self._opens)) - 1
        return self._opens[index] + place - self._before[index]

    def closed(self, opening: Opening, start: float, end: float) -> list[Stretch]:
        """The stretches between two places in which a unit is closed, or not yet delivered."""
        gaps = self._closed[opening]
        first = bisect_right(gaps, start, key=lambda gap: gap[1])
        last = bisect_left(gaps, end, key=lambda gap: gap[0])
        return [(max(left, start), min(right, end)) for left, right in gaps[first:last]]

    def open(self, opening: Opening, start: float, end: float) -> list[Stretch]:
        edges = [start, *(edge for gap in self.closed(opening, start, end) for edge in gap), end]
        return [(a, b) for a, b in zip(edges[::2], edges[1::2], strict=True) if a < b]

    def longest_run(self, opening: Opening, row: Assignment) -> float:
        """The most that an operation goes on without a pause."""
        parts = self.open(opening, self.place(row.start), self.place(row.end))
        return max((right - left for left, right in parts), default=0)

    def ticks(self, start: float, end: float, room: float) -> list[tuple[float, str]]:
        """`room` is the axis's length in points."""
        problem, calendar = self._problem, self._problem.calendar
        if calendar is None or not problem.on_clock:
            return time_ticks(problem, start, end, room)
        first, last = (calendar.start_of(self.time(place)) for place in (start, end))
        days = range(first.toordinal(), last.toordinal() + 1)
        midnights = map(
            datetime.fromordinal, days if last != BEYOND and len(days) < MOST_DAYS else ()
        )
        # Days off share their place with the day after them, which names it.
        named = {self.place(calendar.time_at(midnight)): midnight for midnight in midnights}
        ticks: list[tuple[float, str]] = []
        for place, midnight in named.items():
            if start <= place < end and (
                not ticks or place - ticks[-1][0] >= (end - start) * 60 / room
            ):
                ticks.append((place, text.day(midnight, year=False)))
        if len(ticks) > 2:
            return ticks
        return [
            (
                place,
                text.date_time(calendar.start_of(self.time(place)), problem.time_unit, year=False),
            )
            for place, _ in round_ticks(start, end, room / 100)
        ]

    def _gaps(self, spans: list[Stretch], ready: float) -> list[Stretch]:
        edges = [self.place(max(edge, ready)) for span in spans for edge in span]
        edges = [0.0, *edges, self._before[-1]]
        gaps = zip(edges[::2], edges[1::2], strict=True)
        # Sums of floats must not leave slivers.
        return _merged((left, right) for left, right in gaps if right - left > 1e-9 * right)


def _merged(stretches: Iterable[Stretch]) -> list[Stretch]:
    merged: list[Stretch] = []
    for left, right in sorted(stretches):
        if merged and left <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(right, merged[-1][1])
        else:
            merged.append((left, right))
    return merged
