"""One plan of the curve: what it buys, how it stands to its neighbours, and its Gantt chart."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from machsel.analysis.answer import headline
from machsel.analysis.differences import change_sentence, taken, trade_sentence
from machsel.analysis.price_of_time import (
    adopted,
    budget_proof,
    buying_sentence,
    is_late,
    orders_sentence,
    point_proof,
    step_of,
)
from machsel.editing.edits import with_value
from machsel.editing.postponing import as_deadline, postponed
from machsel.model.plan import Assignment, Plan
from machsel.model.problem import Problem
from machsel.model.validation import Document
from machsel.text import tr

from ...common.plain import label, tooltip
from ...common.tasks import Latest
from ...results.gantt.panel import GanttPanel
from ...results.view import Subject
from ...session import Session

# More would stretch the curve beside these words off the screen. The Gantt chart has them all.
_MOST_NAMED = 4


class _Words(NamedTuple):
    headline: str = ""
    orders: str = ""
    proof: str = ""
    purchases: str = ""
    sooner: str = ""
    later: str = ""


class PointDetail(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._plan: Plan | None = None
        self.adopted_schedule: Sequence[Assignment] = ()
        self._wording = Latest(session.tasks, self._show_words)
        self.headline, self.proof = label(wrap=True), label("", "muted", wrap=True)
        self.orders, self.purchases, self.sooner, self.later = (label(wrap=True) for _ in range(4))
        self._labels = (
            *(self.headline, self.orders, self.proof),
            *(self.purchases, self.sooner, self.later),
        )
        self.adopt_button = QPushButton(tr("Adopt this deadline and plan"))
        self.gantt = GanttPanel(session)
        self._lay_out()
        self.adopt_button.clicked.connect(lambda: session.when_validated(self._adopt))

    def show_plan(
        self, problem: Problem, plan: Plan, points: Sequence[Plan], budget: Decimal | None
    ) -> None:
        """`budget` is given if the plan is the answer to one."""
        self._plan = plan
        caption, tip = _adopting_words(problem, plan)
        self.adopt_button.setText(caption)
        self.adopt_button.setToolTip(tooltip(tip))
        self._wording.request(partial(_words, problem, plan, points, budget))
        self.gantt.set_subject(Subject(problem, plan.schedule, shift_options=plan.shift_options))

    def _lay_out(self) -> None:
        """`gantt` is left for the tab to place, below the table."""
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for each in self._labels:
            each.setMinimumWidth(1)
            column.addWidget(each)
        column.addWidget(self.adopt_button, alignment=Qt.AlignmentFlag.AlignLeft)
        column.addStretch()

    def _show_words(self, words: _Words) -> None:
        for each, text in zip(self._labels, words, strict=True):
            each.setText(text)
            each.setVisible(bool(text))

    def _adopt(self) -> None:
        session, plan = self._session, self._plan
        if not (plan and session.document and session.problem and self.adopt_button.isEnabled()):
            return
        if plan.lateness is None:
            deadline = as_deadline(session.problem, step_of(plan)[0])
            document = with_value(session.document, ("deadline",), deadline)
            session.edit(tr("Adopt a deadline"), document)
        elif is_late(session.problem, plan):
            document = postponed(session.document, session.problem, plan.lateness)
            session.edit(tr("Move the due dates"), document)
        self.adopted_schedule = plan.schedule
        session.when_validated(partial(self._check, session.document, plan))

    def _check(self, document: Document, plan: Plan) -> None:
        session, problem = self._session, self._session.problem
        if problem is None or session.document is not document:
            return
        choose = partial(session.plans.choose, problem)
        failed = partial(session.failed.emit, tr("The plan does not fit the project."))
        session.tasks.start(lambda *_: adopted(problem, plan), choose, on_error=failed)


def _adopting_words(problem: Problem, plan: Plan) -> tuple[str, str]:
    if plan.lateness is None:
        tip = tr("Makes this finish the project's deadline, and this plan its plan.")
        return tr("Adopt this deadline and plan"), tip
    if is_late(problem, plan):
        tip = tr("Moves every date later by the worst lateness, and makes this the project's plan.")
        return tr("Move the dates and adopt this plan"), tip
    return tr("Adopt this plan"), tr("This plan keeps the dates, so they stay as they are.")


def _words(problem: Problem, plan: Plan, points: Sequence[Plan], budget: Decimal | None) -> _Words:
    counts, (finish, _) = taken(problem, plan), step_of(plan)

    def against(other: Plan) -> str:
        change = change_sentence(counts, taken(problem, other), _MOST_NAMED)
        return f"{trade_sentence(problem, plan, other)} {change}"

    sooner = [each for each in points if step_of(each)[0] < finish]
    later = [each for each in points if step_of(each)[0] > finish]
    return _Words(
        headline(problem, plan),
        orders_sentence(problem, plan),
        point_proof(problem, plan) if budget is None else budget_proof(problem, plan, budget),
        buying_sentence(counts, _MOST_NAMED) if counts else "",
        tr("← One step sooner: {change}", change=against(sooner[-1])) if sooner else "",
        tr("→ One step later: {change}", change=against(later[0])) if later else "",
    )
