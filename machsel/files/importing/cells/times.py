"""Reads cells as times, in the unit that headers, cells or the user state."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from fractions import Fraction

from machsel.editing import typed
from machsel.files.importing.cells.merged import MergedTimes
from machsel.files.importing.cells.numbers import Numbers, from_fraction
from machsel.files.importing.cells.time_units import SHORT_CLOCK, WORD, TimeUnits, labelled
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.files.importing.words.headers import unit_of
from machsel.files.importing.words.measures import Measure
from machsel.model.calendar import SECONDS
from machsel.model.exact import ZERO
from machsel.model.problem import TimeUnit
from machsel.model.validation.places import quote
from machsel.text import tr, unit_name

_BARE = re.compile(r"[-+−]?[0-9.,'’\s]+(?:[eE][-+]?[0-9]+)?\s*")
_HOURS_A_DAY = ("8", "16", "24")

# A fraction only where no decimal is exact.
Exact = Decimal | Fraction


class Times:
    """`stated` is the unit of the result, or None if nothing gives one and `unit` is assumed."""

    def __init__(
        self,
        table: Table,
        columns: Sequence[int],
        chosen: TimeUnit | None,
        numbers: Numbers,
        unit_matters: bool = False,
    ) -> None:
        """`columns` hold times, the main one first."""
        self._table, self._numbers, self._report = table, numbers, numbers.report
        self._known: dict[tuple[int, object, Measure], Exact] = {}
        self._merged = MergedTimes(table, columns, self._report)
        self.units = TimeUnits(table, columns, chosen, self._report, unit_matters)
        self.stated, self.unit = self.units.stated, self.units.unit

    def read(self, row: int, column: int) -> Decimal | None:
        """A time that is spent once, whatever the quantity. None after an error."""
        measure = self.units.measure(row, column)
        if measure and measure.basis == "rate":
            cause = tr("only a run time can be a rate")
            return self._numbers.refuse(self._table, row, column, cause)
        value = self.exact(row, column, measure) if measure else None
        if value and measure and measure.basis == "piece":
            cause = tr("only a run time can be per piece, so this one is counted once")
            self._report.assume(self._table, cause, row, column)
        return from_fraction(value) if isinstance(value, Fraction) else value

    def exact(self, row: int, column: int, measure: Measure) -> Exact | None:
        if self._merged.counted_above(row, column):
            return ZERO
        key = (column, self._table.cell(row, column), measure)
        value = self._known.get(key)
        if value is None and (value := self._parse(row, column, measure)) is not None:
            self._known[key] = value
        return value

    def number(self, row: int, column: int) -> Decimal | None:
        """The cell's number, without its label."""
        return self._numbers.read(self._table, row, column, labelled(self._table, row, column)[0])

    def converted(self, row: int, column: int, value: Decimal, unit: TimeUnit) -> Exact:
        """In the result's unit."""
        if not value or unit == self.unit:
            return value
        if self.units.of_column(column) not in (None, self.unit):
            cause = tr("times are converted to {unit}", unit=unit_name(self.unit))
            self._report.note(self._table, cause)
        own, wanted = (SECONDS.get(each) or self._day(row, column) for each in (unit, self.unit))
        exact = Fraction(value) * own / wanted
        return short if (short := from_fraction(exact)) == exact else exact

    def _day(self, row: int, column: int) -> int:
        """In seconds. Paint dries around the clock, so each kind of time is asked about."""
        role = self._table.role_at(column) or "time"
        hours = self._report.ask(
            f"day:{role}",
            self._table,
            tr("a working day has no fixed length; how long is a day here?"),
            [Reading(n, tr("{n} hours", n=n)) for n in _HOURS_A_DAY],
            assumed=_HOURS_A_DAY[0] if role in ("wait", "move") else None,
            row=row,
            column=column,
        )
        return int(hours) * SECONDS["h"]

    def _parse(self, row: int, column: int, measure: Measure) -> Exact | None:
        table, numbers, unit = self._table, self._numbers, measure.unit
        cell, text = table.cell(row, column), table.text(row, column)
        if isinstance(cell, timedelta):
            self._report.note(table, tr("time cells are read as hours, minutes and seconds"))
            seconds = Decimal(round(cell / timedelta(milliseconds=1))).scaleb(-3)
            value = numbers.checked(table, row, column, seconds)
            return value and self.converted(row, column, value, "s")
        if isinstance(cell, datetime):
            cause = tr("{text} is a date, not a time", text=text)
            return numbers.refuse(table, row, column, cause)
        if isinstance(cell, str) and not (_BARE.fullmatch(text) or labelled(table, row, column)[0]):
            return self._spelt(row, column, unit or self.unit)
        value = self.number(row, column)
        if value and unit is None and self.stated:
            cause = tr("this time has no unit, though others have; choose one")
            self._report.error(table.fault(cause, row, column, "--time-unit"))
            return None
        if value and measure.clock:
            return self._clock(row, column, value * measure.clock, unit == "h")
        return value and self.converted(row, column, value, unit or self.unit)

    def _clock(self, row: int, column: int, value: Decimal, in_hours: bool) -> Exact | None:
        """`value` is 130 for 1.30 under `hh.mm` or `mm.ss`."""
        whole, sixtieths = divmod(value, 100)
        if sixtieths >= 60 or sixtieths != int(sixtieths):
            text = quote(self._table.text(row, column))
            cause = tr("{text} does not fit the header: the decimals must be 00 to 59", text=text)
            return self._numbers.refuse(self._table, row, column, cause)
        self._note_clock("1.30", in_hours)
        return self.converted(row, column, whole * 60 + sixtieths, "min" if in_hours else "s")

    def _note_clock(self, example: str, in_hours: bool) -> None:
        if in_hours:
            cause = tr("times such as {example} are read as hours and minutes", example=example)
        else:
            cause = tr("times such as {example} are read as minutes and seconds", example=example)
        self._report.note(self._table, cause)

    def _spelt(self, row: int, column: int, unit: TimeUnit) -> Exact | None:
        """`1:30`, `90 min` or `1 godz. 30 min`."""
        table, numbers = self._table, self._numbers
        typed_text = table.text(row, column)
        text = numbers.settled(table, row, column, typed_text)
        if text is None:
            return None
        text = WORD.sub(lambda word: unit_of(word[0]) or word[0], text)
        if clock := re.fullmatch(r"([0-9]+:[0-9]+) ?(h|min)", text):
            text, unit = clock[1], "h" if clock[2] == "h" else "min"
        if SHORT_CLOCK.fullmatch(text):
            in_hours = unit in ("h", "day")
            text = f"{text}:00" if in_hours else f"{text.replace(':', 'min')}s"
            self._note_clock("1:30", in_hours)
        unit = "day" if "day" in text else "s"
        value = typed.parse_time(text, unit)
        if value is None:
            cause = tr("{text} is not a time such as 1.5, 1:30 or 90 min", text=quote(typed_text))
            return numbers.refuse(table, row, column, cause)
        value = numbers.checked(table, row, column, value)
        return value and self.converted(row, column, value, unit)
