"""The Load view: a sentence, the chart, and the figures of the chosen period."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal, Slot

from machsel.analysis.loads import Loads, figures, load_by_period, pace_note, summary, title
from machsel.text import tr

from ...session import Session
from ..legend import Legend
from ..view import ScheduleView, Subject
from .chart import LoadChart
from .drawing import load_marks


class LoadPanel(ScheduleView):
    """`period_wanted` carries a station and the `Period` to see in the Gantt chart."""

    period_wanted = Signal(str, object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.summary = self.add_sentence()
        self.chart = LoadChart()
        self._legend = Legend(lambda theme: load_marks(self.chart.loads, theme))
        self.column.addWidget(self.chart, 1)
        self.column.addWidget(self._legend)
        self.note = self.add_sentence(role="muted")
        self.chart.current_changed.connect(self._show_note)
        self.chart.opened.connect(self._open)

    def work(self, subject: Subject) -> Callable[[], Loads]:
        return partial(load_by_period, subject.problem, subject.schedule, subject.shift_options)

    def show_prepared(self, prepared: Loads | None) -> None:
        self.summary.setText(f"{title(prepared)}. {summary(prepared)}" if prepared else "")
        self.chart.set_loads(prepared)
        self._legend.refresh()

    def show_selection(self) -> None:
        """Sums have no operation to point out."""

    @Slot()
    def _show_note(self) -> None:
        loads, cell = self.chart.loads, self.chart.current
        if loads and cell:
            self.note.setText(" · ".join(figures(loads, *cell)))
        else:
            hint = tr("Double-click a bar to see its work in the Gantt chart.")
            self.note.setText(f"{hint} {pace_note(loads)}".strip() if loads else "")

    @Slot()
    def _open(self) -> None:
        loads, cell = self.chart.loads, self.chart.current
        if loads and cell:
            self.period_wanted.emit(loads.stations[cell[0]].station, loads.periods[cell[1]])
