"""The investment case: weighs the ways in the background and shows them side by side."""

from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from machsel.analysis.case import words
from machsel.analysis.case.result import Case
from machsel.analysis.case.weigh import weigh
from machsel.analysis.worth import has_terms
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.plain import label
from ...session import Finding, Session
from ..frame import Frame, lay_out
from ..standing import staleness
from ..strip import RunStrip
from .sheet import Sheet, opening

KEY = "case"
_SECONDS = 20


class Tab(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._drawn: Finding | None = None
        self.sheet: Sheet | None = None
        self.strip = RunStrip(session, tr("Make the case"), _SECONDS)
        self.frame = Frame(tr("The investment case"))
        lay_out(self, self.strip, self.frame)
        self.strip.run_wanted.connect(self._run)
        self.strip.changed.connect(self._show)
        self._draw(None)
        self._show()

    def _obstacle(self) -> str:
        session = self._session
        if session.work.solving:
            return tr("Wait for the solve to end, or stop it.")
        if session.problem is None:
            return tr("Add the jobs and fix any errors first.")
        if not session.problem.has_dates:
            return tr("The case needs a deadline or due dates.")
        if session.plans.objective != "cost":
            return tr("This plan ignores prices. Solve with the goal Least cost first.")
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
        self.frame.set_current(finding is None or finding.problem is session.problem)
        if self.strip.running:
            self.strip.say(tr("Trying each way to get the capacity…"))
        else:
            self.strip.say(hindrance or stale, "warning" if stale else "muted")

    def _draw(self, finding: Finding | None) -> None:
        self._drawn = finding
        frame = self.frame
        if finding is None:
            self.sheet = None
            frame.sentence.setText(tr("See whether the best plan pays, against buying nothing."))
            frame.method.set_paragraphs(())
            frame.fill()
        else:
            problem, case = finding.problem, finding.result
            self.sheet = Sheet(problem, case)
            frame.sentence.setText(words.headline(problem, case))
            frame.method.set_paragraphs(words.method(problem))
            frame.fill([*opening(problem, case), *self._advice(problem, case)], [self.sheet])

    def _advice(self, problem: Problem, case: Case) -> list[QWidget]:
        if not (advice := words.way_to_payback(problem, case)):
            return []
        row = QHBoxLayout(box := QWidget())
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(label(advice, wrap=True), 1)
        if not has_terms(problem):
            row.addWidget(button := QPushButton(tr("Judge over several years")))
            button.clicked.connect(self._ask_for_terms)
        return [box]

    @Slot()
    def _ask_for_terms(self) -> None:
        self._session.work.field_wanted.emit(("investment", "years"))
