"""The open project's name and size."""

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QVBoxLayout, QWidget

from machsel.text import tr, trn

from ..common.plain import label, tooltip
from ..session import Session

_LONGEST_NAME = 80


class Heading(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.name = label("", "title", wrap=True)
        self.facts = label("", "muted", wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 0, 0, 0)
        layout.setSpacing(2)
        for line in (self.name, self.facts):
            # A long word is cut off rather than widening the window.
            line.setMinimumWidth(1)
            layout.addWidget(line)
        session.problem_changed.connect(self._show)
        session.path_changed.connect(self._show)

    @Slot()
    def _show(self) -> None:
        name, problem = self._session.title or tr("New project"), self._session.problem
        self.name.setText(name if len(name) <= _LONGEST_NAME else f"{name[:_LONGEST_NAME]}…")
        self.name.setToolTip(tooltip(str(self._session.path or name)))
        if problem:
            jobs = trn("{n} job", "{n} jobs", len(problem.jobs))
            operations = trn("{n} operation", "{n} operations", problem.operation_count)
            self.facts.setText(f"{jobs} · {operations}")
        elif self._session.validated:
            self.facts.setText(tr("Unfinished"))
