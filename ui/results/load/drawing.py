"""Draws one station's load: a bar for each period, and its capacity as stepped lines."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from machsel.analysis.loads import Loads, StationLoad
from machsel.text import tr

from ...common.theme import GAP, Colours
from ..gantt.bars import Floats
from ..gantt.frame import draw_boxes
from ..legend import Mark
from ..time_axis import span_ticks

_BAR_SHARE = 0.7
_LINE_WIDTH = 2


def load_marks(loads: Loads | None, theme: Colours) -> list[Mark]:
    """Only those that the plan has."""
    stations = loads.stations if loads else ()
    over = any(w > t for each in stations for w, t in zip(each.work, each.today, strict=True))
    sent, adds = any(any(s.sent_out) for s in stations), any(s.planned != s.today for s in stations)
    marks = [
        (Mark(tr("Work"), theme.series[0], 10), True),
        (Mark(tr("Over today's capacity"), theme.series[1], 10), over),
        (Mark(tr("Sent out"), theme.series[1], 10, hollow=True), sent),
        (Mark(tr("Capacity today"), theme.text, _LINE_WIDTH), True),
        (Mark(tr("Capacity with the plan"), theme.good, _LINE_WIDTH, dashed=True), adds),
    ]
    return [mark for mark, present in marks if present]


def highest(load: StationLoad) -> float:
    return float(max(*load.needed, *load.planned, *load.today))


def paint_load(
    painter: QPainter, plot: QRectF, load: StationLoad, time_unit: str, theme: Colours
) -> None:
    """Its scale stands to the left of `plot`."""
    top, line = highest(load), painter.fontMetrics().height()
    edges = np.linspace(plot.left(), plot.right(), len(load.work) + 1)

    def down(times: Sequence[Decimal | float]) -> Floats:
        return np.round(plot.bottom() - np.array(times, np.float64) / top * plot.height())

    def bars(low: Floats, high: Floats) -> None:
        width = max(1, _BAR_SHARE * (edges[1] - edges[0]))
        left = (edges[:-1] + edges[1:] - width) / 2
        boxes = np.column_stack((left, high, np.full_like(left, width), low - high))
        draw_boxes(painter, boxes[low > high])

    def steps(times: Sequence[Decimal], pen: QPen) -> None:
        corners = zip(edges.repeat(2)[1:-1].tolist(), down(times).repeat(2).tolist(), strict=True)
        painter.setPen(pen)
        painter.drawPolyline([QPointF(*corner) for corner in corners])

    for time, caption in span_ticks(time_unit, 0, top, max(3, plot.height() / (1.3 * line))):
        y = float(down([time])[0])
        painter.setPen(QColor(theme.border))
        painter.drawLine(QLineF(plot.left(), y, plot.right(), y))
        if time:
            painter.setPen(QColor(theme.muted))
            room = QRectF(0, y - line / 2, plot.left() - GAP / 2, line)
            painter.drawText(room, Qt.AlignmentFlag.AlignRight, caption)
    work, today = down(load.work), down(load.today)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.series[0]))
    bars(np.full_like(work, round(plot.bottom())), work)
    painter.setBrush(QColor(theme.series[1]))
    bars(today, work)
    painter.setPen(QPen(QColor(theme.series[1]), 1.5))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    bars(work, down(load.needed))
    if load.planned != load.today:
        steps(load.planned, QPen(QColor(theme.good), _LINE_WIDTH, Qt.PenStyle.DashLine))
    steps(load.today, QPen(QColor(theme.text), _LINE_WIDTH))
