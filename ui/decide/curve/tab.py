"""The price of time: the curve, its table, the budget question and the chosen plan."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from machsel.analysis import price_of_time
from machsel.analysis.price_of_time import Line, curve_shift, finish_text, header, shifted, step_of
from machsel.analysis.worth import has_terms
from machsel.editing import typed
from machsel.model.exact import ZERO
from machsel.model.plan import Plan
from machsel.model.problem import Problem
from machsel.solver.curve.trace import Curve, CurveProgress, soonest_within, trace_curve
from machsel.text import tr, trn

from ...common.plain import Role
from ...common.tasks import Latest
from ...common.theme import MARGIN
from ...session import Finding, Session
from ..frame import PICTURE_HEIGHT, Frame, lay_out
from ..strip import RunStrip
from .chart import CurveChart
from .detail import PointDetail
from .table import PointTable

KEY = "curve"
_GANTT_HEIGHT = 360


class Tab(QWidget):
    """All that is on show was worked out for `_problem`. `plan` is the chosen one."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._problem: Problem | None = None
        self._curve: Curve | None = None
        self._finding: Finding | None = None
        self._listing = Latest(session.tasks, self._show_lines)
        self._stale = False
        self._refusal = ""
        self.plan: Plan | None = None
        # The budget that `plan` answers, if it is not a point of the curve.
        self._budget: Decimal | None = None
        self.strip = RunStrip(session, tr("Trace the curve"), price_of_time.CURVE_SECONDS)
        self.budget = QLineEdit()
        self.budget.setMaximumWidth(110)
        self.budget_button = QPushButton(tr("Find the soonest"))
        self.chart, self.table, self.detail = CurveChart(), PointTable(), PointDetail(session)
        self.frame = Frame(tr("The price of time"))
        self._lay_out()
        self.strip.run_wanted.connect(self._trace)
        for signal in (self.budget.returnPressed, self.budget_button.clicked):
            signal.connect(lambda: session.when_validated(self._spend))
        self.chart.chosen.connect(self.choose)
        self.table.chosen.connect(self.choose)
        session.opened.connect(lambda: self._forget())
        session.problem_changed.connect(self._follow_problem)
        session.plans.findings_changed.connect(self._follow_finding)
        session.plans.changed.connect(self._follow_plan)
        self.strip.changed.connect(self._show_state)
        self._forget()
        self._follow_finding()

    @property
    def points(self) -> Sequence[Plan]:
        return self._curve.points if self._curve else ()

    @Slot(int)
    def choose(self, index: int) -> None:
        if index < len(self.points):
            self.plan, self._budget, self._refusal = self.points[index], None, ""
            self._show_plan()

    def _lay_out(self) -> None:
        self.strip.add_field(tr("Budget"), self.budget)
        self.strip.add_field("", self.budget_button)
        picture = QWidget()
        row = QHBoxLayout(picture)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(MARGIN)
        row.addWidget(self.chart, 3)
        row.addWidget(self.detail, 2)
        self.chart.setMinimumHeight(PICTURE_HEIGHT)
        self.detail.gantt.setFixedHeight(_GANTT_HEIGHT)
        self.frame.fill([picture], [self.table, self.detail.gantt])
        lay_out(self, self.strip, self.frame)

    def _forget(self, problem: Problem | None = None) -> None:
        self._problem, self._stale, self._refusal = problem, False, ""
        self._curve = self.plan = self._budget = None
        self._listing.cancel()
        self.table.set_lines((), header())
        self._show_plan()

    @Slot()
    def _trace(self) -> None:
        if problem := self._session.problem:
            self._forget(problem)
            plans = self._session.plans
            self.strip.start(
                plans.search(trace_curve, problem, self.strip.settings()),
                lambda curve: plans.set_finding(KEY, Finding(problem, None, curve)),
                self._show_found,
            )

    def _show_found(self, progress: CurveProgress) -> None:
        self.chart.show_steps(self._problem, progress.steps)
        self.strip.say(trn("{n} plan so far", "{n} plans so far", len(progress.steps)))

    @Slot()
    def _follow_finding(self) -> None:
        before, finding = self._finding, self._session.plans.findings.get(KEY)
        self._finding = finding
        if finding is None or finding is before:
            return
        self._problem, self._curve, self._budget = finding.problem, finding.result, None
        if current := self._session.plans.current_finding(KEY):
            self._problem, self._curve = current.problem, current.result
        self._listing.request(partial(price_of_time.lines, self._problem, self.points))
        in_time = price_of_time.count_in_time(self._problem, self.points)
        self.plan = self.points[max(0, in_time - 1)] if self.points else None
        self._follow_problem()
        if self.strip.stop_button.hasFocus():
            self.chart.setFocus()

    def _show_lines(self, lines: list[Line]) -> None:
        self.table.set_lines(lines, header(self._problem))
        self._show_plan()

    def _spend(self) -> None:
        problem, amount = self._session.problem, typed.stored_price(self.budget.text())
        if problem is None or not problem.jobs:
            return
        if not isinstance(amount, int | Decimal) or not price_of_time.is_budget(Decimal(amount)):
            self.strip.say(tr("Give the budget as an amount, such as 250000."), "bad")
            self.budget.setFocus()
            return
        if self._stale or not self.points:
            self._forget(problem)
        budget, self._refusal = Decimal(amount), ""
        work = self._session.plans.search(soonest_within, problem, budget, self.strip.settings())
        self.strip.start(
            work, partial(self._take_answer, problem, budget), partial(self._show_soonest, budget)
        )

    def _show_soonest(self, budget: Decimal, progress: CurveProgress) -> None:
        within = [step for step in progress.steps if step[1] <= budget]
        if within and self._problem:
            finish = finish_text(self._problem, min(within)[0])
            self.strip.say(tr("Soonest so far: {finish}", finish=finish))
            if not self.points:
                self.chart.show_steps(self._problem, (), min(within), budget)

    def _take_answer(self, asked: Problem, budget: Decimal, plan: Plan) -> None:
        assert self._problem
        if plan.found:
            shift = curve_shift(asked, self._problem) or ZERO
            self.plan, self._budget = shifted(plan, shift), budget
        else:
            self._refusal = price_of_time.budget_proof(self._problem, plan, budget)
        self._show_plan()

    @Slot()
    def _follow_problem(self) -> None:
        """A new deadline, or due dates that all move alike, leave the curve current."""
        session, problem = self._session, self._session.problem
        if self._problem and session.validated:
            shift = curve_shift(self._problem, problem) if problem else None
            self._stale = shift is None
            if problem and shift is not None:
                self._problem = problem
                if shift:
                    self._shift(problem, shift)
                self._show_plan()
        self._show_state()

    @Slot()
    def _follow_plan(self) -> None:
        if self.detail.adopted_schedule and not self.strip.running:
            self._show_state()

    def _shift(self, problem: Problem, shift: Decimal) -> None:
        row = self._row
        if self._curve:
            self._curve = replace(self._curve, points=tuple(shifted(p, shift) for p in self.points))
            self._listing.request(partial(price_of_time.lines, problem, self.points))
        if self.plan:
            self.plan = shifted(self.plan, shift) if row is None else self.points[row]

    @property
    def _row(self) -> int | None:
        return next((row for row, point in enumerate(self.points) if point is self.plan), None)

    def _show_plan(self) -> None:
        plan, points = self.plan, self.points
        ringed = step_of(plan) if plan else None
        self.chart.show_steps(self._problem, list(map(step_of, points)), ringed, self._budget)
        self.table.mark(self._row)
        for widget in (self.detail, self.detail.gantt):
            widget.setVisible(plan is not None)
        self.frame.sentence.setText(self._sentence())
        method = price_of_time.method(self._problem) if self._problem and points else []
        self.frame.method.set_paragraphs(method)
        if plan and self._problem:
            self.detail.show_plan(self._problem, plan, points, self._budget)
        self._show_state()

    def _sentence(self) -> str:
        problem, plan = self._problem, self.plan
        if problem and plan and self._budget is not None:
            return price_of_time.budget_verdict(problem, plan, self._budget)
        if problem and self.points:
            return price_of_time.verdict(problem, self.points)
        return tr("See what another week would save, and what a day less would cost.")

    @Slot()
    def _show_state(self) -> None:
        session, running = self._session, self.strip.running
        ready = not session.validated or bool(session.problem and session.problem.jobs)
        self.strip.set_can_run(ready)
        discounted = session.problem and has_terms(session.problem)
        self.budget.setPlaceholderText(tr("Present value") if discounted else "")
        self.budget_button.setEnabled(ready and not running)
        current = session.problem is not None and not self._stale
        self.detail.adopt_button.setEnabled(current and not session.work.solving)
        self.chart.setVisible(running or self.plan is not None)
        self.strip.say(*self._note(ready))

    def _note(self, ready: bool) -> tuple[str, Role]:
        shown = self._session.plans.shown
        if self._stale and (self.plan or self.strip.running):
            return tr("Out of date: the project has changed since."), "warning"
        if not ready:
            return tr("Add the jobs and fix any errors first."), "muted"
        if self.strip.running:
            return tr("Searching…"), "muted"
        if self._refusal and not self._stale:
            return self._refusal, "warning"
        current = shown.plan if shown and not self._session.plans.out_of_date else None
        taken = current and self.plan and current.schedule == self.plan.schedule
        if taken and self._problem and current and self._is_adopted(self._problem, current):
            return tr("Adopted: this is now the project's plan."), "good"
        if self._curve:
            return price_of_time.curve_sentence(len(self.points), self._curve.complete), "muted"
        return "", "muted"

    def _is_adopted(self, problem: Problem, plan: Plan) -> bool:
        if problem.has_due_dates:
            return plan.schedule == self.detail.adopted_schedule
        return problem.deadline == plan.makespan
