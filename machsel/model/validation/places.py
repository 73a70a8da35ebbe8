"""Words for places and values in a document, whatever it holds."""

import json
from decimal import Decimal

from machsel.model.faults import KeyPath
from machsel.text import language_in_use, tr

_LONGEST_SHOWN = 60
# Their keys are the user's names.
_MAPS = ("times", "also", "shift_options", "patterns")


def quote(text: str) -> str:
    """A user's text in quotes: short, on one line, and safe to print."""
    return tr('"{text}"', text=unquoted(text))


def unquoted(text: str) -> str:
    """As `quote`, for a message that has its own quotes."""
    escaped = json.dumps(_shorten(text), ensure_ascii=False)[1:-1]
    return escaped.encode("utf-8", "backslashreplace").decode()


def show(value: object) -> str:
    """A value as a message names it."""
    if isinstance(value, str):
        return tr("the text {text}", text=quote(value))
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, int) and value.bit_length() > 10_000:
        return tr("a number with thousands of digits")
    if isinstance(value, int | float | Decimal):
        return _shorten(str(value)).replace(".", language_in_use().decimal_point)
    return tr("a list") if isinstance(value, list | tuple) else tr("an object")


def describe(document: object, path: KeyPath) -> str:
    """("jobs", 0, "operations", 1, "time") as 'job "Shaft", step 2, time'."""
    words: list[str] = []
    value, parent = document, None
    for key in path:
        value = _child(value, key)
        if isinstance(key, str):
            words.append(key if key.isidentifier() and parent not in _MAPS else quote(key))
        elif path[:2] == ("calendar", "patterns") and len(words) == 3:
            words.append(_row_label("shifts", key + 1, None))
        elif label := _row_label(parent, key + 1, _child(value, "name")):
            words[-1] = label
        else:
            words.append(tr("item {position}", position=key + 1))
        parent = key
    return ", ".join(words)


def _row_label(table: object, position: int, name: object) -> str:
    label = quote(name) if isinstance(name, str) and name.strip() else position
    if table == "machines":
        return tr("machine {name}", name=label)
    if table == "jobs":
        return tr("job {name}", name=label)
    if table == "shifts":
        return tr("shift {position}", position=position)
    if table == "days_off":
        return tr("day off {position}", position=position)
    if table == "changeovers":
        return tr("changeover {position}", position=position)
    if table == "operations":
        return tr("step {position}", position=position)
    return ""


def _child(value: object, key: str | int) -> object:
    if isinstance(value, dict):
        return value.get(key)
    if isinstance(value, list | tuple) and isinstance(key, int) and key < len(value):
        return value[key]
    return None


def _shorten(text: str) -> str:
    return text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
