"""Reads a machine's efficiency, shifts, further stations, yearly costs and delivery."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from machsel.files.export.kinds import split, split_pairs
from machsel.files.importing.cells.dates import Dates
from machsel.files.importing.cells.numbers import Numbers
from machsel.files.importing.cells.time_units import labelled
from machsel.files.importing.cells.values import Values
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words import capacity as said
from machsel.files.importing.words.dates import written_date
from machsel.files.importing.words.headers import unit_of
from machsel.files.importing.words.names import key_of, words
from machsel.model.exact import ZERO, plain
from machsel.model.validation import Document
from machsel.model.validation.places import quote
from machsel.text import tr

_A_YEAR = {"year": 1, "quarter": 4, "month": 12, "week": 52}
_OF_OFFERS = ("lease", "yearly_cost", "resale", "lead_time", "delivery")
_SHIFT_HOURS = 8
_NUMBER = "[0-9]+(?:[.,][0-9]+)?"
# Of a range, such as "8-10 weeks", the end counts.
_LENGTH = re.compile(rf"(?:[^\W\d]+\.? |~ ?)?(?:{_NUMBER} ?[-–] ?)?({_NUMBER}) ?([^\W\d][\w. ]*)?")
_SPAN = r"[a-z]{3}(?:[-–, ]+[a-z]{3})* [0-9:.]+[-–][0-9:.]+"
_SPANS = rf"(?i:{_SPAN}(?:[,;] ?{_SPAN})*)"
_PER = re.compile(r" ?/| (?:per|a|pro|je|na|za) | (?=p\. ?[am]|mtl|mies|rocz|monat|monthly|yearly)")


class Pattern(NamedTuple):
    """Shifts such as `mon-fri 6-14`, or else `hours` on each of the shop's working days."""

    name: str = ""
    spans: tuple[str, ...] = ()
    hours: Decimal = ZERO


class Lapse(NamedTuple):
    """`unit` is a time unit or a period, whose length depends on the shop's calendar."""

    length: Decimal
    unit: str


class CapacityCells:
    """What cannot be understood, such as "on request", is left out as an assumption."""

    def __init__(self, table: Table, numbers: Numbers, values: Values) -> None:
        self._table, self._numbers, self._values = table, numbers, values
        self._columns, self._report = table.columns, numbers.report
        self._dates = Dates(table, self._report)

    def is_supplier(self, row: int) -> bool:
        table, column = self._table, self._columns.get("outside")
        if column is None or not table.filled(row, column):
            return table.lists_suppliers
        if key_of(table.header(column).text) in said.KIND_HEADERS:
            return bool(said.SUPPLIER.search(words(table.text(row, column))))
        return said.is_outside(self._report.name(table, row, column))

    def read(self, row: int, machine: Document) -> Document:
        """The further fields of `machine`. Patterns and lapses are left for the calendar."""
        price = machine.get("cost") or ZERO
        readers: dict[str, Callable[[int, int], object]] = {
            "efficiency": self._efficiency,
            "also": lambda row, at: self._also(row, at, machine.get("speed") or 1),
            "shifts": lambda row, at: self._pattern(row, at, self._table.text(row, at)),
            "hours": lambda row, at: self._pattern(row, at, self._table.text(row, at), each=1),
            "shift_options": self._options,
            "lease": lambda row, at: self._yearly(row, at, price),
            "yearly_cost": lambda row, at: self._yearly(row, at, price),
            "resale": lambda row, at: self._resale(row, at, price),
            "lead_time": self._lapse,
            "delivery": self._delivery,
        }
        if not self._table.has_offers and not machine.get("outside"):
            # The shop's own machines are here already, and what they cost is spent anyway.
            readers = {role: read for role, read in readers.items() if role not in _OF_OFFERS}
        found: Document = {
            role: value
            for role, read in readers.items()
            if role in self._columns and self._table.filled(row, self._columns[role])
            if (value := read(row, self._columns[role]))
        }
        if "hours" in found:
            found["shifts"] = found.pop("hours")
        if not machine.get("outside"):
            found.setdefault("delivery", found.pop("lead_time", None))
        elif isinstance(lapse := found.get("delivery"), Lapse) and lapse.unit in ("day", "week"):
            found.setdefault("lead_time", lapse)
            del found["delivery"]
        return found

    def _left_out(self, row: int, column: int) -> None:
        text = quote(self._report.name(self._table, row, column))
        cause = tr("{text} is not understood, and is left out", text=text)
        self._report.assume(self._table, cause, row, column)

    def _efficiency(self, row: int, column: int) -> Decimal | None:
        table, text = self._table, self._table.text(row, column)
        if not text[:1].isdigit() and not text.startswith((".", ",", "-")):
            self._left_out(row, column)
            return None
        value = self._numbers.read(table, row, column, text.strip("% ") if "%" in text else None)
        if value == 0:
            cause = tr("an efficiency of 0 is taken to mean that none is known")
            self._report.assume(table, cause, row, column)
        elif value and value <= 2 and "%" not in text:
            self._report.note(table, tr("an efficiency such as 0.8 is read as 80%"), row, column)
            return plain(value * 100)
        return value

    def _also(self, row: int, column: int, speed: object) -> Document:
        text = self._report.name(self._table, row, column)
        pairs = split_pairs(text) if re.search("[:;]", text) else [(n, "") for n in split(text)]
        return {
            name: self._numbers.positive(self._table, row, column, number) if number else speed
            for name, number in pairs
        }

    def _pattern(self, row: int, column: int, text: str, each: int = _SHIFT_HOURS) -> object:
        """A bare number counts `each` hours."""
        if match := re.fullmatch(rf"(.+) \(({_SPANS})\)|({_SPANS})", text):
            return Pattern(match[1] or text, tuple(re.findall(f"(?i){_SPAN}", match[2] or text)))
        if words(text) == "24 7":
            return Pattern(text, ("mon-sun 0-24",))
        if count := said.shift_count(text):
            text, each = count, _SHIFT_HOURS
        match = re.fullmatch(rf"({_NUMBER}) ?([^\W\d]*)\.?", text)
        if match and (not match[2] or unit_of(match[2]) == "h"):
            hours = Decimal(match[1].replace(",", ".")) * (1 if match[2] else each)
            if 1 <= hours <= 24:
                return Pattern(hours=plain(hours))
        self._left_out(row, column)
        return None

    def _options(self, row: int, column: int) -> dict[object, Decimal | None]:
        return {
            pattern: self._values.money(row, column, cost)
            for name, cost in split_pairs(self._table.text(row, column))
            if (pattern := self._pattern(row, column, name))
        }

    def _amount(self, row: int, column: int, price: Decimal) -> Decimal | None:
        """Money, or a percentage of the price."""
        table, text = self._table, self._table.text(row, column)
        if not re.search("[0-9]", text):
            self._left_out(row, column)
            return None
        amount = _PER.split(text)[0]
        bare = amount.strip("% ") if amount != text or "%" in text else None
        value = self._values.money(row, column, bare)
        # A spreadsheet stores 20% as 0.2.
        is_share = bool(value and value < 1 and "%" not in text and price > 100)
        if not value or not (is_share or "%" in text + table.header(column).text):
            return value
        cause = tr("percentages are taken to be of the machine's price")
        self._report.assume(table, cause, row, column)
        return plain(price * value / (1 if is_share else 100))

    def _resale(self, row: int, column: int, price: Decimal) -> Decimal | None:
        """An owned machine is not sold."""
        value = self._amount(row, column, price) if price else None
        if value and value > price:
            cause = tr("a resale must not be more than the price")
            return self._numbers.refuse(self._table, row, column, cause)
        return value

    def _yearly(self, row: int, column: int, price: Decimal) -> Decimal | None:
        if not (amount := self._amount(row, column, price)):
            return None
        labels = {"month": tr("Each month"), "year": tr("Each year")}
        period = self._period(row, column)
        if period not in _A_YEAR:
            period = self._ask("period", column, tr("how often is this paid?"), labels)
        return plain(amount * _A_YEAR.get(period, 0))

    def _delivery(self, row: int, column: int) -> object:
        table, text = self._table, self._table.text(row, column)
        has_unit = table.header(column).unit or said.period_in(table.header(column).text)
        if (written_date(text) and not (has_unit and text.isdigit())) or (
            not has_unit and re.fullmatch("[45][0-9]{4}", text)
        ):
            return self._dates.read(row, column, False)
        return self._lapse(row, column)

    def _lapse(self, row: int, column: int) -> Lapse | None:
        table, text = self._table, self._table.text(row, column)
        match = _LENGTH.fullmatch(text)
        named = (match[2] or labelled(table, row, column)[1]) if match else ""
        unit = said.period_in(named) or unit_of(named)
        if not match or (named and not unit) or re.match(r"(?i)[ck]?w(?:eek|k)?\b", text):
            if not said.AT_ONCE.search(words(text)):
                self._left_out(row, column)
            return None
        if not (count := self._numbers.read(table, row, column, match[1])):
            return None
        header = table.header(column)
        if not (unit := unit or said.period_in(header.text) or header.unit):
            labels = {"week": tr("Weeks"), "day": tr("Days"), "h": tr("Working hours")}
            cause = tr("the times have no unit; what are they in?")
            unit = self._ask("unit", column, cause, labels)
        if header.text.endswith(f"[{header.unit}]") and unit == header.unit:
            # As in our own lists, where a day may be the project's unit.
            self._values.unit = self._values.unit or header.unit
        return Lapse(count, unit) if unit and unit != "ignore" else None

    def _period(self, row: int, column: int) -> str:
        table = self._table
        in_cell = f"{table.text(row, column)} {labelled(table, row, column)[1]}"
        return said.period_in(in_cell) or said.period_in(table.header(column).text)

    def _ask(self, about: str, column: int, text: str, labels: dict[str, str]) -> str:
        """A command goes on without the column, unless the machines would then cost nothing."""
        table, role = self._table, self._table.role_at(column)
        is_needed = role == "lease" and "price" not in self._columns
        labels = labels if is_needed else labels | {"ignore": tr("Leave it out")}
        readings = [Reading(key, label) for key, label in labels.items()]
        assumed = None if is_needed else "ignore"
        return self._report.ask(
            f"{about}:{role}", table, text, readings, assumed, table.head, column
        )
