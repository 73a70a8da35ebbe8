"""An order book's marks on the Gantt chart: changeovers, waits, late work and due dates."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter

from ...common.theme import Colours
from ..legend import paint_pointer
from .bars import Bars, Flags, Floats, Indexes
from .frame import BAR_INSET, Frame, draw_boxes

LATE_HEIGHT = 3
_CHANGEOVER_SHARE = 0.3
_WAIT_TICK = 7
# Narrower changeovers and waits, or more of them, would only smudge the bars.
_LEAST_WIDTH = 0.5
_MOST_GAPS = 2000
# By machine, more pointers than this hide the work. They wait for a closer look or a selection.
_MOST_POINTERS = 60


@dataclass(frozen=True, slots=True)
class OrderMarks:
    """Each method draws the marks of the given rows."""

    bars: Bars
    frame: Frame
    colours: Colours

    def changeovers(self, painter: QPainter, rows: Indexes) -> None:
        """A low bar, as late as it can be done."""
        boxes = self._gaps(rows, self.bars.changeover_start, self.bars.start)
        boxes[:, 3] = _CHANGEOVER_SHARE * self.frame.lane_height
        boxes[:, 1] += (self.frame.lane_height - boxes[:, 3]) / 2
        _fill(painter, boxes, self.colours.muted)

    def waits(self, painter: QPainter, rows: Indexes) -> None:
        """A hairline with a tick at its end. It holds no machine, so other bars cover it."""
        lines = self._gaps(rows, self.bars.end, self.bars.wait_end)
        lines[:, 1] += self.frame.lane_height // 2
        ticks = lines + np.array([0, -(_WAIT_TICK // 2), 0, _WAIT_TICK - 1])
        ticks[:, 0], ticks[:, 2] = lines[:, 0] + lines[:, 2] - 1, 1
        _fill(painter, np.concatenate((lines, ticks)), self.colours.muted)

    def late_work(self, painter: QPainter, rows: Indexes) -> None:
        """A strip over whatever is done after its job's date."""
        bars = self.bars
        rows = rows[bars.late[rows]]
        since = np.maximum(bars.start, bars.ruler.dates[bars.job])
        # If only its wait is late, the strip lies over that.
        until = np.where(since < bars.end, bars.end, bars.wait_end)
        boxes = self._strips(rows, since, until, -np.inf)
        boxes[:, 1] += max(0, BAR_INSET * self.frame.lane_height - LATE_HEIGHT)
        boxes[:, 3] = LATE_HEIGHT
        _fill(painter, _joined(boxes), self.colours.bad)

    def due_dates(self, painter: QPainter, lit: Flags) -> None:
        """A pointer in the lane of each job's last operation."""
        bars, frame = self.bars, self.frame
        rows = due_marks(bars, frame, lit)
        # The late ones last, so that they lie on top.
        rows = rows[np.argsort(bars.late[rows], kind="stable")]
        across = frame.x(bars.ruler.dates[bars.job[rows]]).tolist()
        down = frame.y(bars.lane[rows].astype(np.float64)).tolist()
        for x, y, late in zip(across, down, bars.late[rows].tolist(), strict=True):
            colour = self.colours.bad if late else self.colours.text
            paint_pointer(painter, QPointF(x, y), colour, self.colours.surface)

    def _gaps(self, rows: Indexes, starts: Floats, ends: Floats) -> Floats:
        """A folded lane has no room for them."""
        boxes = self._strips(rows[self.bars.slots[rows] == 1], starts, ends, _LEAST_WIDTH)
        return boxes if len(boxes) <= _MOST_GAPS else boxes[:0]

    def _strips(self, rows: Indexes, starts: Floats, ends: Floats, least: float) -> Floats:
        """Boxes a pixel high at the top of their lanes, for those in sight."""
        frame, plot = self.frame, self.frame.plot
        left, right = frame.x(starts[rows]), frame.x(ends[rows])
        seen = (right - left >= least) & (right >= plot.left()) & (left <= plot.right())
        left, right = np.clip((left[seen], right[seen]), plot.left() - 2, plot.right() + 2)
        top = frame.y(self.bars.lane[rows[seen]].astype(np.float64))
        return np.column_stack((left, top, np.maximum(right - left, 1), np.ones_like(top)))


def due_marks(bars: Bars, frame: Frame, lit: Flags) -> Indexes:
    """The rows whose jobs' due dates are marked in this view: all, the late or none."""
    rows = np.flatnonzero(bars.has_due_mark & lit)
    dates, lanes = bars.ruler.dates[bars.job[rows]], bars.lane[rows]
    first, last = frame.lane_at(frame.plot.top()), frame.lane_at(frame.plot.bottom())
    rows = rows[(dates >= frame.start) & (dates <= frame.end) & (lanes >= first) & (lanes <= last)]
    if bars.grouping == "job" or len(rows) <= _MOST_POINTERS:
        return rows
    late: Indexes = rows[bars.late[rows]]
    return late if len(late) <= _MOST_POINTERS else late[:0]


def _joined(boxes: Floats) -> Floats:
    """Those that touch in a lane as one: thousands of them are slow to draw."""
    if not len(boxes):
        return boxes
    # The lanes are laid end to end, so that one running maximum serves them all.
    left = boxes[:, 0] + 1e5 * boxes[:, 1]
    order = left.argsort()
    boxes, left = boxes[order], left[order]
    reach = np.maximum.accumulate(left + boxes[:, 2])
    firsts = np.flatnonzero(np.append(True, left[1:] > reach[:-1]))
    joined = boxes[firsts]
    joined[:, 2] = reach[np.append(firsts[1:], 0) - 1] - left[firsts]
    return joined


def _fill(painter: QPainter, boxes: Floats, colour: str) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    draw_boxes(painter, boxes)
