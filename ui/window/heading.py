"""The open project's name and size."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QVBoxLayout, QWidget

from machsel.model.problem import Problem
from machsel.text import time_span, tr, trn

from ..common.plain import label
from ..session import Session


class Heading(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.name = label("", "title")
        self.facts = label("", "muted")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for line in (self.name, self.facts):
            # A long name is cut off rather than widening the window.
            line.setMinimumWidth(1)
            layout.addWidget(line)
        session.problem_changed.connect(self._show)
        self._show()

    @Slot()
    def _show(self) -> None:
        problem = self._session.problem
        self.name.setText(self._session.title or tr("No project is open"))
        self.facts.setText(_facts(problem) if problem else tr("Open a file or an example."))


def _facts(problem: Problem) -> str:
    deadline = tr("no deadline")
    if problem.deadline is not None:
        deadline = tr("deadline {time}", time=time_span(problem.deadline, problem.time_unit))
    return " · ".join(
        (
            trn("{n} job", "{n} jobs", len(problem.jobs)),
            trn("{n} operation", "{n} operations", problem.operation_count),
            trn("{n} station", "{n} stations", len(problem.stations)),
            deadline,
        )
    )
