"""How a plot of finishes writes them: in working time or, on the clock, as dates."""

from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from machsel import text
from machsel.analysis.dates import end_text
from machsel.model.calendar import DAY, SECONDS
from machsel.model.problem import Problem

from .time_axis import round_ticks, span_ticks


@dataclass(frozen=True, slots=True)
class FinishAxis:
    problem: Problem

    def moment(self, time: Decimal) -> str:
        if self.problem.on_clock:
            return end_text(self.problem, time, year=False)
        return text.time_span(time, self.problem.time_unit)

    def ticks(self, start: float, end: float, most: float) -> list[tuple[float, str]]:
        """On the clock they are midnights, or round hours where that would be too few."""
        calendar, unit = self.problem.calendar, self.problem.time_unit
        if calendar is None or not calendar.patterns:
            return span_ticks(unit, start, end, most)
        in_days = (end - start) * SECONDS[unit] >= 2 * DAY
        length = (DAY if in_days else SECONDS["h"]) / SECONDS[unit]
        began = calendar.start
        midnight = (began.replace(hour=0, minute=0, second=0) - began).total_seconds() / SECONDS[
            unit
        ]
        first, last = ((time - midnight) / length for time in (start, end))
        counts = round_ticks(first, last, min(most, last - first) if in_days else most)
        times = (time for count, _ in counts if (time := midnight + count * length) >= 0)
        write = text.day if in_days else partial(text.date_time, time_unit=unit)
        return [(time, write(calendar.start_of(time), year=False)) for time in times]
