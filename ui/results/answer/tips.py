"""What limits the answer and what to try next, worked out quietly after a solve."""

import logging
from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtWidgets import QFrame, QPushButton, QVBoxLayout, QWidget

from machsel.analysis.tips import search
from machsel.analysis.tips.result import Tip, Tips
from machsel.model.problem import Problem
from machsel.solver.settings import Settings
from machsel.text import tr

from ...common.plain import label, set_role
from ...common.tasks import Task
from ...common.theme import GAP
from ...session import Session, Shown

_log = logging.getLogger(__name__)


class TipCard(QFrame):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        set_role(self, "hint")
        self.sentence = label("", wrap=True)
        self.sentence.setMinimumWidth(1)
        self.button = QPushButton()
        set_role(self.button, "link")
        self.button.setCursor(Qt.CursorShape.PointingHandCursor)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(GAP, GAP - 2, GAP, GAP // 2)
        layout.setSpacing(0)
        layout.addWidget(self.sentence)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignLeft)


class TipList(QWidget):
    """The search is no work of the user's: it shows no progress, and gives way to any other."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._task: Task | None = None
        # What the tips are about, be they found or still sought.
        self._subject: Shown | None = None
        self._tips: tuple[Tip, ...] = ()
        self.cards = [TipCard(self) for _ in range(search.MOST_TIPS)]
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, GAP // 2, 0, 0)
        layout.setSpacing(GAP // 2)
        for place, card in enumerate(self.cards):
            layout.addWidget(card)
            card.button.clicked.connect(partial(self._follow, place))
        work = session.work
        work.solved.connect(self._seek)
        for signal in (work.analyses_changed, work.stop_wanted):
            signal.connect(self._give_way)
        for signal in (session.problem_changed, session.plans.changed, work.solving_changed):
            signal.connect(self._refresh)
        self._refresh()

    @Slot()
    def _seek(self) -> None:
        session, best = self._session, self._session.plans.best
        self._give_way()
        current = best and best.answers(session.problem, "cost")
        if best and current and search.SECONDS and not session.work.analyses:
            self._subject, self._tips = best, ()
            # One thread leaves the other cores to the window.
            settings = Settings(time_limit=search.SECONDS, threads=1)
            self._task = session.tasks.start(
                session.plans.search(search.find_tips, best.problem, best.plan, settings),
                partial(self._found, best.problem),
                on_error=self._failed,
            )
            self._task.spare = True

    def _found(self, problem: Problem, found: Tips) -> None:
        self._task, plans = None, self._session.plans
        if self._subject and found.plan.value != self._subject.plan.value:
            plans.offer(problem, found.plan)
        self._subject, self._tips = Shown(problem, found.plan), found.tips
        self._refresh()

    def _failed(self, error: Exception) -> None:
        """Nobody asked for the tips, so their failure interrupts nobody."""
        self._task = None
        _log.warning("The search for tips failed", exc_info=error)

    @Slot()
    def _give_way(self) -> None:
        if self._task:
            self._task.cancel()
            self._task = None

    @Slot()
    def _refresh(self) -> None:
        session, subject, best = self._session, self._subject, self._session.plans.best
        holds = bool(subject and best and subject.problem is session.problem is best.problem)
        if subject and best and holds:
            holds = best.plan.objective == "cost" and best.plan.schedule == subject.plan.schedule
        if session.work.solving or not holds:
            self._give_way()
            self._subject, self._tips = None, ()
        self.setVisible(bool(self._tips) and session.plans.shown is best)
        for place, card in enumerate(self.cards):
            card.setVisible(place < len(self._tips))
        for card, tip in zip(self.cards, self._tips, strict=False):
            card.sentence.setText(tip.sentence)
            card.button.setText(tip.action)
            card.button.setAccessibleDescription(tip.sentence)

    def _follow(self, place: int) -> None:
        session, tip = self._session, self._tips[place]
        if tip.topic:
            session.work.decide_wanted.emit(tip.topic)
        elif tip.easing and session.document and session.problem:
            session.edit(tr("Follow a tip"), tip.easing.edited(session.document, session.problem))
            session.work.solve_wanted.emit()
