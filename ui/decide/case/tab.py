"""The investment case: weighs the ways in the background and shows them side by side."""

from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from machsel.analysis.case import words
from machsel.analysis.case.result import Case
from machsel.analysis.case.weigh import weigh
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.plain import label
from ...common.theme import GAP
from ...session import Finding, Session
from ..standing import staleness
from ..strip import RunStrip
from .sheet import Sheet

KEY = "case"
_SECONDS = 20


class Tab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._drawn: Finding | None = None
        self.sheet: Sheet | None = None
        self.strip = RunStrip(session, tr("Make the case"), _SECONDS)
        self.summary = label(role="title", wrap=True)
        self._choice = label(wrap=True)
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFrameShape(QFrame.Shape.NoFrame)
        self._area.setAccessibleName(tr("The investment case"))
        self._area.viewport().setAutoFillBackground(False)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, GAP, 0, 0)
        column.setSpacing(GAP)
        for widget in (self.strip, self.summary, self._choice):
            column.addWidget(widget)
        column.addWidget(self._area, 1)
        self.strip.run_wanted.connect(self._run)
        self.strip.changed.connect(self._show)
        self._draw(None)
        self._show()

    def _obstacle(self) -> str:
        session = self._session
        if session.work.solving:
            return tr("Wait for the solve to end, or stop it.")
        if session.problem is None:
            return tr("This needs a project with jobs and no faults.")
        if not session.problem.has_dates:
            return tr("The case needs a deadline or due dates.")
        if session.plans.objective != "cost":
            return tr("This plan ignores prices. Solve for cost first.")
        return ""

    @Slot()
    def _run(self) -> None:
        plans, problem = self._session.plans, self._session.problem
        if problem and not self._obstacle():
            best = plans.best
            known = best.plan if best and best.answers(problem, "cost") else None
            self.strip.start(
                plans.search(weigh, problem, self.strip.settings(), plan=known),
                partial(self._take, problem),
                failure=tr("The case could not be made."),
            )

    def _take(self, problem: Problem, case: Case) -> None:
        plans = self._session.plans
        plans.offer(problem, case.plan)
        plans.set_finding(KEY, Finding(problem, case.plan, case))

    @Slot()
    def _show(self) -> None:
        session, hindrance = self._session, self._obstacle()
        finding, stale = session.plans.findings.get(KEY), staleness(session, KEY)
        if finding is not self._drawn:
            self._draw(finding)
        self.strip.set_can_run(not hindrance)
        for widget in (self.summary, self._choice, self.sheet):
            if widget:
                widget.setEnabled(finding is None or finding.problem is session.problem)
        if self.strip.running:
            self.strip.say(tr("Trying each way to get the capacity…"))
        else:
            self.strip.say(hindrance or stale, "warning" if stale else "muted")

    def _draw(self, finding: Finding | None) -> None:
        self._drawn = finding
        if finding is None:
            self.sheet, body = None, QWidget()
            self.summary.setText(tr("See whether the best plan pays, against buying nothing."))
            self._choice.clear()
        else:
            body = self.sheet = Sheet(finding.problem, finding.result)
            self.summary.setText(words.headline(finding.problem, finding.result))
            self._choice.setText(words.choice(finding.result))
        self._area.setWidget(body)
        body.setAutoFillBackground(False)
