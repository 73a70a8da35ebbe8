"""Many searches within one time limit, on one shelf."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace

from machsel.analysis.case.result import CaseProgress
from machsel.analysis.case.ways import stranded
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.shelf import Shelf, rank, with_bound
from machsel.solver.board import Board
from machsel.solver.convert import Converter
from machsel.solver.crew import hire
from machsel.solver.outcome import checked_plan
from machsel.solver.settings import Progress, Settings
from machsel.solver.solve import solve
from machsel.solver.start import start_from
from machsel.text import tr

_LEAST_SECONDS = 0.01
# A search takes about this long to get going, so it is better to make fewer than shorter ones.
_START_SECONDS, _START_SECONDS_PER_OPERATION = 0.3, 0.001
# With fewer moves than these, a search has only sketched a plan.
_LEAST_MOVES, _LEAST_MOVES_AN_OPERATION = 5_000, 10


def is_rough(problem: Problem, plan: Plan) -> bool:
    """Whether the search that gave this plan ended before it got going."""
    unsettled = plan.status in ("feasible", "unknown")
    least = _LEAST_MOVES + _LEAST_MOVES_AN_OPERATION * problem.operation_count
    return unsettled and (plan.iterations or 0) < least


class Searches:
    """What one search leaves of its share of the time goes to the later ones."""

    def __init__(
        self,
        settings: Settings,
        shares: int,
        on_progress: Callable[[CaseProgress], None] | None,
        stop: threading.Event | None,
        shelf: Shelf,
    ) -> None:
        method = settings.method if settings.uses_shelf else "auto"
        self._settings = replace(settings, method=method, objective="cost")
        self._shares = self._left = shares
        self._on_progress, self._stop, self._shelf = on_progress, stop or threading.Event(), shelf
        self._began = time.monotonic()
        # How far the last search ran past its limit. On a large shop, that is seconds.
        self._overrun = 0.0

    def run(self, problem: Problem, share: int) -> Plan | None:
        """None if there is no time for it. The first search is always made."""
        settings, began, left = self._settings, time.monotonic(), self._left
        first = left == self._shares
        self._left -= share
        if stranded(problem):
            return Plan("infeasible", reason=tr("Some of the work has no machine."))
        if self._over and not first:
            return None
        if settings.time_limit is not None or settings.iterations is None:
            rest = self._seconds_left
            start = _START_SECONDS + _START_SECONDS_PER_OPERATION * problem.operation_count
            least = min(start, rest / 2 if first else rest)
            seconds = max(rest * share / left, least, _LEAST_SECONDS)
            settings = replace(settings, time_limit=seconds)

        settings = replace(settings, polish=first)

        def report(progress: Progress) -> None:
            if self._on_progress:
                done = self._shares - left + share * min(1, progress.elapsed / settings.seconds)
                self._on_progress(CaseProgress(time.monotonic() - self._began, done / self._shares))

        plan = solve(problem, settings, report, self._stop, self._shelf)
        self._overrun = max(0, time.monotonic() - began - settings.seconds)
        # "None found" would say too much of a search that Stop ended.
        return None if plan.status == "unknown" and self._stop.is_set() and not first else plan

    def carry(self, plan: Plan, problem: Problem) -> None:
        """Shelve a plan for other quantities with the same units and order, if it is in time."""
        if self._over:
            return
        converter = Converter(problem, "cost")
        if start := start_from(converter, plan.schedule, plan.shift_options):
            board = Board(converter.instance, self._seconds_left, None)
            (scheduler,) = hire(board, 1, self._settings.seed)
            scheduler.carry(start.fleet(len(converter.offers)), start, [], 0)
            scheduler.aim(0)
            board.offer(scheduler.best())
            if board.best:
                self._shelf.add(problem, checked_plan(converter, self._settings, board.best, 0))

    def best(self, problem: Problem, own: Plan | None) -> Plan | None:
        """A later search may have done better for the problem than its own."""
        known = self._shelf.best(problem)
        if known is None or not known.found:
            return own
        return with_bound(min(own or known, known, key=rank), known.lower_bound)

    @property
    def _seconds_left(self) -> float:
        return self._settings.seconds - (time.monotonic() - self._began) - self._overrun

    @property
    def _over(self) -> bool:
        return self._seconds_left <= 0 or self._stop.is_set()
