"""Finds each order's routing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from machsel.files.importing.meanings.contents import OrderBook
from machsel.files.importing.meanings.keys import Names, loose_key
from machsel.files.importing.meanings.orders import Order
from machsel.files.importing.meanings.routings.jobs import JobRows
from machsel.files.importing.report import Report, listed
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.model.validation.places import quote
from machsel.text import tr


class Routings:
    """The routings, by what they hold in the columns of a key."""

    def __init__(
        self, table: Table, routings: list[JobRows], columns: Sequence[int], report: Report
    ) -> None:
        self._table, self._report = table, report
        keys = [tuple(table.text(routing.row, n) for n in columns) for routing in routings]
        self._names = [Names(key[at] for key in keys) for at in range(len(columns))]
        self._by_key: dict[tuple[str, ...], list[JobRows]] = {}
        for key, routing in zip(keys, routings, strict=True):
            self._by_key.setdefault(self._spelt(key), []).append(routing)

    def _spelt(self, key: Sequence[str]) -> tuple[str, ...]:
        return tuple(names.spelt(name) for names, name in zip(self._names, key, strict=True))

    def doubt(self, name: str) -> str:
        """Why a name that has lost its leading zeros cannot be matched, if so."""
        if len(found := self._names[0].find(name)) < 2:
            return ""
        return tr("{name} could be any of {names}", name=quote(name), names=listed(found))

    def find(self, key: Sequence[str], revision: str = "", of_order: bool = False) -> list[JobRows]:
        """A routing with no revision serves any. Only those `of_order` may be taken together."""
        table, column = self._table, self._table.columns.get("revision")
        found = self._by_key.get(self._spelt(key), [])
        if found and column is not None:
            revisions = [(loose_key(table.text(each.row, column)), each) for each in found]
            exact = [each for own, each in revisions if own == loose_key(revision)]
            found = exact or [each for own, each in revisions if not own or not revision]
        if len(found) < 2:
            return found
        text = tr("{name} has several routings, and nothing says which to take", name=quote(key[0]))
        readings = [Reading("all", tr("Make a job of each"))] if of_order else []
        readings += Reading("first", tr("Take the first")), Reading("last", tr("Take the last"))
        question = "routings-of-an-order" if of_order else "several-routings"
        answer = self._report.ask(question, table, text, readings, row=found[1].row)
        return {"all": found, "first": found[:1], "last": found[-1:]}[answer]


def with_routings(
    book: OrderBook, table: Table, routings: list[JobRows], report: Report
) -> Iterator[tuple[Order, JobRows]]:
    known = Routings(table, routings, [key.theirs for key in book.keys], report)
    orders, main, of_order = book.table, book.keys[0].ours, book.has_own_routings
    for order in book.orders:
        key = [
            order.labels[0] if n == orders.columns.get("job") else orders.text(order.row, n)
            for n in (key.ours for key in book.keys)
        ]
        revision = orders.text(order.row, orders.columns.get("revision"))
        if not key[0]:
            report.blank(orders, order.row, main)
        elif found := known.find(key, revision, of_order):
            for routing in found:
                yield order if len(found) == 1 else _share(order, routing), routing
        else:
            name = quote(" / ".join(filter(None, (*key, revision))))
            cause = known.doubt(key[0]) or tr("{name} has no routing", name=name)
            report.error(orders.fault(cause, order.row, main))


def _share(order: Order, routing: JobRows) -> Order:
    """One of an order's several routings keeps its own part and quantity."""
    own = {"part", "quantity"} & routing.fields.keys()
    return replace(order, fields={k: v for k, v in order.fields.items() if k not in own})
