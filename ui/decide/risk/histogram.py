"""The replays by their finish, on either side of the deadline."""

from decimal import Decimal

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from machsel.analysis.dates import deadline_text
from machsel.analysis.price_of_time import finish_text
from machsel.analysis.risk import Risk
from machsel.analysis.risk.result import late_after
from machsel.analysis.risk.words import histogram_title
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.theme import GAP, MARGIN, colours

# Of the width, what is left free at each side of the bars and marks.
_PADDING = 0.04


class Histogram(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Problem, Risk] | None = None
        self.setMinimumHeight(150)
        self.setAccessibleName(tr("Replays by their finish"))

    def show_risk(self, problem: Problem, risk: Risk) -> None:
        self._shown = problem, risk
        self.setAccessibleName(histogram_title(problem))
        self.setAccessibleDescription(" ".join(risk.sentences))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._shown is None:
            return
        (problem, risk), theme = self._shown, colours()
        bars, deadline = risk.histogram, late_after(problem)
        line = self.fontMetrics().height()
        area = QRectF(self.rect()).adjusted(0, 2 * line + GAP, 0, -line - GAP)
        first = min(bars[0].start, deadline, risk.planned)
        span = float(max(bars[-1].end, deadline, risk.planned) - first) or 1

        def x(time: Decimal) -> float:
            return area.width() * (_PADDING + (1 - 2 * _PADDING) * float(time - first) / span)

        with QPainter(self) as painter:
            most = max(bar.replays for bar in bars)
            for bar in bars:
                height = max(1, area.height() * bar.replays / most) if bar.replays else 0
                width = max(1, x(bar.end) - x(bar.start) - 1)
                colour = theme.bad if bar.end > deadline else theme.accent
                box = QRectF(x(bar.start) + 1, area.bottom() - height, width, height)
                painter.fillRect(box, QColor(colour if self.isEnabled() else theme.disabled))
            painter.setPen(QColor(theme.muted))
            painter.drawLine(area.bottomLeft(), area.bottomRight())
            taken = -float(MARGIN)
            for time in (bar.end for bar in bars[:: 2 if len(bars) > 2 else 1]):
                words = finish_text(problem, time)
                width = self.fontMetrics().horizontalAdvance(words)
                left = x(time) - width / 2
                if taken + MARGIN <= left <= area.width() - width:
                    painter.drawLine(
                        QPointF(x(time), area.bottom()), QPointF(x(time), area.bottom() + 4)
                    )
                    painter.drawText(QPointF(left, area.bottom() + line + 2), words)
                    taken = left + width
            due = tr("Deadline {time}", time=deadline_text(problem))
            if problem.has_due_dates:
                due = tr("Past this line, some order is late")
            planned = tr("As planned: {time}", time=finish_text(problem, risk.planned))
            dashed = QPen(QColor(theme.muted), 1, Qt.PenStyle.DashLine)
            marks = [(due, deadline, QPen(QColor(theme.text), 2)), (planned, risk.planned, dashed)]
            for row, (words, time, pen) in enumerate(marks):
                painter.setPen(pen)
                painter.drawLine(QPointF(x(time), row * line + 2), QPointF(x(time), area.bottom()))
                width = self.fontMetrics().horizontalAdvance(words)
                # The lower caption keeps clear of the deadline's line where it can.
                crosses = 0 <= x(deadline) - x(time) < width + GAP and row
                before = x(time) + width + GAP > area.width() or (crosses and x(time) > width + GAP)
                left = x(time) - width - GAP / 2 if before else x(time) + GAP / 2
                if crosses and not before:
                    left = x(deadline) + GAP / 2
                painter.drawText(QPointF(left, (row + 1) * line - 3), words)
