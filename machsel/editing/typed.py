"""Numbers and times as people type or paste them.

`1,5` and `1.5` are the same. `1,500` and `1.500` are 1500 to some and 1.5 to others: money and
counts take them as 1500, with a remark, and all else refuses them. An editor fills its field with
`editable(value)`, stores `entered(text, ...)`, and then shows any `refusal` or `remark`.
"""

import re
import unicodedata
from collections.abc import Sequence
from decimal import ROUND_DOWN, Context, Decimal
from fractions import Fraction

from machsel.model.calendar import SECONDS
from machsel.model.calendar_text import as_date, iso, looks_like_date, read_date
from machsel.model.exact import EXACT, plain
from machsel.model.field import Kind
from machsel.text import number, tr

_LONGEST = 80
_DECIMAL = re.compile(r"([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,2})?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\2[0-9]{3})*)(?!\2)([.,][0-9]*)?")
TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_CLOCK = re.compile(r"([0-9]+):([0-5][0-9])(?::([0-5][0-9]))?")
_PART = re.compile(r"([0-9.,][0-9.,' ]*)([a-z]+)\.? ?")
_CODES = "eur|usd|gbp|chf|pln|czk|sek|nok|dkk|huf|jpy|cny|inr|cad|aud|zł|kč|kr"
_CURRENCY = re.compile(rf"^(?:{_CODES})|(?:{_CODES})$", re.IGNORECASE)
_UNITS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds"), "s"),
    **dict.fromkeys(("m", "min", "mins", "minute", "minutes"), "min"),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "godz"), "h"),
    **dict.fromkeys(("d", "day", "days", "dzień", "dni", "dnia"), "day"),
}
_TIMES = ("time", "moment")
# In these units, a shop still says its rates by the hour.
BY_THE_HOUR = ("s", "min")
_RATES = ("rate", "curve")
# Nobody writes these with three decimals.
_IN_THOUSANDS = ("money", "whole")
# Durations are later rounded up, so cutting down here keeps three times 0:40 at exactly 2 h.
ENDLESS = Context(prec=9, rounding=ROUND_DOWN)
_NEAREST = Context(prec=10)


class _RefusedError(ValueError):
    """Its text is the cause."""


def parse_number(text: str) -> Decimal | None:
    """`1,5`, `1.5`, `72 000`, `1,234.50`, `€ 30`. None if it is no number, or could be two."""
    value = _read(text, None)
    return value if isinstance(value, Decimal) else None


def parse_time(text: str, time_unit: str) -> Decimal | None:
    """A number, `90 min`, `1 h 30 min`, `1:30:00` or `1:30`, as an amount of `time_unit`.

    `1:30` is hours and minutes if the unit is hours, and otherwise minutes and seconds. Days are
    never converted, as a working day has no fixed length.
    """
    value = _read(text, time_unit)
    return value if isinstance(value, Decimal) else None


def why_not(text: str, time_unit: str | None = None) -> str:
    """Why a text is no number (or no time, given a unit), as a sentence. Empty if it is one."""
    value = _read(text, time_unit)
    return value if isinstance(value, str) else ""


def stored(text: str, time_unit: str | None = None) -> Decimal | int | str | None:
    """What a document keeps: None for a blank, the number, or else the text, to be marked."""
    if not text.strip():
        return None
    value = _read(text, time_unit)
    if isinstance(value, str):
        return text
    return int(value) if value == int(value) else value


def stored_price(text: str) -> Decimal | int | str | None:
    """As `stored`, but `28,000` is thousands."""
    digits = _bare(text.strip())
    return stored(digits[:-4] + digits[-3:] if TWO_WAYS.fullmatch(digits) else text)


def entered(text: str, kind: Kind, time_unit: str) -> object:
    """As `stored`, for a field of any kind."""
    text = text.strip()
    if kind == "text":
        return text or None
    if kind == "flag":
        yes = dict.fromkeys((tr("yes"), "yes", "y", "true", "1"), True)
        no = dict.fromkeys((tr("no"), "no", "n", "false", "0"), False)
        return (yes | no).get(text.casefold(), text or None)
    if kind == "moment" and (when := as_date(text)):
        return iso(when)
    if kind in _IN_THOUSANDS:
        return stored_price(text)
    if kind in _RATES and (rate := _rate(text, time_unit)) is not None:
        return int(rate) if rate == int(rate) else rate
    return stored(text, time_unit if kind in _TIMES else None)


def hourly(rate: Decimal, time_unit: str) -> Decimal | None:
    """A rate for a minute or a second, as a shop says it. None in the other units."""
    if time_unit not in BY_THE_HOUR:
        return None
    return EXACT.multiply(rate, SECONDS["h"] // SECONDS[time_unit])


def refusal(value: object, kind: Kind, time_unit: str) -> str:
    """Why a value was kept as text, if it was."""
    if not isinstance(value, str) or kind in ("text", "calendar", "rows"):
        return ""
    if kind == "flag":
        return tr("Type yes or no.")
    if kind == "moment" and looks_like_date(value):
        why = read_date(value)
        return tr("This is not a date: {why}.", why=why) if isinstance(why, str) else ""
    return why_not(value, time_unit if kind in _TIMES else None)


def remark(text: str, kind: Kind, time_unit: str) -> str:
    """Says how a text was read, if others would have meant something else by it."""
    text = text.strip()
    if kind in _IN_THOUSANDS and TWO_WAYS.fullmatch(_bare(text)):
        return tr("{text} was read as {number}.", text=text, number=stored_price(text))
    in_minutes = kind in _TIMES and text.count(":") == 1 and time_unit != "h"
    if in_minutes and parse_time(text, time_unit) is not None:
        return tr("{text} was read as minutes and seconds; {text}:00 means hours.", text=text)
    return ""


def as_number(value: object) -> Decimal | None:
    """A document's value, if it is a number of a size that can be shown and computed with."""
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        return None
    exact = Decimal(repr(value) if isinstance(value, float) else value)
    return exact if exact.is_finite() and abs(exact.adjusted()) <= 30 else None


def editable(value: object, grouped: bool = False) -> str:
    """Any value of a document as text. A number reads back the same: 1.125 becomes `1.1250`."""
    exact = as_number(value)
    if exact is None:
        return "" if value is None else str(value)
    digits = f"{plain(exact):{',' if grouped else ''}f}".replace(",", "\N{NO-BREAK SPACE}")
    if "." not in digits:
        return digits
    if TWO_WAYS.fullmatch(digits.removeprefix("-")):
        digits += "0"
    return digits.replace(".", number(0.5)[1])


def settled(texts: Sequence[str]) -> list[str]:
    """A pasted column, with `1.125` and `1,200` made plain if others, as `0.25`, prove the mark."""
    unclear = [bool(TWO_WAYS.fullmatch(text)) for text in texts]
    if not any(unclear):
        return list(texts)
    clear = {text for text, doubt in zip(texts, unclear, strict=True) if not doubt}
    marks = {mark for text in clear for mark in ".," if mark in text}
    if len(marks) != 1 or not all(_DECIMAL.fullmatch(t) for t in clear if marks & set(t)):
        return list(texts)
    return [
        text if not doubt else f"{text}0" if text[-4] in marks else text[:-4] + text[-3:]
        for text, doubt in zip(texts, unclear, strict=True)
    ]


def _read(text: str, time_unit: str | None) -> Decimal | str:
    text = " ".join(text.split()).replace("\N{MINUS SIGN}", "-")
    try:
        if len(text) > _LONGEST:
            raise _RefusedError(tr("This is too long for a number."))
        return plain(_number(_bare(text)) if time_unit is None else _time(text, time_unit))
    except _RefusedError as refused:
        return str(refused)


def _rate(text: str, time_unit: str) -> Decimal | None:
    """`50/h` or `50 EUR/h`, as a rate for one `time_unit`."""
    figure, _, word = text.rpartition("/")
    amount, per = parse_number(figure), _UNITS.get(word.strip().lower())
    if amount is None or per == time_unit:
        return amount
    if per not in SECONDS or time_unit not in SECONDS:
        return None
    return plain(_NEAREST.divide(amount * SECONDS[time_unit], SECONDS[per]))


def _bare(text: str) -> str:
    """Without a currency before or after it."""
    if text and unicodedata.category(text[0]) == "Sc":
        return text[1:].strip()
    if text and unicodedata.category(text[-1]) == "Sc":
        return text[:-1].strip()
    return _CURRENCY.sub("", text, count=1).strip()


def _number(text: str) -> Decimal:
    sign, digits = (text[0], text[1:]) if text.startswith(("+", "-")) else ("", text)
    if TWO_WAYS.fullmatch(digits):
        cause = tr(
            "{text} can be read two ways. Type {whole} or {fraction}.",
            text=text,
            whole=sign + digits[:-4] + digits[-3:],
            fraction=editable(Decimal(text.replace(",", "."))),
        )
        raise _RefusedError(cause)
    if _DECIMAL.fullmatch(digits):
        return Decimal(text.replace(",", "."))
    if match := _GROUPED.fullmatch(digits):
        return Decimal(sign + match[1].replace(match[2], "") + (match[3] or "").replace(",", "."))
    raise _RefusedError(tr("This is not a number. Type one such as 1.5 or 72 000."))


def _time(text: str, time_unit: str) -> Decimal:
    text = text.lower()
    if match := _CLOCK.fullmatch(text):
        units = ("h", "min", "s") if match[3] or time_unit == "h" else ("min", "s")
        parts = [
            (Decimal(match[place]), unit) for place, unit in enumerate(units, 1) if match[place]
        ]
    elif text and not _PART.sub("", text):
        parts = [(_number(n.strip()), _UNITS.get(word, "")) for n, word in _PART.findall(text)]
    elif re.fullmatch(r"[-+0-9.,'’ e]+", text):
        return _number(text)
    else:
        parts = []
    named = [unit for _, unit in parts]
    if not named or "" in named or len(set(named)) < len(named):
        raise _RefusedError(tr("This is not a time. Type one such as 1.5, 1:30 or 90 min."))
    if named == [time_unit]:
        return parts[0][0]
    if "day" in named or time_unit not in SECONDS:
        raise _RefusedError(
            tr("A working day has no fixed length. Type the time in the project's unit.")
        )
    amount = sum(Fraction(n) * SECONDS[unit] for n, unit in parts) / Fraction(SECONDS[time_unit])
    context = ENDLESS if amount.denominator % 3 == 0 else EXACT
    return context.divide(Decimal(amount.numerator), Decimal(amount.denominator))
