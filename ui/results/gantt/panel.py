"""The Gantt chart with its legend, sharing the session's selection."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Slot
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout

from machsel.text import tr

from ...common.theme import GAP, Colours, blend
from ...session import Session
from ..legend import Legend, Mark
from ..view import ScheduleView, Subject
from .bars import Bars, Grouping, make_bars
from .chart import GanttChart
from .order_marks import LATE_HEIGHT
from .painting import SETUP_SHARE, closed_colour
from .ruler import DateRuler


class GanttPanel(ScheduleView):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.grouping = QComboBox()
        self.grouping.setAccessibleName(tr("Rows of the chart"))
        self.grouping.addItem(tr("By machine"), "machine")
        self.grouping.addItem(tr("By station"), "station")
        self.grouping.addItem(tr("By job"), "job")
        self.closed_time = QCheckBox(tr("Show closed time"))
        self.chart = GanttChart()
        self.legend = Legend(self._marks)
        self.controls = QHBoxLayout()
        self.controls.setSpacing(GAP)
        self.controls.addStretch(1)
        self.controls.addWidget(self.closed_time)
        self.controls.addWidget(self.grouping)
        self.column.addLayout(self.controls)
        self.column.addWidget(self.chart, 1)
        self.column.addWidget(self.legend)
        self.grouping.currentIndexChanged.connect(self._regroup)
        self.closed_time.toggled.connect(self.refresh)
        self.chart.chosen.connect(self.choose)

    def work(self, subject: Subject) -> Callable[[], Bars]:
        grouping: Grouping = "job" if self.grouping.currentData() == "job" else "machine"
        return partial(
            make_bars,
            subject.problem,
            subject.schedule,
            grouping,
            subject.marked,
            not self.closed_time.isChecked(),
            subject.objective,
            subject.shift_options,
        )

    def show_prepared(self, prepared: Bars | None) -> None:
        self.chart.set_bars(prepared)
        self.closed_time.setVisible(bool(prepared and isinstance(prepared.ruler, DateRuler)))
        self.legend.refresh()

    def show_selection(self) -> None:
        self.chart.select(self.session.selection.current)

    @Slot()
    def _regroup(self) -> None:
        self.chart.fold_all(self.grouping.currentData() == "station")
        self.refresh()

    def _marks(self, theme: Colours) -> list[Mark]:
        return gantt_marks(self.chart.bars, theme)


def gantt_marks(bars: Bars | None, theme: Colours) -> list[Mark]:
    """Only those that the plan has."""
    if bars is None:
        return []
    setup = blend(theme.series[0], theme.surface, SETUP_SHARE)
    marks = [
        (Mark(tr("Set-up"), setup, 10), (bars.run_start > bars.start).any()),
        (Mark(tr("Run"), theme.series[0], 10), True),
        (Mark(tr("Lead time"), theme.series[0], 10, hollow=True), bars.has_lead_times),
        (Mark(tr("Family changeover"), theme.muted, 6), bars.has_changeovers),
        (Mark(tr("Wait"), theme.muted, 1), bars.has_waits),
        (Mark(tr("Critical path"), theme.text, 3), True),
        (Mark(tr("Due"), theme.text, 0, pointer=True), bars.has_due_mark.any()),
        (Mark(tr("Late work"), theme.bad, LATE_HEIGHT), bars.late.any()),
        (Mark(tr("Closed"), closed_colour(theme), 10), any(map(len, bars.closed.values()))),
    ]
    return [mark for mark, present in marks if present]
