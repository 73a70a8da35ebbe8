"""What the views of a schedule have in common: their source, their empty state, the selection."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QLabel, QStackedWidget, QVBoxLayout, QWidget

from machsel.model.plan import Assignment, Objective, ShiftChoice
from machsel.model.problem import Problem

from ..common.plain import Role, label
from ..common.theme import GAP
from ..session import Session, Step
from .feed import Feed


@dataclass(frozen=True, slots=True, eq=False)
class Subject:
    """A schedule to show. `marked` are the `(job, step)` pairs to point out."""

    problem: Problem
    schedule: Sequence[Assignment]
    marked: tuple[tuple[str, int], ...] = ()
    objective: Objective = "cost"
    shift_options: tuple[ShiftChoice, ...] = ()


class View(QStackedWidget):
    """Either a column of content, or a sentence that says why there is none."""

    def __init__(self) -> None:
        super().__init__()
        self.placeholder = label("", "muted", wrap=True)
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.placeholder)
        content = QWidget()
        self.addWidget(content)
        self.column = QVBoxLayout(content)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(GAP // 2)

    def add_sentence(self, text: str = "", role: Role = "") -> QLabel:
        sentence = label(text, role, wrap=True)
        sentence.setContentsMargins(GAP, GAP // 4, GAP, 0)
        sentence.setMinimumWidth(1)
        self.column.addWidget(sentence)
        return sentence

    def set_empty(self, empty: bool) -> None:
        self.setCurrentIndex(0 if empty else 1)


class ScheduleView(View):
    """A subclass says how to prepare a subject, and shows the result and the selection."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.subject: Subject | None = None
        # Whether the selection has changed while the view was hidden.
        self._behind = True
        self._feed = Feed(self, session.tasks, self._take)
        session.selection.changed.connect(self._follow_selection)

    def set_subject(self, subject: Subject | None, why_none: str = "") -> None:
        self.subject = subject
        self.placeholder.setText("" if subject else why_none)
        self.refresh()

    @Slot()
    def refresh(self) -> None:
        self._feed.request(self.work(self.subject) if self.subject else None)

    def showEvent(self, event: QShowEvent) -> None:
        if self._behind:
            self.show_selection()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.session.selection.current:
            self.choose(None)
        else:
            super().keyPressEvent(event)

    def work(self, subject: Subject) -> Callable[[], object]:
        """What to run in the background. It must touch no widget."""
        raise NotImplementedError

    def show_prepared(self, prepared: Any) -> None:
        raise NotImplementedError

    def show_selection(self) -> None:
        raise NotImplementedError

    def choose(self, row: Assignment | None) -> None:
        self.session.selection.select(Step(row.job, row.step) if row else None)

    def _take(self, prepared: object) -> None:
        self.set_empty(self.subject is None)
        self.show_prepared(prepared)
        if prepared is not None and self._behind:
            self._follow_selection()

    @Slot()
    def _follow_selection(self) -> None:
        self._behind = not self.isVisible()
        if not self._behind:
            self.show_selection()
