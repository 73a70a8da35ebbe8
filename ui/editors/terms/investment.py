"""Over how many years a purchase is judged. Folded away while the project does without."""

from decimal import Decimal
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from machsel import text
from machsel.editing.book_span import USUAL_WEEK_HOURS, book_weeks, books_a_year
from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.editing.typed import editable
from machsel.model.description import INVESTMENT
from machsel.model.faults import KeyPath
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.icons import icon
from ...common.plain import label, set_role
from ...common.tasks import Latest
from ...common.theme import GAP
from ...session import Session
from ..curve.field import Field
from ..form import FormPart, list_faults

KEY = "investment"


class _Term(Field):
    def written_into(self, document: Any) -> Any:
        """With no term left, the project is again one that has none."""
        changed = super().written_into(document)
        return changed if changed[KEY] else with_value(changed, (KEY,), REMOVE)


class InvestmentTerms(FormPart):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.fold, self._body = QToolButton(), QWidget()
        self.fold.setText(tr("Judge over several years"))
        self.fold.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.fold.clicked.connect(self._toggle)
        self.fields: dict[str, Field] = {}
        self.summary = label("", "muted", wrap=True)
        self.note = label(wrap=True)
        form = QVBoxLayout(self._body)
        form.setContentsMargins(0, 0, 0, 0)
        form.setSpacing(GAP)
        questions = {
            "years": tr("For how many years do you plan?"),
            "interest": tr("What is your interest rate, in % a year?"),
            "repeats": tr("How many order books like this one make a year?"),
        }
        for each in INVESTMENT:
            field = self.fields[each.key] = _Term(session, (KEY, each.key), each.label(), each.kind)
            field.setPlaceholderText(editable(each.default))
            field.setFixedWidth(80)
            question = label(questions.get(each.key, each.label()), wrap=True)
            form.addLayout(row := QHBoxLayout())
            row.addWidget(question, 1)
            row.addWidget(field)
        self.proposal, self.adopt = label(wrap=True), QPushButton()
        self.adopt.clicked.connect(self._adopt)
        self._proposed: Decimal | None = None
        self._measurer = Latest(session.tasks, self._propose)
        form.addWidget(self.proposal)
        form.addWidget(self.adopt)
        form.addWidget(self.summary)
        form.addWidget(self.note)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.fold, alignment=Qt.AlignmentFlag.AlignLeft)
        layout.addWidget(self._body)
        self._terms: object = None
        self._start_over()
        session.opened.connect(self._start_over)

    def refresh(self) -> None:
        terms, faults = value_at(self.session.document, (KEY,)), self.faults_under(KEY)
        if terms != self._terms:
            self._terms = terms
            self._unfold(True)
        for field in self.fields.values():
            field.refresh(faults)
        list_faults(self.note, faults, self.session.document)
        words = tr(
            "A price is paid once, and a lease each year. Running costs, shifts, suppliers and "
            "late fees come again with every order book. A plan's cost is their present value."
        )
        if problem := self.session.problem:
            self._measurer.request(lambda: (problem, book_weeks(problem)))
        if problem and problem.investment.weight != 1:
            words += " " + tr(
                "In today's money, a yearly cost counts {annuity} times, "
                "and an order book's costs {weight} times.",
                annuity=text.number(problem.investment.annuity, 2),
                weight=text.number(problem.investment.weight, 2),
            )
        elif problem is None and self.session.validated:
            self._measurer.cancel()
            self.proposal.hide()
            self.adopt.hide()
        self.summary.setText(words)

    def _propose(self, result: tuple[Problem, Decimal | None]) -> None:
        problem, weeks = result
        self._proposed = books_a_year(weeks) if weeks else None
        is_open = self._proposed not in (None, problem.investment.repeats)
        self.proposal.setVisible(is_open)
        self.adopt.setVisible(is_open)
        if weeks and self._proposed:
            count = text.number(self._proposed)
            words = tr(
                "This one spans {weeks} of a year's 52 weeks, so about {count} make a year.",
                weeks=text.number(weeks, 1 if weeks > 1 else 3),
                count=count,
            )
            if problem.calendar is None:
                hours = text.number(USUAL_WEEK_HOURS)
                words += " " + tr("A week is taken to have {hours} working hours.", hours=hours)
            self.proposal.setText(words)
            forgotten = self._terms and value_at(self._terms, ("repeats",)) is None
            set_role(self.proposal, "warning" if forgotten else "muted")
            self.adopt.setText(tr("Use {count} a year", count=count))

    def _adopt(self) -> None:
        field = self.fields["repeats"]
        field.setFocus()
        field.setText(editable(self._proposed))
        field.finish()

    def reveal(self, path: KeyPath) -> None:
        self._unfold(True)
        self.fields.get(str(path[-1]), self.fields["years"]).take_focus()

    def _toggle(self) -> None:
        if self._body.isHidden():
            self.reveal((KEY,))
        else:
            self.fold.setFocus()
            self._unfold(False)

    def _start_over(self) -> None:
        self._terms = value_at(self.session.document, (KEY,))
        self._unfold(bool(self._terms))

    def _unfold(self, shown: bool) -> None:
        self._body.setVisible(shown)
        self.fold.setIcon(icon("down" if shown else "next"))
