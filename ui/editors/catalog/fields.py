"""A machine's fields as they are read and typed."""

from decimal import Decimal
from typing import Any

from machsel.editing import catalog_edits
from machsel.editing.edits import REMOVE, value_at, with_value
from machsel.editing.tenure import Tenure, is_owned_without_limit, tenure_of
from machsel.editing.typed import BY_THE_HOUR, as_number, editable, entered, hourly, parse_number
from machsel.model import limits
from machsel.model.description import MACHINE, time_unit
from machsel.model.exact import ZERO
from machsel.model.validation import Document
from machsel.text import number, tr, trn

from .. import units

_MACHINE = ("speed", "owned", "available", "running_cost")
# Those that a card has room for, in the order in which Tab visits them.
_ON_CARD: dict[Tenure, tuple[str, ...]] = {
    "owned": ("name", "cost", *_MACHINE),
    "buy": ("name", "cost", *_MACHINE),
    "lease": ("name", "yearly_cost", *_MACHINE),
    "supplier": ("name", "running_cost", "speed", "lead_time", "cost"),
}
FIELDS = tuple(dict.fromkeys(key for keys in _ON_CARD.values() for key in keys))


def on_card(row: object) -> tuple[str, ...]:
    """The second is its main sum, and those after the third have a caption."""
    return _ON_CARD[tenure_of(row)]


def tenure_names() -> dict[Tenure, str]:
    return {
        "owned": tr("We own it"),
        "buy": tr("To buy"),
        "lease": tr("To lease"),
        "supplier": tr("Supplier"),
    }


def tenure_text(row: object) -> str:
    tenure = tenure_of(row)
    if tenure in ("buy", "lease") and amount(value_at(row, ("owned",))):
        return tr("Owned, more to buy") if tenure == "buy" else tr("Owned, more to lease")
    return tenure_names()[tenure]


def more_text(row: object) -> str:
    if not (more := extras(row)):
        return tr("More…")
    return f"{more[0]} +{len(more) - 1}" if more[1:] else f"{more[0]}…"


def title(field: str, tenure: Tenure) -> str:
    special = {
        ("supplier", "cost"): tr("Charge if used"),
        ("supplier", "running_cost"): tr("Charge"),
        ("lease", "cost"): tr("Down payment"),
        ("lease", "yearly_cost"): tr("Lease"),
        ("buy", "yearly_cost"): tr("Upkeep or lease"),
    }
    return special.get((tenure, field)) or MACHINE[field].label()


def unit(field: str, document: object) -> str:
    """What a figure counts. A sum says when it is paid."""
    counted = units.unit_of(MACHINE[field].kind, document)
    words = {
        "cost": tr("{currency} once", currency=counted),
        "yearly_cost": tr("{currency} a year", currency=counted),
        "resale": tr("{currency} at the end", currency=counted),
        "shift_options": tr("{currency} per unit and order book", currency=counted),
        "efficiency": "%",
    }
    return words.get(field, counted).strip()


def hourly_text(rate: object, document: object) -> str:
    """Empty unless the project counts in minutes or seconds."""
    an_hour = hourly(amount(rate) or ZERO, time_unit(document))
    return "" if an_hour is None else f"{number(an_hour, 2)} {units.per(document, 'h')}"


def extras(row: object) -> list[str]:
    """What a card has no room for, in a word each."""
    served = len(catalog_edits.stations_of(row))
    words = [trn("{n} station", "{n} stations", served)] if served > 1 else []
    words += filter(None, [catalog_edits.text_of(row, "shifts")])
    if catalog_edits.map_in(row, "shift_options"):
        words.append(tr("Shifts"))
    others = ("cost", "yearly_cost", "resale", "delivery", "efficiency")
    hidden = (key for key in others if key not in on_card(row) and value_at(row, (key,)))
    return [*words, *(MACHINE[key].label() for key in hidden)]


def key_of(row: object, field: str, station: str) -> tuple[str, ...]:
    """Where the row has a field of its card in a station's lane."""
    return catalog_edits.speed_key(row, station) if field == "speed" else (field,)


def amount(value: object) -> Decimal | None:
    """The value, if it is a number of a size that can be shown and drawn."""
    exact = as_number(value)
    return None if exact is None or exact.copy_abs() > limits.LARGEST_NUMBER else exact


def effective(row: object, field: str, station: str = "") -> Any:
    value = value_at(row, key_of(row, field, station))
    return (
        MACHINE[field].default_in(row if isinstance(row, dict) else {}) if value is None else value
    )


def is_enabled(row: object) -> bool:
    return value_at(row, ("enabled",)) is not False


def is_curve(row: object, field: str) -> bool:
    return (
        field in FIELDS
        and MACHINE[field].kind == "curve"
        and isinstance(value_at(row, (field,)), dict)
    )


def shown_text(row: object, field: str, station: str) -> str:
    if is_curve(row, field):
        return tr("Curve")
    return _as_text(field, effective(row, field, station), grouped=True)


def typed_text(row: object, field: str, station: str, document: object) -> str:
    value = effective(row, field, station)
    rate = amount(value) if field == "running_cost" else None
    if rate and (an_hour := hourly(rate, time_unit(document))):
        return f"{editable(round(an_hour, 4))}/h"
    return _as_text(field, value, grouped=False)


def _as_text(field: str, value: object, grouped: bool) -> str:
    if field == "available" and value == limits.NO_LIMIT:
        return tr("no limit")
    return editable(value, grouped and amount(value) is not None)


def with_typed(document: Document, index: int, field: str, station: str, text: str) -> Document:
    """What is no number is stored as typed, for validation to mark. May refuse a name."""
    text, row = text.strip(), catalog_edits.machine_rows(document)[index]
    if field == "name":
        return catalog_edits.rename_machine(document, index, text)
    key = key_of(row, field, station)
    if field == "running_cost" and parse_number(text) and time_unit(document) in BY_THE_HOUR:
        # A card shows it by the hour, so that is what a bare number means there.
        text += "/h"
    value = entered(text, MACHINE[field].kind, time_unit(document)) if text else REMOVE
    if field == "available" and text.casefold() in ("", tr("no limit").casefold()):
        value = catalog_edits.unlimited(document)
    elif not text:
        # Left out, these would change what the card is.
        kept = {"also": 1, "yearly_cost": "", "cost": 0 if tenure_of(row) != "buy" else REMOVE}
        value = kept.get(key[0], REMOVE)
    row = with_value(row, key, value)
    if field in ("cost", "owned") and is_owned_without_limit(row):
        row = with_value(row, ("available",), REMOVE)
    return with_value(document, ("machines", index), row)
