"""What a stored number means under its cell's format."""

import math
import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial

from machsel.editing.typed import editable
from machsel.files.grids.sheet import BadCell, Cell, Labelled
from machsel.model.exact import plain
from machsel.text import tr

Reading = Callable[[float], Cell]

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|.', re.IGNORECASE | re.DOTALL)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_DURATION = re.compile(r"(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:(\d+\.?\d*)S)?")
_UNITS = {"s": "s", "sec": "s", "sek": "s", "min": "min"} | dict.fromkeys(
    ("h", "hr", "hrs", "std", "godz"), "h"
)
# Excel stores no code for its built-in formats, only a number.
_BUILT_IN = dict.fromkeys((*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)), "d") | (
    dict.fromkeys((*range(18, 22), *range(32, 36), 45, 46, 47), "h")
)


def built_in_format(index: int) -> str:
    return _BUILT_IN.get(index, "")


def error_cell(text: str) -> BadCell:
    return BadCell(text, tr("the cell shows the error {error}", error=text))


def uncomputed_cell() -> BadCell:
    cause = tr(
        "the cell has a formula with no stored value; "
        "open the file in a spreadsheet, recalculate it and save it"
    )
    return BadCell("=", cause)


def as_number(value: float) -> Decimal | BadCell:
    """To the 15 digits that a spreadsheet shows. Beyond them lies only binary noise."""
    if not math.isfinite(value):
        return error_cell("#NUM!")
    return plain(Decimal(f"{value:.15g}"))


def as_duration(days: float) -> Cell:
    try:
        return timedelta(milliseconds=round(days * 86_400_000))
    except (OverflowError, ValueError):
        return _no_date()


def as_code(mask: list[str], value: float) -> Cell:
    """`mask` has a "0" for each digit, as in 0042 or P-00-42."""
    if not 0 <= value < 1e15 or value != int(value):
        return as_number(value)
    digits = list(str(int(value)).zfill(mask.count("0")))
    first = mask.index("0")
    rest = [digits.pop() if part == "0" else part for part in reversed(mask[first + 1 :])]
    text = "".join([*mask[:first], *digits, *reversed(rest)])
    return as_number(value) if text.strip() == str(int(value)) else text


def reading_of(code: str, from_1904: bool = False) -> Reading:
    """How to read numbers that have this format."""
    tokens = _TOKEN.findall(code)
    if ";" in tokens:
        tokens = tokens[: tokens.index(";")]
    letters = {token.lower() for token in tokens if len(token) == 1}
    if any(map(_ELAPSED.fullmatch, tokens)):
        return as_duration
    shown = [token.strip('"').removeprefix("\\") for token in tokens if token[0] not in "[_*"]
    has_digits = letters & {"0", "#"} or "general" in map(str.lower, tokens)
    if has_digits and _unit("".join(shown)):
        return partial(with_label, "".join(shown))
    if letters & {"d", "y"} or ("m" in letters and not letters & {"h", "s", "0"}):
        return partial(_as_date, from_1904)
    if letters & {"h", "s"}:
        return as_duration
    if shown.count("0") > 1 and not letters & set(".,%#?e/"):
        return partial(as_code, shown)
    return partial(_labelled, label) if (label := _label_of(tokens)) else as_number


def _label_of(tokens: list[str]) -> str:
    """The text beside the digits. A currency may be given with its country, as in [$€-407]."""
    pieces = (
        token[2:-1].partition("-")[0] if token.startswith("[$") else token.strip('"').lstrip("\\")
        for token in tokens
        if token.startswith("[$") or (token[0] not in "[_*" and token not in ("E", "e", "@"))
    )
    return _without_digits("".join(pieces))


def _without_digits(shown: str) -> str:
    """But for those that say how many pieces it is for, as in "h/100 pcs"."""
    digits = r"(?i)((?:/ ?|\b(?:per|je|na) )10+)|general|[-+0-9#?.,()'’]"
    return " ".join(re.sub(digits, lambda found: found[1] or " ", shown).split())


def _labelled(label: str, value: float) -> Cell:
    number = as_number(value)
    return Labelled(number, label) if label and isinstance(number, Decimal) else number


def with_label(shown: str, value: float) -> Cell:
    """90 that its format shows as "90 min" must not be taken for 90 hours."""
    number, unit = as_number(value), _unit(shown)
    if unit and isinstance(number, Decimal):
        return f"{editable(number)} {unit}"
    return _labelled(_without_digits(shown), value)


def from_iso(text: str) -> Cell:
    """A date, a time of day, or a duration such as PT30H15M."""
    if match := _DURATION.fullmatch(text):
        days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
        total = days + hours / 24 + minutes / 1_440 + seconds / 86_400
        return as_duration(-total if match[1] else total)
    try:
        if text[2:3] == ":":
            return datetime.fromisoformat(f"0001-01-01T{text}").replace(tzinfo=None) - datetime.min
        return datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return _no_date()


def _unit(shown: str) -> str | None:
    return _UNITS.get(re.sub(r"general|[-0-9#?.,\s]", "", shown.lower()))


def _as_date(from_1904: bool, days: float) -> Cell:
    if 0 <= days < 1:
        return as_duration(days)
    # Excel believes in 29 February 1900.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30 if days >= 60 else 31)
    try:
        return start + timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return _no_date()


def _no_date() -> BadCell:
    return BadCell("####", tr("the cell is formatted as a date or a time, but holds neither"))
