"""Lays page one out. Every text has a most of lines, and the items get the room that is left."""

from collections.abc import Sequence
from typing import NamedTuple

from machsel.analysis import answer
from machsel.text import tr, trn

from ..content import Content
from ..paper.flow import Flow
from ..paper.page import DARK, LIGHT, PALE, Box, Line
from ..paper.table import Table
from ..paper.type import BODY, CELL, HEADING, SMALL, STRONG, TITLE, Style, at_most, width, wrap
from .grounds import Grounds
from .items import Item, brief_table, full_table, items_of

_QUESTION_WIDTH = 92
_AIR = 4
_AROUND_TABLE = 10 + SMALL.leading
# For the answers, where the items leave the room.
_ROOMY = Style(9)
_SIGNATURE = 27
_APPROVAL = 2 * _SIGNATURE + 12
_MOST_LINES = 3
_MOST_ASSUMPTION_LINES = 4
# The reason why there is no plan has the page to itself.
_MOST_REASON_LINES = 20


class Overleaf(NamedTuple):
    """What page one had no room to give in full."""

    items: Sequence[Item]
    assumptions: bool


class _Block(NamedTuple):
    question: list[str]
    lines: list[str]
    style: Style

    @property
    def height(self) -> float:
        return max(len(self.question), len(self.lines)) * self.style.leading + 2 * _AIR


def page_one(flow: Flow, content: Content) -> Overleaf:
    grounds, found = Grounds(content), content.plan.found
    flow.new_page()
    flow.paragraph(grounds.title(), TITLE, 0, most=1)
    flow.paragraph(content.title, BODY, 6, most=1)
    headline = answer.headline(content.problem, content.plan, content.loads)
    flow.paragraph(headline, Style(BODY.size, bold=True), 6, most=4)
    if found:
        _figures(flow, grounds.figures())
    for warning in grounds.warnings():
        flow.paragraph(f"► {warning}", STRONG, 3, most=2)
    items = list(items_of(content))
    table = full_table(content, items, flow.width) if items else None
    caveat = ""
    if len(items) > 1 and any(item.reason for item in items):
        caveat = tr("Each item is judged alone, with the rest of the plan unchanged.")
    for style in (_ROOMY, CELL):
        blocks, whole = _blocks(content, grounds, style, flow.width - _QUESTION_WIDTH)
        left = flow.room - _APPROVAL - sum(block.height for block in blocks) - _AROUND_TABLE
        if fits := (table.height if table else 0) <= left:
            break
    if table:
        flow.y += 2
        (table if fits else _brief(content, items, flow.width, left)).place(flow)
        flow.page.write(flow.left + _AIR, flow.y - _AIR, caveat, SMALL, shade=DARK)
        flow.y += SMALL.leading if caveat else 0
    for block in blocks:
        _place(flow, block)
    if found:
        _approval(flow)
    return Overleaf(() if fits else items, not whole)


def _figures(flow: Flow, figures: Sequence[tuple[str, str]]) -> None:
    """A tile is as wide as its value and its caption need."""
    wanted = [max(width(v, HEADING), width(c, SMALL) / 2 + 16, 50) + 16 for c, v in figures]
    scale = (flow.width + _AIR) / sum(wanted)
    height, x = 12 + HEADING.leading + 2 * SMALL.leading, float(flow.left)
    for (caption, value), share in zip(figures, wanted, strict=True):
        room = share * scale - _AIR - 12
        # A sum is never cut off.
        size = HEADING.size * min(1, room / width(value, HEADING))
        flow.page.shapes.append(Box(x, flow.y, room + 12, height, PALE))
        flow.page.write(x + 6, flow.y + 5, value, Style(size, bold=True))
        for index, line in enumerate(at_most(2, caption, SMALL, room)):
            flow.page.write(
                x + 6, flow.y + 7 + HEADING.leading + index * SMALL.leading, line, SMALL
            )
        x += share * scale
    flow.y += height + 6


def _blocks(
    content: Content, grounds: Grounds, style: Style, room: float
) -> tuple[list[_Block], bool]:
    """And whether they hold all the import's assumptions."""
    most = _MOST_LINES if content.plan.found else _MOST_REASON_LINES
    # Larger type must not cut off what smaller type would show.
    most += style != CELL
    blocks = []
    for question, said in [*grounds.answers(), (tr("What this assumes"), grounds.assumed())]:
        lines = [line for each in said if each for line in at_most(most, each, style, room)]
        heading = wrap(question, Style(style.size, bold=True), _QUESTION_WIDTH - 8)
        blocks.append(_Block(heading, lines, style))
    imported, whole = _imported(content, style, room)
    blocks[-1].lines.extend(imported)
    return blocks, whole


def _imported(content: Content, style: Style, room: float) -> tuple[list[str], bool]:
    """The import's assumptions, and whether that is all of them."""
    assumed = content.problem.assumptions
    lines = [line for each in assumed for line in wrap(f"• {each}", style, room)]
    if len(lines) <= _MOST_ASSUMPTION_LINES:
        return lines, True
    overleaf = trn(
        "It also rests on {n} assumption about the data, which is given overleaf.",
        "It also rests on {n} assumptions about the data, which are listed overleaf.",
        len(assumed),
    )
    return wrap(overleaf, style, room), False


def _brief(content: Content, items: Sequence[Item], across: float, down: float) -> Table:
    """With as many items as fit."""
    for most in range(min(len(items), int(down / CELL.leading)), 0, -1):
        if (table := brief_table(content, items, across, most)).height <= down:
            return table
    return brief_table(content, items, across, 0)


def _place(flow: Flow, block: _Block) -> None:
    page, top, bold = flow.page, flow.y + _AIR, Style(block.style.size, bold=True)
    for x, lines, style in ((0, block.question, bold), (_QUESTION_WIDTH, block.lines, block.style)):
        for index, line in enumerate(lines):
            page.write(flow.left + x, top + index * style.leading, line, style)
    flow.y += block.height
    page.shapes.append(Line(flow.left, flow.y, flow.left + flow.width, flow.y, LIGHT))


def _approval(flow: Flow) -> None:
    """At the foot of the page."""
    page, room = flow.page, flow.width - _QUESTION_WIDTH
    flow.y += flow.room - _APPROVAL
    fields = ((tr("Full name"), 0, 0.38), (tr("Signature"), 0.41, 0.79), (tr("Date"), 0.82, 1))
    for role in (tr("Requested by"), tr("Approved by")):
        flow.y += _SIGNATURE
        page.write(flow.left, flow.y - CELL.leading, role, STRONG)
        for caption, start, end in fields:
            left, right = (flow.left + _QUESTION_WIDTH + room * share for share in (start, end))
            page.shapes.append(Line(left, flow.y, right, flow.y))
            page.write(left, flow.y + 1, caption, SMALL, shade=DARK)
    flow.y += flow.room
