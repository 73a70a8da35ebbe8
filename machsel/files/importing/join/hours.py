"""Turns the machines' shifts, deliveries and lead times into the terms of the shop's calendar."""

from collections.abc import Sequence
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from math import ceil

from machsel.editing.calendar_edits import USUAL_SHIFTS, calendar_of
from machsel.files.importing.cells.numbers import from_fraction
from machsel.files.importing.meanings.machines.capacity import Lapse, Pattern
from machsel.files.importing.report import Report
from machsel.files.importing.result import Reading
from machsel.files.importing.table import Table
from machsel.model.calendar import DAY, SECONDS, Shift
from machsel.model.calendar_text import iso, shift_from_text, shift_row
from machsel.model.description import time_unit
from machsel.model.validation import Document
from machsel.text import number, time_span, tr

_WEEKS = {
    "week": Fraction(1),
    "month": Fraction(13, 3),
    "quarter": Fraction(13),
    "year": Fraction(52),
}
# Far enough for any delivery, and within the years that a date may have.
_MOST_DAYS = 36_500


def needing_calendar(machine: Document) -> list[str]:
    """The keys that mean nothing without one."""
    keys = [key for key in ("shifts", "shift_options") if machine.get(key)]
    return keys + ["delivery"] * isinstance(machine.get("delivery"), str)


def settle_hours(document: Document, tables: Sequence[Table], report: Report) -> None:
    """`tables` are those of the machines."""
    hours = _Hours(document, tables, report)
    for machine in document["machines"]:
        for key in () if hours.calendar else needing_calendar(machine):
            del machine[key]
        for key, value in list(machine.items()):
            if key == "shift_options":
                machine[key] = {hours.name(each, True): cost for each, cost in value.items()}
            elif isinstance(value, Pattern):
                machine[key] = hours.name(value)
            elif isinstance(value, Lapse):
                machine[key] = hours.delivery(value) if key == "delivery" else hours.lead(value)
        if not machine.get("delivery"):
            machine.pop("delivery", None)


class _Hours:
    def __init__(self, document: Document, tables: Sequence[Table], report: Report) -> None:
        self._document, self._tables, self._report = document, tables, report
        self.calendar, self._unit = calendar_of(document), time_unit(document)
        shifts = self.calendar.shifts if self.calendar else USUAL_SHIFTS[:1]
        # The usual working day, and the week, in seconds.
        self._days = max((shift.days for shift in shifts), key=len)
        usual = [shift for shift in shifts if self._days[0] in shift.days]
        self._begins = min(shift.begins for shift in usual)
        self._day = min(DAY, sum(shift.ends - shift.begins for shift in usual))
        self._week = min(7 * DAY, sum(len(s.days) * (s.ends - s.begins) for s in shifts))

    def name(self, pattern: Pattern, is_option: bool = False) -> str:
        """The pattern joins the calendar. The shop's own hours are the pattern ""."""
        name, rows = pattern.name, list(map(shift_from_text, pattern.spans))
        if not rows:
            length = round(pattern.hours * 60) * 60
            if length == self._day and not is_option:
                return ""
            name = tr("{hours} h a day", hours=number(pattern.hours))
            rows = [shift_row(Shift(self._days, self._begins, self._begins + length))]
            cause = tr(
                "a machine's hours are taken to begin with the shop's, on the shop's usual days, "
                "and a shift to last 8 hours"
            )
            self._report.assume(self._table("shifts", "hours"), cause)
        self._document["calendar"].setdefault("patterns", {}).setdefault(name, rows)
        return name

    def delivery(self, lapse: Lapse) -> object:
        if self._is_plain(lapse):
            return self._working_time(lapse)
        table = self._table("delivery", "lead_time")
        readings = [
            Reading("start", tr("When work starts, so they arrive that much later")),
            Reading("ahead", tr("Early enough to be there when work starts")),
        ]
        text = tr("machines take time to be delivered; when are they ordered?")
        column = table.columns.get("delivery", table.columns.get("lead_time"))
        # The sheet does not say when they are ordered, and a purchase is weighed for years to come.
        when = self._report.ask("ordered", table, text, readings, "ahead", table.head, column)
        if when == "ahead":
            return None
        days = Fraction(1 if lapse.unit == "day" else Fraction(7, len(self._days)))
        days = Fraction(lapse.length) * (7 * _WEEKS[lapse.unit] if lapse.unit in _WEEKS else days)
        if self.calendar and days < _MOST_DAYS:
            return iso(self.calendar.start.date() + timedelta(ceil(days)))
        return self._in_unit(days / 7 * self._week)

    def lead(self, lapse: Lapse) -> Decimal:
        """A supplier's days are working days."""
        if self._is_plain(lapse):
            return self._working_time(lapse)
        length = self._week * _WEEKS[lapse.unit] if lapse.unit in _WEEKS else self._day
        return self._in_unit(Fraction(lapse.length) * length)

    def _is_plain(self, lapse: Lapse) -> bool:
        return lapse.unit in (*SECONDS, self._unit)

    def _working_time(self, lapse: Lapse) -> Decimal:
        if lapse.unit == self._unit:
            return lapse.length
        seconds = Fraction(lapse.length) * SECONDS[lapse.unit]
        return self._in_unit(seconds, is_assumed=self._unit not in SECONDS)

    def _in_unit(self, seconds: Fraction, is_assumed: bool = True) -> Decimal:
        if is_assumed:
            day, week = (from_fraction(Fraction(n, SECONDS["h"])) for n in (self._day, self._week))
            cause = tr(
                "a working day is taken to have {day}, and a week {week}",
                day=time_span(day, "h"),
                week=time_span(week, "h"),
            )
            self._report.assume(self._table("delivery", "lead_time"), cause)
        return from_fraction(seconds / SECONDS.get(self._unit, self._day))

    def _table(self, *roles: str) -> Table:
        return next((t for t in self._tables if t.columns.keys() & roles), self._tables[0])
