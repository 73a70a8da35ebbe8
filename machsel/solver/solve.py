"""The one way in to the solver, for the window, the command line and scripts alike."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from machsel.model.faults import Fault, InputError
from machsel.model.plan import Plan, WalkStep
from machsel.model.problem import Problem
from machsel.shelf import Shelf
from machsel.solver.auto.proof import Prover
from machsel.solver.auto.search import Auto
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, impossible
from machsel.solver.convert import Converter
from machsel.solver.crew import hire
from machsel.solver.exact import solve_exactly
from machsel.solver.instance import Schedule
from machsel.solver.least_late import least_late_board, seek_least_late
from machsel.solver.outcome import checked_plan, final_plan
from machsel.solver.polish import polish, reserve
from machsel.solver.published.walk import Walk
from machsel.solver.scheduler import Scheduler
from machsel.solver.settings import Progress, Settings
from machsel.solver.start import start_from
from machsel.solver.watch import watch
from machsel.text import tr


def solve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    shelf: Shelf | None = None,
) -> Plan:
    """Search until a limit, a proof or `stop`, and return the best plan known, checked.

    The published walks take nothing from the shelf, and return their own plan.
    Raises InputError if the cost objective is asked of a problem with no dates.
    """
    settings = settings or Settings()
    if settings.objective == "cost" and not problem.has_dates:
        cause = tr("a deadline or a due date is needed to solve for cost")
        raise InputError([Fault(tr("deadline"), cause, ("deadline",))])
    run = _Run(problem, settings, shelf or Shelf())
    report = None if on_progress is None else lambda: on_progress(run.progress())
    watch(run.board, run.search, report, stop)
    if settings.uses_shelf and settings.polish:
        polish(run.board, settings, report, stop)
    if run.board.best is None and run.board.instance.limit is not None:
        _find_least_late(run.board, settings.seed, stop)
    return run.result()


def _find_least_late(ended: Board, seed: int, stop: threading.Event | None) -> None:
    board = least_late_board(ended)
    watch(board, partial(seek_least_late, board, ended.closest, seed), None, stop)
    if found := board.best or board.closest:
        ended.offer(ended.instance.adopt(found))


class _Run:
    def __init__(self, problem: Problem, settings: Settings, shelf: Shelf) -> None:
        began = time.monotonic()
        self._problem, self._settings, self._shelf = problem, settings, shelf
        self._converter = Converter(problem, settings.objective)
        self.board = Board(self._converter.instance, settings.seconds, settings.iterations, began)
        self._walk: list[WalkStep] = []
        self._reason = ""
        self._checked: Schedule | None = None
        # This search's best plan, and the one that it gives out.
        self._own: Plan | None = None
        self._plan: Plan | None = None
        if settings.uses_shelf and (known := shelf.best(problem, settings.objective)):
            self._shelve(known)

    def search(self) -> None:
        board, settings, converter = self.board, self._settings, self._converter
        if not board.instance.size:
            board.offer(converter.schedule(()))
            return
        if reason := impossible(converter):
            self._reason = reason
            board.prove_infeasible()
            return
        crew = hire(board, settings.thread_count, settings.seed)
        relaxation = Relaxation(board.instance)
        board.raise_bound(relaxation.quick())
        if not settings.uses_shelf:
            # The paper's walks know no bound, and go on to their own end.
            board.stop_on_proof = False
            walk = Walk(converter, board, crew, self._walk)
            (walk.climb if settings.method == "climb" else walk.hike)()
            return
        board.reserve = reserve(board.instance) * settings.polish
        auto = Auto(board, relaxation, self._take_from_shelf(crew[0]))
        if settings.method == "exact":
            solve_exactly(board, crew, auto, settings.seed)
        elif not board.finished.is_set():
            auto.run(crew, prover=Prover(board, relaxation, settings.seed, alone=len(crew) == 1))

    def progress(self) -> Progress:
        board = self.board
        self._check_best()
        return Progress(
            elapsed=board.elapsed,
            iterations=board.iterations,
            lower_bound=self._converter.value(board.bound),
            plan=self._plan if self._plan and self._plan.found else None,
            walk=tuple(self._walk),
        )

    def result(self) -> Plan:
        self._check_best()
        settings, board = self._settings, self.board
        plan = self._shelve(final_plan(self._converter, settings, board, self._own, self._reason))
        self._shelf.start = plan.schedule or self._shelf.start
        walk = tuple(self._walk)
        return replace(plan, method=settings.method, walk=walk, iterations=board.iterations)

    def _check_best(self) -> None:
        """Each schedule only once, as a large one takes long."""
        best = self.board.best
        if best is not None and best is not self._checked:
            self._own = checked_plan(self._converter, self._settings, best, self.board.bound)
            self._checked = best
            self._shelve(self._own)

    def _take_from_shelf(self, scheduler: Scheduler) -> Schedule | None:
        """Put the best plan and bound known on the board, and return where to start."""
        converter, known = self._converter, self._plan
        if known and known.status == "infeasible":
            self._reason = known.reason
            self.board.prove_infeasible()
        if known and known.schedule:
            start = start_from(converter, known.schedule, known.shift_options)
        else:
            start = start_from(converter, self._shelf.start, self._shelf.start_options)
        if start:
            scheduler.carry(start.fleet(len(converter.offers)), start, [], 0)
            scheduler.aim(0)
            self.board.offer(start := scheduler.best())
        if bound := self._shelf.bound(self._problem, self._settings.objective):
            self.board.raise_bound(converter.bound(bound))
        return start

    def _shelve(self, plan: Plan) -> Plan:
        best = self._shelf.add(self._problem, plan)
        self._plan = best if self._settings.uses_shelf else plan
        return self._plan
