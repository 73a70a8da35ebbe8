"""The staircase as a widget: clicks, arrow keys and tooltips. It knows no session."""

from collections.abc import Sequence
from decimal import Decimal

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from machsel.analysis.price_of_time import Step, finish_text
from machsel.analysis.worth import worth
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.plain import tooltip
from ...common.theme import colours
from .drawing import Staircase


class CurveChart(QWidget):
    """`chosen` carries the index of the step picked by a click or a key."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Cost against finish"))
        self.setMinimumSize(280, 160)
        self.steps: Sequence[Step] = ()
        self._problem: Problem | None = None
        self._ringed: Step | None = None
        self._budget: Decimal | None = None

    def show_steps(
        self,
        problem: Problem | None,
        steps: Sequence[Step],
        ringed: Step | None = None,
        budget: Decimal | None = None,
    ) -> None:
        self._problem, self.steps, self._ringed, self._budget = problem, steps, ringed, budget
        self.update()

    def staircase(self) -> Staircase | None:
        steps = self.steps or ([self._ringed] if self._ringed else [])
        if self._problem is None or not steps:
            return None
        area, metrics = QRectF(self.rect()), self.fontMetrics()
        return Staircase(self._problem, steps, area, metrics, self._ringed, self._budget)

    def paintEvent(self, event: QPaintEvent) -> None:
        if staircase := self.staircase():
            with QPainter(self) as painter:
                staircase.paint(painter, colours())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self._nearest(event.position())
        if index is not None and event.button() == Qt.MouseButton.LeftButton:
            self.chosen.emit(index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, last = Qt.Key, len(self.steps) - 1
        finish = self._ringed[0] if self._ringed else 0
        sooner = sum(time < finish for time, _ in self.steps) - 1
        later = sum(time <= finish for time, _ in self.steps)
        targets: dict[int, int] = {
            **dict.fromkeys((key.Key_Left, key.Key_Up), sooner),
            **dict.fromkeys((key.Key_Right, key.Key_Down), later),
            key.Key_Home: 0,
            key.Key_End: last,
        }
        if self.steps and event.key() in targets:
            self.chosen.emit(max(0, min(targets[event.key()], last)))
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            index, problem, tip = self._nearest(QPointF(event.pos())), self._problem, ""
            if problem and index is not None:
                finish, cost = self.steps[index]
                tip = tooltip(finish_text(problem, finish), worth(problem, cost))
            QToolTip.showText(event.globalPos(), tip, self)
            return True
        return super().event(event)

    def _nearest(self, point: QPointF) -> int | None:
        if not self.steps or (staircase := self.staircase()) is None:
            return None
        distances = [(staircase.place(step) - point).manhattanLength() for step in self.steps]
        return distances.index(min(distances))
