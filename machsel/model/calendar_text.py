"""Dates and times of day as a project file holds them, and as people type them."""

import re
from datetime import date, datetime, time, timedelta
from typing import Any

from machsel.model.calendar import BEYOND, DAY, Shift, ShopCalendar
from machsel.text import tr

WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
FIRST_YEAR, LAST_YEAR = 1900, 2999

_TIME = r"(?:(?:T|,? +)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?)?"
_YEAR_FIRST = re.compile(r"([0-9]{4})[-./]([0-9]{1,2})[-./]([0-9]{1,2})" + _TIME)
# With dots the day always comes first. With slashes it depends on the country.
_DAY_FIRST = re.compile(r"([0-9]{1,2})\. ?([0-9]{1,2})\. ?([0-9]{4})" + _TIME)
_LIKE_A_DATE = re.compile(r"[0-9]{4}-[0-9]|[0-9]{1,4}([-./]) ?[0-9]{1,2}\1 ?[0-9]")
_CLOCK = re.compile(r"([0-9]{1,2})(?:[:.]([0-5][0-9]))?")


def looks_like_date(value: object) -> bool:
    """Whether a date was meant, right or wrong. No number or length of time looks like one."""
    if not isinstance(value, str):
        return False
    return bool(_LIKE_A_DATE.match(value.strip()))


def read_date(text: str) -> date | str:
    """A day, or a `datetime` if a time of day is given; or else why it is neither."""
    text = " ".join(text.split())
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, match.groups()[:3])
    elif match := _DAY_FIRST.fullmatch(text):
        day, month, year = map(int, match.groups()[:3])
    else:
        return tr("write a date as 2027-03-19 or 2027-03-19 14:00, with no time zone")
    if not FIRST_YEAR <= year <= LAST_YEAR:
        return tr("the year must be from {first} to {last}", first=FIRST_YEAR, last=LAST_YEAR)
    try:
        found = date(year, month, day)
    except ValueError:
        return tr("there is no such day")
    if match[4] is None:
        return found
    hour, minute, second = (int(part or 0) for part in match.groups()[3:])
    if (hour, minute, second) == (24, 0, 0):
        return datetime.combine(found + timedelta(days=1), time())
    if hour > 23 or minute > 59 or second > 59:
        return tr("there is no such time of day")
    return datetime.combine(found, time(hour, minute, second))


def as_date(value: object) -> date | None:
    """A document's value, if it is a right date."""
    found = read_date(value) if isinstance(value, str) else None
    return found if isinstance(found, date) else None


def iso(when: date, separator: str = "T") -> str:
    """Seconds are written only if there are any."""
    if not isinstance(when, datetime):
        return when.isoformat()
    return when.isoformat(separator, "seconds" if when.second else "minutes")


def typed_form(value: object) -> object:
    """A document's value, with a date as one would type it."""
    return iso(when, " ") if (when := as_date(value)) else value


def stamp(moment: datetime) -> str | None:
    """For other programs: always with seconds, and None if it is too far off to have a date."""
    return None if moment == BEYOND else moment.isoformat(timespec="seconds")


def read_clock(value: object) -> int | None:
    """`6`, `6:00` or `06:00` as seconds from midnight, up to `24:00`."""
    match = _CLOCK.fullmatch(value.strip()) if isinstance(value, str) else None
    seconds = int(match[1]) * 3600 + int(match[2] or 0) * 60 if match else DAY + 1
    return seconds if seconds <= DAY else None


def clock(seconds: int) -> str:
    minutes = (seconds - DAY if seconds > DAY else seconds) // 60
    return f"{minutes // 60:02}:{minutes % 60:02}"


def days_text(first: date, last: date) -> str:
    return iso(first) if first == last else f"{iso(first)}/{iso(last)}"


def read_days(text: str) -> tuple[date, date] | str:
    """One day, or `first/last`; or else why it is neither."""
    ends = [text] if as_date(text) else re.split(r"/|\.\.|–| - ", text, maxsplit=1)
    days = []
    for end in ends:
        day = read_date(end)
        if isinstance(day, str):
            return day
        if isinstance(day, datetime):
            return tr("a day off is a whole day, with no time of day")
        days.append(day)
    if days[-1] < days[0]:
        return tr("the last day comes before the first")
    return days[0], days[-1]


def shift_row(shift: Shift) -> dict[str, Any]:
    days = [WEEKDAYS[day] for day in shift.days]
    return {"days": days, "from": clock(shift.begins), "to": clock(shift.ends)}


def shift_from_text(typed: str) -> dict[str, Any]:
    """`mon-fri 6-14` or `sat,sun 06:00-12:00` as a row. Validation names what is wrong in it."""
    words, _, hours = typed.strip().lower().replace("–", "-").rpartition(" ")
    days: list[str] = []
    for word in words.replace(",", " ").split():
        first, _, last = word.partition("-")
        if first in WEEKDAYS and last in WEEKDAYS:
            week = (WEEKDAYS * 2)[WEEKDAYS.index(first) :]
            days += week[: week.index(last) + 1]
        else:
            days.append(word)
    begins, _, ends = hours.partition("-")
    return {"days": days, "from": begins, "to": ends}


def calendar_row(calendar: ShopCalendar) -> dict[str, Any]:
    """The calendar as a document holds it."""
    start = calendar.start
    row: dict[str, Any] = {
        "start": iso(start.date() if start.time() == time() else start),
        "shifts": list(map(shift_row, calendar.shifts)),
    }
    if calendar.days_off:
        row["days_off"] = [days_text(*days) for days in calendar.days_off]
    if calendar.patterns:
        row["patterns"] = {
            name: list(map(shift_row, shifts)) for name, shifts in calendar.patterns.items()
        }
    return row
