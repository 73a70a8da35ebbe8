"""The picture of a cost curve."""

from dataclasses import dataclass
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QSizePolicy, QWidget

from machsel.model.curve import CostCurve
from machsel.text import tr

from ...common.theme import GAP, blend, colours
from ...results.time_axis import round_ticks

_Align = Qt.AlignmentFlag


@dataclass(frozen=True, slots=True)
class Picture:
    curve: CostCurve
    span: float
    time_title: str
    cost_title: str

    def corners(self) -> list[tuple[float, float]]:
        """Time and cost, from just above time 0 to the end of the span."""
        cost = float(self.curve.fixed)
        rates = [(float(start), float(rate)) for start, rate in self.curve.rates]
        if not rates or rates[0][0] > 0:
            rates.insert(0, (0.0, 0.0))
        corners = [(0.0, cost)]
        for (start, rate), (end, _) in pairwise([*rates, (self.span, 0.0)]):
            cost += rate * (end - start)
            corners.append((end, cost))
        return corners


class CurvePlot(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.message = ""
        self.setAccessibleName(tr("Cost curve"))
        self.setMinimumSize(220, 140)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def display(self, picture: Picture | None, message: str = "") -> None:
        """The message stands in for a missing picture."""
        self.picture, self.message = picture, message
        self.setAccessibleDescription(message)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.picture:
                self._paint_picture(painter, self.picture)
                return
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours().stripe))
            painter.drawRoundedRect(self.rect(), 6, 6)
            painter.setPen(QColor(colours().muted))
            inside = self.rect().adjusted(3 * GAP, 0, -3 * GAP, 0)
            painter.drawText(inside, _Align.AlignCenter | Qt.TextFlag.TextWordWrap, self.message)

    def _paint_picture(self, painter: QPainter, picture: Picture) -> None:
        theme, corners = colours(), picture.corners()
        line, measure = self.fontMetrics().height(), self.fontMetrics().horizontalAdvance
        top = 1.1 * corners[-1][1] or 1.0
        height = self.height() - 3.5 * line - GAP
        costs = round_ticks(0, top, max(3, height / (1.6 * line)))
        left = min(max(measure(words) for _, words in costs) + GAP, self.width() // 2)
        area = QRectF(left, 1.5 * line, self.width() - left - 2 * GAP, height)

        def at(time: float, cost: float) -> QPointF:
            x = area.left() + time / picture.span * area.width()
            return QPointF(x, area.bottom() - cost / top * area.height())

        points = [at(*corner) for corner in corners]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(blend(theme.accent, theme.surface, 0.12))
        painter.drawPolygon(QPolygonF([area.bottomLeft(), *points, area.bottomRight()]))
        for cost, words in costs:
            y = round(at(0, cost).y()) + 0.5
            painter.setPen(QColor(theme.border))
            painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
            painter.setPen(QColor(theme.muted))
            painter.drawText(QRectF(0, y - line / 2, left - GAP, line), _Align.AlignRight, words)
        room = measure(f"{picture.span:,.1f}") + 4 * GAP
        for time, words in round_ticks(0, picture.span, area.width() / room):
            x = min(at(time, 0).x() - measure(words) / 2, self.width() - measure(words))
            painter.drawText(QPointF(x, area.bottom() + line), words)
        painter.drawText(self.rect(), _Align.AlignTop | _Align.AlignLeft, picture.cost_title)
        painter.drawText(self.rect(), _Align.AlignBottom | _Align.AlignHCenter, picture.time_title)

        if picture.curve.fixed:
            painter.setPen(QPen(QColor(theme.accent), 1.5, Qt.PenStyle.DotLine))
            painter.drawLine(area.bottomLeft(), points[0])
        painter.setPen(QPen(QColor(theme.accent), 2))
        painter.drawPolyline(QPolygonF(points))
        painter.setBrush(QColor(theme.accent))
        for point in (area.bottomLeft(), *points[1:-1]):
            painter.drawEllipse(point, 2.5, 2.5)
