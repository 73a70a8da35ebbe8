"""The Gantt chart as a widget: zoom, pan, scroll, tooltips and clicks. It knows no session."""

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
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
from .lanes import Lane
from .order_marks import due_marks
from .painting import GUTTER, Drawing, has_two_lines
from .stations import fold_stations
from .stepping import STEPPING_KEYS, step
from .tooltip import describe, describe_job

ZOOM_STEP = 1.5
_MOST_ZOOM = 100_000
_SCROLL_STEPS = 10_000_000
_REACH_PIXELS = 3
# So wide a bar shows its job's name.
_READABLE_PIXELS = 44


class GanttChart(QAbstractScrollArea):
    """`chosen` carries the `Assignment` picked by a click or a key, or None.

    `menu_wanted` carries a place on the screen, and the row and the `Lane` there, if any.
    """

    chosen = Signal(object)
    menu_wanted = Signal(QPoint, object, object)
    typed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Gantt chart"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        # Whether a long plan opens at its beginning, near enough to read the names.
        self.opens_readable = False
        self.bars: Bars | None = None
        self._unfolded: Bars | None = None
        self._all_folded = False
        self._toggled: set[str] = set()
        self._kept_height: int | None = None
        self.selected: tuple[str, int] | None = None
        self._show_critical = True
        self._horizon = 1.0
        self._zoomed: tuple[float, float] | None = None
        self._names_widths = 0, 0
        self._pressed: tuple[QPointF, Frame] | None = None
        self._dragged = False
        self._syncing = False
        self.horizontalScrollBar().valueChanged.connect(self._scroll_time)

    def set_bars(self, bars: Bars | None) -> None:
        """A zoomed view stays where it is, so that a live solve can be watched closely."""
        old, self._unfolded = self.bars, bars
        self._fold()
        if bars is None or old is None or _kind(bars) != _kind(old):
            self._zoomed = None
            if bars and self.opens_readable and bars.grouping == "machine":
                self._show_readable(bars)
            self.select(self.selected)
        self._refresh()

    def fold_all(self, folded: bool) -> None:
        self._all_folded, self._toggled = folded, set()
        self._fold()

    def toggle_station(self, station: str) -> None:
        if self.bars and any(e.foldable for e in self.bars.lanes if e.station == station):
            self._toggled ^= {station}
            self._fold()

    def keep_lane_height(self, kept: bool) -> None:
        """While something borrows the chart's room, the bars stay where they were clicked."""
        self._kept_height = (self._kept_height or self.viewport().height()) if kept else None
        self._refresh()

    def show_job(self, name: str) -> None:
        if self.bars and (rows := self.bars.job == self.bars.job_numbers.get(name, -1)).any():
            self.show_places(float(self.bars.start[rows].min()), float(self.bars.end[rows].max()))

    def show_station(self, station: str) -> None:
        stations = [lane.station for lane in self.bars.lanes] if self.bars else []
        if station in stations:
            top = stations.index(station) * self.frame().lane_height
            self.verticalScrollBar().setValue(round(top))

    def show_places(self, start: float, end: float) -> None:
        """With a little room at each side."""
        span = max(1.1 * (end - start), self._horizon / _MOST_ZOOM)
        self.show_time((start + end - span) / 2, span)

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
        top, lanes = 2 * line + 8, max(1, len(self.bars.lanes)) if self.bars else 1
        room = (self._kept_height or size.height()) - top
        lane_height = min(max(room // lanes, line + 4), 3 * line)
        names = self._names_widths[has_two_lines(lane_height, self.fontMetrics())]
        left = min(names, size.width() * 2 // 5)
        plot = QRectF(left, top, max(1, size.width() - left), max(1, size.height() - top))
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
        down = (point.y() - frame.y(0.0)) / frame.lane_height
        return self.bars.row_at(down, time, _REACH_PIXELS * pixel)

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, QColor(colours().surface))
            if self.bars:
                drawing = Drawing(
                    self.bars, self.frame(), colours(), self.selected, self._show_critical, True
                )
                drawing.paint(painter)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.bars and event.key() in STEPPING_KEYS:
            self.chosen.emit(step(self.bars, self.selected, event))
        elif self.bars and event.key() == Qt.Key.Key_Space:
            if (index := self.bars.index_of(self.selected)) is not None:
                self.toggle_station(self.bars.lanes[self.bars.lane[index]].station)
                self.select(self.selected)
        elif event.text().isalnum():
            self.typed.emit(event.text())
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        # The menu key's event comes to the chart itself, which would pass it over.
        if isinstance(event, QContextMenuEvent) and event.type() == QEvent.Type.ContextMenu:
            self._menu_by_key()
            return True
        return super().event(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.bars:
            point = QPointF(event.pos())
            if (index := self.row_at(point)) is not None:
                self.chosen.emit(self.bars.schedule[index])
            self.menu_wanted.emit(event.globalPos(), index, self._lane_at(point))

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
            point = event.position()
            index, lane = self.row_at(point), self._lane_at(point)
            if not lane or point.x() >= self.frame().plot.left():
                self.chosen.emit(None if index is None else self.bars.schedule[index])
            elif lane.station:
                self.toggle_station(lane.station)
            elif len(rows := np.flatnonzero(self.bars.job == self.bars.job_numbers[lane.name])):
                self.chosen.emit(self.bars.schedule[int(rows[self.bars.step[rows].argmin()])])
        self._pressed = None
        self.viewport().unsetCursor()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            lines = self._describe(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), tooltip(*lines) if lines else "", self)
            return True
        return super().viewportEvent(event)

    def _fold(self) -> None:
        bars = self._unfolded
        if bars is not None:
            stations = set(bars.problem.stations) if self._all_folded else set()
            bars = fold_stations(bars, stations ^ self._toggled)
            self._horizon = bars.ruler.horizon
            beside = (f"{lane.name}   {lane.tag}" for lane in bars.lanes)
            apart = (each for lane in bars.lanes for each in (lane.name, lane.tag))
            title = bars.ruler.title(0)
            self._names_widths = self._width([title, *beside]), self._width([title, *apart])
        self.bars = bars
        self._refresh()

    def _width(self, names: list[str]) -> int:
        longest = sorted(names, key=len)[-10:]
        return max(map(self.fontMetrics().horizontalAdvance, longest)) + GUTTER + 20

    def _show_readable(self, bars: Bars) -> None:
        span = bars.typical_length() * self.frame().plot.width() / _READABLE_PIXELS
        # A little zoom is not worth losing sight of the whole.
        if self._horizon / _MOST_ZOOM < span < self._horizon / 2:
            self.show_time(float(bars.start.min()), span)

    def _menu_by_key(self) -> None:
        if bars := self.bars:
            frame, index = self.frame(), bars.index_of(self.selected)
            point = frame.plot.center()
            if index is not None:
                left = np.clip(frame.x(bars.start[index]), frame.plot.left(), frame.plot.right())
                point = QPointF(left, frame.y(bars.lane[index] + 1.0))
            self.menu_wanted.emit(self.viewport().mapToGlobal(point.toPoint()), index, None)

    def _lane_at(self, point: QPointF) -> Lane | None:
        frame = self.frame()
        number = frame.lane_at(point.y())
        if self.bars and point.y() >= frame.plot.top() and number < len(self.bars.lanes):
            return self.bars.lanes[number]
        return None

    def _describe(self, point: QPointF) -> list[str]:
        lane = self._lane_at(point)
        if not self.bars or not lane:
            return []
        if point.x() < self.frame().plot.left():
            if self.bars.grouping == "job":
                return [lane.name, *describe_job(self.bars, self.bars.job_numbers[lane.name])]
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
        down.setEnabled(down.maximum() > 0)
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


def _kind(bars: Bars) -> tuple[object, ...]:
    """A view is kept only among charts of one kind."""
    return type(bars.ruler), bars.ruler.folded, bars.grouping
