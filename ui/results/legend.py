"""The key to a picture's marks."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QWidget

from ..common.theme import GAP, MARGIN, Colours, colours

POINTER_SIZE = 8
_SAMPLE_WIDTH = 20
_SAMPLE_GAP = 6


class Mark(NamedTuple):
    """A stroke of some thickness, a dot, a pointer or a hollow bar."""

    caption: str
    colour: QColor | str
    thickness: float
    dashed: bool = False
    dot: bool = False
    pointer: bool = False
    hollow: bool = False


def paint_pointer(painter: QPainter, top: QPointF, colour: QColor | str, rim: str) -> None:
    """A triangle that hangs from a point. Its rim keeps it clear of what lies below."""
    side = QPointF(POINTER_SIZE / 2 + 0.5, 0)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(rim), 0.8))
    painter.setBrush(QColor(colour))
    painter.drawPolygon([top - side, top + side, top + QPointF(0, POINTER_SIZE)])
    painter.restore()


def paint_legend(painter: QPainter, area: QRectF, marks: Sequence[Mark], theme: Colours) -> None:
    room, middle = area.adjusted(GAP, 0, -GAP, 0), area.center().y()
    painter.save()
    for mark in marks:
        style = Qt.PenStyle.DashLine if mark.dashed else Qt.PenStyle.SolidLine
        cap = Qt.PenCapStyle.RoundCap if mark.dot else Qt.PenCapStyle.FlatCap
        inset = _SAMPLE_WIDTH / 2 - 0.1 if mark.dot else 0
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, mark.dot)
        painter.setPen(QPen(QColor(mark.colour), mark.thickness, style, cap))
        left, right = room.left() + inset, room.left() + _SAMPLE_WIDTH - inset
        if mark.pointer:
            top = QPointF((left + right) / 2, middle - POINTER_SIZE / 2)
            paint_pointer(painter, top, mark.colour, theme.surface)
        elif mark.hollow:
            painter.setPen(QColor(mark.colour))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(
                QRectF(left, middle - mark.thickness / 2, right - left, mark.thickness)
            )
        else:
            painter.drawLine(QLineF(left, middle, right, middle))
        room.adjust(_SAMPLE_WIDTH + _SAMPLE_GAP, 0, 0, 0)
        painter.setPen(QColor(theme.muted))
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, mark.caption)
        room.adjust(painter.fontMetrics().horizontalAdvance(mark.caption) + MARGIN, 0, 0, 0)
    painter.restore()


class Legend(QWidget):
    """Short of room, it takes more lines."""

    def __init__(self, marks: Callable[[Colours], Sequence[Mark]]) -> None:
        super().__init__()
        self._marks = marks
        self.setFixedHeight(self._line_height)

    def refresh(self) -> None:
        """Call it when the marks have changed."""
        self.setFixedHeight(self._line_height * len(self._lines()))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, height = colours(), self._line_height
        with QPainter(self) as painter:
            for number, marks in enumerate(self._lines()):
                area = QRectF(0, number * height, self.width(), height)
                paint_legend(painter, area, marks, theme)

    @property
    def _line_height(self) -> int:
        return self.fontMetrics().height() + 4

    def _lines(self) -> list[list[Mark]]:
        lines: list[list[Mark]] = [[]]
        used = 0
        for mark in self._marks(colours()):
            width = _SAMPLE_WIDTH + _SAMPLE_GAP + self.fontMetrics().horizontalAdvance(mark.caption)
            if lines[-1] and used + width > self.width() - 2 * GAP:
                lines.append([])
                used = 0
            lines[-1].append(mark)
            used += width + MARGIN
        return lines
