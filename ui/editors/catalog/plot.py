"""Price against speed for one station's models. A point can be dragged."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import get_args

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from machsel.editing.tenure import tenure_of
from machsel.model.exact import ONE
from machsel.text import money, number, tr

from ...common.plain import tooltip
from ...common.theme import GAP, colours
from .. import units
from . import fields
from .lanes import Lanes, Spot
from .scale import Scale
from .stamps import HALF_STAMP, Shape, stamp

_RADIUS = 6
_REACH = 12
# A drag this short along an axis leaves that value exactly as it was.
_SLACK = 5
_MOST_NAMES = 25


@dataclass(frozen=True, slots=True)
class Point:
    row: int
    speed: Decimal
    cost: Decimal


class PricePlot(QWidget):
    picked = Signal(int)
    # The point as it was let go.
    dragged = Signal(object)

    def __init__(self, lanes: Lanes) -> None:
        super().__init__()
        self._lanes = lanes
        self._current: int | None = None
        self._rows: list[int] = []
        self.points: list[Point] = []
        self._largest = ONE, ONE
        self._grip: tuple[Point, QPointF] | None = None
        self._held: Point | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(tr("Price against speed"))
        self.setMinimumSize(240, 180)
        lanes.session.document_changed.connect(self._let_go)

    def show_station(self, spot: Spot | None) -> None:
        self._current = spot.row if spot else None
        self.update()
        rows = self._lanes.members.get(spot.station, []) if spot else []
        # The lanes make new lists for each document.
        if rows is self._rows:
            return
        self._rows, self.points = rows, []
        for row in rows:
            machine = self._lanes.rows[row]
            # A lease or a supplier has no price to set beside the others'.
            if spot is None or tenure_of(machine) in ("lease", "supplier"):
                continue
            figures = (fields.effective(machine, each, spot.station) for each in ("speed", "cost"))
            speed, cost = map(fields.amount, figures)
            if speed is not None and cost is not None and speed > 0 and cost >= 0:
                self.points.append(Point(row, speed, cost))
        self._largest = (
            max((point.speed for point in self.points), default=ONE),
            max((point.cost for point in self.points), default=ONE) or Decimal(1000),
        )

    def scales(self) -> tuple[Scale, Scale]:
        metrics = self.fontMetrics()
        line = metrics.height()
        y = Scale.holding(self._largest[1], self.height() - 2 * line - GAP, 2 * line)
        left = min(metrics.horizontalAdvance(number(y.top)) + GAP, self.width() // 2)
        return Scale.holding(self._largest[0], left, self.width() - 2 * GAP), y

    def _at(self, position: QPointF) -> Point | None:
        """The nearest point in reach; of two in one place, the current one."""
        x, y = self.scales()
        near = [
            (round(distance), point.row != self._current, place)
            for place, point in enumerate(self.points)
            if (distance := QLineF(_place(point, x, y), position).length()) <= _REACH
        ]
        return self.points[min(near)[2]] if near else None

    def _figures(self, point: Point) -> str:
        price = money(point.cost, units.currency(self._lanes.session.document))
        return tr("{price} at speed {speed}", price=price, speed=number(point.speed))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = self._at(event.position())
        if point and event.button() == Qt.MouseButton.LeftButton:
            self.picked.emit(point.row)
            self._grip = point, event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is None:
            over = self._at(event.position())
            self.setCursor(Qt.CursorShape.SizeAllCursor if over else Qt.CursorShape.ArrowCursor)
            return
        (point, start), (x, y) = self._grip, self.scales()
        shift = event.position() - start
        wide, high = abs(shift.x()), abs(shift.y())
        locked = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if wide > _SLACK and not (locked and high > wide):
            point = replace(point, speed=x.value(x.pixel(point.speed) + shift.x()))
        if high > _SLACK and not (locked and wide >= high):
            point = replace(point, cost=y.value(y.pixel(point.cost) + shift.y()))
        self._held = point
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        held = self._held
        self._let_go()
        if held:
            self.dragged.emit(held)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._let_go()
        else:
            event.ignore()

    def _let_go(self) -> None:
        self._grip = self._held = None
        self.update()

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        text = ""
        if point := self._at(QPointF(event.pos())):
            name, *details = self._lanes.details(point.row)
            text = tooltip(name, self._figures(point), *details)
        QToolTip.showText(event.globalPos(), text, self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if not self.points:
                painter.setPen(QColor(colours().muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect(), flags, tr("A model shows here once it has a price."))
                return
            x, y = self.scales()
            self._paint_axes(painter, x, y)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            held = self._held
            points = [held if held and held.row == each.row else each for each in self.points]
            points.sort(key=lambda point: point.row == self._current)
            self._paint_points(painter, points, x, y)
            self._paint_names(painter, points, x, y)

    def _paint_axes(self, painter: QPainter, x: Scale, y: Scale) -> None:
        theme, line, align = colours(), self.fontMetrics().height(), Qt.AlignmentFlag
        painter.setPen(QColor(theme.border))
        painter.drawLines(
            [QLineF(x.pixel(tick), y.start, x.pixel(tick), y.end) for tick in x.ticks]
            + [QLineF(x.start, y.pixel(tick), x.end, y.pixel(tick)) for tick in y.ticks]
        )
        painter.setPen(QColor(theme.muted))
        for tick in x.ticks:
            box = QRectF(x.pixel(tick) - 40, y.start + 4, 80, line)
            painter.drawText(box, align.AlignCenter, number(tick))
        for tick in y.ticks:
            box = QRectF(0, y.pixel(tick) - line / 2, x.start - 6, line)
            painter.drawText(box, align.AlignRight, number(tick))
        price = f"{tr('Price')} ({fields.unit('cost', self._lanes.session.document)})"
        painter.drawText(self.rect(), align.AlignLeft | align.AlignTop, price)
        painter.drawText(self.rect(), align.AlignRight | align.AlignBottom, tr("Speed"))
        if self._held:
            painter.setPen(QColor(theme.accent))
            figures = self._figures(self._held)
            painter.drawText(self.rect(), align.AlignRight | align.AlignTop, figures)

    def _paint_points(self, painter: QPainter, points: list[Point], x: Scale, y: Scale) -> None:
        """Each shape is drawn once and stamped, which keeps thousands of points quick."""
        lanes, ratio = self._lanes, self.devicePixelRatioF()
        radius = _RADIUS if len(points) <= _MOST_NAMES else _RADIUS - 2
        stamps = {shape: stamp(shape, radius, ratio) for shape in get_args(Shape)}
        for point in points:
            corner = _place(point, x, y) - QPointF(HALF_STAMP, HALF_STAMP)
            if point.row == self._current:
                painter.drawPixmap(corner, stamps["halo"])
            shape = "beaten" if lanes.name(point.row) in lanes.beaten else "plain"
            on = fields.is_enabled(lanes.rows[point.row])
            painter.drawPixmap(corner, stamps[shape if on else "off"])

    def _paint_names(self, painter: QPainter, points: list[Point], x: Scale, y: Scale) -> None:
        """Each name goes on the first side of its point where it covers nothing."""
        metrics = self.fontMetrics()
        if len(points) > _MOST_NAMES:
            points = [point for point in points if point.row == self._current]
        places = [_place(point, x, y) for point in points]
        taken = [QRectF(at.x() - 7, at.y() - 7, 14, 14) for at in places]
        field = QRectF(x.start, y.end, self.width() - x.start, y.start - y.end)
        painter.setPen(QColor(colours().text))
        for point, at in zip(reversed(points), reversed(places), strict=True):
            name = self._lanes.name(point.row)
            name = metrics.elidedText(name, Qt.TextElideMode.ElideRight, int(field.width() * 0.7))
            box = QRectF(0, 0, metrics.horizontalAdvance(name) + 2, metrics.height())
            wide, high = box.width() / 2 + _REACH + 3, box.height() / 2 + _REACH + 1
            inward = min(0, field.right() - at.x() - box.width() / 2 - 1)
            inward += max(0, field.left() - at.x() + box.width() / 2 + 1)
            for dx, dy in ((wide, 0), (-wide, 0), (inward, -high), (inward, high)):
                box.moveCenter(at + QPointF(dx, dy))
                if field.contains(box) and not any(map(box.intersects, taken)):
                    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, name)
                    taken.append(QRectF(box))
                    break


def _place(point: Point, x: Scale, y: Scale) -> QPointF:
    return QPointF(x.pixel(point.speed), y.pixel(point.cost))
