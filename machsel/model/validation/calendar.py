"""Validates the calendar, and the times that may be given as dates."""

from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal

from machsel.model import limits
from machsel.model.calendar import (
    BEYOND,
    DAY,
    SECONDS,
    Shift,
    ShopCalendar,
    closing_moment,
    opening_moment,
)
from machsel.model.calendar_text import (
    WEEKDAYS,
    iso,
    looks_like_date,
    read_clock,
    read_date,
    read_days,
)
from machsel.model.description import PROJECT
from machsel.model.faults import KeyPath, Predicate
from machsel.model.field import Field
from machsel.model.validation.fields import Fields, Row, valid_number
from machsel.model.validation.places import quote, show
from machsel.model.versions import stated_version
from machsel.text import number, tr

CALENDAR_KEYS = frozenset({"start", "shifts", "days_off"})
SHIFT_KEYS = frozenset({"days", "from", "to"})
_PATH = ("calendar",)


class Dates:
    """Reads a project's calendar, and then its moments against it."""

    def __init__(self, fields: Fields, root: Row, time_unit: str) -> None:
        self._fields = fields
        self._wanted = root.get("calendar") is not None
        self._keys = CALENDAR_KEYS | ({"patterns"} if stated_version(root) > 1 else set())
        self._step = valid_number(root.get("time_step")) or PROJECT["time_step"].default
        self.calendar = self._calendar(root["calendar"], time_unit) if self._wanted else None

    @property
    def pattern_names(self) -> list[str] | None:
        """None if the calendar has faults."""
        return list(self.calendar.patterns) if self.calendar else None if self._wanted else []

    def moment(self, row: Row, path: KeyPath, field: Field) -> tuple[Decimal | None, date | None]:
        """Where it lies on the plan's axis, and the date if it was given as one."""
        value, place = row.get(field.key), (*path, field.key)
        if not looks_like_date(value):
            if self._wanted and isinstance(value, str):
                cause: str = Predicate(
                    tr(
                        "must be a number or a date such as 2027-03-19, not {value}",
                        value=show(value),
                    )
                )
                self._fields.error(place, cause)
                return None, None
            time = self._fields.number(row, path, field.key)
            return time and self.calendar.hours().first_moment(
                time
            ) if self.calendar else time, None
        when = self._date(row, path, field.key)
        if when is not None and not self._wanted:
            cause = Predicate(
                tr("is a date, but the project has no calendar; add one, or give working time")
            )
            self._fields.error(place, cause)
        if when is None or self.calendar is None:
            return None, None
        if place == ("deadline",) and closing_moment(when) <= self.calendar.start:
            cause = tr(
                "{date} is not after the calendar's start, {start}",
                date=iso(when, " "),
                start=iso(self.calendar.start, " "),
            )
            self._fields.error(place, cause)
        return field.time_of(when, self.calendar), when

    def _date(self, row: Row, path: KeyPath, key: str) -> date | None:
        text = self._fields.text(row, path, key, required=True)
        found = read_date(text) if text else None
        if isinstance(found, str):
            self._refuse((*path, key), text, found)
            return None
        return found

    def _refuse(self, path: KeyPath, text: str, why: str) -> None:
        cause = tr("cannot be {text}: {why}", text=quote(text), why=why)
        self._fields.error(path, Predicate(cause))

    def _calendar(self, value: object, time_unit: str) -> ShopCalendar | None:
        fields, before = self._fields, len(self._fields.errors)
        row = fields.row(value, _PATH, self._keys)
        if row is None:
            return None
        if time_unit not in SECONDS:
            cause = tr(
                "a calendar needs the time unit h, min or s, as a working day has no fixed length"
            )
            fields.error(_PATH, cause)
        start, shifts = self._date(row, _PATH, "start"), self._shifts(row, _PATH, "shifts")
        days_off = self._days_off(row)
        patterns = self._patterns(row) if "patterns" in self._keys else {}
        if start is None or len(fields.errors) > before:
            return None
        calendar = ShopCalendar(opening_moment(start), shifts, days_off, time_unit)
        if not patterns:
            return calendar
        calendar = replace(calendar, patterns=patterns, time_step=self._step)
        return calendar if self._holds_a_step(calendar) else None

    def _patterns(self, row: Row) -> dict[str, tuple[Shift, ...]]:
        fields, path = self._fields, (*_PATH, "patterns")
        named = {} if row.get("patterns") is None else fields.row(row["patterns"], path) or {}
        what = tr("there are {count} shift patterns", count=number(len(named)))
        if not fields.within(path, len(named), limits.PATTERNS, what):
            return {}
        if not all(isinstance(name, str) and name.strip() for name in named):
            fields.error(path, tr("each shift pattern needs a name"))
            return {}
        return {name: self._shifts(named, path, name) for name in named}

    def _holds_a_step(self, calendar: ShopCalendar) -> bool:
        """Shifts shrink to whole time steps, and a coarse step may leave nothing of them."""
        month = calendar.time_at(
            calendar.start + timedelta(days=min(28, (BEYOND - calendar.start).days))
        )
        usual, before = replace(calendar, days_off=()), len(self._fields.errors)
        for name in ("", *calendar.patterns):
            if not usual.hours(name).worked(month):
                cause = tr("no shift holds a whole time step; use a smaller time step")
                self._fields.error((*_PATH, *(("patterns", name) if name else ("shifts",))), cause)
        return len(self._fields.errors) == before

    def _shifts(self, row: Row, parent: KeyPath, key: str) -> tuple[Shift, ...]:
        fields, path = self._fields, (*parent, key)
        rows = fields.items(row, parent, key, required=True)
        if row.get(key) in ([], ()):
            fields.error(path, tr("there must be at least one shift"))
        what = tr("there are {count} shifts", count=number(len(rows)))
        if not fields.within(path, len(rows), limits.SHIFTS, what):
            return ()
        shifts = [self._shift(shift, (*path, index)) for index, shift in enumerate(rows)]
        return tuple(filter(None, shifts))

    def _shift(self, value: object, path: KeyPath) -> Shift | None:
        fields = self._fields
        row = fields.row(value, path, SHIFT_KEYS)
        if row is None:
            return None
        days = set()
        for name in fields.items(row, path, "days", required=True):
            if isinstance(name, str) and name.lower() in WEEKDAYS:
                days.add(WEEKDAYS.index(name.lower()))
                continue
            listed = ", ".join(map(quote, WEEKDAYS))
            cause = Predicate(
                tr("must be one of {choices}, not {value}", choices=listed, value=show(name))
            )
            fields.error((*path, "days"), cause)
            break
        if row.get("days") in ([], ()):
            fields.error((*path, "days"), tr("the shift needs at least one day"))
        begins, ends = self._clock(row, path, "from"), self._clock(row, path, "to")
        if begins == DAY:
            fields.error((*path, "from"), tr("a shift that begins at midnight begins at 00:00"))
        if begins is None or ends is None:
            return None
        return Shift(tuple(sorted(days)), begins, ends if ends > begins else ends + DAY)

    def _clock(self, row: Row, path: KeyPath, key: str) -> int | None:
        text = self._fields.text(row, path, key, required=True)
        seconds = read_clock(text)
        if text and seconds is None:
            self._refuse((*path, key), text, tr("write a time of day from 00:00 to 24:00"))
        return seconds

    def _days_off(self, row: Row) -> tuple[tuple[date, date], ...]:
        fields, path = self._fields, (*_PATH, "days_off")
        found, count = [], 0
        for index, text in enumerate(fields.items(row, _PATH, "days_off")):
            if not isinstance(text, str):
                cause = Predicate(tr("must be text in quotes, not {value}", value=show(text)))
                fields.error((*path, index), cause)
            elif isinstance(days := read_days(text), str):
                self._refuse((*path, index), text, days)
            else:
                found.append(days)
                count += (days[1] - days[0]).days
            count += 1
            if count > limits.DAYS_OFF:
                what = tr("there are {count} days off or more", count=number(count))
                fields.within(path, count, limits.DAYS_OFF, what)
                break
        return tuple(found)
