"""Draws a stretch of a Gantt chart with any painter: a widget's, a picture's or a page's."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPen

from machsel.analysis.dates import deadline_text, due_text
from machsel.text import tr

from ...common.theme import Colours, blend
from .bars import Bars, Flags, Floats, Indexes
from .frame import BAR_INSET, Frame, draw_boxes
from .order_marks import OrderMarks

SETUP_SHARE = 0.45
_DIMMED_SHARE = 0.2
_PAD = 8
# The room for the arrow that folds a station.
GUTTER = 12
_LEAST_CAPTION_WIDTH = 22
# Narrower closed stretches would only flicker, so a year shows its weekends but not its nights.
_LEAST_CLOSED_WIDTH = 4
_LEAST_SEAM_GAP = 14
_MOST_CAPTIONS = 250
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Drawing:
    """One picture of the chart. The `selected` operation is framed, and other jobs are dimmed."""

    bars: Bars
    frame: Frame
    colours: Colours
    selected: tuple[str, int] | None = None
    show_critical: bool = True
    with_arrows: bool = False

    def paint(self, painter: QPainter) -> None:
        plot = self.frame.plot
        lanes = range(
            self.frame.lane_at(plot.top()),
            min(len(self.bars.lanes), self.frame.lane_at(plot.bottom()) + 1),
        )
        painter.save()
        painter.setClipRect(QRectF(0, plot.top(), plot.right(), plot.height()))
        self._lanes(painter, lanes)
        self._closed_time(painter, lanes)
        painter.setClipping(False)
        self._axis(painter)
        painter.setClipRect(plot)
        self._bars(painter, lanes)
        if self.show_critical:
            self._critical_path(painter)
        self._frame_selected(painter)
        painter.setClipping(False)
        self._dates(painter)
        painter.restore()

    def _lanes(self, painter: QPainter, lanes: range) -> None:
        plot, colours, metrics = self.frame.plot, self.colours, painter.fontMetrics()
        for number in lanes:
            lane = self.bars.lanes[number]
            row = QRectF(0, self.frame.y(float(number)), plot.right(), self.frame.lane_height)
            first = not number or lane.station != self.bars.lanes[number - 1].station
            if (number - lane.track) % 2:
                painter.fillRect(row, QColor(colours.stripe))
            if number and first:
                painter.setPen(QColor(colours.border))
                painter.drawLine(row.topLeft(), row.topRight())
            if lane.track and number > lanes.start:
                continue
            room = QRectF(_PAD, row.top(), plot.left() - 2 * _PAD, row.height())
            if self.with_arrows and lane.station:
                room.adjust(GUTTER, 0, 0, 0)
                if first and lane.foldable:
                    self._arrow(painter, QPointF(_PAD + 2, row.center().y()), lane.folded)
            if lane.tag and has_two_lines(row.height(), metrics):
                room.translate(0, -metrics.height() / 2)
                painter.setPen(QColor(colours.accent))
                painter.drawText(room.translated(0, metrics.height()), _LEFT, lane.tag)
            elif tag := lane.tag:
                painter.setPen(QColor(colours.accent))
                painter.drawText(room, _RIGHT, tag)
                room.adjust(0, 0, -metrics.horizontalAdvance(tag) - _PAD, 0)
            painter.setPen(QColor(colours.text))
            name = metrics.elidedText(lane.name, Qt.TextElideMode.ElideMiddle, int(room.width()))
            painter.drawText(room, _LEFT, name)

    def _arrow(self, painter: QPainter, middle: QPointF, folded: bool) -> None:
        corners = ((-2, -4), (2, 0), (-2, 4)) if folded else ((-4, -2), (0, 2), (4, -2))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(self.colours.muted), 1.3))
        painter.drawPolyline([middle + QPointF(*corner) for corner in corners])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def _axis(self, painter: QPainter) -> None:
        frame, plot, metrics = self.frame, self.frame.plot, painter.fontMetrics()
        height = metrics.height() + 6
        top, ruler = plot.top() - height, self.bars.ruler
        widest = metrics.horizontalAdvance(ruler.widest_caption(frame.start, frame.end)) + _PAD
        bottom = min(plot.bottom(), frame.y(float(len(self.bars.lanes))))
        painter.setPen(QColor(self.colours.border))
        seams = frame.x(ruler.seams(frame.start, frame.end, plot.width() / _LEAST_SEAM_GAP))
        painter.drawLines([QLineF(x, plot.top() - 3, x, bottom) for x in seams.tolist()])
        for time, caption in ruler.ticks(frame.start, frame.end, plot.width() / widest):
            x = frame.x(time)
            painter.setPen(blend(self.colours.disabled, self.colours.surface, 0.6))
            painter.drawLine(QLineF(x, top + 4, x, bottom))
            if x + 4 + metrics.horizontalAdvance(caption) <= plot.right():
                painter.setPen(QColor(self.colours.muted))
                painter.drawText(QRectF(x + 4, top, plot.width(), height), _LEFT, caption)
        painter.setPen(QColor(self.colours.muted))
        painter.drawText(QRectF(_PAD, top, plot.left(), height), _LEFT, ruler.title(frame.start))
        painter.setPen(QColor(self.colours.border))
        painter.drawLine(QLineF(0, plot.top(), plot.right(), plot.top()))

    def _bars(self, painter: QPainter, lanes: range) -> None:
        bars, frame, colours = self.bars, self.frame, self.colours
        in_lanes, lit = (
            (bars.lane >= lanes.start) & (bars.lane < lanes.stop),
            bars.lit(self.selected),
        )
        seen = in_lanes & (bars.end >= frame.start) & (bars.start <= frame.end)
        # A mark may be in sight when its bar is not.
        marks, marked = OrderMarks(bars, frame, colours), np.flatnonzero(in_lanes & lit)
        self._fill(painter, np.flatnonzero(seen & ~lit), _DIMMED_SHARE)
        if bars.has_waits:
            marks.waits(painter, marked)
        if bars.has_changeovers:
            marks.changeovers(painter, marked)
        self._fill(painter, np.flatnonzero(seen & lit), 1)
        self._captions(painter, np.flatnonzero(seen), lit)
        if bars.problem.has_due_dates:
            marks.late_work(painter, marked)
            marks.due_dates(painter, lit)

    def _captions(self, painter: QPainter, rows: Indexes, lit: Flags) -> None:
        """A name goes on the longest of the run, the set-up and the lead time."""
        bars, colours, metrics = self.bars, self.colours, painter.fontMetrics()
        lengths = self.frame.x(bars.end[rows]) - self.frame.x(bars.start[rows])
        rows = rows[lengths >= _LEAST_CAPTION_WIDTH]
        spans = (bars.run_start, bars.run_end), (bars.start, bars.run_start), (bars.run_end, None)
        parts = np.array([self._boxes(rows, *span) for span in spans])
        longest = parts[:, :, 2].argmax(axis=0)
        boxes = parts[longest, np.arange(len(rows))]
        roomy = (boxes[:, 2] >= _LEAST_CAPTION_WIDTH) & (boxes[:, 3] >= metrics.ascent())
        inks = [ink_on(fill) for fill in colours.series]
        for k in np.flatnonzero(roomy)[np.argsort(-boxes[roomy, 2])][:_MOST_CAPTIONS].tolist():
            index, room = rows[k], QRectF(*boxes[k].tolist()).adjusted(3, -3, 0, 3)
            ink = QColor(colours.text) if longest[k] else inks[bars.series[index] % len(inks)]
            painter.setPen(ink if lit[index] else QColor(colours.muted))
            name = _shortened(bars.caption(index), metrics, int(room.width()))
            painter.drawText(room, _LEFT, name)

    def _fill(self, painter: QPainter, rows: Indexes, share: float) -> None:
        """One call for each colour, since a call for each bar is too slow."""
        bars, colours = self.bars, self.colours
        rows = self._unhidden(rows)
        whole, runs = self._boxes(rows, bars.start), self._boxes(rows, bars.run_start, bars.run_end)
        has_setup = np.round(runs[:, 0]) > np.round(whole[:, 0])
        series = bars.series[rows] % len(colours.series)
        # The run and a lead time are drawn over the rest of this box.
        setups, setup_series = whole[has_setup], series[has_setup]
        sent = bars.run_end[rows] < bars.end[rows]
        leads = self._boxes(rows[sent], bars.run_end) + np.array([0, 0.5, -0.5, -1])
        for number, colour in enumerate(colours.series):
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(blend(colour, colours.surface, share * SETUP_SHARE))
            draw_boxes(painter, setups[setup_series == number])
            painter.setBrush(blend(colour, colours.surface, share))
            draw_boxes(painter, runs[series == number])
            painter.setPen(blend(colour, colours.surface, share))
            painter.setBrush(QColor(colours.surface))
            draw_boxes(painter, leads[series[sent] == number])

    def _unhidden(self, rows: Indexes) -> Indexes:
        """Of the bars that fit in one pixel's width of a lane, only one can be seen."""
        left, right = self.frame.x(self.bars.start[rows]), self.frame.x(self.bars.end[rows])
        thin = right - left <= 1
        pixels = np.round(left[thin]).astype(np.intp) * len(self.bars.lanes)
        slots = (pixels + self.bars.lane[rows[thin]]) * self.bars.slots.max(initial=1)
        _, firsts = np.unique(slots + self.bars.slot[rows[thin]], return_index=True)
        return np.concatenate((rows[thin][firsts], rows[~thin]))

    def _closed_time(self, painter: QPainter, lanes: range) -> None:
        """It lies behind the bars, which stay whole. Lanes with the same hours go together."""
        frame, plot = self.frame, self.frame.plot
        painter.setBrush(closed_colour(self.colours))
        for opening, run in groupby(lanes, key=lambda number: self.bars.lanes[number].opening):
            if opening is None:
                continue
            numbers = list(run)
            top, height = frame.y(float(numbers[0])), len(numbers) * frame.lane_height
            edges = frame.x(self.bars.closed[opening])
            wide = edges[:, 1] - edges[:, 0] >= _LEAST_CLOSED_WIDTH
            seen = (edges[:, 1] > plot.left()) & (edges[:, 0] < plot.right())
            left, right = np.clip(edges[wide & seen], plot.left(), plot.right()).T
            boxes = left, np.full_like(left, top), right - left, np.full_like(left, height)
            painter.setPen(Qt.PenStyle.NoPen)
            draw_boxes(painter, np.column_stack(boxes))
            ready = frame.x(self.bars.ruler.place(opening[1]))
            room = QRectF(plot.left() + _PAD, top, ready - plot.left() - 2 * _PAD, height)
            caption = tr("Not yet delivered")
            if opening[1] and painter.fontMetrics().horizontalAdvance(caption) < room.width():
                painter.setPen(QColor(self.colours.muted))
                painter.drawText(room, _LEFT, caption)

    def _boxes(self, rows: Indexes, starts: Floats, ends: Floats | None = None) -> Floats:
        """Left, top, width and height. A bar is never too thin to see, and wide ones keep a gap."""
        frame, plot = self.frame, self.frame.plot
        left = np.clip(frame.x(starts[rows]), plot.left() - 2, plot.right() + 2)
        ends = self.bars.end if ends is None else ends
        width = np.clip(frame.x(ends[rows]), plot.left() - 2, plot.right() + 2) - left
        width = np.where(width > 4, width - 1, np.maximum(width, 1))
        share = (1 - 2 * BAR_INSET) / self.bars.slots[rows]
        top = frame.y(self.bars.lane[rows] + BAR_INSET + share * self.bars.slot[rows])
        height = np.maximum(frame.lane_height * share, 1)
        return np.column_stack((left, top, width, height))

    def _critical_path(self, painter: QPainter) -> None:
        """A line under the critical bars, stepping from lane to lane. It needs no colour."""
        bars, frame = self.bars, self.frame
        boxes = self._boxes(bars.path, bars.start)
        boxes[:, 1] += boxes[:, 3]
        boxes[:, 2] += 1
        boxes[:, 3] = 2.5
        ink = QColor(self.colours.text)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(ink)
        draw_boxes(painter, boxes)
        ends = np.clip(boxes[:, 1], frame.plot.top(), frame.plot.bottom())
        top, height = np.minimum(ends[:-1], ends[1:]), np.abs(np.diff(ends))
        steps = np.column_stack((boxes[1:, 0], top, np.ones_like(top), height))
        ink.setAlphaF(0.25)
        painter.setBrush(ink)
        draw_boxes(painter, steps[(height > 0) & (steps[:, 0] <= frame.plot.right())])

    def _frame_selected(self, painter: QPainter) -> None:
        if (index := self.bars.index_of(self.selected)) is not None:
            painter.setPen(QPen(QColor(self.colours.text), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            draw_boxes(painter, self._boxes(np.array([index]), self.bars.start))

    def _dates(self, painter: QPainter) -> None:
        """The deadline, and the due date that the selection works towards."""
        bars, taken = self.bars, QRectF()
        if (row := bars.due_row(self.selected)) is not None:
            job = bars.problem.jobs[bars.job[row]]
            name = painter.fontMetrics().elidedText(job.name, Qt.TextElideMode.ElideMiddle, 200)
            caption = tr("{job} is due {date}", job=name, date=due_text(bars.problem, job))
            colour = self.colours.bad if bars.late[row] else self.colours.text
            pen = QPen(QColor(colour), 1.5, Qt.PenStyle.DotLine)
            taken = self._date(painter, bars.ruler.dates[bars.job[row]], caption, pen, taken)
        if bars.ruler.deadline is not None:
            caption = tr("Deadline {time}", time=deadline_text(bars.problem))
            pen = QPen(QColor(self.colours.bad), 1.5, Qt.PenStyle.DashLine)
            self._date(painter, bars.ruler.deadline, caption, pen, taken)

    def _date(
        self, painter: QPainter, place: float, caption: str, pen: QPen, taken: QRectF
    ) -> QRectF:
        """A line, with its caption unless that room is taken. Returns the caption's room."""
        plot, metrics = self.frame.plot, painter.fontMetrics()
        top = plot.top() - 2 * metrics.height() - 6
        x = self.frame.x(float(place))
        painter.setPen(pen)
        if x > plot.right():
            caption, x = f"{caption} →", plot.right()
        elif x < plot.left():
            caption, x = f"← {caption}", plot.left()
        else:
            painter.drawLine(QLineF(x, top, x, plot.bottom()))
        width = metrics.horizontalAdvance(caption) + 6
        room = QRectF(
            x - width if x - width >= plot.left() else x + 6, top, width, metrics.height()
        )
        if not room.intersects(taken):
            painter.drawText(room, _LEFT, caption)
        return room


def has_two_lines(lane_height: float, metrics: QFontMetrics) -> bool:
    """Whether a lane's tag fits below its name."""
    return lane_height >= 2 * metrics.height() + 4


def closed_colour(colours: Colours) -> QColor:
    return blend(colours.border, colours.surface, 0.7)


def _shortened(name: str, metrics: QFontMetrics, width: int) -> str:
    """Its first word is often the job's number, which says more than any stump."""
    short = metrics.elidedText(name, Qt.TextElideMode.ElideRight, width)
    word = name.partition(" ")[0]
    if short != name and len(short) <= len(word) + 2 and metrics.horizontalAdvance(word) <= width:
        return word
    return short if short == name or len(short) > 3 else ""


def ink_on(colour: str) -> QColor:
    fill = QColor(colour)
    dark = 0.3 * fill.redF() + 0.59 * fill.greenF() + 0.11 * fill.blueF() < 0.4
    return QColor("white" if dark else "black")
