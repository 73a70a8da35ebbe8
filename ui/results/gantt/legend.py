"""The key to the Gantt chart's marks."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from machsel.text import tr

from ...common.theme import GAP, MARGIN, blend, colours
from .painting import SETUP_SHARE


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(self.fontMetrics().height() + 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, metrics = colours(), self.fontMetrics()
        marks = (
            (tr("Set-up"), blend(theme.series[0], theme.surface, SETUP_SHARE), 10),
            (tr("Run"), QColor(theme.series[0]), 10),
            (tr("Critical path"), QColor(theme.text), 3),
        )
        hint = tr("Click a bar to follow its job. Drag to pan, Ctrl+wheel to zoom.")
        with QPainter(self) as painter:
            painter.setPen(QColor(theme.muted))
            room = self.rect().adjusted(GAP, 0, -GAP, 0)
            for caption, colour, height in marks:
                top = (self.height() - height) // 2
                painter.fillRect(QRect(room.left(), top, 16, height), colour)
                room.adjust(22, 0, 0, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, caption)
                room.adjust(metrics.horizontalAdvance(caption) + MARGIN, 0, 0, 0)
            if metrics.horizontalAdvance(hint) <= room.width():
                right = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight
                painter.drawText(room, right, hint)
