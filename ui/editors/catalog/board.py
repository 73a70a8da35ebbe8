"""The lanes of cards on screen: scrolling, the current card, mouse and keys."""

from PySide6.QtCore import QEvent, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QToolTip

from machsel.model.description import MACHINE
from machsel.text import tr

from ...common.plain import tooltip
from ...common.theme import GAP
from . import fields
from .geometry import Geometry, Hit
from .lanes import Lanes, Spot
from .painting import BoardPainter

_SCROLL_EDGE = 36
_SCROLL_TICK_MS = 30


class Board(QAbstractScrollArea):
    """Shows and points; others edit. Only what is in view is painted."""

    current_changed = Signal()
    # A part of the current card or lane, and the text typed to begin with.
    activated = Signal(str, str)
    # The current card was dropped on this station.
    dropped = Signal(str)
    # Cards may have moved on screen.
    shifted = Signal()

    def __init__(self, lanes: Lanes) -> None:
        super().__init__()
        self.lanes = lanes
        self.current: Spot | None = None
        # The field of the current card that was last clicked or typed in. Typing goes there.
        self.aim = ""
        self.places = Geometry({}, [], 1, 1, False)
        self._hover: Hit | None = None
        self._press: tuple[Hit, QPoint, bool] | None = None
        self._dragged_to: QPoint | None = None
        self._scroll_timer = 0
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Machine cards"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setMinimumWidth(16 * self.fontMetrics().height())
        self.viewport().setMouseTracking(True)
        self.viewport().setAutoFillBackground(False)
        lanes.changed.connect(self._lay_out)

    def choose(self, spot: Spot | None, aim: str = "") -> None:
        """Make a card or lane the current one, and scroll to it."""
        self.current, self.aim = spot, aim
        if spot:
            rect, bar = self.places.rect(spot), self.verticalScrollBar()
            lowest = rect.bottom() + GAP - self.viewport().height()
            bar.setValue(min(max(bar.value(), lowest), rect.top()))
            lines = [spot.station] if spot.row is None else self.lanes.details(spot.row)
            self.setAccessibleDescription(" ".join(lines))
        self.viewport().update()
        self.current_changed.emit()

    def part_rect(self, spot: Spot, part: str) -> QRect:
        """In the viewport's coordinates."""
        return self.places.parts(spot)[part].translated(-self._offset)

    def hit(self, point: QPoint) -> Hit | None:
        return self.places.hit(point + self._offset)

    @property
    def _offset(self) -> QPoint:
        return QPoint(0, self.verticalScrollBar().value())

    def _lay_out(self) -> None:
        lanes, view, line = self.lanes, self.viewport(), self.fontMetrics().height()
        self.places = Geometry(lanes.members, lanes.rows, view.width(), line, bool(lanes.loads))
        bar = self.verticalScrollBar()
        current, self.current = self.current, self._nearest(self.current)
        bar.setRange(0, max(0, self.places.height - view.height()))
        bar.setPageStep(view.height())
        bar.setSingleStep(2 * line)
        view.update()
        self.shifted.emit()
        if current != self.current:
            self.aim = ""
            self.current_changed.emit()
        elif current and current.row is not None and self.aim not in self.places.parts(current):
            self.aim = ""

    def _nearest(self, spot: Spot | None) -> Spot | None:
        """What stands in for a spot after an edit."""
        members = self.lanes.members
        if spot and spot.station in members:
            rows = members[spot.station]
            if spot.row is None or not rows:
                return Spot(spot.station)
            wanted = spot.row
            return Spot(spot.station, min(rows, key=lambda row: abs(row - wanted)))
        if spot and spot.row is not None and self.lanes.rows:
            return self.lanes.spot(min(spot.row, len(self.lanes.rows) - 1))
        return next((Spot(name, rows[0] if rows else None) for name, rows in members.items()), None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self._hover = None
        self.viewport().update()
        self.shifted.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        top, current = self._offset.y(), self.current
        target = self.hit(self._dragged_to) if self._dragged_to is not None else None
        with QPainter(self.viewport()) as painter:
            painter.translate(0, -top)
            brush = BoardPainter(painter, self.lanes, self.places, self._hover)
            for spot in self.places.between(top, top + self.viewport().height()):
                if spot.row is not None:
                    brush.card(spot, spot == current, self.aim if spot == current else "")
                    continue
                chosen = current is not None and current.station == spot.station
                aimed_at = target is not None and target.spot.station == spot.station
                brush.lane(spot.station, chosen, aimed_at or (spot == current and self.hasFocus()))
            if self._dragged_to is not None and self._press and current and current.row is not None:
                painter.translate(self._dragged_to + self._offset - self._press[1])
                painter.setOpacity(0.85)
                brush.card(current, True)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._hover = None
            self.viewport().update()
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        hit = self.hit(event.pos())
        lines = []
        if hit and hit.spot.row is not None:
            field = MACHINE.fields.get(hit.part)
            lines = [*self.lanes.details(hit.spot.row), field.help() if field else ""]
        elif hit and hit.part == "station":
            lines = [hit.spot.station, tr("Double-click to rename the station everywhere.")]
        QToolTip.showText(event.globalPos(), tooltip(*filter(None, lines)) if lines else "", self)
        return True

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if hit := self.hit(point):
            if event.button() == Qt.MouseButton.LeftButton:
                self._press = hit, point + self._offset, hit.spot == self.current
            # No scrolling here: the card would slip from under the pointer.
            self.current, self.aim = hit.spot, hit.part if hit.part in fields.FIELDS else ""
            self.viewport().update()
            self.current_changed.emit()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if self._press and self._press[0].spot.row is not None:
            distance = (point + self._offset - self._press[1]).manhattanLength()
            if self._dragged_to is not None or distance >= QApplication.startDragDistance():
                self._dragged_to, self._hover = point, None
                self._scroll_timer = self._scroll_timer or self.startTimer(_SCROLL_TICK_MS)
                self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
                self.viewport().update()
        elif (hover := self.hit(point)) != self._hover:
            self._hover = hover
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, dragged = self._press, self._dragged_to is not None
        self._let_go()
        point = event.position().toPoint()
        hit = self.hit(point) if self.viewport().rect().contains(point) else None
        if not (press and hit):
            return
        if dragged:
            if hit.spot.station:
                self.dropped.emit(hit.spot.station)
        elif hit == press[0]:
            typable = hit.part in (*fields.FIELDS, "station")
            if hit.part in ("enabled", "add", "tenure", "more") or (typable and press[2]):
                self.activated.emit(hit.part, "")

    def timerEvent(self, event: QEvent) -> None:
        """A card held near the top or the bottom scrolls the lanes."""
        if self._dragged_to is not None:
            y, bar = self._dragged_to.y(), self.verticalScrollBar()
            depth = min(0, y - _SCROLL_EDGE) + max(0, y + _SCROLL_EDGE - self.viewport().height())
            bar.setValue(bar.value() + depth)

    def _let_go(self) -> None:
        if self._scroll_timer:
            self.killTimer(self._scroll_timer)
        self._press, self._dragged_to, self._scroll_timer = None, None, 0
        self.viewport().unsetCursor()
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, spot, text = Qt.Key(event.key()), self.current, event.text()
        far = len(self.lanes.rows) + len(self.lanes.members)
        along = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
        along |= {Qt.Key.Key_Home: -far, Qt.Key.Key_End: far}
        across = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
        across |= {Qt.Key.Key_PageUp: -6, Qt.Key.Key_PageDown: 6}
        if spot is None:
            event.ignore()
        elif self._press:
            if key == Qt.Key.Key_Escape:
                self._let_go()
        elif key in along:
            self.choose(self.places.along(spot, along[key]))
        elif key in across:
            self.choose(self.places.across(spot, across[key]))
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_F2):
            self.activated.emit("station" if spot.row is None else self.aim or "name", "")
        elif key == Qt.Key.Key_Space:
            self.activated.emit("add" if spot.row is None else "enabled", "")
        elif spot.row is not None and text and text.isprintable() and (self.aim or text.isdigit()):
            self.activated.emit(self.aim or fields.on_card(self.lanes.rows[spot.row])[1], text)
        else:
            event.ignore()
