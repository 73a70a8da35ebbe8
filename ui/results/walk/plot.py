"""When the work ends at each step of a walk, against the deadline; or its worst lateness."""

from collections.abc import Sequence
from functools import partial

import pyqtgraph as pg
from pyqtgraph.GraphicsScene.mouseEvents import MouseClickEvent
from PySide6.QtCore import QPointF, Qt, Signal

from machsel.analysis.answer import walk_machine
from machsel.model.plan import WalkStep
from machsel.model.problem import Problem
from machsel.text import money, time_span, tr

from ..finish_axis import FinishAxis
from ..gantt.tooltip import lateness_text
from ..plot import Plot
from ..time_axis import round_ticks, span_ticks

_LONG_WALK = 30
_SYMBOLS = {"start": "o", "add": "t1", "remove": "t"}


def step_cells(problem: Problem, step: WalkStep) -> list[str]:
    """The step's number, its change, its finish or its worst lateness, and its cost."""
    machine = walk_machine(problem, step)
    changes = {
        "start": tr("Start"),
        "add": tr("Add {machine}", machine=machine),
        "remove": tr("Remove {machine}", machine=machine),
    }
    finish = FinishAxis(problem).moment(step.makespan)
    if step.worst_lateness is not None:
        finish = lateness_text(problem, step.worst_lateness, not step.valid)
        if step.worst_lateness > 0:
            # Bare hours, as on the plot: whole words would leave the change no room.
            finish = time_span(step.worst_lateness, problem.time_unit)
    elif problem.deadline is not None and step.makespan > problem.deadline:
        finish = tr("{finish}, late", finish=finish)
    return [str(step.step), changes[step.action], finish, money(step.cost, problem.currency)]


def by_lateness(steps: Sequence[WalkStep]) -> bool:
    return bool(steps) and steps[0].worst_lateness is not None


class WalkPlot(Plot):
    """`chosen` carries the position of the step that was clicked."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__(tr("Finish at each step"))
        self.problem: Problem | None = None
        self.steps: Sequence[WalkStep] = ()
        self.current = 0
        self._deadline, self._line = self.add_curve(), self.add_curve()
        self.dots, self._ring = self.add_dots(), self.add_dots()
        self.x_axis.source = _whole_ticks
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scene().sigMouseClicked.connect(self._click)

    def redraw(self) -> None:
        if self.problem is None or not 0 <= self.current < len(self.steps):
            self.wipe()
            return
        theme, count = self.theme, len(self.steps)
        x, y = list(range(1, count + 1)), [float(step.makespan) for step in self.steps]
        deadline = [] if self.problem.deadline is None else [float(self.problem.deadline)] * 2
        if by_lateness(self.steps):
            y, deadline = [float(step.worst_lateness or 0) for step in self.steps], [0, 0]
        dashed = pg.mkPen(theme.bad, width=1.5, style=Qt.PenStyle.DashLine)
        self._deadline.setData([0, count + 1][: len(deadline)], deadline, pen=dashed)
        self._line.setData(x, y, pen=pg.mkPen(theme.disabled))
        symbols = [_SYMBOLS[step.action] for step in self.steps]
        size = 10 if count < _LONG_WALK else 6
        self.dots.setData(x, y, symbol=symbols, size=size, pen=None, brush=theme.accent)
        ring = pg.mkPen(theme.text, width=2)
        self._ring.setData([x[self.current]], [y[self.current]], size=16, pen=ring, brush=None)
        self.y_axis.source = (
            partial(span_ticks, self.problem.time_unit)
            if by_lateness(self.steps)
            else FinishAxis(self.problem).ticks
        )
        # The first steps of a long walk would flatten the rest, so they show only when chosen.
        usual = sorted(y)[count * 4 // 5]
        if count < _LONG_WALK or max(y) < 2 * usual:
            usual = max(y)
        low, high = min(y + deadline), max(usual, y[self.current], *deadline)
        rim = 0.12 * ((high - low) or abs(high) or 1)
        side = 0.5 + count / 40
        self.box.setRange(
            xRange=(1 - side, count + side), yRange=(low - rim, high + rim), padding=0
        )

    def describe(self, point: QPointF) -> list[str]:
        if self.problem is None or not self.steps:
            return []
        return step_cells(self.problem, self.steps[self._nearest(self.place_at(point))])[1:]

    def _nearest(self, place: QPointF) -> int:
        return min(max(round(place.x()), 1), len(self.steps)) - 1

    def _click(self, event: MouseClickEvent) -> None:
        if self.steps:
            self.chosen.emit(self._nearest(self.box.mapSceneToView(event.scenePos())))


def _whole_ticks(start: float, end: float, most: float) -> list[tuple[float, str]]:
    return [
        (at, caption) for at, caption in round_ticks(start, end, most) if at >= 1 and not at % 1
    ]
