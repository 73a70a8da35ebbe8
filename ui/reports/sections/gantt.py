"""The Gantt chart, split over landscape pages by machines and by time."""

import math
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from itertools import count, product, zip_longest
from typing import NamedTuple

from machsel.analysis.dates import end_text, start_text
from machsel.analysis.graph import critical_path, operation_of
from machsel.model.orders import Order
from machsel.model.plan import Assignment
from machsel.model.pricing import UnitLoad
from machsel.text import number, tr, trn

from ...results.gantt.lanes import Opening, tracks
from ..content import Content, name_of
from ..options import section_title
from ..paper.flow import Flow
from ..paper.page import BLACK, CENTRE, DARK, LIGHT, MID, PALE, RIGHT, WHITE, Box, Line
from ..paper.table import Column, Table, side_by_side
from ..paper.type import CELL, HEADING, SMALL, STRONG, shortened, width, wrap
from .folding import Fold, Stretch

_NAMES_WIDTH = 125
_LANE, _BAR = 26, 21
# A supplier's operations overlap, so it has several low lanes.
_LOW_BAR = 11
# With due dates, a lane has room under its bars for the mark of late work.
_UNDERLINE = 4
# The heading, the axis and the note take this much of a page's height.
_FRAME = 70
# Time is split until the median bar is this wide between its pauses, or into this many stretches.
_READABLE_BAR = 18
_MOST_STRETCHES = 16
_MOST_NAME_LINES = 8
_SHORT_WORD = 4
_DUE_LABEL = 90
# Without I and O, which read as digits.
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"


class _Lane(NamedTuple):
    """`unit` counts from 1. Only a supplier has lanes with a `track` above 0."""

    name: list[str]
    work: list[Assignment]
    bar: float
    least: float
    unit: int
    opening: Opening
    track: int

    @property
    def height(self) -> float:
        return self.least if self.track else max(self.least, len(self.name) * CELL.leading + 4)


def gantt(flow: Flow, content: Content) -> None:
    flow.new_page(landscape=True)
    chart = _Chart(flow, content)
    groups = _groups(content, flow.room - chart.frame)
    for stretch, group in product(range(chart.stretches), range(len(groups))):
        if stretch or group:
            flow.new_page(landscape=True)
        chart.draw(stretch, groups[group])
    chart.key()


def _lanes(content: Content) -> Iterator[_Lane]:
    air = _LANE - _BAR + (_UNDERLINE if content.dated_orders else 0)
    for unit, load in enumerate(content.loads, 1):
        name = wrap(name_of(load), CELL, _NAMES_WIDTH - 8)[:_MOST_NAME_LINES]
        work, outside = content.work(load), load.machine.outside
        own, bar = (tracks(work), _LOW_BAR) if outside else ([0] * len(work), _BAR)
        for track in range(max(own) + 1):
            rows = [row for row, each in zip(work, own, strict=True) if each == track]
            yield _Lane(name, rows, bar, bar + air, unit, _opening(load), track)


def _opening(load: UnitLoad) -> Opening:
    return load.pattern, load.machine.ready(load.unit)


def _groups(content: Content, room: float) -> list[list[_Lane]]:
    """As few pages as hold the lanes, about equally full."""
    lanes = list(_lanes(content))
    total = sum(lane.height for lane in lanes)
    even = total / max(1, math.ceil(total / room))
    groups: list[list[_Lane]] = [[]]
    for lane in lanes:
        used = sum(each.height for each in groups[-1])
        if used >= even or used + lane.height > room:
            groups.append([])
        groups[-1].append(lane)
    return groups


def _codes(jobs: list[str]) -> dict[str, list[str]]:
    """A short first word, if it is the job's own, and then letters for a bar too short for that.

    A number of ours could be taken for an order's.
    """
    firsts = Counter(word for job in jobs for word in job.split()[:1])
    spelled = ("".join(each) for n in count(1) for each in product(_LETTERS, repeat=n))
    letters = (code for code in spelled if code not in firsts)
    codes = {}
    for job in jobs:
        word = "".join(job.split()[:1])
        own = firsts[word] == 1 and len(word) <= _SHORT_WORD and not word.isalpha()
        codes[job] = [word, next(letters)] if own else [next(letters)]
    return codes


def _legend(content: Content, fold: Fold) -> str:
    notes = []
    if fold.has_closed_time:
        notes.append(tr("A machine is closed, or not yet delivered, where its lane is grey."))
    if any(load.machine.lead_time for load in content.loads):
        notes.append(tr("The white end of a supplier's bar is its lead time."))
    if content.dated_orders:
        notes.append(
            tr(
                "▽ is a due date that is kept, and ▼ one that is missed. Work done after its "
                "order's date is underlined."
            )
        )
    if content.changeovers:
        notes.append(tr("A low grey bar is a changeover."))
    if any(step.wait for job in content.problem.jobs for step in job.operations):
        notes.append(tr("A dashed line from a bar's top corner is its job's wait."))
    return " ".join(notes)


class _Chart:
    def __init__(self, flow: Flow, content: Content) -> None:
        self._flow, self._content = flow, content
        problem, schedule = content.problem, content.schedule
        self._left, self._width = flow.left + _NAMES_WIDTH, flow.width - _NAMES_WIDTH
        path = critical_path(problem, schedule, content.plan.objective, content.plan.shift_options)
        self._critical = {schedule[row] for row in path.rows}
        self._codes = _codes([job.name for job in problem.jobs])
        self._in_key: set[str] = set()
        # A date beyond this must fall off the chart, and not fold up against the finish.
        hours = problem.hours()
        until = hours.after(2 * content.makespan, hours.worked(content.makespan) + 2)
        self._fold = fold = Fold(problem, map(_opening, content.loads), until)
        self._due: dict[float, list[Order]] = {}
        for order in content.dated_orders:
            self._due.setdefault(fold.place(order.date or 0), []).append(order)
        self._late = {o.job.name: o.date or Decimal(0) for o in content.dated_orders if o.late}
        legend = _legend(content, fold)
        self._legend = wrap(legend, SMALL, flow.width) if legend else []
        self.frame = _FRAME + len(self._legend) * SMALL.leading + (_LANE if self._due else 0)
        self._deadline = (
            fold.place(problem.deadline or 0) if content.plan.objective == "cost" else 0
        )
        end = fold.place(content.makespan) or 1
        end = max(date for date in (end, self._deadline, *self._due) if date <= 1.2 * end)
        widest = (
            fold.longest_run(_opening(load), row)
            for load in content.loads
            for row in content.work(load)
        )
        lengths = sorted(filter(None, widest))
        median = lengths[len(lengths) // 2] if lengths else end
        needed = math.ceil(_READABLE_BAR * end / median / self._width)
        self.stretches = min(needed, _MOST_STRETCHES)
        # A little over, so that the last bar and the last date stand clear of the edge.
        self._length = end * (1 + 0.01 / self.stretches) / self.stretches

    def draw(self, stretch: int, lanes: list[_Lane]) -> None:
        flow = self._flow
        page, start, right = flow.page, stretch * self._length, self._left + self._width
        flow.paragraph(section_title("gantt"), HEADING, 0)
        flow.paragraph(self._extent(stretch, lanes), CELL, 20)
        top = flow.y
        bottom = top + sum(lane.height for lane in lanes) + (_LANE if self._due else 0)
        self._shade(lanes, start, top + (_LANE if self._due else 0))
        for time, caption in self._fold.ticks(start, start + self._length, self._width):
            x = self._x(time, start)
            page.shapes.append(Line(x, top - 3, x, bottom, LIGHT))
            page.write(min(x, right - width(caption, SMALL) / 2), top - 14, caption, SMALL, CENTRE)
        page.shapes.append(Line(flow.left, top, right, top))
        if self._due:
            self._due_marks(start)
        for lane, below in zip_longest(lanes, lanes[1:]):
            self._lane(lane, start, named=lane is lanes[0] or not lane.track)
            flow.y += lane.height
            if below is None or not below.track:
                page.shapes.append(Line(flow.left, flow.y, right, flow.y, MID))
        if start < self._deadline <= start + self._length:
            x = self._x(self._deadline, start)
            page.shapes.append(Line(x, top, x, bottom + 11, weight=1.2, dashed=True))
            page.write(x - 3, bottom + 2, tr("Deadline"), SMALL, RIGHT)
        flow.y += 14
        note = tr(
            "Dark bars are the critical path. A short bar has its job's first word, or letters "
            "from the key after the chart."
        )
        for line in (f"{self._fold.title}. {note}", *self._legend):
            page.write(flow.left, flow.y, line, SMALL)
            flow.y += SMALL.leading

    def key(self) -> None:
        if not self._in_key:
            return
        flow = self._flow
        columns = [Column(tr("Code")), Column(tr("Job"), least=140)]
        rows = [(codes[-1], job) for job, codes in self._codes.items() if job in self._in_key]
        table = Table(columns * 4, side_by_side(columns, rows, 4), flow.width, spacing=0.5)
        flow.heading(tr("Key to the Gantt chart"), keep=table.height)
        table.place(flow)

    def _extent(self, stretch: int, lanes: list[_Lane]) -> str:
        content, problem = self._content, self._content.problem
        start, end = (
            Decimal(self._fold.time(each * self._length)).quantize(problem.time_step)
            for each in (stretch, stretch + 1)
        )
        return tr(
            "Period {period} of {periods}: {start} to {end}. Machines {first} to {last} of {all}.",
            period=stretch + 1,
            periods=self.stretches,
            start=start_text(problem, start),
            end=end_text(problem, max(start, min(end, content.makespan))),
            first=number(lanes[0].unit if lanes else 0),
            last=number(lanes[-1].unit if lanes else 0),
            all=number(len(content.loads)),
        )

    def _x(self, place: float, start: float) -> float:
        return self._left + self._width * min(1, max(0, (place - start) / self._length))

    def _due_marks(self, start: float) -> None:
        """A lane of its own, where each date's orders are named to the left of its mark."""
        flow, page = self._flow, self._flow.page
        page.write(flow.left, flow.y + (_LANE - CELL.leading) / 2, tr("Due"), STRONG)
        free = flow.left + width(tr("Due"), STRONG) + 4
        for time in sorted(time for time in self._due if start <= time < start + self._length):
            x, due = self._x(time, start), self._due[time]
            mark = "▼" if any(order.late for order in due) else "▽"
            page.write(x, flow.y + _LANE - CELL.leading, mark, CELL, CENTRE)
            room = min(x - free - 6, _DUE_LABEL)
            if len(due) == 1:
                lines = self._label(due[0].job.name, room)
            else:
                counts = trn("{n} order", "{n} orders", len(due)), f"×{len(due)}"
                lines = [count for count in counts if width(count, SMALL) <= room][:1]
            for index, line in enumerate(lines):
                y = flow.y + _LANE - 2 - (len(lines) - index) * SMALL.leading
                page.write(x - 5, y, line, SMALL, RIGHT)
            free = x + 4
        flow.y += _LANE
        page.shapes.append(Line(flow.left, flow.y, self._left + self._width, flow.y))

    def _shade(self, lanes: list[_Lane], start: float, top: float) -> None:
        for lane in lanes:
            for stretch in self._fold.closed(lane.opening, start, start + self._length):
                self._flow.page.shapes.append(self._box(stretch, start, top, lane.height, LIGHT, 0))
            top += lane.height

    def _lane(self, lane: _Lane, start: float, named: bool) -> None:
        flow, content = self._flow, self._content
        y = flow.y + max(0, lane.height - len(lane.name) * CELL.leading) / 2
        for index, line in enumerate(lane.name if named else ()):
            flow.page.write(flow.left, y + index * CELL.leading, line, CELL)
        top = flow.y + (lane.height - lane.least + _LANE - _BAR) / 2
        for row in lane.work:
            if time := content.changeovers.get(row):
                change = content.timetable.changeover(row, time)
                for part in self._parts(lane, change.start, change.end, start):
                    flow.page.shapes.append(self._box(part, start, top + _BAR / 4, _BAR / 2, MID))
            if (
                self._fold.place(row.start) < start + self._length
                and self._fold.place(row.end) >= start
            ):
                self._bar(lane, row, start, top)
            self._wait(row, start, top)

    def _wait(self, row: Assignment, start: float, top: float) -> None:
        """Above the bars, as the machine goes on with other work."""
        problem, place = self._content.problem, self._fold.place
        if wait := problem.wait(operation_of(problem, row)):
            until = problem.hours().after(row.end, wait)
            left, right, y = self._x(place(row.end), start), self._x(place(until), start), top - 1.3
            if left < right:
                self._flow.page.shapes.append(Line(left, y, right, y, weight=0.7, dashed=True))

    def _parts(self, lane: _Lane, since: Decimal, until: Decimal, start: float) -> list[Stretch]:
        """Where the lane is open between two moments, on the page that begins at `start`."""
        first, last = self._fold.place(since), self._fold.place(until)
        first, last = max(first, start), min(last, start + self._length)
        return self._fold.open(lane.opening, first, last) if first < last else []

    def _box(
        self,
        stretch: Stretch,
        start: float,
        top: float,
        height: float,
        fill: int,
        outline: float = 0.4,
    ) -> Box:
        left, right = (self._x(place, start) for place in stretch)
        return Box(left, top, max(right - left, 0.3), height, fill, outline)

    def _bar(self, lane: _Lane, row: Assignment, start: float, top: float) -> None:
        page, place = self._flow.page, self._fold.place
        left, right = self._x(place(row.start), start), self._x(place(row.end), start)
        worked = self._content.timetable.work_end(row)
        # Pale would not stand out from the white of a lead time.
        fill = DARK if row in self._critical else MID if worked < row.end else PALE
        boxes = [
            self._box(part, start, top, lane.bar, shade)
            for since, until, shade in ((row.start, worked, fill), (worked, row.end, WHITE))
            for part in self._parts(lane, since, until, start)
        ]
        if sum(box.width for box in boxes) < right - left - 0.5:
            # A line through its pauses shows that it is one operation.
            page.shapes.append(
                Line(left, top + lane.bar / 2, right, top + lane.bar / 2, weight=0.8)
            )
        boxes = boxes or [Box(left, top, 0.3, lane.bar, fill, 0.4)]
        page.shapes += boxes
        if row.end > (due := self._late.get(row.job, row.end)):
            since = max(left, self._x(place(due), start))
            page.shapes.append(
                Box(since, top + lane.bar + 1.5, right - since, _UNDERLINE - 1.5, BLACK)
            )
        widest = max(boxes, key=lambda box: box.width)
        lines = self._label(row.job, widest.width - 2, int(lane.bar // SMALL.leading))
        top += (lane.bar - len(lines) * SMALL.leading) / 2
        middle, ink = widest.x + widest.width / 2, WHITE if widest.fill == DARK else BLACK
        for index, line in enumerate(lines):
            page.write(middle, top + index * SMALL.leading, line, SMALL, CENTRE, ink)

    def _label(self, job: str, room: float, most: int = 2) -> list[str]:
        whole_words = all(width(word, SMALL) <= room for word in job.split())
        if whole_words and len(lines := wrap(job, SMALL, room)) <= most:
            return lines
        short = next((code for code in self._codes[job] if width(code, SMALL) <= room + 1), "")
        if not short:
            return []
        rest = job.removeprefix(f"{short} ")
        if short not in job.split()[:1]:
            self._in_key.add(job)
        return [short, shortened(rest, SMALL, room)] if room > 35 and most > 1 else [short]
