"""Plots the best plan and the bound of the session's search over time."""

from collections.abc import Callable
from decimal import Decimal

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Slot
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout

from machsel.analysis.worth import has_terms
from machsel.text import money, money_bound, time_span, tr

from ...common.theme import Colours
from ..finish_axis import FinishAxis
from ..legend import Legend, Mark
from ..plot import Plot
from ..time_axis import round_ticks
from ..view import View
from .history import History
from .recorder import Recorder


class SearchPlot(Plot):
    def __init__(self) -> None:
        super().__init__(tr("Best plan and proven limit over time"))
        self.history: History | None = None
        self.whole = False
        self.bound, self.best, self._finds = self.add_curve(), self.add_curve(), self.add_dots()
        self.x_axis.source = _second_ticks
        self.y_axis.setGrid(110)

    def redraw(self) -> None:
        if (history := self.history) is None:
            return
        for_cost = history.objective == "cost"
        self.y_axis.source = round_ticks if for_cost else FinishAxis(history.problem).ticks
        low, high = history.span(self.whole)
        rim = 0.08 * ((high - low) or high or 1)
        for curve, field, pen in (
            (self.best, 1, pg.mkPen(self.theme.accent, width=2)),
            (self.bound, 2, pg.mkPen(self.theme.good, width=2, style=Qt.PenStyle.DashLine)),
        ):
            known = [
                (each.seconds, each[field]) for each in history.moments if each[field] is not None
            ]
            x, y = np.array(known, np.float64).reshape(-1, 2).T
            # Each value holds until the next. Lines far outside the picture are slow to paint.
            steps_x = np.append(x.repeat(2)[1:], history.seconds)[: 2 * len(x)]
            curve.setData(steps_x, y.clip(low - 3 * rim, high + 3 * rim).repeat(2), pen=pen)
            if curve is self.best:
                new = np.diff(y, prepend=np.inf) != 0
                self._finds.setData(x[new], y[new], size=7, pen=None, brush=self.theme.accent)
        self.box.setRange(
            xRange=(0, 1.02 * history.seconds or 1),
            yRange=(max(low - rim, -rim / 4), high + rim),
            padding=0,
        )

    def describe(self, point: QPointF) -> list[str]:
        seconds = self.place_at(point).x()
        if not self.history or not (moment := self.history.at(seconds)):
            return []
        lines = [tr("After {time}", time=time_span(min(seconds, self.history.seconds), "s"))]
        if moment.best is not None:
            lines.append(tr("Best plan: {value}", value=_written(self.history, moment.best)))
        if moment.bound is not None:
            bound = _written(self.history, moment.bound, money_bound)
            lines.append(tr("Proven limit: {value}", value=bound))
        return lines


class SearchPanel(View):
    def __init__(self, recorder: Recorder) -> None:
        super().__init__()
        self._recorder = recorder
        self.plot = SearchPlot()
        self.add_sentence(
            tr("No plan can beat the proven limit, so a plan that reaches it is the best.")
        )
        self.title = self.add_sentence(role="heading")
        self.column.addWidget(self.plot, 1)
        self.note = self.add_sentence(role="muted")
        self.whole = QCheckBox(tr("Show the whole range"))
        foot = QHBoxLayout()
        foot.addWidget(Legend(_marks), 1)
        foot.addWidget(self.whole)
        self.column.addLayout(foot)
        self.placeholder.setText(tr("Press Solve to watch the search close in on the best plan."))

        self.whole.toggled.connect(self._show)
        recorder.changed.connect(self._show)
        self._show()

    def showEvent(self, event: QShowEvent) -> None:
        self._show()

    @Slot()
    def _show(self) -> None:
        history = self.plot.history = self._recorder.history
        self.set_empty(history is None)
        if history is None or not self.isVisible():
            return
        self.plot.whole = self.whole.isChecked()
        self.plot.redraw()
        self.title.setText(_title(history))
        bests, note = history.bests, ""
        if not bests:
            note = tr("This search has found no plan.")
        elif float(bests[0]) > history.span(self.plot.whole)[1]:
            first = _written(history, bests[0])
            note = tr("The first plan, at {value}, lies above the picture.", value=first)
        if bests and (last := history.moments[-1]).best == last.bound:
            proof = tr("Proven best after {time}.", time=time_span(last.seconds, "s"))
            note = f"{proof} {note}".strip()
        self.note.setText(note)


def _title(history: History) -> str:
    problem = history.problem
    if history.objective == "makespan":
        return tr("Finish")
    total = tr("Total present value") if has_terms(problem) else tr("Total cost")
    return f"{total} [{problem.currency}]" if problem.currency else total


def _written(history: History, value: Decimal, write: Callable[[Decimal, str], str] = money) -> str:
    if history.objective == "cost":
        return write(value, history.problem.currency)
    return FinishAxis(history.problem).moment(value)


def _second_ticks(start: float, end: float, most: float) -> list[tuple[float, str]]:
    return [(seconds, time_span(seconds, "s")) for seconds, _ in round_ticks(start, end, most)]


def _marks(theme: Colours) -> list[Mark]:
    return [
        Mark(tr("Best plan so far"), theme.accent, 2),
        Mark(tr("Proven limit"), theme.good, 2, dashed=True),
    ]
