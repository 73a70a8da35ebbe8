"""Reads cells as dates, with the order of day and month that their sheet proves."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from machsel.files.grids import Cell, cell_text
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import DASHES, Table
from machsel.files.importing.words.dates import WEEK, Order, Written, written_date
from machsel.files.importing.words.names import looks_numeric, tidy, words
from machsel.model.calendar_text import LAST_YEAR, iso
from machsel.model.validation.places import quote
from machsel.text import tr

_DAY = timedelta(days=1)
# A spreadsheet counts days from here. Only numbers of the years 2015 to 2059 are taken for dates.
_DAY_ZERO = datetime(1899, 12, 30)
_SERIALS = range(42_005, 58_441)
_SERIAL = re.compile(r"[0-9]{5}(?:[.,][0-9]+)?")
_NO_YEAR = re.compile(r"0[1-9]\.[01][0-9]")
_NAMES_WEEKS = re.compile(rf"\b{WEEK}\b|woche\b")
# Where there is no date, an ERP system writes zeros, or the first or last day that it knows.
_FIRST_REAL_YEAR = 1971


def holds_dates(table: Table, column: int) -> bool:
    """Whether the column has dates, and no working times among them."""
    return _Column(table, column).only_dates


class _Column:
    """`written` has each different cell that is a date."""

    def __init__(self, table: Table, column: int) -> None:
        rows = table.sheet.rows[table.header_row + 1 + table.has_units_row : table.end]
        cells = {row[column]: None for row in rows if column < len(row)}
        texts = {
            cell: text for cell in cells if (text := tidy(cell_text(cell))) not in ("", *DASHES)
        }
        header = table.header(column)
        self.of_weeks = bool(_NAMES_WEEKS.search(words(header.text)))
        self.written: dict[Cell, Written] = {}
        for cell, text in texts.items():
            in_week = written_date(f"week {text}") if self.of_weeks else None
            if (found := written_date(text) or in_week) and not (header.unit and text.isdigit()):
                self.written[cell] = found
        numbers = {c: t for c, t in texts.items() if c not in self.written and looks_numeric(t)}
        self.serials = {c: found for c, text in numbers.items() if (found := _serial(text))}
        if header.unit or not (self.written or len(self.serials) == len(numbers)):
            self.serials = {}
        self.written |= self.serials
        self.only_dates = self.of_weeks or (
            bool(self.written) and len(self.serials) == len(numbers)
        )
        self.is_full = len(self.written) > 0.8 * len(texts)
        self.has_clocks = any(each.clock for each in self.written.values())
        self.may_be_swapped = _half_converted(self.written)


def _serial(text: str) -> Written | None:
    if not _SERIAL.fullmatch(text) or int(text[:5]) not in _SERIALS:
        return None
    minutes = round(Decimal(text.replace(",", ".")) * 24 * 60)
    return written_date(cell_text(_DAY_ZERO + timedelta(minutes=minutes)))


def _half_converted(written: dict[Cell, Written]) -> bool:
    """A spreadsheet that expects the other order swaps what it can, and leaves the rest text."""
    made = [cell for cell in written if isinstance(cell, datetime)]
    left = [each for cell, each in written.items() if isinstance(cell, str)]
    return (
        bool(left)
        and all("mdy" in each.days and not (each.day("dmy") and each.day("mdy")) for each in left)
        and all(cell.day <= 12 for cell in made)
        and any(cell.day != cell.month for cell in made)
    )


class Dates:
    """A cell that cannot be read is reported as an error, and gives None."""

    def __init__(self, table: Table, report: Report) -> None:
        self._table, self._report = table, report
        self._columns: dict[int, _Column] = {}
        self._orders: dict[int, Order] = {}
        self._known: dict[tuple[int, Cell], str] = {}

    def is_meant(self, row: int, column: int) -> bool:
        """Whether the cell should hold a date, rather than a working time."""
        found, cell = self._column(column), self._table.cell(row, column)
        if found.only_dates or cell in found.written:
            return True
        if found.written:
            cause = tr("a number among dates is read as a working time from the start")
            self._report.assume(self._table, cause, row, column)
        return isinstance(cell, str) and bool(_NO_YEAR.fullmatch(cell))

    def is_left_open(self, row: int, column: int) -> bool:
        """Whether words such as "tbd", or a week with no year, are taken for no due date."""
        table, found = self._table, self._column(column)
        cell, text = table.cell(row, column), table.text(row, column)
        if not isinstance(cell, str) or cell in found.written:
            return False
        if not (found.only_dates or text[:1].isalpha() or text.startswith("?")):
            return False
        cause = tr("some due dates, such as {text}, name no day", text=quote(text))
        readings = [
            Reading("none", tr("those rows have no due date")),
            Reading("faults", tr("list them as errors, to be fixed")),
        ]
        return self._report.ask("undated", table, cause, readings, "none", row, column) == "none"

    def read(self, row: int, column: int, closing: bool) -> str | None:
        """As a project file holds it. Of a week, a `closing` date is the end."""
        key = (column, self._table.cell(row, column))
        if key not in self._known and (when := self._read(row, column, closing)):
            self._known[key] = iso(when)
        return self._known.get(key)

    def _read(self, row: int, column: int, closing: bool) -> date | None:
        table, report, found = self._table, self._report, self._column(column)
        cell, text = table.cell(row, column), quote(table.text(row, column))
        if (written := found.written.get(cell)) is None:
            cause = tr(
                "{text} is not a date such as 2027-03-19, or a week with its year", text=text
            )
            report.error(table.fault(cause, row, column))
            return None
        if not any(_FIRST_REAL_YEAR <= year <= LAST_YEAR for year, _, _ in written.days.values()):
            report.assume(table, tr("{text} is read as no date", text=text), row, column)
            return None
        day = written.day(None if None in written.days else self._order(column))
        if day is None or (written.clock or _DAY) > _DAY:
            cause = tr("there is no such time of day") if day else tr("there is no such day")
            if not day and (written.day("dmy") or written.day("mdy")):
                cause = tr("the other dates have day and month the other way round")
            report.error(table.fault(f"{text}: {cause}", row, column))
            return None
        if isinstance(cell, datetime) and found.may_be_swapped and self._swaps(row, column):
            day = date(day.year, day.day, day.month)
        if cell in found.serials:
            cause = tr("numbers such as 46451 are read as a spreadsheet's dates")
            report.note(table, cause, row, column)
        if written.has_zone:
            report.assume(table, tr("the time zone is left out"), row, column)
        if written.is_week:
            cause = tr("a release in a week is on its Monday, and a due date on its Sunday")
            report.note(table, cause, row, column)
            return day + 6 * _DAY if closing else day
        # An export that gives every date the time 00:00 means whole days.
        if written.clock is None or not found.has_clocks:
            return day
        return datetime.combine(day, time()) + written.clock

    def _column(self, column: int) -> _Column:
        if column not in self._columns:
            self._columns[column] = _Column(self._table, column)
        return self._columns[column]

    def _order(self, column: int) -> Order:
        if column not in self._orders:
            own = [each for each in self._column(column).written.values() if None not in each.days]
            orders = _possible(own)
            if orders == ["dmy", "mdy"]:
                orders = self._proven_elsewhere() or orders
            if _may_begin_with_year(own, orders[0]):
                orders.append("ymd")
            self._orders[column] = self._ask(column, orders)
        return self._orders[column]

    def _proven_elsewhere(self) -> list[Order]:
        """By the sheet's other dates, read or not. A part number may look like 13-05-22."""
        table, dates = self._table, list[Written]()
        for column in range(table.sheet.width):
            first = next(table.values(column), "")
            if written_date(first) and re.search("/|20[0-9][0-9]", first):
                found = self._column(column)
                dates += found.written.values() if found.is_full else ()
        return _fitting(each for each in dates if "mdy" in each.days)

    def _ask(self, column: int, orders: list[Order]) -> Order:
        table, written = self._table, self._column(column).written
        for row in table.body() if len(orders) > 1 else ():
            each = written.get(table.cell(row, column))
            days = {order: day for order in orders if each and (day := each.day(order))}
            if len(set(days.values())) > 1:
                text = tr(
                    "the file does not settle which day {text} is",
                    text=quote(table.text(row, column)),
                )
                readings = [_reading(order, day) for order, day in days.items()]
                answer = self._report.ask("date-order", table, text, readings, None, row, column)
                return next((order for order in orders if order == answer), orders[0])
        return orders[0]

    def _swaps(self, row: int, column: int) -> bool:
        text = tr(
            "only the dates that could be read two ways are stored as dates, so the spreadsheet "
            "may have swapped their days and months"
        )
        readings = [
            Reading("keep", tr("they are right as stored")),
            Reading("swap", tr("swap them back")),
        ]
        answer = self._report.ask("swapped-dates", self._table, text, readings, None, row, column)
        return answer == "swap"


def _reading(order: Order, day: date) -> Reading:
    labels = {
        "dmy": tr("the day first, so {date}", date=iso(day)),
        "mdy": tr("the month first, so {date}", date=iso(day)),
        "ymd": tr("the year first, so {date}", date=iso(day)),
    }
    return Reading(order, labels[order])


def _fitting(dates: Iterable[Written]) -> list[Order]:
    """The orders under which all are real days. One that is none either way proves nothing."""
    orders: list[Order] = ["dmy", "mdy"]
    real = [each for each in dates if any(map(each.day, orders))]
    return [order for order in orders if all(each.day(order) for each in real)]


def _possible(dates: list[Written]) -> list[Order]:
    """Where dates contradict each other the majority counts, and the rest become errors."""
    both: list[Order] = ["dmy", "mdy"]
    return _fitting(dates) or [max(both, key=lambda o: sum(bool(each.day(o)) for each in dates))]


def _may_begin_with_year(dates: list[Written], usual: Order) -> bool:
    """As 27-03-05 may. An order book's dates lie close together, and are not long past."""
    theirs = [day for each in dates if (day := each.day("ymd"))]
    ours = [day for each in dates if (day := each.day(usual))]
    if len(theirs) < len(dates) or not ours:
        return False
    saved = (max(ours) - min(ours)) - (max(theirs) - min(theirs))
    return saved > timedelta() or (not saved and min(theirs).year > min(ours).year + 4)
