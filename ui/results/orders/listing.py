"""A schedule's orders as filtered and sorted lines. No Qt: build it on any thread."""

import csv
import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from machsel import text
from machsel.analysis.dates import due_as_given
from machsel.analysis.orders import (
    OrderText,
    order_headings,
    order_text,
    orders_of,
    rounded_lateness,
)
from machsel.files.grids.formulas import guarded
from machsel.model.calendar_text import iso
from machsel.model.exact import ZERO
from machsel.model.orders import Order
from machsel.model.problem import Problem
from machsel.text import tr

from ..table.listing import natural
from ..view import Subject

JOB, CUSTOMER, PART, DUE, COMPLETION, LATENESS, FEE = COLUMNS = range(len(OrderText._fields))
NAMES = (JOB, CUSTOMER, PART)
# The greatest lateness may be round, and so read shorter than the next ones.
_SAMPLE = 20

_KEYS: dict[int, Callable[[Order], Any]] = {
    JOB: lambda order: natural(order.job.name),
    CUSTOMER: lambda order: natural(order.job.customer),
    PART: lambda order: natural(order.job.part),
    DUE: lambda order: order.date or ZERO,
    COMPLETION: lambda order: order.completion,
    LATENESS: lambda order: (order.lateness or ZERO, order.late),
    FEE: lambda order: order.fee,
}


@dataclass(frozen=True, slots=True, eq=False)
class OrderListing:
    """`total` counts the orders before filtering; `places` finds the line of a job.

    `longest` has a long cell of each column, and is empty for a column that no order uses.
    """

    problem: Problem
    lines: list[Order]
    places: dict[str, int]
    total: int
    longest: list[str]
    # Dates leave out their year, to save room, if all lie in one.
    years: bool
    _texts: dict[int, OrderText] = field(default_factory=dict)

    def headings(self) -> OrderText:
        return order_headings()

    def cell(self, row: int, column: int) -> str:
        if row not in self._texts:
            self._texts[row] = order_text(self.problem, self.lines[row], self.years)
        return self._texts[row][column]

    def misses_hard_date(self, row: int) -> bool:
        order = self.lines[row]
        date = self.problem.hard_date_of(order.job)
        return date is not None and order.completion > date

    def as_text(self, rows: Iterable[int]) -> str:
        """For a spreadsheet: dates and bare numbers, with slack as lateness below 0."""
        unit, headings = text.unit_name(self.problem.time_unit), list(order_headings())
        headings[LATENESS] = tr("Lateness")
        for column in (LATENESS,) if self.problem.calendar else (DUE, COMPLETION, LATENESS):
            headings[column] += f" [{unit}]"
        block = io.StringIO()
        writer = csv.writer(block, "excel-tab", lineterminator="\n")
        writer.writerow(headings)
        writer.writerows(self._copied(self.lines[row]) for row in rows)
        return block.getvalue()

    def _copied(self, order: Order) -> list[str]:
        problem, job, lateness = self.problem, order.job, order.lateness
        rounded = None if lateness is None else rounded_lateness(problem, lateness)
        separator = text.language_in_use().group_separator
        due, completion, late, fee = (
            "" if each is None else text.number(each).replace(separator, "")
            for each in (order.date, order.completion, rounded, order.fee)
        )
        if calendar := problem.calendar:
            completion = iso(calendar.end_of(order.completion), " ")
            if order.date is not None:
                due = iso(due_as_given(problem, job) or calendar.end_of(order.date), " ")
        names = (guarded(name, tabbed=True) for name in (job.name, job.customer, job.part))
        return [*names, due, completion, late, fee]


def make_listing(subject: Subject, words: str, column: int, descending: bool) -> OrderListing:
    """The orders whose names hold all the `words`. Equal lines keep the latest first."""
    problem, wanted = subject.problem, words.casefold().split()
    book = orders_of(problem, subject.schedule)
    lines = [order for order in book if all(word in _searched(order) for word in wanted)]
    lines.sort(key=_KEYS[column], reverse=descending)
    if column in (DUE, LATENESS):
        lines.sort(key=lambda order: order.date is None)
    places = {order.job.name: place for place, order in enumerate(lines)}
    years = _spans_years(problem, book)
    return OrderListing(problem, lines, places, len(book), _longest(problem, book, years), years)


def _searched(order: Order) -> str:
    return " ".join((order.job.name, order.job.customer, order.job.part)).casefold()


def _spans_years(problem: Problem, book: list[Order]) -> bool:
    if (calendar := problem.calendar) is None:
        return False
    last = max((max(order.completion, order.date or ZERO) for order in book), default=ZERO)
    given = {order.job.due_date.year for order in book if order.job.due_date}
    return len({*given, calendar.start.year, calendar.end_of(last).year}) > 1


def _longest(problem: Problem, book: list[Order], years: bool) -> list[str]:
    """Only the orders with an extreme are put into words, as there may be thousands."""
    if not book:
        return [""] * len(COLUMNS)
    measures: list[Callable[[Order], Any]] = [
        lambda order: len(order.job.name),
        lambda order: len(order.job.customer),
        lambda order: len(order.job.part),
        lambda order: (isinstance(order.job.due_date, datetime), len(str(order.date or ""))),
        lambda order: len(str(order.completion)),
        lambda order: len(str(order.lateness or "")),
        lambda order: order.fee,
    ]
    extremes = [*book[:_SAMPLE], *book[-_SAMPLE:], *(max(book, key=each) for each in measures)]
    texts = [order_text(problem, order, years) for order in extremes]
    return [max(cells, key=len) for cells in zip(*texts, strict=True)]
