"""The one way in to the solver, for the window, the command line and scripts alike."""

import threading
import time
from collections.abc import Callable

from machsel.model.faults import Fault, InputError
from machsel.model.plan import Plan, WalkStep
from machsel.model.problem import Problem
from machsel.solver.auto.proof import Prover
from machsel.solver.auto.search import Auto
from machsel.solver.board import Board
from machsel.solver.bounds import Relaxation, impossible
from machsel.solver.convert import Converter
from machsel.solver.crew import hire
from machsel.solver.exact import solve_exactly
from machsel.solver.instance import Schedule
from machsel.solver.outcome import checked_plan, final_plan
from machsel.solver.published.walk import Walk
from machsel.solver.settings import Progress, Settings
from machsel.solver.watch import watch
from machsel.text import tr


def solve(
    problem: Problem,
    settings: Settings | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Plan:
    """Search until a limit, a proof or `stop`, and return the best plan, checked.

    Raises InputError if the cost objective is asked of a problem with no deadline.
    """
    settings = settings or Settings()
    if settings.objective == "cost" and problem.deadline is None:
        cause = tr("a deadline is needed to solve for cost")
        raise InputError([Fault(tr("deadline"), cause, ("deadline",))])
    run = _Run(problem, settings)
    report = None if on_progress is None else lambda: on_progress(run.progress())
    watch(run.board, run.search, report, stop)
    return run.result()


class _Run:
    def __init__(self, problem: Problem, settings: Settings) -> None:
        began = time.monotonic()
        self._settings = settings
        self._converter = Converter(problem, settings.objective)
        self.board = Board(self._converter.instance, settings.seconds, settings.iterations, began)
        self._walk: list[WalkStep] = []
        self._reason = ""
        self._shown: tuple[Schedule, Plan] | None = None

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
        if settings.method == "exact":
            solve_exactly(board, crew, relaxation, settings.seed)
        elif settings.method == "auto" or settings.objective == "makespan":
            prover = Prover(board, relaxation, settings.seed, alone=len(crew) == 1)
            Auto(board, relaxation).run(crew, prover=prover)
        else:
            # The paper's walks know no bound, and go on to their own end.
            board.stop_on_proof = False
            walk = Walk(converter, board, crew, self._walk)
            (walk.climb if settings.method == "climb" else walk.hike)()

    def progress(self) -> Progress:
        board, best = self.board, self.board.best
        if best is not None and (self._shown is None or self._shown[0] is not best):
            self._shown = best, checked_plan(self._converter, self._settings, best, board.bound)
        return Progress(
            elapsed=board.elapsed,
            iterations=board.iterations,
            lower_bound=self._converter.value(board.bound),
            plan=self._shown[1] if self._shown else None,
            walk=tuple(self._walk),
        )

    def result(self) -> Plan:
        walk = tuple(self._walk)
        return final_plan(self._converter, self._settings, self.board, walk, self._reason)
