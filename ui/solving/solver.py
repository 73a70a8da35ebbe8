"""Runs the solver in the background and tells the session what it finds."""

from functools import partial

from PySide6.QtCore import QObject, Slot

from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Progress, Settings
from machsel.solver.solve import solve
from machsel.text import tr

from ..common.tasks import Task
from ..session import Session


class Solver(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._task: Task | None = None
        session.opened.connect(self._abandon)

    def start(self, settings: Settings) -> None:
        problem = self._session.problem
        if problem is None or self._task:
            return
        self._task = self._session.tasks.start(
            lambda stop, report: solve(problem, settings, report, stop),
            partial(self._done, problem),
            on_error=self._failed,
            on_progress=partial(self._advance, problem),
        )
        self._session.set_solving(settings)

    def stop(self) -> None:
        """End the search and keep its best plan."""
        if self._task:
            self._task.stop()

    def _advance(self, problem: Problem, progress: Progress) -> None:
        self._session.set_progress(progress)
        if progress.plan:
            self._session.show_plan(problem, progress.plan)

    def _done(self, problem: Problem, plan: Plan) -> None:
        self._session.show_plan(problem, plan)
        self._end()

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
        self._session.set_solving(None)
