"""Each order against its due date, the latest first."""

from collections.abc import Sequence

from machsel.analysis import answer
from machsel.analysis.orders import order_headings, order_text
from machsel.model.orders import Order
from machsel.text import tr

from ..content import Content
from ..options import section_title
from ..paper.flow import Flow
from ..paper.page import LEFT, RIGHT
from ..paper.table import Column, Table
from ..paper.type import CELL

_NAME_COLUMNS = 3


def orders(flow: Flow, content: Content) -> None:
    book, title = content.dated_orders, section_title("orders")
    # Names of customers and parts beside two dates need the page's long side.
    flow.title(title, landscape=any(order.job.customer or order.job.part for order in book))
    flow.paragraph(answer.finish_sentence(content.problem, content.plan))
    flow.paragraph(tr("The latest come first. Slack and lateness are working time."), CELL)
    table = order_table(content, book, flow.width, parts=True)
    table.place(flow, tr("{title} (continued)", title=title))


def order_table(content: Content, book: Sequence[Order], room: float, parts: bool = False) -> Table:
    """Without the columns that hold nothing."""
    lines = [order_text(content.problem, order, content.spans_years) for order in book]
    if content.plan.objective == "makespan":
        lines = [line._replace(fee="") for line in lines]
    if not parts:
        lines = [line._replace(part="") for line in lines]
    headings = order_headings()
    used = [k for k in range(len(headings)) if any(line[k] for line in lines)]
    columns = [Column(headings[k], LEFT if k < _NAME_COLUMNS else RIGHT) for k in used]
    return Table(columns, [[line[k] for k in used] for line in lines], room)
