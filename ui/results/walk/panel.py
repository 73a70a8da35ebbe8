"""The session's walk as a plot and a list, and the chosen step with its reason and schedule."""

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QSplitter,
    QStackedWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from machsel.analysis.answer import walk_sentence
from machsel.analysis.worth import cost_heading
from machsel.model.plan import Objective, WalkStep
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.actions import Command, make_actions, tool_button
from ...common.plain import label, tooltip
from ...common.theme import GAP, Colours
from ...session import Session
from ..gantt.panel import GanttPanel
from ..graph.panel import GraphPanel
from ..legend import Legend, Mark
from ..view import Subject
from .plot import WalkPlot, by_lateness, step_cells


class WalkPanel(QSplitter):
    def __init__(self, session: Session) -> None:
        super().__init__(Qt.Orientation.Vertical, handleWidth=GAP)
        self._session = session
        self._problem: Problem | None = None
        self.steps: tuple[WalkStep, ...] = ()
        self._listed: tuple[WalkStep, ...] = ()
        self.plot, self.list = WalkPlot(), _step_list()
        self._title = label("", "muted")
        self.reason = label("", "heading", wrap=True)
        self.reason.setMinimumWidth(1)
        self.lit = label("", "muted", wrap=True)
        self.before = QCheckBox(tr("Before this step"))
        self.picture = QComboBox()
        self.picture.setAccessibleName(tr("Picture of the step"))
        self.picture.addItems([tr("Gantt chart"), tr("Graph")])
        self.gantt, self.graph = GanttPanel(session), GraphPanel(session)
        self.graph.guide.hide()
        self._pictures = QStackedWidget()
        self.commands = make_actions(
            self,
            [
                Command(
                    "previous", tr("Previous step"), lambda: self._move(-1), "previous", "Alt+Left"
                ),
                Command("next", tr("Next step"), lambda: self._move(1), "next", "Alt+Right"),
            ],
        )
        self._lay_out()

        self.plot.chosen.connect(self.go_to)
        self.list.currentItemChanged.connect(self._show_step)
        self.before.toggled.connect(self._show_step)
        self.picture.currentIndexChanged.connect(self._pictures.setCurrentIndex)
        for signal in (
            session.plans.changed,
            session.work.progress_changed,
            session.work.solving_changed,
        ):
            signal.connect(self._follow)
        self._follow()

    @property
    def current(self) -> int:
        return self.list.currentIndex().row()

    def go_to(self, position: int) -> None:
        if item := self.list.topLevelItem(position):
            self.list.setCurrentItem(item)

    def showEvent(self, event: QShowEvent) -> None:
        self._fill()

    def _lay_out(self) -> None:
        overview, detail = QWidget(), QWidget()
        caption, left, top = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(overview)
        caption.addWidget(self._title)
        caption.addWidget(Legend(self._marks), 1)
        left.setSpacing(0)
        left.addLayout(caption)
        left.addWidget(self.plot)
        top.setContentsMargins(GAP, 0, 0, 0)
        top.addLayout(left, 1)
        top.addWidget(self.list, 2)
        reason, choices, bottom = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(detail)
        for action in self.commands.values():
            reason.addWidget(tool_button(action))
        reason.addWidget(self.reason, 1)
        choices.setContentsMargins(GAP, 0, 0, 0)
        choices.addWidget(self.lit, 1)
        choices.addWidget(self.before)
        choices.addWidget(self.picture)
        self._pictures.addWidget(self.gantt)
        self._pictures.addWidget(self.graph)
        bottom.setContentsMargins(0, 0, 0, 0)
        bottom.setSpacing(GAP // 2)
        bottom.addLayout(reason)
        bottom.addLayout(choices)
        bottom.addWidget(self._pictures, 1)
        self.addWidget(overview)
        self.addWidget(detail)
        self.setStretchFactor(0, 0)
        self.setStretchFactor(1, 1)
        self.setSizes([140, 400])

    def _marks(self, theme: Colours) -> list[Mark]:
        caption = tr("On time") if by_lateness(self._listed) else tr("Deadline")
        return [Mark(caption, theme.bad, 1.5, True)]

    def _move(self, by: int) -> None:
        self.go_to(self.current + by)

    @Slot()
    def _follow(self) -> None:
        session, before = self._session, self.steps
        if not (session.work.solving or session.work.progress):
            walked = session.plans.walked
            self._problem, self.steps = (walked.problem, walked.plan.walk) if walked else (None, ())
        else:
            if session.work.progress is None or self._problem is None:
                # A solve begins. Its steps belong to this problem, whatever is edited meanwhile.
                self._problem = session.problem
            self.steps = session.work.progress.walk if session.work.progress else ()
        changed = len(before) != len(self.steps) or not _begins(self.steps, before)
        if changed and (self.isVisible() or not self.steps):
            self._fill()

    def _fill(self) -> None:
        """New steps are appended. The list follows them unless an earlier step is being read."""
        if not _begins(self.steps, self._listed):
            self._listed = ()
            self.list.clear()
            self._show_step()
        known, self._listed = len(self._listed), self.steps
        if self._problem is None or known == len(self.steps):
            return
        following = self.current == known - 1
        for step in self.steps[known:]:
            item = QTreeWidgetItem(self.list, step_cells(self._problem, step))
            item.setToolTip(1, tooltip(walk_sentence(self._problem, step)))
            for column in (0, 2, 3):
                item.setTextAlignment(column, _RIGHT)
        late = by_lateness(self.steps)
        if late:
            self._title.setText(tr("Worst lateness"))
        else:
            self._title.setText(tr("Finish by step"))
        self.list.headerItem().setText(3, cost_heading(self._problem))
        self.list.headerItem().setText(2, tr("Worst lateness") if late else tr("Finish"))
        if following:
            self.go_to(len(self.steps) - 1)
        else:
            self._show_place()

    def _show_place(self) -> None:
        self.plot.problem, self.plot.steps = self._problem, self._listed
        self.plot.current = self.current
        self.plot.redraw()
        self.commands["previous"].setEnabled(self.current > 0)
        self.commands["next"].setEnabled(self.current < len(self._listed) - 1)

    @Slot()
    def _show_step(self) -> None:
        problem, position, subject = self._problem, self.current, None
        if problem and 0 <= position < len(self._listed):
            step = self._listed[position]
            before = self.before.isChecked() and position > 0
            schedule = self._listed[position - before].schedule
            objective: Objective = "cost" if by_lateness(self._listed) else "makespan"
            subject = Subject(problem, schedule, step.operations, objective) if schedule else None
            self.reason.setText(walk_sentence(problem, step))
            self.lit.setText(_lit_sentence(step, before) if subject else "")
            self.before.setEnabled(position > 0 and subject is not None)
            why_none = tr("A saved walk keeps no schedules. Solve again to see each step's.")
        else:
            self.reason.clear()
            self.lit.clear()
            why_none = tr("The steps appear here as they are taken.")
        self._show_place()
        for view in (self.gantt, self.graph):
            view.set_subject(subject, why_none)


_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def _begins(steps: tuple[WalkStep, ...], start: tuple[WalkStep, ...]) -> bool:
    """By identity: an equal step of another walk has another schedule."""
    return not start or (len(start) <= len(steps) and steps[len(start) - 1] is start[-1])


def _lit_sentence(step: WalkStep, before: bool) -> str:
    if not step.operations:
        return ""
    if before:
        return tr("Lit up: the operations that decided this step.")
    return tr("Lit up: the deciding operations, where they run now.")


def _step_list() -> QTreeWidget:
    steps = QTreeWidget()
    steps.setRootIsDecorated(False)
    steps.setUniformRowHeights(True)
    steps.setAllColumnsShowFocus(True)
    steps.setAccessibleName(tr("Steps of the walk"))
    steps.setStyleSheet(f"QTreeView::item {{ padding: 1px {GAP // 2}px; }}")
    steps.setTextElideMode(Qt.TextElideMode.ElideMiddle)
    steps.setFrameShape(QFrame.Shape.NoFrame)
    steps.setHeaderLabels([tr("Step"), tr("Change"), tr("Finish"), tr("Cost")])
    for column in (0, 2, 3):
        steps.headerItem().setTextAlignment(column, _RIGHT)
    steps.header().setStretchLastSection(False)
    steps.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    steps.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
    return steps
