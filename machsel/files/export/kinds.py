"""How each kind of value in a project stands in a cell, and how it is read from one."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any, NamedTuple

from machsel.editing import typed
from machsel.files.export.tables import Value
from machsel.files.grids.sheet import Cell, cell_text
from machsel.model import calendar_text
from machsel.model.exact import plain
from machsel.text import tr

BARRED = "barred"
CURVE = "curve"
NO_TEXT = "(none)"
# Excel's limit is 32,767, and some characters count twice.
LONGEST_TEXT = 16_000

_FRAGILE = re.compile("_x[0-9a-fA-F]{4}|^<r>|[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_NAME = re.compile(r'"((?:[^"]|"")*)"\s*(?=,|$)|[^,\s][^,]*')
_PAIR = re.compile(r'(?:"(?:[^"]|"")*"(?=\s*:)|[^;\s])[^;]*')
_FLAGS = dict.fromkeys(("yes", "true", "1"), True) | dict.fromkeys(("no", "false", "0"), False)


class CellError(ValueError):
    """Its text is the cause."""


class Kind(NamedTuple):
    """`write` gives None for a value that `read` would not give back the same.

    `read` takes a cell that is neither blank nor bad, and the project's time unit.
    """

    write: Callable[[Any], Value]
    read: Callable[[Cell, str], Any]


def unmistakable(number: Decimal) -> Decimal:
    """1.125 becomes 1.1250, which nobody takes for 1125."""
    number = plain(number)
    doubtful = number.as_tuple().exponent == -3 and 1 <= abs(number) < 1_000
    return Decimal(f"{number}0") if doubtful else number


def _write_text(value: Any) -> Value:
    fits = isinstance(value, str) and value.strip() and len(value) <= LONGEST_TEXT
    return value if fits and not _FRAGILE.search(value) else None


def _write_number(value: Any) -> Value:
    number = typed.as_number(value)
    if number is None or Decimal(f"{float(number):.15g}") == number:
        return number
    # A number cell would lose digits.
    text = f"{number:f}"
    return text if typed.parse_number(text) == number else None


def _read_number(cell: Cell, unit: str | None) -> Decimal | int:
    if isinstance(cell, Decimal):
        return int(cell) if cell == int(cell) else Decimal(cell)
    number = typed.stored(cell_text(cell), unit)
    if number is None or isinstance(number, str):
        raise CellError(typed.why_not(cell_text(cell), unit))
    return number


def _write_date(value: Any) -> Value:
    when = calendar_text.as_date(value)
    # A date cell at midnight stands for the whole day; and Excel's year 1900 is wrong.
    if when and calendar_text.iso(when) == value and "T00:00" not in value and when.year > 1900:
        return when
    return _write_text(value) if calendar_text.looks_like_date(value) else None


def _read_date(cell: Cell, _: str) -> str:
    if not isinstance(cell, datetime):
        return cell_text(cell)
    when: date = cell.date() if cell.time() == time() else cell
    return calendar_text.iso(when)


def _read_moment(cell: Cell, unit: str) -> Any:
    dated = isinstance(cell, datetime) or calendar_text.looks_like_date(cell)
    return _read_date(cell, unit) if dated else _read_number(cell, unit)


def _read_clock(cell: Cell, _: str) -> str:
    if isinstance(cell, timedelta):
        return cell_text(cell).zfill(8).removesuffix(":00")
    return cell_text(cell)


def _read_flag(cell: Cell, _: str) -> bool:
    flag = _FLAGS.get(cell_text(cell).strip().lower())
    if flag is None:
        raise CellError(tr('must be "yes" or "no"'))
    return flag


def _write_words(value: Any) -> Value:
    if isinstance(value, list) and all(isinstance(word, str) and word.isalpha() for word in value):
        return _write_text(", ".join(value))
    return None


def joined(names: list[str]) -> str:
    """With commas between them, and in quotes those that `split` would not give back."""
    return ", ".join(_quoted(name, ",") for name in names)


def _quoted(name: str, separator: str) -> str:
    is_plain = not re.search(rf'[{separator}"]|^\s|\s$', name)
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def split(text: str) -> list[str]:
    return [
        match[0].strip() if match[1] is None else match[1].replace('""', '"')
        for match in _NAME.finditer(text)
    ]


def _write_names(value: Any) -> Value:
    if isinstance(value, list) and all(isinstance(name, str) and name for name in value):
        return _write_text(joined(value))
    return None


def joined_pairs(pairs: Mapping[str, object]) -> str:
    """As in `Milling: 0.8; Drilling: 1`. A comma may be a number's own."""
    return "; ".join(f"{_quoted(name, ';')}: {value}" for name, value in pairs.items())


def split_pairs(text: str) -> list[tuple[str, str]]:
    """Each name with the text of its number, which is empty if it has none."""
    pairs = []
    for item in _PAIR.findall(text):
        name, number = map(str.strip, item.rsplit(":", 1) if ":" in item else (item, ""))
        is_quoted = len(name) > 1 and name[0] == name[-1] == '"'
        pairs.append((name[1:-1].replace('""', '"') if is_quoted else name, number))
    return pairs


def _write_pairs(value: Any) -> Value:
    if not isinstance(value, dict) or not all(isinstance(name, str) and name for name in value):
        return None
    numbers = {name: typed.as_number(each) for name, each in value.items()}
    texts = {name: f"{unmistakable(n):f}" for name, n in numbers.items() if n is not None}
    cell = _write_text(joined_pairs(texts))
    with suppress(CellError):
        return cell if isinstance(cell, str) and _read_pairs(cell, "") == numbers else None
    return None


def _read_pairs(cell: Cell, _: str) -> dict[str, Decimal | int]:
    pairs = split_pairs(cell_text(cell))
    if not all(map(all, pairs)) or len(dict(pairs)) < len(pairs):
        raise CellError(tr('give each name once, with its number, as in "A: 0.8; B: 1"'))
    return {name: _read_number(number, None) for name, number in pairs}


def _write_text_or_none(value: Any) -> Value:
    return NO_TEXT if value == "" else None if is_word(value, NO_TEXT) else _write_text(value)


def is_word(cell: Cell, word: str) -> bool:
    return isinstance(cell, str) and cell.strip().lower() == word


TEXT = Kind(_write_text, lambda cell, _: cell_text(cell))
# Where a blank cell and the empty text mean different things.
TEXT_OR_NONE = Kind(
    _write_text_or_none, lambda cell, _: "" if is_word(cell, NO_TEXT) else cell_text(cell)
)
NAMES = Kind(_write_names, lambda cell, _: split(cell_text(cell)))
PAIRS = Kind(_write_pairs, _read_pairs)
TEXTS = (TEXT, TEXT_OR_NONE, NAMES, PAIRS)
NUMBER = Kind(_write_number, lambda cell, _: _read_number(cell, None))
TIME = Kind(_write_number, _read_number)
DATE = Kind(_write_date, _read_date)
TIME_OR_DATE = Kind(
    lambda value: _write_date(value) if isinstance(value, str) else _write_number(value),
    _read_moment,
)
TIME_OR_BARRED = Kind(
    lambda value: BARRED if value is None else _write_number(value),
    lambda cell, unit: None if is_word(cell, BARRED) else _read_number(cell, unit),
)
# A curve has rows on a sheet of its own, and its cell only says so.
RATE_OR_CURVE = Kind(
    _write_number, lambda cell, _: CURVE if is_word(cell, CURVE) else _read_number(cell, None)
)
CLOCK = Kind(_write_text, _read_clock)
FLAG = Kind(lambda value: ("no", "yes")[value] if isinstance(value, bool) else None, _read_flag)
WORDS = Kind(_write_words, lambda cell, _: re.findall(r"[^,;\s]+", cell_text(cell)))
