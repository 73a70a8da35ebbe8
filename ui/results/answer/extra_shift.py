"""Offers to let the plan choose shifts, and then solves again."""

from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from machsel.analysis.extra_shift import could_choose_shifts
from machsel.model.problem import ONE_ORDER_BOOK
from machsel.model.validation import Document
from machsel.text import money, tr

from ...common.icons import icon
from ...common.plain import label
from ...session import Session
from ...shifts.options_dialog import offer_shifts


class ExtraShiftOffer(QWidget):
    """`note` keeps the old answer's cost beside the new one, until the project changes again."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        # Shown without a parent, it would be a window of its own and take the focus.
        super().__init__(parent)
        self._session = session
        self._noted: Document | None = None
        self.button = QPushButton(icon("calendar"), tr("Let the plan choose shifts…"))
        self.note = label("", "muted", wrap=True)
        self.note.setMinimumWidth(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.note)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignLeft)
        self.button.clicked.connect(self._ask)
        for signal in (
            session.problem_changed,
            session.plans.changed,
            session.work.solving_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        session, problem = self._session, self._session.problem
        offered = bool(problem and session.plans.shown and could_choose_shifts(problem))
        if problem and any(machine.shift_options for machine in problem.machines):
            offered = False
        noted = self._noted is not None and self._noted is session.document
        self.button.setEnabled(not session.work.solving)
        self.button.setVisible(offered)
        self.note.setVisible(noted)
        self.setHidden(not (offered or noted))

    @Slot()
    def _ask(self) -> None:
        plans, before = self._session.plans, ""
        if (shown := plans.shown) and shown.plan.cost and not plans.out_of_date:
            cost = money(shown.plan.cost.total, shown.problem.currency)
            if shown.problem.investment == ONE_ORDER_BOOK:
                before = tr("Without shift options, the plan cost {cost}.", cost=cost)
            else:
                before = tr("Without shift options, the present value was {cost}.", cost=cost)
        offer_shifts(self, self._session, solve=partial(self._solve, before))

    def _solve(self, note: str, document: Document) -> None:
        self._noted = document if note else None
        self.note.setText(note)
        self._session.work.solve_wanted.emit()
