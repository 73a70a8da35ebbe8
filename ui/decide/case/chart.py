"""The picture of a case: bars, and their running total as a line."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from machsel.analysis.case.picture import Picture
from machsel.analysis.case.words import amount

from ...common.theme import GAP, colours
from ...results.time_axis import round_ticks

_CENTRED = Qt.AlignmentFlag.AlignCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Chart(QWidget):
    def __init__(self, picture: Picture) -> None:
        super().__init__()
        self.picture = picture
        self.setMinimumSize(320, 240)
        self.setAccessibleName(picture.title)
        pairs = zip(picture.labels, picture.bars, strict=True)
        self.setAccessibleDescription("; ".join(f"{name}: {amount(bar)}" for name, bar in pairs))

    def paintEvent(self, event: QPaintEvent) -> None:
        picture, theme, metrics = self.picture, colours(), self.fontMetrics()
        (low, high), line = picture.extent, metrics.height()
        ticks = round_ticks(low, high, 7)
        gutter = max(metrics.horizontalAdvance(words) for _, words in ticks) + GAP
        area = QRectF(self.rect()).adjusted(gutter, line / 2, 0, -line - GAP)
        slot = area.width() / len(picture.bars)

        def point(index: int, value: float) -> QPointF:
            down = area.height() * (high - value) / (high - low)
            return QPointF(area.left() + slot * (index + 0.5), area.top() + down)

        def colour(name: str) -> QColor:
            return QColor(name if self.isEnabled() else theme.disabled)

        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for value, words in ticks:
                y = round(point(0, value).y()) + 0.5
                painter.setPen(QColor(theme.border if value else theme.muted))
                painter.drawLine(QPointF(area.left(), y), QPointF(area.right(), y))
                painter.setPen(QColor(theme.muted))
                painter.drawText(QRectF(0, y - line / 2, gutter - GAP, line), _RIGHT, words)
            every = picture.label_step(slot, metrics.horizontalAdvance)
            for index, (name, bar) in enumerate(zip(picture.labels, picture.bars, strict=True)):
                foot, end = point(index, 0), point(index, float(bar))
                box = QRectF(foot.x() - 0.3 * slot, foot.y(), 0.6 * slot, end.y() - foot.y())
                fill = colour(theme.series[1 if bar < 0 else 0])
                painter.fillRect(box.normalized(), fill)
                if not index % every:
                    below = QRectF(
                        foot.x() - every * slot / 2, area.bottom(), every * slot, line + GAP
                    )
                    painter.drawText(below, _CENTRED, name)
            painter.setPen(QPen(colour(theme.text), 2))
            painter.setBrush(colour(theme.text))
            points = [point(index, float(value)) for index, value in enumerate(picture.line)]
            painter.drawPolyline(points)
            for each in points:
                painter.drawEllipse(each, 2, 2)
