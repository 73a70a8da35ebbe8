"""News of a running search, on standard error."""

import os
import sys
from collections.abc import Callable
from decimal import Decimal
from typing import TYPE_CHECKING, Self

from machsel.analysis.dates import end_text
from machsel.model.plan import Objective
from machsel.model.problem import Problem
from machsel.solver.settings import Progress
from machsel.text import money, money_bound, time_span, tr, trn

from . import console

if TYPE_CHECKING:
    from machsel.analysis.scenarios.outcomes import WhatIfProgress
    from machsel.solver.curve.trace import CurveProgress

SECONDS_BETWEEN_LOG_LINES = 1.0


class ProgressLine:
    """One line that is redrawn on a terminal. A log gets a new line only when there is news.

    Leaving the `with` block wipes the line.
    """

    def __init__(self) -> None:
        self._on_terminal = sys.stderr.isatty()
        self._drawn = 0
        self._logged = ""
        self._next_log = 0.0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._drawn:
            # Two more for the ^C that a terminal may have echoed.
            console.write_aside(f"\r{' ' * min(self._drawn + 2, _columns())}\r")
            self._drawn = 0

    def of_solve(self, problem: Problem, objective: Objective, progress: Progress) -> None:
        news = _best_so_far(problem, objective, progress)
        self._show(progress.elapsed, news, progress.plan is not None)

    def of_curve(self, progress: "CurveProgress") -> None:
        news = trn("{n} plan so far", "{n} plans so far", len(progress.steps))
        self._show(progress.elapsed, news, progress.elapsed >= SECONDS_BETWEEN_LOG_LINES)

    def of_scenarios(self, progress: "WhatIfProgress") -> None:
        self._show(progress.elapsed, tr('solving "{name}"', name=progress.scenario), True)

    def _show(self, elapsed: float, news: str, worth_logging: bool) -> None:
        line = f"{time_span(elapsed, 's'):>7}  {news}"
        if self._on_terminal:
            self._draw(console.printable(line))
        elif worth_logging and news != self._logged and elapsed >= self._next_log:
            console.note(line)
            self._logged = news
            self._next_log = elapsed + SECONDS_BETWEEN_LOG_LINES

    def _draw(self, line: str) -> None:
        # A line that wrapped could not be redrawn.
        line = line.ljust(self._drawn)[: _columns()]
        console.write_aside(f"\r{line}")
        self._drawn = len(line)


def _best_so_far(problem: Problem, objective: Objective, progress: Progress) -> str:
    def amount(value: Decimal, write: Callable[[Decimal, str], str] = money) -> str:
        if objective == "makespan" and problem.on_clock:
            return end_text(problem, value)
        if objective == "makespan":
            return time_span(value, problem.time_unit)
        return write(value, problem.currency)

    best = progress.plan.value if progress.plan else None
    if best is None:
        return tr("no plan yet")
    if not progress.lower_bound:
        return tr("best so far {best}", best=amount(best))
    return tr(
        "best so far {best}, none possible below {bound}",
        best=amount(best),
        bound=amount(progress.lower_bound, money_bound),
    )


def _columns() -> int:
    try:
        return (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
    except OSError:
        return 79
