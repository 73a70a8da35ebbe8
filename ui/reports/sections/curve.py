"""The price of time."""

from collections import Counter
from itertools import pairwise
from typing import TYPE_CHECKING

from machsel.analysis.differences import Unbought, change_sentence, taken
from machsel.analysis.price_of_time import header, point_text, step_of
from machsel.analysis.worth import cost_heading, worth_note
from machsel.text import tr

from ...results.time_axis import round_ticks
from ..content import Content
from ..options import section_title
from ..paper.flow import Flow
from ..paper.page import BLACK, RIGHT, Box, Line
from ..paper.plot import Axis
from ..paper.table import Column, Row, Table
from .scales import time_plot

if TYPE_CHECKING:
    from machsel.solver.curve.trace import Curve


def curve(flow: Flow, content: Content) -> None:
    result: Curve = content.findings["curve"]
    flow.title(section_title("curve"))
    if not result.points:
        flow.paragraph(tr("The search ended before it found any plan."))
        return
    if content.problem.has_due_dates:
        flow.paragraph(
            tr(
                "Each step is the cheapest plan found in which no order is later than that. Costs "
                "leave out late fees."
            )
        )
    else:
        flow.paragraph(
            tr(
                "Each step is the cheapest plan found for its finish. Costs leave out any "
                "penalty for lateness."
            )
        )
    if result.complete:
        flow.paragraph(tr("Proven: no other plan is as quick and cheaper."))
    else:
        flow.paragraph(
            tr(
                "The curve comes from a search of its own. A step that is not proven may have a "
                "cheaper plan, and may differ from the plan in this report."
            )
        )
    if note := worth_note(content.problem):
        flow.paragraph(note)
    steps = list(map(step_of, result.points))
    _staircase(flow, content, [(float(time), float(cost)) for time, cost in steps])
    columns = [
        Column(header(content.problem).finish, RIGHT),
        Column(cost_heading(content.problem), RIGHT),
    ]
    columns += [Column(tr("Proven")), Column(tr("Against the step above"))]
    fleets = [taken(content.problem, point) for point in result.points]
    changes = ["", *(_change(before, after) for before, after in pairwise(fleets))]
    rows: list[Row] = [
        (
            point_text(content.problem, point),
            content.money(cost),
            tr("yes") if point.status == "optimal" else tr("no"),
            change,
        )
        for point, (_, cost), change in zip(result.points, steps, changes, strict=True)
    ]
    Table(columns, rows, flow.width).place(flow)


def _staircase(flow: Flow, content: Content, steps: list[tuple[float, float]]) -> None:
    top = max(steps[0][1], 1) * 1.08
    currency = content.problem.currency
    title = cost_heading(content.problem) + (f" ({currency})" if currency else "")
    up = Axis(title, 0, top, round_ticks(0, top, 7))
    plot = time_plot(flow, content, steps[0][0], steps[-1][0], up)
    places = [(plot.x(time), plot.y(cost)) for time, cost in steps]
    for (x, y), (next_x, next_y) in pairwise([*places, (plot.right, places[-1][1])]):
        plot.page.shapes += [
            Line(x, y, next_x, y, weight=1.2),
            Line(next_x, y, next_x, next_y, weight=1.2),
            Box(x - 1.75, y - 1.75, 3.5, 3.5, BLACK),
        ]


def _change(before: Counter[str | Unbought], after: Counter[str | Unbought]) -> str:
    if before == after:
        return tr("The same machines, at a lower running cost.")
    return change_sentence(before, after)
