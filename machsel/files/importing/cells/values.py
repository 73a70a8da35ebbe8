"""Reads a cell as the kind of value that its field holds."""

from decimal import Decimal
from fractions import Fraction

from machsel.editing.time_unit import scaled
from machsel.files import exact_json
from machsel.files.export.kinds import split
from machsel.files.grids import Cell, Labelled
from machsel.files.importing.cells.dates import Dates
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.times import Times
from machsel.files.importing.report import listed
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.headers import unit_of
from machsel.files.importing.words.names import currency_in, money_factor, name_key, tick
from machsel.model.calendar import SECONDS
from machsel.model.description import JOB, MACHINE
from machsel.model.exact import ZERO, plain
from machsel.model.faults import InputError
from machsel.model.field import Field, Record
from machsel.model.problem import TimeUnit
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr, unit_name


class Values:
    """`unit` and `currency` are the project's: those given, or else the first that are stated.

    `times` reads the table's times, if it has any. `unstated` is the unit of rates that give none.
    """

    def __init__(
        self,
        table: Table,
        numbers: Numbers,
        times: Times | None,
        unit: TimeUnit | None,
        unstated: TimeUnit | None,
        currency: str = "",
    ) -> None:
        self._table, self._numbers, self._report = table, numbers, numbers.report
        self._times, self._unstated = times, unstated
        self._dates = Dates(table, self._report)
        self.unit, self.currency = unit, currency
        for role, field in table.fields.items():
            if field.kind in ("money", "rate", "curve"):
                self.take_currency(table.header_row, table.columns[role])

    def read(self, field: Field, row: int, column: int) -> object:
        """None after an error, and for a date that stands for none."""
        table, numbers = self._table, self._numbers
        match field.kind:
            case "text" if field.shape == "list":
                return split(self._report.name(table, row, column))
            case "text":
                return self._report.name(table, row, column)
            case "flag" | "whole":
                return self._count(field, row, column)
            case "money":
                return self.money(row, column)
            case "rate" | "curve":
                return self._rate(field, row, column)
            case "moment" if field.closing and self._dates.is_left_open(row, column):
                return None
            case "moment" if self._dates.is_meant(row, column):
                return self._dates.read(row, column, field.closing)
            case "time" | "moment" if self._times:
                return self._times.read(row, column)
        return (numbers.positive if field.positive else numbers.read)(table, row, column)

    def _count(self, field: Field, row: int, column: int) -> int | None:
        table = self._table
        value: Decimal | bool | None = tick(table.text(row, column))
        if value is None:
            value = self._numbers.read(table, row, column)
        elif field.kind != "flag":
            self._report.note(table, tr("yes is read as one unit, and no as none"), row, column)
        if value is not None and value != int(value):
            value = self._numbers.refuse(table, row, column, tr("the cell must be a whole number"))
        if value is None:
            return None
        return bool(value) if field.kind == "flag" else int(value)

    def money(self, row: int, column: int, text: str | None = None) -> Decimal | None:
        table = self._table
        self.take_currency(row, column)
        value = self._numbers.read(table, row, column, text)
        factor = money_factor(table.header(column).text)
        if factor == 1 and money_factor(label := _label(table.cell(row, column))) > 1:
            cause = tr("the format shows {text}, but amounts are read as stored", text=quote(label))
            self._report.assume(table, cause, row, column)
        if value is None or factor == 1:
            return value
        cause = tr("amounts are multiplied by {factor}, as the header says", factor=factor)
        self._report.note(table, cause, row, column)
        return plain(value * factor)

    def currency_at(self, row: int, column: int | None) -> str:
        """What a cell or its format says, or nothing."""
        table = self._table
        if column is None or row < 0:
            return ""
        text = table.header(column).text if row == table.header_row else table.text(row, column)
        found = currency_in(f"{text} {_label(table.cell(row, column))}")
        return found or (text if column == table.columns.get("currency") else "")

    def take_currency(self, row: int, column: int | None) -> None:
        found = self.currency_at(row, column)
        self.currency = self.currency or found
        if column is None or not found or same_currency(found, self.currency):
            return
        # A format's sign is often only the spreadsheet's own, so the header's word counts more.
        headed = self.currency_at(self._table.header_row, column) == self.currency
        by_format = headed and isinstance(self._table.cell(row, column), Labelled)
        if self.settle_currency([self.currency, found], row, column, assumed=by_format):
            self.refuse_currency(found, row, column)

    def refuse_currency(self, found: str, row: int, column: int) -> None:
        cause = tr(
            "{found} differs from {usual} elsewhere, and money is not converted",
            found=found,
            usual=self.currency,
        )
        self._numbers.refuse(self._table, row, column, cause)

    def settle_currency(
        self, found: list[str], row: int, column: int, by_row: bool = False, assumed: bool = False
    ) -> bool:
        """Asks which is the project's. True if the rows in the others are to be left out."""
        text = tr("there are amounts in {names}, and money is not converted", names=listed(found))
        ways = {
            _key("only", each): (each, tr("read only the offers in {currency}", currency=each))
            for each in (found if by_row else ())
        } | {
            _key("all", each): (each, tr("every amount is really in {currency}", currency=each))
            for each in found
        }
        readings = [Reading(key, label) for key, (_, label) in ways.items()]
        usual = readings[0].key if assumed else None
        answer = self._report.ask("currency", self._table, text, readings, usual, row, column)
        if answer in ways:
            self.currency = ways[answer][0]
        return answer.startswith("only")

    def _rate(self, field: Field, row: int, column: int) -> object:
        table = self._table
        value: object
        amount, slash, per = table.text(row, column).partition("/")
        in_cell = unit_of(per if slash else _label(table.cell(row, column)).partition("/")[2])
        if amount.startswith("{"):
            value = self._curve(row, column)
        else:
            value = self.money(row, column, amount.strip() if in_cell and slash else None)
        if not value:
            return value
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
            factor = Fraction(SECONDS[unit], SECONDS[self.unit])
            return scaled(Record(MACHINE.made, field), {field.key: value}, factor)[field.key]
        return self._numbers.refuse(table, row, column, cause)

    def _curve(self, row: int, column: int) -> object:
        """A cost curve, written as in the project file."""
        try:
            return exact_json.parse(self._table.text(row, column))[0]
        except InputError:
            return self._numbers.refuse(self._table, row, column, tr("this is not a cost curve"))


def same_currency(one: str, other: str) -> bool:
    return one == other or {one, other} == {"$", "USD"}


def _label(cell: Cell) -> str:
    return cell.label if isinstance(cell, Labelled) else ""


def _key(way: str, currency: str) -> str:
    """A shell would take the $ for its own."""
    return f"{way}-{name_key(currency).replace('$', 'dollars')}"


def stated(record: Record, values: Document) -> Document:
    """In the record's order, and without the zeros and ticks that say nothing."""

    def says_something(field: Field, value: object) -> bool:
        if field.kind == "flag":
            return value not in (None, field.default)
        # A late fee of 0 does say something: that the due date need not be kept.
        is_cost = field.kind in ("rate", "curve") and field is not JOB["late_penalty"]
        nothing = ZERO if is_cost else field.default
        return value is not None and bool(value or value != nothing)

    return {f.key: values[f.key] for f in record if says_something(f, values.get(f.key))}
