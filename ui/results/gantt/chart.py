"""The Gantt chart as a widget: zoom, pan, scroll, tooltips and clicks. It knows no session."""

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QToolTip

from machsel.text import tr

from ...common.plain import tooltip
from ...common.theme import colours
from ..legend import POINTER_SIZE
from .bars import Bars
from .frame import Frame
from .order_marks import due_marks
from .painting import Drawing
from .stepping import STEPPING_KEYS, step
from .tooltip import describe, describe_job

ZOOM_STEP = 1.5
_MOST_ZOOM = 100_000
_SCROLL_STEPS = 10_000_000
_REACH_PIXELS = 3


class GanttChart(QAbstractScrollArea):
    """`chosen` carries the `Assignment` picked by a click or a key, or None."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Gantt chart"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.bars: Bars | None = None
        self.selected: tuple[str, int] | None = None
        self._show_critical = True
        self._horizon = 1.0
        self._zoomed: tuple[float, float] | None = None
        self._names_width = 0
        self._pressed: tuple[QPointF, Frame] | None = None
        self._dragged = False
        self._syncing = False
        self.horizontalScrollBar().valueChanged.connect(self._scroll_time)

    def set_bars(self, bars: Bars | None) -> None:
        """A zoomed view stays where it is, so that a live solve can be watched closely."""
        if bars is None or self.bars is None or type(bars.ruler) is not type(self.bars.ruler):
            self._zoomed = None
        self.bars = bars
        if bars is not None:
            self._horizon = bars.ruler.horizon
            measure = self.fontMetrics().horizontalAdvance
            names = sorted((f"{lane.name}  {lane.tag}" for lane in bars.lanes), key=len)[-10:]
            widths = [measure(bars.ruler.title(0)) + 8, *map(measure, names)]
            self._names_width = max(widths) + 20
        self._refresh()

    def select(self, operation: tuple[str, int] | None) -> None:
        """Light up an operation's job, and bring the operation into view."""
        self.selected = operation
        if self.bars and (index := self.bars.index_of(operation)) is not None:
            frame, down = self.frame(), self.verticalScrollBar()
            start, end = float(self.bars.start[index]), float(self.bars.end[index])
            if end <= frame.start or start >= frame.end:
                self.show_time((start + end - frame.span) / 2, frame.span)
            top = int(self.bars.lane[index]) * frame.lane_height
            least = top + frame.lane_height - frame.plot.height()
            down.setValue(round(min(top, max(down.value(), least))))
        self.viewport().update()

    def show_critical_path(self, shown: bool) -> None:
        self._show_critical = shown
        self.viewport().update()

    def frame(self) -> Frame:
        size, line = self.viewport().size(), self.fontMetrics().height()
        left, top = min(self._names_width, size.width() // 3), 2 * line + 8
        plot = QRectF(left, top, max(1, size.width() - left - 4), max(1, size.height() - top))
        lanes = max(1, len(self.bars.lanes)) if self.bars else 1
        lane_height = min(max(plot.height() // lanes, line + 4), 3 * line)
        start, end = self._zoomed or (0, self._horizon)
        return Frame(plot, start, end, lane_height, self.verticalScrollBar().value())

    def zoom(self, factor: float, about: float | None = None) -> None:
        """Magnify, keeping the time `about` (or the middle) in its place."""
        frame = self.frame()
        about = frame.start + frame.span / 2 if about is None else about
        span = max(frame.span / factor, self._horizon / _MOST_ZOOM)
        self.show_time(about - (about - frame.start) * span / frame.span, span)

    def zoom_to_fit(self) -> None:
        self.show_time(0, self._horizon)

    def show_time(self, start: float, span: float) -> None:
        start = max(0, min(start, self._horizon - span))
        self._zoomed = (start, start + span) if span < self._horizon else None
        self._refresh()

    def row_at(self, point: QPointF) -> int | None:
        frame = self.frame()
        if self.bars is None or not frame.plot.contains(point):
            return None
        lane, time = frame.lane_at(point.y()), frame.time_at(point.x())
        pixel = frame.span / frame.plot.width()
        # A due mark stands for its job's last operation, which may be far from it.
        if point.y() - frame.y(float(lane)) <= POINTER_SIZE:
            drawn = due_marks(self.bars, frame, self.bars.lit(self.selected))
            drawn = drawn[self.bars.lane[drawn] == lane]
            distance = np.abs(self.bars.ruler.dates[self.bars.job[drawn]] - time)
            if len(drawn) and distance.min() <= pixel * POINTER_SIZE / 2:
                return int(drawn[distance.argmin()])
        return self.bars.row_at(lane, time, _REACH_PIXELS * pixel)

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, QColor(colours().surface))
            if self.bars:
                drawing = Drawing(
                    self.bars, self.frame(), colours(), self.selected, self._show_critical
                )
                drawing.paint(painter)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.bars and event.key() in STEPPING_KEYS:
            self.chosen.emit(step(self.bars, self.selected, event))
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refresh()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel scrolls the lanes. It zooms with Ctrl, or when there is nothing to scroll."""
        turn, keys = event.angleDelta(), event.modifiers()
        if keys & Qt.KeyboardModifier.ShiftModifier or abs(turn.x()) > abs(turn.y()):
            frame = self.frame()
            self.show_time(frame.start - (turn.x() + turn.y()) / 1200 * frame.span, frame.span)
        elif keys & Qt.KeyboardModifier.ControlModifier or not self.verticalScrollBar().maximum():
            self.zoom(ZOOM_STEP ** (turn.y() / 120), self.frame().time_at(event.position().x()))
        else:
            super().wheelEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed, self._dragged = (event.position(), self.frame()), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None:
            return
        origin, frame = self._pressed
        moved = event.position() - origin
        self._dragged |= moved.manhattanLength() >= QApplication.startDragDistance()
        if self._dragged:
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self.verticalScrollBar().setValue(round(frame.scrolled - moved.y()))
            self.show_time(frame.time_at(frame.plot.left() - moved.x()), frame.span)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed and not self._dragged and self.bars:
            index = self.row_at(event.position())
            self.chosen.emit(None if index is None else self.bars.schedule[index])
        self._pressed = None
        self.viewport().unsetCursor()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            lines = self._describe(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(*lines) if lines else "", self)
            return True
        return super().viewportEvent(event)

    def _describe(self, point: QPointF) -> list[str]:
        frame = self.frame()
        number = frame.lane_at(point.y())
        if not self.bars or point.y() < frame.plot.top() or number >= len(self.bars.lanes):
            return []
        if point.x() < frame.plot.left():
            lane = self.bars.lanes[number]
            if self.bars.grouping == "job":
                return [lane.name, *describe_job(self.bars, number)]
            return [lane.name, *lane.about]
        index = self.row_at(point)
        return [] if index is None else describe(self.bars, index)

    def _scroll_time(self, position: int) -> None:
        if self._zoomed and not self._syncing:
            self.show_time(position / _SCROLL_STEPS * self._horizon, self.frame().span)

    def _refresh(self) -> None:
        """Bring the scroll bars in line with the view, and paint again."""
        frame, lanes = self.frame(), len(self.bars.lanes) if self.bars else 0
        down, across = self.verticalScrollBar(), self.horizontalScrollBar()
        down.setRange(0, max(0, round(lanes * frame.lane_height - frame.plot.height())))
        down.setPageStep(round(frame.plot.height()))
        down.setSingleStep(round(frame.lane_height))
        page = round(min(1, frame.span / self._horizon) * _SCROLL_STEPS)
        self._syncing = True
        across.setRange(0, _SCROLL_STEPS - page)
        across.setPageStep(page)
        across.setSingleStep(max(1, page // 10))
        across.setValue(round(min(1, frame.start / self._horizon) * _SCROLL_STEPS))
        across.setEnabled(page < _SCROLL_STEPS)
        self._syncing = False
        self.viewport().update()
