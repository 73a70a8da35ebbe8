"""What the picture of a case shows, for the window and the report to draw."""

import math
from collections.abc import Callable
from decimal import Decimal
from itertools import accumulate
from typing import NamedTuple

from machsel.analysis.case.result import Case
from machsel.analysis.case.words import way_title
from machsel.analysis.worth import has_terms
from machsel.model.problem import Problem
from machsel.text import number, tr


class Picture(NamedTuple):
    """A bar for each label. The `line`, if there is one, is the bars' running total."""

    title: str
    labels: list[str]
    bars: list[Decimal]
    line: list[Decimal]
    legend: str = ""

    @property
    def extent(self) -> tuple[float, float]:
        """It includes 0, and leaves a margin."""
        values = [0.0, *map(float, self.bars + self.line)]
        room = 0.06 * (max(values) - min(values)) or 1
        return min(values) - room * (min(values) < 0), max(values) + room

    def label_step(self, room: float, width: Callable[[str], float]) -> int:
        """Every so many bars get their label, if each bar has this much room."""
        return max(1, math.ceil(1.2 * max(map(width, self.labels)) / room)) if self.line else 1


def picture(problem: Problem, case: Case) -> Picture | None:
    ours, gain = case.recommended.money, case.gain(case.recommended)
    if ours is None:
        return None
    unit = f" ({problem.currency})" if problem.currency else ""
    if not has_terms(problem):
        totals = {way_title(o.way): o.money.total for o in case.options if o.money}
        if len(totals) == 1:
            # One bar compares nothing.
            return None
        return Picture(tr("Total cost") + unit, list(totals), list(totals.values()), [])
    if gain and any(gain.cash) and not case.rough:
        title, cash = tr("Cash by year, against buying nothing"), list(gain.cash)
    else:
        title, cash = tr("What the plan pays out, by year"), ours.paid(case.years)
    labels = [tr("Now"), *map(number, range(1, case.years + 1))]
    legend = tr("A bar for each year; the line is the running total.")
    return Picture(title + unit, labels, cash, list(accumulate(cash)), legend)
