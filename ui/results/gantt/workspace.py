"""The Plan page's own Gantt chart, which adds details, a search and menus."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QPoint, Signal, Slot
from PySide6.QtGui import QKeySequence

from machsel.analysis.loads import Period
from machsel.analysis.starts import Starts
from machsel.text import tr

from ...common.actions import Command, make_actions
from ...session import Session, Step
from ..menus import Entry, edit_job, edit_machine, edit_operation, open_menu
from ..view import Subject
from .bars import Bars
from .details import Details
from .finder import Finder
from .lanes import Lane
from .panel import GanttPanel


class GanttWorkspace(GanttPanel):
    """`table_wanted` asks for the selected operation's line."""

    table_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.chart.opens_readable = True
        self.finder, self.details = Finder(), Details()
        self._wanted: tuple[str, Period] | None = None
        self.controls.insertWidget(0, self.finder, 2)
        self.controls.insertWidget(1, self.finder.counter)
        self.column.addWidget(self.details)
        for pair in pairwise((self.finder, self.closed_time, self.grouping, self.chart)):
            self.setTabOrder(*pair)
        find = Command("find", tr("Find a job"), self._find, "", QKeySequence.StandardKey.Find)
        make_actions(self, [find])
        self.finder.found.connect(self._show_job)
        self.finder.left.connect(self.chart.setFocus)
        self.chart.typed.connect(self.finder.take)
        self.chart.chosen.connect(self.finder.forget)
        self.chart.menu_wanted.connect(self._open_menu)
        self.details.dismiss.clicked.connect(self._dismiss)
        self.details.more.clicked.connect(self._open_more)
        session.opened.connect(self.finder.forget)

    def work(self, subject: Subject) -> Callable[[], Bars]:
        return partial(_with_starts, super().work(subject), subject)

    def show_prepared(self, prepared: Bars | None) -> None:
        super().show_prepared(prepared)
        self.finder.jobs = prepared.problem.jobs if prepared else ()
        self._show_details()
        if prepared and self._wanted:
            self.show_period(*self._wanted)

    def show_period(self, station: str, period: Period) -> None:
        """Now, or as soon as the chart is ready."""
        bars = self.chart.bars
        self._wanted = None if bars else (station, period)
        if bars:
            self.chart.chosen.emit(None)
            self.chart.show_places(bars.ruler.place(period.start), bars.ruler.place(period.end))
            self.chart.show_station(station)

    def show_selection(self) -> None:
        # First, as they take room from the chart.
        self._show_details()
        super().show_selection()

    def _show_details(self) -> None:
        bars = self.chart.bars
        index = bars.index_of(self.session.selection.current) if bars else None
        if bars and bars.starts and index is not None:
            self.details.describe(bars, bars.starts, index)
        self.chart.keep_lane_height(index is not None)
        self.details.setVisible(index is not None)
        self.legend.setVisible(index is None)
        self.column.activate()

    def _find(self) -> None:
        self.finder.setFocus()
        self.finder.selectAll()

    @Slot()
    def _dismiss(self) -> None:
        self.chart.chosen.emit(None)
        self.chart.setFocus()

    @Slot(str)
    def _show_job(self, name: str) -> None:
        self.session.selection.select(Step(name, 1) if name else None)
        self.chart.show_job(name)

    @Slot()
    def _open_more(self) -> None:
        if bars := self.chart.bars:
            corner = self.details.more.mapToGlobal(self.details.more.rect().bottomLeft())
            self._open_menu(corner, bars.index_of(self.chart.selected), None)

    def _open_menu(self, place: QPoint, index: int | None, lane: Lane | None) -> None:
        """For an operation, or else for a lane, or else for the chart."""
        bars, entries = self.chart.bars, []
        assert bars is not None
        if index is not None:
            lane = bars.lanes[bars.lane[index]]
            entries = self._operation_entries(bars, index)
        elif lane and bars.grouping == "job":
            entries = [self._whole_job(lane.name), edit_job(self, lane.name)]
        elif lane and lane.machine:
            entries = [edit_machine(self, lane.machine)]
        whole = Entry(tr("Show all"), self.chart.zoom_to_fit)
        open_menu(self, place, [*entries, None, *self._fold_entries(lane), whole])

    def _operation_entries(self, bars: Bars, index: int) -> list[Entry | None]:
        row = bars.schedule[index]
        before = bars.starts.holds[index].before if bars.starts else None
        go_back = None if before is None else partial(self.choose, bars.schedule[before])
        return [
            Entry(tr("Go to what it waits for"), go_back),
            self._whole_job(row.job),
            Entry(tr("Show its row in the table"), self.table_wanted.emit),
            None,
            *edit_operation(self, bars.problem, row),
        ]

    def _whole_job(self, name: str) -> Entry:
        return Entry(tr("Show the whole job"), partial(self.chart.show_job, name))

    def _fold_entries(self, lane: Lane | None) -> list[Entry]:
        if not lane or not lane.foldable:
            return []
        name = lane.station
        text = tr("Unfold {name}", name=name) if lane.folded else tr("Fold {name}", name=name)
        return [Entry(text, partial(self.chart.toggle_station, name))]


def _with_starts(make: Callable[[], Bars], subject: Subject) -> Bars:
    bars = make()
    return replace(bars, starts=Starts(bars.problem, bars.schedule, subject.shift_options))
