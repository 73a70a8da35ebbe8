"""The stations' loads, one below another on one axis. It knows no session."""

import math

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from machsel.analysis.loads import Loads, figures, period_caption, verdict
from machsel.text import tr

from ...common.plain import tooltip
from ...common.theme import GAP, colours
from ..time_axis import span_ticks
from .drawing import highest, paint_load

# A station's number, and a period's.
Cell = tuple[int, int]

_LEAST_LINES, _MOST_LINES = 7, 12
_MOVES: dict[int, Cell] = {
    Qt.Key.Key_Left: (0, -1),
    Qt.Key.Key_Right: (0, 1),
    Qt.Key.Key_Up: (-1, 0),
    Qt.Key.Key_Down: (1, 0),
    Qt.Key.Key_Home: (0, -1_000_000),
    Qt.Key.Key_End: (0, 1_000_000),
}


class LoadChart(QAbstractScrollArea):
    """`opened` asks for a closer look at the `current` cell."""

    current_changed = Signal()
    opened = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Load"))
        self.loads: Loads | None = None
        self.current: Cell | None = None
        self._left = 0

    def set_loads(self, loads: Loads | None) -> None:
        self.loads = loads if loads and loads.stations else None
        if loads := self.loads:
            unit, measure = loads.problem.time_unit, self.fontMetrics().horizontalAdvance
            scales = (span_ticks(unit, 0, highest(each), _MOST_LINES) for each in loads.stations)
            self._left = max(measure(text) for scale in scales for _, text in scale) + 2 * GAP
        self._fit()
        self.choose(None)

    def choose(self, cell: Cell | None) -> None:
        self.current = cell
        if cell:
            down, top = self.verticalScrollBar(), cell[0] * self._row_height
            down.setValue(min(top, max(down.value(), top + self._row_height - down.pageStep())))
        self.viewport().update()
        self.current_changed.emit()

    def plot(self, station: int) -> QRectF:
        """Where a station's bars stand, below its name."""
        heading = self.fontMetrics().height() + 2 * GAP
        top = self._axis_height + station * self._row_height - self.verticalScrollBar().value()
        width = max(1, self.viewport().width() - self._left - GAP)
        return QRectF(self._left, top + heading, width, self._row_height - heading - GAP)

    def column(self, cell: Cell) -> QRectF:
        assert self.loads
        plot = self.plot(cell[0])
        width = plot.width() / len(self.loads.periods)
        return QRectF(plot.left() + cell[1] * width, plot.top(), width, plot.height())

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, QColor(colours().surface))
            if loads := self.loads:
                self._paint_axis(painter, loads)
                painter.setClipRect(area.adjusted(0, self._axis_height, 0, 0))
                if self.current:
                    painter.fillRect(self.column(self.current), QColor(colours().accent_soft))
                first = self.verticalScrollBar().value() // self._row_height
                last = min(len(loads.stations), first + area.height() // self._row_height + 2)
                for number in range(first, last):
                    self._paint_station(painter, loads, number)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, loads = event.key(), self.loads
        if loads and key in _MOVES:
            (station, period), (down, along) = self.current or (0, 0), _MOVES[key]
            station = min(max(station + down, 0), len(loads.stations) - 1)
            period = min(max(period + along, 0), len(loads.periods) - 1)
            self.choose((station, period) if self.current else (0, 0))
        elif self.current and key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.opened.emit()
        elif self.current and key == Qt.Key.Key_Escape:
            self.choose(None)
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.choose(self._cell_at(event.position()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.current:
            self.opened.emit()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            cell = self._cell_at(QPointF(event.pos()))
            text = tooltip(*figures(self.loads, *cell)) if self.loads and cell else ""
            QToolTip.showText(event.globalPos(), text, self)
            return True
        return super().viewportEvent(event)

    @property
    def _axis_height(self) -> int:
        return self.fontMetrics().height() + GAP

    @property
    def _row_height(self) -> int:
        line, count = self.fontMetrics().height(), len(self.loads.stations) if self.loads else 1
        share = (self.viewport().height() - self._axis_height) // count
        return min(max(share, _LEAST_LINES * line), _MOST_LINES * line)

    def _cell_at(self, point: QPointF) -> Cell | None:
        if self.loads is None or point.y() < self._axis_height:
            return None
        down = point.y() - self._axis_height + self.verticalScrollBar().value()
        station = int(down // self._row_height)
        period = int((point.x() - self._left) // self.column((0, 0)).width())
        within = station < len(self.loads.stations) and 0 <= period < len(self.loads.periods)
        return (station, period) if within else None

    def _fit(self) -> None:
        down, room = self.verticalScrollBar(), self.viewport().height() - self._axis_height
        rows = len(self.loads.stations) if self.loads else 0
        down.setRange(0, max(0, rows * self._row_height - room))
        down.setPageStep(room)
        down.setSingleStep(self._row_height // 3)

    def _paint_axis(self, painter: QPainter, loads: Loads) -> None:
        measure, first = self.fontMetrics().horizontalAdvance, self.column((0, 0))
        captions = [period_caption(loads, period) for period in loads.periods]
        every = math.ceil((measure(max(captions, key=len)) + GAP) / first.width())
        height = self._axis_height
        for number in range(0, len(captions), every):
            left = first.left() + number * first.width()
            painter.setPen(QColor(colours().border))
            painter.drawLine(QPointF(left, GAP), QPointF(left, self.viewport().height()))
            if left + 3 + measure(captions[number]) <= self.viewport().width():
                painter.setPen(QColor(colours().muted))
                painter.drawText(QPointF(left + 3, height - GAP), captions[number])
        painter.setPen(QColor(colours().border))
        painter.drawLine(0, height - 1, self.viewport().width(), height - 1)

    def _paint_station(self, painter: QPainter, loads: Loads, number: int) -> None:
        load, plot, theme = loads.stations[number], self.plot(number), colours()
        paint_load(painter, plot, load, loads.problem.time_unit, theme)
        strong, said = QFont(self.font()), verdict(loads, load)
        strong.setWeight(QFont.Weight.DemiBold)
        metrics, width = QFontMetrics(strong), self.fontMetrics().horizontalAdvance(said) + 2 * GAP
        name = metrics.elidedText(
            load.station, Qt.TextElideMode.ElideMiddle, int(plot.right()) - width - GAP
        )
        width += metrics.horizontalAdvance(name)
        room = QRectF(GAP, plot.top() - metrics.height() - GAP, width, metrics.height())
        painter.fillRect(room, QColor(theme.surface))
        painter.setFont(strong)
        painter.setPen(QColor(theme.text))
        painter.drawText(room, Qt.AlignmentFlag.AlignLeft, name)
        painter.setFont(self.font())
        painter.setPen(QColor(theme.warning if any(load.over) else theme.muted))
        painter.drawText(room, Qt.AlignmentFlag.AlignRight, said)
