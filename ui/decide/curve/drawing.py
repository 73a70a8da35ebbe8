"""Draws the staircase of cost against finish with any painter."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen

from machsel import text
from machsel.analysis.dates import deadline_text
from machsel.analysis.price_of_time import Step, finish_in_time, lateness_title
from machsel.analysis.worth import cost_heading, worth
from machsel.model.calendar import SECONDS
from machsel.model.easier import origins
from machsel.model.problem import Problem
from machsel.text import tr

from ...common.theme import GAP, Colours, blend
from ...results.time_axis import round_ticks, span_ticks

# When the last finish is this many times the first, an even scale would crush the early steps.
_LOGARITHMIC_RATIO = 5
# A deadline further off than this factor is only pointed to.
_DEADLINE_REACH = 2
_RIM = 0.04
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Staircase:
    """`steps` come soonest first, and there is at least one. `chosen` gets a ring."""

    problem: Problem
    steps: Sequence[Step]
    area: QRectF
    metrics: QFontMetrics
    chosen: Step | None = None
    budget: Decimal | None = None

    def place(self, step: Step) -> QPointF:
        return QPointF(self._x(float(step[0])), self._y(float(step[1])))

    def paint(self, painter: QPainter, theme: Colours) -> None:
        painter.save()
        self._axes(painter, theme)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._limits(painter, theme)
        places = [self.place(step) for step in self.steps]
        ends = [*(place.x() for place in places[1:]), self._plot.right()]
        treads = ((at, QPointF(end, at.y())) for at, end in zip(places, ends, strict=True))
        painter.setPen(QPen(QColor(theme.accent), 1.8))
        painter.drawPolyline([corner for tread in treads for corner in tread])
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.accent))
        radius = 3.5 if len(places) < 50 else 2.2
        for place in places:
            painter.drawEllipse(place, radius, radius)
        if self.chosen:
            painter.setPen(QPen(QColor(theme.text), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(self.place(self.chosen), 7, 7)
        painter.restore()

    @cached_property
    def _all(self) -> list[Step]:
        return [*self.steps, *([self.chosen] if self.chosen else [])]

    @cached_property
    def _lead(self) -> float:
        """Added to a worst lateness, it gives a length of time that has a logarithm."""
        last = max(filter(None, origins(self.problem)), default=Decimal(0))
        return float(self.problem.hours().worked(last))

    @cached_property
    def _times(self) -> tuple[float, float]:
        """The ends of the axis, with the lead."""
        times = [float(time) + self._lead for time, _ in self._all]
        if (in_time := finish_in_time(self.problem)) is not None:
            deadline = float(in_time) + self._lead
            if min(times) / _DEADLINE_REACH <= deadline <= max(times) * _DEADLINE_REACH:
                times.append(deadline)
        first, last = min(times), max(times)
        return (first, last) if first < last else (first / 2, last * 1.5 or 1)

    @cached_property
    def _logarithmic(self) -> bool:
        return 0 < self._times[0] * _LOGARITHMIC_RATIO < self._times[1]

    @cached_property
    def _top(self) -> float:
        return float(max(cost for _, cost in self._all)) * 1.08 or 1

    @cached_property
    def _cost_ticks(self) -> list[tuple[float, str]]:
        return round_ticks(0, self._top, self.area.height() / (2.2 * self.metrics.height()))

    @cached_property
    def _plot(self) -> QRectF:
        left = max(self.metrics.horizontalAdvance(caption) for _, caption in self._cost_ticks)
        line = self.metrics.height()
        # Above it, a line for the title and one for the deadline's caption.
        return self.area.adjusted(left + 2 * GAP, 2 * line + GAP / 2, -GAP, -2 * line - GAP)

    def _x(self, time: float) -> float:
        (first, last), time = self._times, time + self._lead
        if self._logarithmic:
            share = math.log(max(time, first / 9) / first) / math.log(last / first)
        else:
            share = (time - first) / (last - first)
        return self._plot.left() + self._plot.width() * (_RIM + share * (1 - 2 * _RIM))

    def _y(self, cost: float) -> float:
        return self._plot.bottom() - self._plot.height() * cost / self._top

    def _time_ticks(self) -> list[tuple[float, str]]:
        first, last = (time - self._lead for time in self._times)
        if self._logarithmic:
            # Round hours, where the unit is a smaller one.
            hour = SECONDS["h"] // SECONDS.get(self.problem.time_unit, SECONDS["h"])
            least, most = (math.log10(time / hour) for time in self._times)
            powers = range(math.floor(least), math.ceil(most) + 1)
            times = [n * hour * Decimal(10) ** power for power in powers for n in (1, 2, 3, 5, 7)]
            times = [*(-time for time in reversed(times)), Decimal(0), *times]
        else:
            ticks = span_ticks(self.problem.time_unit, first, last, self._plot.width() / 60)
            times = [Decimal(str(time)) for time, _ in ticks]
        return [(float(time), self._caption(time)) for time in times if first <= time <= last]

    def _caption(self, time: Decimal) -> str:
        if (calendar := self.problem.calendar) and not self.problem.has_due_dates:
            return text.date_time(calendar.end_of(time), self.problem.time_unit, True, False)
        return text.time_span(time, self.problem.time_unit)

    def _axes(self, painter: QPainter, theme: Colours) -> None:
        plot, area, line = self._plot, self.area, self.metrics.height()
        grid, ink = blend(theme.border, theme.surface, 0.6), QColor(theme.muted)
        for cost, caption in self._cost_ticks:
            y = self._y(cost)
            painter.setPen(grid)
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            painter.setPen(ink)
            room = QRectF(area.left(), y - line / 2, plot.left() - area.left() - GAP, line)
            painter.drawText(room, _RIGHT, caption)
        free = area.left()
        for time, caption in self._time_ticks():
            x, width = self._x(time), self.metrics.horizontalAdvance(caption) + 2
            room = QRectF(x - width / 2, plot.bottom() + 4, width, line)
            if free <= room.left() and room.right() <= area.right():
                free = room.right() + 2 * GAP
                painter.setPen(grid)
                painter.drawLine(QLineF(x, plot.top(), x, plot.bottom()))
                painter.setPen(ink)
                painter.drawText(room, _LEFT, caption)
        currency = self.problem.currency
        painter.setPen(ink)
        title = cost_heading(self.problem) + (f" [{currency}]" if currency else "")
        painter.drawText(QRectF(area.left() + GAP, area.top(), area.width(), line), _LEFT, title)
        dated = tr("Finish") if self.problem.on_clock else tr("Finish, spaced by working time")
        title = dated if self.problem.calendar else tr("Finish")
        if self.problem.has_due_dates:
            title = lateness_title()
        if self._logarithmic:
            title = tr("{title}, on a logarithmic scale", title=title)
        room = QRectF(plot.left(), area.bottom() - line, plot.width(), line)
        painter.drawText(room, Qt.AlignmentFlag.AlignCenter, title)

    def _limits(self, painter: QPainter, theme: Colours) -> None:
        plot, line = self._plot, self.metrics.height()
        if self.budget is not None and (y := self._y(float(self.budget))) >= plot.top():
            painter.setPen(QPen(QColor(theme.good), 1.5, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
            caption = tr("Budget {amount}", amount=worth(self.problem, self.budget))
            painter.drawText(QRectF(plot.left(), y - line, plot.width(), line), _RIGHT, caption)
        if (in_time := finish_in_time(self.problem)) is None:
            return
        x = self._x(float(in_time))
        caption = tr("Deadline {time}", time=deadline_text(self.problem))
        if self.problem.has_due_dates:
            caption = tr("Due dates")
        painter.setPen(QPen(QColor(theme.bad), 1.5, Qt.PenStyle.DashLine))
        if x > plot.right():
            caption, x = f"{caption} →", plot.right()
        elif x < plot.left():
            caption, x = f"← {caption}", plot.left()
        else:
            painter.drawLine(QLineF(x, plot.top() - line, x, plot.bottom()))
        width = self.metrics.horizontalAdvance(caption) + GAP
        left = x + GAP if x + GAP + width <= plot.right() else x - width
        painter.drawText(QRectF(left, plot.top() - line, width, line), _LEFT, caption)
