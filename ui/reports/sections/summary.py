"""Page one, which stands alone for a manager."""

from machsel.analysis import answer, capacity, costs
from machsel.analysis.dates import deadline_text, end_text
from machsel.analysis.listings import Listing, cost_listing, listings, load_listing
from machsel.analysis.orders import margin_text, standing_text
from machsel.model.exact import ZERO
from machsel.text import number, tr

from ..content import Content
from ..paper.flow import Flow
from ..paper.page import LEFT, PALE, RIGHT, Box
from ..paper.table import Column, Row, Table, side_by_side
from ..paper.type import CELL, HEADING, LEAD, SMALL, STRONG, wrap


def summary(flow: Flow, content: Content) -> None:
    problem, plan = content.problem, content.plan
    flow.title(content.title)
    flow.paragraph(answer.headline(problem, plan, content.loads), LEAD, 8)
    _key_figures(flow, content)
    flow.paragraph(answer.finish_sentence(problem, plan), after=1)
    flow.paragraph(answer.proof_sentence(problem, plan), after=1)
    assumptions(flow, content)
    flow.paragraph(
        tr(
            "Jobs: {jobs}. Operations: {operations}. Machines at work: {machines}.",
            jobs=number(len(problem.jobs)),
            operations=number(problem.operation_count),
            machines=number(len(content.loads) - len(capacity.suppliers(content.loads))),
        )
    )
    _capacity(flow, content)
    _load(flow, content)


def assumptions(flow: Flow, content: Content) -> None:
    if assumed := content.problem.assumptions:
        flow.y += 3
        flow.paragraph(answer.assumptions_heading(), STRONG, 1)
        for each in assumed:
            flow.paragraph(f"• {each}", CELL, 1)
        flow.y += 3


def _key_figures(flow: Flow, content: Content) -> None:
    problem, plan = content.problem, content.plan
    figures = [
        (
            costs.total_name(problem, content.costs),
            content.money(plan.cost.total if plan.cost else ZERO),
        ),
        *(_order_figures(content) or [(tr("Finish"), end_text(problem, content.makespan))]),
    ]
    if problem.deadline is not None and plan.objective == "cost":
        figures.append((tr("Deadline"), deadline_text(problem)))
    pitch = (flow.width + 6) / len(figures)
    values = [wrap(value, HEADING, pitch - 18) for _, value in figures]
    height = 22 + HEADING.leading * max(map(len, values))
    flow.need(height)
    for index, ((caption, _), lines) in enumerate(zip(figures, values, strict=True)):
        x = flow.left + index * pitch
        flow.page.shapes.append(Box(x, flow.y, pitch - 6, height, PALE))
        flow.page.write(x + 6, flow.y + 5, caption, SMALL)
        for row, line in enumerate(lines):
            flow.page.write(x + 6, flow.y + 16 + row * HEADING.leading, line, HEADING)
    flow.y += height + 8


def _order_figures(content: Content) -> list[tuple[str, str]]:
    if not (book := content.dated_orders):
        return []
    on_time, worst = sum(not order.late for order in book), book[0]
    margin = margin_text(content.problem, worst.lateness or ZERO)
    if worst.late and not worst.lateness:
        margin = standing_text(content.problem, ZERO, late=True)
    return [
        (
            tr("Orders on time"),
            tr("{count} of {all}", count=number(on_time), all=number(len(book))),
        ),
        (tr("Worst lateness") if worst.late else tr("Least slack"), margin),
    ]


def _columns(listing: Listing) -> list[Column]:
    return [
        Column(title, LEFT if k < listing.names else RIGHT)
        for k, title in enumerate(listing.header)
    ]


def _place(flow: Flow, listing: Listing, totals: int = 0) -> None:
    """Its title heads the first column, as page one has no room for a heading over each."""
    columns = _columns(listing)
    columns[0] = Column(listing.title)
    Table(columns, listing.rows, flow.width, totals, spacing=1.5).place(flow)


def _capacity(flow: Flow, content: Content) -> None:
    problem, cost = content.problem, content.plan.cost
    assert cost is not None
    flow.y += 4
    for listing in listings(problem, content.loads):
        _place(flow, listing)
    if not costs.only_prices(content.costs):
        _place(flow, cost_listing(problem, cost, content.costs), totals=1)
    flow.paragraph(costs.present_value_sentence(problem, content.costs), CELL)
    flow.paragraph(answer.idle_sentence(problem, content.loads), CELL)


def _load(flow: Flow, content: Content) -> None:
    """In full if the page has the room, and otherwise in two or three narrow columns."""
    listing = load_listing(content.problem, content.plan, content.loads)
    if not listing.rows:
        return
    flow.heading(listing.title)
    note = [tr("The load is the busy share of a machine's own open time until the finish.")]
    if content.changeovers:
        changing = content.span(sum(content.changeovers.values()))
        note.append(tr("Changeovers take another {time}.", time=changing))
    flow.paragraph(" ".join(note), CELL)
    machine, share = Column(tr("Machine")), Column(tr("Load"), RIGHT)
    shares = (content.share(load) for load in content.loads if not load.machine.outside)
    rows: list[Row] = [(*row, part) for row, part in zip(listing.rows, shares, strict=True)]
    tables = [Table([*_columns(listing), Column("", least=80)], rows, flow.width, spacing=1.5)]
    brief = [machine, share, Column("", least=30)]
    for groups in (2, 3):
        folded = side_by_side(brief, [(row[0], *row[-2:]) for row in rows], groups)
        tables.append(Table(brief * groups, folded, flow.width, spacing=0.5))
    next((table for table in tables if table.height <= flow.room), tables[0]).place(flow)
