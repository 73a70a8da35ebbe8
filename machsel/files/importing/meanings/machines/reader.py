"""A price list with a row per machine model, or with no prices a list of the owned machines."""

import re
from collections import Counter
from decimal import Decimal

from machsel.files.export.layout import CAPACITY
from machsel.files.import_options import role_name
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.values import Values, same_currency, stated
from machsel.files.importing.meanings.machines.capacity import CapacityCells
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.tables.rows import Spellings, data_rows, named_once
from machsel.files.importing.words.names import keys_in, name_key, tick, words
from machsel.model.description import MACHINE
from machsel.model.exact import ZERO, plain
from machsel.model.limits import NO_LIMIT
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import number, tr

_UNLIMITED = "unlimited, no limit, any, bez limitu, bez ograniczeń, dowolna, unbegrenzt, beliebig"


def leased_name(name: str) -> str:
    return tr("{name} (lease)", name=name)


class MachineReader:
    def __init__(self, table: Table, numbers: Numbers, values: Values) -> None:
        self._table, self._numbers, self._report = table, numbers, numbers.report
        self._columns, self._values = table.columns, values
        self._capacity = CapacityCells(table, numbers, values)
        read_apart = ("machine", "station", "price", *CAPACITY)
        self._fields = {role: each for role, each in table.fields.items() if role not in read_apart}
        self._stations = Spellings(self._report)
        self._first_rows: dict[str, int] = {}

    def read(self) -> list[Document]:
        self._check_header()
        stations = self._rows()
        foreign = self._in_other_currencies([*stations])
        names = Counter(
            name_key(self._table.text(r, self._columns.get("machine"))) for r in stations
        )
        machines = []
        for row, station in stations.items():
            if figures := self._foreign(row) if row in foreign else self._figures(row):
                figures |= {"name": self._name(row, station, names), "station": station}
                figures |= self._capacity.read(row, figures)
                machines += [stated(MACHINE, each) for each in self._ways(row, figures)]
        return machines

    def _ways(self, row: int, machine: Document) -> list[Document]:
        """A model that can be bought or leased is two offers."""
        table, column = self._table, self._columns.get("lease")
        has_price = machine["cost"] is not None
        machine = machine | {"cost": machine["cost"] or ZERO}
        if not (lease := machine.pop("lease", None)):
            if column is not None and not has_price and not machine.get("owned"):
                self._numbers.refuse(table, row, column, tr("there is no price and no lease"))
            return [machine]
        cause = tr(
            "a lease is paid for each year over which the investment is judged, "
            "which is one unless the project says otherwise"
        )
        self._report.assume(table, cause, row, column)
        leased = machine | {"yearly_cost": lease + machine.get("yearly_cost", 0)}
        if not machine.get("outside") and machine.get("available") is None:
            leased["available"] = max(NO_LIMIT, machine.get("owned") or 0)
        if not machine.get("cost"):
            return [leased]
        readings = [
            Reading("either", tr("It can be bought, or leased instead")),
            Reading("both", tr("Both are paid")),
        ]
        text = tr("a machine has both a price and a lease")
        if self._report.ask("lease", table, text, readings, "either", table.head, column) == "both":
            return [leased]
        more = max(leased.get("available", 1) - (machine.get("owned") or 0), 0)
        more = NO_LIMIT if leased.get("available") == NO_LIMIT else more
        own = {"name": leased_name(machine["name"]), "cost": ZERO, "available": more}
        return [machine, leased | own | {"owned": None, "resale": None}]

    def _check_header(self) -> None:
        table, columns, report = self._table, self._columns, self._report
        remark = table.header(columns.get("speed")).remark.strip("%x× ")
        is_factor = "speed" in table.options.columns or re.search("fa[ck]tor|rel|=", remark.lower())
        if remark and not is_factor:
            cause = tr("a speed must be a factor such as 1.5, not in {unit}", unit=quote(remark))
            report.error(table.fault(cause, table.header_row, columns["speed"]))
        if table.lists_suppliers:
            return
        if not table.has_offers:
            cause = tr("there are no prices, so these machines are owned, and none can be bought")
            counted = {"owned", "available"} & columns.keys()
            (report.note if counted else report.assume)(table, cause, flag="--columns price=...")
            return
        if "available" not in columns:
            report.note(table, tr("no limit on units is given, so any number may be bought"))
        for role in ("speed", "owned"):
            if role not in columns:
                cause = tr(
                    'there is no column "{role}", so it is {value} for every model',
                    role=role_name(role),
                    value=MACHINE[role].default,
                )
                report.note(table, cause)

    def _rows(self) -> dict[int, str]:
        """The rows of machines, each with its station. With no such column, it is its own."""
        table, report, columns = self._table, self._report, self._columns
        column = columns["station" if "station" in columns else "machine"]
        rows = data_rows(table, column, report)
        fills_down = "machine" in columns and named_once(table, rows, column)
        found, station = {}, ""
        for row in rows:
            if name := report.name(table, row, column):
                station = self._stations.of(name, table, row, column)
            elif station and fills_down and "station" in columns:
                cause = tr("a row with no station belongs to the station above it")
                report.note(table, cause, row, column)
            else:
                self._report.blank(table, row, column)
            if name and len(table.texts(row)) == 1 and {"machine", "station"} <= columns.keys():
                report.skip(table, row, tr("a heading"))
            else:
                found[row] = station
        return found

    def _name(self, row: int, station: str, uses: Counter[str]) -> str:
        table, columns = self._table, self._columns
        column = columns["machine" if "machine" in columns else "station"]
        name = self._report.name(table, row, column) if "machine" in columns else station
        if not name:
            self._report.blank(table, row, column)
            return name
        # Work centres may share a description. A machine that is named twice is still one.
        is_plain_list = table.lists_suppliers or not table.has_offers
        is_description = is_plain_list and table.header(column).role != "machine"
        mark = station if is_description else table.text(row, columns.get("vendor"))
        if uses[name_key(name)] > 1 and mark:
            name = f"{name} ({mark})"
        if (first := self._first_rows.setdefault(name_key(name), row)) != row:
            cause = tr("row {row} has a machine of this name already", row=table.row_name(first))
            self._numbers.refuse(table, row, column, cause)
        return name

    def _in_other_currencies(self, rows: list[int]) -> set[int]:
        """Asks if the offers differ in currency, and gives the rows that are to be left out."""
        table, values, columns = self._table, self._values, self._columns
        where = [columns[role] for role in ("price", "currency") if role in columns]
        headed = values.currency_at(table.header_row, columns.get("price"))
        currencies = {}
        for row in (row for row in rows if table.cell(row, columns.get("price"))):
            stating = (*(values.currency_at(row, column) for column in where), headed)
            if found := next(filter(None, stating), ""):
                currencies[row] = found
        # The late fees may have named one already.
        elsewhere = "" if values.currency == headed else values.currency
        first = next(iter(currencies.values()), "")
        odd = [row for row, each in currencies.items() if not same_currency(each, first)]
        different = [*dict.fromkeys(currencies.values())]
        if not odd or not values.settle_currency(different, odd[0], where[0], by_row=True):
            return set()
        if elsewhere and not same_currency(elsewhere, values.currency):
            values.refuse_currency(elsewhere, odd[0], where[0])
        return {row for row, each in currencies.items() if not same_currency(each, values.currency)}

    def _foreign(self, row: int) -> Document:
        """An offer in another currency is left out, but not the units of it that are owned."""
        table, columns = self._table, self._columns
        cause = tr(
            "offers in other currencies than {ours} are left out", ours=self._values.currency
        )
        self._report.assume(table, cause, row, columns.get("price"))
        figures = self._cells(row, without="running_cost")
        if not figures.get("owned"):
            self._report.skip(table, row, tr("in another currency"))
            return {}
        return figures | {"cost": ZERO, "available": None}

    def _figures(self, row: int) -> Document:
        table, columns = self._table, self._columns
        self._values.take_currency(row, columns.get("currency"))
        figures = self._cells(row)
        if self._capacity.is_supplier(row):
            return figures | self._supplier(row, figures)
        available, owned = figures.get("available"), figures.get("owned")
        if available is not None and (owned or 0) > available:
            cause = tr("more are owned than are available, which includes the owned units")
            self._numbers.refuse(table, row, columns["owned"], cause)
        if not table.has_offers:
            return figures | self._owned(row, available if owned is None else owned)
        is_leased = "lease" in columns and table.filled(row, columns["lease"])
        if "price" not in columns or (is_leased and not table.filled(row, columns["price"])):
            return figures | {"cost": None}
        cost: object = ZERO
        if table.filled(row, columns["price"]) or not owned or available not in (None, owned):
            cost = self._values.read(MACHINE["cost"], row, columns["price"])
        if cost and available is None:
            figures["available"] = max(NO_LIMIT, owned or 0)
        elif cost == 0 and available is None:
            cause = (
                tr("an owned machine with no price cannot be bought again")
                if owned
                else tr("a machine with a price of 0 is taken to be one unit")
            )
            self._report.note(table, cause, row, columns["price"])
        return figures | {"cost": cost}

    def _supplier(self, row: int, figures: Document) -> Document:
        """It is one unit, whatever the row counts."""
        table, column = self._table, self._columns.get("price")
        cost = (
            self._values.money(row, column)
            if column is not None and table.filled(row, column)
            else ZERO
        )
        if cost and table.header(column).per_piece:
            cause = tr("a supplier cannot charge by the piece; give its charge for an hour's work")
            self._numbers.refuse(table, row, column or 0, cause)
        elif cost:
            cause = tr("a supplier's price is taken to be paid once, if it gets any work")
            self._report.assume(table, cause, row, column)
        elif not figures.get("running_cost"):
            cause = tr("a supplier with no charge is taken to work for nothing")
            self._report.assume(table, cause, row)
        available = 0 if figures.get("available") == 0 else None
        owned = min(figures.get("owned") or 0, 1) if cost else 0
        return {"cost": cost, "outside": True, "available": available, "owned": owned}

    def _owned(self, row: int, count: int | None) -> Document:
        column = self._columns.get("owned", self._columns.get("available"))
        if count is None and column is not None:
            self._report.assume(self._table, tr("a blank is read as one machine"), row, column)
        # Left to its default, `available` would offer a unit for nothing where none is owned.
        available = 0 if count == 0 else None
        return {"cost": ZERO, "owned": 1 if count is None else count, "available": available}

    def _cells(self, row: int, without: str = "") -> Document:
        """An `available` that sets no limit is left out."""
        table, figures = self._table, dict[str, object]()
        for role, field in self._fields.items():
            column = self._columns[role]
            if role == without or (role == "available" and self._sets_no_limit(row, column)):
                continue
            if role == "speed" and table.filled(row, column):
                figures[field.key] = self._speed(row, column)
            elif table.filled(row, column):
                figures[field.key] = self._values.read(field, row, column)
            elif field.kind not in ("text", "flag", "moment") and "price" in self._columns:
                usual = number(field.default or 0)
                cause = tr('a blank "{role}" is read as {value}', role=role_name(role), value=usual)
                self._report.note(table, cause, row, column)
        return figures

    def _sets_no_limit(self, row: int, column: int) -> bool:
        table = self._table
        if not table.has_offers:
            return False
        text = table.text(row, column)
        in_words = text == "∞" or words(text).replace(" ", "") in keys_in(_UNLIMITED)
        if table.filled(row, column) and not in_words and not tick(text):
            return False
        cause = tr("no limit on units is given, so any number may be bought")
        self._report.note(table, cause, row, column)
        return True

    def _speed(self, row: int, column: int) -> Decimal | None:
        table = self._table
        text = table.text(row, column)
        bare = text.strip("%x× ")
        value = self._numbers.positive(table, row, column, bare if bare != text else None)
        if value is None or "%" not in text + table.header(column).text:
            return value
        if "%" not in text and value < 10:
            cause = tr("this could be a percentage or a factor; leave the % out of the header")
            return self._numbers.refuse(table, row, column, cause)
        return plain(value / 100)
