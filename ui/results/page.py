"""The Plan page: the answer first, and beside it the views of the schedule and the search."""

from functools import cached_property, partial
from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt, Slot
from PySide6.QtGui import QKeySequence, QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QSplitter,
    QStackedWidget,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from machsel.analysis.loads import Period
from machsel.model.plan import Assignment
from machsel.text import tr

from ..common.actions import Command, make_actions, tool_button
from ..common.plain import label, set_role
from ..common.tabs import TAB_STYLE
from ..common.theme import GAP
from ..session import Session, Shown
from .answer.panel import AnswerPanel
from .gantt.chart import ZOOM_STEP, GanttChart
from .gantt.panel import GanttPanel
from .gantt.workspace import GanttWorkspace
from .graph.chart import GraphChart
from .graph.panel import GraphPanel
from .line_table import LineTable
from .load.panel import LoadPanel
from .orders.panel import OrdersPanel
from .report_button import ReportButton
from .search.panel import SearchPanel
from .search.recorder import Recorder
from .table.panel import TablePanel
from .view import ScheduleView, Subject
from .walk.panel import WalkPanel

Panel = TypeVar("Panel", bound=QWidget)

# The tabs in order, by the attribute that holds each one's view.
_TABS = ("gantt", "load", "orders", "table", "graph", "search", "walk")


class PlanPage(QSplitter):
    """`commands` act on the chart that is on show. A view is built when first asked for."""

    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent, childrenCollapsible=False, handleWidth=12)
        self._session = session
        self.answer = AnswerPanel(session)
        self.report = ReportButton(session)
        self._recorder = Recorder(session, self)
        self._rows: tuple[Assignment, ...] = ()
        self._charts: list[GanttChart | GraphChart] = []
        self._schedule_views: list[ScheduleView] = []
        self.tabs = QTabBar(drawBase=False, expanding=False)
        self.views = QStackedWidget()
        self._tools = QWidget()
        self.stale = label(
            tr("Out of date: this plan was made before the last changes to the project."),
            "warning",
            wrap=True,
        )
        self.no_plan = label(
            tr("Not a plan: the least late schedule found, using any machine, misses dates."),
            "bad",
            wrap=True,
        )
        self.commands = make_actions(self, self._commands())
        self._lay_out()

        self.tabs.currentChanged.connect(self._show_tab)
        self.answer.state_changed.connect(self._show_stale)
        session.plans.changed.connect(self._show_plan)
        for signal in (session.plans.changed, session.work.solving_changed):
            signal.connect(self._offer_walk)
        for signal in (session.plans.changed, session.problem_changed):
            signal.connect(self._offer_orders)
        self._offer_walk()
        self._offer_orders()
        self._show_plan()
        self._show_stale()

    def showEvent(self, event: QShowEvent) -> None:
        self._show_tab(self.tabs.currentIndex())
        super().showEvent(event)

    @property
    def unbuilt_views(self) -> list[str]:
        return [name for name in _TABS if name not in vars(self)]

    @cached_property
    def gantt(self) -> GanttWorkspace:
        view = GanttWorkspace(self._session)
        view.table_wanted.connect(self._show_row)
        return self._place("gantt", view)

    @cached_property
    def load(self) -> LoadPanel:
        view = LoadPanel(self._session)
        view.period_wanted.connect(self._show_period)
        return self._place("load", view)

    @cached_property
    def orders(self) -> OrdersPanel:
        return self._place("orders", OrdersPanel(self._session))

    @cached_property
    def table(self) -> TablePanel:
        return self._place("table", TablePanel(self._session))

    @cached_property
    def graph(self) -> GraphPanel:
        return self._place("graph", GraphPanel(self._session))

    @cached_property
    def search(self) -> SearchPanel:
        return self._place("search", SearchPanel(self._recorder))

    @cached_property
    def walk(self) -> WalkPanel:
        return self._place("walk", WalkPanel(self._session))

    def _place(self, name: str, view: Panel) -> Panel:
        """Put a new view where its stand-in was, and bring it up to date."""
        stand_in = self.views.widget(_TABS.index(name))
        assert stand_in is not None
        self.views.insertWidget(_TABS.index(name), view)
        if self.views.currentWidget() is stand_in:
            self.views.setCurrentWidget(view)
        self.views.removeWidget(stand_in)
        stand_in.deleteLater()
        parts = (view.gantt, view.graph) if isinstance(view, WalkPanel) else (view,)
        self._charts += [each.chart for each in parts if isinstance(each, GanttPanel | GraphPanel)]
        if not self.commands["critical_path"].isChecked():
            self._show_critical_path()
        if isinstance(view, LineTable):
            view.gantt_wanted.connect(self._show_bar)
        if isinstance(view, ScheduleView):
            self._schedule_views.append(view)
            view.set_subject(*self._subject())
        return view

    def _commands(self) -> list[Command]:
        keys = QKeySequence.StandardKey
        zoom_in, zoom_out = partial(self._zoom, ZOOM_STEP), partial(self._zoom, 1 / ZOOM_STEP)
        return [
            Command(
                "critical_path",
                tr("Critical path"),
                self._show_critical_path,
                "critical-path",
                tip=tr("Mark the chain of operations that decides the finish"),
                checked=True,
            ),
            Command("zoom_out", tr("Zoom out"), zoom_out, "zoom-out", keys.ZoomOut),
            Command("zoom_in", tr("Zoom in"), zoom_in, "zoom-in", keys.ZoomIn),
            Command("zoom_fit", tr("Show all"), partial(self._zoom, None), "zoom-fit", "Ctrl+0"),
        ]

    def _lay_out(self) -> None:
        titles = tr("Gantt chart"), tr("Load"), tr("Orders"), tr("Table"), tr("Graph")
        for title in (*titles, tr("Search"), tr("Walk")):
            self.tabs.addTab(title)
            self.views.addWidget(QWidget())
        self.setStyleSheet(TAB_STYLE)
        self.tabs.setAccessibleName(tr("Views of the plan"))
        top = QHBoxLayout()
        top.addWidget(self.tabs, 1)
        tools = QHBoxLayout(self._tools)
        tools.setContentsMargins(0, 0, 0, 0)
        top.addWidget(self._tools)
        for action in self.commands.values():
            button = tool_button(action)
            if action.isCheckable():
                self._captioned = button
            tools.addWidget(button)
        card = QFrame()
        card.installEventFilter(self)
        set_role(card, "card")
        column = QVBoxLayout(card)
        column.setContentsMargins(GAP, GAP // 2, GAP, GAP)
        column.addLayout(top)
        for warning in (self.stale, self.no_plan):
            warning.setContentsMargins(GAP, 0, GAP, 0)
            column.addWidget(warning)
        column.addWidget(self.views, 1)
        left = QWidget()
        stack = QVBoxLayout(left)
        stack.setContentsMargins(0, 0, 0, 0)
        stack.addWidget(self.answer, 1)
        stack.addWidget(self.report)
        self.addWidget(left)
        self.addWidget(card)
        self.setFocusProxy(self.tabs)
        self.setStretchFactor(1, 1)
        self.setSizes([320, 900])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit_caption()
        return super().eventFilter(watched, event)

    def _fit_caption(self) -> None:
        """The button drops its caption before any tab has to scroll."""
        button, style = self._captioned, Qt.ToolButtonStyle
        tools = self._tools.sizeHint().width()
        if button.toolButtonStyle() == style.ToolButtonIconOnly:
            tools += button.fontMetrics().horizontalAdvance(button.text()) + 3 * GAP
        fits = self.tabs.sizeHint().width() + tools < self.views.width()
        button.setToolButtonStyle(
            style.ToolButtonTextBesideIcon if fits else style.ToolButtonIconOnly
        )

    def _zoom(self, factor: float | None) -> None:
        for chart in self._charts:
            if chart.isVisible():
                chart.zoom_to_fit() if factor is None else chart.zoom(factor)

    def _show_critical_path(self) -> None:
        for chart in self._charts:
            chart.show_critical_path(self.commands["critical_path"].isChecked())

    @Slot(int)
    def _show_tab(self, index: int) -> None:
        self.views.setCurrentWidget(getattr(self, _TABS[index]))
        has_chart = _TABS[index] in ("gantt", "graph", "walk")
        self._tools.setVisible(has_chart)
        for action in self.commands.values():
            action.setEnabled(has_chart)

    @Slot()
    def _show_row(self) -> None:
        self.table.filter.clear()
        self.tabs.setCurrentIndex(_TABS.index("table"))
        self.table.table.setFocus()

    @Slot()
    def _show_bar(self) -> None:
        self.tabs.setCurrentIndex(_TABS.index("gantt"))
        self.gantt.chart.setFocus()

    def _show_period(self, station: str, period: Period) -> None:
        self._show_bar()
        self.gantt.show_period(station, period)

    @Slot()
    def _offer_walk(self) -> None:
        """The tab stays while a new walk takes its first step."""
        solving, progress = self._session.work.solving, self._session.work.progress
        if solving:
            offered = solving.method in ("climb", "hiker")
            if offered:
                # Built now, it knows which problem is being walked, whatever is edited later.
                _ = self.walk
        else:
            offered = bool((progress and progress.walk) or self._session.plans.walked)
        self._offer("walk", offered)

    @Slot()
    def _offer_orders(self) -> None:
        shown = self._session.plans.shown
        problem = shown.problem if shown else self._session.problem
        if problem or self._session.validated:
            self._offer("orders", bool(problem and problem.has_due_dates))

    def _offer(self, name: str, offered: bool) -> None:
        # Told what it knows already, the bar forgets to close the gap of a tab just hidden.
        if offered != self.tabs.isTabVisible(_TABS.index(name)):
            self.tabs.setTabVisible(_TABS.index(name), offered)

    @Slot()
    def _show_stale(self) -> None:
        self.stale.setVisible(self.answer.out_of_date)

    @Slot()
    def _show_plan(self) -> None:
        shown = self._session.plans.shown
        rows = _drawn(shown) if shown else ()
        if rows != self._rows:
            self._session.selection.select(None)
        self._rows = rows
        self.no_plan.setVisible(bool(shown and not shown.plan.found and rows))
        for view in self._schedule_views:
            view.set_subject(*self._subject())

    def _subject(self) -> tuple[Subject | None, str]:
        shown = self._session.plans.shown
        subject = None
        if shown and (rows := _drawn(shown)):
            subject = Subject(
                shown.problem, rows, (), shown.plan.objective, shown.plan.shift_options
            )
        why_none = (
            tr("There is no schedule to show.")
            if shown
            else tr("The schedule appears here as it is found.")
        )
        return subject, why_none


def _drawn(shown: Shown) -> tuple[Assignment, ...]:
    """With due dates and no plan, the schedule that misses them by least."""
    return shown.plan.schedule or (shown.plan.least_late if shown.problem.has_due_dates else ())
