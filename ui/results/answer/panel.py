"""The session's plan in plain words, with the capacity that it takes and each unit's load."""

from functools import partial

from PySide6.QtCore import Qt, Signal, Slot
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QScrollArea, QVBoxLayout, QWidget

from machsel.text import tr

from ...common.plain import Role, label, set_role
from ...common.theme import GAP, MARGIN
from ...session import Session, Shown
from ..feed import Feed
from .assumptions import Assumptions
from .choices import HistoryButton, PlanChoice
from .extra_shift import ExtraShiftOffer
from .rows import RowList
from .summary import Row, Summary, summarise
from .tips import TipList
from .ways_out import WaysOut


class AnswerPanel(QFrame):
    """`out_of_date` keeps its last value while an edit is still being validated."""

    state_changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        set_role(self, "card")
        self.setMinimumWidth(300)
        self._session = session
        self._summaries = Feed(self, session.tasks, self._show)
        self.out_of_date = False
        self._proven = False

        page = QWidget()
        self._column = QVBoxLayout(page)
        self._column.setContentsMargins(MARGIN - 4, MARGIN - 4, MARGIN - 4, MARGIN - 4)
        self._column.setSpacing(GAP)
        self.choice = PlanChoice(session, self)
        self._column.addWidget(self.choice)
        self.headline = self._sentence("title")
        self.total = self._sentence("heading")
        self.state = self._sentence("muted")
        self.finish = self._sentence()
        self.proof = self._sentence()
        self.longer = QPushButton(tr("Search longer"))
        set_role(self.longer, "link")
        self.longer.setCursor(Qt.CursorShape.PointingHandCursor)
        self.longer.clicked.connect(session.work.longer_solve_wanted)
        self._column.addWidget(self.longer, alignment=Qt.AlignmentFlag.AlignLeft)
        self._headings: dict[RowList, QLabel] = {}
        self.purchases = self._list(tr("Machines to buy, paid once"))
        self.leases = self._list(tr("Machines to lease, each year"))
        self.shifts = self._list(tr("Extra shifts, per order book"))
        self.sent_out = self._list(tr("Work sent out, per order book"))
        self.tips = TipList(session, self)
        self.ways_out = WaysOut(session, self)
        self.extra_shift = ExtraShiftOffer(session, self)
        self.assumptions = Assumptions(session, self)
        for widget in (self.tips, self.ways_out, self.extra_shift, self.assumptions):
            self._column.addWidget(widget)
        self.history = HistoryButton(session, self)
        self._column.addWidget(self.history, alignment=Qt.AlignmentFlag.AlignLeft)
        self.costs = self._list(tr("Cost"))
        self.loads = self._list(tr("Load until the work ends"))
        self.idle = self._sentence("muted")
        self._column.addStretch()

        scroller = QScrollArea()
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroller.setWidgetResizable(True)
        scroller.setWidget(page)
        page.setBackgroundRole(QPalette.ColorRole.Base)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(scroller)

        session.plans.changed.connect(self._show_plan)
        work = session.work
        for signal in (session.problem_changed, work.solving_changed, work.progress_changed):
            signal.connect(self._show_state)
        self._show_plan()

    def _sentence(self, role: Role = "") -> QLabel:
        sentence = label("", role, wrap=True)
        sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        # Without a least width of its own, one long word would push the figures out of sight.
        sentence.setMinimumWidth(1)
        self._column.addWidget(sentence)
        return sentence

    def _list(self, title: str) -> RowList:
        rows, heading = RowList(title), label(title, "heading", wrap=True)
        heading.setContentsMargins(0, GAP, 0, 0)
        self._headings[rows] = heading
        self._column.addWidget(heading)
        self._column.addWidget(rows)
        return rows

    @Slot()
    def _show_plan(self) -> None:
        shown = self._session.plans.shown
        self._summaries.request(partial(summarise, shown.problem, shown.plan) if shown else None)

    @Slot()
    def _show_state(self) -> None:
        session, plans, state = self._session, self._session.plans, ""
        if session.validated or plans.best is None:
            self.out_of_date = plans.out_of_date
        if session.work.solving and plans.best and plans.best.plan.found and not self.out_of_date:
            state = tr("This is the best plan so far. Still searching…")
        elif session.work.solving:
            state = (
                tr("Searching. This is the previous answer.") if plans.best else tr("Searching…")
            )
        elif self.out_of_date:
            state = tr("Out of date: the project has changed. Solve again.")
        elif session.document is not None and plans.best is None:
            state = tr("Press Solve to find out.")
        elif plans.best and _lacks_least_late(plans.best):
            state = tr("Solve again to see which orders are late.")
        elif plans.carried_over and not self._proven:
            state = tr("This plan comes from an earlier search. Solve may find a better one.")
        set_role(self.state, "warning" if self.out_of_date else "muted")
        set_role(self.proof, "good" if self._proven and not self.out_of_date else "")
        for sentence in (self.headline, self.total):
            sentence.setEnabled(not self.out_of_date)
        _say(self.state, state)
        unsettled = bool(plans.best and plans.best.plan.status in ("feasible", "unknown"))
        at_rest = session.validated and not (session.work.solving or self.out_of_date)
        self.longer.setVisible(unsettled and at_rest and plans.shown is plans.best)
        self.state_changed.emit()

    def _show(self, summary: Summary | None) -> None:
        summary = summary or Summary(headline=tr("Which machines should the shop buy?"))
        self._proven = summary.proven
        self._show_state()
        _say(self.headline, summary.headline)
        _say(self.total, summary.total)
        _say(self.proof, summary.proof)
        _say(self.finish, summary.finish)
        _say(self.idle, summary.idle)
        self.ways_out.offer(summary.missed)
        self._fill(self.purchases, summary.purchases)
        self._fill(self.leases, summary.leases)
        self._fill(self.shifts, summary.shifts)
        self._fill(self.sent_out, summary.sent_out)
        self._fill(self.costs, summary.costs)
        weighted = summary.in_present_values
        self._headings[self.costs].setText(tr("Cost, in present value") if weighted else tr("Cost"))
        self._fill(self.loads, summary.loads)

    def _fill(self, view: RowList, rows: list[Row]) -> None:
        view.set_rows(rows)
        view.setVisible(bool(rows))
        self._headings[view].setVisible(bool(rows))


def _lacks_least_late(shown: Shown) -> bool:
    return shown.problem.has_due_dates and not (shown.plan.found or shown.plan.least_late)


def _say(sentence: QLabel, text: str) -> None:
    sentence.setText(text)
    sentence.setVisible(bool(text))
