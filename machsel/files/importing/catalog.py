"""A price list: a row per machine model."""

import re
from decimal import Decimal
from fractions import Fraction

from machsel.files import exact_json
from machsel.files.import_options import ImportOptions, role_name
from machsel.files.importing.names import currency_in, name_key, unit_of, words
from machsel.files.importing.numbers import Numbers, scaled_curve
from machsel.files.importing.rows import Spellings, data_rows, named_once
from machsel.files.importing.table import Table
from machsel.files.importing.times import SECONDS
from machsel.model.exact import ZERO, plain
from machsel.model.faults import InputError
from machsel.model.problem import TimeUnit
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr, unit_name

_YES = dict.fromkeys(("yes", "tru", "tak", "prawda", "ja", "wahr", "x"), Decimal(1))
_FLAGS = _YES | dict.fromkeys(("no", "false", "nie", "falsz", "nein", "falsch"), ZERO)
_THOUSANDS = re.compile(r"\b(?:k|t|[kt](?:eur|usd|pln|chf)|tys|tsd|thousands?|tausend|1? ?000s?)\b")
_MILLIONS = re.compile(r"\b(?:mln|mio|millions?)\b")


class CatalogReader:
    """`unit` is that of the running costs: the routings', or else the first that is stated."""

    def __init__(self, table: Table, numbers: Numbers, unit: TimeUnit | None) -> None:
        self._table, self._numbers, self._report = table, numbers, numbers.report
        self._columns = table.columns
        self._stations = Spellings(self._report)
        self._unstated: TimeUnit | None = None
        self.unit, self.currency = unit, ""

    def read(self, options: ImportOptions) -> list[Document]:
        table, columns, report = self._table, self._columns, self._report
        self._unstated = options.time_unit
        for role in ("price", "running_cost"):
            self._currency(table.header_row, columns.get(role))
        if remark := table.header(columns.get("speed")).remark.strip("%x× "):
            cause = tr("a speed must be a factor such as 1.5, not in {unit}", unit=quote(remark))
            if "speed" not in options.columns and not re.search("fa[ck]tor|rel|=", remark.lower()):
                report.error(table.fault(cause, table.header_row, columns["speed"]))
        for role, value in (("speed", 1), ("available", 1), ("owned", 0)):
            if role not in columns:
                cause = tr(
                    'there is no column "{role}", so it is {value} for every model',
                    role=role_name(role),
                    value=value,
                )
                report.note(table, cause)
        rows = data_rows(table, columns["station"], report, options)
        fills_down = named_once(table, rows, columns["station"])
        machines, first_rows, station = [], dict[str, int](), ""
        for row in rows:
            if name := report.name(table, row, columns["station"]):
                station = self._stations.of(name, table, row, columns["station"])
            elif station and fills_down:
                cause = tr("a row with no station belongs to the station above it")
                report.note(table, cause, row, columns["station"])
            else:
                self._numbers.refuse(table, row, columns["station"], tr("the cell is blank"))
            if name and len(table.texts(row)) == 1:
                report.skip(table, row, tr("a heading"))
                continue
            name = report.name(table, row, columns["machine"])
            if not name:
                self._numbers.refuse(table, row, columns["machine"], tr("the cell is blank"))
            elif (first := first_rows.setdefault(name_key(name), row)) != row:
                cause = tr("row {row} has a machine of this name already", row=first + 1)
                self._numbers.refuse(table, row, columns["machine"], cause)
            machines.append({"name": name, "station": station, **self._figures(row)})
        return machines

    def _figures(self, row: int) -> Document:
        table, columns = self._table, self._columns
        self._currency(row, columns.get("currency"))
        available, owned = self._count(row, "available"), self._count(row, "owned")
        if available is not None and (owned or 0) > available:
            cause = tr("more are owned than are available, which includes the owned units")
            self._numbers.refuse(table, row, columns["owned"], cause)
        cost: Decimal | None
        if table.cell(row, columns["price"]) is None and owned and available in (None, owned):
            cause = tr("an owned machine with no price cannot be bought again")
            self._report.note(table, cause, row, columns["price"])
            cost = ZERO
        else:
            cost = self._money(row, columns["price"])
        figures = {
            "cost": cost,
            "speed": self._speed(row),
            "available": available,
            "owned": owned or None,
            "running_cost": self._running_cost(row),
            "enabled": False if self._count(row, "enabled") == 0 else None,
        }
        return {key: value for key, value in figures.items() if value is not None}

    def _filled(self, row: int, role: str) -> int | None:
        """The role's column, if this row has something in it."""
        table, column = self._table, self._columns.get(role)
        if table.cell(row, column) is not None and table.text(row, column) not in ("-", "–"):
            return column
        if column is not None and role != "enabled":
            usual = 1 if role in ("speed", "available") else 0
            cause = tr('a blank "{role}" is read as {value}', role=role_name(role), value=usual)
            self._report.note(table, cause, row, column)
        return None

    def _count(self, row: int, role: str) -> int | None:
        table, column = self._table, self._filled(row, role)
        if column is None:
            return None
        value = _FLAGS.get(words(table.text(row, column)))
        if value is None:
            value = self._numbers.read(table, row, column)
        elif role != "enabled":
            self._report.note(table, tr("yes is read as one unit, and no as none"), row, column)
        if value is not None and value != int(value):
            value = self._numbers.refuse(table, row, column, tr("must be a whole number"))
        return None if value is None else int(value)

    def _speed(self, row: int) -> Decimal | None:
        table, column = self._table, self._filled(row, "speed")
        if column is None:
            return None
        text = table.text(row, column)
        bare = text.strip("%x× ")
        value = self._numbers.positive(table, row, column, bare if bare != text else None)
        if value is None or "%" not in text + table.header(column).text:
            return value
        if "%" not in text and value < 10:
            cause = tr("could be a percentage or a factor; leave the % out of the header")
            return self._numbers.refuse(table, row, column, cause)
        return plain(value / 100)

    def _money(self, row: int, column: int, text: str | None = None) -> Decimal | None:
        table = self._table
        self._currency(row, column)
        value = self._numbers.read(table, row, column, text)
        header = words(table.header(column).text)
        factor = 10**6 if _MILLIONS.search(header) else 1000 if _THOUSANDS.search(header) else 1
        if value is None or factor == 1:
            return value
        cause = tr("amounts are multiplied by {factor}, as the header says", factor=factor)
        self._report.note(table, cause, row, column)
        return plain(value * factor)

    def _currency(self, row: int, column: int | None) -> None:
        text = self._table.text(row, column) if row >= 0 else ""
        is_label = column == self._columns.get("currency")
        found = currency_in(text) or (text if is_label else "")
        if not found or column is None or {found, self.currency} == {"$", "USD"}:
            return
        self.currency = self.currency or found
        if found != self.currency:
            cause = tr(
                "{found} differs from {usual} elsewhere, and money is not converted",
                found=found,
                usual=self.currency,
            )
            self._numbers.refuse(self._table, row, column, cause)

    def _running_cost(self, row: int) -> object:
        table, column = self._table, self._filled(row, "running_cost")
        if column is None:
            return None
        value: object
        amount, slash, per = table.text(row, column).partition("/")
        in_cell = unit_of(per) if slash else None
        if amount.startswith("{"):
            value = self._curve(row, column)
        else:
            value = self._money(row, column, amount.strip() if in_cell else None)
        if not value:
            return None
        header = table.header(column)
        unit = in_cell or header.unit or (None if header.remark else self._unstated)
        self.unit = self.unit or unit
        if unit is None or self.unit is None:
            cause = tr("the running cost has no time unit; write one in the header, as in [EUR/h]")
        elif unit == self.unit:
            return value
        elif "day" in (unit, self.unit):
            cause = tr("a working day has no fixed length, so days cannot be converted")
        else:
            cause = tr(
                "running costs are converted to a cost per {unit}", unit=unit_name(self.unit)
            )
            self._report.note(table, cause)
            return scaled_curve(value, Fraction(SECONDS[unit], SECONDS[self.unit]))
        return self._numbers.refuse(table, row, column, cause)

    def _curve(self, row: int, column: int) -> object:
        """A cost curve, written as in the project file."""
        try:
            return exact_json.parse(self._table.text(row, column))[0]
        except InputError:
            return self._numbers.refuse(self._table, row, column, tr("this is not a cost curve"))
