"""News of a running search, on standard error."""

import os
import sys
from decimal import Decimal

from machsel.model.plan import Objective
from machsel.model.problem import Problem
from machsel.solver.settings import Progress
from machsel.text import money, time_span, tr

from . import console

SECONDS_BETWEEN_LOG_LINES = 1.0


class ProgressLine:
    """One line that is redrawn on a terminal. A log gets a new line only when there is news."""

    def __init__(self, problem: Problem, objective: Objective) -> None:
        self._problem = problem
        self._objective = objective
        self._on_terminal = sys.stderr.isatty()
        self._drawn = 0
        self._logged = ""
        self._next_log = 0.0

    def __call__(self, progress: Progress) -> None:
        news = self._news(progress)
        line = f"{time_span(progress.elapsed, 's', 1):>7}  {news}"
        if self._on_terminal:
            self._draw(console.printable(line))
        elif progress.plan and news != self._logged and progress.elapsed >= self._next_log:
            console.note(line)
            self._logged = news
            self._next_log = progress.elapsed + SECONDS_BETWEEN_LOG_LINES

    def clear(self) -> None:
        if self._drawn:
            # Two more for the ^C that a terminal may have echoed.
            console.write_aside(f"\r{' ' * min(self._drawn + 2, _columns())}\r")
            self._drawn = 0

    def _draw(self, line: str) -> None:
        # A line that wrapped could not be redrawn.
        line = line.ljust(self._drawn)[: _columns()]
        console.write_aside(f"\r{line}")
        self._drawn = len(line)

    def _news(self, progress: Progress) -> str:
        best = progress.plan.value if progress.plan else None
        if best is None:
            return tr("no plan yet")
        if not progress.lower_bound:
            return tr("best so far {best}", best=self._amount(best))
        return tr(
            "best so far {best}, none possible below {bound}",
            best=self._amount(best),
            bound=self._amount(progress.lower_bound),
        )

    def _amount(self, value: Decimal) -> str:
        if self._objective == "makespan":
            return time_span(value, self._problem.time_unit)
        return money(value, self._problem.currency)


def _columns() -> int:
    try:
        return (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
    except OSError:
        return 79
