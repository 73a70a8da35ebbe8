"""What one window is working on. Views read it and listen to it, and never know each other."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.settings import Progress, Settings

from .common.tasks import TaskRunner


class Selection(NamedTuple):
    """An operation; views light up its whole job. `step` counts from 1."""

    job: str
    step: int


@dataclass(frozen=True, slots=True, eq=False)
class Shown:
    """A plan with the problem that it answers, which an edit may since have replaced."""

    problem: Problem
    plan: Plan


class Session(QObject):
    """Lives on the GUI thread. Signals carry nothing: read the attributes, set them by method."""

    opened = Signal()
    problem_changed = Signal()
    plan_changed = Signal()
    solving_changed = Signal()
    progress_changed = Signal()
    selection_changed = Signal()
    # What could not be done, as a sentence, and the exception. The window shows it.
    failed = Signal(str, Exception)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.tasks = TaskRunner(self)
        self.path: Path | None = None
        self.problem: Problem | None = None
        self.shown: Shown | None = None
        self.solving: Settings | None = None
        self.progress: Progress | None = None
        self.selection: Selection | None = None

    @property
    def title(self) -> str:
        return (self.problem.name if self.problem else "") or (self.path.stem if self.path else "")

    @property
    def out_of_date(self) -> bool:
        return self.shown is not None and self.shown.problem is not self.problem

    def open(self, problem: Problem | None, path: Path | None = None) -> None:
        """Turn to another project, and forget all about the last."""
        self.path, self.problem = path, problem
        self.shown = self.progress = self.selection = None
        self.opened.emit()
        self.problem_changed.emit()
        self.plan_changed.emit()
        self.progress_changed.emit()
        self.selection_changed.emit()

    def set_problem(self, problem: Problem | None) -> None:
        """After an edit; None while the project has faults. The plan stays, out of date."""
        self.problem = problem
        self.problem_changed.emit()

    def show_plan(self, problem: Problem, plan: Plan) -> None:
        if self.shown is None or self.shown.plan is not plan or self.shown.problem is not problem:
            self.shown = Shown(problem, plan)
            self.plan_changed.emit()

    def set_solving(self, settings: Settings | None) -> None:
        """The settings of the solve that begins, or None when it has ended."""
        self.solving = settings
        if settings:
            self.set_progress(None)
        self.solving_changed.emit()

    def set_progress(self, progress: Progress | None) -> None:
        self.progress = progress
        self.progress_changed.emit()

    def select(self, selection: Selection | None) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()
