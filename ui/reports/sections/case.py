"""The investment case."""

from itertools import pairwise

from machsel.analysis.case import words
from machsel.analysis.case.picture import Picture, picture
from machsel.analysis.case.result import Case
from machsel.text import tr

from ...results.time_axis import round_ticks
from ..content import Content
from ..options import section_title
from ..paper.flow import Flow
from ..paper.page import DARK, LIGHT, RIGHT, Box, Line
from ..paper.plot import Axis, Plot
from ..paper.table import Column, Table
from ..paper.type import CELL, HEADING, SMALL, width


def case(flow: Flow, content: Content) -> None:
    problem = content.problem
    result: Case = content.findings["case"]
    flow.chapter(section_title("case"))
    flow.paragraph(words.headline(problem, result), HEADING)
    flow.paragraph(words.choice(result))
    if result.plan.schedule != content.plan.schedule:
        flow.paragraph(tr("The plan recommended here is not the one in the rest of this report."))
    flow.paragraph(words.terms(problem))
    header, *rows = words.table(problem, result)
    columns = [Column(header[0]), *(Column(title, RIGHT) for title in header[1:])]
    Table(columns, rows, flow.width, spacing=1).place(flow)
    if (shown := picture(problem, result)) and len(shown.bars) > 1:
        _draw(flow, shown)
    for heading, paragraphs in words.parts(problem, result):
        flow.heading(heading, keep=30)
        for paragraph in paragraphs:
            flow.paragraph(paragraph)
    flow.heading(tr("How this is worked out"), keep=30)
    for paragraph in words.method(problem):
        flow.paragraph(paragraph, CELL)


def _draw(flow: Flow, shown: Picture) -> None:
    (low, high), count = shown.extent, len(shown.bars)
    every = shown.label_step(flow.width / count, lambda text: width(text, SMALL))
    across = Axis(shown.legend, -0.5, count - 0.5, list(enumerate(shown.labels))[::every])
    plot = Plot(flow, across, Axis(shown.title, low, high, round_ticks(low, high, 7)))
    shapes, zero = plot.page.shapes, plot.y(0)
    for index, bar in enumerate(shown.bars):
        left, right, end = plot.x(index - 0.3), plot.x(index + 0.3), plot.y(float(bar))
        fill = DARK if bar < 0 else LIGHT
        shapes.append(Box(left, min(zero, end), right - left, abs(end - zero), fill, 0.4))
    shapes.append(Line(plot.left, zero, plot.right, zero))
    points = [(plot.x(index), plot.y(float(value))) for index, value in enumerate(shown.line)]
    shapes += [Line(*one, *other, weight=1.4) for one, other in pairwise(points)]
