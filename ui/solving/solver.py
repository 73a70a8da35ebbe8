"""Runs the solver in the background and tells the session what it finds."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Slot

from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Progress, Settings
from machsel.solver.solve import solve
from machsel.text import tr

from ..common.tasks import Task
from ..session import Session

_PATIENCE_MS = 200


class Solver(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._task: Task | None = None
        # A search may be slow to wind up. The window moves on, and takes its last word later.
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(lambda: session.work.set_solving(None))
        session.opened.connect(self._abandon)
        session.work.stop_wanted.connect(self.stop)

    def start(self, settings: Settings) -> None:
        problem = self._session.problem
        if problem is None or self._session.work.solving:
            return
        self._abandon()
        self._session.plans.aim_at(settings.objective)
        self._task = self._session.tasks.start(
            self._session.plans.search(solve, problem, settings),
            partial(self._done, problem),
            on_error=self._failed,
            on_progress=partial(self._advance, problem),
        )
        self._session.work.set_solving(settings)

    @Slot()
    def stop(self) -> None:
        """End the search and keep its best plan."""
        if self._task and not self._task.stopping.is_set():
            self._task.stop()
            self._patience.start()

    def _advance(self, problem: Problem, progress: Progress) -> None:
        self._session.work.set_progress(progress)
        if progress.plan:
            self._session.plans.offer(problem, progress.plan)

    def _done(self, problem: Problem, plan: Plan) -> None:
        plans = self._session.plans
        (plans.set_beside if plan.walk else plans.offer)(problem, plan)
        stopped = self._task is not None and self._task.stopping.is_set()
        self._end()
        if not (stopped or plan.walk):
            self._session.work.solved.emit()

    def _failed(self, error: Exception) -> None:
        self._end()
        self._session.failed.emit(tr("The project could not be solved."), error)

    @Slot()
    def _abandon(self) -> None:
        if self._task:
            self._task.cancel()
            self._end()

    def _end(self) -> None:
        self._task = None
        self._patience.stop()
        self._session.work.progress = None
        self._session.work.set_solving(None)
