"""A picture of the week: a line for each day, filled where work goes on."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from machsel import text
from machsel.model.calendar import DAY, Shift, weekly_hours
from machsel.text import tr

from ..common.theme import GAP, colours


class WeekPicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shifts: tuple[Shift, ...] = ()
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.8)
        self.setFont(font)
        line = self.fontMetrics().height()
        self.setFixedSize(15 * line, 8 * line)
        self.setAccessibleName(tr("The week"))

    def display(self, shifts: tuple[Shift, ...]) -> None:
        self._shifts = shifts
        hours = text.time_span(weekly_hours(shifts), "h")
        self.setToolTip(tr("Open {hours} a week.", hours=hours))
        self.setAccessibleDescription(self.toolTip())
        self.update()

    def stretch(self, day: int, begins: int, ends: int) -> QRectF:
        """Where these seconds of a day are drawn."""
        metrics = self.fontMetrics()
        left = max(metrics.horizontalAdvance(text.weekday(each)) for each in range(7)) + GAP
        line, second = metrics.height(), (self.width() - left - GAP) / DAY
        return QRectF(left + begins * second, day * line + 1, (ends - begins) * second, line - 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, centre = colours(), Qt.AlignmentFlag.AlignCenter
        with QPainter(self) as painter:
            painter.setPen(QColor(theme.muted))
            for day in range(7):
                whole = self.stretch(day, 0, DAY)
                painter.fillRect(whole, QColor(theme.border))
                name = QRectF(0, whole.top() - 1, whole.left(), whole.height() + 2)
                painter.drawText(name, Qt.AlignmentFlag.AlignVCenter, text.weekday(day))
            for hour in range(0, 25, 6):
                tick = self.stretch(7, hour * 3600, hour * 3600).adjusted(-12, -1, 12, 1)
                painter.drawText(tick, centre, str(hour))
            for shift in self._shifts:
                for day in shift.days:
                    today = self.stretch(day, shift.begins, min(shift.ends, DAY))
                    morning = self.stretch((day + 1) % 7, 0, max(0, shift.ends - DAY))
                    for part in (today, morning):
                        painter.fillRect(part, QColor(theme.accent))
