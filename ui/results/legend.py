"""The key to a picture's marks."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ..common.theme import GAP, MARGIN, Colours, colours

_SAMPLE_WIDTH = 20


class Mark(NamedTuple):
    """A stroke of some thickness, or a dot."""

    caption: str
    colour: QColor | str
    thickness: float
    dashed: bool = False
    dot: bool = False


def paint_legend(painter: QPainter, area: QRectF, marks: Sequence[Mark], theme: Colours) -> QRectF:
    """Returns the room that is left."""
    room, middle = area.adjusted(GAP, 0, -GAP, 0), area.center().y()
    painter.save()
    for mark in marks:
        style = Qt.PenStyle.DashLine if mark.dashed else Qt.PenStyle.SolidLine
        cap = Qt.PenCapStyle.RoundCap if mark.dot else Qt.PenCapStyle.FlatCap
        inset = _SAMPLE_WIDTH / 2 - 0.1 if mark.dot else 0
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, mark.dot)
        painter.setPen(QPen(QColor(mark.colour), mark.thickness, style, cap))
        left, right = room.left() + inset, room.left() + _SAMPLE_WIDTH - inset
        painter.drawLine(QLineF(left, middle, right, middle))
        room.adjust(_SAMPLE_WIDTH + 6, 0, 0, 0)
        painter.setPen(QColor(theme.muted))
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, mark.caption)
        room.adjust(painter.fontMetrics().horizontalAdvance(mark.caption) + MARGIN, 0, 0, 0)
    painter.restore()
    return room


class Legend(QWidget):
    """The hint stands at the right, if there is room for it."""

    def __init__(self, marks: Callable[[Colours], Sequence[Mark]], hint: str = "") -> None:
        super().__init__()
        self._marks, self._hint = marks, hint
        self.setFixedHeight(self.fontMetrics().height() + 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colours()
        with QPainter(self) as painter:
            room = paint_legend(painter, QRectF(self.rect()), self._marks(theme), theme)
            if self.fontMetrics().horizontalAdvance(self._hint) <= room.width():
                painter.setPen(QColor(theme.muted))
                right = Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight
                painter.drawText(room, right, self._hint)
