"""Keeps the history of the session's search, whether or not anyone is looking at it."""

import time

from PySide6.QtCore import QObject, Signal, Slot

from ...session import Session
from .history import History


class Recorder(QObject):
    changed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._began = 0.0
        self.history: History | None = None
        session.opened.connect(self._forget)
        session.solving_changed.connect(self._begin)
        session.progress_changed.connect(self._record_progress)
        session.plan_changed.connect(self._record_result)
        self._begin()

    @Slot()
    def _forget(self) -> None:
        self.history = None
        self.changed.emit()

    @Slot()
    def _begin(self) -> None:
        settings, problem = self._session.solving, self._session.problem
        if settings and problem:
            self.history, self._began = History(problem, settings.objective), time.monotonic()
            self.changed.emit()

    @Slot()
    def _record_progress(self) -> None:
        if (history := self.history) and (progress := self._session.progress):
            best = progress.plan.value if progress.plan else None
            history.record(progress.elapsed, best, progress.lower_bound)
            self.changed.emit()

    @Slot()
    def _record_result(self) -> None:
        """The last plan comes with no report of progress, and a quick search sends none at all."""
        session, history = self._session, self.history
        if history and session.solving and session.shown:
            plan = session.shown.plan
            if session.progress is None or session.progress.plan is not plan:
                history.record(time.monotonic() - self._began, plan.value, plan.lower_bound)
                self.changed.emit()
