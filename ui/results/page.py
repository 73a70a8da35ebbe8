"""The Plan page: the answer first, and beside it the views of the schedule."""

from PySide6.QtWidgets import QSplitter

from ..session import Session
from .answer.panel import AnswerPanel
from .gantt.panel import GanttPanel


class PlanPage(QSplitter):
    def __init__(self, session: Session) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=12)
        self.answer = AnswerPanel(session)
        self.gantt = GanttPanel(session)
        self.commands = self.gantt.commands
        self.addWidget(self.answer)
        self.addWidget(self.gantt)
        self.setStretchFactor(1, 1)
        self.setSizes([340, 900])
