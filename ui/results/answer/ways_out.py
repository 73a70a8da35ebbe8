"""When hard dates cannot be kept: move them or price them, and solve again."""

from decimal import Decimal

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from machsel.analysis.orders import moved_dates_text
from machsel.editing import missed_dates, typed
from machsel.model.assumptions import also_assuming
from machsel.model.problem import Problem
from machsel.model.validation import Document
from machsel.text import tr, trn, unit_name

from ...common.icons import icon
from ...common.plain import label, menu_text, tooltip
from ...session import Session
from .summary import Missed


class WaysOut(QWidget):
    """Hidden unless the answer is a schedule that misses hard dates."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._missed: Missed | None = None
        self.move_dates = QPushButton(icon("deadline"), tr("Move these dates and solve"))
        tip = tr("Each missed date becomes one that this schedule keeps. Undo takes it back.")
        self.move_dates.setToolTip(tooltip(tip))
        self.add_fee = QPushButton(icon("cost"), tr("Allow lateness for a fee…"))
        self.note = label("", "muted", wrap=True)
        self.note.setMinimumWidth(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.move_dates, self.add_fee, self.note):
            layout.addWidget(widget)
        self.move_dates.clicked.connect(self._move)
        self.add_fee.clicked.connect(self._ask_rate)
        for signal in (session.problem_changed, session.work.solving_changed):
            signal.connect(self._refresh)
        self._refresh()

    def offer(self, missed: Missed | None) -> None:
        self._missed = missed
        if missed:
            only = tr("Either changes only the orders that miss their dates.")
            everyone = tr("The deadline is missed, so either changes it too, for all orders.")
            whole = missed_dates.deadline_missed(missed.problem, missed.orders)
            tight = tr("Moved dates leave little slack, so keeping them may take more machines.")
            self.note.setText(f"{everyone if whole else only} {tight}")
        self._refresh()

    @Slot()
    def _refresh(self) -> None:
        missed, session = self._missed, self._session
        self.setVisible(bool(missed and missed.problem is session.problem))
        self.setEnabled(not session.work.solving)

    @Slot()
    def _move(self) -> None:
        if (missed := self._missed) and (document := self._session.document):
            moved = missed_dates.with_dates_moved(document, missed.problem, missed.orders)
            moved = also_assuming(
                moved, moved_dates_text(missed.problem, missed.orders), "routings"
            )
            self._solve(tr("Move the missed dates"), moved, missed)

    @Slot()
    def _ask_rate(self) -> None:
        if missed := self._missed:
            dialog = RateDialog(self.window(), missed.problem, len(missed.orders))
            dialog.accepted.connect(lambda: self._charge(missed, dialog.rate))
            dialog.open()

    def _charge(self, missed: Missed, rate: Decimal | None) -> None:
        if rate and (document := self._session.document):
            priced = missed_dates.with_late_fees(document, missed.problem, missed.orders, rate)
            self._solve(tr("Add late fees"), priced, missed)

    def _solve(self, what: str, document: Document, missed: Missed) -> None:
        """The edit makes the least late schedule a plan, so the search starts with an answer."""
        session = self._session
        if missed.problem is session.problem:
            session.plans.shelf.start = missed.schedule
            session.edit(what, document)
            session.work.solve_wanted.emit()


class RateDialog(QDialog):
    def __init__(self, parent: QWidget, problem: Problem, count: int) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Add late fees"))
        self.setMinimumWidth(420)
        self.rate: Decimal | None = None
        self.field = QLineEdit()
        self.remark = label("", "warning", wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.confirm = buttons.addButton(
            tr("Add the fee and solve"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.confirm.setDefault(True)
        question = trn(
            "What does it cost when this order is late?",
            "What does it cost when one of these {n} orders is late?",
            count,
        )
        advice = tr(
            "The rate below is only a proposal. The higher it is, the more the plan will spend "
            "on machines to be less late."
        )
        caption = tr("Fee per {unit} of working time", unit=unit_name(problem.time_unit))
        currency = f" [{menu_text(problem.currency)}]" if problem.currency else ""
        form = QFormLayout(self)
        form.addRow(label(f"{question} {advice}", wrap=True))
        form.addRow(name := label(caption + currency), self.field)
        name.setBuddy(self.field)
        form.addRow(self.remark)
        form.addRow(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.field.textChanged.connect(self._read)
        self.field.setText(typed.editable(missed_dates.proposed_rate(problem)))
        self.field.selectAll()

    @Slot(str)
    def _read(self, text: str) -> None:
        rate = typed.parse_number(text)
        self.rate = rate if rate and rate > 0 else None
        self.confirm.setEnabled(self.rate is not None)
        why = typed.why_not(text) or tr("The fee must be more than 0.")
        self.remark.setText("" if self.rate or not text.strip() else why)
