"""An order book, with a row per order or per line of an order."""

from dataclasses import dataclass, field

from machsel.files.import_options import JOB_FIELDS
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.values import Values
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.tables.rows import data_rows
from machsel.files.importing.words.names import keys_in, words
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr

# A line of an order may leave these to the line above.
_OF_THE_WHOLE_ORDER = ("customer", "due", "release")
_CLOSED = frozenset(
    keys_in(
        """closed, cancelled, canceled, completed, complete, done, finished, shipped, delivered,
        teco, clsd, zamknięte, zamknięty, anulowane, anulowany, zakończone, zakończony,
        zrealizowane, zrealizowany, abgeschlossen, storniert, erledigt, geliefert, beendet"""
    )
)


@dataclass(slots=True)
class Order:
    """`labels` are its number and what may tell it from others of that number.

    `fields` are its job's, and `family` is for the steps that have none.
    """

    row: int
    labels: tuple[str, ...]
    fields: Document = field(default_factory=dict)
    family: str = ""


def read_orders(table: Table, key: int, numbers: Numbers, values: Values) -> list[Order]:
    """`key` is the column that names each order's routing."""
    report, columns = numbers.report, table.columns
    rows = _once(table, _open(table, data_rows(table, key, report), report), report)
    described = [
        (each, columns[role])
        for role, each in JOB_FIELDS.items()
        if role in columns and role not in ("job", "quantity")
    ]
    orders, above = [], None
    for row in rows:
        fields = {
            each.key: values.read(each, row, column)
            for each, column in described
            if table.filled(row, column)
        }
        number = report.name(table, row, columns.get("job"))
        if not number and above and key != columns.get("job", key):
            cause = tr("a row with no order number belongs to the order above it")
            report.note(table, cause, row, columns["job"])
            number = above.labels[0]
            fields = {k: v for k, v in above.fields.items() if k in _OF_THE_WHOLE_ORDER} | fields
        further = (table.text(row, columns.get(role)) for role in ("line", "part", "revision"))
        labels = (number or report.name(table, row, key), *further)
        above = Order(row, labels, fields, report.name(table, row, columns.get("family")))
        if "quantity" in columns:
            fields["quantity"] = numbers.read(table, row, columns["quantity"])
        if fields.get("quantity") == 0:
            report.skip(table, row, tr("an order for no pieces"))
        else:
            orders.append(above)
    undated = [order.row for order in orders if not order.fields.get("due")]
    if 0 < len(undated) < len(orders):
        cause = tr("an order with no due date may end at any time")
        report.assume(table, cause, undated[0], columns["due"])
    if not orders and not report.errors:
        report.error(table.fault(tr("there are no rows of data below the header")))
    return orders


def _open(table: Table, rows: list[int], report: Report) -> list[int]:
    """Without the orders that a column of states calls closed, if the user says so."""
    for column in table.free_columns():
        cells = {row: cell for row in rows if isinstance(cell := table.cell(row, column), str)}
        states = {cell for cell in set(cells.values()) if len(cell) < 20 and words(cell) in _CLOSED}
        if not (closed := [row for row, cell in cells.items() if cell in states]):
            continue
        text = tr("some orders are marked {state}", state=quote(table.text(closed[0], column)))
        readings = [
            Reading("skip", tr("Leave those orders out")),
            Reading("plan", tr("Plan them with the others")),
        ]
        if report.ask("closed-orders", table, text, readings, None, closed[0], column) == "skip":
            for row in closed:
                report.skip(table, row, tr("a closed order"))
            rows = sorted(set(rows).difference(closed))
    return rows


def _once(table: Table, rows: list[int], report: Report) -> list[int]:
    """Rows that are the same in every cell, an order's number too, may have been listed twice."""
    if not {"job", "part"} <= table.columns.keys():
        return rows
    firsts: dict[tuple[object, ...], int] = {}
    repeats = {
        row: first
        for row in rows
        if table.filled(row, table.columns["job"])
        and (first := firsts.setdefault(tuple(table.sheet.rows[row]), row)) != row
    }
    if not repeats:
        return rows
    row, first = next(iter(repeats.items()))
    text = tr("this order is the same as that in row {row}", row=table.row_name(first))
    readings = [
        Reading("each", tr("Each row is an order")),
        Reading("once", tr("Count such an order once")),
    ]
    if report.ask("repeated-orders", table, text, readings, row=row) == "each":
        return rows
    for row in repeats:
        report.skip(table, row, tr("an order that is listed twice"))
    return [row for row in rows if row not in repeats]
