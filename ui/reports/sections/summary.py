"""Page one, and overleaf what stands behind it: the costs, the tightest orders and the loads."""

from machsel.analysis import answer, costs
from machsel.analysis.listings import Listing, cost_listing, load_listing
from machsel.analysis.orders import missed_orders
from machsel.text import tr

from ..content import Content
from ..paper.flow import Flow
from ..paper.page import LEFT, RIGHT
from ..paper.table import Column, Row, Table, side_by_side
from ..paper.type import CELL
from ..request.items import full_table
from ..request.page import page_one
from .orders import order_table
from .weeks import load_by_week

_MOST_ORDERS = 8
# More machines than this are listed in brief, side by side.
_MOST_IN_FULL = 24


def summary(flow: Flow, content: Content) -> None:
    overleaf, problem, plan = page_one(flow, content), content.problem, content.plan
    missed = [] if plan.found else missed_orders(problem, plan)
    if not (plan.schedule or missed or overleaf.assumptions):
        return
    flow.title(tr("The details"))
    if overleaf.items:
        full_table(content, overleaf.items, flow.width).place(flow)
    if overleaf.assumptions:
        assumptions(flow, content)
    if missed:
        flow.heading(tr("Late in the least late schedule found"))
        order_table(content, missed, flow.width).place(flow)
    if plan.schedule:
        _costs(flow, content)
        _tightest(flow, content)
        load_by_week(flow, content)
        _load(flow, content)


def assumptions(flow: Flow, content: Content) -> None:
    flow.heading(answer.assumptions_heading(), keep=30)
    for each in content.problem.assumptions:
        flow.paragraph(f"• {each}", CELL, 1)


def _columns(listing: Listing) -> list[Column]:
    return [
        Column(title, LEFT if k < listing.names else RIGHT)
        for k, title in enumerate(listing.header)
    ]


def _costs(flow: Flow, content: Content) -> None:
    problem, cost = content.problem, content.plan.cost
    if cost and not costs.only_prices(content.costs):
        listing = cost_listing(problem, cost, content.costs)
        table = Table(_columns(listing), listing.rows, flow.width, totals=1, spacing=1.5)
        flow.heading(tr("What the plan costs in all"), keep=table.height)
        table.place(flow)
        flow.paragraph(costs.present_value_sentence(problem, content.costs), CELL)


def _tightest(flow: Flow, content: Content) -> None:
    if book := content.dated_orders:
        table = order_table(content, book[:_MOST_ORDERS], flow.width)
        title = tr("Orders") if len(book) <= _MOST_ORDERS else tr("The tightest orders")
        flow.heading(title, keep=min(table.height, 300))
        table.place(flow)


def _load(flow: Flow, content: Content) -> None:
    listing = load_listing(content.problem, content.plan, content.loads)
    if not listing.rows:
        return
    flow.heading(listing.title, keep=90)
    note = [tr("The load is the busy share of a machine's own open time until the finish.")]
    if content.changeovers:
        changing = content.span(sum(content.changeovers.values()))
        note.append(tr("Changeovers take another {time}.", time=changing))
    flow.paragraph(" ".join(note), CELL)
    shares = (content.share(load) for load in content.loads if not load.machine.outside)
    rows: list[Row] = [(*row, part) for row, part in zip(listing.rows, shares, strict=True)]
    if len(rows) <= _MOST_IN_FULL:
        Table([*_columns(listing), Column("", least=60)], rows, flow.width, spacing=1).place(flow)
    else:
        brief = [Column(tr("Machine")), Column(tr("Load"), RIGHT), Column("", least=30)]
        folded = side_by_side(brief, [(row[0], *row[-2:]) for row in rows], 2)
        Table(brief * 2, folded, flow.width, spacing=0.5).place(flow)
    flow.paragraph(answer.idle_sentence(content.problem, content.loads), CELL)
