"""The load by week: a small chart for each of the stations that are most pressed."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import pairwise

from machsel.analysis import loads as weekly
from machsel.text import tr, trn

from ..content import Content
from ..paper.flow import Flow
from ..paper.page import DARK, LIGHT, MID, RIGHT, WHITE, Box, Line, Page
from ..paper.type import CELL, SMALL, STRONG, at_most, width

_MOST_STATIONS = 6
_GUTTER, _HEAD, _PLOT, _FOOT = 20, 25, 56, 20


def load_by_week(flow: Flow, content: Content) -> None:
    plan = content.plan
    loads = weekly.load_by_period(content.problem, plan.schedule, plan.shift_options)
    if not (loads.stations and loads.periods):
        return
    shown, height = loads.stations[:_MOST_STATIONS], _HEAD + _PLOT + _FOOT
    notes = [
        weekly.summary(loads),
        tr(
            "Bars are the work: dark above today's capacity, and white if it is sent out. The "
            "solid line is today's capacity, and the dashed line that with the plan."
        ),
        weekly.pace_note(loads),
    ]
    if rest := len(loads.stations) - len(shown):
        notes.append(
            trn("{n} more station is not drawn.", "{n} more stations are not drawn.", rest)
        )
    flow.heading(weekly.title(loads), keep=height + 50)
    flow.paragraph(" ".join(filter(None, notes)), CELL)
    room = (flow.width - _GUTTER) / 2
    for first in range(0, len(shown), 2):
        flow.need(height)
        for column, station in enumerate(shown[first : first + 2]):
            _chart(flow, content, loads, station, flow.left + column * (room + _GUTTER), room)
        flow.y += height


def _chart(
    flow: Flow,
    content: Content,
    loads: weekly.Loads,
    station: weekly.StationLoad,
    left: float,
    room: float,
) -> None:
    page, bottom, pitch = flow.page, flow.y + _HEAD + _PLOT, room / len(loads.periods)
    most = max(*station.needed, *station.today, *station.planned) or Decimal(1)

    def y(time: Decimal) -> float:
        return bottom - _PLOT * float(time / most)

    scale = content.span(most)
    page.write(left, flow.y, at_most(1, station.station, STRONG, room)[0], STRONG)
    (verdict,) = at_most(1, weekly.verdict(loads, station), SMALL, room - width(scale, SMALL) - 8)
    page.write(left, flow.y + STRONG.leading, verdict, SMALL)
    page.write(left + room, bottom - _PLOT - SMALL.leading - 1, scale, SMALL, RIGHT, DARK)
    page.shapes.append(Line(left, y(most), left + room, y(most), LIGHT))
    free = left
    for k, period in enumerate(loads.periods):
        x, work = left + k * pitch, station.work[k]
        within = min(work, station.today[k])
        parts = (Decimal(0), within, LIGHT), (within, work, DARK), (work, station.needed[k], WHITE)
        for low, high, fill in parts:
            if high > low:
                page.shapes.append(
                    Box(x + pitch * 0.15, y(high), pitch * 0.7, y(low) - y(high), fill, 0.3)
                )
        caption = weekly.period_caption(loads, period)
        if free <= x <= left + room - width(caption, SMALL):
            page.shapes.append(Line(x, bottom, x, bottom + 3, MID))
            page.write(x, bottom + 3, caption, SMALL)
            free = x + width(caption, SMALL) + 8
    page.shapes.append(Line(left, bottom, left + room, bottom, MID))
    _steps(page, station.today, left, pitch, y, dashed=False)
    if station.planned != station.today:
        _steps(page, station.planned, left, pitch, y, dashed=True)


def _steps(
    page: Page,
    times: Sequence[Decimal],
    left: float,
    pitch: float,
    y: Callable[[Decimal], float],
    dashed: bool,
) -> None:
    corners = [
        (left + (k + end) * pitch, y(time)) for k, time in enumerate(times) for end in (0, 1)
    ]
    page.shapes += [Line(*a, *b, weight=0.9, dashed=dashed) for a, b in pairwise(corners) if a != b]
