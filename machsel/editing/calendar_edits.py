"""Changes to a document's calendar. A faulty document never raises here."""

from collections.abc import Callable
from datetime import date, timedelta

from machsel.editing.edits import with_value
from machsel.editing.pattern_edits import without_patterns
from machsel.model.calendar import DAY, Shift, ShopCalendar, weekly_hours
from machsel.model.calendar_text import LAST_YEAR, as_date, iso, shift_row
from machsel.model.description import PROJECT
from machsel.model.field import Field
from machsel.model.validation import Document
from machsel.model.validation.calendar import Dates
from machsel.model.validation.fields import Fields, valid_number
from machsel.text import tr

_HOUR = 3600
_SATURDAY = 5
_USUAL_LENGTH = 8 * _HOUR
USUAL_SHIFTS = tuple(
    Shift((0, 1, 2, 3, 4), hour * _HOUR, hour * _HOUR + _USUAL_LENGTH) for hour in (6, 14, 22)
)


def calendar_of(document: Document) -> ShopCalendar | None:
    """None if it has none or a faulty one. Faults elsewhere do not matter."""
    unit = document.get("time_unit") or "h"
    return Dates(Fields(document), document, str(unit)).calendar


def next_monday(today: date) -> date:
    return today + timedelta(days=-today.weekday() % 7)


def with_shifts(document: Document, shifts: tuple[Shift, ...], today: date) -> Document:
    """A new calendar starts on the coming Monday."""
    if not isinstance(document.get("calendar"), dict):
        document = {**document, "calendar": {"start": iso(next_monday(today))}}
    return with_value(document, ("calendar", "shifts"), list(map(shift_row, shifts)))


def further_shift(shifts: tuple[Shift, ...]) -> Shift | None:
    """Up to eight hours next to the usual working day; None if that lasts round the clock."""
    days = max((shift.days for shift in shifts), key=len)
    usual = [shift for shift in shifts if 2 * len({*shift.days} & {*days}) > len(days)]
    first, last = min(shift.begins for shift in usual), max(shift.ends for shift in usual)
    length = min(_USUAL_LENGTH, DAY - (last - first))
    if length <= 0:
        return None
    return Shift(days, last, last + length) if last < DAY else Shift(days, first - length, first)


def next_shift(shifts: tuple[Shift, ...]) -> Shift:
    """A further one or, where the day is full, one on Saturday."""
    usual = USUAL_SHIFTS[0]
    return further_shift(shifts) or Shift((_SATURDAY,), usual.begins, usual.ends)


def pattern_presets(shifts: tuple[Shift, ...]) -> dict[str, tuple[Shift, ...]]:
    """By name, the usual ways to work more than these shifts."""
    presets, longer = {}, shifts
    while further := further_shift(longer):
        longer = (*longer, further)
        a_day = weekly_hours(longer) / len(further.days)
        presets[tr("Two shifts") if a_day < 20 else tr("Three shifts")] = longer
    if not any(_SATURDAY in shift.days for shift in shifts):
        saturday = Shift((_SATURDAY,), shifts[0].begins, shifts[0].ends)
        presets[tr("With Saturdays")] = (*shifts, saturday)
    presets[tr("Round the clock")] = (Shift(tuple(range(7)), 0, DAY),)
    return presets


def pinned(document: Document, calendar: ShopCalendar) -> Document:
    """Each moment as the date that it falls on, so that other shifts won't move it."""

    def dated(field: Field, value: object) -> object:
        if not (time := valid_number(value)):
            return value
        time = calendar.hours().first_moment(time)
        moment = calendar.end_of(time) if field.closing else calendar.start_of(time)
        return iso(moment) if moment.year <= LAST_YEAR else value

    return _with_moments(document, dated)


def without_calendar(document: Document) -> Document:
    """Dates become working time. If the calendar is faulty they stay, and are marked.

    The shift patterns go with it, and so does all that machines say of them.
    """
    calendar = calendar_of(document)

    def undated(field: Field, value: object) -> object:
        if calendar and (when := as_date(value)):
            return calendar.hours().worked(field.time_of(when, calendar))
        return value

    changed = _with_moments(without_patterns(document), undated)
    changed.pop("calendar", None)
    return changed


def _with_moments(document: Document, change: Callable[[Field, object], object]) -> Document:
    changed = dict(document)
    for field, _, row in PROJECT.only(lambda field: field.kind == "moment").find(
        changed, copy=True
    ):
        row[field.key] = change(field, row[field.key])
    return changed
