"""The Gantt chart with its controls, following the session's plan and selection."""

from functools import partial

from PySide6.QtCore import Qt, Slot
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QComboBox, QFrame, QHBoxLayout, QVBoxLayout

from machsel.model.plan import Assignment
from machsel.text import tr

from ...common.actions import Command, make_actions, tool_button
from ...common.plain import label, set_role
from ...common.tasks import Latest
from ...common.theme import GAP
from ...session import Selection, Session
from .bars import make_bars
from .chart import ZOOM_STEP, GanttChart
from .legend import Legend


class GanttPanel(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        set_role(self, "card")
        self._session = session
        self.chart = GanttChart()
        self._bars = Latest(session.tasks, self.chart.set_bars)
        self.grouping = QComboBox()
        self.grouping.setAccessibleName(tr("Rows of the chart"))
        self.grouping.addItem(tr("By machine"), "machine")
        self.grouping.addItem(tr("By job"), "job")
        self.commands = make_actions(self, self._commands())
        self._lay_out()

        self.grouping.currentIndexChanged.connect(self._show_plan)
        self.chart.clicked.connect(self._select)
        session.plan_changed.connect(self._show_plan)
        session.selection_changed.connect(self._show_selection)
        self._show_plan()

    def _commands(self) -> list[Command]:
        chart, keys = self.chart, QKeySequence.StandardKey
        zoom_in, zoom_out = partial(chart.zoom, ZOOM_STEP), partial(chart.zoom, 1 / ZOOM_STEP)
        return [
            Command(
                "critical_path",
                tr("Critical path"),
                lambda: chart.show_critical_path(self.commands["critical_path"].isChecked()),
                "critical-path",
                tip=tr("Mark the chain of operations that decides the finish"),
                checked=True,
            ),
            Command("zoom_out", tr("Zoom out"), zoom_out, "zoom-out", keys.ZoomOut),
            Command("zoom_in", tr("Zoom in"), zoom_in, "zoom-in", keys.ZoomIn),
            Command("zoom_fit", tr("Show all"), chart.zoom_to_fit, "zoom-fit", "Ctrl+0"),
        ]

    def _lay_out(self) -> None:
        controls = QHBoxLayout()
        controls.setContentsMargins(GAP, 0, 0, 0)
        controls.addWidget(label(tr("Schedule"), "heading"))
        controls.addSpacing(GAP)
        controls.addWidget(self.grouping)
        controls.addStretch()
        for action in self.commands.values():
            button = tool_button(action)
            if action.isCheckable():
                button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            controls.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(GAP, GAP, GAP, GAP)
        layout.setSpacing(GAP // 2)
        layout.addLayout(controls)
        layout.addWidget(self.chart, 1)
        layout.addWidget(Legend())

    @Slot()
    def _show_plan(self) -> None:
        shown = self._session.shown
        if shown and shown.plan.found:
            grouping = self.grouping.currentData()
            self._bars.request(partial(make_bars, shown.problem, shown.plan.schedule, grouping))
            return
        self._bars.cancel()
        self.chart.set_bars(None)
        self.chart.set_placeholder(
            tr("There is no schedule to show.")
            if shown
            else tr("The schedule appears here as it is found.")
        )

    @Slot()
    def _show_selection(self) -> None:
        selection = self._session.selection
        self.chart.light_job(selection.job if selection else None)

    def _select(self, row: Assignment | None) -> None:
        self._session.select(Selection(row.job, row.step) if row else None)
