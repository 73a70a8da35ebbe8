"""Marks along a plan's axis: round numbers, or dates under a calendar."""

from machsel import text
from machsel.analysis.price_of_time import lateness_title
from machsel.model.calendar import BEYOND, ShopCalendar
from machsel.model.problem import Problem
from machsel.text import tr

from ...results.time_axis import round_ticks, span_ticks
from ..content import Content
from ..paper.flow import Flow
from ..paper.plot import Axis, Plot

MOST_DAYS = 4000


def time_title(problem: Problem) -> str:
    if problem.on_clock:
        return tr("Date")
    if problem.calendar:
        return tr("Working time; hours when the shop is closed are left out")
    return tr("Working time")


def time_ticks(problem: Problem, start: float, end: float, room: float) -> list[tuple[float, str]]:
    """`room` is the axis's length in points."""
    calendar = problem.calendar
    if calendar is None or calendar.end_of(end) == BEYOND:
        return span_ticks(problem.time_unit, start, end, room / 60)
    if len(days := _day_ticks(calendar, start, end, room / 60)) > 2:
        return days
    return [
        (time, text.date_time(calendar.start_of(time), problem.time_unit, year=False))
        for time, _ in round_ticks(start, end, room / 100)
    ]


def time_plot(flow: Flow, content: Content, first: float, last: float, up: Axis) -> Plot:
    """Widened to show the deadline, unless that would squeeze all else.

    With due dates, the worst lateness stands in for the time.
    """
    problem = content.problem
    if problem.has_due_dates:
        return _lateness_plot(flow, content, first, last, up)
    deadline = None if problem.deadline is None else float(problem.deadline)
    reach = 2 * (last - first) or last
    if deadline is not None and first - reach <= deadline <= last + reach:
        first, last = min(first, deadline), max(last, deadline)
    air = (last - first or last or 1) / 20
    first, last = max(0, first - air), last + air
    ticks = time_ticks(problem, first, last, flow.width - 70)
    plot = Plot(flow, Axis(time_title(problem), first, last, ticks), up)
    if deadline is not None:
        plot.mark(deadline, tr("Deadline"))
    return plot


def _lateness_plot(flow: Flow, content: Content, first: float, last: float, up: Axis) -> Plot:
    first, last = min(first, 0), max(last, 0)
    air = (last - first or 1) / 20
    first, last = first - air, last + air
    ticks = span_ticks(content.problem.time_unit, first, last, (flow.width - 70) / 60)
    plot = Plot(flow, Axis(lateness_title(), first, last, ticks), up)
    plot.mark(0, tr("Due dates"))
    return plot


def _day_ticks(
    calendar: ShopCalendar, start: float, end: float, most: float
) -> list[tuple[float, str]]:
    first, last = calendar.start_of(start).date(), calendar.end_of(end).date()
    ticks: list[tuple[float, str]] = []
    if (last - first).days > MOST_DAYS:
        return [(t, text.month(calendar.start_of(t))) for t, _ in round_ticks(start, end, most)]
    day = None
    for opens, _ in calendar.open_spans(first, last):
        if opens.date() != day:
            day, time = opens.date(), float(calendar.time_at(opens))
            if start <= time < end and (not ticks or time - ticks[-1][0] >= (end - start) / most):
                ticks.append((time, text.day(day, year=False)))
    return ticks
