"""The reasons and the risk."""

from typing import TYPE_CHECKING

from machsel.analysis.risk import words as risk_words
from machsel.analysis.risk.result import late_after
from machsel.analysis.why import words as why_words
from machsel.text import number, tr

from ...results.time_axis import round_ticks
from ..content import Content, percent
from ..options import section_title
from ..paper.flow import Flow
from ..paper.page import DARK, LIGHT, RIGHT, Box
from ..paper.plot import Axis
from ..paper.table import Column, Row, Table
from ..paper.type import CELL
from .scales import time_plot

if TYPE_CHECKING:
    from machsel.analysis.risk.result import Risk
    from machsel.analysis.why.result import Explanation

_MOST_ROWS = 5


def why(flow: Flow, content: Content) -> None:
    explanation: Explanation = content.findings["why"]
    flow.title(section_title("why"))
    for sentence in explanation.summary:
        flow.paragraph(sentence)
    for reason in explanation.purchases:
        flow.heading(why_words.title(reason), keep=40)
        flow.paragraph(reason.summary)
        for alternative in reason.alternatives:
            flow.paragraph(" ".join(alternative.sentences))
    flow.heading(tr("Stations"))
    columns = [Column(tr("Station")), Column(tr("Units"), RIGHT), Column(tr("Load"), RIGHT)]
    columns += [Column(tr("Slack"), RIGHT), Column(tr("Finding"))]
    rows: list[Row] = []
    for s in explanation.stations:
        slack = "" if s.slack is None else content.span(s.slack)
        rows.append((s.station, number(s.units), percent(s.load), slack, " ".join(s.sentences)))
    Table(columns, rows, flow.width).place(flow)
    for definition in explanation.definitions:
        flow.paragraph(definition, CELL)


def risk(flow: Flow, content: Content) -> None:
    result: Risk = content.findings["risk"]
    flow.chapter(section_title("risk"))
    flow.paragraph(" ".join(result.sentences))
    if result.histogram:
        _histogram(flow, content, result)
    if result.often_late:
        flow.heading(tr("Orders most often late"))
        columns = [Column(tr("Order")), Column(tr("How often late"), RIGHT)]
        late = [(job, risk_words.percent(share)) for job, share in result.often_late[:_MOST_ROWS]]
        Table(columns, late, flow.width, spacing=1).place(flow)
    if result.critical:
        flow.heading(tr("Stations that are most often critical"))
        columns = [Column(tr("Station")), Column(tr("Largest part of the critical path"), RIGHT)]
        columns.append(Column(tr("On the critical path"), RIGHT))
        rows = [
            (each.station, risk_words.percent(each.leading), risk_words.percent(each.on_path))
            for each in result.critical[:_MOST_ROWS]
        ]
        Table(columns, rows, flow.width, spacing=1).place(flow)
    if result.offer:
        flow.heading(tr("The search for a safer plan"))
        flow.paragraph(" ".join(result.offer.sentences))
    flow.heading(tr("What this assumes"), keep=40)
    for sentence in result.assumptions:
        flow.paragraph(sentence, CELL, 2)


def _histogram(flow: Flow, content: Content, result: "Risk") -> None:
    bars, deadline = result.histogram, late_after(content.problem)
    top = max(max(bar.replays for bar in bars) * 1.08, 6)
    title = tr("Replays by their finish; dark ones are late")
    if content.problem.has_due_dates:
        title = tr("Replays by their worst lateness; dark ones miss a date")
    up = Axis(title, 0, top, round_ticks(0, top, 6))
    plot = time_plot(flow, content, float(bars[0].start), float(bars[-1].end), up)
    for bar in bars:
        left, right, y = plot.x(float(bar.start)), plot.x(float(bar.end)), plot.y(bar.replays)
        fill = DARK if bar.end > deadline else LIGHT
        plot.page.shapes.append(Box(left, y, max(right - left, 1), plot.bottom - y, fill, 0.4))
