"""The page "Deadline and costs"."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from machsel.editing.pattern_edits import PATTERNS
from machsel.model.faults import KeyPath
from machsel.text import tr

from ...common.theme import GAP
from ...session import Session
from ..calendar.patterns import PatternSection
from ..calendar.section import CalendarSection
from ..curve.editor import PENALTY, CurveEditor
from ..form import card
from .deadline import DeadlineField
from .project import ProjectCard
from .running_costs import RunningCosts


class TermsPage(QScrollArea):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.project = ProjectCard(session)
        self.project.setFixedWidth(320)
        self.deadline = DeadlineField(session)
        self.penalty = CurveEditor(session, PENALTY)
        self.calendar = CalendarSection(session)
        self.patterns = PatternSection(session)
        self.running_costs = RunningCosts(session)
        due = QFrame()
        inside = card(due, tr("Deadline"), self.deadline.to_due_dates)
        inside.addWidget(self.deadline)
        inside.addWidget(self.penalty, 1)
        content = QWidget()
        layout = QVBoxLayout(content)
        # While it is empty, since all that it holds would be styled again.
        self.setWidget(content)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(GAP + GAP // 2)
        layout.addLayout(top := QHBoxLayout(), 1)
        top.addWidget(self.project)
        top.addWidget(due, 1)
        layout.addWidget(self.calendar)
        layout.addWidget(self.patterns)
        layout.addWidget(self.running_costs, 1)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Whoever turns to this page by its key has most likely come to type the deadline."""
        if event.reason() == Qt.FocusReason.OtherFocusReason:
            self.deadline.field.take_focus()
        else:
            super().focusInEvent(event)

    def reveal(self, path: KeyPath) -> None:
        if path[:1] == ("deadline",):
            self.deadline.field.take_focus()
        elif path[:2] == PATTERNS:
            self.patterns.reveal(path)
        elif path[:1] == ("calendar",):
            self.calendar.reveal(path)
        elif path[:1] == PENALTY:
            self.penalty.reveal(path)
        elif path[:1] == ("machines",):
            self.running_costs.reveal(path)
        else:
            self.project.reveal(path)
        if focused := self.focusWidget():
            self.ensureWidgetVisible(focused)
