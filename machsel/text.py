"""Every sentence and number that a user reads passes through here, so it can be translated.

The core imports no Qt, so the window plugs its own language in with `use_language`.
"""

from datetime import date, datetime, timedelta
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from machsel.model.exact import EXACT, SECONDS, plain

_MINUTE, _HOUR = SECONDS["min"], SECONDS["h"]


class Language:
    """English, as the source is written. A subclass looks texts up and swaps separators."""

    decimal_point = "."
    group_separator = ","

    def translate(self, text: str) -> str:
        return text

    def translate_plural(self, one: str, many: str, count: int) -> str:
        return one if count == 1 else many

    def weekday(self, index: int) -> str:
        """A short name, counted from Monday as 0."""
        return ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")[index]

    def month(self, index: int) -> str:
        """A short name, counted from January as 1."""
        return "JanFebMarAprMayJunJulAugSepOctNovDec"[3 * index - 3 : 3 * index]

    def day(self, when: date, year: bool) -> str:
        words = f"{self.weekday(when.weekday())} {when.day} {self.month(when.month)}"
        return f"{words} {when.year}" if year else words

    def clock(self, hour: int, minute: int, second: int | None) -> str:
        """The hour is 24 for the midnight that ends a day."""
        return f"{hour:02}:{minute:02}" + ("" if second is None else f":{second:02}")


_language = Language()


def use_language(language: Language) -> Language:
    """Returns the language that was in use."""
    global _language
    before, _language = _language, language
    return before


def language_in_use() -> Language:
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate a literal text, then fill its `{name}` fields. Never call it at import time."""
    return _language.translate(text).format(**values)


def trn(one: str, many: str, count: int, /, **values: object) -> str:
    """Like `tr` for a text that depends on a count, which fills `{n}`."""
    return _language.translate_plural(one, many, count).format(n=number(count), **values)


def number(value: Decimal | float, places: int | None = None) -> str:
    """A number for reading, in full or rounded to at most `places` decimals."""
    exact = Decimal(str(value))
    if places is not None:
        exact = exact.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, EXACT)
    return _localise(f"{plain(exact):,f}")


def money(amount: Decimal | float, currency: str = "", rounding: str = ROUND_HALF_UP) -> str:
    """An amount to the cent, with no decimals if it is whole."""
    cents = Decimal(str(amount)).quantize(Decimal("0.01"), rounding, EXACT)
    digits = _localise(f"{cents:,f}".removesuffix(".00"))
    return f"{digits} {currency}" if currency else digits


def money_bound(amount: Decimal | float, currency: str = "") -> str:
    """A lower bound is rounded down, so that it stays true."""
    return money(amount, currency, ROUND_FLOOR)


def unit_name(time_unit: str) -> str:
    """A time unit as it stands in a header or after a number."""
    return {"s": tr("s"), "min": tr("min"), "h": tr("h"), "day": tr("d")}.get(time_unit, time_unit)


def exact_time(amount: Decimal | float, time_unit: str) -> str:
    """To the last digit, for a figure that the user will look for in a cell or a file."""
    return f"{number(amount)} {unit_name(time_unit)}"


def time_span(
    amount: Decimal | float, time_unit: str, *, day: int = 0, rounding: str = ROUND_HALF_UP
) -> str:
    """A length as people say it, such as "18 h 5 min". Only 0 reads as nothing.

    Working time has no days of 24 hours, so hours are its largest unit, unless `day` gives the
    seconds of the shop's working day. A bound gives the `rounding` that keeps it true.
    """
    exact = Decimal(str(amount))
    if exact < 0:
        mirrored = {ROUND_FLOOR: ROUND_CEILING, ROUND_CEILING: ROUND_FLOOR}.get(rounding, rounding)
        return "-" + time_span(exact.copy_abs(), time_unit, day=day, rounding=mirrored)
    if time_unit not in SECONDS:
        days = _not_nothing(exact, 2, rounding)
        if days % 1:
            return tr("{fraction} days", fraction=number(days))
        return trn("{n} day", "{n} days", int(days))
    if not exact:
        return exact_time(0, time_unit)
    # Twenty minutes are no finite decimal of an hour, and must not round up to twenty-one.
    seconds = _not_nothing(EXACT.multiply(exact, SECONDS[time_unit]), 4, ROUND_HALF_UP)
    if seconds < _MINUTE:
        return exact_time(_not_nothing(seconds, 1, rounding), "s")
    grain = 1 if seconds < (_HOUR if time_unit == "s" else 10 * _MINUTE) else _MINUTE
    rest = grain * int(EXACT.divide(seconds, grain).to_integral_value(rounding))
    parts = []
    if day and rest >= 2 * day:
        count, rest = divmod(rest, day)
        parts.append(trn("{n} working day", "{n} working days", count))
    for unit in ("h", "min", "s"):
        count, rest = divmod(rest, SECONDS[unit])
        if count:
            parts.append(exact_time(count, unit))
    return " ".join(parts)


def time_spans(first: Decimal, second: Decimal, time_unit: str) -> tuple[str, str]:
    """Two lengths that a sentence compares. They read as equal only if they are."""
    said = time_span(first, time_unit), time_span(second, time_unit)
    if first != second and said[0] == said[1]:
        return exact_time(first, time_unit), exact_time(second, time_unit)
    return said


def _not_nothing(amount: Decimal, places: int, rounding: str) -> Decimal:
    """Rounded to `places`, or to its first digit where that lies further right."""
    return amount.quantize(Decimal(1).scaleb(min(-places, amount.adjusted())), rounding, EXACT)


def weekday(index: int) -> str:
    return _language.weekday(index)


def month(when: date) -> str:
    return f"{_language.month(when.month)} {when.year}"


def day(when: date, year: bool = True) -> str:
    return _language.day(when, year)


def time_of_day(moment: datetime, seconds: bool = False) -> str:
    return _language.clock(moment.hour, moment.minute, moment.second if seconds else None)


def date_time(
    moment: datetime, time_unit: str = "h", closing: bool = False, year: bool = True
) -> str:
    """To the minute, or the second if that is the unit. A `closing` midnight reads as 24:00."""
    if moment == datetime.max:
        return tr("a day after the year 9999")
    hour = moment.hour
    if closing and not (hour or moment.minute or moment.second):
        moment, hour = moment - timedelta(days=1), 24
    clock = _language.clock(hour, moment.minute, moment.second if time_unit == "s" else None)
    return f"{day(moment, year)} {clock}"


def _localise(digits: str) -> str:
    return digits.translate(
        {ord(","): _language.group_separator, ord("."): _language.decimal_point}
    )
